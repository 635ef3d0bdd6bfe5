package io.sheaf.internal.tree;

/**
 * How many rows a mixed leaf holds, and how many children a branch: at least 4 each, and a leaf at
 * most 128, since it keeps its leads in two {@code long}s.
 */
public record Fanout(int leaf, int branch) {
  /**
   * Larger leaves scan faster and spread their headers over more rows; smaller ones shift less on
   * an insert and copy less after a snapshot.
   */
  public static final Fanout DEFAULT = new Fanout(128, 64);

  /** For overlap queries, which read a leaf's rows one by one instead of searching them. */
  public static final Fanout NARROW = new Fanout(64, 64);

  /**
   * The most rows in a leaf. A row of a one-key leaf is only a value, a third or a quarter of the
   * size of any other, so such a leaf may hold four times as many and still be as cheap to copy.
   */
  int leaf(boolean oneKey) {
    return oneKey ? 4 * leaf : leaf;
  }

  /**
   * How many rows of one key earn a leaf of their own: 16 by default. For fewer, that leaf's
   * headers and the split of its neighbours would cost more than the repeated keys.
   */
  int longRun() {
    return Math.max(3, leaf / 8);
  }
}
