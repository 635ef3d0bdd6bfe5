package io.sheaf.internal.series;

import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;

/** The times {@code from.plus(step.multipliedBy(i))}, which never go back as {@code i} grows. */
interface Steps {
  ZonedDateTime at(long i);

  /** How many lie before {@code end}, which is not before the first. O(1). */
  BigInteger countBefore(Instant end);

  static Steps of(ZonedDateTime from, TemporalAmount step) {
    if (step instanceof Duration duration) {
      return new ByDuration(from, Elapsed.positive("step", duration));
    }
    if (!(step instanceof Period period)) {
      throw new IllegalArgumentException("step must be a Duration or a Period, but is " + step);
    }
    // A month less 30 days would go back and forth.
    if (period.isZero() || period.isNegative()) {
      throw new IllegalArgumentException(
          "step must be positive, with no negative part, but is " + step);
    }
    return new ByPeriod(from, period.toTotalMonths(), period.get(ChronoUnit.DAYS));
  }

  /** Steps of elapsed time. */
  record ByDuration(ZonedDateTime from, Duration step) implements Steps {
    @Override
    public ZonedDateTime at(long i) {
      return from.toInstant().plus(step.multipliedBy(i)).atZone(from.getZone());
    }

    @Override
    public BigInteger countBefore(Instant end) {
      BigInteger span = Elapsed.nanos(Elapsed.between(from.toInstant(), end));
      BigInteger length = Elapsed.nanos(step);
      return span.add(length).subtract(BigInteger.ONE).divide(length);
    }
  }

  /**
   * Steps on the calendar. If the zone skips a day, its step falls together with the next day's.
   */
  record ByPeriod(ZonedDateTime from, long months, long days) implements Steps {
    @Override
    public ZonedDateTime at(long i) {
      // In longs, where Period.multipliedBy would overflow an int.
      LocalDateTime local = from.toLocalDateTime().plusMonths(months * i).plusDays(days * i);
      return ZonedDateTime.ofLocal(local, from.getZone(), from.getOffset());
    }

    /** Guesses from the mean length of a step, which is off by days at most, and then corrects. */
    @Override
    public BigInteger countBefore(Instant end) {
      long meanSeconds =
          months * ChronoUnit.MONTHS.getDuration().toSeconds()
              + days * ChronoUnit.DAYS.getDuration().toSeconds();
      long count = (end.getEpochSecond() - from.toEpochSecond()) / meanSeconds;
      while (count > 0 && !liesBefore(count - 1, end)) {
        count--;
      }
      while (liesBefore(count, end)) {
        count++;
      }
      return BigInteger.valueOf(count);
    }

    private boolean liesBefore(long i, Instant end) {
      try {
        return at(i).toInstant().isBefore(end);
      } catch (DateTimeException beyondTheCalendar) {
        return false;
      }
    }
  }
}
