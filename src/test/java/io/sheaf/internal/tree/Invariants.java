package io.sheaf.internal.tree;

import io.sheaf.internal.index.Run;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Checks everything that {@link Tree} promises of its shape. */
public final class Invariants {
  private Invariants() {}

  public static void require(boolean holds, String invariant) {
    if (!holds) {
      throw new AssertionError("broken invariant: " + invariant);
    }
  }

  public static void check(Tree tree) {
    checkAllButFill(tree);
    checkFill(tree, tree.root, true, true);
  }

  private static void checkAllButFill(Tree tree) {
    require(Weight.entries(tree.root.weight()) == tree.size, "the size is the root's weight");
    require(
        tree.tail == null
            || (tree.tail == tree.leaf(tree.gapAt(tree.size))
                && tree.endGap() == tree.gapAt(tree.size)),
        "the tail is the last leaf");
    int unused = check(tree, tree.root);
  }

  /** How full the nodes are. A write that runs out of memory may leave them emptier. */
  private static void checkFill(Tree tree, Node node, boolean leftEdge, boolean rightEdge) {
    if (node == tree.root) {
      require(!(node instanceof Branch root) || root.rows > 1, "a root branch has two children");
    } else {
      require(
          leftEdge || rightEdge || !node.isThin(tree.layout.fanout()),
          "only nodes on the edges are thin");
    }
    for (int slot = 0; node instanceof Branch branch && slot < node.rows; slot++) {
      checkFill(
          tree, branch.children[slot], leftEdge && slot == 0, rightEdge && slot == node.rows - 1);
    }
  }

  /** Also checks that the keys are in order, and that each one's first row is a lead. */
  public static void check(SortedTree<?, ?> sorted) {
    checkFill(sorted.tree(), sorted.tree().root, true, true);
    checkAllButFill(sorted);
  }

  static void checkAllButFill(SortedTree<?, ?> sorted) {
    Tree tree = sorted.tree();
    checkAllButFill(tree);
    Comparator<Object> order = sorted.order();
    Cursor row = new Cursor(tree);
    Object previous = null;
    int unfolded = 0;
    int inRun = 0;
    for (int position = 0; position < tree.size; position++) {
      Object key = sorted.key(row.moveTo(position));
      int sign = previous == null ? 1 : order.compare(key, previous);
      require(sign >= 0, "keys are in order");
      require(row.isLead() == (sign > 0), "the first row of each key is a lead");
      require(row.code() == sorted.coding().encode(key), "a row has its key's code");
      previous = key;
      inRun = sign > 0 ? 1 : inRun + 1;
      unfolded = (sign > 0 ? 0 : unfolded) + (row.bucket() == null ? 1 : 0);
      require(
          unfolded == 0 || (unfolded == inRun && inRun < tree.layout.fanout().longRun()),
          "a run is either short or only buckets");
    }
  }

  /** Returns the node's height. */
  private static int check(Tree tree, Node node) {
    if (node != tree.root) {
      require(node.rows > 0, "only the root is empty");
      int limit = node.limit(tree.layout.fanout());
      require(
          mayBeSmall(tree, node) ? node.capacity <= limit : node.capacity == limit,
          "a node has its size");
    }
    requireReleased(node.keys, node);
    for (int row = 1; row < node.rows; row++) {
      require(node.code(row - 1) <= node.code(row), "codes rise within a node");
    }
    if (node instanceof Leaf leaf) {
      requireReleased(leaf.values, leaf);
      checkBuckets(tree, leaf);
      require(
          leaf.leadsBefore(leaf.rows) == Weight.leads(leaf.weight()), "no lead is past the end");
      return 0;
    }
    Branch branch = (Branch) node;
    requireReleased(branch.children, branch);
    require(
        (branch.summaries == null) == (tree.layout.summary() == null), "a branch has summaries");
    int height = -1;
    for (int slot = 0; slot < branch.rows; slot++) {
      Node child = branch.children[slot];
      int below = check(tree, child);
      require(slot == 0 || below == height, "all leaves are equally deep");
      height = below;
      require(branch.totals[slot] == branch.weightBefore(slot) + child.weight(), "totals add up");
      require(
          branch.code(slot) == child.code(0) && branch.key(slot) == child.key(0),
          "a separator is its child's first key");
      require(
          slot == 0 || lastCode(branch.children[slot - 1]) <= child.code(0),
          "codes rise from child to child");
    }
    return height + 1;
  }

  private static boolean mayBeSmall(Tree tree, Node node) {
    return node instanceof Leaf && tree.layout.has(Layout.RUNS);
  }

  private static void checkBuckets(Tree tree, Leaf leaf) {
    Fanout fanout = tree.layout.fanout();
    require(
        IntStream.range(0, leaf.rows).map(leaf::sizeOf).sum() == leaf.size(),
        "a leaf counts its entries");
    require(
        leaf.load() < leaf.fullLoad(fanout) + Node.ROW_LOAD + fanout.bucket(),
        "a leaf is at most one row over its load");
    for (int row = 0; row < leaf.rows && leaf.values.length > 0; row++) {
      Bucket bucket = leaf.bucket(row);
      require(leaf.value(row) instanceof Bucket == (bucket != null), "a bucket's row has a size");
      if (bucket != null) {
        require(bucket.size() == leaf.sizeOf(row), "a row has its bucket's size");
        require(bucket.size() <= fanout.bucket(), "a bucket is bounded");
        require(
            bucket.keyIn(bucket.cell(0), leaf.key(row)) == leaf.key(row),
            "a row has its first entry's key");
        for (int cell = 0; cell < bucket.values.length; cell++) {
          require(
              (cell >= bucket.cell(0) && cell < bucket.cell(bucket.size()))
                  || (bucket.values[cell] == null && bucket.keyIn(cell, null) == null),
              "unused cells of a bucket hold no objects");
        }
      }
    }
  }

  private static long lastCode(Node node) {
    return node instanceof Branch branch
        ? lastCode(branch.children[branch.rows - 1])
        : node.code(node.rows - 1);
  }

  private static void requireReleased(Object[] column, Node node) {
    for (int cell = 0; cell < column.length; cell++) {
      boolean used = cell >= node.first && cell < node.first + node.rows;
      require(used || column[cell] == null, "unused rows hold no objects");
    }
  }

  /** Checks a hash index against its tree. */
  public static void checkRuns(SortedTree<?, ?> sorted, Function<Object, Object> index) {
    Tree tree = sorted.tree();
    Cursor row = new Cursor(tree);
    for (int start = 0, count; start < tree.size(); start += count) {
      Object run = index.apply(sorted.key(row.moveTo(start)));
      count = row.runLength();
      if (run == Run.UNKNOWN) {
        continue;
      }
      require(Run.count(run) == count, "the index counts each key's values");
      require(
          Run.value(run, Age.OLDEST) == row.value()
              && Run.value(run, Age.NEWEST) == row.moveTo(start + count - 1).value(),
          "the index holds each key's ends");
      for (int i = 0; i < count && Run.isInOneArray(run); i++) {
        require(
            Run.array(run)[Run.firstCell(run) + i] == row.moveTo(start + i).value(),
            "the index holds the values");
      }
      require(
          count == 1
              || (Run.bucket(run, Age.OLDEST) == row.moveTo(start).bucket()
                  && Run.bucket(run, Age.NEWEST) == row.moveTo(start + count - 1).bucket()),
          "the index holds the tree's own buckets");
    }
  }

  /** Hands each slot of each branch to a check of its summary, with a fresh one in a slot 0. */
  public static void checkSummaries(Tree tree, SummaryCheck check) {
    checkSummaries(tree, tree.root, check);
  }

  /** Compares a branch's summary of one child with that of a new parent of the same child. */
  public interface SummaryCheck {
    void check(Branch branch, int slot, Branch fresh);
  }

  private static void checkSummaries(Tree tree, Node node, SummaryCheck check) {
    if (node instanceof Branch branch) {
      for (int slot = 0; slot < branch.rows; slot++) {
        checkSummaries(tree, branch.children[slot], check);
        Branch fresh = new Branch(tree.layout, 1);
        fresh.insert(0, branch.children[slot]);
        check.check(branch, slot, fresh);
      }
    }
  }
}
