package io.sheaf.internal.hash;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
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
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The JDK types whose {@code equals} is known to agree with {@code compareTo}. {@code BigDecimal}
 * is not one (1.0 and 1.00), and neither is {@code Date} (a {@code Timestamp} is a {@code Date}).
 */
public final class Hashable {
  private Hashable() {}

  /** Whether one object can stand for both keys: they are equal, and of one immutable type. */
  public static boolean isInterchangeable(@Nullable Object key, @Nullable Object other) {
    return key == other
        || (key != null
            && other != null
            && key.getClass() == other.getClass()
            && isValue(key)
            && key.equals(other));
  }

  /** Whether whatever equals this key is interchangeable with it, so that no order parts them. */
  public static boolean isValue(@Nullable Object key) {
    return key != null && (inNaturalOrder(key) || key.getClass() == BigDecimal.class);
  }

  /** Whether keys of this one's class compare with each other. An inherited order may not do. */
  public static boolean hasOwnOrder(Object key) {
    for (Type each : key.getClass().getGenericInterfaces()) {
      if (each instanceof ParameterizedType type && type.getRawType() == Comparable.class) {
        return type.getActualTypeArguments()[0] == key.getClass();
      }
    }
    return inNaturalOrder(key);
  }

  /** Whether the key is of such a type. A set of them would load all their classes at once. */
  public static boolean inNaturalOrder(Object key) {
    return key instanceof Enum<?> || isOrderedClass(key.getClass());
  }

  /** Whether {@link #isValue} holds for the objects of a class that is no enum. */
  static boolean isValueClass(Class<?> type) {
    return isOrderedClass(type) || type == BigDecimal.class;
  }

  private static boolean isOrderedClass(Class<?> type) {
    return type == String.class
        || type == Long.class
        || type == Integer.class
        || type == Short.class
        || type == Byte.class
        || type == Character.class
        || type == Boolean.class
        || type == Double.class
        || type == Float.class
        || type == BigInteger.class
        || type == UUID.class
        || type == Instant.class
        || type == Duration.class
        || type == LocalDate.class
        || type == LocalTime.class
        || type == LocalDateTime.class
        || type == OffsetTime.class
        || type == OffsetDateTime.class
        || type == ZonedDateTime.class
        || type == ZoneOffset.class
        || type == Year.class
        || type == YearMonth.class
        || type == MonthDay.class;
  }
}
