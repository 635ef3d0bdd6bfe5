package io.sheaf.model;

import io.sheaf.Changes;
import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.HashIndex;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.Sample;
import io.sheaf.Snapshottable;
import io.sheaf.SortedMultimap;
import io.sheaf.TimeSeries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * One type that has {@code changesSince}, with random writes to it.
 *
 * @param type the class, and then its type arguments; none if JSON cannot hold its order
 * @param byKey the entries, each beside a key that goes by {@code equals}
 */
public record Versioned<T extends Snapshottable<T>>(
    String name,
    List<Class<?>> type,
    Function<Nodes, T> empty,
    BiConsumer<T, Random> write,
    Function<T, List<Keyed>> byKey,
    BiFunction<T, T, Changes<T>> changesSince,
    BiConsumer<T, Changes<T>> applyChanges) {

  /** An entry, and what it counts as under. */
  public record Keyed(Object key, Object entry) {}

  private static final int KEYS = 400;

  public static List<Versioned<?>> all() {
    return List.of(
        sorted(
            "string keys",
            List.of(SortedMultimap.class, String.class, Integer.class),
            nodes -> Fixtures.sorted(nodes, HashIndex.ALWAYS),
            i -> "a key with a long prefix " + (1000 + i),
            key -> key),
        sorted(
            "long keys",
            List.of(LongSortedMultimap.class, Integer.class),
            nodes -> Fixtures.longSorted(nodes, HashIndex.ON_DEMAND),
            i -> (long) i,
            key -> key),
        sorted(
            "two spellings of each key",
            List.of(),
            nodes -> Fixtures.sorted(nodes, String.CASE_INSENSITIVE_ORDER),
            i -> (i % 2 == 0 ? "k" : "K") + (1000 + i / 2),
            key -> key.toLowerCase(Locale.ROOT)),
        new Versioned<TimeSeries>(
            "TimeSeries",
            List.of(TimeSeries.class),
            nodes -> Fixtures.timeSeries(nodes, TimeUnit.SECONDS),
            Versioned::writeSeries,
            series -> keyed(series.samples(), Sample::time),
            TimeSeries::changesSince,
            TimeSeries::applyChanges),
        new Versioned<IntervalMap<Integer, Integer>>(
            "IntervalMap",
            List.of(IntervalMap.class, Integer.class, Integer.class),
            nodes -> Fixtures.intervalMap(nodes, Comparator.<Integer>naturalOrder()),
            Versioned::writeIntervalMap,
            map -> keyed(map.entries(), Map.Entry::getKey),
            IntervalMap::changesSince,
            IntervalMap::applyChanges),
        intervalMultimap(
            "IntervalMultimap",
            List.of(IntervalMultimap.class, Integer.class, Integer.class),
            Comparator.naturalOrder()),
        intervalMultimap(
            "intervals without codes",
            List.of(),
            Comparator.nullsFirst(Comparator.naturalOrder())));
  }

  private static <K> Versioned<SortedMultimap<K, Integer>> sorted(
      String name,
      List<Class<?>> type,
      Function<Nodes, SortedMultimap<K, Integer>> empty,
      IntFunction<K> keyOf,
      Function<K, Object> plain) {
    return new Versioned<>(
        name,
        type,
        empty,
        (map, random) -> writeSorted(map, random, keyOf),
        map -> keyed(map.entries(), entry -> plain.apply(entry.getKey())),
        SortedMultimap::changesSince,
        SortedMultimap::applyChanges);
  }

  private static Versioned<IntervalMultimap<Integer, Integer>> intervalMultimap(
      String name, List<Class<?>> type, Comparator<Integer> order) {
    return new Versioned<>(
        name,
        type,
        nodes -> Fixtures.intervalMultimap(nodes, order),
        Versioned::writeIntervalMultimap,
        map -> keyed(map.entries(), Map.Entry::getKey),
        IntervalMultimap::changesSince,
        IntervalMultimap::applyChanges);
  }

  private static <E> List<Keyed> keyed(List<E> entries, Function<E, Object> keyOf) {
    return entries.stream().map(entry -> new Keyed(keyOf.apply(entry), entry)).toList();
  }

  /** A quarter of all writes go to one key, which grows crowded. */
  private static int key(Random random) {
    return random.nextInt(4) == 0 ? KEYS / 2 : random.nextInt(KEYS);
  }

  /** Few values, so that a write often changes nothing. */
  private static Integer value(Random random) {
    int value = random.nextInt(4);
    return value == 0 ? null : value;
  }

  private static <K> void writeSorted(
      SortedMultimap<K, Integer> map, Random random, IntFunction<K> keyOf) {
    int at = key(random);
    K key = keyOf.apply(at);
    switch (random.nextInt(16)) {
      case 0 -> map.pollFirst(key);
      case 1 -> map.pollLast(key);
      case 2 -> map.replaceValues(key, new ArrayList<>(map.get(key)));
      case 3 -> map.slice(keyOf.apply(at + 2), keyOf.apply(at + 2 + random.nextInt(6))).clear();
      case 4 -> {
        if (!map.isEmpty()) {
          map.values().set(random.nextInt(map.size()), value(random));
        }
      }
      default -> map.put(key, value(random));
    }
  }

  private static void writeSeries(TimeSeries series, Random random) {
    double value = new double[] {0.0, -0.0, Double.NaN, 1.5}[random.nextInt(4)];
    long time = key(random);
    switch (random.nextInt(12)) {
      case 0 -> series.set(time + 1, value);
      case 1 -> series.slice(time + 1, time + 1 + random.nextInt(6)).clear();
      case 2 -> removeAny(series.samples(), random);
      default -> series.add(time, value);
    }
  }

  private static void writeIntervalMap(IntervalMap<Integer, Integer> map, Random random) {
    Interval<Integer> interval = interval(5 * key(random), random);
    switch (random.nextInt(8)) {
      case 0 -> map.remove(interval);
      case 1 -> map.putCoalescing(interval, value(random));
      default -> map.put(interval, value(random));
    }
  }

  private static void writeIntervalMultimap(IntervalMultimap<Integer, Integer> map, Random random) {
    switch (random.nextInt(12)) {
      case 0 -> map.removeOverlapping(Interval.point(random.nextInt(KEYS)));
      case 1 -> removeAny(map.entries(), random);
      default -> map.put(interval(key(random), random), value(random));
    }
  }

  private static Interval<Integer> interval(int start, Random random) {
    int end = start + 1 + random.nextInt(3) * random.nextInt(4);
    return random.nextBoolean() ? Interval.closed(start, end) : Interval.closedOpen(start, end);
  }

  private static void removeAny(List<?> entries, Random random) {
    if (!entries.isEmpty()) {
      entries.remove(random.nextInt(entries.size()));
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
