package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/** Adds a row, and brings the branches on its route up to date on the way down. */
final class Insertion {
  /** A small root leaf grows by this factor. Doubling would spend a small map's time on copies. */
  private static final int GROWTH = 4;

  private Insertion() {}

  /** Returns the new row's route. Leaves the tree's size for the caller to update. */
  static long insert(
      Tree tree,
      long gap,
      long code,
      @Nullable Object key,
      @Nullable Object value,
      long extra,
      int leads) {
    long route = gap;
    Leaf leaf = tree.ownLeaf(route);
    if (leaf.isFull()) {
      int position = tree.position(gap);
      makeRoom(tree, position);
      route = tree.gapAt(position);
      leaf = tree.leaf(route);
    }
    if (extra != 0) {
      leaf.addExtras();
    }
    // Nothing is allocated from here on.
    tree.addWeight(route, Weight.of(1, leads));
    if (tree.layout.summary() != null) {
      include(tree.root, Route.turns(route), key, extra);
    }
    leaf.insert(Route.row(route), code, key, value, extra, leads);
    if (Route.row(route) == 0) {
      tree.renewSeparators(route, leaf);
    }
    return route;
  }

  private static void include(Node root, long allTurns, @Nullable Object key, long extra) {
    long turns = allTurns;
    for (Node node = root; node instanceof Branch branch && branch.summaries != null; ) {
      int slot = branch.slotIn(turns);
      branch.summaries.include(branch, slot, key, extra);
      turns = branch.rest(turns);
      node = branch.children[slot];
    }
  }

  /** Relieves each full node on the way to a position. */
  private static void makeRoom(Tree tree, int position) {
    if (tree.root.isFull()) {
      growRoot(tree);
    }
    // The row before the gap, since a gap between two children belongs to the left one.
    int offset = Math.max(position - 1, 0);
    for (Node node = tree.ownRoot(); node instanceof Branch branch; ) {
      int slot = branch.slotOf(offset);
      if (branch.children[slot].isFull()) {
        relieve(tree, branch, slot, position);
        slot = branch.slotOf(offset);
      }
      offset -= branch.start(slot);
      node = tree.ownChild(branch, slot);
    }
  }

  private static void relieve(Tree tree, Branch parent, int slot, int position) {
    int rows = parent.children[slot].rows;
    if (position == 0 || position == tree.size) {
      // Rows that arrive in order never return to a node, so at the edges of the whole tree a split
      // leaves it full. Anywhere else that would let a run of inserts strew nearly empty nodes.
      Rebalancing.split(tree, parent, slot, position == 0 ? 1 : rows - 1);
    } else if (slot > 0 && rows - parent.children[slot - 1].rows >= Math.max(2, rows / 4)) {
      // Rows that arrive nearly in order would otherwise leave every node behind them half empty.
      Rebalancing.evenOut(tree, parent, slot - 1);
    } else {
      Rebalancing.split(tree, parent, slot, rows / 2);
    }
  }

  /** Enlarges a small root, or puts a new one above it, which a split then gives two children. */
  private static void growRoot(Tree tree) {
    Node root = tree.root;
    Fanout fanout = tree.layout.fanout();
    int capacity = Math.min(GROWTH * root.rows, root.limit(fanout));
    if (capacity > root.rows) {
      tree.setRoot(tree.adopt(root.copy(tree.layout, capacity)));
    } else {
      Branch parent = tree.adopt(new Branch(tree.layout, fanout.branch()));
      parent.insert(0, root);
      tree.setRoot(parent);
    }
  }
}
