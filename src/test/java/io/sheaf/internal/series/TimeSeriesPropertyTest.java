package io.sheaf.internal.series;

import static io.sheaf.model.SeriesModel.instant;
import static io.sheaf.model.SeriesModel.nanos;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.Interval;
import io.sheaf.Sample;
import io.sheaf.Scripts;
import io.sheaf.Stats;
import io.sheaf.TimeSeries;
import io.sheaf.Window;
import io.sheaf.model.SeriesModel;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeSeriesPropertyTest {
  private static final List<Double> AWKWARD_VALUES =
      List.of(
          Double.NaN,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          1e300,
          -1e300,
          -0.0,
          0.0,
          1e-300);
  private static final List<ChronoUnit> CALENDAR_UNITS =
      List.of(ChronoUnit.DAYS, ChronoUnit.WEEKS, ChronoUnit.MONTHS, ChronoUnit.YEARS);

  @Property(tries = 72, seed = "1")
  void agreesWithAListOnTinyNodes(@ForAll Random random) {
    for (TimeUnit precision : TimeUnit.values()) {
      new Run(precision, Nodes.TINY, random).play();
    }
  }

  @Property(tries = 6, seed = "2")
  void agreesWithAListOnRealNodes(@ForAll Random random) {
    for (TimeUnit precision : TimeUnit.values()) {
      new Run(precision, Nodes.REAL, random).play();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Europe/Brussels",
        "America/Sao_Paulo", // skips midnight
        "America/Havana", // repeats midnight
        "America/St_Johns", // steps back from 00:01 into the day before
        "America/Juneau", // repeated a whole day
        "Pacific/Apia", // skipped a whole day
        "Pacific/Kiritimati", // skipped the last day of a year
        "Australia/Lord_Howe", // changes by half an hour
        "Africa/Monrovia" // had an offset with seconds
      })
  void calendarWindowsAgreeWithAListAroundEveryClockChange(String zoneName) {
    ZoneId zone = ZoneId.of(zoneName);
    Random random = new Random(3);
    for (TimeUnit precision : List.of(TimeUnit.MILLISECONDS, TimeUnit.MINUTES, TimeUnit.HOURS)) {
      TimeSeries series = Fixtures.timeSeries(Nodes.TINY, precision);
      SeriesModel model = new SeriesModel(new ArrayList<>());
      for (ZoneOffsetTransition change : zone.getRules().getTransitions()) {
        for (int minutes : new int[] {-1500, -61, -60, -2, -1, 0, 1, 30, 59, 60, 1380, 1500}) {
          Instant time = change.getInstant().plusSeconds(60L * minutes);
          Sample sample = new Sample(time.truncatedTo(precision.toChronoUnit()), minutes);
          // With some left out, each kind of sample gets to be the first of its window.
          if (random.nextInt(3) > 0) {
            series.add(sample.time(), sample.value());
            model.add(sample);
          }
        }
      }
      for (ChronoUnit unit : CALENDAR_UNITS) {
        checkWindows(series.resample(unit, zone), model.resample(unit, zone));
      }
    }
  }

  private static void checkWindows(List<Window> actual, SortedMap<Instant, List<Sample>> expected) {
    assertThat(actual.stream().map(Window::start).toList())
        .isEqualTo(List.copyOf(expected.keySet()));
    actual.forEach(window -> checkStats(window.stats(), expected.get(window.start())));
  }

  private static void checkStats(Stats actual, List<Sample> samples) {
    DoubleSummaryStatistics expected = new DoubleSummaryStatistics();
    double magnitude = 0;
    for (Sample sample : samples) {
      if (!Double.isNaN(sample.value())) {
        expected.accept(sample.value());
        magnitude += Math.abs(sample.value());
      }
    }
    boolean none = expected.getCount() == 0;
    assertThat((long) actual.count()).isEqualTo(expected.getCount());
    checkClose(actual.min(), none ? Double.NaN : expected.getMin(), 0);
    checkClose(actual.max(), none ? Double.NaN : expected.getMax(), 0);
    // Only the values that are there now may cost accuracy, and none that has passed through.
    checkClose(actual.sum(), expected.getSum(), magnitude * 1e-13);
    checkClose(actual.mean(), none ? Double.NaN : expected.getAverage(), magnitude * 1e-13);
  }

  private static void checkClose(double actual, double expected, double error) {
    if (Double.isFinite(expected)) {
      assertThat(actual).isCloseTo(expected, within(error));
    } else {
      assertThat(Double.valueOf(actual)).isEqualTo(Double.valueOf(expected));
    }
  }

  /** A series or a live slice of it, with the times that it shows. */
  private record View(TimeSeries series, Predicate<Instant> shows) {}

  private static final class Run {
    private final Nodes nodes;
    private final Random random;
    private final BigInteger tick;
    private final long firstTick;
    private final long lastTick;
    private final boolean awkward;
    private final boolean mostlyMissing;
    private final SeriesModel model = new SeriesModel(new ArrayList<>());
    private final List<View> views = new ArrayList<>();
    private final List<Runnable> laterChecks = new ArrayList<>();

    Run(TimeUnit precision, Nodes nodes, Random random) {
      this.nodes = nodes;
      this.random = random;
      tick = BigInteger.valueOf(precision.toNanos(1));
      firstTick = saturated(nanos(Instant.MIN).divide(tick));
      lastTick = saturated(nanos(Instant.MAX).divide(tick));
      awkward = random.nextBoolean();
      mostlyMissing = random.nextInt(5) == 0;
      views.add(new View(Fixtures.timeSeries(nodes, precision), time -> true));
    }

    private static long saturated(BigInteger n) {
      return n.max(BigInteger.valueOf(Long.MIN_VALUE))
          .min(BigInteger.valueOf(Long.MAX_VALUE))
          .longValueExact();
    }

    void play() {
      for (int i = Scripts.startingSize(nodes, random); i > 0; i--) {
        add(views.get(0));
      }
      for (int step = 0; step < 70; step++) {
        write(Scripts.oneOf(random, views));
        Fixtures.checkInvariants(views.get(0).series());
        View view = Scripts.oneOf(random, views);
        check(view.series(), shownBy(view));
      }
      laterChecks.forEach(Runnable::run);
    }

    private void write(View view) {
      switch (random.nextInt(13)) {
        case 0 -> {
          SeriesModel then = shownBy(view);
          TimeSeries snapshot = view.series().snapshot();
          laterChecks.add(() -> check(snapshot, then));
          laterChecks.add(() -> Fixtures.checkInvariants(snapshot));
        }
        case 1 -> {
          SeriesModel then = shownBy(view);
          TimeSeries copy = view.series().copy();
          long time = randomTick();
          copy.add(time, 1);
          then.add(new Sample(instantOf(time), 1));
          laterChecks.add(() -> check(copy, then));
          laterChecks.add(() -> Fixtures.checkInvariants(copy));
        }
        case 2, 3 -> views.add(narrow(random.nextBoolean() ? view : views.get(0)));
        case 4 -> {
          Instant limit = randomBound();
          int before = model.samples().size();
          model.samples().removeIf(s -> view.shows().test(s.time()) && s.time().isBefore(limit));
          assertThat(view.series().removeBefore(limit)).isEqualTo(before - model.samples().size());
        }
        case 5, 6 -> set(view);
        case 7 -> {
          List<Sample> doomed = List.of(randomSample(), randomSample());
          boolean any =
              model.samples().removeIf(s -> view.shows().test(s.time()) && doomed.contains(s));
          assertThat(view.series().samples().removeAll(doomed)).isEqualTo(any);
        }
        default -> {
          add(view);
          add(views.get(0));
        }
      }
    }

    private void add(View view) {
      long time = randomTick();
      Sample sample = new Sample(instantOf(time), randomValue());
      Runnable call =
          random.nextBoolean()
              ? () -> view.series().add(time, sample.value())
              : () -> view.series().add(sample.time(), sample.value());
      if (view.shows().test(sample.time())) {
        call.run();
        model.add(sample);
      } else {
        assertThatIllegalArgumentException().isThrownBy(call::run);
      }
    }

    private void set(View view) {
      Sample sample = new Sample(instantOf(randomTick()), randomValue());
      if (view.shows().test(sample.time())) {
        view.series().set(sample.time(), sample.value());
        model.set(sample);
      } else {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> view.series().set(sample.time(), sample.value()));
      }
    }

    /** Mostly one that the whole series holds. */
    private Sample randomSample() {
      return model.samples().isEmpty() || random.nextInt(4) == 0
          ? new Sample(randomBound(), randomValue())
          : Scripts.oneOf(random, model.samples());
    }

    private View narrow(View view) {
      long[] ticks = random.longs(2).map(unused -> randomTick()).sorted().toArray();
      List<Instant> bounds = List.of(randomBound(), randomBound()).stream().sorted().toList();
      boolean byTicks = random.nextBoolean();
      Instant from = byTicks ? instantOf(ticks[0]) : bounds.get(0);
      Instant to = byTicks ? instantOf(ticks[1]) : bounds.get(1);
      Predicate<Instant> inTail = time -> !time.isBefore(from);
      Predicate<Instant> inHead = time -> time.isBefore(to);
      TimeSeries series = view.series();
      return switch (random.nextInt(5)) {
        case 3 ->
            new View(
                series.slice(Interval.openClosed(from, to)),
                view.shows().and(time -> time.isAfter(from) && !time.isAfter(to)));
        case 4 ->
            new View(
                series.slice(Interval.closedOpen(from, to)), view.shows().and(inHead).and(inTail));
        case 0 ->
            new View(byTicks ? series.head(ticks[1]) : series.head(to), view.shows().and(inHead));
        case 1 ->
            new View(byTicks ? series.tail(ticks[0]) : series.tail(from), view.shows().and(inTail));
        default ->
            new View(
                byTicks ? series.slice(ticks[0], ticks[1]) : series.slice(from, to),
                view.shows().and(inHead).and(inTail));
      };
    }

    private SeriesModel shownBy(View view) {
      List<Sample> shown = new ArrayList<>(model.samples());
      shown.removeIf(sample -> !view.shows().test(sample.time()));
      return new SeriesModel(shown);
    }

    private void check(TimeSeries actual, SeriesModel expected) {
      List<Sample> samples = expected.samples();
      assertThat(actual.size()).isEqualTo(samples.size());
      assertThat(actual.getRange(0, Integer.MAX_VALUE)).isEqualTo(samples);
      assertThat(actual.times())
          .isEqualTo(
              samples.stream().mapToLong(s -> nanos(s.time()).divide(tick).longValue()).toArray());
      assertThat(actual.values()).isEqualTo(samples.stream().mapToDouble(Sample::value).toArray());
      Scripts.checkPage(random, samples, actual::getRange);
      checkStats(actual.stats(), samples);
      checkSamples(actual, expected);
      checkDeviationAndMean(actual, expected);
      checkInterpolations(actual, expected);

      Instant time = randomBound();
      Duration tolerance = randomDuration();
      assertThat(actual.asOf(time)).isEqualTo(expected.asOf(time));
      assertThat(actual.nextFrom(time)).isEqualTo(expected.nextFrom(time));
      assertThat(actual.nearest(time)).isEqualTo(expected.nearest(time));
      assertThat(actual.asOf(time, tolerance))
          .isEqualTo(SeriesModel.within(expected.asOf(time), time, tolerance));
      assertThat(actual.nextFrom(time, tolerance))
          .isEqualTo(SeriesModel.within(expected.nextFrom(time), time, tolerance));
      assertThat(actual.nearest(time, tolerance))
          .isEqualTo(SeriesModel.within(expected.nearest(time), time, tolerance));

      Duration step = randomDuration();
      if (step.isZero() || expected.startsBeforeAllInstants(step)) {
        assertThatIllegalArgumentException().isThrownBy(() -> actual.resample(step));
      } else {
        checkWindows(actual.resample(step), expected.resample(step));
      }
    }

    private void checkSamples(TimeSeries actual, SeriesModel expected) {
      List<Sample> samples = expected.samples();
      Sample sought = randomSample();
      assertThat(actual.samples()).isEqualTo(samples);
      assertThat(actual.samples().indexOf(sought)).isEqualTo(samples.indexOf(sought));
      assertThat(actual.samples().lastIndexOf(sought)).isEqualTo(samples.lastIndexOf(sought));
      assertThat(actual.first()).isEqualTo(samples.stream().findFirst());
      assertThat(actual.last()).isEqualTo(expected.asOf(Instant.MAX));
      assertThat(actual.lowest()).isEqualTo(expected.lowest());
      assertThat(actual.highest()).isEqualTo(expected.highest());
    }

    private void checkDeviationAndMean(TimeSeries actual, SeriesModel expected) {
      double deviation = expected.standardDeviation();
      checkClose(actual.standardDeviation(), deviation, deviation * 1e-12);

      List<Instant> ends = List.of(randomBound(), randomBound()).stream().sorted().toList();
      // Readings that cancel leave the rounding of their magnitudes.
      double magnitude =
          new SeriesModel(
                  expected.samples().stream()
                      .map(s -> new Sample(s.time(), Math.abs(s.value())))
                      .toList())
              .timeWeightedMean(ends.get(0), ends.get(1));
      checkClose(
          actual.timeWeightedMean(ends.get(0), ends.get(1)),
          expected.timeWeightedMean(ends.get(0), ends.get(1)),
          magnitude * 1e-13);
    }

    private void checkInterpolations(TimeSeries actual, SeriesModel expected) {
      double greatest =
          expected.samples().stream()
              .mapToDouble(sample -> Math.abs(sample.value()))
              .filter(Double::isFinite)
              .max()
              .orElse(0);
      double q = random.nextBoolean() ? random.nextDouble() : random.nextInt(5) / 4.0;
      checkClose(actual.quantile(q), expected.quantile(q), greatest * 1e-14);
      Instant time = randomBound();
      checkClose(actual.interpolate(time), expected.interpolate(time), greatest * 1e-14);
    }

    private long randomTick() {
      return switch (random.nextInt(12)) {
        case 0 -> firstTick + random.nextInt(3);
        case 1 -> lastTick - random.nextInt(3);
        case 2 -> random.nextLong(firstTick, lastTick);
        default -> random.nextInt(-60, 60);
      };
    }

    private Instant instantOf(long time) {
      return instant(tick.multiply(BigInteger.valueOf(time)));
    }

    /** On a tick, a nanosecond beside one, halfway between two, or as far out as there is. */
    private Instant randomBound() {
      if (random.nextInt(20) == 0) {
        return random.nextBoolean() ? Instant.MIN : Instant.MAX;
      }
      return instant(tick.multiply(BigInteger.valueOf(randomTick())).add(randomOffset()));
    }

    private Duration randomDuration() {
      if (random.nextInt(10) == 0) {
        return Duration.ofSeconds(Long.MAX_VALUE >> random.nextInt(40), 999_999_999);
      }
      BigInteger ticks = BigInteger.valueOf(random.nextInt(random.nextBoolean() ? 3 : 40));
      return Duration.ofNanos(tick.multiply(ticks).add(randomOffset()).abs().longValueExact());
    }

    private BigInteger randomOffset() {
      return switch (random.nextInt(6)) {
        case 0 -> BigInteger.ONE;
        case 1 -> BigInteger.ONE.negate();
        case 2 -> tick.shiftRight(1);
        default -> BigInteger.ZERO;
      };
    }

    private double randomValue() {
      if (mostlyMissing && random.nextInt(20) > 0) {
        return Double.NaN;
      }
      return awkward && random.nextInt(15) == 0
          ? Scripts.oneOf(random, AWKWARD_VALUES)
          : random.nextBoolean() ? random.nextGaussian() : random.nextInt(-4, 5);
    }
  }
}
