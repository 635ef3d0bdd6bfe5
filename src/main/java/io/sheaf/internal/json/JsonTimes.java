package io.sheaf.internal.json;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The keys that Jackson would change, and that Sheaf therefore writes and reads as ISO 8601 text.
 *
 * <p>Jackson moves {@code 12:00+02:00} to {@code 10:00Z}, leaves out a zone, and may be set to cut
 * times to milliseconds. The result is another key, with another rank: a page token that holds it
 * repeats entries or skips them.
 */
final class JsonTimes {
  private static final int NANOS_PER_MILLI = 1_000_000;

  private static final Map<Class<?>, Function<String, ?>> PARSERS =
      Map.of(
          OffsetDateTime.class, OffsetDateTime::parse,
          ZonedDateTime.class, ZonedDateTime::parse,
          Instant.class, Instant::parse,
          LocalDateTime.class, LocalDateTime::parse,
          LocalTime.class, LocalTime::parse,
          OffsetTime.class, OffsetTime::parse,
          Duration.class, Duration::parse);

  private JsonTimes() {}

  /** The key's text; or null if its usual writer keeps all of it, or is the user's own. */
  static @Nullable String format(Object key, Class<?> usualWriter, boolean writesNanos) {
    if (!PARSERS.containsKey(key.getClass()) || !isJacksons(usualWriter)) {
      return null;
    }
    if (hasOffset(key.getClass())) {
      return DateTimeFormatter.ISO_ZONED_DATE_TIME.format((Temporal) key);
    }
    return writesNanos || nanosOf(key) % NANOS_PER_MILLI == 0 ? null : key.toString();
  }

  private static int nanosOf(Object key) {
    return key instanceof Duration length
        ? length.toNanosPart()
        : ((Temporal) key).get(ChronoField.NANO_OF_SECOND);
  }

  /**
   * The key, or null if it is left to its usual reader. The user's own reader may give a text
   * another meaning, such as local time for UTC; but not a text that has an offset.
   */
  static @Nullable Object parse(Class<?> type, String text, Class<?> usualReader) {
    return hasOffset(type) || (PARSERS.containsKey(type) && isJacksons(usualReader))
        ? parse(type, text)
        : null;
  }

  /** The key if it is a date with an offset, and otherwise null. */
  static @Nullable Object parseWithOffset(Class<?> type, String text) {
    return hasOffset(type) ? parse(type, text) : null;
  }

  private static @Nullable Object parse(Class<?> type, String text) {
    Function<String, ?> parser = PARSERS.get(type);
    try {
      return parser == null ? null : parser.apply(text);
    } catch (DateTimeParseException inAnotherForm) {
      return null;
    }
  }

  private static boolean hasOffset(Class<?> type) {
    return type == OffsetDateTime.class || type == ZonedDateTime.class;
  }

  private static boolean isJacksons(Class<?> writerOrReader) {
    String name = writerOrReader.getName();
    return name.startsWith("tools.jackson.databind.ext.javatime.")
        || name.startsWith("com.fasterxml.jackson.datatype.jsr310.")
        // What Jackson 2 writes with if it lacks that module.
        || name.equals("com.fasterxml.jackson.databind.ser.impl.UnsupportedTypeSerializer");
  }
}
