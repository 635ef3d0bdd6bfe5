package io.sheaf.internal.tree;

/**
 * Moves rows between siblings. Each method needs a parent that the tree owns, and leaves its slots
 * up to date. The order of the rows stays, but routes lapse. Each move allocates first, so the tree
 * is whole wherever memory runs out.
 */
final class Rebalancing {
  private Rebalancing() {}

  /** Gives all but the child's first {@code keep} rows to a new sibling. The parent needs room. */
  static void split(Tree tree, Branch parent, int slot, int keep) {
    tree.rowsMoved();
    Node left = tree.ownChild(parent, slot);
    Node right = tree.adopt(left.blank(tree.layout, left.capacity));
    left.moveRows(keep, left.rows, right, 0);
    parent.refresh(slot);
    parent.insert(slot + 1, right);
  }

  /** Gives a child and the next one equally many rows. */
  static void evenOut(Tree tree, Branch parent, int slot) {
    share(tree, parent, slot, rowsOfPair(parent, slot) / 2);
  }

  /**
   * Leaves no thin child among the slots from {@code first} to {@code last}, save an only child.
   */
  static void mend(Tree tree, Branch parent, int first, int last) {
    int slot = first;
    while (slot <= last && slot < parent.rows && parent.rows > 1) {
      if (parent.children[slot].isThin()) {
        slot = Math.min(slot, parent.rows - 2);
        int total = rowsOfPair(parent, slot);
        boolean merge = total <= parent.children[slot].capacity;
        share(tree, parent, slot, merge ? total : total / 2);
        mendChildren(tree, parent.children[slot]);
        if (!merge) {
          mendChildren(tree, parent.children[slot + 1]);
        }
        last = Math.max(last, slot + 1);
      } else {
        slot++;
      }
    }
  }

  /** A thin only child that has just gained siblings can now be mended. */
  private static void mendChildren(Tree tree, Node node) {
    if (node instanceof Branch branch) {
      mend(tree, branch, 0, branch.rows - 1);
    }
  }

  private static int rowsOfPair(Branch parent, int slot) {
    return parent.children[slot].rows + parent.children[slot + 1].rows;
  }

  /** Leaves a child {@code keep} rows, and the next one the rest. That one goes if it has none. */
  private static void share(Tree tree, Branch parent, int slot, int keep) {
    tree.rowsMoved();
    Node left = tree.ownChild(parent, slot);
    Node right = tree.ownChild(parent, slot + 1);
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
  }
}
