package io.sheaf.internal.series;

import io.sheaf.Stats;
import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Leaf;

/**
 * The count, sum, minimum and maximum of readings.
 *
 * <p>The sum carries its own rounding error, so it is about as good as one in twice the precision.
 */
final class StatsFold extends Fold {
  /** The doubles that a tally takes in a column: its five fields. */
  static final int WIDTH = 5;

  private double count;
  private double sum;
  private double error;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  StatsFold() {}

  StatsFold(double[] column, int slot) {
    int at = slot * WIDTH;
    count = column[at];
    sum = column[at + 1];
    error = column[at + 2];
    min = column[at + 3];
    max = column[at + 4];
  }

  /** Adds a reading, which must not be missing, to a stored tally. */
  static void include(double[] column, int slot, double reading) {
    StatsFold tally = new StatsFold(column, slot);
    tally.add(reading);
    tally.store(column, slot);
  }

  void store(double[] column, int slot) {
    int at = slot * WIDTH;
    column[at] = count;
    column[at + 1] = sum;
    column[at + 2] = error;
    column[at + 3] = min;
    column[at + 4] = max;
  }

  Stats toStats() {
    // Beside an infinity, or the largest double, the error is NaN and means nothing.
    return new Stats((int) count, Double.isFinite(error) ? sum + error : sum, min(), max());
  }

  double min() {
    return count == 0 ? Double.NaN : min;
  }

  double max() {
    return count == 0 ? Double.NaN : max;
  }

  @Override
  void addRows(Leaf leaf, int from, int to) {
    long[] extras = leaf.extras();
    // A local tally stays in registers, where this one would be written back for each row.
    StatsFold rows = new StatsFold();
    for (int cell = leaf.cell(from), end = leaf.cell(to); cell < end; cell++) {
      double value = Double.longBitsToDouble(extras[cell]);
      if (!Double.isNaN(value)) {
        rows.add(value);
      }
    }
    absorb(rows);
  }

  @Override
  void addChildren(Branch branch, int fromSlot, int toSlot) {
    double[] column = statistics(branch).tallies;
    for (int slot = fromSlot; slot < toSlot; slot++) {
      absorb(new StatsFold(column, slot));
    }
  }

  private void absorb(StatsFold other) {
    count += other.count;
    error += addToSum(other.sum) + other.error;
    widen(other.min, other.max);
  }

  private void add(double reading) {
    count++;
    error += addToSum(reading);
    widen(reading, reading);
  }

  /** Returns the exact error of the addition, by Knuth's two-sum, which needs no branch. */
  private double addToSum(double more) {
    double before = sum;
    sum = before + more;
    double added = sum - before;
    return (before - (sum - added)) + (more - added);
  }

  private void widen(double low, double high) {
    // The tests keep the slow exact forms, which order the two zeros, out of most iterations.
    if (low <= min) {
      min = Math.min(min, low);
    }
    if (high >= max) {
      max = Math.max(max, high);
    }
  }
}
