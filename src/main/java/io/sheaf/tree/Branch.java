package io.sheaf.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An inner node. Each row, here called a slot, describes one child. */
final class Branch extends Node {
  final Node[] children;

  /** The {@link Weight} of the children up to and including each slot. */
  final long[] totals;

  final @Nullable Summaries summaries;

  Branch(Layout layout, @Nullable Object owner, int capacity) {
    super(layout, owner, capacity);
    totals = new long[capacity];
    children = new Node[capacity];
    Summaries.Factory summary = layout.summary();
    summaries = summary == null ? null : summary.create(capacity);
  }

  long weightBefore(int slot) {
    return slot == 0 ? 0 : totals[slot - 1];
  }

  /** The position, within this branch, of the child's first row. */
  int start(int slot) {
    return Weight.rows(weightBefore(slot));
  }

  int end(int slot) {
    return Weight.rows(totals[slot]);
  }

  /** The child that holds a position. Children are of like size, so a guess lands next to it. */
  int slotOf(int position) {
    if (position < end(0)) {
      return 0;
    }
    int slot = (int) ((long) position * rows / end(rows - 1));
    while (end(slot) <= position) {
      slot++;
    }
    while (start(slot) > position) {
      slot--;
    }
    return slot;
  }

  /** The child that holds the mark with {@code index} marks before it. */
  int slotOfMark(int index) {
    // Weights order by their marks first, and every child has a row.
    return Search.countBelow(totals, rows, Weight.of(0, index + 1));
  }

  void addWeight(int slot, long weight) {
    for (int i = slot; i < rows; i++) {
      totals[i] += weight;
    }
  }

  void insert(int slot, Node child) {
    openGap(slot, 1);
    children[slot] = child;
    totals[slot] = weightBefore(slot);
    refresh(slot);
  }

  /**
   * Brings a slot up to date with its child. The separator is always a key that is in the tree, so
   * a removed key is never kept alive.
   */
  void refresh(int slot) {
    Node child = children[slot];
    setKey(slot, child.code(0), child.key(0));
    addWeight(slot, weightBefore(slot) + child.weight() - totals[slot]);
    if (summaries != null) {
      summaries.recompute(this, slot);
    }
  }

  @Override
  long weight() {
    return weightBefore(rows);
  }

  @Override
  Node blank(Layout layout, @Nullable Object owner, int capacity) {
    return new Branch(layout, owner, capacity);
  }

  @Override
  int limit(Fanout fanout) {
    return fanout.branch();
  }

  @Override
  void copyRows(int from, Node target, int at, int count) {
    super.copyRows(from, target, at, count);
    Branch branch = (Branch) target;
    System.arraycopy(children, from, branch.children, at, count);
    System.arraycopy(totals, from, branch.totals, at, count);
    if (summaries != null && branch.summaries != null) {
      summaries.copy(from, branch.summaries, at, count);
    }
  }

  @Override
  void release(int from, int to) {
    super.release(from, to);
    Arrays.fill(children, from, to, null);
    if (summaries != null) {
      summaries.release(from, to);
    }
  }

  @Override
  void removeRows(int from, int to) {
    addWeight(to, weightBefore(from) - weightBefore(to));
    super.removeRows(from, to);
  }

  @Override
  void moveRows(int from, int to, Node target, int at) {
    super.moveRows(from, to, target, at);
    Branch branch = (Branch) target;
    for (int slot = at; slot < branch.rows; slot++) {
      branch.totals[slot] = branch.weightBefore(slot) + branch.children[slot].weight();
    }
  }
}
