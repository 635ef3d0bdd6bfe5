package io.sheaf.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.Page;
import io.sheaf.PageToken;
import io.sheaf.Sample;
import io.sheaf.SortedMultimap;
import io.sheaf.Stats;
import io.sheaf.TimeSeries;
import io.sheaf.ValueSortedMap;
import io.sheaf.Window;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Under any setting, every type's JSON comes back whole, or is refused with the cause. */
@ParameterizedClass
@MethodSource("mappers")
class JsonSettingsTest {
  /** Fields of declared types, as an application has them. */
  record Report(
      @Kept SortedMultimap<Long, String> sorted,
      @Kept LongSortedMultimap<String> longs,
      @Kept Page<Long, String> page,
      @Kept ValueSortedMap<String, Integer> ranking,
      @Kept MultiDict<String, Integer> dict,
      @Kept IntervalMap<Integer, String> disjoint,
      @Kept IntervalMultimap<String, Integer> overlapping,
      @Kept Interval<Long> range,
      @Kept TimeSeries series,
      @Kept Window window) {
    @JsonCreator
    Report {}
  }

  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonProperty
  @JsonView(Object.class)
  @interface Kept {}

  static class MergingHolder<T> {
    @Kept
    @JsonMerge
    @JsonAlias("held")
    T held;
  }

  private record Case(Object value, Type type) {}

  /** JSON that must be refused for a specimen's type, and a pattern for the message. */
  private record Bad(String specimen, String cause, String json) {
    static Bad parse(String line) {
      String[] columns = line.split(" \\| ", -1);
      return new Bad(columns[0], columns[1], columns[2]);
    }

    Type type() {
      return Specimens.JSON_TYPES.get(specimen);
    }
  }

  private final Setting setting;
  private final Mapper mapper;
  private final Mapper byDefault;

  JsonSettingsTest(Setting setting, Mapper mapper, Mapper byDefault) {
    this.setting = setting;
    this.mapper = mapper;
    this.byDefault = byDefault;
  }

  static Stream<Arguments> mappers() {
    List<Arguments> all = new ArrayList<>();
    for (Jackson jackson : Jackson.present()) {
      Mapper byDefault = jackson.mapper(Setting.DEFAULT);
      for (Setting setting : Setting.values()) {
        all.add(
            Arguments.argumentSet(
                jackson + " " + setting, setting, jackson.mapper(setting), byDefault));
      }
    }
    return all.stream();
  }

  /** The specimens, and single entries of what inclusions drop: "", 0, false and null. */
  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    Map<String, Object> specimens = Specimens.all();
    Specimens.JSON_TYPES.forEach((name, type) -> cases.add(new Case(specimens.get(name), type)));

    SortedMultimap<String, String> blank = SortedMultimap.copyOf(List.of(Map.entry("", "")));
    LongSortedMultimap<Double> zero = LongSortedMultimap.copyOf(List.of(Map.entry(0L, 0.0)));
    SortedMultimap<String, Integer> twice = SortedMultimap.create();
    twice.putAll("", List.of(0, 0));
    cases.add(new Case(blank, Types.of(SortedMultimap.class, String.class, String.class)));
    cases.add(new Case(zero, Types.of(LongSortedMultimap.class, Double.class)));
    cases.add(
        new Case(zero.descending(), Types.of(SortedMultimap.class, Long.class, Double.class)));
    cases.add(new Case(twice.page(1), Types.of(Page.class, String.class, Integer.class)));
    cases.add(new Case(blank.tail("z").page(1), Types.of(Page.class, String.class, String.class)));
    cases.add(new Case(new PageToken<>("", 0), Types.of(PageToken.class, String.class)));
    cases.add(new Case(new Sample(Instant.EPOCH, 0), Sample.class));
    cases.add(new Case(new Stats(1, 0, 0, 0), Stats.class));

    TimeSeries series = TimeSeries.create();
    series.add(0, 0.0);
    ValueSortedMap<Long, Long> ranking = ValueSortedMap.create();
    ranking.put(0L, 0L);
    IntervalMap<Long, Boolean> disjoint = IntervalMap.create();
    disjoint.put(Interval.greaterThan(0L), false);
    IntervalMultimap<String, TimeSeries> nested = IntervalMultimap.create();
    nested.put(Interval.point(""), series.slice(1, 2));
    cases.add(new Case(series, TimeSeries.class));
    cases.add(new Case(ranking, Types.of(ValueSortedMap.class, Long.class, Long.class)));
    cases.add(new Case(disjoint, Types.of(IntervalMap.class, Long.class, Boolean.class)));
    cases.add(new Case(nested, Types.of(IntervalMultimap.class, String.class, TimeSeries.class)));
    cases.add(new Case(Interval.all(), Types.of(Interval.class, String.class)));
    cases.add(new Case(Interval.open("", "a"), Types.of(Interval.class, String.class)));
    cases.add(
        new Case(
            MultiDict.copyOf(Map.of("", "")),
            Types.of(MultiDict.class, String.class, String.class)));
    return cases;
  }

  private static <T> void checkEach(List<T> items, ThrowingConsumer<T> check) {
    assertThat(items).isNotEmpty();
    assertAll(
        items.stream().map(item -> () -> assertAll(item.toString(), () -> check.accept(item))));
  }

  @Test
  void everyTypeComesBackWhole() {
    checkEach(
        cases(),
        each -> {
          String json = mapper.write(each.value, each.type);
          Specimens.checkSame(mapper.read(json, each.type), each.value);
          if (!setting.changesTheText()) {
            assertThat(json).isEqualTo(byDefault.write(each.value));
          }
        });
  }

  @Test
  void everyTypeComesBackWholeInAField() throws IOException {
    LongSortedMultimap<String> longs = Specimens.longSorted();
    Report report =
        new Report(
            SortedMultimap.copyOf(longs.entries()),
            longs,
            longs.page(2),
            Specimens.scores(ValueSortedMap.create()),
            Specimens.words(MultiDict.create()),
            Specimens.intervalMap(),
            Specimens.intervalMultimap(),
            Interval.atLeast(0L),
            Specimens.timeSeries(),
            new Window(Instant.EPOCH, new Stats(1, 0, 0, 0)));
    assertThat(mapper.read(mapper.write(report), Report.class)).isEqualTo(report);
  }

  /** Under default typing, a list of objects is enough, since each element names its class. */
  @Test
  void everyTypeComesBackWholeInAList() {
    checkEach(
        cases(),
        each -> {
          Type type = Types.of(List.class, setting.writesClassNames() ? Object.class : each.type);
          List<Object> twice = new ArrayList<>(List.of(each.value, each.value));
          if (setting.writesClassNames() && each.value instanceof Page) {
            type = Types.of(List.class, each.type); // Its keys are names, which have no class.
          }
          assertThat(mapper.read(mapper.write(twice, type), type)).isEqualTo(twice);
        });
  }

  @Test
  void anEmptyListIsAValueLikeAnyOther() throws IOException {
    SortedMultimap<String, List<String>> map = SortedMultimap.create();
    map.put("a", new ArrayList<>());
    Type type = Types.of(SortedMultimap.class, String.class, Types.of(List.class, String.class));
    assertThat(mapper.read(mapper.write(map, type), type)).isEqualTo(map);
  }

  @Test
  void anUpdateFailsAndChangesNothing() {
    checkEach(
        List.of(
            "sorted | merged|START_ARRAY | [[\"z\", 9]]",
            "sorted | merged | {\"z\": [9]}",
            "long-sorted | merged|START_ARRAY | [[9, \"z\"]]",
            "multi-dict | merged|START_ARRAY | [[\"z\", 9]]",
            "value-sorted | Array | [[\"y\", 9]]",
            "interval | merged|ignored | {\"lower\": 3, \"includesLower\": false}",
            "interval-map | merged|START_ARRAY | [[{}, \"z\"]]",
            "interval-multimap | merged|START_ARRAY | [[{}, 9]]",
            "time-series | merged | {\"precision\": \"DAYS\", \"samples\": [[1, 1]]}"),
        line -> {
          Bad bad = Bad.parse(line);
          Object target = Specimens.all().get(bad.specimen);
          MergingHolder<Object> holder = new MergingHolder<>();
          holder.held = target;
          Type holderType = Types.of(MergingHolder.class, bad.type());
          checkRefused(() -> mapper.update(target, bad.json, bad.type()), bad.cause);
          checkRefused(() -> mapper.update(target, bad.json, target.getClass()), bad.cause);
          checkRefused(
              () -> mapper.update(holder, "{\"held\":" + bad.json + "}", holderType), bad.cause);
          Specimens.checkSame(target, Specimens.all().get(bad.specimen));
        });
  }

  /** Jackson 3 answers with a new record. */
  @Test
  void anUpdateOfARecordFailsOrGivesTheNewValue() {
    if (setting == Setting.VIEW) {
      return; // A view holds none of a record's components, so Jackson rightly updates none.
    }
    Map<String, Object> others =
        Map.of(
            "page", SortedMultimap.copyOf(List.of(Map.entry("z", 9), Map.entry("z", 8))).page(1),
            "page-token", new PageToken<>("z", 9),
            "sample", new Sample(Instant.EPOCH, 9),
            "stats", new Stats(9, 9, 1, 1),
            "window", new Window(Instant.EPOCH, new Stats(9, 9, 1, 1)));
    checkEach(
        List.copyOf(others.keySet()),
        name -> {
          Type type = Specimens.JSON_TYPES.get(name);
          Object target = Specimens.all().get(name);
          String json = mapper.write(others.get(name), type);
          try {
            assertThat(mapper.update(target, json, type)).isEqualTo(others.get(name));
          } catch (IOException | RuntimeException refusal) {
            assertThat(refusal).isInstanceOf(mapper.failure());
          }
          assertThat(target).isEqualTo(Specimens.all().get(name));
        });
  }

  @Test
  void badJsonIsRefusedWithItsCause() throws IOException {
    checkEach(
        Files.readAllLines(Path.of("src", "test", "resources", "bad-json.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList(),
        line -> {
          Bad bad = Bad.parse(line);
          checkRefused(() -> mapper.read(bad.json, bad.type()), bad.cause);
        });
  }

  /** The text holds no class names, so a mapper that needs them stops there. */
  private void checkRefused(ThrowingCallable call, String cause) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).isInstanceOf(mapper.failure());
    if (!setting.writesClassNames()) {
      assertThat(thrown).hasMessageFindingMatch(cause);
    }
  }
}
