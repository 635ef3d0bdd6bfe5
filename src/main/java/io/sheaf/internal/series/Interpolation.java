package io.sheaf.internal.series;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.concurrent.ThreadLocalRandom;

/** Values that lie between two readings: neighbours in time, or in size. */
final class Interpolation {
  private Interpolation() {}

  /** The value at a fraction of the way, strictly between two readings. */
  static double between(double from, double to, double fraction) {
    if (Double.isInfinite(from) || Double.isInfinite(to)) {
      return from + to; // The infinite one, or NaN if they are opposite.
    }
    double rise = to - from;
    if (Double.isInfinite(rise)) {
      return from * (1 - fraction) + to * fraction;
    }
    // From the nearer end, so that rounding never carries the result past the other.
    return fraction < 0.5 ? from + rise * fraction : to - rise * (1 - fraction);
  }

  /** The quantile of the values that are not NaN. Overwrites the array. */
  static double quantile(double[] values, double q) {
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        values[count++] = value;
      }
    }
    if (count == 0) {
      return Double.NaN;
    }
    double rank = q * (count - 1);
    int below = (int) rank;
    select(values, count, below);
    if (rank == below) {
      return values[below];
    }
    double next = Double.POSITIVE_INFINITY;
    for (int i = below + 1; i < count; i++) {
      next = Math.min(next, values[i]);
    }
    return between(values[below], next, rank - below);
  }

  /**
   * Hoare's quickselect: moves to index {@code rank} what a sort would put there, with nothing
   * greater before it and nothing less after it. Random pivots leave no input that is always slow.
   */
  private static void select(double[] values, int count, int rank) {
    int first = 0;
    int last = count - 1;
    while (first < last) {
      double pivot = values[ThreadLocalRandom.current().nextInt(first, last + 1)];
      int left = first;
      int right = last;
      while (left <= right) {
        while (Double.compare(values[left], pivot) < 0) {
          left++;
        }
        while (Double.compare(values[right], pivot) > 0) {
          right--;
        }
        if (left <= right) {
          DoubleArrays.swap(values, left++, right--);
        }
      }
      first = rank > right ? left : first;
      last = rank < left ? right : last;
    }
  }
}
