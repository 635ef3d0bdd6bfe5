package io.sheaf.internal.tree;

/**
 * The sizes of a tree's parts.
 *
 * @param leaf the most rows in a leaf: at least 4, and at most 128, since two {@code long}s mark
 *     its leads
 * @param branch the most children of a branch, at least 4
 * @param bucket the most entries in a {@link Bucket}: at most 512, for a {@link Route} to name
 *     them, and so few that three full buckets do not {@linkplain Node#load fill} a leaf
 */
public record Fanout(int leaf, int branch, int bucket) {
  /**
   * Larger leaves and buckets scan faster and spread their headers over more entries; smaller ones
   * shift less on a write and copy less after a snapshot.
   */
  public static final Fanout DEFAULT = new Fanout(128, 64, 512);

  /** For overlap queries, which read a leaf's rows one by one instead of searching them. */
  public static final Fanout NARROW = new Fanout(64, 64, 256);

  /** With the smallest buckets, which suit any leaf. */
  public Fanout(int leaf, int branch) {
    this(leaf, branch, 6);
  }

  /** How many entries of one key always get a bucket: 16 by default. */
  int longRun() {
    return Math.min(16, bucket / 2);
  }
}
