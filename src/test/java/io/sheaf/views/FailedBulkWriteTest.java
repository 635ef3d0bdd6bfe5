package io.sheaf.views;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.CallCounter;
import io.sheaf.CallCounter.CountedKey;
import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.HashIndex;
import io.sheaf.IndexedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.SortedMultimap;
import io.sheaf.ValueSortedMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A write of many entries changes nothing, whichever call of a hash or comparator throws. */
class FailedBulkWriteTest {
  private final CallCounter counter = new CallCounter();

  /** Neighbours collide, so that {@code equals} is asked too. */
  private CountedKey key(int id) {
    return counter.key(id, id / 2);
  }

  private List<Map.Entry<CountedKey, Integer>> entries(int from, int to) {
    return IntStream.range(from, to).mapToObj(i -> entry(key(i % 16), i * 7 % 10)).toList();
  }

  private MultiDict<CountedKey, Integer> dict() {
    MultiDict<CountedKey, Integer> dict = Fixtures.multiDict(Nodes.TINY);
    dict.putAll(entries(0, 12));
    dict.putAll(entries(2, 6));
    return dict;
  }

  private ValueSortedMap<CountedKey, Integer> ranking() {
    ValueSortedMap<CountedKey, Integer> map =
        Fixtures.valueSorted(Nodes.TINY, counter.integerOrder());
    entries(0, 12).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    return map;
  }

  @Test
  void multiDictPutAll() {
    assertAllOrNothing(this::dict, dict -> dict.putAll(entries(8, 20)));
    assertAllOrNothing(this::dict, dict -> dict.putAll(key(14), List.of(1, 2, 3)));
    assertAllOrNothing(this::dict, dict -> dict.putAllAbsent(entries(8, 20)));
  }

  @Test
  void multiDictReplaceValues() {
    assertAllOrNothing(this::dict, dict -> dict.replaceValues(key(3), List.of(7, 8, 9, 10)));
    assertAllOrNothing(this::dict, dict -> dict.replaceValues(key(3), List.of()));
    assertAllOrNothing(this::dict, dict -> dict.updateAll(entries(10, 21)));
  }

  @Test
  void multiDictViews() {
    assertAllOrNothing(this::dict, dict -> dict.get(key(3)).addAll(List.of(1, 2, 3)));
    assertAllOrNothing(this::dict, dict -> dict.values().removeIf(value -> value % 2 == 0));
    assertAllOrNothing(this::dict, dict -> dict.keys().removeAll(List.of(key(1), key(5))));
    assertAllOrNothing(
        this::dict, dict -> dict.asMap().keySet().removeAll(List.of(key(1), key(5))));
  }

  @Test
  void valueSortedMapPutAll() {
    Map<CountedKey, Integer> more = new LinkedHashMap<>();
    entries(8, 20).forEach(entry -> more.put(entry.getKey(), entry.getValue()));
    assertAllOrNothing(this::ranking, map -> map.putAll(more));
  }

  @Test
  void valueSortedMapViews() {
    assertAllOrNothing(this::ranking, map -> map.values().removeIf(value -> value % 2 == 0));
    assertAllOrNothing(this::ranking, map -> map.keySet().removeAll(List.of(key(1), key(5))));
  }

  @Test
  void loopsGoOnAfterAFailedPutAll() {
    SortedMultimap<CountedKey, Integer> sorted = Fixtures.sorted(Nodes.TINY, HashIndex.NEVER);
    sorted.putAll(entries(0, 12));
    for (IndexedMultimap<CountedKey, Integer> map : List.of(sorted, dict())) {
      map.putAll(key(8), Collections.nCopies(41, 0));
      map.pollLast(key(8));
      List<List<?>> views = List.of(map.entries(), map.keys(), map.get(key(8)));
      List<List<Object>> before = views.stream().map(List::<Object>copyOf).toList();
      List<Iterator<?>> loops = views.stream().<Iterator<?>>map(List::iterator).toList();

      assertThat(counter.failsAfter(60, () -> map.putAll(entries(8, 80)))).isTrue();

      for (int i = 0; i < views.size(); i++) {
        List<Object> read = new ArrayList<>();
        loops.get(i).forEachRemaining(read::add);
        assertThat(read).isEqualTo(before.get(i));
      }
    }
  }

  @Test
  void aFailedWriteLeavesTheOtherKeysUnhashed() {
    MultiDict<CountedKey, Integer> dict = dict();
    ValueSortedMap<CountedKey, Integer> ranking = ranking();
    Map<CountedKey, Integer> more = Map.of(key(20), 1, key(21), 2);

    assertThat(counter.failsAfter(2, () -> dict.putAll(more.entrySet()))).isTrue();
    assertThat(counter.failsAfter(4, () -> ranking.putAll(more))).isTrue();

    assertThat(counter.callsIn(() -> assertThat(dict.getFirst(key(1))).isEqualTo(7))).isLessThan(5);
    assertThat(counter.callsIn(() -> assertThat(ranking.get(key(1))).isEqualTo(7))).isLessThan(5);
  }

  @Test
  void removalThroughATraversalOfOneKeysValues() {
    assertAllOrNothing(this::dict, dict -> dict.get(key(3)).subList(0, 1).clear());
    assertAllOrNothing(
        this::dict,
        dict -> {
          Iterator<Integer> values = dict.get(key(3)).iterator();
          values.next();
          values.remove();
        });
  }

  /** Fails the write's first call of the user's code, then its second, and so on to the last. */
  private <T> void assertAllOrNothing(Supplier<T> create, Consumer<T> write) {
    String before = create.get().toString();
    T complete = create.get();
    write.accept(complete);
    assertThat(complete.toString()).isNotEqualTo(before);

    int harmless = 0;
    do {
      T target = create.get();
      if (counter.failsAfter(harmless++, () -> write.accept(target))) {
        assertThat(target).as("after call %d threw", harmless).hasToString(before);
        Fixtures.checkInvariants(target);
        write.accept(target);
      }
      assertThat(target).hasToString(complete.toString());
      Fixtures.checkInvariants(target);
    } while (counter.reachedFailure());
  }
}
