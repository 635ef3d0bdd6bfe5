package io.sheaf;

import static io.sheaf.Fixtures.Nodes.REAL;
import static io.sheaf.Fixtures.Nodes.TINY;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.internal.tree.Rationing;
import io.sheaf.internal.tree.Rationing.Ration;
import io.sheaf.model.Versioned;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Makes each allocation of a write to a collection run out of memory in turn. */
class RationedWritesTest {
  @Test
  void aWriteCompletesOrChangesNothing() throws ReflectiveOperationException {
    Class<?> rationed = new Rationing("io.sheaf").loadClass(Writes.class.getName());
    ((Runnable) rationed.getConstructor().newInstance()).run();
  }

  public static final class Writes implements Runnable {
    private static final int KEYS = 200;

    private final Random random = new Random(1);

    @Override
    public void run() {
      List<Comparator<Integer>> orders = List.of(Comparator.naturalOrder(), Integer::compare);
      for (Comparator<Integer> order : orders) {
        check(() -> Fixtures.intervalMap(TINY, order), this::mapWrite, IntervalMap::toString);
        check(() -> Fixtures.intervalMultimap(TINY, order), this::multimapWrite, Writes::answers);
      }
      check(() -> Fixtures.timeSeries(TINY, TimeUnit.SECONDS), this::seriesWrite, Writes::totals);
      for (HashIndex mode : HashIndex.values()) {
        check(
            () -> Fixtures.<Integer, Integer>sorted(TINY, mode), this::keyedWrite, Writes::lookups);
      }
      check(() -> Fixtures.<Integer, Integer>multiDict(TINY), this::dictWrite, Writes::lookups);
      checkBusyKey();
      Versioned.all().forEach(this::checkApplyChanges);
      check(
          () -> Fixtures.<Integer, Integer>valueSorted(TINY, Integer::compare),
          this::rankedWrite,
          map -> map.toString() + IntStream.range(0, KEYS / 5).mapToObj(map::rankOf).toList());
      for (HashIndex mode : List.of(HashIndex.NEVER, HashIndex.ALWAYS)) {
        check(() -> crowded(TINY, mode), () -> crowdedWrite(20), Writes::lookups);
        check(() -> crowded(REAL, mode), () -> crowdedWrite(600), Writes::lookups);
      }
    }

    private <T extends Snapshottable<T>> void checkApplyChanges(Versioned<T> kind) {
      T source = kind.empty().apply(TINY);
      T replica = kind.empty().apply(TINY);
      for (int step = 0; step < 8; step++) {
        T sent = source.snapshot();
        IntStream.range(0, 6).forEach(i -> kind.write().accept(source, random));
        Changes<T> changes = kind.changesSince().apply(source, sent);
        Consumer<T> write = target -> kind.applyChanges().accept(target, changes);
        // A write with barely enough memory may leave nodes thin, so each is tried on a new map.
        T rationed = kind.empty().apply(TINY);
        T empty = rationed.snapshot();
        kind.applyChanges().accept(rationed, kind.changesSince().apply(sent, empty));
        for (int allocations = 0; fails(allocations, write, rationed); allocations++) {
          assertThat(rationed).isEqualTo(sent);
          Fixtures.checkInvariants(rationed);
        }
        assertThat(rationed).isEqualTo(source);
        write.accept(replica);
        assertThat(replica).isEqualTo(source);
        Fixtures.checkInvariants(replica);
      }
    }

    /** A key with so many entries keeps their places in a tree of its own. */
    private void checkBusyKey() {
      Supplier<MultiDict<Integer, Integer>> busy =
          () -> {
            MultiDict<Integer, Integer> dict = Fixtures.multiDict(TINY);
            dict.put(1, 1);
            dict.putAll(0, IntStream.range(0, 140).boxed().toList());
            dict.putAll(0, List.of(1, 2));
            return dict;
          };
      List<Consumer<MultiDict<Integer, Integer>>> writes =
          List.of(
              dict -> dict.pollFirst(0),
              dict -> dict.pollLast(0),
              dict -> dict.get(0).clear(),
              dict -> dict.moveToFront(0));
      for (Consumer<MultiDict<Integer, Integer>> write : writes) {
        MultiDict<Integer, Integer> dict = busy.get();
        String before = lookups(dict);
        for (int allocations = 0; fails(allocations, write, dict); allocations++) {
          assertThat(lookups(dict)).isEqualTo(before);
        }
        MultiDict<Integer, Integer> expected = busy.get();
        write.accept(expected);
        assertThat(lookups(dict)).isEqualTo(lookups(expected));
      }
    }

    /** Writes to two equal collections: to one freely, and to the other with ever more memory. */
    private <T> void check(
        Supplier<T> empty, Supplier<Consumer<T>> writes, Function<T, String> state) {
      T free = empty.get();
      T rationed = empty.get();
      int failures = 0;
      for (int step = 0; step < 150; step++) {
        if (random.nextBoolean()) {
          shareNodes(rationed);
        }
        Consumer<T> write = writes.get();
        String before = state.apply(free);
        write.accept(free);
        for (int allocations = 0; fails(allocations, write, rationed); allocations++) {
          assertThat(state.apply(rationed)).isEqualTo(before);
          failures++;
        }
        assertThat(state.apply(rationed)).isEqualTo(state.apply(free));
      }
      assertThat(failures).isGreaterThan(150);
    }

    private static void shareNodes(Object collection) {
      if (collection instanceof Snapshottable<?> source) {
        Object unused = source.snapshot();
      } else if (collection instanceof MultiDict<?, ?> dict) {
        Object unused = dict.copy().equals(dict) && dict.keys().iterator().hasNext();
      }
    }

    private <M extends IndexedMultimap<Integer, Integer>> Consumer<M> keyedWrite() {
      int key = random.nextInt(KEYS / 10);
      int value = random.nextInt(9);
      return switch (random.nextInt(16)) {
        case 0 -> map -> map.removeAll(key);
        case 1 -> map -> map.pollFirst(key);
        case 2 -> map -> map.pollLast(key);
        case 3 -> map -> map.replaceValues(key, List.of(value, 0));
        case 4 -> map -> map.values().removeIf(each -> each == value);
        case 5 -> map -> map.keys().removeAll(List.of(key, value));
        case 6 -> map -> map.get(key).replaceAll(each -> (each + 1) % 9);
        case 7, 8, 9 -> map -> map.putAll(List.of(Map.entry(key, 1), Map.entry(value, 2)));
        default -> map -> map.put(key, value);
      };
    }

    private static SortedMultimap<Integer, Integer> crowded(Fixtures.Nodes nodes, HashIndex mode) {
      SortedMultimap<Integer, Integer> map = Fixtures.sorted(nodes, mode);
      IntStream.range(0, 300).forEach(value -> map.put(value % (KEYS / 10), value));
      return map;
    }

    /** Folds a key's values into buckets, and fills, cuts and drops those. */
    private Consumer<SortedMultimap<Integer, Integer>> crowdedWrite(int mostValues) {
      int key = random.nextInt(KEYS / 10);
      int count = 1 + random.nextInt(random.nextInt(4) == 0 ? mostValues : 20);
      List<Integer> values = IntStream.range(0, count).boxed().toList();
      return switch (random.nextInt(10)) {
        case 0, 1, 2 -> map -> map.putAll(key, values);
        case 3 -> map -> map.replaceValues(key, values);
        case 4 -> map -> map.values().subList(map.size() / 2, map.size() * 4 / 7).clear();
        case 5 -> map -> map.get(key).removeIf(value -> value % 7 == 0);
        default -> keyedWrite();
      };
    }

    private Consumer<MultiDict<Integer, Integer>> dictWrite() {
      int key = random.nextInt(KEYS / 10);
      return switch (random.nextInt(16)) {
        case 0 -> dict -> dict.moveToFront(key);
        case 1 -> dict -> dict.moveToEnd(key);
        case 2 -> dict -> dict.set(key, 0);
        case 3 -> MultiDict::reverse;
        default -> keyedWrite();
      };
    }

    private Consumer<ValueSortedMap<Integer, Integer>> rankedWrite() {
      int key = random.nextInt(KEYS / 5);
      int value = random.nextInt(9);
      return switch (random.nextInt(12)) {
        case 0 -> map -> map.remove(key);
        case 1 -> map -> map.removeRange(value, value + 2);
        case 2 -> map -> map.values().removeIf(each -> each == value);
        case 3 -> map -> map.putAll(new TreeMap<>(Map.of(key, 1, -1 - value, 2)));
        case 4 -> map -> map.replaceAll((same, old) -> (old + value) % 9);
        case 5, 6 -> map -> map.merge(key, value, Integer::sum);
        default -> map -> map.put(key, value);
      };
    }

    private static String lookups(IndexedMultimap<Integer, Integer> map) {
      return map.toString()
          + map.keys()
          + map.keyCount()
          + IntStream.range(0, KEYS / 10).mapToObj(map::containsKey).toList()
          + IntStream.range(0, KEYS / 10).mapToObj(map::get).toList();
    }

    private static <T> boolean fails(int allocations, Consumer<T> write, T collection) {
      Ration.left = allocations;
      try {
        write.accept(collection);
        return false;
      } catch (OutOfMemoryError expected) {
        return true;
      } finally {
        Ration.left = Long.MAX_VALUE;
      }
    }

    private Consumer<IntervalMap<Integer, Integer>> mapWrite() {
      Interval<Integer> interval = interval();
      Interval<Integer> other = interval();
      int value = random.nextInt(3);
      return switch (random.nextInt(9)) {
        case 0 -> map -> map.remove(interval);
        case 1 -> map -> map.putCoalescing(interval, value);
        case 2 -> map -> map.merge(interval, value, Integer::sum);
        case 3 -> map -> map.replaceAll(interval, old -> old == value ? null : value);
        case 4 -> map -> map.putAll(List.of(Map.entry(interval, 0), Map.entry(other, 1)));
        case 5 -> IntervalMap::coalesce;
        default -> map -> map.put(interval, value);
      };
    }

    private Consumer<IntervalMultimap<Integer, Integer>> multimapWrite() {
      Interval<Integer> interval = interval();
      return switch (random.nextInt(9)) {
        case 0 -> map -> map.removeOverlapping(interval);
        case 1 -> map -> map.entries().subList(map.size() / 2, map.size() * 4 / 7).clear();
        default -> map -> map.put(interval, 0);
      };
    }

    private Consumer<TimeSeries> seriesWrite() {
      long time = random.nextInt(KEYS / 5);
      int reading = random.nextInt(100);
      return switch (random.nextInt(9)) {
        case 0 -> series -> series.slice(time, time + 3).clear();
        case 1, 2 -> series -> series.set(Instant.ofEpochSecond(time), reading);
        default -> series -> series.add(time, reading);
      };
    }

    private Interval<Integer> interval() {
      int start = random.nextInt(KEYS);
      return Interval.closed(start, start + random.nextInt(10));
    }

    /** The entries, and answers that depend on the greatest ends. */
    private static String answers(IntervalMultimap<Integer, Integer> map) {
      return map.toString()
          + IntStream.range(0, KEYS / 10)
              .mapToObj(i -> Interval.point(10 * i))
              .map(query -> List.of(map.overlapping(query), map.preceding(query)))
              .toList();
    }

    private static String totals(TimeSeries series) {
      return series.toString() + series.stats() + (float) series.standardDeviation();
    }
  }
}
