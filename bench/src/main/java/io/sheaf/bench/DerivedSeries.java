package io.sheaf.bench;

import io.sheaf.Sample;
import io.sheaf.Stats;
import io.sheaf.TimeSeries;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A new series from others: a rolling mean, and the difference of two. */
final class DerivedSeries {
  /** Samples are about a second apart. */
  private static final Duration WIDTH = Duration.ofSeconds(750);

  static final Subject<UnaryOperator<TimeSeries>> ROLLING =
      Subject.sheaf(series -> series.rolling(WIDTH, Stats::mean));
  static final Subject<UnaryOperator<TimeSeries>> SLICES =
      new Subject<>("a slice for each sample", DerivedSeries::meansOfSlices);

  static final Subject<BinaryOperator<TimeSeries>> COMBINE_AS_OF =
      Subject.sheaf((ours, theirs) -> ours.combineAsOf(theirs, (a, b) -> a - b));
  static final Subject<BinaryOperator<TimeSeries>> AS_OF =
      new Subject<>("asOf for each sample", DerivedSeries::differencesByAsOf);

  private DerivedSeries() {}

  static Workload rolling(UnaryOperator<TimeSeries> rollingMean, int size) {
    TimeSeries series = series(size, 0);
    return Workload.repeating(i -> rollingMean.apply(series).stats().hashCode());
  }

  static Workload difference(BinaryOperator<TimeSeries> subtract, int size) {
    TimeSeries ours = series(size, 0);
    TimeSeries theirs = series(size, size);
    return Workload.repeating(i -> subtract.apply(ours, theirs).stats().hashCode());
  }

  /** No time repeats, and the readings are whole, so that each way gives the very same result. */
  private static TimeSeries series(int size, long seed) {
    TimeSeries series = TimeSeries.create();
    long time = Data.EPOCH;
    for (int i = 0; i < size; i++) {
      time += 1 + Data.pick(seed + i, 2000);
      series.add(time, Data.pick(~(seed + i), 1000));
    }
    return series;
  }

  private static TimeSeries meansOfSlices(TimeSeries series) {
    long width = WIDTH.toMillis();
    long[] times = series.times();
    double[] means = new double[times.length];
    Arrays.setAll(means, i -> series.slice(times[i] + 1 - width, times[i] + 1).stats().mean());
    return TimeSeries.copyOf(times, means, TimeUnit.MILLISECONDS);
  }

  private static TimeSeries differencesByAsOf(TimeSeries ours, TimeSeries theirs) {
    double[] differences = new double[ours.size()];
    int i = 0;
    for (Sample sample : ours.samples()) {
      var found = theirs.asOf(sample.time());
      differences[i++] = found.isPresent() ? sample.value() - found.get().value() : Double.NaN;
    }
    return TimeSeries.copyOf(ours.times(), differences, TimeUnit.MILLISECONDS);
  }
}
