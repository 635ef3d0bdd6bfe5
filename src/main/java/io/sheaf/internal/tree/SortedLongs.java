package io.sheaf.internal.tree;

/** Two ways to count how many of the sorted cells from {@code first} on are at most a limit. */
final class SortedLongs {
  /** One cache line. */
  private static final int STRIDE = 8;

  /** How many cells count as the front of an array. */
  private static final int FRONT = 3;

  private SortedLongs() {}

  /** For cells in the cache. Each step compiles to a conditional move, so none is mispredicted. */
  static int bisect(long[] sorted, int first, int count, long limit) {
    // Queues and sliding windows always end up at the front, so one look there spares most steps.
    boolean atFront = count > 2 * STRIDE && sorted[first + FRONT] > limit;
    int last = first - 1;
    for (int left = (atFront ? FRONT : count) + 1; left > 1; ) {
      int half = left >> 1;
      int probe = last + half;
      last = sorted[probe] <= limit ? probe : last;
      left -= half;
    }
    return last + 1 - first;
  }

  /**
   * For cells that are not in the cache. The loads do not wait for each other, as those of a
   * bisection do.
   */
  static int stride(long[] sorted, int first, int count, long limit) {
    int cell = first;
    int left = count;
    while (left >= STRIDE && sorted[cell + STRIDE - 1] <= limit) {
      cell += STRIDE;
      left -= STRIDE;
    }
    return cell - first + bisect(sorted, cell, Math.min(left, STRIDE - 1), limit);
  }
}
