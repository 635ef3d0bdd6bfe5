package io.sheaf.internal.tree;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Finds a gap in a sorted tree: the one just before, or just after, all rows equal to a probe. The
 * gap lies in the leaf of the row before it, if there is one.
 *
 * <p>A probe is a code and a tie-breaker. Codes are compared first. Where they tie, {@code order}
 * compares the tie-breaker with the row's key; without one, the code alone decides.
 */
public final class Search {
  /** The leaves of a tree with more rows are seldom in the processor's nearer caches. */
  private static final int MOST_CACHED_ROWS = 1 << 17;

  /** What a descent is to find. */
  private enum Goal {
    GAP_BEFORE,
    GAP_AFTER,

    /** The gap after, as its complement if no row equals the probe. */
    POINT
  }

  private Search() {}

  /** The gap, going by codes alone. */
  public static long gap(Tree tree, long code, Side side) {
    return gap(tree, code, null, Coding.NATURAL, side);
  }

  /** The {@link Route} to the gap. */
  public static long gap(
      Tree tree, long code, @Nullable Object tieBreaker, Comparator<Object> order, Side side) {
    return descend(
        tree, code, tieBreaker, order, side == Side.BEFORE ? Goal.GAP_BEFORE : Goal.GAP_AFTER);
  }

  /** How many rows lie before the gap, going by codes alone. */
  public static int rank(Tree tree, long code, Side side) {
    return tree.position(gap(tree, code, side));
  }

  /** How many rows lie before the gap. */
  public static int rank(
      Tree tree, long code, @Nullable Object tieBreaker, Comparator<Object> order, Side side) {
    return tree.position(gap(tree, code, tieBreaker, order, side));
  }

  /**
   * The gap after all rows that equal the probe. Like {@link java.util.Arrays#binarySearch},
   * returns the complement of that if there are none.
   */
  static long point(Tree tree, long code, @Nullable Object tieBreaker, Comparator<Object> order) {
    return descend(tree, code, tieBreaker, order, Goal.POINT);
  }

  /** The gap of a {@link #point}, whether the probe was found or not. */
  static long gapOf(long point) {
    return point ^ (point >> 63);
  }

  /** The gap for a new row, after all its equals, going by codes alone. Only for writers. */
  public static long gapForNewRow(Tree tree, long code) {
    return gapOf(insertionPoint(tree, code, null, Coding.NATURAL));
  }

  /** The {@link #point} for a new row. Only for writers. */
  static long insertionPoint(
      Tree tree, long code, @Nullable Object tieBreaker, Comparator<Object> order) {
    // Keys mostly arrive in order or a little late, and then need no descent.
    Leaf tail = tree.tail();
    int rows = tail.rows;
    if (rows == 0) {
      return ~Route.FIRST;
    } else if (tieBreaker != null) {
      int sign = compare(code, tieBreaker, order, tail, rows - 1);
      if (sign >= 0) {
        return Route.of(tree.tailTurns, rows) ^ (sign == 0 ? 0 : -1);
      }
    } else if (tail == tree.root || code >= tail.code(0)) {
      // In a leaf that is all there is, a random key is too often the last for a test to pay.
      boolean last = tail != tree.root && code >= tail.code(rows - 1);
      int row = last ? rows : Codes.bisect(tail.codes, tail.first, rows, code);
      return Route.of(tree.tailTurns, row) ^ absence(tail, row, code, null, order);
    }
    return point(tree, code, tieBreaker, order);
  }

  private static long descend(
      Tree tree, long code, @Nullable Object tieBreaker, Comparator<Object> order, Goal goal) {
    long turns = 0;
    int shift = 0;
    for (Node node = tree.root; ; ) {
      if (node.hasOneKey()) {
        return besideOneKey(node, turns, compare(code, tieBreaker, order, node, 0), goal);
      }
      boolean far = node instanceof Leaf && tree.size > MOST_CACHED_ROWS;
      int before;
      if (tieBreaker != null) {
        before = rowsBefore(node, code, tieBreaker, order, goal, far);
      } else {
        before = goal == Goal.GAP_BEFORE ? rowsBelow(node, code, far) : rowsUpTo(node, code, far);
      }
      if (!(node instanceof Branch branch)) {
        long gap = Route.of(turns, before);
        return goal == Goal.POINT ? gap ^ absence(node, before, code, tieBreaker, order) : gap;
      }
      int slot = Math.max(before - 1, 0);
      turns |= (long) slot << shift;
      shift += branch.slotBits;
      node = branch.children[slot];
    }
  }

  /** One comparison places a probe before all rows of a one-key leaf, or after them. */
  private static long besideOneKey(Node leaf, long turns, int sign, Goal goal) {
    boolean before = sign < 0 || (sign == 0 && goal == Goal.GAP_BEFORE);
    long gap = Route.of(turns, before ? 0 : leaf.rows);
    return goal == Goal.POINT && sign != 0 ? ~gap : gap;
  }

  /** 0 if the row before a gap equals the probe, and otherwise all ones. */
  private static long absence(
      Node leaf, int gap, long code, @Nullable Object tieBreaker, Comparator<Object> order) {
    if (gap == 0) {
      return -1;
    } else if (tieBreaker != null) {
      return compare(code, tieBreaker, order, leaf, gap - 1) == 0 ? 0 : -1;
    }
    long difference = code ^ leaf.codes[leaf.keyCell(gap - 1)];
    return (difference | -difference) >> 63;
  }

  private static int compare(
      long code, @Nullable Object tieBreaker, Comparator<Object> order, Node node, int row) {
    int sign = Long.compare(code, node.code(row));
    return sign != 0 || tieBreaker == null ? sign : order.compare(tieBreaker, node.key(row));
  }

  private static int rowsUpTo(Node node, long code, boolean far) {
    return far
        ? Codes.stride(node.codes, node.first, node.rows, code)
        : Codes.bisect(node.codes, node.first, node.rows, code);
  }

  private static int rowsBelow(Node node, long code, boolean far) {
    return code == Long.MIN_VALUE ? 0 : rowsUpTo(node, code - 1, far);
  }

  /** Narrows the rows down by their codes, and bisects those that tie by their keys. */
  private static int rowsBefore(
      Node node, long code, Object key, Comparator<Object> order, Goal goal, boolean far) {
    int low = 0;
    int high = node.rows;
    if (node.codes.length > 0) {
      high = rowsUpTo(node, code, far);
      low = high;
      while (low > 0 && node.codes[node.cell(low - 1)] == code) {
        low--;
      }
    }
    int least = goal == Goal.GAP_BEFORE ? 1 : 0;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (order.compare(key, node.keys[node.cell(middle)]) >= least) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
