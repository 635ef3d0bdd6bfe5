package io.sheaf.stored;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import io.sheaf.MultiDict;
import io.sheaf.Page;
import io.sheaf.PageToken;
import io.sheaf.SortedMultimap;
import io.sheaf.ValueSortedMap;
import java.io.IOException;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A time that is a key or a bound comes back equal, whatever the mapper does to other times. */
@ParameterizedClass
@MethodSource("mappers")
class JsonTimeKeysTest {
  private static final OffsetDateTime NOON = OffsetDateTime.parse("2024-06-01T12:00+02:00");

  /** The second of the two times at which clocks in Paris showed 02:30 that night. */
  private static final ZonedDateTime REPEATED =
      ZonedDateTime.parse("2024-10-27T02:30:00.000000001+02:00[Europe/Paris]")
          .withLaterOffsetAtOverlap();

  private static final Map<String, Consumer<Mapper.Builder>> TIME_SETTINGS =
      Map.of(
          "default", mapper -> {},
          "text", mapper -> mapper.disable("WRITE_DATES_AS_TIMESTAMPS"),
          "timestamps", mapper -> mapper.enable("WRITE_DATES_AS_TIMESTAMPS"),
          "zone ids", mapper -> mapper.enable("WRITE_DATES_WITH_ZONE_ID"),
          "not adjusting", mapper -> mapper.disable("ADJUST_DATES_TO_CONTEXT_TIME_ZONE"),
          "in Tokyo",
              mapper -> {
                mapper.disable("WRITE_DATES_AS_TIMESTAMPS");
                mapper.moveTimesTo(TimeZone.getTimeZone("Asia/Tokyo"));
              },
          "milliseconds",
              mapper -> {
                mapper.enable("WRITE_DATES_AS_TIMESTAMPS");
                mapper.enable("WRITE_DURATIONS_AS_TIMESTAMPS");
                mapper.disable("WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS");
                mapper.disable("READ_DATE_TIMESTAMPS_AS_NANOSECONDS");
              },
          "typing everything", Setting.TYPING_EVERYTHING::applyTo,
          "typing as wrapper", Setting.TYPING_AS_WRAPPER::applyTo);

  private final Jackson jackson;
  private final Consumer<Mapper.Builder> settings;
  private final Mapper mapper;

  JsonTimeKeysTest(Jackson jackson, Consumer<Mapper.Builder> timeSettings) {
    this.jackson = jackson;
    settings = timeSettings.andThen(Mapper.Builder::useTimeModule);
    mapper = jackson.mapper(settings);
  }

  static Stream<Arguments> mappers() {
    List<Arguments> all = new ArrayList<>();
    for (Jackson jackson : Jackson.present()) {
      TIME_SETTINGS.forEach(
          (name, settings) ->
              all.add(Arguments.argumentSet(jackson + " " + name, jackson, settings)));
    }
    return all.stream();
  }

  /** In a field, Jackson writes by the declared types, as default typing needs. */
  record Message<T>(T body) {}

  @SuppressWarnings("unchecked") // It is read as the type that it was written as.
  private static <T> T sent(Mapper mapper, T value, Type type) throws IOException {
    Type message = Types.of(Message.class, type);
    return ((Message<T>) mapper.read(mapper.write(new Message<>(value), message), message)).body();
  }

  private static void checkComesBack(Mapper mapper, Object value, Class<?> raw, Type... arguments)
      throws IOException {
    assertThat(sent(mapper, value, Types.of(raw, arguments))).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"+02:00", "-05:00", "Z"})
  void aClientReadsEachPageOnce(String offset) throws IOException {
    OffsetDateTime noon = OffsetDateTime.parse("2024-06-01T12:00" + offset);
    SortedMultimap<OffsetDateTime, String> map = SortedMultimap.create();
    map.putAll(noon, List.of("a", "b"));
    map.put(noon.plusHours(1), "c");
    Type type = Types.of(Page.class, OffsetDateTime.class, String.class);

    Page<OffsetDateTime, String> page = sent(mapper, map.page(1), type);
    List<Map.Entry<OffsetDateTime, String>> read = new ArrayList<>(page.entries());
    while (page.next().isPresent() && read.size() < 9) {
      page = sent(mapper, map.pageAfter(page.next().get(), 1), type);
      read.addAll(page.entries());
    }

    assertThat(read).isEqualTo(map.entries());
  }

  @Test
  void everyKeyAndBoundComesBackEqual() throws IOException {
    for (Object key :
        List.of(
            NOON,
            REPEATED,
            NOON.toZonedDateTime(),
            Instant.parse("2024-06-01T12:00:00.000001Z"),
            Instant.parse("2024-06-01T12:00:00.001Z"),
            LocalDateTime.parse("2024-06-01T12:00:00.000001"),
            LocalTime.parse("12:00:00.000001"),
            OffsetTime.parse("12:00:00.000001+02:00"),
            Duration.ofNanos(1_500))) {
      checkEveryTypeWith(mapper, key, key.getClass());
    }
  }

  @Test
  void soDoesOneWhoseClassOnlyTheJsonNames() throws IOException {
    for (Setting typing : List.of(Setting.TYPING_OBJECT, Setting.TYPING_AS_WRAPPER)) {
      Mapper naming = jackson.mapper(settings.andThen(typing::applyTo));
      checkEveryTypeWith(naming, NOON, Object.class);
      checkEveryTypeWith(naming, REPEATED, Object.class);
    }
  }

  private static void checkEveryTypeWith(Mapper mapper, Object key, Class<?> declared)
      throws IOException {
    List<Map.Entry<Object, String>> entries = List.of(Map.entry(key, "a"));
    Interval<Object> point = Interval.point(key);
    List<Map.Entry<Interval<Object>, String>> intervals = List.of(Map.entry(point, "a"));
    ValueSortedMap<Object, String> ranking = ValueSortedMap.create();
    ranking.put(key, "a");
    Type[] types = {declared, String.class};

    checkComesBack(mapper, new PageToken<>(key, 1), PageToken.class, declared);
    checkComesBack(mapper, point, Interval.class, declared);
    checkComesBack(mapper, SortedMultimap.copyOf(entries), SortedMultimap.class, types);
    checkComesBack(mapper, MultiDict.copyOf(entries), MultiDict.class, types);
    checkComesBack(mapper, ranking, ValueSortedMap.class, types);
    checkComesBack(mapper, IntervalMap.copyOf(intervals), IntervalMap.class, types);
    checkComesBack(mapper, IntervalMultimap.copyOf(intervals), IntervalMultimap.class, types);
  }

  /** There, the keys are property names, which the mapper writes. */
  @Test
  void aPagesEntriesKeepTheirZoneIfTheMapperWritesZones() throws IOException {
    Mapper zoned = jackson.mapper(settings.andThen(TIME_SETTINGS.get("zone ids")));
    SortedMultimap<ZonedDateTime, String> map = SortedMultimap.create();
    map.putAll(REPEATED, List.of("a", "b"));
    checkComesBack(zoned, map.page(1), Page.class, ZonedDateTime.class, String.class);
  }

  @Test
  void aSerializerOfTheUsersOwnStillWritesTheKey() throws IOException {
    Mapper own =
        jackson.mapper(
            builder -> {
              builder.useTimeModule();
              builder.writeAs(OffsetDateTime.class, "noon");
            });
    assertThat(own.write(new PageToken<>(NOON, 0))).isEqualTo("{\"key\":\"noon\",\"index\":0}");
  }

  @Test
  void aDeserializerOfTheUsersOwnStillReadsAKeyWithoutAnOffset() throws IOException {
    Mapper own = jackson.mapper(builder -> builder.readAs(LocalTime.class, LocalTime.NOON));
    assertThat(own.read("{\"key\":\"10:00\"}", Types.of(PageToken.class, LocalTime.class)))
        .isEqualTo(new PageToken<>(LocalTime.NOON, 0));
  }

  @Test
  void aDeserializerOfTheUsersOwnReadsAKeyWithAnOffset() throws IOException {
    Mapper own =
        jackson.mapper(
            settings.andThen(
                builder -> {
                  builder.readAs(OffsetDateTime.class, NOON);
                  builder.readAs(ZonedDateTime.class, REPEATED);
                }));
    for (Object key : List.of(NOON, REPEATED)) {
      Object other = key.equals(NOON) ? NOON.plusDays(1) : REPEATED.plusDays(1);
      assertThat(sent(own, new PageToken<>(other, 0), Types.of(PageToken.class, key.getClass())))
          .isEqualTo(new PageToken<>(key, 0));
    }
  }

  /** The pattern's text for 4 March is ISO 8601 for 3 April. */
  @Test
  void aKeyIsReadByThePatternThatWroteIt() throws IOException {
    String pattern = "yyyy-dd-MM'T'HH:mm:ss.SSSSSS";
    Mapper swapping =
        jackson.mapper(
            settings.andThen(
                builder -> {
                  builder.format(LocalDateTime.class, pattern);
                  builder.format(OffsetDateTime.class, "dd.MM.yyyy HH:mm XXX");
                }));
    LocalDateTime key = LocalDateTime.parse("2024-03-04T12:00:00.000001");
    assertThat(swapping.write(new PageToken<>(key, 0))).contains("2024-04-03T12");
    checkEveryTypeWith(swapping, key, LocalDateTime.class);
    checkEveryTypeWith(swapping, NOON, OffsetDateTime.class);
  }

  @Test
  void aKeyWithOnlyAnOffsetDoesNotTakeTheMappersZone() throws IOException {
    Mapper paris =
        jackson.mapper(
            settings.andThen(it -> it.moveTimesTo(TimeZone.getTimeZone("Europe/Paris"))));
    ZonedDateTime key = NOON.toZonedDateTime();
    assertThat(paris.write(new PageToken<>(key, 0))).contains("12:00:00+02:00[+02:00]");
    checkEveryTypeWith(paris, key, ZonedDateTime.class);
    Page<ZonedDateTime, String> page =
        SortedMultimap.copyOf(List.of(Map.entry(key, "a"), Map.entry(REPEATED, "b"))).page(2);
    assertThat(paris.write(page)).contains("[+02:00]");
    checkComesBack(paris, page, Page.class, ZonedDateTime.class, String.class);
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/Berlin, +01:00, Europe/Berlin",
    "Europe/Berlin, +02:00, +02:00",
    "Europe/Berlin, +01:00[Europe/Paris], Europe/Paris",
    "UTC, Z, Z"
  })
  void textWithoutAZoneTakesTheMappersIfThatHasItsOffset(String mappers, String ending, ZoneId zone)
      throws IOException {
    Mapper zoned = jackson.mapper(it -> it.moveTimesTo(TimeZone.getTimeZone(mappers)));
    String json = "{\"key\":\"2024-03-04T12:00:00" + ending + "\",\"index\":0}";
    assertThat(zoned.read(json, Types.of(PageToken.class, ZonedDateTime.class)))
        .isEqualTo(new PageToken<>(ZonedDateTime.of(2024, 3, 4, 12, 0, 0, 0, zone), 0));
  }

  /** Otherwise the tree holds a timestamp as a double, as docs/formats.md warns. */
  @Test
  void aTreeOfBigDecimalsKeepsTheNanoseconds() throws IOException {
    Mapper exact =
        jackson.mapper(
            builder -> {
              builder.useTimeModule();
              builder.enable("WRITE_DATES_AS_TIMESTAMPS");
              builder.enable("USE_BIG_DECIMAL_FOR_FLOATS");
            });
    PageToken<Instant> token = new PageToken<>(Instant.parse("2024-06-01T12:00:00.123456789Z"), 0);
    Type type = Types.of(Message.class, Types.of(PageToken.class, Instant.class));
    assertThat(exact.readThroughTree(exact.write(new Message<>(token), type), type))
        .isEqualTo(new Message<>(token));
  }

  @Test
  void theseKeysNeedNoModule() throws IOException {
    Mapper plain = jackson.mapper(Setting.DEFAULT);
    assertThat(plain.write(new PageToken<>(NOON, 0))).contains("\"2024-06-01T12:00:00+02:00\"");
    checkComesBack(plain, new PageToken<>(NOON, 0), PageToken.class, OffsetDateTime.class);
    checkComesBack(plain, Interval.point(REPEATED), Interval.class, ZonedDateTime.class);
  }

  @Test
  void aTimestampThatAnEarlierReleaseWroteStillOpens() throws IOException {
    Object token =
        jackson
            .mapper(Mapper.Builder::useTimeModule)
            .read(
                "{\"key\":1717236000.000000000,\"index\":0}",
                Types.of(PageToken.class, OffsetDateTime.class));
    assertThat(token).isEqualTo(new PageToken<>(OffsetDateTime.parse("2024-06-01T10:00Z"), 0));
  }
}
