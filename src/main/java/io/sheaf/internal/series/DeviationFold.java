package io.sheaf.internal.series;

import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Walk;

/**
 * Works out the standard deviation of the readings that it walks over. Two sets combine as in Chan,
 * Golub and LeVeque's pairwise variance: their squared deviations add up, with a term for the
 * distance between their means.
 *
 * <p>Readings are measured from the first of them, the <i>origin</i>. So rounding is relative to
 * how much they differ, however large their mean is.
 */
final class DeviationFold extends Walk {
  // Where each field lies among the WIDTH doubles of a slot.
  private static final int COUNT = 0;
  private static final int OFFSETS = 1;
  private static final int SQUARES = 2;
  private static final int ORIGIN = 3;
  private static final int SCALE = 4;
  static final int WIDTH = 5;

  private double count;
  private double origin;

  /** The {@link Scale} of the distances in the two sums. */
  private double scale = Scale.GREATEST;

  /** The sum of the distances from the origin. It is finite unless a reading is not. */
  private double offsets;

  /** The sum of the squared distances from the mean. */
  private double squares;

  DeviationFold() {
    super(Direction.ASCENDING);
  }

  /** Adds a reading, which must not be missing, to a slot. Overwrites this fold. */
  void include(double[] column, int slot, double reading) {
    int at = slot * WIDTH;
    double readings = column[at + COUNT];
    double factor = column[at + SCALE];
    if (readings > 0 && Scale.suits(factor, reading)) {
      // Nearly every reading leaves the origin and the scale as they are.
      double offset = reading * factor - column[at + ORIGIN] * factor;
      column[at + SQUARES] += squaresBetween(readings, column[at + OFFSETS], 1, offset);
      column[at + OFFSETS] += offset;
      column[at + COUNT]++;
    } else {
      clear();
      absorb(column, slot);
      absorb(1, 0, 0, reading, Scale.of(reading));
      store(column, slot);
    }
  }

  void clear() {
    count = 0;
    offsets = 0;
    squares = 0;
    scale = Scale.GREATEST;
  }

  void store(double[] column, int slot) {
    int at = slot * WIDTH;
    column[at + COUNT] = count;
    column[at + OFFSETS] = offsets;
    column[at + SQUARES] = squares;
    column[at + ORIGIN] = origin;
    column[at + SCALE] = scale;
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
  protected int takeEntries(Leaf leaf, int from, int to) {
    int readings = 0;
    double first = 0;
    double factor = Scale.GREATEST;
    double sum = 0;
    double plainSquares = 0;
    long[] extras = leaf.extras();
    for (int cell = leaf.cell(from), end = leaf.cell(to); cell < end; cell++) {
      double value = Double.longBitsToDouble(extras[cell]);
      if (Double.isNaN(value)) {
        continue;
      }
      if (readings++ == 0) {
        first = value;
      }
      if (!Scale.suits(factor, value)) {
        double shrink = Scale.of(value) / factor;
        factor = Scale.of(value);
        sum *= shrink;
        plainSquares = plainSquares * shrink * shrink;
      }
      double offset = value * factor - first * factor;
      sum += offset;
      plainSquares += offset * offset;
    }
    absorb(readings, sum, plainSquares - sum * sum / readings, first, factor);
    return PASSED;
  }

  @Override
  protected int takeChildren(Branch branch, int from, int to) {
    double[] column = StoredFolds.deviationColumn(branch);
    for (int slot = from; slot < to; slot++) {
      absorb(column, slot);
    }
    return PASSED;
  }

  private void absorb(double[] column, int slot) {
    int at = slot * WIDTH;
    absorb(
        column[at + COUNT],
        column[at + OFFSETS],
        column[at + SQUARES],
        column[at + ORIGIN],
        column[at + SCALE]);
  }

  /** Takes in another set of readings, given the five fields of its fold. */
  private void absorb(
      double moreCount, double moreOffsets, double moreSquares, double itsOrigin, double itsScale) {
    if (moreCount == 0) {
      return;
    }
    // Both sets come to the smaller scale. Squares shrink twice, since shrink squared could vanish.
    if (itsScale < scale) {
      double shrink = itsScale / scale;
      scale = itsScale;
      offsets *= shrink;
      squares = squares * shrink * shrink;
    } else if (scale < itsScale) {
      double shrink = scale / itsScale;
      moreOffsets *= shrink;
      moreSquares = moreSquares * shrink * shrink;
    }
    if (count == 0) {
      origin = itsOrigin;
    }
    moreOffsets += moreCount * (itsOrigin * scale - origin * scale);
    if (count > 0) {
      squares += squaresBetween(count, offsets, moreCount, moreOffsets);
    }
    squares += moreSquares;
    count += moreCount;
    offsets += moreOffsets;
  }

  /** What the distance between the means of two sets adds to their squares. */
  private static double squaresBetween(
      double count, double offsets, double moreCount, double moreOffsets) {
    double apart = moreOffsets * count - offsets * moreCount;
    return apart * apart / (count * moreCount * (count + moreCount));
  }
}
