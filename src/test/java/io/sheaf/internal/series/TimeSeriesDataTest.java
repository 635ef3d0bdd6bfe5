package io.sheaf.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sheaf.Fixtures;
import io.sheaf.Sample;
import io.sheaf.Stats;
import io.sheaf.TimeSeries;
import io.sheaf.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A year of air pressure at three airports, against the answers of pandas. */
class TimeSeriesDataTest {
  private static final TimeSeries PRESSURE = TimeSeries.create();
  private static final TimeSeries ROW_NUMBERS = TimeSeries.create();
  private static final List<Sample> ROWS = new ArrayList<>();

  @BeforeAll
  static void readWeather() throws IOException {
    List<String> lines = Files.readAllLines(Fixtures.sharedFile("data/nycflights13_weather.csv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split(",", -1);
      Instant time = Instant.parse(row[14]);
      double pressure = row[12].equals("NA") ? Double.NaN : Double.parseDouble(row[12]);
      ROWS.add(new Sample(time, pressure));
      PRESSURE.add(time, pressure);
      ROW_NUMBERS.add(time, ROW_NUMBERS.size());
    }
  }

  @Test
  void slicesHaveTheSameStatistics() {
    List<String[]> cases = Fixtures.sharedTable("cases/weather-slices.tsv");
    assertThat(cases).isNotEmpty();
    for (String[] row : cases) {
      TimeSeries slice = PRESSURE.slice(instant(row[0]), instant(row[1]));
      Stats stats = slice.stats();
      assertThat(slice.size()).isEqualTo(Integer.parseInt(row[2]));
      assertThat(stats.count()).isEqualTo(Integer.parseInt(row[6]));
      checkNumber(stats.sum(), row[7]);
      checkNumber(stats.min(), row[8]);
      checkNumber(stats.max(), row[9]);
    }
    Fixtures.checkInvariants(PRESSURE);
  }

  @Test
  void rollingWindowsHaveTheSameStatistics() {
    List<ToDoubleFunction<Stats>> statistics =
        List.of(Stats::count, Stats::mean, Stats::min, Stats::max);
    for (int i = 0; i < statistics.size(); i++) {
      checkColumn(PRESSURE.rolling(Duration.ofHours(6), statistics.get(i)), "rolling", i + 1);
    }
  }

  @Test
  void combinedSeriesHaveTheSameDifferences() {
    TimeSeries first = TimeSeries.create();
    TimeSeries others = TimeSeries.create();
    for (Sample row : ROWS) {
      (first.size() < 13_057 ? first : others).add(row.time(), row.value());
    }
    checkColumn(first.combineAsOf(others, (a, b) -> a - b), "combined", 1);
    checkColumn(first.combineAsOf(others, Duration.ofMinutes(30), (a, b) -> a - b), "combined", 2);
  }

  /** Each row of these cases starts with the index of a sample. */
  private static void checkColumn(TimeSeries series, String name, int column) {
    List<String[]> cases = Fixtures.sharedTable("cases/weather-" + name + ".tsv");
    assertThat(cases).isNotEmpty();
    double[] values = series.values();
    cases.forEach(row -> checkNumber(values[Integer.parseInt(row[0])], row[column]));
  }

  @Test
  void calendarDaysHaveTheSameMeans() {
    List<String[]> cases = Fixtures.sharedTable("cases/weather-days.tsv");
    List<Window> days = PRESSURE.resample(ChronoUnit.DAYS, ZoneId.of("America/New_York"));
    assertThat(days).isNotEmpty().hasSameSizeAs(cases);
    for (int i = 0; i < days.size(); i++) {
      assertThat(days.get(i).start()).isEqualTo(instant(cases.get(i)[0]));
      assertThat(days.get(i).stats().count()).isEqualTo(Integer.parseInt(cases.get(i)[1]));
      checkNumber(days.get(i).stats().mean(), cases.get(i)[2]);
    }
  }

  @Test
  void asOfLookupsFindTheSameRows() {
    List<String[]> cases = Fixtures.sharedTable("cases/weather-as-of.tsv");
    assertThat(cases).isNotEmpty();
    for (String[] row : cases) {
      Instant time = instant(row[0]);
      Duration tolerance = Duration.ofMillis(Long.parseLong(row[1]));
      List<Optional<Sample>> found =
          List.of(
              ROW_NUMBERS.asOf(time, tolerance),
              ROW_NUMBERS.nextFrom(time, tolerance),
              ROW_NUMBERS.nearest(time, tolerance));
      assertThat(found)
          .as(row[0])
          .map(sample -> sample.map(s -> Integer.toString((int) s.value())).orElse("-1"))
          .containsExactly(row[2], row[3], row[4]);
    }
  }

  @Test
  void windowsHaveTheSameCandlesDeviationsAndMeans() {
    List<String[]> cases = Fixtures.sharedTable("cases/weather-windows.tsv");
    ZonedDateTime from = ZonedDateTime.parse("2012-12-29T09:30-05:00");
    Duration step = Duration.ofHours(30);
    List<Map.Entry<ZonedDateTime, TimeSeries>> windows =
        PRESSURE.windows(from, from.plus(step.multipliedBy(300)), step);
    assertThat(windows).hasSameSizeAs(cases);
    for (int i = 0; i < windows.size(); i++) {
      String[] row = cases.get(i);
      Instant start = windows.get(i).getKey().toInstant();
      TimeSeries window = windows.get(i).getValue();
      assertThat(start).isEqualTo(instant(row[0]));
      assertThat(window.size()).isEqualTo(Integer.parseInt(row[1]));
      assertThat(List.of(window.first(), window.last(), window.lowest(), window.highest()))
          .containsExactly(sample(row[2]), sample(row[3]), sample(row[4]), sample(row[5]));
      checkNumber(window.standardDeviation(), row[6], 1e-9);
      checkNumber(PRESSURE.timeWeightedMean(start, start.plus(step)), row[7]);
    }
  }

  @Test
  void quantilesAndInterpolationsAreTheSame() {
    List<String[]> cases = Fixtures.sharedTable("cases/weather-quantiles.tsv");
    assertThat(cases).isNotEmpty();
    for (String[] row : cases) {
      TimeSeries slice = PRESSURE.slice(instant(row[0]), instant(row[1]));
      checkNumber(slice.quantile(Double.parseDouble(row[2])), row[3]);
      checkNumber(PRESSURE.interpolate(instant(row[0])), row[4]);
    }
  }

  private static Optional<Sample> sample(String rowNumber) {
    return Optional.of(Integer.parseInt(rowNumber)).filter(row -> row >= 0).map(ROWS::get);
  }

  private static Instant instant(String epochMillis) {
    return Instant.ofEpochMilli(Long.parseLong(epochMillis));
  }

  private static void checkNumber(double actual, String expected) {
    checkNumber(actual, expected, 1e-11);
  }

  private static void checkNumber(double actual, String expected, double percent) {
    if (expected.equalsIgnoreCase("NaN")) {
      assertThat(actual).isNaN();
    } else {
      assertThat(actual).isCloseTo(Double.parseDouble(expected), withinPercentage(percent));
    }
  }
}
