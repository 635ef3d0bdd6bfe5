package io.sheaf.model;

import io.sheaf.Sample;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Answers about a sorted list of samples, by looking at each one, in exact arithmetic. */
public record SeriesModel(List<Sample> samples) {
  private static final BigInteger BILLION = BigInteger.valueOf(1_000_000_000);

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
