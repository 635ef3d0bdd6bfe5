package io.sheaf.internal.series;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Exact conversion between instants and <i>ticks</i>: whole units since the epoch. */
public final class Ticks {
  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final Map<TimeUnit, Ticks> BY_UNIT = new EnumMap<>(TimeUnit.class);

  static {
    for (TimeUnit unit : TimeUnit.values()) {
      BY_UNIT.put(unit, new Ticks(unit));
    }
  }

  public final TimeUnit unit;

  // One of these two is 1.
  private final long ticksPerSecond;
  private final long secondsPerTick;

  private final int nanosPerTick;

  /** The range of ticks that fit both a {@code long} and an {@code Instant}. */
  private final long min;

  private final long max;
  private final Instant earliest;
  private final Instant latest;

  private Ticks(TimeUnit unit) {
    this.unit = unit;
    ticksPerSecond = Math.max(unit.convert(1, TimeUnit.SECONDS), 1);
    secondsPerTick = Math.max(unit.toSeconds(1), 1);
    nanosPerTick = (int) (NANOS_PER_SECOND / ticksPerSecond);
    min = ticksPerSecond > 1 ? Long.MIN_VALUE : floor(Instant.MIN);
    max = ticksPerSecond > 1 ? Long.MAX_VALUE : floor(Instant.MAX);
    earliest = toInstant(min);
    latest = toInstant(max);
  }

  public static Ticks of(TimeUnit precision) {
    return Objects.requireNonNull(BY_UNIT.get(precision), "precision must not be null");
  }

  Instant toInstant(long ticks) {
    return Instant.ofEpochSecond(
        Math.floorDiv(ticks, ticksPerSecond) * secondsPerTick,
        Math.floorMod(ticks, ticksPerSecond) * nanosPerTick);
  }

  private boolean isBeforeAll(Instant time) {
    return time.isBefore(earliest);
  }

  boolean isAfterAll(Instant time) {
    return time.isAfter(latest);
  }

  /** The last tick at or before a time within the range. */
  private long floor(Instant time) {
    // Near Long.MIN_VALUE the product wraps around, and the sum wraps back.
    return Math.floorDiv(time.getEpochSecond(), secondsPerTick) * ticksPerSecond
        + time.getNano() / nanosPerTick;
  }

  /** The first tick at or after a time that is not after them all. */
  long ceiling(Instant time) {
    return isBeforeAll(time) ? min : floor(time) + (isWhole(time) ? 0 : 1);
  }

  private boolean isWhole(Instant time) {
    return time.getNano() % nanosPerTick == 0 && time.getEpochSecond() % secondsPerTick == 0;
  }

  /** The tick of a time that is to be stored. */
  public long exactly(Instant time) {
    if (isBeforeAll(time) || isAfterAll(time)) {
      throw outOfRange(time);
    }
    if (!isWhole(time)) {
      throw new IllegalArgumentException(
          "time " + time + " is finer than " + unit + "; truncate it, or choose a finer precision");
    }
    return floor(time);
  }

  /**
   * How many whole ticks fit in a length of time, as an unsigned number. The distance between two
   * ticks is one too, and a longer time counts as the greatest such distance.
   */
  long unsignedCountIn(Duration length) {
    BigInteger count = Elapsed.nanos(length).divide(BigInteger.valueOf(unit.toNanos(1)));
    return count.bitLength() > Long.SIZE ? -1 : count.longValue();
  }

  /** Refuses a tick that is no {@code Instant}. */
  void check(long tick) {
    if (tick < min || tick > max) {
      throw outOfRange(tick);
    }
  }

  private IllegalArgumentException outOfRange(Object time) {
    return new IllegalArgumentException(
        "time " + time + " is beyond the range of " + unit + ", " + earliest + " to " + latest);
  }
}
