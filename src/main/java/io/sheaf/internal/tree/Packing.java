package io.sheaf.internal.tree;

import java.util.function.IntToLongFunction;

/**
 * Builds a tree from rows that are already in order: a level at a time, from the leaves up, in
 * O(n). Each level has as few nodes as will hold its rows, and they share them evenly, so none is
 * thin. That is many times as fast as adding each row.
 */
public final class Packing {
  private Packing() {}

  /** A tree of codes and extras, whose row at each position is what the two functions give. */
  public static Tree pack(
      Layout layout, int size, IntToLongFunction codeAt, IntToLongFunction extraAt) {
    if (size == 0) {
      return new Tree(layout);
    }
    Node[] level = leaves(layout, size, codeAt, extraAt);
    while (level.length > 1) {
      level = parents(layout, level);
    }
    return new Tree(layout, level[0], size);
  }

  private static Node[] leaves(
      Layout layout, int size, IntToLongFunction codeAt, IntToLongFunction extraAt) {
    // A root leaf takes only the room that it needs.
    int capacity = Math.min(size, layout.fanout().leaf());
    Node[] leaves = new Node[nodesFor(size, capacity)];
    for (int i = 0, position = 0; i < leaves.length; i++) {
      Leaf leaf = new Leaf(layout, capacity);
      leaf.openRows(0, (size - position) / (leaves.length - i));
      for (int cell = leaf.cell(0), end = leaf.cell(leaf.rows); cell < end; cell++, position++) {
        leaf.codes[cell] = codeAt.applyAsLong(position);
        leaf.extras[cell] = extraAt.applyAsLong(position);
      }
      leaves[i] = leaf;
    }
    return leaves;
  }

  private static Node[] parents(Layout layout, Node[] children) {
    int capacity = layout.fanout().branch();
    Node[] parents = new Node[nodesFor(children.length, capacity)];
    for (int i = 0, child = 0; i < parents.length; i++) {
      Branch parent = new Branch(layout, capacity);
      int share = (children.length - child) / (parents.length - i);
      for (int slot = 0; slot < share; slot++) {
        parent.insert(slot, children[child++]);
      }
      parents[i] = parent;
    }
    return parents;
  }

  private static int nodesFor(int rows, int capacity) {
    return (rows - 1) / capacity + 1;
  }
}
