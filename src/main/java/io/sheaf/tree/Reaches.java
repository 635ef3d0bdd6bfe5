package io.sheaf.tree;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * For rows that are intervals, sorted by their starts: the row that ends last below each child. A
 * row's extra is the code of its end, and its key breaks ties.
 */
public final class Reaches extends Summaries {
  final Comparator<Object> byEnd;
  final long[] endCodes;
  final @Nullable Object[] keys;

  /** {@code byEnd} compares two rows' keys by their ends. */
  public Reaches(Comparator<Object> byEnd, int capacity) {
    this.byEnd = byEnd;
    endCodes = new long[capacity];
    keys = new Object[capacity];
  }

  /** The codes of the ends that a node's rows reach. */
  static long[] endCodes(Node node) {
    return node instanceof Branch branch && branch.summaries instanceof Reaches reaches
        ? reaches.endCodes
        : ((Leaf) node).extras;
  }

  /** The keys that go with {@link #endCodes(Node)}. */
  static @Nullable Object[] endKeys(Node node) {
    return node instanceof Branch branch && branch.summaries instanceof Reaches reaches
        ? reaches.keys
        : node.keys;
  }

  @Override
  void include(int slot, @Nullable Object key, long extra) {
    if (endsLater(extra, key, endCodes[slot], keys[slot])) {
      endCodes[slot] = extra;
      keys[slot] = key;
    }
  }

  @Override
  void recompute(int slot, Node child) {
    long[] codes = endCodes(child);
    @Nullable Object[] ends = endKeys(child);
    int latest = 0;
    for (int row = 1; row < child.rows; row++) {
      if (endsLater(codes[row], ends[row], codes[latest], ends[latest])) {
        latest = row;
      }
    }
    endCodes[slot] = codes[latest];
    keys[slot] = ends[latest];
  }

  private boolean endsLater(
      long code, @Nullable Object key, long otherCode, @Nullable Object otherKey) {
    return code > otherCode || (code == otherCode && byEnd.compare(key, otherKey) > 0);
  }

  @Override
  void copy(int from, Summaries target, int at, int count) {
    Reaches reaches = (Reaches) target;
    System.arraycopy(endCodes, from, reaches.endCodes, at, count);
    System.arraycopy(keys, from, reaches.keys, at, count);
  }

  @Override
  void release(int from, int to) {
    Arrays.fill(keys, from, to, null);
  }
}
