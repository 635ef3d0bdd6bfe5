package io.sheaf.internal.series;

import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Summaries;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state of a {@link StatsFold} and of a {@link DeviationFold} for each child of a branch, in
 * two columns, so that a query reads only the one that it needs. A removal computes them afresh
 * from the rows: subtracting would let error pile up, and an infinity would never leave.
 */
final class StoredFolds extends Summaries {
  // Used again by each write, which must not run out of memory once it has begun.
  private final StatsFold stats = new StatsFold();
  private final DeviationFold deviation = new DeviationFold();

  StoredFolds(int capacity) {
    super(capacity, StatsFold.WIDTH, DeviationFold.WIDTH);
  }

  static double[] statsColumn(Branch branch) {
    return of(branch).numbers(0);
  }

  static double[] deviationColumn(Branch branch) {
    return of(branch).numbers(1);
  }

  private static StoredFolds of(Branch branch) {
    return (StoredFolds) Objects.requireNonNull(branch.summaries());
  }

  @Override
  protected void include(Branch branch, int slot, @Nullable Object key, long extra) {
    double value = Double.longBitsToDouble(extra);
    if (!Double.isNaN(value)) {
      StatsFold.include(numbers(0), slot, value);
      deviation.include(numbers(1), slot, value);
    }
  }

  @Override
  protected void recompute(Branch branch, int slot) {
    stats.clear();
    stats.walk(branch.child(slot));
    stats.store(numbers(0), slot);

    deviation.clear();
    deviation.walk(branch.child(slot));
    deviation.store(numbers(1), slot);
  }
}
