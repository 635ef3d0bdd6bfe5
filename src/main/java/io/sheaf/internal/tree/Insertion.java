package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/** Adds a row: first all that allocates, and only then the row and its counts. */
final class Insertion {
  private Insertion() {}

  /** Returns the new row's route. Leaves the tree's size for the caller to update. */
  static long insert(
      Tree tree,
      Leaf owned,
      long gap,
      long code,
      @Nullable Object key,
      @Nullable Object value,
      long extra,
      int leads) {
    long route = gap;
    Leaf leaf = owned;
    if (leaf.isFull(tree.layout)) {
      route = findRoom(tree, gap);
      leaf = tree.ownLeaf(route);
    }
    insertInto(tree, leaf, route, code, key, value, extra, Weight.of(1, leads));
    return route;
  }

  /** Reshapes the tree until the leaf of a gap is not full, and returns where the gap then is. */
  static long findRoom(Tree tree, long gap) {
    if (!tree.ownLeaf(gap).isFull(tree.layout)) {
      return gap;
    }
    int position = tree.position(gap);
    long moved = tree.gapAt(position);
    while (tree.leaf(moved).isFull(tree.layout)) {
      Growth.relieve(tree, moved);
      moved = tree.gapAt(position);
    }
    return moved;
  }

  /** Adds a row of some {@link Weight} to an owned leaf that has room. This cannot fail. */
  static void insertInto(
      Tree tree,
      Leaf leaf,
      long gap,
      long code,
      @Nullable Object key,
      @Nullable Object value,
      long extra,
      long weight) {
    tree.addWeight(gap, weight);
    if (tree.layout.summary() != null) {
      include(tree.root, Route.turns(gap), key, extra);
    }
    leaf.insert(Route.row(gap), code, key, value, extra, Weight.leads(weight));
    if (Route.row(gap) == 0) {
      tree.renewSeparators(gap, leaf);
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
