package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/** Adds a row: first all that allocates, and only then the row and its counts. */
final class Insertion {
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
    if (leaf.isFull() || !leaf.admits(code, key, leads)) {
      route = findRoom(tree, gap, code, key, extra, leads, /* detours= */ 2);
      leaf = tree.ownLeaf(route);
    }
    if (extra != 0) {
      leaf.addExtras();
    }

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

  /**
   * Reshapes the tree until a leaf can take the row at its position, and returns that gap.
   *
   * <p>It first calls itself {@code detours} times. The JIT compiler unrolls a recursion only once,
   * so two keep this rare and large work from being inlined at the expense of the common work after
   * it. The benchmark {@code series.append} shows the difference.
   */
  private static long findRoom(
      Tree tree, long full, long code, @Nullable Object key, long extra, int leads, int detours) {
    if (detours > 0) {
      return findRoom(tree, full, code, key, extra, leads, detours - 1);
    }
    int position = tree.position(full);
    while (true) {
      long gap = tree.gapAt(position);
      if (!tree.leaf(gap).admits(code, key, leads)) {
        // The gap at the end of a one-key leaf is also the one at the start of the next leaf.
        gap = tree.rowAfter(gap);
        if (gap == Route.NONE || tree.leaf(gap).hasOneKey()) {
          return Growth.addLeaf(tree, position, /* withExtras= */ extra != 0);
        }
      }
      if (!tree.leaf(gap).isFull()) {
        return gap;
      }
      Growth.relieve(tree, gap);
    }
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
}
