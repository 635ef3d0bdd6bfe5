package io.sheaf.internal.series;

import io.sheaf.Stats;
import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Walk;

/**
 * Works out the {@link Stats} of the readings that it walks over. The sum carries its own rounding
 * error, so it is about as good as one in twice the precision.
 */
final class StatsFold extends Walk {
  // Where each field lies among the WIDTH doubles of a slot.
  private static final int COUNT = 0;
  private static final int SUM = 1;
  private static final int ERROR = 2;
  private static final int MIN = 3;
  private static final int MAX = 4;
  static final int WIDTH = 5;

  private double count;
  private double sum;
  private double error;
  private double min;
  private double max;

  StatsFold() {
    super(Direction.ASCENDING);
    clear();
  }

  static boolean hasReadings(double[] column, int slot) {
    return column[slot * WIDTH + COUNT] > 0;
  }

  /** The least reading in a child; +∞ if it has none. */
  static double min(double[] column, int slot) {
    return column[slot * WIDTH + MIN];
  }

  /** The greatest reading in a child; -∞ if it has none. */
  static double max(double[] column, int slot) {
    return column[slot * WIDTH + MAX];
  }

  /** Adds a reading, which must not be missing, to a slot. */
  static void include(double[] column, int slot, double reading) {
    int at = slot * WIDTH;
    column[at + COUNT]++;
    column[at + ERROR] += errorOfAdding(column[at + SUM], reading);
    column[at + SUM] += reading;
    if (reading <= column[at + MIN] || reading >= column[at + MAX]) {
      column[at + MIN] = Math.min(column[at + MIN], reading);
      column[at + MAX] = Math.max(column[at + MAX], reading);
    }
  }

  void clear() {
    count = 0;
    sum = 0;
    error = 0;
    min = Double.POSITIVE_INFINITY;
    max = Double.NEGATIVE_INFINITY;
  }

  void store(double[] column, int slot) {
    int at = slot * WIDTH;
    column[at + COUNT] = count;
    column[at + SUM] = sum;
    column[at + ERROR] = error;
    column[at + MIN] = min;
    column[at + MAX] = max;
  }

  Stats toStats() {
    if (count == 0) {
      return new Stats(0, 0, Double.NaN, Double.NaN);
    }
    // Beside an infinity, or the largest double, the error is NaN and means nothing.
    return new Stats((int) count, Double.isFinite(error) ? sum + error : sum, min, max);
  }

  @Override
  protected int takeEntries(Leaf leaf, int from, int to) {
    // Locals stay in registers, where fields would be written back for each row.
    int readings = 0;
    double total = 0;
    double lost = 0;
    double low = min;
    double high = max;
    long[] extras = leaf.extras();
    for (int cell = leaf.cell(from), end = leaf.cell(to); cell < end; cell++) {
      double value = Double.longBitsToDouble(extras[cell]);
      if (!Double.isNaN(value)) {
        readings++;
        lost += errorOfAdding(total, value);
        total += value;
        low = lesser(low, value);
        high = greater(high, value);
      }
    }
    absorb(readings, total, lost, low, high);
    return PASSED;
  }

  @Override
  protected int takeChildren(Branch branch, int from, int to) {
    double[] column = StoredFolds.statsColumn(branch);
    for (int slot = from; slot < to; slot++) {
      add(column, slot);
    }
    return PASSED;
  }

  /** Takes in a value, unless it is missing. */
  void add(double value) {
    if (!Double.isNaN(value)) {
      absorb(1, value, 0, value, value);
    }
  }

  /** Takes in the readings of a fold that was {@linkplain #store stored}. */
  void add(double[] column, int slot) {
    int at = slot * WIDTH;
    absorb(
        column[at + COUNT],
        column[at + SUM],
        column[at + ERROR],
        column[at + MIN],
        column[at + MAX]);
  }

  void add(StatsFold other) {
    absorb(other.count, other.sum, other.error, other.min, other.max);
  }

  private void absorb(double readings, double total, double lost, double low, double high) {
    count += readings;
    error += errorOfAdding(sum, total) + lost;
    sum += total;
    min = lesser(min, low);
    max = greater(max, high);
  }

  /** Exactly what {@code a + b} loses to rounding, by Knuth's two-sum, which needs no branch. */
  private static double errorOfAdding(double a, double b) {
    double rounded = a + b;
    double added = rounded - a;
    return (a - (rounded - added)) + (b - added);
  }

  // Math.min and Math.max order the two zeros, but are slow. The tests spare most calls.

  private static double lesser(double least, double other) {
    return other <= least ? Math.min(least, other) : least;
  }

  private static double greater(double greatest, double other) {
    return other >= greatest ? Math.max(greatest, other) : greatest;
  }
}
