package io.sheaf.spark.internal.index;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lists each interval in every bin that it touches, as a join on hand-made bins does. But these
 * bins are cut to fit the intervals. Whatever their lengths, n intervals make at most 7n entries,
 * and a code that lies in k of them has at most 2k + 6 in its bin.
 *
 * <p>A join has many points for each interval, and a tree's query costs several times as much as
 * the probe of a hash join. Reading a bin does not, and can stop at the first match.
 */
final class Bins {
  /**
   * A bin's first code is a bound, and it may span one for each two intervals that hold that code.
   * So a bin that is 100 deep spans 50 bounds, which pay for its list.
   */
  private static final int DEPTH_PER_BOUND = 2;

  /**
   * A small index is quickest with narrow bins, whose lists hold little but matches. A large one
   * waits for memory, and is quicker with fewer. So any bin may span one more for each so many
   * intervals of the whole index, up to {@link #WIDEST}.
   */
  private static final int INTERVALS_PER_BOUND = 25_000;

  private static final int WIDEST = 6;

  private final Pieces pieces;

  /** The list of each bin in turn. The addresses in a list ascend. */
  private final Spans lists;

  /** Where each bin's list begins, and at last where the last one ends. */
  private final int[] begins;

  /** The intervals' addresses must ascend, and none may be reversed. O(n log n). */
  Bins(Spans intervals, long inWholeIndex) {
    pieces =
        new Pieces(cuts(intervals, (int) Math.min(inWholeIndex / INTERVALS_PER_BOUND, WIDEST)));
    int[] from = new int[intervals.size()];
    int[] to = new int[intervals.size()];
    begins = new int[pieces.count() + 1];
    for (int i = 0; i < intervals.size(); i++) {
      from[i] = pieces.indexOf(intervals.first(i));
      to[i] = pieces.indexOf(intervals.last(i));
      for (int bin = from[i]; bin <= to[i]; bin++) {
        begins[bin]++;
      }
    }
    for (int bin = 1; bin < begins.length; bin++) {
      begins[bin] = Math.addExact(begins[bin], begins[bin - 1]);
    }
    // Each is now the end of its list, and moves to the beginning as the list is filled backwards.
    lists = new Spans(begins[pieces.count()]);
    for (int i = intervals.size() - 1; i >= 0; i--) {
      for (int bin = from[i]; bin <= to[i]; bin++) {
        lists.set(--begins[bin], intervals, i);
      }
    }
  }

  /** Each bin's first code. */
  private static long[] cuts(Spans intervals, int leastBounds) {
    int n = intervals.size();
    long[] firsts = IntStream.range(0, n).mapToLong(intervals::first).toArray();
    long[] lasts = IntStream.range(0, n).mapToLong(intervals::last).toArray();
    Arrays.sort(firsts);
    Arrays.sort(lasts);
    long[] cuts = new long[2 * n + 1];
    cuts[0] = Long.MIN_VALUE;
    int count = 1;
    int boundsAllowed = 0;
    for (int started = 0, ended = 0;
        started < n || (ended < n && lasts[ended] < Long.MAX_VALUE); ) {
      long code =
          started < n && firsts[started] <= lasts[ended] ? firsts[started] : lasts[ended] + 1;
      while (started < n && firsts[started] == code) {
        started++;
      }
      while (ended < n && lasts[ended] < code) {
        ended++;
      }
      if (started + ended > boundsAllowed) {
        boundsAllowed =
            started + ended + Math.max((started - ended) / DEPTH_PER_BOUND - 1, leastBounds);
        if (code > Long.MIN_VALUE) {
          cuts[count++] = code;
        }
      }
    }
    return Arrays.copyOf(cuts, count);
  }

  int indexOf(long code) {
    return pieces.indexOf(code);
  }

  long firstCode(int bin) {
    return pieces.first(bin);
  }

  /** All lists. That of a bin runs from its {@link #begin} to the next one's. */
  Spans lists() {
    return lists;
  }

  int begin(int bin) {
    return begins[bin];
  }
}
