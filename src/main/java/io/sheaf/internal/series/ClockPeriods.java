package io.sheaf.internal.series;

import java.time.Instant;
import java.time.Period;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/**
 * The hours or the minutes of a zone's clock. A new one begins whenever the clock comes to show
 * another hour or minute, by ticking or by a jump forward, and whenever it is set back. So when
 * 03:00 goes back to 02:00, the hour from 02:00 is two periods, and none lasts over {@code
 * seconds}.
 */
record ClockPeriods(long seconds, ZoneRules rules) implements Periods {
  @Override
  public Period around(Instant time) {
    // Offsets and their changes are in whole seconds.
    Instant second = Instant.ofEpochSecond(time.getEpochSecond());
    return new Period(start(second), end(second));
  }

  private Instant start(Instant time) {
    Instant start = time.minusSeconds(secondsShown(time));
    ZoneOffsetTransition change = rules.previousTransition(time.plusSeconds(1));
    if (change == null || change.getInstant().isBefore(start)) {
      return start;
    }
    return beginsPeriod(change) ? change.getInstant() : start(change.getInstant().minusSeconds(1));
  }

  private Instant end(Instant time) {
    Instant end = time.plusSeconds(seconds - secondsShown(time));
    ZoneOffsetTransition change = rules.nextTransition(time);
    if (change == null || change.getInstant().isAfter(end)) {
      return end;
    }
    return beginsPeriod(change) ? change.getInstant() : end(change.getInstant());
  }

  /** True of every change of the clock, except a jump forward that stays within one period. */
  private boolean beginsPeriod(ZoneOffsetTransition change) {
    return change.isOverlap()
        || secondsShown(change.getInstant()) <= change.getDuration().toSeconds();
  }

  /** How far into its hour or minute the clock is. */
  private long secondsShown(Instant time) {
    return Math.floorMod(time.getEpochSecond() + rules.getOffset(time).getTotalSeconds(), seconds);
  }
}
