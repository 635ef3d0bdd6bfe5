package io.sheaf.tree;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.chrono.IsoChronology;
import java.util.Comparator;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Turns a key into a {@code long} that never contradicts its natural order: a smaller code means a
 * smaller key. A search then reads one array, instead of missing the cache at every key.
 *
 * <p>For the boxed primitives the code replaces the key. For the rest it is a prefix, and the key
 * breaks ties.
 */
public enum Coding {
  LONG(Long.class),
  INTEGER(Integer.class),
  SHORT(Short.class),
  BYTE(Byte.class),
  CHARACTER(Character.class),
  DOUBLE(Double.class),
  FLOAT(Float.class),
  STRING(String.class),
  INSTANT(Instant.class),
  DATE(ChronoLocalDate.class),
  DATE_TIME(ChronoLocalDateTime.class),
  ZONED(ChronoZonedDateTime.class),
  OFFSET(OffsetDateTime.class),
  TIME(LocalTime.class),
  DURATION(Duration.class),
  ID(UUID.class),

  /** For any other key, and any other order: all codes tie. */
  NONE(Object.class);

  /** {@link Comparator#naturalOrder}, for keys whose type is known only to the caller. */
  public static final Comparator<Object> NATURAL = untyped(Comparator.<String>naturalOrder());

  private static final Coding[] ALL = values();

  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final long MAX_SECONDS_IN_NANOS = Long.MAX_VALUE / NANOS_PER_SECOND - 1;

  /** A hundredth of a second is the finest round unit in which every date and time fits. */
  private static final long NANOS_PER_TICK = 10_000_000;

  private static final long TICKS_PER_DAY = 86_400 * NANOS_PER_SECOND / NANOS_PER_TICK;

  private final Class<?> type;

  Coding(Class<?> type) {
    this.type = type;
  }

  /** The coding for all keys that {@code order} can compare with this one. */
  public static Coding of(Comparator<?> order, Object key) {
    if (order != NATURAL) {
      return NONE;
    }
    int index = 0;
    while (!ALL[index].type.isInstance(key)) {
      index++;
    }
    return ALL[index];
  }

  @SuppressWarnings("unchecked") // A collection hands the comparator only keys of its own type.
  public static Comparator<Object> untyped(Comparator<?> order) {
    return (Comparator<Object>) order;
  }

  /** Whether {@link #decode} can restore every key, so that none needs to be kept. */
  public boolean replacesKeys() {
    return compareTo(FLOAT) <= 0;
  }

  /** Whether only equal keys have this code. */
  public boolean isExact(long code) {
    return replacesKeys() || (this == INSTANT && code != Long.MIN_VALUE && code != Long.MAX_VALUE);
  }

  /**
   * The key's code.
   *
   * @throws ClassCastException if the key is of another type, as {@code compareTo} would
   */
  public long encode(Object key) {
    return switch (this) {
      case LONG -> (Long) key;
      case INTEGER -> (Integer) key;
      case SHORT -> (Short) key;
      case BYTE -> (Byte) key;
      case CHARACTER -> (Character) key;
      case DOUBLE -> flipNegative(Double.doubleToLongBits((Double) key));
      case FLOAT -> flipNegative(Double.doubleToLongBits((Float) key));
      case STRING -> prefix((String) key);
      case INSTANT -> nanos((Instant) key);
      case DATE -> ((ChronoLocalDate) key).toEpochDay();
      case DATE_TIME -> ticks((ChronoLocalDateTime<?>) key);
      case ZONED -> nanos(((ChronoZonedDateTime<?>) key).toInstant());
      case OFFSET -> nanos(((OffsetDateTime) key).toInstant());
      case TIME -> ((LocalTime) key).toNanoOfDay();
      case DURATION -> TimeUnit.NANOSECONDS.convert((Duration) key);
      case ID -> ((UUID) key).getMostSignificantBits();
      case NONE -> 0;
    };
  }

  /** The key of a row: {@code kept}, unless the code replaces it. */
  public @Nullable Object decode(long code, @Nullable Object kept) {
    return switch (this) {
      case LONG -> Long.valueOf(code);
      case INTEGER -> Integer.valueOf((int) code);
      case SHORT -> Short.valueOf((short) code);
      case BYTE -> Byte.valueOf((byte) code);
      case CHARACTER -> Character.valueOf((char) code);
      case DOUBLE -> Double.valueOf(Double.longBitsToDouble(flipNegative(code)));
      case FLOAT -> Float.valueOf((float) Double.longBitsToDouble(flipNegative(code)));
      default -> kept;
    };
  }

  /** The bits of negative doubles run backwards; this turns them round, and back again. */
  private static long flipNegative(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  /** Exact from 1678 to 2261. All earlier instants tie, and so do all later ones. */
  private static long nanos(Instant instant) {
    long seconds = instant.getEpochSecond();
    if (Math.abs(seconds) > MAX_SECONDS_IN_NANOS) {
      return seconds < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    return seconds * NANOS_PER_SECOND + instant.getNano();
  }

  /** On the same day, {@code compareTo} ranks the calendar system above the time. */
  private static long ticks(ChronoLocalDateTime<?> time) {
    long midnight = time.toLocalDate().toEpochDay() * TICKS_PER_DAY;
    if (time.getChronology() instanceof IsoChronology) {
      return midnight + time.toLocalTime().toNanoOfDay() / NANOS_PER_TICK;
    }
    boolean beforeIso = time.getChronology().compareTo(IsoChronology.INSTANCE) < 0;
    return beforeIso ? midnight : midnight + TICKS_PER_DAY - 1;
  }

  /**
   * The first eight bytes of an encoding that keeps the order of chars: one byte for ASCII, two for
   * most alphabets, three for the rest. A short string is padded with zeros.
   */
  private static long prefix(String text) {
    long code = 0;
    int free = Long.SIZE;
    for (int i = 0; i < text.length() && free > 0; i++) {
      long unit = text.charAt(i);
      int width = Byte.SIZE;
      if (unit >= 0x7F00) {
        unit |= 0xFF0000;
        width = 3 * Byte.SIZE;
      } else if (unit >= 0x80) {
        unit |= 0x8000;
        width = 2 * Byte.SIZE;
      }
      free -= width;
      code |= free >= 0 ? unit << free : unit >>> -free;
    }
    return code ^ Long.MIN_VALUE;
  }
}
