package io.sheaf.cost;

import static io.sheaf.Interval.closedOpen;
import static io.sheaf.cost.Limit.CONSTANT;

import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

@SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"}) // Only a call's work matters.
class IntervalCostTest extends CostTable {
  @Override
  void fill() {
    var map = Subject.of("IntervalMap", IntervalCostTest::disjoint);
    mapReads(map);
    mapReads(map.view("snapshot", m -> m.snapshot()));
    mapWrites(map.view("copy", m -> m.copy()));

    var brief = multimap("short intervals", i -> span(i, 3));
    var giants =
        multimap("two giants", i -> i == 0 || i == 99 ? Interval.atLeast(point(i)) : span(i, 3));
    multimapReads(brief);
    multimapReads(brief.view("snapshot", m -> m.snapshot()));
    multimapReads(giants);
    multimapWrites(brief.view("copy", m -> m.copy()));
    multimapWrites(giants.view("copy", m -> m.copy()));

    var compared = multimap("a comparator", Long::compare, i -> span(i, 3));
    multimapReads(compared);
    multimapWrites(compared.view("copy", m -> m.copy()));

    var tied = multimap("equal intervals", i -> span(0, 1));
    tied.logarithmic("overlaps", (m, at) -> m.overlaps(span(0, 1)));
    tied.logarithmic("get, no match", (m, at) -> m.get(point(at)));
    tied.view("copy", m -> m.copy()).logarithmic("put", (m, at) -> m.put(span(0, 1), at));

    multimap("with room between", IntervalCostTest::gapAfter)
        .logarithmic(
            "firstGap, of many",
            (m, at) -> m.firstGap(span(at / 2, at), gap -> gap.lower() > point(at / 2 + 3)));
    wholeCollections();
  }

  /** Small, since each call reads everything. A search for each entry would take far more steps. */
  private static void wholeCollections() {
    int large = 3_200;
    Limit linear = Limit.atMost(12 * large);
    var map = Subject.of("IntervalMap", 200, large, IntervalCostTest::disjoint);
    map.within(linear, "forEach", (m, at) -> m.forEach((interval, value) -> {}));
    Subject.of("touching pairs", 200, large, n -> IntervalMap.copyOf(touchingPairs(n)))
        .view("copy", m -> m.copy())
        .within(Limit.atMost(48 * large), "coalesce", (m, at) -> m.coalesce());
    Subject.of("many clusters", 200, large, n -> IntervalMultimap.copyOf(touchingPairs(n)))
        .within(linear, "clusters", (m, at) -> m.clusters());
    Subject.of("one cluster", 200, large, n -> IntervalMultimap.copyOf(entries(n)))
        .within(linear, "clusters", (m, at) -> m.clusters());
  }

  private static List<Map.Entry<Interval<Long>, Integer>> touchingPairs(int n) {
    return IntStream.range(0, n).mapToObj(i -> Map.entry(span(i, 1), i / 2)).toList();
  }

  private static List<Map.Entry<Interval<Long>, Integer>> entries(int n) {
    return IntStream.range(0, n).mapToObj(IntervalCostTest::entry).toList();
  }

  private static void firstFew(Function<Interval<Long>, Stream<?>> matches, int at) {
    matches.apply(span(at / 2, at)).limit(5).toList();
    Iterator<?> each = matches.apply(span(at / 2, at)).iterator();
    for (int i = 0; i < 5; i++) {
      each.next();
    }
  }

  private static void mapReads(Subject<IntervalMap<Long, Integer>> map) {
    map.constant("size", (m, at) -> m.size());
    map.constant("isEmpty", (m, at) -> m.isEmpty());
    map.constant("entries", (m, at) -> m.entries());
    map.logarithmic("get", (m, at) -> m.get(point(at)));
    map.logarithmic("getOrDefault, in a gap", (m, at) -> m.getOrDefault(point(at) - 1, 0));
    map.logarithmic("contains", (m, at) -> m.contains(point(at)));
    map.logarithmic("floorEntry", (m, at) -> m.floorEntry(point(at) - 1));
    map.logarithmic("ceilingEntry", (m, at) -> m.ceilingEntry(point(at) - 1));
    map.logarithmic("entries.indexOf", (m, at) -> m.entries().indexOf(m.getEntry(point(at))));
    map.logarithmic("getEntry", (m, at) -> m.getEntry(point(at)));
    map.logarithmic("overlapping", (m, at) -> m.overlapping(span(at, 3)));
    map.logarithmic(
        "streamOverlapping, the first few", (m, at) -> firstFew(m::streamOverlapping, at));
    map.logarithmic("overlaps, a wide query", (m, at) -> m.overlaps(span(at / 2, at)));
    map.logarithmic("countOverlapping", (m, at) -> m.countOverlapping(span(at / 2, at)));
    map.logarithmic("gaps", (m, at) -> m.gaps(span(at, 3)));
    map.logarithmic(
        "firstGap, of many",
        (m, at) -> m.firstGap(span(at / 2, at), gap -> gap.lower() > point(at / 2 + 3)));
    map.constant("comparator", (m, at) -> m.comparator());
    map.logarithmic("entryAt", (m, at) -> m.entryAt(at));
    map.logarithmic("getRange", (m, at) -> m.getRange(at, at + 3));
    SharedCases.list(map.view("entries", m -> m.entries()), CONSTANT);
    SharedCases.duplicates(map, CONSTANT);
  }

  private static void mapWrites(Subject<IntervalMap<Long, Integer>> copy) {
    copy.constant("clear", (m, at) -> m.clear());
    copy.logarithmic("put, splitting one", (m, at) -> m.put(Interval.point(point(at) + 1), 0));
    copy.logarithmic("put, covering many", (m, at) -> m.put(span(at / 2, at), 0));
    copy.logarithmic("putCoalescing", (m, at) -> m.putCoalescing(gapAfter(at), at));
    copy.logarithmic("putDisjoint", (m, at) -> m.putDisjoint(gapAfter(at), 0));
    copy.logarithmic("merge", (m, at) -> m.merge(span(at, 3), 1, Integer::sum));
    copy.logarithmic("replaceAll", (m, at) -> m.replaceAll(span(at, 3), value -> value + 1));
    copy.logarithmic("putAll", (m, at) -> m.putAll(List.of(entry(at), entry(at / 2))));
    copy.logarithmic("remove, one", (m, at) -> m.remove(span(at, 1)));
    copy.logarithmic("remove, many", (m, at) -> m.remove(span(at / 2, at)));
    copy.logarithmic("entries.remove", (m, at) -> m.entries().remove(at));
  }

  private static void multimapReads(Subject<IntervalMultimap<Long, Integer>> map) {
    map.constant("size", (m, at) -> m.size());
    map.constant("isEmpty", (m, at) -> m.isEmpty());
    map.constant("entries", (m, at) -> m.entries());
    map.logarithmic("get", (m, at) -> m.get(point(at)));
    map.logarithmic("overlapping", (m, at) -> m.overlapping(span(at, 2)));
    map.logarithmic(
        "streamOverlapping, the first few", (m, at) -> firstFew(m::streamOverlapping, at));
    map.logarithmic("enclosing", (m, at) -> m.enclosing(span(at, 2)));
    map.logarithmic("enclosing, a wide query", (m, at) -> m.enclosing(span(at / 2, at)));
    map.logarithmic("enclosedBy", (m, at) -> m.enclosedBy(span(at, 5)));
    map.logarithmic("forEachOverlapping", (m, at) -> m.forEachOverlapping(span(at, 2), v -> {}));
    map.logarithmic("countOverlapping", (m, at) -> m.countOverlapping(span(at, 2)));
    map.logarithmic(
        "countOverlapping, a wide query", (m, at) -> m.countOverlapping(span(at / 2, at)));
    map.logarithmic("countOverlapping, all", (m, at) -> m.countOverlapping(Interval.all()));
    map.logarithmic("preceding, a wide query", (m, at) -> m.preceding(span(at / 2, at)));
    map.logarithmic("following, a wide query", (m, at) -> m.following(span(at / 2, at)));
    map.logarithmic("gaps", (m, at) -> m.gaps(span(at, 2)));
    map.logarithmic("maxDepth", (m, at) -> m.maxDepth(span(at, 2)));
    map.logarithmic("entries.contains", (m, at) -> m.entries().contains(entry(at)));
    map.logarithmic("overlaps, a wide query", (m, at) -> m.overlaps(span(at / 2, at)));
    map.logarithmic("mostSpecific", (m, at) -> m.mostSpecific(point(at)));
    map.constant("comparator", (m, at) -> m.comparator());
    map.logarithmic("entryAt", (m, at) -> m.entryAt(at));
    map.logarithmic("getRange", (m, at) -> m.getRange(at, at + 3));
    SharedCases.list(map.view("entries", m -> m.entries()), CONSTANT);
    SharedCases.duplicates(map, CONSTANT);
  }

  private static void multimapWrites(Subject<IntervalMultimap<Long, Integer>> copy) {
    copy.constant("clear", (m, at) -> m.clear());
    copy.logarithmic("put", (m, at) -> m.put(span(at, 2), 0));
    copy.logarithmic("putAll", (m, at) -> m.putAll(List.of(entry(at), entry(at / 2))));
    copy.logarithmic("put, a giant", (m, at) -> m.put(span(at / 2, at), 0));
    copy.logarithmic("remove", (m, at) -> m.remove(span(at, 3), at));
    copy.logarithmic("removeOverlapping", (m, at) -> m.removeOverlapping(span(at, 2)));
    copy.logarithmic(
        "entries.removeAll", (m, at) -> m.entries().removeAll(List.of(entry(at), entry(at / 2))));
    copy.logarithmic("entries.remove", (m, at) -> m.entries().remove(at));
  }

  /** Each entry covers the first half of the way from its point to the next. */
  private static IntervalMap<Long, Integer> disjoint(int n) {
    IntervalMap<Long, Integer> map = IntervalMap.create();
    for (int i = 0; i < n; i++) {
      map.put(closedOpen(point(i), gapAfter(i).lower()), i);
    }
    return map;
  }

  private static Subject<IntervalMultimap<Long, Integer>> multimap(
      String name, IntFunction<Interval<Long>> intervalOf) {
    return multimap(name, Comparator.naturalOrder(), intervalOf);
  }

  private static Subject<IntervalMultimap<Long, Integer>> multimap(
      String name, Comparator<Long> order, IntFunction<Interval<Long>> intervalOf) {
    return Subject.of(
        name,
        n -> {
          IntervalMultimap<Long, Integer> map = IntervalMultimap.create(order);
          for (int i = 0; i < n; i++) {
            map.put(intervalOf.apply(i), i);
          }
          return map;
        });
  }

  private static long point(int index) {
    return 10L * index;
  }

  private static Interval<Long> span(int first, int points) {
    return closedOpen(point(first), point(first + points));
  }

  private static Map.Entry<Interval<Long>, Integer> entry(int index) {
    return Map.entry(span(index, 3), index);
  }

  private static Interval<Long> gapAfter(int index) {
    return closedOpen(point(index) + 5, point(index + 1));
  }
}
