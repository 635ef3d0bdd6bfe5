package io.sheaf.tree;

/** Removes a range of positions: drops the subtrees that it covers, and mends its two borders. */
final class Removal {
  private Removal() {}

  /** Needs a range that is neither empty nor everything. Leaves the size for the caller. */
  static void remove(Tree tree, int from, int to) {
    cut(tree, tree.ownRoot(), from, to);
    while (tree.root instanceof Branch branch && branch.rows == 1) {
      tree.root = branch.children[0];
    }
  }

  /** May leave the node thin for its parent to mend; if it has only one child, that one too. */
  private static void cut(Tree tree, Node node, int from, int to) {
    if (!(node instanceof Branch branch)) {
      node.removeRows(from, to);
      return;
    }
    int first = branch.slotOf(from);
    int last = to <= branch.end(first) ? first : branch.slotOf(to - 1);
    // From right to left, so that the positions still to be cut stay where they are.
    int dropTo = trim(tree, branch, last, from, to) ? last : last + 1;
    int dropFrom = first < last && trim(tree, branch, first, from, to) ? first + 1 : first;
    if (dropFrom < dropTo) {
      branch.removeRows(dropFrom, dropTo);
    }
    mend(tree, branch, first, Math.min(first + 1, last));
  }

  /** Cuts the range out of one child, unless it covers the child. Says whether the child stays. */
  private static boolean trim(Tree tree, Branch parent, int slot, int from, int to) {
    int start = parent.start(slot);
    int end = parent.end(slot);
    if (from <= start && end <= to) {
      return false;
    }
    cut(
        tree,
        tree.ownChild(parent, slot),
        Math.max(from, start) - start,
        Math.min(to, end) - start);
    parent.refresh(slot);
    return true;
  }

  /**
   * Leaves no thin child among the slots from {@code first} to {@code last}, save an only child.
   */
  private static void mend(Tree tree, Branch parent, int first, int last) {
    int slot = first;
    while (slot <= last && slot < parent.rows && parent.rows > 1) {
      if (parent.children[slot].isThin()) {
        slot = Math.min(slot, parent.rows - 2);
        combine(tree, parent, slot);
        last = Math.max(last, slot + 1);
      } else {
        slot++;
      }
    }
  }

  /** Merges a child with the next one if they fit in one node, and evens them out otherwise. */
  private static void combine(Tree tree, Branch parent, int slot) {
    Node left = tree.ownChild(parent, slot);
    Node right = tree.ownChild(parent, slot + 1);
    int total = left.rows + right.rows;
    int keep = total <= left.capacity ? total : total / 2;
    if (left.rows < keep) {
      right.moveRows(0, keep - left.rows, left, left.rows);
    } else {
      left.moveRows(keep, left.rows, right, 0);
    }
    if (right.rows == 0) {
      parent.removeRows(slot + 1, slot + 2);
    } else {
      settle(tree, parent, slot + 1);
    }
    settle(tree, parent, slot);
  }

  /** A thin only child that has just gained siblings can now be mended. */
  private static void settle(Tree tree, Branch parent, int slot) {
    if (parent.children[slot] instanceof Branch child) {
      mend(tree, child, 0, child.rows - 1);
    }
    parent.refresh(slot);
  }
}
