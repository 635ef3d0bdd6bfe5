package io.sheaf.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;

/** Checks everything that {@link Tree} promises of its shape. */
public final class Invariants {
  private Invariants() {}

  public static void require(boolean holds, String invariant) {
    if (!holds) {
      throw new AssertionError("broken invariant: " + invariant);
    }
  }

  public static void check(Tree tree) {
    require(Weight.rows(tree.root.weight()) == tree.size, "the size is the root's weight");
    require(tree.root instanceof Leaf || tree.root.rows > 1, "a root branch has two children");
    require(
        tree.tail == null || tree.tail == tree.at(tree.size - 1).leaf(),
        "the tail is the last leaf");
    int unused = check(tree, tree.root, true, true);
  }

  /** Also checks that the keys are in order, and that each one's first row is marked. */
  public static void check(SortedTree<?, ?> sorted) {
    Tree tree = sorted.rows();
    check(tree);
    Comparator<Object> order = sorted.order();
    Cursor row = new Cursor(tree);
    Object previous = null;
    for (int position = 0; position < tree.size; position++) {
      Object key = sorted.key(row.moveTo(position));
      int sign = previous == null ? 1 : order.compare(key, previous);
      require(sign >= 0, "keys are in order");
      require(row.isMarked() == (sign > 0), "the first row of each key is marked");
      require(row.code() == sorted.coding().encode(key), "a row has its key's code");
      previous = key;
    }
  }

  /** Returns the node's height. */
  private static int check(Tree tree, Node node, boolean leftEdge, boolean rightEdge) {
    if (node != tree.root) {
      require(node.rows > 0, "only the root is empty");
      require(node.capacity == node.limit(tree.layout.fanout()), "only the root is small");
      require(leftEdge || rightEdge || !node.isThin(), "only nodes on the edges are thin");
    }
    for (int row = 1; row < node.rows; row++) {
      require(node.code(row - 1) <= node.code(row), "codes rise within a node");
    }
    requireReleased(node.keys, node.rows);
    if (node instanceof Leaf leaf) {
      requireReleased(leaf.values, leaf.rows);
      return 0;
    }
    Branch branch = (Branch) node;
    requireReleased(branch.children, branch.rows);
    int height = -1;
    for (int slot = 0; slot < branch.rows; slot++) {
      Node child = branch.children[slot];
      int below = check(tree, child, leftEdge && slot == 0, rightEdge && slot == branch.rows - 1);
      require(slot == 0 || below == height, "all leaves are equally deep");
      height = below;
      require(branch.totals[slot] == branch.weightBefore(slot) + child.weight(), "totals add up");
      require(
          branch.code(slot) == child.code(0) && branch.key(slot) == child.key(0),
          "a separator is its child's first key");
      require(
          slot == 0 || lastCode(branch.children[slot - 1]) <= child.code(0),
          "codes rise from child to child");
      checkSummary(tree, branch, slot);
    }
    return height + 1;
  }

  private static long lastCode(Node node) {
    return node instanceof Branch branch
        ? lastCode(branch.children[branch.rows - 1])
        : node.code(node.rows - 1);
  }

  private static void requireReleased(Object[] column, int rows) {
    require(
        Arrays.stream(column).skip(rows).allMatch(Objects::isNull), "unused rows hold no objects");
  }

  private static void checkSummary(Tree tree, Branch branch, int slot) {
    if (branch.summaries == null) {
      require(tree.layout.summary() == null, "every branch has its summaries");
      return;
    }
    Branch fresh = new Branch(tree.layout, null, 1);
    fresh.insert(0, branch.children[slot]);
    if (branch.summaries instanceof Reaches reaches) {
      Reaches expected = (Reaches) fresh.summaries;
      requireReleased(reaches.keys, branch.rows);
      require(branch.extras[slot] == fresh.extras[0], "a reach has the greatest end code");
      require(
          reaches.byEnd.compare(reaches.keys[slot], expected.keys[0]) == 0,
          "a reach is the greatest end");
      require(holds(branch.children[slot], reaches.keys[slot]), "a reach is a row that is there");
    } else {
      Tally actual = new Tally();
      actual.add(((Tallies) branch.summaries).column, slot * Tally.WIDTH);
      Tally expected = new Tally();
      expected.add(((Tallies) fresh.summaries).column, 0);
      require(agree(actual, expected), "a tally matches its child");
    }
  }

  private static boolean holds(Node node, Object key) {
    return node instanceof Branch branch
        ? Arrays.stream(branch.children, 0, branch.rows).anyMatch(child -> holds(child, key))
        : Arrays.stream(node.keys).anyMatch(each -> each == key);
  }

  /** Sums depend a little on the order of addition, and wholly once that can overflow. */
  private static boolean agree(Tally actual, Tally expected) {
    double scale = expected.count() * Math.max(Math.abs(expected.min()), Math.abs(expected.max()));
    return actual.count() == expected.count()
        && Double.compare(actual.min(), expected.min()) == 0
        && Double.compare(actual.max(), expected.max()) == 0
        && (Double.compare(actual.sum(), expected.sum()) == 0
            || Double.isInfinite(scale)
            || Math.abs(actual.sum() - expected.sum()) <= scale * 1e-15);
  }
}
