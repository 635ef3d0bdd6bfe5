package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.cut.CutOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;

/** What follows from the intervals that overlap a query. Each method takes them in their order. */
final class Sweeps {
  private Sweeps() {}

  /** The parts of the query that none of them covers. */
  static <K> List<Interval<K>> gaps(CutOrder cuts, List<Interval<K>> matches, Interval<K> query) {
    List<Interval<K>> gaps = new ArrayList<>();
    Cut covered = Bounds.start(query);
    for (Interval<K> match : matches) {
      if (cuts.hasKeyBetween(covered, Bounds.start(match))) {
        gaps.add(Bounds.interval(covered, Bounds.start(match)));
      }
      covered = cuts.max(covered, Bounds.end(match));
    }
    if (cuts.hasKeyBetween(covered, Bounds.end(query))) {
      gaps.add(Bounds.interval(covered, Bounds.end(query)));
    }
    return gaps;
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
    // Last start first. Each interval then encloses an earlier one unless it ends before them all.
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
