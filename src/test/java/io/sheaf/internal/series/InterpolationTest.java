package io.sheaf.internal.series;

import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sheaf.TimeSeries;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class InterpolationTest {
  /** A sample each second. */
  private static TimeSeries series(double... values) {
    return TimeSeries.copyOf(
        LongStream.range(0, values.length).toArray(), values, TimeUnit.SECONDS);
  }

  @Test
  void aQuantileSkipsMissingReadingsAndLeavesTheSeriesAlone() {
    TimeSeries series = series(7, 1, NaN, 100, 3);
    assertThat(series.quantile(0)).isEqualTo(1);
    assertThat(series.quantile(0.5)).isEqualTo(5);
    assertThat(series.quantile(1)).isEqualTo(100);
    assertThat(series).isEqualTo(series(7, 1, NaN, 100, 3));
    assertThat(series(NaN).quantile(0.5)).isNaN();
  }

  @Test
  void aQuantileIsAFraction() {
    for (double q : new double[] {50, -0.1, NaN}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> series().quantile(q))
          .withMessage("q must be from 0 to 1, but is " + q);
    }
  }

  @Test
  void hugeNeighboursNeitherOverflowNorSpoilAnExactHit() {
    assertThat(series(-MAX_VALUE, MAX_VALUE).quantile(0.5)).isZero();
    assertThat(series(MAX_VALUE, MAX_VALUE).quantile(0.3)).isEqualTo(MAX_VALUE);
    assertThat(series(1, 2, POSITIVE_INFINITY).quantile(0.5)).isEqualTo(2);
    assertThat(series(1, POSITIVE_INFINITY).quantile(0.9)).isEqualTo(POSITIVE_INFINITY);
    assertThat(series(NEGATIVE_INFINITY, POSITIVE_INFINITY).quantile(0.5)).isNaN();
  }

  @Test
  void interpolationBridgesMissingReadingsButDoesNotExtrapolate() {
    TimeSeries series =
        TimeSeries.copyOf(new long[] {0, 4, 10}, new double[] {0, NaN, 10}, TimeUnit.SECONDS);
    assertThat(series.interpolate(Instant.ofEpochSecond(4))).isEqualTo(4);
    assertThat(series.interpolate(Instant.ofEpochMilli(2_500))).isEqualTo(2.5);
    assertThat(series.interpolate(Instant.ofEpochSecond(10))).isEqualTo(10);
    assertThat(series.interpolate(Instant.ofEpochSecond(11))).isNaN();
    assertThat(series.interpolate(Instant.ofEpochSecond(-1))).isNaN();
    assertThat(series.head(10).interpolate(Instant.ofEpochSecond(4))).isNaN();
  }
}
