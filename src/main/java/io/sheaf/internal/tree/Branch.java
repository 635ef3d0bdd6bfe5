package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/** An inner node. Each row, here called a slot, describes one child. */
public final class Branch extends Node {
  /**
   * Totals are updated this many at a time, even past the last slot, since the processor would
   * often guess wrong where a short loop ends.
   */
  private static final int BLOCK = 8;

  final Node[] children;

  /** The {@link Weight} of the children up to and including each slot; past the last, anything. */
  final long[] totals;

  /** The summaries that the layout names, which writes keep up to date. */
  final @Nullable Summaries summaries;

  /** How many bits of a {@link Route} name one of this branch's slots. */
  final int slotBits;

  Branch(Layout layout, int capacity) {
    super(layout, capacity);
    totals = new long[capacity + BLOCK - 1];
    children = new Node[capacity];
    slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(capacity - 1);
    Summaries.Factory summary = layout.summary();
    summaries = summary == null ? null : summary.create(capacity);
  }

  public Node child(int slot) {
    return children[slot];
  }

  public @Nullable Summaries summaries() {
    return summaries;
  }

  /** The position, within this branch, of the child's first entry. */
  public int start(int slot) {
    return Weight.entries(weightBefore(slot));
  }

  public int end(int slot) {
    return Weight.entries(totals[slot]);
  }

  /** The child that holds a position. Children are of like size, so a guess lands next to it. */
  public int slotOf(int position) {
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

  /** The child that holds the lead with {@code rank} leads before it. */
  int slotOfLead(int rank) {
    // Counts the totals with at most rank leads. A weight's high half is its leads, and a total
    // with rank + 1 of them has entries too, so it exceeds this limit.
    return SortedLongs.bisect(totals, 0, rows, Weight.of(0, rank + 1));
  }

  /** The slot that the turns of a route take here. */
  int slotIn(long turns) {
    return (int) turns & ~(-1 << slotBits);
  }

  /** The turns that are left for the branches below. */
  long rest(long turns) {
    return turns >>> slotBits;
  }

  long weightBefore(int slot) {
    return slot == 0 ? 0 : totals[slot - 1];
  }

  /** Every write below a slot calls this, with a weight of 0 if it only changes a row. */
  void addWeight(int slot, long weight) {
    forget(slot);
    addToTotals(slot, weight);
  }

  private void addToTotals(int slot, long weight) {
    long[] running = totals;
    for (int i = slot, end = rows; i < end; i += BLOCK) {
      running[i] += weight;
      running[i + 1] += weight;
      running[i + 2] += weight;
      running[i + 3] += weight;
      running[i + 4] += weight;
      running[i + 5] += weight;
      running[i + 6] += weight;
      running[i + 7] += weight;
    }
  }

  /** {@link #addWeight} for the last slot, where rows that arrive in order go. */
  void addWeightToLast(long weight) {
    forget(rows - 1);
    totals[rows - 1] += weight;
  }

  void insert(int slot, Node child) {
    openRows(slot, 1);
    children[slot] = child;
    totals[slot] = weightBefore(slot);
    refresh(slot);
  }

  /**
   * Brings a slot up to date with its child. The slot's code and key, its <i>separator</i>, are
   * those of the child's first entry, so a removed key is never kept alive.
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
  void openRows(int at, int count) {
    copyCells(at, this, at + count, rows - at);
    rows += count;
  }

  @Override
  void removeRows(int from, int to) {
    addToTotals(to, weightBefore(from) - weightBefore(to));
    copyCells(to, this, from, rows - to);
    for (int slot = from; slot < to; slot++) {
      release(--rows);
    }
  }

  @Override
  void moveRows(int from, int to, Node target, int at) {
    super.moveRows(from, to, target, at);
    Branch branch = (Branch) target;
    for (int slot = at; slot < branch.rows; slot++) {
      branch.totals[slot] = branch.weightBefore(slot) + branch.children[slot].weight();
    }
  }

  @Override
  void copyCells(int from, Node target, int at, int count) {
    super.copyCells(from, target, at, count);
    Branch branch = (Branch) target;
    System.arraycopy(children, from, branch.children, at, count);
    System.arraycopy(totals, from, branch.totals, at, count);
    if (summaries != null && branch.summaries != null) {
      summaries.copy(from, branch.summaries, at, count);
    }
  }

  @Override
  @SuppressWarnings("NullAway") // Only the slots below rows are ever read.
  void release(int cell) {
    super.release(cell);
    children[cell] = null;
    if (summaries != null) {
      summaries.forget(cell);
    }
  }

  @Override
  public int size() {
    return start(rows);
  }

  @Override
  long weight() {
    return weightBefore(rows);
  }

  @Override
  Node empty(Layout layout, int capacity) {
    return new Branch(layout, capacity);
  }

  @Override
  int limit(Fanout fanout) {
    return fanout.branch();
  }
}
