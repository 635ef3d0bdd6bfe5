package io.sheaf.internal.series;

import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Leaf;

/**
 * How far readings lie from their mean. Two sets combine as in Chan, Golub and LeVeque's pairwise
 * variance: their squared deviations add up, with a term for the distance between their means.
 *
 * <p>Readings are measured from the first of them, the <i>origin</i>. So rounding is relative to
 * how much they differ, however large their mean is.
 */
final class DeviationFold extends Fold {
  /** The doubles that a spread takes in a column: its five fields. */
  static final int WIDTH = 5;

  private double count;
  private double origin;

  /** The {@link Scale} of the distances in the two sums. */
  private double scale = Scale.GREATEST;

  /** The sum of the distances from the origin. It is finite unless a reading is not. */
  private double offsets;

  /** The sum of the squared distances from the mean. */
  private double squares;

  DeviationFold() {}

  DeviationFold(double[] column, int slot) {
    int at = slot * WIDTH;
    count = column[at];
    offsets = column[at + 1];
    squares = column[at + 2];
    origin = column[at + 3];
    scale = column[at + 4];
  }

  /** Adds a reading, which must not be missing, to a stored spread. */
  static void include(double[] column, int slot, double reading) {
    DeviationFold spread = new DeviationFold(column, slot);
    // Nearly every reading leaves the origin and the scale as they are, and appends feel each
    // store.
    if (spread.count > 0 && Scale.suits(spread.scale, reading)) {
      spread.join(1, spread.offsetOf(reading));
      spread.storeSums(column, slot);
    } else {
      spread.join(1, spread.measure(reading));
      spread.store(column, slot);
    }
  }

  void store(double[] column, int slot) {
    storeSums(column, slot);
    column[slot * WIDTH + 3] = origin;
    column[slot * WIDTH + 4] = scale;
  }

  private void storeSums(double[] column, int slot) {
    int at = slot * WIDTH;
    column[at] = count;
    column[at + 1] = offsets;
    column[at + 2] = squares;
  }

  double standardDeviation() {
    return count < 2 || !Double.isFinite(offsets)
        ? Double.NaN
        : Math.sqrt(squares / (count - 1)) / scale;
  }

  /**
   * Sums plain squares, which spares a division for each row. With the origin among the rows,
   * taking the mean out afterwards cancels no more bits than a leaf's row count has.
   */
  @Override
  void addRows(Leaf leaf, int from, int to) {
    long[] extras = leaf.extras();
    DeviationFold rows = new DeviationFold();
    for (int cell = leaf.cell(from), end = leaf.cell(to); cell < end; cell++) {
      double value = Double.longBitsToDouble(extras[cell]);
      if (!Double.isNaN(value)) {
        double offset = rows.measure(value);
        rows.count++;
        rows.offsets += offset;
        rows.squares += offset * offset;
      }
    }
    rows.squares -= rows.offsets * rows.offsets / rows.count;
    absorb(rows);
  }

  @Override
  void addChildren(Branch branch, int fromSlot, int toSlot) {
    double[] column = statistics(branch).spreads;
    for (int slot = fromSlot; slot < toSlot; slot++) {
      absorb(new DeviationFold(column, slot));
    }
  }

  /** May rescale the other. */
  private void absorb(DeviationFold other) {
    if (other.count > 0) {
      shrinkTo(other.scale);
      other.shrinkTo(scale);
      join(other.count, other.count * measure(other.origin) + other.offsets);
      squares += other.squares;
    }
  }

  /** Takes in more readings, as if they all lay at their mean. */
  private void join(double moreCount, double moreOffsets) {
    if (count > 0) {
      double apart = moreOffsets * count - offsets * moreCount;
      squares += apart * apart / (count * moreCount * (count + moreCount));
    }
    count += moreCount;
    offsets += moreOffsets;
  }

  /** The distance from the origin of a reading that is about to join, on a scale that suits it. */
  private double measure(double reading) {
    if (count == 0) {
      origin = reading;
    }
    if (!Scale.suits(scale, reading)) {
      shrinkTo(Scale.of(reading));
    }
    return offsetOf(reading);
  }

  private double offsetOf(double reading) {
    return reading * scale - origin * scale;
  }

  private void shrinkTo(double smaller) {
    if (smaller < scale) {
      double factor = smaller / scale;
      scale = smaller;
      offsets *= factor;
      // The factor's square alone could vanish.
      squares = squares * factor * factor;
    }
  }
}
