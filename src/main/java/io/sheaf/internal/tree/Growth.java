package io.sheaf.internal.tree;

/**
 * Decides how a tree makes room in a full leaf. Entries keep their positions, but routes lapse. The
 * tree is whole after each step, wherever memory runs out.
 */
final class Growth {
  /** A small root leaf grows by this factor. Doubling would spend a small map's time on copies. */
  private static final int ROOT_FACTOR = 4;

  /** A leaf, as a slot of a parent that the tree owns and that has room for another child. */
  private record Child(Branch parent, int slot) {}

  private Growth() {}

  /** Enlarges the full leaf of a gap, or moves some of its rows to another leaf. */
  static void relieve(Tree tree, long gap) {
    Leaf leaf = tree.leaf(gap);
    Fanout fanout = tree.layout.fanout();
    boolean canGrow = leaf.load() < leaf.fullLoad(fanout);
    if (canGrow && leaf == tree.root) {
      int capacity = Math.min(ROOT_FACTOR * leaf.rows, fanout.leaf());
      tree.setRoot(tree.adopt(leaf.copyTo(leaf.blank(tree.layout, capacity))));
      return;
    }
    int position = Math.max(tree.position(gap) - 1, 0);
    Child child = leafAt(tree, position);
    if (canGrow) {
      tree.replaceChild(child.parent, child.slot, leaf.blankFor(tree.layout, leaf.rows));
    } else {
      splitOrShare(tree, child.parent, child.slot, position);
    }
  }

  /** Finds the leaf of a position, and relieves each full branch on the way there. */
  private static Child leafAt(Tree tree, int position) {
    if (tree.root instanceof Leaf || tree.root.hasNoFreeRow()) {
      Branch root = tree.adopt(new Branch(tree.layout, tree.layout.fanout().branch()));
      root.insert(0, tree.root);
      tree.setRoot(root);
    }
    Branch branch = (Branch) tree.ownRoot();
    int offset = position;
    while (branch.children[0] instanceof Branch) {
      int slot = branch.slotOf(offset);
      if (branch.children[slot].hasNoFreeRow()) {
        splitOrShare(tree, branch, slot, position);
        slot = branch.slotOf(offset);
      }
      offset -= branch.start(slot);
      branch = (Branch) tree.ownChild(branch, slot);
    }
    return new Child(branch, branch.slotOf(offset));
  }

  /** Relieves a full node, which holds the entry at {@code position}. */
  private static void splitOrShare(Tree tree, Branch parent, int slot, int position) {
    Node full = parent.children[slot];
    int keep = full.rowsWithin(full.load() / 2);
    if (position == 0 || position == tree.size - 1) {
      // Rows that arrive in order never return to a node, so at the edges of the whole tree a split
      // leaves it full. Anywhere else that would let a series of inserts strew nearly empty nodes.
      keep = position == 0 ? 1 : full.rows - 1;
    } else if (slot > 0 && canTakeRowsOf(parent.children[slot - 1], full)) {
      // Rows that arrive nearly in order would otherwise leave every node behind them half empty.
      Rebalancing.evenOut(tree, parent, slot - 1);
      return;
    }
    // Buckets fill a leaf with few rows, so both halves get arrays for only that many.
    int capacity = Math.max(full.rows, Leaf.LEAST_CAPACITY);
    Rebalancing.split(tree, parent, slot, keep, full.blank(tree.layout, capacity));
    if (capacity < full.capacity) {
      tree.replaceChild(parent, slot, full.blank(tree.layout, capacity));
    }
  }

  /**
   * False if either has buckets, since moving one large bucket could leave the neighbour full
   * instead.
   */
  private static boolean canTakeRowsOf(Node neighbour, Node full) {
    return neighbour.load() + full.load() == (neighbour.rows + full.rows) * Node.ROW_LOAD
        && full.rows - neighbour.rows >= Math.max(2, full.rows / 4);
  }
}
