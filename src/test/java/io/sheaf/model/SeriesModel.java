package io.sheaf.model;

import io.sheaf.Sample;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Answers about a sorted list of samples, by looking at each one, in exact arithmetic. */
public record SeriesModel(List<Sample> samples) {
  private static final BigInteger BILLION = BigInteger.valueOf(1_000_000_000);
  private static final Comparator<Sample> BY_VALUE = Comparator.comparingDouble(Sample::value);

  public static BigInteger nanos(Duration duration) {
    return BigInteger.valueOf(duration.getSeconds())
        .multiply(BILLION)
        .add(BigInteger.valueOf(duration.getNano()));
  }

  public static BigInteger nanos(Instant time) {
    return nanos(Duration.ofSeconds(time.getEpochSecond(), time.getNano()));
  }

  /** The instant so many nanoseconds from the epoch, or the nearest one that there is. */
  public static Instant instant(BigInteger nanos) {
    BigInteger[] parts =
        nanos.max(nanos(Instant.MIN)).min(nanos(Instant.MAX)).divideAndRemainder(BILLION);
    return Instant.ofEpochSecond(parts[0].longValueExact(), parts[1].longValueExact());
  }

  public void add(Sample sample) {
    int index = samples.size();
    while (index > 0 && samples.get(index - 1).time().isAfter(sample.time())) {
      index--;
    }
    samples.add(index, sample);
  }

  public void set(Sample sample) {
    samples.removeIf(old -> old.time().equals(sample.time()));
    add(sample);
  }

  private Stream<Sample> readings() {
    return samples.stream().filter(sample -> !Double.isNaN(sample.value()));
  }

  public Optional<Sample> lowest() {
    return readings().sorted(BY_VALUE).findFirst();
  }

  public Optional<Sample> highest() {
    return readings().sorted(BY_VALUE.reversed()).findFirst();
  }

  public double standardDeviation() {
    if (readings().count() < 2 || readings().anyMatch(s -> Double.isInfinite(s.value()))) {
      return Double.NaN;
    }
    List<BigDecimal> values = readings().map(s -> new BigDecimal(s.value())).toList();
    BigDecimal n = BigDecimal.valueOf(values.size());
    BigDecimal sum = values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal squares =
        values.stream().map(v -> v.pow(2)).reduce(BigDecimal.ZERO, BigDecimal::add);
    return n.multiply(squares)
        .subtract(sum.pow(2))
        .divide(n.pow(2).subtract(n), MathContext.DECIMAL128)
        .sqrt(MathContext.DECIMAL64)
        .doubleValue();
  }

  public double timeWeightedMean(Instant from, Instant to) {
    BigDecimal area = BigDecimal.ZERO;
    BigDecimal duration = BigDecimal.ZERO;
    double infinities = 0;
    for (int i = 0; i < samples.size(); i++) {
      double value = samples.get(i).value();
      BigInteger start = nanos(samples.get(i).time()).max(nanos(from));
      BigInteger end = nanos(i + 1 < samples.size() ? samples.get(i + 1).time() : to);
      BigDecimal held = new BigDecimal(end.min(nanos(to)).subtract(start));
      if (held.signum() > 0 && Double.isFinite(value)) {
        area = area.add(held.multiply(new BigDecimal(value)));
        duration = duration.add(held);
      } else if (held.signum() > 0 && Double.isInfinite(value)) {
        infinities += value;
      }
    }
    if (infinities != 0) {
      return infinities;
    }
    return duration.signum() == 0
        ? Double.NaN
        : area.divide(duration, MathContext.DECIMAL128).doubleValue();
  }

  public double quantile(double q) {
    List<Double> sorted = readings().map(Sample::value).sorted().toList();
    if (sorted.isEmpty()) {
      return Double.NaN;
    }
    double rank = q * (sorted.size() - 1);
    int below = (int) rank;
    return rank == below
        ? sorted.get(below)
        : between(sorted.get(below), sorted.get(below + 1), new BigDecimal(rank - below));
  }

  public double interpolate(Instant time) {
    SeriesModel readings = new SeriesModel(readings().toList());
    Sample before = readings.asOf(time).orElse(null);
    Sample after = readings.nextFrom(time).orElse(null);
    if (before == null || after == null) {
      return Double.NaN;
    } else if (before.time().equals(time)) {
      return before.value();
    }
    BigDecimal passed = new BigDecimal(nanos(time).subtract(nanos(before.time())));
    BigDecimal whole = new BigDecimal(nanos(after.time()).subtract(nanos(before.time())));
    return between(before.value(), after.value(), passed.divide(whole, MathContext.DECIMAL128));
  }

  private static double between(double from, double to, BigDecimal fraction) {
    if (Double.isInfinite(from) || Double.isInfinite(to)) {
      return from / 2 + to / 2;
    }
    BigDecimal rise = new BigDecimal(to).subtract(new BigDecimal(from));
    return new BigDecimal(from).add(rise.multiply(fraction)).doubleValue();
  }

  public Optional<Sample> asOf(Instant time) {
    return samples.stream().filter(s -> !s.time().isAfter(time)).reduce((earlier, later) -> later);
  }

  public Optional<Sample> nextFrom(Instant time) {
    return samples.stream().filter(s -> !s.time().isBefore(time)).findFirst();
  }

  public Optional<Sample> nearest(Instant time) {
    Optional<Sample> before = asOf(time);
    Optional<Sample> after = nextFrom(time);
    if (before.isEmpty() || after.isEmpty()) {
      return before.or(() -> after);
    }
    return distance(before.get(), time).compareTo(distance(after.get(), time)) <= 0
        ? before
        : after;
  }

  public static Optional<Sample> within(Optional<Sample> found, Instant time, Duration tolerance) {
    return found.filter(sample -> distance(sample, time).compareTo(nanos(tolerance)) <= 0);
  }

  private static BigInteger distance(Sample sample, Instant time) {
    return nanos(sample.time()).subtract(nanos(time)).abs();
  }

  public SortedMap<Instant, List<Sample>> resample(Duration step) {
    return groupBy(time -> instant(windowStart(time, step)));
  }

  /** Whether the first window would start at a time that no {@code Instant} can tell. */
  public boolean startsBeforeAllInstants(Duration step) {
    return !samples.isEmpty()
        && windowStart(samples.get(0).time(), step).compareTo(nanos(Instant.MIN)) < 0;
  }

  private static BigInteger windowStart(Instant time, Duration step) {
    return nanos(time).subtract(nanos(time).mod(nanos(step)));
  }

  /**
   * A window runs from the first instant of its first day to that of the next window's. Where the
   * clock steps back across midnight, the repeated minutes so belong to the day that has begun.
   */
  public SortedMap<Instant, List<Sample>> resample(ChronoUnit unit, ZoneId zone) {
    return groupBy(
        time -> {
          LocalDate first = firstDay(LocalDate.ofInstant(time, zone), unit);
          Instant next = first.plus(1, unit).atStartOfDay(zone).toInstant();
          return next.isAfter(time) ? first.atStartOfDay(zone).toInstant() : next;
        });
  }

  /** Looks back a second at a time, until the clock showed another hour or minute, or was ahead. */
  public static Instant startOnClock(Instant time, ChronoUnit unit, ZoneId zone) {
    Instant start = time.truncatedTo(ChronoUnit.SECONDS);
    for (LocalDateTime shown = LocalDateTime.ofInstant(start, zone); ; ) {
      LocalDateTime before = LocalDateTime.ofInstant(start.minusSeconds(1), zone);
      if (!before.isBefore(shown) || before.isBefore(shown.truncatedTo(unit))) {
        return start;
      }
      start = start.minusSeconds(1);
      shown = before;
    }
  }

  private static LocalDate firstDay(LocalDate day, ChronoUnit unit) {
    return switch (unit) {
      case DAYS -> day;
      case WEEKS -> day.with(DayOfWeek.MONDAY);
      case MONTHS -> day.withDayOfMonth(1);
      case YEARS -> day.withDayOfYear(1);
      default -> throw new AssertionError(unit);
    };
  }

  private SortedMap<Instant, List<Sample>> groupBy(UnaryOperator<Instant> windowStart) {
    SortedMap<Instant, List<Sample>> windows = new TreeMap<>();
    for (Sample sample : samples) {
      windows.computeIfAbsent(windowStart.apply(sample.time()), t -> new ArrayList<>()).add(sample);
    }
    return windows;
  }
}
