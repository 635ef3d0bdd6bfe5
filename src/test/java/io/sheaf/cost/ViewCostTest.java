package io.sheaf.cost;

import static io.sheaf.cost.SharedCases.key;
import static io.sheaf.cost.SharedCases.oneKey;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.IndexedMultimap;
import io.sheaf.Interval;
import io.sheaf.IntervalMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.SortedMultimap;
import io.sheaf.TimeSeries;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Calls on views that touch many elements: with large arguments, and under a few crowded keys. */
@SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"}) // Only a call's work matters.
class ViewCostTest extends CostTable {
  private static final int SMALL = 500;
  private static final int LARGE = 16 * SMALL;
  private static final int KEYS = 10;

  @Override
  void fill() {
    multimap("SortedMultimap", SortedMultimap::create);
    multimap("with a comparator", () -> SortedMultimap.create(Comparator.comparing(key -> -key)));
    multimap("LongSortedMultimap", LongSortedMultimap::create);
    multimap(
        "descending slice",
        () -> LongSortedMultimap.<Integer>create().head(key(LARGE)).descending());
    multimap("MultiDict", MultiDict::create);
    list("IntervalMultimap, entries", n -> crowdedIntervals(n).entries());
    list("TimeSeries, samples", n -> crowdedSeries(n).samples());
  }

  private static void multimap(String name, Supplier<IndexedMultimap<Long, Integer>> empty) {
    list(name + ", entries", n -> spread(empty.get(), n, KEYS).entries());
    list(name + ", values", n -> spread(empty.get(), n, KEYS).values());
    list(name + ", keys", n -> spread(empty.get(), n, n).keys());
    list(name + ", get", n -> oneKey(empty.get(), n).get(key(0)));

    IntFunction<IndexedMultimap<Long, Integer>> crowded = n -> oneKey(empty.get(), n);
    Map.Entry<Long, Integer> absent = Map.entry(key(0), -1);
    walk(name + ": entries.contains", crowded, map -> map.entries().contains(absent));
    walk(name + ": entries.lastIndexOf", crowded, map -> map.entries().lastIndexOf(absent));
    walk(name + ": entries.remove", crowded, map -> map.entries().remove(absent));
    walk(name + ": get.contains", crowded, map -> map.get(key(0)).contains(-1));
    walk(name + ": values.lastIndexOf", crowded, map -> map.values().lastIndexOf(-1));
    walk(name + ": remove", crowded, map -> map.remove(key(0), -1));
  }

  private static void list(String name, IntFunction<List<?>> list) {
    nearlyLinear(name + ": removeAll", list, l -> withEleventh(l, l::removeAll));
    nearlyLinear(name + ": retainAll", list, l -> withEleventh(l, l::retainAll));
    nearlyLinear(
        name + ": subList.removeAll",
        list,
        l -> withEleventh(l, l.subList(5, l.size())::removeAll));
    nearlyLinear(name + ": nested sublists", list, l -> Meter.callsOf(() -> readInTens(l)));
  }

  /** The steps of a call whose argument holds every eleventh element of the list. */
  private static long withEleventh(List<?> list, Consumer<Set<Object>> call) {
    Set<Object> argument = new HashSet<>();
    for (int i = 0; i < list.size(); i += 11) {
      argument.add(list.get(i));
    }
    return Meter.stepsOf(() -> call.accept(argument));
  }

  private static void readInTens(List<?> list) {
    for (List<?> rest = list; !rest.isEmpty(); rest = rest.subList(10, rest.size())) {
      rest.subList(0, 10).forEach(element -> {});
    }
  }

  /** With 16 times the data, an element may cost 4 times as much. Quadratic work costs 16 times. */
  private static <T> void nearlyLinear(String name, IntFunction<T> build, ToLongFunction<T> steps) {
    add(
        name + " is O(n log n)",
        () -> {
          steps.applyAsLong(build.apply(SMALL)); // Initializing classes must not pad the cost.
          double small = (double) steps.applyAsLong(build.apply(SMALL)) / SMALL;
          double large = (double) steps.applyAsLong(build.apply(LARGE)) / LARGE;
          assertThat(large).as("%s, steps an element", name).isLessThanOrEqualTo(4 * small);
        });
  }

  /** A walk reads a few cells for each value. A descent for each would scan branches as well. */
  private static <T> void walk(String name, IntFunction<T> build, Consumer<T> call) {
    add(
        name + " is a walk",
        () -> {
          T target = build.apply(LARGE);
          double each = (double) Meter.stepsOf(() -> call.accept(target)) / LARGE;
          assertThat(each).as("%s, steps a value", name).isLessThanOrEqualTo(10);
        });
  }

  /** The values 0 to n - 1, dealt out to the keys in turn. */
  private static IndexedMultimap<Long, Integer> spread(
      IndexedMultimap<Long, Integer> map, int n, int keys) {
    for (int i = 0; i < n; i++) {
      map.put(key(i % keys), i);
    }
    return map;
  }

  private static IntervalMultimap<Integer, Integer> crowdedIntervals(int n) {
    IntervalMultimap<Integer, Integer> map = IntervalMultimap.create();
    for (int i = 0; i < n; i++) {
      map.put(Interval.closed(i % KEYS, 99), i);
    }
    return map;
  }

  private static TimeSeries crowdedSeries(int n) {
    TimeSeries series = TimeSeries.create();
    for (int i = 0; i < n; i++) {
      series.add(Instant.ofEpochSecond(i % KEYS), i);
    }
    return series;
  }
}
