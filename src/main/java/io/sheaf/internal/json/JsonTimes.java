package io.sheaf.internal.json;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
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

  static boolean isTime(Class<?> type) {
    return PARSERS.containsKey(type);
  }

  static boolean hasOffset(Class<?> type) {
    return type == OffsetDateTime.class || type == ZonedDateTime.class;
  }

  /** Whether a serializer or deserializer of times is Jackson's, and not the user's own. */
  static boolean isJacksons(Class<?> writerOrReader) {
    String name = writerOrReader.getName();
    return name.startsWith("tools.jackson.databind.ext.javatime.")
        || name.startsWith("com.fasterxml.jackson.datatype.jsr310.")
        // What Jackson 2 uses if it lacks that module.
        || name.equals("com.fasterxml.jackson.databind.ser.std.StdKeySerializers$Default")
        || name.startsWith("com.fasterxml.jackson.databind.ser.impl.UnsupportedType")
        || name.startsWith("com.fasterxml.jackson.databind.deser.impl.UnsupportedType");
  }

  static boolean isFinerThanMillis(Object time) {
    int nanos =
        time instanceof Duration length
            ? length.toNanosPart()
            : ((Temporal) time).get(ChronoField.NANO_OF_SECOND);
    return nanos % NANOS_PER_MILLI != 0;
  }

  /** A zone is written even if it is only an offset, since text without one takes the mapper's. */
  static String format(Object time) {
    if (!hasOffset(time.getClass())) {
      return time.toString();
    }
    String text = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format((Temporal) time);
    return time instanceof ZonedDateTime zoned ? text + "[" + zoned.getZone() + "]" : text;
  }

  /**
   * The time, or null if the text is in another form.
   *
   * @param zone the mapper's, if it was set. Release 0.2.0 wrote keys in it, without its name
   */
  static @Nullable Object parse(Class<?> type, String text, @Nullable ZoneId zone) {
    Function<String, ?> parser = PARSERS.get(type);
    try {
      Object time = parser == null ? null : parser.apply(text);
      if (time instanceof ZonedDateTime zoned
          && zone != null
          && !text.endsWith("]")
          && zone.getRules().getOffset(zoned.toInstant()).equals(zoned.getOffset())) {
        return zoned.withZoneSameInstant(zone.normalized());
      }
      return time;
    } catch (DateTimeParseException inAnotherForm) {
      return null;
    }
  }
}
