package io.sheaf.internal.series;

import io.sheaf.Stats;
import java.time.Duration;
import java.util.function.ToDoubleFunction;

/**
 * The statistics of a window that slides over an array of values, in O(1) amortized for each step.
 *
 * <p>Subtracting the values that leave would let error pile up, and an infinity would never leave.
 * So the window has two parts. The newer is one running fold. For the older, the fold from each
 * value to that part's end is stored, so a value leaves by reading the next fold instead. When the
 * older part is used up, the whole window becomes the older part.
 *
 * <pre>
 * values   a    b    c  |  d  e
 * folds    abc  bc   c  |  de        the window from b to e is bc and de
 * </pre>
 */
public final class Rolling {
  private final double[] values;

  /** The index of the newer part's first value. */
  private int middle;

  private final StatsFold newer = new StatsFold();

  /** A column of folds. Slot {@code s} holds that of the {@code s} values before the middle. */
  private double[] older = new double[StatsFold.WIDTH];

  private final StatsFold scratch = new StatsFold();

  private Rolling(double[] values) {
    this.values = values;
    scratch.store(older, 0);
  }

  /** It works on copies of the samples, so nothing that {@code statistic} does can disturb it. */
  public static SeriesStore of(
      SeriesStore series, Duration width, ToDoubleFunction<Stats> statistic) {
    long reach = series.ticks.unsignedCountIn(Elapsed.positive("width", width).minusNanos(1));
    long[] times = series.times();
    double[] results = new double[times.length];
    Rolling window = new Rolling(series.values());
    for (int first = 0, last = 0; last < times.length; last++) {
      while (Long.compareUnsigned(times[last] - times[first], reach) > 0) {
        first++;
      }
      results[last] = statistic.applyAsDouble(window.slideTo(first, last));
    }
    return series.withSamples(times, results);
  }

  /** Takes in the value at {@code last}, and drops those before {@code first}. */
  private Stats slideTo(int first, int last) {
    newer.add(values[last]);
    if (first > middle) {
      makeOlder(first, last + 1);
    }
    scratch.clear();
    scratch.add(older, middle - first);
    scratch.add(newer);
    return scratch.toStats();
  }

  private void makeOlder(int from, int to) {
    int length = Math.multiplyExact(to - from + 1, StatsFold.WIDTH);
    if (older.length < length) {
      older = new double[length];
    }
    scratch.clear();
    scratch.store(older, 0);
    for (int count = 1; count <= to - from; count++) {
      scratch.add(values[to - count]);
      scratch.store(older, count);
    }
    middle = to;
    newer.clear();
  }
}
