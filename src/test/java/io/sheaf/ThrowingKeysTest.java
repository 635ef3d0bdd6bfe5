package io.sheaf;

import static io.sheaf.Fixtures.Nodes.TINY;
import static io.sheaf.Interval.closed;
import static io.sheaf.MultimapCollectors.toMultiDict;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.CallCounter.CountedKey;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Makes each call of a write to a comparator, {@code hashCode} or {@code equals} throw in turn. */
class ThrowingKeysTest {
  private static final int SIZE = 40;

  private final CallCounter counter = new CallCounter();

  @Test
  void aFailedWriteToAnIntervalMapIsUndone() {
    Supplier<IntervalMap<Integer, Integer>> maps =
        () -> {
          IntervalMap<Integer, Integer> map = Fixtures.intervalMap(TINY, counter.integerOrder());
          for (int i = 0; i < SIZE; i++) {
            map.put(Interval.closedOpen(10 * i, 10 * i + 8), i % 2);
          }
          return map;
        };
    for (Interval<Integer> interval :
        List.of(closed(52, 54), closed(55, 255), closed(58, 59), Interval.atLeast(33))) {
      checkUndone(maps, map -> map.put(interval, 1));
      checkUndone(maps, map -> map.putCoalescing(interval, 1));
      checkUndone(maps, map -> map.remove(interval));
    }
    checkUndone(maps, map -> map.putDisjoint(closed(58, 59), 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 16, 17, SIZE})
  void aFailedWriteToAnIntervalMultimapIsUndone(int size) {
    Supplier<IntervalMultimap<Integer, Integer>> maps =
        () -> {
          IntervalMultimap<Integer, Integer> map =
              Fixtures.intervalMultimap(TINY, counter.integerOrder());
          for (int i = 0; i < size; i++) {
            map.put(booking(i), i);
          }
          return map;
        };
    for (int each = 0; each < size; each += 3) {
      int i = each;
      checkUndone(maps, map -> map.put(closed(i, 1000), -1));
      checkUndone(maps, map -> map.remove(booking(i), i));
    }
    if (size == SIZE) {
      checkUndone(maps, map -> map.removeOverlapping(closed(15, 25)));
      checkUndone(maps, map -> map.entries().removeIf(entry -> entry.getValue() % 3 > 0));
    }
  }

  private static Interval<Integer> booking(int i) {
    return closed(i, i + i * 7 % 23);
  }

  /** With one hash code for all, the keys' {@code compareTo} is called too. */
  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void aFailedWriteToAMultiDictIsUndone(int hashCodes) {
    Supplier<MultiDict<CountedKey, Integer>> dicts =
        () -> {
          MultiDict<CountedKey, Integer> dict = Fixtures.multiDict(TINY);
          for (int i = 0; i < SIZE; i++) {
            dict.put(counter.key(i % 30, i % 30 % hashCodes), i);
          }
          return dict;
        };
    for (int id : new int[] {3, 25}) {
      CountedKey key = counter.key(id, id % hashCodes);
      CountedKey absent = counter.key(99, 99 % hashCodes);
      checkUndone(dicts, dict -> dict.put(key, -1));
      checkUndone(dicts, dict -> dict.put(absent, -1));
      checkUndone(dicts, dict -> dict.set(key, -1));
      checkUndone(dicts, dict -> dict.remove(key, id));
      checkUndone(dicts, dict -> dict.pollFirst(key));
      checkUndone(dicts, dict -> dict.pollLast(key));
      checkUndone(dicts, dict -> dict.removeAt(id));
      checkUndone(dicts, dict -> dict.removeAll(key));
      checkUndone(dicts, dict -> dict.moveToFront(key));
      checkUndone(dicts, dict -> dict.moveToEnd(key));
      List<Map.Entry<CountedKey, Integer>> entries = List.of(entry(absent, 1), entry(key, 2));
      checkUndone(dicts, dict -> dict.putAll(entries));
      checkUndone(dicts, dict -> dict.putAllAbsent(entries));
      checkUndone(dicts, dict -> dict.updateAll(entries));
      checkUndone(dicts, dict -> dict.replaceValues(key, List.of()));
      checkUndone(dicts, dict -> dict.entries().subList(id, id + 10).clear());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void aFailedWriteToAValueSortedMapIsUndone(int hashCodes) {
    Supplier<ValueSortedMap<CountedKey, Integer>> maps =
        () -> {
          ValueSortedMap<CountedKey, Integer> map =
              Fixtures.valueSorted(TINY, counter.integerOrder());
          for (int i = 0; i < SIZE; i++) {
            map.put(counter.key(i, i % hashCodes), i % 9);
          }
          return map;
        };
    CountedKey key = counter.key(13, 13 % hashCodes);
    CountedKey absent = counter.key(99, 99 % hashCodes);
    checkUndone(maps, map -> map.put(key, 7));
    checkUndone(maps, map -> map.put(absent, 2));
    checkUndone(maps, map -> map.remove(key));
    checkUndone(maps, map -> map.compute(key, (k, old) -> old + 3));
    checkUndone(maps, map -> map.compute(key, (k, old) -> null));
    checkUndone(maps, map -> map.merge(absent, 1, Integer::sum));
    checkUndone(maps, map -> map.computeIfAbsent(absent, k -> 1));
    Map<CountedKey, Integer> more = Map.of(key, 0, absent, 8);
    checkUndone(maps, map -> map.putAll(more));
    checkUndone(maps, map -> map.replaceAll((k, old) -> -old));
  }

  /** At some size, a hash table turns a list of colliding keys into a tree. */
  @Test
  void aFailedPutIsUndoneHoweverManyKeysCollide() {
    for (int each = 1; each < 16; each++) {
      int size = each;
      Supplier<MultiDict<CountedKey, Integer>> dicts =
          () ->
              IntStream.range(0, size).boxed().collect(toMultiDict(i -> counter.key(i, 0), i -> i));
      checkUndone(dicts, dict -> dict.put(counter.key(size, 0), size));
    }
  }

  private <T> void checkUndone(Supplier<T> collections, Consumer<T> write) {
    String before = collections.get().toString();
    T written = collections.get();
    write.accept(written);
    failEachCall(
        collections,
        write,
        failed -> {
          assertThat(failed).hasToString(before);
          write.accept(failed);
          assertThat(failed).hasToString(written.toString());
          Fixtures.checkInvariants(failed);
        });
  }

  private <T> void failEachCall(Supplier<T> collections, Consumer<T> write, Consumer<T> check) {
    for (int harmless = 0; ; harmless++) {
      T collection = collections.get();
      if (!counter.failsAfter(harmless, () -> write.accept(collection))) {
        assertThat(harmless).as("calls that could fail").isPositive();
        return;
      }
      Fixtures.checkInvariants(collection);
      check.accept(collection);
    }
  }
}
