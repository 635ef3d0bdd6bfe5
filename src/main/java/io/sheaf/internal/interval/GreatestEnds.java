package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Node;
import io.sheaf.internal.tree.Summaries;
import io.sheaf.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * For rows that are intervals, sorted by their starts: the interval that ends last below each
 * child. In leaves and branches alike, an extra is the code of that end, and the interval breaks
 * ties.
 *
 * <p><b>Keys without codes</b> need the user's comparator, which may throw, and so must not run in
 * the middle of a write. An insertion therefore {@linkplain #insertUncoded compares first}. Where
 * rows move between nodes, or the last to end is removed, the slot and those above it become
 * <i>unknown</i>, and the next search or write {@linkplain #settle works them out} before it goes
 * on. Threads may race to do so in a node that they share: such a node's rows never change, so any
 * answer that one of them stores is right.
 */
final class GreatestEnds extends Summaries {
  private final Axis axis;

  /** Null where unknown. */
  final @Nullable Object[] intervals;

  GreatestEnds(Axis axis, int capacity) {
    super(capacity);
    this.axis = axis;
    intervals = results;
  }

  @SuppressWarnings("NullAway") // Only trees with these summaries are searched by their ends.
  static GreatestEnds of(Branch branch) {
    return (GreatestEnds) branch.summaries();
  }

  /** The interval that goes with a row's extra. It is not cast, since that would fetch it. */
  static @Nullable Object lastToEnd(Node node, int row) {
    if (!(node instanceof Branch branch)) {
      return node.key(row);
    }
    GreatestEnds ends = of(branch);
    Object interval = ends.intervals[row];
    if (interval == null) {
      settle(branch.child(row));
      interval = ends.findLastToEnd(branch, row);
      ends.intervals[row] = interval;
    }
    return interval;
  }

  /** Leaves no slot unknown in or below a node. */
  static void settle(Node node) {
    if (hasUnknownSlot(node)) {
      for (int slot = 0; slot < node.rows(); slot++) {
        Object unused = lastToEnd(node, slot);
      }
    }
  }

  private static boolean hasUnknownSlot(Node node) {
    if (node instanceof Branch branch) {
      @Nullable Object[] intervals = of(branch).intervals;
      for (int slot = 0; slot < branch.rows(); slot++) {
        if (intervals[slot] == null) {
          return true;
        }
      }
    }
    return false;
  }

  /** Among equals the last, since rows tend to leave from the front. */
  private @Nullable Object findLastToEnd(Branch branch, int slot) {
    Node child = branch.child(slot);
    Object last = null;
    for (int row = child.rows() - 1; row >= 0; row--) {
      if (child.extra(row) == branch.extra(slot)) {
        Object interval = lastToEnd(child, row);
        last = last == null || endsLater(interval, last) ? interval : last;
      }
    }
    return last;
  }

  private boolean endsLater(@Nullable Object interval, @Nullable Object other) {
    return axis.compareEnds(Axis.interval(interval), Axis.interval(other)) > 0;
  }

  /** Runs the insertion of an interval into a gap, with all comparing done before it. */
  static void insertUncoded(Tree tree, long gap, Interval<?> interval, Runnable insertion) {
    settle(tree.root());
    int position = tree.position(gap);
    Leaf leaf = tree.leaf(gap);
    boolean rowsWillMove = leaf.rows() == leaf.codes().length; // The leaf is full.
    int depth = rowsWillMove ? 0 : depthOutlasted(tree.root(), Math.max(position - 1, 0), interval);
    insertion.run();
    for (Node node = tree.root(); node instanceof Branch branch; depth--) {
      int slot = branch.slotOf(position);
      if (depth <= 0) {
        of(branch).intervals[slot] = rowsWillMove ? null : interval;
      }
      position -= branch.start(slot);
      node = branch.child(slot);
    }
  }

  /** How many branches on the way to a position keep their greatest end despite the interval. */
  private static int depthOutlasted(Node node, int position, Interval<?> interval) {
    if (!(node instanceof Branch branch)) {
      return 0;
    }
    int slot = branch.slotOf(position);
    return of(branch).endsLater(interval, lastToEnd(branch, slot))
        ? 0
        : 1 + depthOutlasted(branch.child(slot), position - branch.start(slot), interval);
  }

  /** Whether this end shows that the keys have codes. An unbounded one does not. */
  private static boolean isOfCodedKey(long end) {
    return end != Axis.UNCODED && end != Long.MAX_VALUE;
  }

  @Override
  protected void include(Branch branch, int slot, @Nullable Object key, long extra) {
    long greatest = branch.extra(slot);
    if (extra > greatest
        || (extra == greatest && isOfCodedKey(extra) && endsLater(key, intervals[slot]))) {
      branch.extras()[slot] = extra;
      intervals[slot] = key;
    }
  }

  @Override
  protected void exclude(Branch branch, int slot, @Nullable Object key, long extra) {
    Object last = intervals[slot];
    if (last == key
        || (!isOfCodedKey(extra) && (last == null || hasUnknownSlot(branch.child(slot))))) {
      recompute(branch, slot);
    }
  }

  @Override
  protected void recompute(Branch branch, int slot) {
    Node child = branch.child(slot);
    long greatest = Long.MIN_VALUE;
    for (int row = 0; row < child.rows(); row++) {
      greatest = Math.max(greatest, child.extra(row));
    }
    branch.extras()[slot] = greatest;
    boolean unknown = greatest == Axis.UNCODED || hasUnknownSlot(child);
    intervals[slot] = unknown ? null : findLastToEnd(branch, slot);
  }
}
