package io.sheaf.spark.internal.index;

import java.util.Arrays;

/**
 * Lists each interval in every bin that it touches, as a join on hand-made bins does. But these
 * bins are cut to fit the intervals, so that n of them take O(n) space whatever their lengths, and
 * at least three fifths of a bin's intervals hold any one of its codes.
 *
 * <p>A join has many points for each interval, and a tree's query costs several times as much as
 * the probe of a hash join. Reading a bin does not, and can stop at the first match.
 */
final class Bins {
  /**
   * Of so many intervals that hold a bin's first code, one may end within it, or another start. So
   * a bin 100 deep spans 25 bounds, which pay for its list, and one that is 3 deep spans none.
   */
  private static final int DEPTH_PER_BOUND = 4;

  private final Pieces pieces;

  /** The list of each bin in turn. A list ascends. */
  private final long[] addresses;

  /** Where each bin's list begins, and at last where the last one ends. */
  private final int[] begins;

  /** The intervals' addresses must ascend, and none may be reversed. O(n log n). */
  Bins(Pages pages, long[] intervals) {
    pieces = new Pieces(cuts(pages, intervals));
    int[] from = new int[intervals.length];
    int[] to = new int[intervals.length];
    begins = new int[pieces.count() + 1];
    for (int i = 0; i < intervals.length; i++) {
      from[i] = pieces.indexOf(pages.first(intervals[i]));
      to[i] = pieces.indexOf(pages.last(intervals[i]));
      for (int bin = from[i]; bin <= to[i]; bin++) {
        begins[bin]++;
      }
    }
    for (int bin = 1; bin < begins.length; bin++) {
      begins[bin] = Math.addExact(begins[bin], begins[bin - 1]);
    }
    // Each is now the end of its list, and moves to the beginning as the list is filled backwards.
    addresses = new long[begins[pieces.count()]];
    for (int i = intervals.length - 1; i >= 0; i--) {
      for (int bin = from[i]; bin <= to[i]; bin++) {
        addresses[--begins[bin]] = intervals[i];
      }
    }
  }

  /** Each bin's first code. */
  private static long[] cuts(Pages pages, long[] intervals) {
    long[] firsts = Arrays.stream(intervals).map(pages::first).toArray();
    long[] lasts = Arrays.stream(intervals).map(pages::last).toArray();
    Arrays.sort(firsts);
    Arrays.sort(lasts);
    int n = intervals.length;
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
        boundsAllowed = started + ended + (started - ended) / DEPTH_PER_BOUND;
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
  long[] addresses() {
    return addresses;
  }

  int begin(int bin) {
    return begins[bin];
  }
}
