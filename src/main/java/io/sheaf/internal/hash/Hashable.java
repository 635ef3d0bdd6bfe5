package io.sheaf.internal.hash;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The JDK types whose {@code equals} is known to agree with {@code compareTo}. {@code BigDecimal}
 * is not one (1.0 and 1.00), and neither is {@code Date} (a {@code Timestamp} is a {@code Date}).
 */
public final class Hashable {
  private static final Set<Class<?>> TYPES =
      Set.of(
          String.class,
          Long.class,
          Integer.class,
          Short.class,
          Byte.class,
          Character.class,
          Boolean.class,
          Double.class,
          Float.class,
          BigInteger.class,
          UUID.class,
          Instant.class,
          Duration.class,
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          OffsetTime.class,
          OffsetDateTime.class,
          ZonedDateTime.class,
          ZoneOffset.class,
          Year.class,
          YearMonth.class,
          MonthDay.class);

  private Hashable() {}

  /** Whether nothing but their identities tells two keys apart, now or ever. */
  public static boolean isInterchangeable(@Nullable Object key, @Nullable Object other) {
    return key == other
        || (key != null
            && other != null
            && key.getClass() == other.getClass()
            && (key instanceof String || key.getClass() == BigDecimal.class || inNaturalOrder(key))
            && key.equals(other));
  }

  public static boolean inNaturalOrder(Object key) {
    return key instanceof Enum<?> || TYPES.contains(key.getClass());
  }
}
