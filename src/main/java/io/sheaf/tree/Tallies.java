package io.sheaf.tree;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Tally} of each child. A removal recomputes it from the rows: subtracting would let error
 * pile up, and an infinity would never leave.
 */
public final class Tallies extends Summaries {
  final double[] column;

  public Tallies(int capacity) {
    column = new double[capacity * Tally.WIDTH];
  }

  @Override
  void include(Branch branch, int slot, @Nullable Object key, long extra) {
    Tally tally = new Tally();
    tally.add(column, slot * Tally.WIDTH);
    tally.add(extra);
    tally.store(column, slot * Tally.WIDTH);
  }

  @Override
  void recompute(Branch branch, int slot) {
    Node child = branch.children[slot];
    Tally tally = new Tally();
    tally.addRange(child, 0, Weight.rows(child.weight()));
    tally.store(column, slot * Tally.WIDTH);
  }

  @Override
  void copy(int from, Summaries target, int at, int count) {
    int width = Tally.WIDTH;
    System.arraycopy(column, from * width, ((Tallies) target).column, at * width, count * width);
  }
}
