package io.sheaf.internal.series;

import io.sheaf.Interval;
import java.time.Instant;

/**
 * The ticks that a slice shows. It includes both ends, since one past the last may not fit a long.
 * Each method that returns a range narrows this one, by a tick or exactly by any instant.
 */
public record TickRange(Ticks ticks, long first, long last) {
  static TickRange all(Ticks ticks) {
    return new TickRange(ticks, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  boolean isEmpty() {
    return first > last;
  }

  /** Refuses a time at which no sample can be added. */
  void check(long tick) {
    ticks.check(tick);
    if (tick < first || tick > last) {
      String slice = isEmpty() ? "empty slice" : "slice " + Interval.closed(first, last);
      throw new IllegalArgumentException(
          "time " + tick + " (" + ticks.toInstant(tick) + ") is outside the " + slice);
    }
  }

  public TickRange before(long tick) {
    return tick == Long.MIN_VALUE ? nothing() : narrow(first, tick - 1);
  }

  public TickRange before(Instant time) {
    return ticks.isAfterAll(time) ? this : before(ticks.ceiling(time));
  }

  public TickRange since(long tick) {
    return narrow(tick, last);
  }

  public TickRange since(Instant time) {
    return ticks.isAfterAll(time) ? nothing() : since(ticks.ceiling(time));
  }

  TickRange through(Instant time) {
    return time.equals(Instant.MAX) ? this : before(time.plusNanos(1));
  }

  TickRange after(Instant time) {
    return time.equals(Instant.MAX) ? nothing() : since(time.plusNanos(1));
  }

  public TickRange within(Interval<Instant> times) {
    TickRange range = this;
    if (times.hasLower()) {
      range = times.includesLower() ? since(times.lower()) : after(times.lower());
    }
    if (times.hasUpper()) {
      range = times.includesUpper() ? range.through(times.upper()) : range.before(times.upper());
    }
    return range;
  }

  TickRange within(TickRange other) {
    return narrow(other.first, other.last);
  }

  private TickRange narrow(long from, long through) {
    return new TickRange(ticks, Math.max(first, from), Math.min(last, through));
  }

  private TickRange nothing() {
    return narrow(Long.MAX_VALUE, Long.MIN_VALUE);
  }
}
