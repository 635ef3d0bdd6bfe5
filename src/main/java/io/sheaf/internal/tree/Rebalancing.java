package io.sheaf.internal.tree;

/**
 * Moves rows between siblings. Each method needs a parent that the tree owns, and leaves its slots
 * up to date. Rows keep their positions, but routes lapse. Each move allocates first, so the tree
 * is whole wherever memory runs out.
 */
final class Rebalancing {
  private Rebalancing() {}

  /** Gives all but the child's first {@code keep} rows to an empty node. The parent needs room. */
  static void split(Tree tree, Branch parent, int slot, int keep, Node right) {
    Node left = tree.ownChild(parent, slot);
    left.moveRows(keep, left.rows, tree.adopt(right), 0);
    parent.refresh(slot);
    parent.insert(slot + 1, right);
    tree.rowsMoved();
  }

  /** Gives a child and the next one equally many rows. */
  static void evenOut(Tree tree, Branch parent, int slot) {
    share(tree, parent, slot, rowsOfPair(parent, slot) / 2);
  }

  /**
   * Mends the children in the slots from {@code first} to {@code last}. One with few rows joins a
   * neighbour. A thin leaf that cannot, because it or they have one key, gets smaller arrays.
   */
  static void mend(Tree tree, Branch parent, int first, int last) {
    Fanout fanout = tree.layout.fanout();
    for (int slot = first; slot <= last && slot < parent.rows; ) {
      Node child = parent.children[slot];
      int pair = canShare(parent, slot) ? slot : slot - 1;
      if (child.rows < Node.fewestRows(child.limit(fanout)) && canShare(parent, pair)) {
        mergeOrEvenOut(tree, parent, pair);
        last = Math.max(last, pair + 1);
        slot = pair;
      } else if (child.hasOneKey() && child.isThin()) {
        // A run that is no longer long goes back among the others, which may then join up.
        boolean oneKey = child.rows >= fanout.longRun();
        tree.replaceChild(parent, slot, Leaf.forRows(tree.layout, child.rows, oneKey));
        last = Math.max(last, slot + 1);
        slot = Math.max(slot - 1, 0);
      } else {
        if (child.isThin() && child.capacity > Leaf.LEAST_CAPACITY && parent.rows > 1) {
          tree.replaceChild(parent, slot, Leaf.forRows(tree.layout, child.rows, false));
        }
        slot++;
      }
    }
  }

  /** Whether there are children in this slot and the next, and rows may move between them. */
  private static boolean canShare(Branch parent, int slot) {
    return slot >= 0
        && slot + 1 < parent.rows
        && !parent.children[slot].hasOneKey()
        && !parent.children[slot + 1].hasOneKey();
  }

  private static void mergeOrEvenOut(Tree tree, Branch parent, int slot) {
    int total = rowsOfPair(parent, slot);
    // A merge that filled the node would be undone by the next insertion.
    boolean merge = total < parent.children[slot].limit(tree.layout.fanout());
    share(tree, parent, slot, merge ? total : total / 2);
    mendChildren(tree, parent, slot);
    if (!merge) {
      mendChildren(tree, parent, slot + 1);
    }
  }

  /** A thin only child that has just gained siblings can now be mended. */
  private static void mendChildren(Tree tree, Branch parent, int slot) {
    if (parent.children[slot] instanceof Branch branch) {
      mend(tree, branch, 0, branch.rows - 1);
      parent.refresh(slot); // Summaries in the branch may have become unknown.
    }
  }

  private static int rowsOfPair(Branch parent, int slot) {
    return parent.children[slot].rows + parent.children[slot + 1].rows;
  }

  /** Leaves a child {@code keep} rows, and the next one the rest. That one goes if it has none. */
  private static void share(Tree tree, Branch parent, int slot, int keep) {
    Node left = ownWithRoom(tree, parent, slot, keep);
    Node right = ownWithRoom(tree, parent, slot + 1, rowsOfPair(parent, slot) - keep);
    if (left.rows < keep) {
      right.moveRows(0, keep - left.rows, left, left.rows);
    } else {
      left.moveRows(keep, left.rows, right, 0);
    }
    if (right.rows == 0) {
      parent.removeRows(slot + 1, slot + 2);
    } else {
      parent.refresh(slot + 1);
    }
    parent.refresh(slot);
    tree.rowsMoved();
  }

  /** Only a leaf is ever too small. */
  private static Node ownWithRoom(Tree tree, Branch parent, int slot, int rows) {
    if (parent.children[slot].capacity < rows) {
      tree.replaceChild(parent, slot, Leaf.forRows(tree.layout, rows, /* oneKey= */ false));
    }
    return tree.ownChild(parent, slot);
  }
}
