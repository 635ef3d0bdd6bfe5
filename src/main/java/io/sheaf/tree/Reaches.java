package io.sheaf.tree;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * For rows that are intervals, sorted by their starts: the row that ends last below each child. In
 * leaves and branches alike, an extra is the code of that end; a key breaks ties.
 */
public final class Reaches extends Summaries {
  final Comparator<Object> byEnd;
  final @Nullable Object[] keys;

  /** {@code byEnd} compares two rows' keys by their ends. */
  public Reaches(Comparator<Object> byEnd, int capacity) {
    this.byEnd = byEnd;
    keys = new Object[capacity];
  }

  /** The keys that go with a node's extras. */
  static @Nullable Object[] endKeys(Node node) {
    return node instanceof Branch branch && branch.summaries instanceof Reaches reaches
        ? reaches.keys
        : node.keys;
  }

  @Override
  void include(Branch branch, int slot, @Nullable Object key, long extra) {
    if (endsLater(extra, key, branch.extras[slot], keys[slot])) {
      branch.extras[slot] = extra;
      keys[slot] = key;
    }
  }

  @Override
  void recompute(Branch branch, int slot) {
    Node child = branch.children[slot];
    long[] codes = child.extras;
    @Nullable Object[] ends = endKeys(child);
    int latest = 0;
    for (int row = 1; row < child.rows; row++) {
      if (endsLater(codes[row], ends[row], codes[latest], ends[latest])) {
        latest = row;
      }
    }
    branch.extras[slot] = codes[latest];
    keys[slot] = ends[latest];
  }

  private boolean endsLater(
      long code, @Nullable Object key, long otherCode, @Nullable Object otherKey) {
    return code > otherCode || (code == otherCode && byEnd.compare(key, otherKey) > 0);
  }

  @Override
  void copy(int from, Summaries target, int at, int count) {
    System.arraycopy(keys, from, ((Reaches) target).keys, at, count);
  }

  @Override
  void release(int from, int to) {
    Arrays.fill(keys, from, to, null);
  }
}
