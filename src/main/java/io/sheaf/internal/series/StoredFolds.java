package io.sheaf.internal.series;

import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Summaries;
import org.jspecify.annotations.Nullable;

/**
 * A {@link StatsFold} and a {@link DeviationFold} of each child, in arrays of their own so that a
 * query reads only what it needs. A removal recomputes them from the rows: subtracting would let
 * error pile up, and an infinity would never leave.
 */
final class StoredFolds extends Summaries {
  final double[] tallies;
  final double[] spreads;

  StoredFolds(int capacity) {
    super(capacity, StatsFold.WIDTH, DeviationFold.WIDTH);
    tallies = numbers(0);
    spreads = numbers(1);
  }

  @Override
  protected void include(Branch branch, int slot, @Nullable Object key, long extra) {
    double value = Double.longBitsToDouble(extra);
    if (!Double.isNaN(value)) {
      StatsFold.include(tallies, slot, value);
      DeviationFold.include(spreads, slot, value);
    }
  }

  @Override
  protected void recompute(Branch branch, int slot) {
    StatsFold tally = new StatsFold();
    tally.addAll(branch.child(slot));
    tally.store(tallies, slot);

    DeviationFold spread = new DeviationFold();
    spread.addAll(branch.child(slot));
    spread.store(spreads, slot);
  }
}
