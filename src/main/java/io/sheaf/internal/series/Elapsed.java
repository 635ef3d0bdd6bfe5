package io.sheaf.internal.series;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;

/** Arithmetic on lengths of time that does not overflow between any two instants. */
public final class Elapsed {
  private static final BigInteger NANOS_PER_SECOND = BigInteger.valueOf(1_000_000_000);

  /** Longer than the time between any two instants. */
  public static final Duration FOREVER = Duration.ofSeconds(Long.MAX_VALUE);

  private Elapsed() {}

  /** Unlike {@link Duration#between}, this is as quick across centuries. */
  public static Duration between(Instant from, Instant to) {
    return Duration.ofSeconds(
        to.getEpochSecond() - from.getEpochSecond(), to.getNano() - from.getNano());
  }

  /** The nanoseconds between two instants, to the precision of a double. */
  static double roughNanos(Instant from, Instant to) {
    return (to.getEpochSecond() - from.getEpochSecond()) * 1e9 + (to.getNano() - from.getNano());
  }

  static BigInteger nanos(Duration duration) {
    return BigInteger.valueOf(duration.getSeconds())
        .multiply(NANOS_PER_SECOND)
        .add(BigInteger.valueOf(duration.getNano()));
  }

  static Duration ofNanos(BigInteger nanos) {
    BigInteger[] parts = nanos.divideAndRemainder(NANOS_PER_SECOND);
    return Duration.ofSeconds(parts[0].longValueExact(), parts[1].longValueExact());
  }

  static Duration positive(String name, Duration length) {
    if (notNull(name, length).isNegative() || length.isZero()) {
      throw new IllegalArgumentException(name + " must be positive, but is " + length);
    }
    return length;
  }

  public static Duration notNegative(String name, Duration length) {
    if (notNull(name, length).isNegative()) {
      throw new IllegalArgumentException(name + " must not be negative, but is " + length);
    }
    return length;
  }

  private static Duration notNull(String name, Duration length) {
    return Objects.requireNonNull(length, () -> name + " must not be null");
  }
}
