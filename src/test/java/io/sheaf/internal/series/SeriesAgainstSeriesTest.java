package io.sheaf.internal.series;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.Sample;
import io.sheaf.Stats;
import io.sheaf.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** {@code combineAsOf}, {@code rolling}, and {@code interpolate} with a longest gap. */
class SeriesAgainstSeriesTest {
  private static final double[] ODD = {NaN, POSITIVE_INFINITY, -POSITIVE_INFINITY, -0.0};

  private double second(double first, double second) {
    return second;
  }

  private static TimeSeries seconds(long[] times, double... values) {
    return TimeSeries.copyOf(times, values, SECONDS);
  }

  /** A slice, with ties, of samples that span about as long as this on each side of the epoch. */
  private static TimeSeries random(Nodes nodes, TimeUnit unit, Duration span, Random random) {
    TimeSeries series = Fixtures.timeSeries(nodes, unit);
    long step = Math.max(unit.convert(span) / 200, 1);
    for (int left = random.nextInt(random.nextBoolean() ? 20 : 900); left > 0; left--) {
      series.add(
          random.nextInt(-200, 200) * step,
          random.nextInt(30) == 0 ? ODD[random.nextInt(ODD.length)] : random.nextInt(100));
    }
    return series.slice(-random.nextInt(250) * step, random.nextInt(250) * step);
  }

  private static Duration someOf(Duration span, Random random) {
    return span.dividedBy(200).multipliedBy(random.nextInt(40)).plusNanos(random.nextInt(2));
  }

  @Property(tries = 300, seed = "34")
  void combiningAsksAsOfForEachSampleInOrder(
      @ForAll Nodes nodes, @ForAll TimeUnit unit, @ForAll TimeUnit other, @ForAll long seed) {
    Random random = new Random(seed);
    Duration span = Duration.of(200, (unit.compareTo(other) > 0 ? unit : other).toChronoUnit());
    TimeSeries ours = random(nodes, unit, span, random);
    TimeSeries theirs = random(nodes, random.nextBoolean() ? unit : other, span, random);
    Duration tolerance = someOf(span, random);

    List<Double> seen = new ArrayList<>();
    TimeSeries any = ours.combineAsOf(theirs, (a, b) -> seen.add(a) ? b : NaN);
    TimeSeries near = ours.combineAsOf(theirs, tolerance, this::second);

    assertThat(seen).isEqualTo(ours.samples().stream().map(Sample::value).toList());
    assertThat(any.precision()).isEqualTo(unit);
    assertThat(any.times()).isEqualTo(ours.times());
    for (int i = 0; i < ours.size(); i++) {
      Instant time = ours.samples().get(i).time();
      assertThat(any.samples().get(i))
          .isEqualTo(new Sample(time, theirs.asOf(time).map(Sample::value).orElse(NaN)));
      assertThat(near.samples().get(i))
          .isEqualTo(new Sample(time, theirs.asOf(time, tolerance).map(Sample::value).orElse(NaN)));
    }
    Fixtures.checkInvariants(near);
  }

  @Property(tries = 150, seed = "35")
  void rollingGivesTheStatisticsOfEachWindow(
      @ForAll Nodes nodes, @ForAll TimeUnit unit, @ForAll long seed) {
    Random random = new Random(seed);
    Duration span = Duration.of(200, unit.toChronoUnit());
    TimeSeries series = random(nodes, unit, span, random);
    Duration some = someOf(span, random);
    Duration width = some.isZero() ? span : some;

    List<Stats> seen = new ArrayList<>();
    TimeSeries rolled = series.rolling(width, stats -> seen.add(stats) ? stats.count() : NaN);

    List<Sample> samples = List.copyOf(series.samples());
    assertThat(rolled.precision()).isEqualTo(unit);
    assertThat(rolled.times()).isEqualTo(series.times());
    assertThat(rolled.values()).isEqualTo(seen.stream().mapToDouble(Stats::count).toArray());
    for (int i = 0; i < samples.size(); i++) {
      Instant start = samples.get(i).time().minus(width);
      DoubleSummaryStatistics plain =
          samples.subList(0, i + 1).stream()
              .filter(sample -> sample.time().isAfter(start) && !Double.isNaN(sample.value()))
              .mapToDouble(Sample::value)
              .summaryStatistics();
      assertThat(seen.get(i))
          .isEqualTo(
              plain.getCount() == 0
                  ? new Stats(0, 0, NaN, NaN)
                  : new Stats(
                      (int) plain.getCount(), plain.getSum(), plain.getMin(), plain.getMax()));
    }
  }

  @Test
  void aRollingSumKeepsSmallReadingsBesideLargeOnes() {
    TimeSeries series = seconds(new long[] {0, 1, 2, 3, 4, 5}, 1e17, 1, -1e17, 1, 1, 1);
    assertThat(series.rolling(Duration.ofSeconds(3), Stats::sum).tail(2).values())
        .containsExactly(1, -1e17, -1e17, 3);
  }

  @Test
  void timesMayLieFurtherApartThanALongCanCount() {
    long[] ends = {Long.MIN_VALUE, Long.MAX_VALUE};
    TimeSeries nanos = TimeSeries.copyOf(ends, new double[] {1, 2}, NANOSECONDS);
    Duration whole = Duration.ofNanos(Long.MAX_VALUE).multipliedBy(2).plusNanos(1);
    assertThat(nanos.rolling(whole, Stats::sum).values()).containsExactly(1, 2);
    assertThat(nanos.rolling(whole.plusNanos(1), Stats::sum).values()).containsExactly(1, 3);
    assertThat(nanos.rolling(ChronoUnit.FOREVER.getDuration(), Stats::sum).values())
        .containsExactly(1, 3);

    assertThat(nanos.combineAsOf(nanos.head(0), whole, this::second).values())
        .containsExactly(1, 1);
    assertThat(nanos.combineAsOf(nanos.head(0), whole.minusNanos(1), this::second).values())
        .containsExactly(1, NaN);
    long[] beyond = {Instant.MIN.getEpochSecond(), Instant.MAX.getEpochSecond()};
    assertThat(seconds(beyond, 5, 6).combineAsOf(nanos, this::second).values())
        .containsExactly(NaN, 2);
    assertThat(nanos.combineAsOf(seconds(beyond, 5, 6), this::second).values())
        .containsExactly(5, 5);
  }

  @Test
  void aFunctionThatWritesDoesNotDisturbTheResult() {
    TimeSeries series = seconds(new long[] {0, 1, 2}, 1, 2, 3);
    TimeSeries other = series.copy();
    TimeSeries sums =
        series.combineAsOf(other, (a, b) -> a + b + 0 * other.removeBefore(Instant.MAX));
    assertThat(sums.values()).containsExactly(2, 4, 6);
  }

  @Test
  void interpolationBridgesOnlyShortGapsBetweenReadings() {
    TimeSeries series = seconds(new long[] {0, 5, 10, 100}, 0, NaN, 20, 7);
    Duration ten = Duration.ofSeconds(10);
    assertThat(series.interpolate(Instant.ofEpochSecond(5), ten)).isEqualTo(10);
    assertThat(series.interpolate(Instant.ofEpochSecond(5), ten.minusNanos(1))).isNaN();
    assertThat(series.interpolate(Instant.ofEpochSecond(11), ten)).isNaN();
    assertThat(series.interpolate(Instant.ofEpochSecond(100), Duration.ZERO)).isEqualTo(7);
    assertThat(series.tail(1).interpolate(Instant.ofEpochSecond(5), ten)).isNaN();
  }

  @Test
  void badArgumentsAreNamedEvenOnAnEmptySeries() {
    TimeSeries empty = TimeSeries.create();
    Duration negative = Duration.ofNanos(-1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> empty.rolling(Duration.ZERO, Stats::sum))
        .withMessage("width must be positive, but is PT0S");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> empty.combineAsOf(empty, negative, this::second))
        .withMessageStartingWith("tolerance must not be negative");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> empty.interpolate(Instant.EPOCH, negative))
        .withMessageStartingWith("longestGap must not be negative");
    assertThatNullPointerException()
        .isThrownBy(() -> empty.rolling(null, Stats::sum))
        .withMessage("width must not be null");
    assertThatNullPointerException()
        .isThrownBy(() -> empty.rolling(Duration.ofDays(1), null))
        .withMessage("statistic must not be null");
    assertThatNullPointerException()
        .isThrownBy(() -> empty.combineAsOf(empty, null))
        .withMessage("combine must not be null");
  }
}
