package io.sheaf.stored;

import static java.util.Map.entry;

import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.Page;
import io.sheaf.PageToken;
import io.sheaf.SortedMultimap;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;

/**
 * The values in the folders {@code stored/written-by-*}. Run with a release's classes on the class
 * path, {@link #main} has that release write them. Never change one.
 */
final class ReleasedJson {
  /** A value in a field, and how its mapper is set up. Each mapper's zone is Berlin. */
  record Stored(Setting setting, Class<?> holder, Type type, Object value) {
    Mapper mapper(Jackson jackson) {
      return jackson.mapper(
          builder -> {
            builder.useTimeModule();
            builder.disable("WRITE_DATES_AS_TIMESTAMPS");
            builder.moveTimesTo(TimeZone.getTimeZone("Europe/Berlin"));
            setting.applyTo(builder);
          });
    }
  }

  private static final ZonedDateTime BERLIN =
      ZonedDateTime.parse("2024-03-04T12:00+01:00[Europe/Berlin]");

  private ReleasedJson() {}

  /** What opens unchanged. */
  static Map<String, Stored> opening() {
    Map<String, Stored> all = new TreeMap<>();
    for (Object key :
        List.of(
            BERLIN,
            BERLIN.toOffsetDateTime(),
            Instant.parse("2024-03-04T11:00:00.000000001Z"),
            LocalDateTime.parse("2024-03-04T12:00"))) {
      Class<?> type = key.getClass();
      String name = type.getSimpleName();
      SortedMultimap<Object, String> map =
          SortedMultimap.copyOf(List.of(entry(key, "a"), entry(key, "b")));
      IntervalMap<Object, String> intervals = IntervalMap.create();
      intervals.put(Interval.atLeast(key), "a");
      all.put(
          name + "-sorted", plain(Setting.DEFAULT, map, SortedMultimap.class, type, String.class));
      all.put(name + "-page", plain(Setting.DEFAULT, map.page(1), Page.class, type, String.class));
      all.put(
          name + "-intervals",
          plain(Setting.DEFAULT, intervals, IntervalMap.class, type, String.class));
      all.put(
          name + "-typed",
          plain(Setting.TYPING_NON_FINAL, map, SortedMultimap.class, Object.class, Object.class));
      all.put(
          name + "-token-typed",
          plain(Setting.TYPING_AS_WRAPPER, new PageToken<>(key, 1), PageToken.class, Object.class));
    }
    MultiDict<LocalDate, LocalDate> dates =
        MultiDict.copyOf(Map.of(BERLIN.toLocalDate(), BERLIN.toLocalDate()));
    Type type = Types.of(MultiDict.class, LocalDate.class, LocalDate.class);
    all.put("field-with-format", new Stored(Setting.DEFAULT, Fields.Dated.class, type, dates));
    all.put("field-with-type-info", new Stored(Setting.DEFAULT, Fields.ByClass.class, type, dates));
    return all;
  }

  /** What needs a step of docs/formats.md. */
  static Map<String, Stored> upgrading() {
    LongSortedMultimap<String> longs = LongSortedMultimap.copyOf(List.of(entry(7L, "a")));
    IntervalMultimap<Integer, String> intervals = IntervalMultimap.create();
    intervals.put(Interval.closed(1, 2), "a");
    Type entry = Types.of(Map.Entry.class, Long.class, String.class);
    Type intervalEntry =
        Types.of(Map.Entry.class, Types.of(Interval.class, Integer.class), String.class);
    OffsetDateTime offset = BERLIN.toOffsetDateTime();
    return new TreeMap<>(
        Map.of(
            "empty-range", plain(Setting.TYPING_NON_FINAL, longs.getRange(0, 0), List.class, entry),
            "range", plain(Setting.TYPING_NON_FINAL, longs.getRange(0, 1), List.class, entry),
            "values", plain(Setting.TYPING_NON_FINAL, longs.values(), List.class, String.class),
            "interval-range",
                plain(
                    Setting.TYPING_NON_FINAL, intervals.getRange(0, 1), List.class, intervalEntry),
            "only-an-offset",
                plain(
                    Setting.DEFAULT,
                    new PageToken<>(offset.toZonedDateTime(), 0),
                    PageToken.class,
                    ZonedDateTime.class)));
  }

  private static Stored plain(Setting setting, Object value, Class<?> raw, Type... arguments) {
    return new Stored(setting, Fields.Plain.class, Types.of(raw, arguments), value);
  }

  /** Each line of it is a name, a space and the JSON. */
  static Path file(String release, Jackson jackson) {
    String name = jackson == Jackson.VERSION_2 ? "jackson-2.txt" : "jackson-3.txt";
    return Path.of("src", "test", "resources", "stored", "written-by-" + release, name);
  }

  /** The argument is the number of the release that is on the class path. */
  public static void main(String[] args) throws IOException {
    Map<String, Stored> all = opening();
    all.putAll(upgrading());
    for (Jackson jackson : Jackson.present()) {
      List<String> lines = new ArrayList<>();
      for (Map.Entry<String, Stored> each : all.entrySet()) {
        Stored stored = each.getValue();
        lines.add(
            each.getKey()
                + " "
                + Fields.write(stored.mapper(jackson), stored.holder, stored.value, stored.type));
      }
      Path file = file(args[0], jackson);
      Files.createDirectories(file.getParent());
      Files.write(file, lines, StandardOpenOption.CREATE_NEW);
    }
  }
}
