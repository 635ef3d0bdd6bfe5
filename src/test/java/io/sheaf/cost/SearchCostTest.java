package io.sheaf.cost;

import static io.sheaf.cost.SharedCases.key;
import static io.sheaf.cost.SharedCases.twoPerKey;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.sheaf.IndexedMultimap;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import io.sheaf.MultiDict;
import io.sheaf.SortedMultimap;
import io.sheaf.Summary;
import io.sheaf.TimeSeries;
import io.sheaf.ValueSortedMap;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Searches of a list by {@code equals} that must not become scans. */
@SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"}) // Only a call's work matters.
class SearchCostTest extends CostTable {
  private static final int SMALL = 700;
  private static final int LARGE = SMALL << 7;

  private record Id(int number) {}

  private record Name(Id id, String text, DayOfWeek day) {}

  private static final Comparator<Id> BY_NUMBER = Comparator.comparingInt(Id::number);

  @Override
  void fill() {
    arguments();
    strangers("keys", n -> twoPerKey(SortedMultimap.create(), n).keys());
    strangers("entries", n -> twoPerKey(SortedMultimap.create(), n).entries());
    strangers("samples", n -> series(n).samples());
    strangers("intervals", n -> points(n).entries());
    exactKeys("records", Id::new, BY_NUMBER);
    exactKeys(
        "nested records",
        i -> new Name(new Id(i), "", DayOfWeek.MONDAY),
        Comparator.comparing(Name::id, BY_NUMBER));
    recordsElsewhere();
    crowdedKey("SortedMultimap", SortedMultimap::create);
    crowdedKey("MultiDict", MultiDict::create);

    Summary<Long, Double, Double> sum = Summary.summingDouble((key, value) -> value);
    subject("a NaN", n -> filled(SortedMultimap.<Long, Double>create(), n, putWithNaN(n / 16)))
        .view("summarized", map -> map.summarize(sum).isNaN() ? map : null)
        .logarithmic("indexReaching", (map, at) -> map.indexReaching(sum, total -> total >= at));
  }

  private static ObjIntConsumer<SortedMultimap<Long, Double>> putWithNaN(int index) {
    return (map, i) -> map.put(key(i), i == index ? Double.NaN : 1);
  }

  private static IntervalMap<Id, Integer> points(int n) {
    return filled(IntervalMap.create(BY_NUMBER), n, (m, i) -> m.put(Interval.point(new Id(i)), i));
  }

  @SuppressWarnings("JdkObsolete") // Users have linked lists.
  private static void arguments() {
    Map<String, Function<List<?>, Collection<?>>> kinds =
        Map.of(
            "unmodifiable", Collections::unmodifiableList,
            "linked", LinkedList::new,
            "copy on write", CopyOnWriteArrayList::new,
            "Guava", ImmutableList::copyOf,
            "Guava's reversed", Lists::reverse,
            "queue", ConcurrentLinkedQueue::new,
            "empty", list -> Collections.emptyList());
    var map = subject("map", n -> twoPerKey(SortedMultimap.create(), n));
    var series = subject("series", SearchCostTest::series);
    kinds.forEach(
        (kind, wrap) -> {
          bulk(map.view("keys", m -> m.copy().keys()), kind, wrap);
          bulk(map.view("entries", m -> m.copy().entries()), kind, wrap);
          bulk(series.view("samples", s -> s.copy().samples()), kind, wrap);
        });
  }

  private static void bulk(
      Subject<? extends List<?>> list, String kind, Function<List<?>, Collection<?>> wrap) {
    list.logarithmic("removeAll, " + kind, (l, at) -> l.removeAll(wrap.apply(two(l, at))));
    list.logarithmic("retainAll, " + kind, (l, at) -> l.retainAll(wrap.apply(two(l, at))));
  }

  private static List<?> two(List<?> list, int at) {
    return List.of(list.get(at / 2), list.get(at / 4));
  }

  private static void strangers(String name, IntFunction<List<?>> build) {
    Subject<List<?>> list = subject(name, build);
    list.constant("contains(null)", (l, at) -> l.contains(null));
    list.constant("indexOf of another type", (l, at) -> l.indexOf("text"));
  }

  private static <K> void exactKeys(String name, IntFunction<K> keyOf, Comparator<K> order) {
    Subject<SortedMultimap<K, Integer>> map =
        subject(
                name,
                n ->
                    filled(
                        SortedMultimap.<K, Integer>create(order),
                        n,
                        (m, i) -> m.put(keyOf.apply(2 * i), 0)))
            .view("copy", m -> m.copy());
    map.logarithmic("keys.contains", (m, at) -> m.keys().contains(keyOf.apply(at + 1)));
    map.logarithmic("keys.indexOf", (m, at) -> m.keys().indexOf(keyOf.apply(at)));
    map.logarithmic("entries.remove", (m, at) -> m.entries().remove(Map.entry(keyOf.apply(at), 0)));
    map.logarithmic(
        "keySet.retainAll", (m, at) -> m.asMap().keySet().retainAll(List.of(keyOf.apply(at))));
  }

  private static void recordsElsewhere() {
    IntFunction<Object> absent = at -> Map.entry(Interval.point(new Id(at)), -1);
    subject("IntervalMap", n -> points(n))
        .logarithmic("entries.indexOf", (m, at) -> m.entries().indexOf(absent.apply(at)));
    subject(
            "IntervalMultimap",
            n ->
                filled(
                    IntervalMultimap.<Id, Integer>create(BY_NUMBER),
                    n,
                    (m, i) -> m.put(Interval.point(new Id(i)), i)))
        .logarithmic("entries.indexOf", (m, at) -> m.entries().indexOf(absent.apply(at)));
    var ranking =
        subject(
            "ValueSortedMap",
            n ->
                filled(
                    ValueSortedMap.<Integer, Id>create(BY_NUMBER),
                    n,
                    (m, i) -> m.put(i, new Id(i))));
    ranking.logarithmic("containsValue", (m, at) -> m.containsValue(new Id(-at)));
    ranking.constant("containsValue(null)", (m, at) -> m.containsValue(null));
    ranking.logarithmic(
        "rankOf within compute",
        (m, at) -> m.compute(at, (key, value) -> m.rankOf(key) < 0 ? value : null));
  }

  /** Counts its own calls, which a collection of the JDK may be making. */
  private record Counted(int number) {
    @Override
    public boolean equals(Object other) {
      Meter.step();
      return other instanceof Counted that && number == that.number;
    }

    @Override
    public int hashCode() {
      Meter.step();
      return number;
    }
  }

  private static void crowdedKey(String name, Supplier<IndexedMultimap<Long, Counted>> empty) {
    Map<String, Function<IndexedMultimap<Long, Counted>, List<?>>> views =
        Map.of("entries", m -> m.entries(), "values", m -> m.values(), "get", m -> m.get(key(0)));
    views.forEach(
        (viewName, view) ->
            add(
                name + ", " + viewName + ": removeAll of half of one key's values is linear",
                () -> {
                  double small = stepsAValue(view.apply(crowded(empty.get(), SMALL)));
                  double large = stepsAValue(view.apply(crowded(empty.get(), 16 * SMALL)));
                  assertThat(large).isLessThanOrEqualTo(3 * small);
                }));
  }

  private static IndexedMultimap<Long, Counted> crowded(IndexedMultimap<Long, Counted> map, int n) {
    return filled(map, n, (m, i) -> m.put(key(0), new Counted(i)));
  }

  private static double stepsAValue(List<?> list) {
    int size = list.size();
    List<?> half = new ArrayList<>(list.subList(0, size / 2));
    double steps = (double) Meter.stepsOf(() -> list.removeAll(half));
    assertThat(list).hasSize(size / 2);
    return steps / size;
  }

  private static TimeSeries series(int n) {
    return filled(TimeSeries.create(), n, (series, i) -> series.add(i, i));
  }

  private static <T> Subject<T> subject(String name, IntFunction<T> build) {
    return Subject.of(name, 4 * SMALL, LARGE, build);
  }

  private static <T> T filled(T collection, int n, ObjIntConsumer<T> put) {
    IntStream.range(0, n).forEach(i -> put.accept(collection, i));
    return collection;
  }
}
