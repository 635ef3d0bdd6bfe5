package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.cut.CutOrder;
import io.sheaf.internal.json.IntervalEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What one pass over intervals can tell. Each method takes them in their stored order. */
final class Sweeps {
  private Sweeps() {}

  /** The greatest groups that are chained by overlap, each with the interval that it covers. */
  static <K, V extends @Nullable Object> List<Map.Entry<Interval<K>, List<V>>> clusters(
      CutOrder cuts, List<Map.Entry<Interval<K>, V>> entries) {
    List<Map.Entry<Interval<K>, List<V>>> clusters = new ArrayList<>();
    Cut start = Cut.BEFORE_ALL;
    Cut end = Cut.BEFORE_ALL;
    List<V> values = new ArrayList<>();
    for (Map.Entry<Interval<K>, V> entry : entries) {
      Interval<K> interval = entry.getKey();
      if (!values.isEmpty() && !cuts.hasKeyBetween(Bounds.start(interval), end)) {
        clusters.add(IntervalEntry.of(Bounds.interval(start, end), values));
        values = new ArrayList<>();
      }
      start = values.isEmpty() ? Bounds.start(interval) : start;
      end = cuts.max(end, Bounds.end(interval));
      values.add(entry.getValue());
    }
    if (!values.isEmpty()) {
      clusters.add(IntervalEntry.of(Bounds.interval(start, end), values));
    }
    return clusters;
  }

  /**
   * The most that share a key. They need no trimming to the query: intervals that overlap it and
   * each other also share one of its keys.
   */
  static <K> int maxDepth(CutOrder cuts, List<Interval<K>> matches) {
    Queue<Cut> openEnds = new PriorityQueue<>(cuts::compare);
    int deepest = 0;
    for (Interval<K> match : matches) {
      Cut start = cuts.latest(Bounds.start(match));
      while (!openEnds.isEmpty() && cuts.compare(openEnds.element(), start) <= 0) {
        openEnds.remove();
      }
      openEnds.add(Bounds.end(match));
      deepest = Math.max(deepest, openEnds.size());
    }
    return deepest;
  }

  /** Those that enclose no smaller one. The set tells intervals apart by the keys they hold. */
  static <K> Set<Interval<K>> innermost(CutOrder cuts, List<Interval<K>> matches) {
    Comparator<Interval<K>> byEnd =
        Comparator.comparing(each -> cuts.latest(Bounds.end(each)), cuts::compare);
    Comparator<Interval<K>> byStart =
        Comparator.comparing(each -> cuts.latest(Bounds.start(each)), cuts::compare);
    // From the last start to the first, an interval encloses one that came before it, unless it
    // ends sooner than all of those.
    Set<Interval<K>> innermost = new TreeSet<>(byStart.reversed().thenComparing(byEnd));
    innermost.addAll(matches);
    Interval<K> previous = null;
    for (Interval<K> each : List.copyOf(innermost)) {
      if (previous == null || byEnd.compare(each, previous) < 0) {
        previous = each;
      } else {
        innermost.remove(each);
      }
    }
    return innermost;
  }
}
