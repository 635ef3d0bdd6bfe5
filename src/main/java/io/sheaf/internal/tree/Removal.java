package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/** Removes entries. At least one must stay in the tree, and the caller updates the tree's size. */
final class Removal {
  private Removal() {}

  /** Whether the leaf can lose this much {@linkplain Node#load load} and need no mending. */
  static boolean canSpare(Tree tree, Leaf leaf, long route, int load) {
    // A queue drains the first leaf, which would gain nothing by being mended meanwhile.
    return leaf.load() - load >= leaf.leastLoad(tree.layout.fanout())
        || (Route.turns(route) == 0 && leaf.load() > load);
  }

  static boolean canSpareRow(Tree tree, Leaf leaf, long route) {
    return canSpare(tree, leaf, route, Node.ROW_LOAD + leaf.sizeOf(Route.row(route)) - 1);
  }

  /** Removes a row that its leaf {@link #canSpareRow}, and the lead bit of {@code bitRow}. */
  static void removeRow(Tree tree, Leaf leaf, long route, int bitRow) {
    int row = Route.row(route);
    Leaf owned = tree.own(leaf, route);
    tree.addWeight(route, -Weight.of(leaf.sizeOf(row), leaf.leadBit(bitRow)));
    if (tree.layout.summary() == null) {
      owned.remove(row, bitRow);
    } else {
      Object key = leaf.key(row);
      long extra = leaf.extra(row);
      owned.remove(row, bitRow);
      exclude(tree.root, Route.turns(route), key, extra);
    }
    if (row == 0) {
      tree.renewSeparators(route, owned);
    }
  }

  private static void exclude(Node node, long turns, @Nullable Object key, long extra) {
    if (node instanceof Branch branch && branch.summaries != null) {
      int slot = branch.slotIn(turns);
      exclude(branch.children[slot], branch.rest(turns), key, extra);
      branch.summaries.exclude(branch, slot, key, extra);
    }
  }

  /** Drops the subtrees that a range of positions covers, and mends its two borders. */
  static void removeRange(Tree tree, int from, int to) {
    tree.reserve(from, to);
    tree.rowsMoved();
    removeFrom(tree, tree.root, from, to);
    while (tree.root instanceof Branch branch && branch.rows == 1) {
      tree.setRoot(branch.children[0]);
    }
  }

  /**
   * Removes the range from an owned node. That may leave it thin, for its parent to mend. If it is
   * left with one child, that child has no sibling to be mended with and may be thin as well.
   */
  private static void removeFrom(Tree tree, Node node, int from, int to) {
    if (!(node instanceof Branch branch)) {
      Buckets.removeFrom(tree, (Leaf) node, from, to);
      return;
    }
    int first = branch.slotOf(from);
    int last = to <= branch.end(first) ? first : branch.slotOf(to - 1);
    // From right to left, so that the positions still to be removed stay where they are.
    int dropTo = trim(tree, branch, last, from, to) ? last : last + 1;
    int dropFrom = first < last && trim(tree, branch, first, from, to) ? first + 1 : first;
    if (dropFrom < dropTo) {
      branch.removeRows(dropFrom, dropTo);
    }
    try {
      Rebalancing.mend(tree, branch, first, Math.min(first + 1, last));
    } catch (OutOfMemoryError ignored) {
      // The entries are gone, so the removal must complete. A thin node only wastes room, and the
      // next removal from it mends it.
    }
  }

  /** Removes the range from one child, unless it covers the child. Says whether the child stays. */
  private static boolean trim(Tree tree, Branch parent, int slot, int from, int to) {
    int start = parent.start(slot);
    int end = parent.end(slot);
    if (from <= start && end <= to) {
      return false;
    }
    removeFrom(
        tree, parent.children[slot], Math.max(from, start) - start, Math.min(to, end) - start);
    parent.refresh(slot);
    return true;
  }
}
