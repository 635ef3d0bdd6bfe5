package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Node;
import io.sheaf.internal.tree.Summaries;
import io.sheaf.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The interval that ends last in each child of a branch. In leaves and branches alike, a row's
 * extra is the code of that end, and the interval breaks ties.
 *
 * <p><b>Keys without codes</b> need the user's comparator, which may throw, so it is never called
 * once a write has begun. An insertion {@linkplain #insertUncoded compares first}. Where rows move
 * between nodes, or the last to end is removed, the slot and those above it become <i>unknown</i>,
 * and the next search or write {@linkplain #settle works them out} before it begins. Threads may
 * race to do so in a node that they share: such a node's rows never change, so any answer that one
 * of them stores is right.
 */
final class GreatestEnds extends Summaries {
  private final Axis axis;

  GreatestEnds(Axis axis, int capacity) {
    super(capacity);
    this.axis = axis;
  }

  @SuppressWarnings("NullAway") // Only trees with these summaries are searched by their ends.
  static GreatestEnds of(Branch branch) {
    return (GreatestEnds) branch.summaries();
  }

  /** The interval that goes with a row's extra. Not cast, since a cast reads it from memory. */
  static @Nullable Object lastToEnd(Node node, int row) {
    if (!(node instanceof Branch branch)) {
      return node.key(row);
    }
    GreatestEnds ends = of(branch);
    Object interval = ends.results[row];
    if (interval == null) {
      settle(branch.child(row));
      interval = ends.findLastToEnd(branch, row);
      ends.results[row] = interval;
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

  /** Makes every slot in or below a node unknown. Only for keys without codes. */
  static void forget(Node node) {
    if (node instanceof Branch branch) {
      for (int slot = 0; slot < branch.rows(); slot++) {
        of(branch).results[slot] = null;
        forget(branch.child(slot));
      }
    }
  }

  private static boolean hasUnknownSlot(Node node) {
    if (node instanceof Branch branch) {
      @Nullable Object[] results = of(branch).results;
      for (int slot = 0; slot < branch.rows(); slot++) {
        if (results[slot] == null) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Of those that end together, the last: rows mostly leave from the front, so it stays longest.
   */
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

  /**
   * Compares the interval with the greatest ends above a gap, lets {@code insertion} put it there,
   * and then notes it in the slots where it ends last. If the leaf is full, rows are about to move,
   * and those slots become unknown instead.
   */
  static void insertUncoded(Tree tree, long gap, Interval<?> interval, Runnable insertion) {
    settle(tree.root());
    int position = tree.position(gap);
    boolean rowsWillMove = !tree.staysInLeaf(position, position, 1);
    int depth =
        rowsWillMove ? 0 : levelsUnchanged(tree.root(), Math.max(position - 1, 0), interval);
    insertion.run();
    for (Node node = tree.root(); node instanceof Branch branch; depth--) {
      int slot = branch.slotOf(position);
      if (depth <= 0) {
        of(branch).results[slot] = rowsWillMove ? null : interval;
      }
      position -= branch.start(slot);
      node = branch.child(slot);
    }
  }

  /** How many slots on the way down to a position end no earlier than the interval does. */
  private static int levelsUnchanged(Node node, int position, Interval<?> interval) {
    if (!(node instanceof Branch branch)) {
      return 0;
    }
    int slot = branch.slotOf(position);
    return of(branch).endsLater(interval, lastToEnd(branch, slot))
        ? 0
        : 1 + levelsUnchanged(branch.child(slot), position - branch.start(slot), interval);
  }

  /** False for an unbounded end, whose code is the same whether the keys have codes or not. */
  private static boolean isOfCodedKey(long end) {
    return end != Axis.UNCODED && end != Long.MAX_VALUE;
  }

  @Override
  protected void include(Branch branch, int slot, @Nullable Object key, long extra) {
    long greatest = branch.extra(slot);
    if (extra > greatest
        || (extra == greatest && isOfCodedKey(extra) && endsLater(key, results[slot]))) {
      branch.extras()[slot] = extra;
      results[slot] = key;
    }
  }

  @Override
  protected void exclude(Branch branch, int slot, @Nullable Object key, long extra) {
    Object last = results[slot];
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
    results[slot] = unknown ? null : findLastToEnd(branch, slot);
  }
}
