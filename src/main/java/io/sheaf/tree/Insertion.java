package io.sheaf.tree;

import org.jspecify.annotations.Nullable;

/** Adds a row in one pass from the root, splitting each full node before entering it. */
final class Insertion {
  private Insertion() {}

  /** The common case of {@link #insert}: at the end, with nothing to copy or split. */
  static boolean appendInPlace(
      Tree tree,
      long code,
      @Nullable Object key,
      @Nullable Object value,
      long extra,
      boolean mark) {
    Leaf leaf = tree.tail;
    // Whoever owns a leaf owns the path to it.
    if (leaf == null || leaf.owner != tree.owner || leaf.isFull()) {
      return false;
    }
    long weight = Weight.of(1, mark ? 1 : 0);
    for (Node node = tree.root; node instanceof Branch branch; ) {
      int slot = branch.rows - 1;
      branch.totals[slot] += weight;
      if (branch.summaries != null) {
        branch.summaries.include(branch, slot, key, extra);
      }
      node = branch.children[slot];
    }
    leaf.set(leaf.rows++, code, key, value, extra, mark);
    return true;
  }

  /** Leaves the tree's size for the caller to update. */
  static void insert(
      Tree tree,
      int position,
      long code,
      @Nullable Object key,
      @Nullable Object value,
      long extra,
      boolean mark) {
    if (tree.ownRoot().isFull()) {
      growRoot(tree);
    }
    boolean last = position == tree.size;
    long weight = Weight.of(1, mark ? 1 : 0);
    Node node = tree.root;
    while (node instanceof Branch branch) {
      // Between two children the row joins the left one, so only position 0 changes separators.
      int slot = last ? branch.rows - 1 : branch.slotOf(Math.max(position - 1, 0));
      node = tree.ownChild(branch, slot);
      if (node.isFull()) {
        split(tree, branch, slot, rowsToKeep(node, position == 0, last));
        if (position > branch.end(slot)) {
          node = branch.children[++slot];
        }
      }
      if (position == 0) {
        branch.setKey(0, code, key);
      }
      if (branch.summaries != null) {
        branch.summaries.include(branch, slot, key, extra);
      }
      position -= branch.start(slot);
      branch.addWeight(slot, weight);
    }
    node.openGap(position, 1);
    ((Leaf) node).set(position, code, key, value, extra, mark);
    if (last) {
      tree.tail = (Leaf) node;
    }
  }

  /**
   * Entries that arrive in order never return to a node, so at the edges of the whole tree a split
   * leaves it full. Anywhere else that would let a run of inserts strew nearly empty nodes.
   */
  private static int rowsToKeep(Node full, boolean first, boolean last) {
    return last ? full.rows - 1 : first ? 1 : full.rows / 2;
  }

  private static void split(Tree tree, Branch parent, int slot, int keep) {
    Node left = parent.children[slot];
    Node right = left.blank(tree.layout, tree.owner, left.capacity);
    left.moveRows(keep, left.rows, right, 0);
    parent.refresh(slot);
    parent.insert(slot + 1, right);
  }

  /**
   * Enlarges a small root, or puts a new one above it, which the insert then gives two children.
   */
  private static void growRoot(Tree tree) {
    Node root = tree.root;
    Fanout fanout = tree.layout.fanout();
    if (root.rows < root.limit(fanout)) {
      tree.root = root.copy(tree.layout, tree.owner, Math.min(2 * root.rows, root.limit(fanout)));
    } else {
      Branch parent = new Branch(tree.layout, tree.owner, fanout.branch());
      parent.insert(0, root);
      tree.root = parent;
    }
  }
}
