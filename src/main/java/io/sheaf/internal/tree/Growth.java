package io.sheaf.internal.tree;

/**
 * Decides how a tree makes room for a new row. Rows keep their positions, but routes lapse. The
 * tree is whole after each step, wherever memory runs out.
 */
final class Growth {
  /** A small root leaf grows by this factor. Doubling would spend a small map's time on copies. */
  private static final int ROOT_FACTOR = 4;

  /** A leaf, as a slot of a parent that the tree owns and that has room for another child. */
  private record Child(Branch parent, int slot) {}

  private Growth() {}

  /** Enlarges the full leaf of a gap, or moves some of its rows to other leaves. */
  static void relieve(Tree tree, long gap) {
    Leaf leaf = tree.leaf(gap);
    Fanout fanout = tree.layout.fanout();
    boolean canGrow = leaf.capacity < leaf.limit(fanout);
    if (canGrow && leaf == tree.root) {
      int capacity = Math.min(ROOT_FACTOR * leaf.rows, fanout.leaf());
      tree.setRoot(tree.adopt(leaf.copyTo(new Leaf(tree.layout, capacity))));
      return;
    }
    if (tree.layout.has(Layout.ONE_KEY_LEAVES) && !leaf.hasOneKey() && cutOutLongRuns(tree, gap)) {
      return;
    }
    int position = tree.position(Route.row(gap) == 0 ? gap : gap - 1);
    if (canGrow) {
      moveToNewLeaf(tree, position, 0, leaf.hasOneKey());
    } else if (leaf.hasOneKey()) {
      // The new leaf starts with a long run. With one row, the next removal would undo the split.
      moveToNewLeaf(tree, position, leaf.rows - fanout.longRun(), /* oneKey= */ true);
    } else {
      Child child = leafAt(tree, position);
      splitOrShare(tree, child.parent, child.slot, position);
    }
  }

  /**
   * Puts an empty mixed leaf at a position that lies between leaves or at an end of the tree, and
   * returns the gap in it. The caller must fill it without allocating.
   */
  static long addLeaf(Tree tree, int position, boolean withExtras) {
    Leaf leaf = tree.adopt(Leaf.forRows(tree.layout, 0, /* oneKey= */ false));
    if (withExtras) {
      leaf.addExtras();
    }
    Child beside = leafAt(tree, Math.max(position - 1, 0));
    long gap = tree.gapAt(position);
    beside.parent.insert(position == 0 ? 0 : beside.slot + 1, leaf);
    tree.rowsMoved();
    return position == 0 ? Route.FIRST : Route.toSibling(tree.root, gap, 1);
  }

  /** Gives each long run in the leaf of a gap a one-key leaf, and says whether there was any. */
  private static boolean cutOutLongRuns(Tree tree, long gap) {
    Leaf leaf = tree.ownLeaf(gap);
    int start = tree.position(gap) - Route.row(gap);
    int longRun = tree.layout.fanout().longRun();
    int rowsLeft = leaf.rows;
    // From the back, so that the rows still to be looked at stay in this leaf.
    for (int row = leaf.rows - longRun; row >= 0; ) {
      int from = Math.max(leaf.leadUpTo(row), 0);
      int to = Math.min(leaf.leadAfter(row), leaf.rows);
      // Only a broken order leads to a gap within a run, where a one-key leaf could take no row.
      boolean holdsGap = from < Route.row(gap) && Route.row(gap) < to;
      if (to - from >= longRun && !holdsGap && leaf.haveSameKey(from, to)) {
        if (to < leaf.rows) {
          moveToNewLeaf(tree, start, to, /* oneKey= */ false);
        }
        moveToNewLeaf(tree, start, from, /* oneKey= */ true);
        rowsLeft = from;
      }
      row = from - longRun;
    }
    if (rowsLeft > 0 && leaf.isThin()) {
      moveToNewLeaf(tree, start, 0, /* oneKey= */ false);
    }
    return rowsLeft < leaf.capacity;
  }

  /** Moves all but the first {@code keep} rows of a position's leaf to one of a fitting size. */
  private static void moveToNewLeaf(Tree tree, int position, int keep, boolean oneKey) {
    Child child = leafAt(tree, position);
    Leaf leaf = Leaf.forRows(tree.layout, child.parent.children[child.slot].rows - keep, oneKey);
    if (keep == 0) {
      tree.replaceChild(child.parent, child.slot, leaf);
    } else {
      Rebalancing.split(tree, child.parent, child.slot, keep, leaf);
    }
  }

  /** Finds the leaf of a position, and relieves each full branch on the way there. */
  private static Child leafAt(Tree tree, int position) {
    if (tree.root instanceof Leaf || tree.root.isFull()) {
      Branch root = tree.adopt(new Branch(tree.layout, tree.layout.fanout().branch()));
      root.insert(0, tree.root);
      tree.setRoot(root);
    }
    Branch branch = (Branch) tree.ownRoot();
    int offset = position;
    while (branch.children[0] instanceof Branch) {
      int slot = branch.slotOf(offset);
      if (branch.children[slot].isFull()) {
        splitOrShare(tree, branch, slot, position);
        slot = branch.slotOf(offset);
      }
      offset -= branch.start(slot);
      branch = (Branch) tree.ownChild(branch, slot);
    }
    return new Child(branch, branch.slotOf(offset));
  }

  /** Relieves a full branch or mixed leaf, which holds the row at {@code position}. */
  private static void splitOrShare(Tree tree, Branch parent, int slot, int position) {
    Node full = parent.children[slot];
    int keep = full.rows / 2;
    if (position == 0 || position == tree.size - 1) {
      // Rows that arrive in order never return to a node, so at the edges of the whole tree a split
      // leaves it full. Anywhere else that would let a series of inserts strew nearly empty nodes.
      keep = position == 0 ? 1 : full.rows - 1;
    } else if (slot > 0 && isRoomy(parent.children[slot - 1], full.capacity)) {
      // Rows that arrive nearly in order would otherwise leave every node behind them half empty.
      Rebalancing.evenOut(tree, parent, slot - 1);
      return;
    }
    Rebalancing.split(tree, parent, slot, keep, full.blank(tree.layout, full.capacity));
  }

  private static boolean isRoomy(Node node, int capacity) {
    return !node.hasOneKey()
        && node.capacity == capacity
        && capacity - node.rows >= Math.max(2, capacity / 4);
  }
}
