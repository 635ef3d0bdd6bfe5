package io.sheaf.internal.tree;

/**
 * Moves rows between siblings. Each method needs a parent that the tree owns, and leaves its slots
 * up to date. Entries keep their positions, but routes lapse. Each move allocates first, so the
 * tree is whole wherever memory runs out.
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

  /** Gives a child and the next one equal loads. */
  static void evenOut(Tree tree, Branch parent, int slot) {
    Node left = parent.children[slot];
    Node right = parent.children[slot + 1];
    int half = (left.load() + right.load()) / 2;
    int keep =
        half <= left.load()
            ? left.rowsWithin(half)
            : left.rows + right.rowsWithin(half - left.load());
    share(tree, parent, slot, keep);
  }

  /**
   * Mends the thin children in the slots from {@code first} to {@code last}, and shrinks the arrays
   * of any others that are far too large.
   */
  static void mend(Tree tree, Branch parent, int first, int last) {
    for (int slot = first; slot <= last && slot < parent.rows && parent.rows > 1; ) {
      if (parent.children[slot].isThin(tree.layout.fanout())) {
        slot = Math.min(slot, parent.rows - 2);
        mergeOrEvenOut(tree, parent, slot);
        last = Math.max(last, slot + 1);
      } else {
        trimArrays(tree, parent, slot++);
      }
    }
  }

  /** A leaf whose runs have been folded has many entries, but few rows for its arrays. */
  private static void trimArrays(Tree tree, Branch parent, int slot) {
    if (parent.children[slot] instanceof Leaf leaf
        && leaf.size() > 2 * leaf.rows
        && 2 * leaf.rows < leaf.capacity) {
      int capacity = Math.max(leaf.rows + leaf.rows / 4 + 1, Leaf.LEAST_CAPACITY);
      tree.replaceChild(parent, slot, leaf.blank(tree.layout, capacity));
    }
  }

  private static void mergeOrEvenOut(Tree tree, Branch parent, int slot) {
    Node left = parent.children[slot];
    // A merge that filled the node would be undone by the next insertion.
    if (left.load() + parent.children[slot + 1].load() < left.fullLoad(tree.layout.fanout())) {
      share(tree, parent, slot, rowsOfPair(parent, slot));
      mendChildren(tree, parent, slot);
    } else {
      evenOut(tree, parent, slot);
      mendChildren(tree, parent, slot);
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

  /** Owns a child with room for so many rows. Only a leaf can lack it, and is then replaced. */
  private static Node ownWithRoom(Tree tree, Branch parent, int slot, int rows) {
    if (parent.children[slot] instanceof Leaf leaf && leaf.capacity < rows) {
      tree.replaceChild(parent, slot, leaf.blankFor(tree.layout, rows));
    }
    return tree.ownChild(parent, slot);
  }
}
