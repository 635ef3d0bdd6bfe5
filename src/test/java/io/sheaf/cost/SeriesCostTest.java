package io.sheaf.cost;

import static io.sheaf.cost.Limit.CONSTANT;
import static io.sheaf.cost.Limit.LOGARITHMIC;

import io.sheaf.Interval;
import io.sheaf.Sample;
import io.sheaf.Stats;
import io.sheaf.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;

@SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"}) // Only a call's work matters.
class SeriesCostTest extends CostTable {
  private static final Duration NEAR = Duration.ofMillis(5);

  @Override
  void fill() {
    var series = series("a sample each millisecond", i -> i);
    var slice = series.view("slice", SeriesCostTest::middle);
    reads(series, CONSTANT);
    reads(series.view("snapshot", s -> s.snapshot()), CONSTANT);
    reads(slice, LOGARITHMIC);
    reads(slice.view("snapshot", s -> s.snapshot()), CONSTANT);

    var copy = series.view("copy", s -> s.copy());
    writes(copy);
    writes(copy.view("slice", SeriesCostTest::middle));

    var tied = series("all at one time", i -> 0);
    tied.logarithmic("asOf", (s, at) -> s.asOf(time(0)));
    tied.logarithmic("nextFrom", (s, at) -> s.nextFrom(time(0)));
    tied.logarithmic("nearest", (s, at) -> s.nearest(time(at)));
    tied.view("copy", s -> s.copy()).logarithmic("add", (s, at) -> s.add(0, at));
    tied.view("copy", s -> s.copy()).logarithmic("set", (s, at) -> s.set(0, at));
    tied.logarithmic("timeWeightedMean", (s, at) -> s.timeWeightedMean(time(0), time(at)));

    // Small, since each call builds a whole series. Sorting, or adding each, takes far more steps.
    Subject.of("sorted arrays", 200, 3_200, n -> series(n, i -> i))
        .view("times and values", s -> Map.entry(s.times(), s.values()))
        .within(
            Limit.atMost(16 * 3_200),
            "copyOf",
            (arrays, at) ->
                TimeSeries.copyOf(arrays.getKey(), arrays.getValue(), TimeUnit.SECONDS));

    series
        .view("a sample far ahead", SeriesCostTest::withOutlier)
        .logarithmic("resample, over empty periods", (s, at) -> s.resample(Duration.ofHours(1)));

    Subject.of(
            "readings only at the ends", n -> readings(n, i -> i % (n - 1) == 0 ? i : Double.NaN))
        .logarithmic("interpolate", (s, at) -> s.interpolate(time(at)));
    quantile("shuffled readings", i -> Integer.reverse(i * 31));
    quantile("rising readings", i -> i);
    quantile("equal readings", i -> 1);

    TimeSeries sparse = series(4, i -> 80_000L * i);
    TimeSeries brief = series(4, i -> 600L * i);
    series.logarithmic(
        "combineAsOf, with few samples",
        (s, at) -> (s.size() > 100_000 ? sparse : brief).combineAsOf(s, Double::sum));
    series.logarithmic("interpolate, within", (s, at) -> s.interpolate(time(at), NEAR));
    wholeSeries();
  }

  /** A search, or a slice's statistics, for each sample would take far more steps. */
  private static void wholeSeries() {
    int large = 3_200;
    var series = Subject.of("a short series", 200, large, n -> series(n, i -> i));
    series.within(
        Limit.atMost(40 * large), "combineAsOf", (s, at) -> s.combineAsOf(s, NEAR, Double::sum));
    series.within(
        Limit.atMost(56 * large),
        "rolling",
        (s, at) -> s.rolling(Duration.ofMillis(at), Stats::mean));
  }

  /** From 50 to 25,600 readings, a sort would take more than twice the steps for each. */
  private static void quantile(String name, IntToDoubleFunction valueAt) {
    Subject.of(name, 50, 50 << 9, n -> readings(n, valueAt))
        .within(
            new Limit("O(k)", 1.3 * (1 << 9), 0, Limit::mean),
            "quantile",
            (s, at) -> s.quantile(0.5));
  }

  private static TimeSeries readings(int size, IntToDoubleFunction valueAt) {
    TimeSeries series = TimeSeries.create();
    for (int i = 0; i < size; i++) {
      series.add(i, valueAt.applyAsDouble(i));
    }
    return series;
  }

  private static void reads(Subject<TimeSeries> series, Limit size) {
    series.within(size, "size", (s, at) -> s.size());
    series.within(size, "isEmpty", (s, at) -> s.isEmpty());
    series.constant("slice(Instant, Instant)", (s, at) -> s.slice(time(at), time(2 * at)));
    series.constant("slice(long, long)", (s, at) -> s.slice(at, 2L * at));
    series.constant("head(Instant)", (s, at) -> s.head(time(at)));
    series.constant("head(long)", (s, at) -> s.head(at));
    series.constant("tail(Instant)", (s, at) -> s.tail(time(at)));
    series.constant("tail(long)", (s, at) -> s.tail(at));
    series.logarithmic("stats", (s, at) -> s.stats());
    series.logarithmic("slice.stats", (s, at) -> s.slice(at / 2, at).stats());
    series.logarithmic("asOf", (s, at) -> s.asOf(time(at)));
    series.logarithmic("asOf, within", (s, at) -> s.asOf(time(at), NEAR));
    series.logarithmic("nextFrom", (s, at) -> s.nextFrom(time(at)));
    series.logarithmic("nextFrom, within", (s, at) -> s.nextFrom(time(at), NEAR));
    series.logarithmic("nearest", (s, at) -> s.nearest(time(at)));
    series.logarithmic("nearest, within", (s, at) -> s.nearest(time(at), NEAR));
    series.logarithmic("resample, few periods", (s, at) -> s.resample(Duration.ofMillis(at)));
    series.logarithmic(
        "resample, one day", (s, at) -> s.head(at).resample(ChronoUnit.DAYS, ZoneOffset.UTC));
    series.logarithmic("getRange", (s, at) -> s.getRange(at, at + 3));
    SharedCases.duplicates(series, size);
    statistics(series);
    views(series);
  }

  private static void statistics(Subject<TimeSeries> series) {
    series.logarithmic("interpolate", (s, at) -> s.interpolate(time(at).plusNanos(1)));
    series.logarithmic("quantile, of a few", (s, at) -> s.slice(at, at + 5L).quantile(0.5));
    series.logarithmic("first", (s, at) -> s.tail(at).first());
    series.logarithmic("last", (s, at) -> s.head(at).last());
    series.logarithmic("lowest", (s, at) -> s.slice(at / 2, at).lowest());
    series.logarithmic("highest", (s, at) -> s.slice(at / 2, at).highest());
    series.logarithmic("standardDeviation", (s, at) -> s.slice(at / 2, at).standardDeviation());
    series.logarithmic("timeWeightedMean", (s, at) -> s.timeWeightedMean(time(at), time(at + 3)));
    series.logarithmic(
        "resample, one hour", (s, at) -> s.head(at).resample(ChronoUnit.HOURS, ZoneOffset.UTC));
  }

  private static void views(Subject<TimeSeries> series) {
    series.constant("precision", (s, at) -> s.precision());
    series.constant("slice(Interval)", (s, at) -> s.slice(Interval.greaterThan(time(at))));
    series.constant("samples", (s, at) -> s.samples());
    series.logarithmic("samples.get", (s, at) -> s.samples().get(at));
    series.logarithmic("samples.contains", (s, at) -> s.samples().contains(sample(at)));
    series.logarithmic("samples.indexOf", (s, at) -> s.samples().indexOf(sample(at)));
    series.constant("windows, by Duration", (s, at) -> windows(s, at, Duration.ofHours(1)));
    series.constant("windows, by Period", (s, at) -> windows(s, at, Period.ofDays(1)));
    series.logarithmic(
        "a window's stats", (s, at) -> windows(s, at, Period.ofDays(1)).get(0).getValue().stats());
  }

  private static List<Map.Entry<ZonedDateTime, TimeSeries>> windows(
      TimeSeries series, int days, TemporalAmount step) {
    ZonedDateTime from = time(days).atZone(ZoneOffset.UTC);
    return series.windows(from, from.plusDays(days), step);
  }

  private static Sample sample(int millis) {
    return new Sample(time(millis), millis % 100);
  }

  private static void writes(Subject<TimeSeries> copy) {
    copy.logarithmic("add(Instant)", (s, at) -> s.add(time(at), 1));
    copy.logarithmic("add(long)", (s, at) -> s.add(at, 1));
    copy.logarithmic("set(Instant)", (s, at) -> s.set(time(at), 1));
    copy.logarithmic("set(long)", (s, at) -> s.set(at, 1));
    copy.logarithmic("samples.remove", (s, at) -> s.samples().remove(sample(at)));
    copy.logarithmic(
        "samples.removeAll", (s, at) -> s.samples().removeAll(List.of(sample(at), sample(at + 9))));
    copy.logarithmic("removeBefore", (s, at) -> s.removeBefore(time(at)));
    copy.logarithmic("clear", (s, at) -> s.clear());
    copy.logarithmic(
        "add, stats",
        (s, at) -> {
          s.add(at, 1);
          s.stats();
        });
  }

  private static Subject<TimeSeries> series(String name, IntToLongFunction timeOf) {
    return Subject.of(name, n -> series(n, timeOf));
  }

  private static TimeSeries series(int size, IntToLongFunction timeOf) {
    TimeSeries series = TimeSeries.create();
    for (int i = 0; i < size; i++) {
      series.add(timeOf.applyAsLong(i), i % 100);
    }
    return series;
  }

  /** A copy with one more sample, after n empty hours. */
  private static TimeSeries withOutlier(TimeSeries series) {
    TimeSeries copy = series.copy();
    copy.add(Duration.ofHours(series.size()).toMillis(), 1);
    return copy;
  }

  private static TimeSeries middle(TimeSeries series) {
    return series.slice(series.size() / 8, series.size() / 8 * 7L);
  }

  private static Instant time(int millis) {
    return Instant.ofEpochMilli(millis);
  }
}
