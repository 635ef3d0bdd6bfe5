package io.sheaf.tree;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cut in a sorted tree: the place just before, or just after, all rows equal to a probe.
 *
 * <p>A probe is a code and a key. Codes are compared first. Where they tie, {@code order} compares
 * the probe's key with the row's; a null key says that the code alone decides.
 */
public final class Search {
  /** One cache line of codes. */
  private static final int STRIDE = 8;

  private Search() {}

  /** How many rows lie before the cut, going by codes alone. */
  public static int rank(Tree tree, long code, boolean after) {
    return rank(tree, code, null, Coding.NATURAL, after);
  }

  /** Where a new row goes, after all its equals, going by codes alone. */
  public static int endOfEquals(Tree tree, long code) {
    int point = insertionPoint(tree, code, null, Coding.NATURAL);
    return point < 0 ? ~point : point;
  }

  /** How many rows lie before the cut. */
  public static int rank(
      Tree tree, long code, @Nullable Object key, Comparator<Object> order, boolean after) {
    int rank = 0;
    Node node = tree.root;
    while (node instanceof Branch branch) {
      int slot = slotBefore(branch, code, key, order, after);
      rank += branch.start(slot);
      node = branch.children[slot];
    }
    return rank + rowsBefore(node, code, key, order, after);
  }

  /** The leaf with the last row before the cut, or the first leaf if there is no such row. */
  public static Leaf leafBefore(
      Tree tree, long code, @Nullable Object key, Comparator<Object> order, boolean after) {
    Node node = tree.root;
    while (node instanceof Branch branch) {
      node = branch.children[slotBefore(branch, code, key, order, after)];
    }
    return (Leaf) node;
  }

  /** The leaf's last row before the cut, or -1. */
  public static int rowBefore(
      Leaf leaf, long code, @Nullable Object key, Comparator<Object> order, boolean after) {
    return rowsBefore(leaf, code, key, order, after) - 1;
  }

  /**
   * Where a new row goes, after all its equals. Like {@link java.util.Arrays#binarySearch}, returns
   * the complement of that position if there are none.
   */
  public static int insertionPoint(
      Tree tree, long code, @Nullable Object key, Comparator<Object> order) {
    if (tree.size == 0) {
      return ~0;
    }
    // Keys mostly arrive in order, and then need no search.
    Leaf last = tree.lastLeaf();
    int sign = compare(code, key, order, last, last.rows - 1);
    if (sign >= 0) {
      return sign == 0 ? tree.size : ~tree.size;
    }
    return point(tree, code, key, order);
  }

  /** The {@link #insertionPoint} of a key that is not expected at the end. */
  static int point(Tree tree, long code, @Nullable Object key, Comparator<Object> order) {
    int rank = 0;
    Node node = tree.root;
    while (node instanceof Branch branch) {
      int slot = slotBefore(branch, code, key, order, true);
      rank += branch.start(slot);
      node = branch.children[slot];
    }
    int row = rowsBefore(node, code, key, order, true);
    return row > 0 && compare(code, key, order, node, row - 1) == 0 ? rank + row : ~(rank + row);
  }

  /** Compares the probe with a row. */
  static int compare(
      long code, @Nullable Object key, Comparator<Object> order, Node node, int row) {
    int sign = Long.compare(code, node.code(row));
    return sign != 0 || key == null ? sign : order.compare(key, node.keys[row]);
  }

  private static int slotBefore(
      Branch branch, long code, @Nullable Object key, Comparator<Object> order, boolean after) {
    return Math.max(rowsBefore(branch, code, key, order, after) - 1, 0);
  }

  static int rowsBefore(
      Node node, long code, @Nullable Object key, Comparator<Object> order, boolean after) {
    long[] codes = node.codes;
    int rows = node.rows;
    if (key == null) {
      return after ? countUpTo(codes, rows, code) : countBelow(codes, rows, code);
    }
    int low = 0;
    int high = rows;
    if (codes.length > 0) {
      low = countBelow(codes, rows, code);
      if (low == rows || codes[low] != code) {
        return low;
      }
      high = codes[rows - 1] == code ? rows : countUpTo(codes, rows, code);
    }
    return bisect(node.keys, low, high, key, order, after);
  }

  private static int bisect(
      @Nullable Object[] keys,
      int low,
      int high,
      Object key,
      Comparator<Object> order,
      boolean after) {
    int least = after ? 0 : 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (order.compare(key, keys[middle]) >= least) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static int countUpTo(long[] sorted, int length, long limit) {
    return limit == Long.MAX_VALUE ? length : countBelow(sorted, length, limit + 1);
  }

  /** Strides, then steps: the loads do not wait for each other, as those of a bisection do. */
  static int countBelow(long[] sorted, int length, long limit) {
    int count = 0;
    while (count + STRIDE <= length && sorted[count + STRIDE - 1] < limit) {
      count += STRIDE;
    }
    while (count < length && sorted[count] < limit) {
      count++;
    }
    return count;
  }
}
