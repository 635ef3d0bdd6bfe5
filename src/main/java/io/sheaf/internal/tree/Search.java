package io.sheaf.internal.tree;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Finds a gap in a sorted tree: the one just before, or just after, all rows equal to a probe. The
 * gap lies in the leaf of the row before it, if there is one.
 *
 * <p>A probe is a code and a tie-breaker. Codes are compared first. Where they tie, {@code order}
 * compares the tie-breaker with the row's key; without a tie-breaker, the code alone decides.
 */
public final class Search {
  /** The leaves of a tree with more entries are seldom in the processor's nearer caches. */
  private static final int MOST_CACHED_ENTRIES = 1 << 17;

  /** What a descent is to find. */
  private enum Goal {
    GAP_BEFORE,
    GAP_AFTER,

    /** A {@link SearchResult}. */
    RESULT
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

  /** How many entries lie before the gap, going by codes alone. */
  public static int rank(Tree tree, long code, Side side) {
    return tree.position(gap(tree, code, side));
  }

  /** How many entries lie before the gap. */
  public static int rank(
      Tree tree, long code, @Nullable Object tieBreaker, Comparator<Object> order, Side side) {
    return tree.position(gap(tree, code, tieBreaker, order, side));
  }

  /** The {@link SearchResult} for a probe. */
  static long find(Tree tree, long code, @Nullable Object tieBreaker, Comparator<Object> order) {
    return descend(tree, code, tieBreaker, order, Goal.RESULT);
  }

  /** The gap for a new row, after all its equals, going by codes alone. Only for writers. */
  public static long gapForNewRow(Tree tree, long code) {
    return SearchResult.gap(findForNewRow(tree, code, null, Coding.NATURAL));
  }

  /**
   * As {@link #find}, but tries the last leaf first. Only for writers: it notes that leaf in the
   * tree, which racing readers must not do.
   */
  static long findForNewRow(
      Tree tree, long code, @Nullable Object tieBreaker, Comparator<Object> order) {
    // Keys mostly arrive in order or a little late, and then need no descent.
    Leaf tail = tree.tail();
    int rows = tail.rows;
    if (rows == 0) {
      return SearchResult.of(Route.FIRST, -1);
    } else if (tieBreaker != null) {
      int sign = compare(code, tieBreaker, order, tail, rows - 1);
      if (sign >= 0) {
        return SearchResult.of(Route.of(tree.tailTurns, rows), sign);
      }
    } else if (tail == tree.root || code >= tail.code(0)) {
      // In a tiny map a random key is often the greatest, so the processor would often guess this
      // test wrong. A root leaf is therefore always bisected.
      boolean last = tail != tree.root && code >= tail.code(rows - 1);
      int row = last ? rows : SortedLongs.bisect(tail.codes, tail.first, rows, code);
      return SearchResult.of(Route.of(tree.tailTurns, row), difference(code, tail, row - 1));
    }
    return find(tree, code, tieBreaker, order);
  }

  private static long descend(
      Tree tree, long code, @Nullable Object tieBreaker, Comparator<Object> order, Goal goal) {
    long turns = 0;
    int shift = 0;
    for (Node node = tree.root; ; ) {
      boolean uncached = node instanceof Leaf && tree.size > MOST_CACHED_ENTRIES;
      if (tieBreaker != null && node instanceof Leaf leaf && tree.layout.has(Layout.RUNS)) {
        long result = findAmongRuns(leaf, turns, code, tieBreaker, order, goal, uncached);
        return goal == Goal.RESULT ? result : SearchResult.gap(result);
      }
      int before;
      if (tieBreaker != null) {
        before = rowsBefore(node, code, tieBreaker, order, goal, uncached);
      } else {
        before =
            goal == Goal.GAP_BEFORE
                ? rowsBelow(node, code, uncached)
                : rowsUpTo(node, code, uncached);
      }
      if (!(node instanceof Branch branch)) {
        long gap = Route.of(turns, before);
        return goal == Goal.RESULT ? SearchResult.of(gap, difference(code, node, before - 1)) : gap;
      }
      int slot = Math.max(before - 1, 0);
      turns |= (long) slot << shift;
      shift += branch.slotBits;
      node = branch.children[slot];
    }
  }

  /** 0 if a row has the code, and otherwise any other number. The row may be -1, for none. */
  private static long difference(long code, Node leaf, int row) {
    return row < 0 ? -1 : code ^ leaf.code(row);
  }

  private static int compare(long code, Object key, Comparator<Object> order, Node node, int row) {
    int sign = Long.compare(code, node.code(row));
    return sign != 0 ? sign : compare(key, order, node.key(row));
  }

  /**
   * Calls {@code compareTo} from here, since the call within {@link Comparator#naturalOrder} meets
   * every type in the program, and so is never inlined.
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // It fails as the natural order would.
  private static int compare(Object key, Comparator<Object> order, @Nullable Object other) {
    return order == Coding.NATURAL
        ? ((Comparable<Object>) key).compareTo(other)
        : order.compare(key, other);
  }

  private static int rowsUpTo(Node node, long code, boolean uncached) {
    return uncached
        ? SortedLongs.stride(node.codes, node.first, node.rows, code)
        : SortedLongs.bisect(node.codes, node.first, node.rows, code);
  }

  private static int rowsBelow(Node node, long code, boolean uncached) {
    return code == Long.MIN_VALUE ? 0 : rowsUpTo(node, code - 1, uncached);
  }

  /** Narrows the rows down by their codes, and bisects those that tie by their keys. */
  private static int rowsBefore(
      Node node, long code, Object key, Comparator<Object> order, Goal goal, boolean uncached) {
    int high = node.codes.length > 0 ? rowsUpTo(node, code, uncached) : node.rows;
    int low = firstTie(node, code, high);
    int least = goal == Goal.GAP_BEFORE ? 1 : 0;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (compare(key, order, node.keys[node.cell(middle)]) >= least) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The same, as a {@link SearchResult}. It stops at an equal key, whose run the leads bound. */
  private static long findAmongRuns(
      Leaf leaf,
      long turns,
      long code,
      Object key,
      Comparator<Object> order,
      Goal goal,
      boolean uncached) {
    int high = leaf.codes.length > 0 ? rowsUpTo(leaf, code, uncached) : leaf.rows;
    int low = firstTie(leaf, code, high);
    while (low < high) {
      int middle = (low + high) >>> 1;
      int sign = compare(key, order, leaf.keys[leaf.cell(middle)]);
      if (sign == 0) {
        return Route.of(
            turns,
            goal == Goal.GAP_BEFORE
                ? Math.max(leaf.leadUpTo(middle), 0)
                : Math.min(leaf.leadAfter(middle), leaf.rows));
      } else if (sign > 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return SearchResult.of(Route.of(turns, low), -1);
  }

  /** Where the rows with this code begin, given where they end. Without codes, all rows tie. */
  private static int firstTie(Node node, long code, int end) {
    int row = node.codes.length > 0 ? end : 0;
    while (row > 0 && node.codes[node.cell(row - 1)] == code) {
      row--;
    }
    return row;
  }
}
