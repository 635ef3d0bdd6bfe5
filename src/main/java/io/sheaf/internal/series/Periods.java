package io.sheaf.internal.series;

import static java.time.DayOfWeek.MONDAY;
import static java.time.temporal.TemporalAdjusters.firstDayOfMonth;
import static java.time.temporal.TemporalAdjusters.firstDayOfYear;
import static java.time.temporal.TemporalAdjusters.previousOrSame;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** A division of time into consecutive periods. */
public interface Periods {
  /** From {@code start} up to but not including {@code end}, which is null if time ends first. */
  record Period(Instant start, @Nullable Instant end) {}

  Period around(Instant time);

  static Periods every(Duration step) {
    return new FixedPeriods(Elapsed.positive("step", step));
  }

  static Periods every(ChronoUnit unit, ZoneId zone) {
    Periods periods =
        switch (unit) {
          case MINUTES, HOURS -> new ClockPeriods(unit.getDuration().toSeconds(), zone.getRules());
          case DAYS -> new CalendarPeriods(unit, zone, date -> date);
          case WEEKS -> new CalendarPeriods(unit, zone, previousOrSame(MONDAY));
          case MONTHS -> new CalendarPeriods(unit, zone, firstDayOfMonth());
          case YEARS -> new CalendarPeriods(unit, zone, firstDayOfYear());
          default ->
              throw new IllegalArgumentException(
                  "unit must be MINUTES, HOURS, DAYS, WEEKS, MONTHS or YEARS, but is "
                      + unit.name()
                      + "; for a fixed length, pass a Duration");
        };
    return time -> {
      try {
        return periods.around(time);
      } catch (DateTimeException cause) {
        throw new IllegalArgumentException(
            "time " + time + " is beyond the calendar's years; resample by a Duration", cause);
      }
    };
  }
}
