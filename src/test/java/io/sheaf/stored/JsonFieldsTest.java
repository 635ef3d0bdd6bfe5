package io.sheaf.stored;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Strings;
import io.sheaf.Changes;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.Page;
import io.sheaf.PageToken;
import io.sheaf.SortedMultimap;
import io.sheaf.Stats;
import io.sheaf.TimeSeries;
import io.sheaf.ValueSortedMap;
import io.sheaf.stored.Fields.Person;
import io.sheaf.stored.Fields.User;
import java.io.IOException;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A key or a value fares as a list's element does, under the same mapper and annotations. */
@ParameterizedClass
@MethodSource("io.sheaf.stored.Jackson#present")
class JsonFieldsTest {
  /** An element of a declared type, in a class with an annotated field. */
  private record Case(Class<?> holder, Class<?> type, Object element) {}

  /** A place for one element in a Sheaf type. */
  private record Place(UnaryOperator<Type> type, Function<Object, Object> holding) {}

  private static final List<Case> FOR_KEYS_TOO =
      List.of(
          new Case(Fields.Plain.class, Person.class, User.ann()),
          new Case(Fields.Ignoring.class, User.class, User.ann()),
          new Case(Fields.Including.class, User.class, User.ann()),
          new Case(Fields.Filtered.class, User.class, User.ann()),
          new Case(Fields.Static.class, Person.class, User.ann()),
          new Case(Fields.AsArrays.class, User.class, User.ann()),
          new Case(Fields.Dated.class, LocalDate.class, LocalDate.of(2024, 3, 4)),
          new Case(Fields.Quoted.class, Short.class, (short) 987));

  private static final List<Case> FOR_VALUES =
      List.of(
          new Case(Fields.Masked.class, String.class, "secret"),
          new Case(Fields.Converted.class, String.class, "secret"),
          new Case(Fields.WrittenAsPerson.class, User.class, User.ann()),
          new Case(Fields.ReadAsUser.class, Person.class, User.ann()),
          new Case(Fields.ByClass.class, Person.class, User.ann()),
          new Case(Fields.ByName.class, Person.class, User.ann()));

  private static final Interval<String> RANGE = Interval.closed("a", "b");

  private static final List<Place> VALUES =
      List.of(
          new Place(v -> Types.of(SortedMultimap.class, String.class, v), v -> sorted("k", v)),
          new Place(
              v -> Types.of(LongSortedMultimap.class, v),
              v -> LongSortedMultimap.copyOf(List.of(entry(1L, v)))),
          new Place(
              v -> Types.of(MultiDict.class, String.class, v),
              v -> MultiDict.copyOf(Map.of("k", v))),
          new Place(
              v -> Types.of(ValueSortedMap.class, String.class, v),
              v -> ValueSortedMap.copyOf(Map.of("k", v))),
          new Place(
              v -> Types.of(IntervalMap.class, String.class, v),
              v -> IntervalMap.copyOf(List.of(entry(RANGE, v)))),
          new Place(
              v -> Types.of(IntervalMultimap.class, String.class, v),
              v -> IntervalMultimap.copyOf(List.of(entry(RANGE, v)))),
          new Place(
              v -> Types.of(Page.class, String.class, v),
              v -> SortedMultimap.copyOf(List.of(entry("k", v), entry("k", v))).page(1)),
          new Place(
              v -> Types.of(Changes.class, Types.of(SortedMultimap.class, String.class, v)),
              v -> new Changes<>(SortedMultimap.create(), sorted("k", v))));

  private static final List<Place> KEYS =
      List.of(
          new Place(k -> Types.of(SortedMultimap.class, k, String.class), k -> sorted(k, "v")),
          new Place(k -> Types.of(Interval.class, k), Interval::atLeast),
          new Place(k -> Types.of(PageToken.class, k), k -> new PageToken<>(k, 0)),
          new Place(
              k -> Types.of(IntervalMap.class, k, String.class),
              k -> IntervalMap.copyOf(List.of(entry(Interval.atLeast(k), "v")))));

  private final Jackson jackson;
  private final Mapper mapper;

  JsonFieldsTest(Jackson jackson) {
    this.jackson = jackson;
    mapper = mapper(Setting.DEFAULT);
  }

  private Mapper mapper(Setting setting) {
    return jackson.mapper(
        builder -> {
          builder.useTimeModule();
          builder.filter("public", "password");
          builder.disable("FAIL_ON_UNKNOWN_PROPERTIES");
          setting.applyTo(builder);
        });
  }

  private static <K, V> SortedMultimap<K, V> sorted(K key, V value) {
    return SortedMultimap.copyOf(List.of(entry(key, value)));
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "DEFAULT",
        "NON_DEFAULT",
        "SNAKE_CASE",
        "SORTED",
        "STATIC_TYPES",
        "TYPING_OBJECT",
        "TYPING_AS_PROPERTY"
      })
  void anElementIsWrittenAndReadAsInAList(Setting setting) throws IOException {
    // A new mapper each time, since one that has met a static List<Person> keeps its serializer.
    for (Case each : FOR_KEYS_TOO) {
      checkAsInAList(mapper(setting), each, Stream.concat(KEYS.stream(), VALUES.stream()).toList());
    }
    for (Case each : FOR_VALUES) {
      checkAsInAList(mapper(setting), each, VALUES);
    }
  }

  private static void checkAsInAList(Mapper mapper, Case each, List<Place> places)
      throws IOException {
    Type list = Types.of(List.class, each.type);
    String one = Fields.write(mapper, each.holder, copies(1, each.element), list);
    String two = Fields.write(mapper, each.holder, copies(2, each.element), list);
    int comma = Strings.commonPrefix(one, two).length();
    String written = two.substring(comma + 1, comma + two.length() - one.length());
    Object read = ((List<?>) Fields.read(mapper, each.holder, one, list)).get(0);

    for (Place place : places) {
      Type type = place.type.apply(each.type);
      String json = Fields.write(mapper, each.holder, place.holding.apply(each.element), type);
      assertThat(json).as("%s in %s", each, type).contains(written);
      assertThat(Fields.read(mapper, each.holder, json, type))
          .as("%s from %s", each, json)
          .isEqualTo(place.holding.apply(read));
    }
  }

  private static List<Object> copies(int count, Object element) {
    return new ArrayList<>(Collections.nCopies(count, element));
  }

  private String write(Class<?> holder, Object value, Class<?> raw, Type... arguments)
      throws IOException {
    String json =
        Fields.write(mapper, holder, value, arguments.length == 0 ? raw : Types.of(raw, arguments));
    return json.substring("{\"held\":".length(), json.length() - 1).replace('"', '\'');
  }

  private Object read(Class<?> holder, String json, Type type) throws IOException {
    return Fields.read(mapper, holder, "{\"held\":" + json.replace('\'', '"') + "}", type);
  }

  @Test
  void contentUsingMasksTheValuesOfTheOutermostContainer() throws IOException {
    MultiDict<String, String> dict = MultiDict.copyOf(Map.of("k", "secret"));
    Type type = Types.of(MultiDict.class, String.class, String.class);
    TimeSeries series = TimeSeries.create();
    series.add(1, 2);

    assertThat(write(Fields.Masked.class, dict, MultiDict.class, String.class, String.class))
        .isEqualTo("[['k','***']]");
    assertThat(write(Fields.Masked.class, dict, Object.class)).isEqualTo("[['k','***']]");
    assertThat(
            write(
                Fields.Masked.class,
                MultiDict.copyOf(Map.of(dict, dict)),
                MultiDict.class,
                type,
                type))
        .isEqualTo("[[[['k','secret']],'***']]");
    assertThat(
            write(
                Fields.Masked.class,
                ValueSortedMap.copyOf(Map.of("k", "v")),
                Map.class,
                String.class,
                String.class))
        .isEqualTo("[['k','***']]");
    assertThat(write(Fields.Masked.class, series, TimeSeries.class)).endsWith("[[1,'***']]}");
  }

  @Test
  void aCollectionInAListIsItselfNamedAndHidesWhatTheFieldSays() throws IOException {
    List<Object> dicts = copies(1, MultiDict.copyOf(Map.of("k", User.ann())));
    Type type = Types.of(MultiDict.class, String.class, User.class);

    assertThat(write(Fields.Ignoring.class, dicts, List.class, type))
        .isEqualTo("[[['k',{'firstName':'Ann'}]]]");
    String named = write(Fields.ByClass.class, dicts, List.class, type);
    assertThat(named).startsWith("[['io.sheaf.MultiDict',").doesNotContain("@class");
    assertThat(read(Fields.ByClass.class, named, Types.of(List.class, type))).isEqualTo(dicts);
  }

  @Test
  void keyUsingWritesAndReadsTheKeys() throws IOException {
    SortedMultimap<String, Integer> map =
        SortedMultimap.copyOf(List.of(entry("secret", 1), entry("secret", 2)));
    Type[] types = {String.class, Integer.class};

    assertThat(write(Fields.MaskedKeys.class, map, SortedMultimap.class, types))
        .isEqualTo("[['###',1],['###',2]]");
    assertThat(write(Fields.MaskedKeys.class, map.page(1), Page.class, types))
        .isEqualTo("{'entries':[{'###':1}],'next':{'key':'###','index':0}}");
    assertThat(read(Fields.MaskedKeys.class, "[['###',1]]", Types.of(SortedMultimap.class, types)))
        .hasToString("[masked=1]");
  }

  @Test
  void aTypesOwnPropertyIsHiddenOnlyOnAFieldOfThatType() throws IOException {
    Page<String, Integer> page =
        SortedMultimap.copyOf(List.of(entry("k", 1), entry("k", 2))).page(1);

    assertThat(write(Fields.Ignoring.class, new PageToken<>("k", 1), PageToken.class, String.class))
        .isEqualTo("{'key':'k'}");
    assertThat(write(Fields.Ignoring.class, page, Page.class, String.class, Integer.class))
        .contains("'index':");
  }

  @Test
  void nullValuesAreSkippedOrRefusedIfTheFieldSaysSo() throws IOException {
    Type type = Types.of(MultiDict.class, String.class, Integer.class);
    for (String json : List.of("[['a',null],['b',1]]", "{'a':[null],'b':[1]}")) {
      assertThat(read(Fields.SkippingNulls.class, json, type)).hasToString("[b=1]");
      assertThatThrownBy(() -> read(Fields.RefusingNulls.class, json, type))
          .isInstanceOf(mapper.failure())
          .hasMessageContaining("null");
    }
  }

  @Test
  void unwrappingIsIgnoredOnAnArrayAndRefusedOnAnObject() throws IOException {
    String pairs =
        write(
            Fields.Unwrapped.class,
            sorted("k", "v"),
            SortedMultimap.class,
            String.class,
            String.class);
    assertThat(
            read(
                Fields.Unwrapped.class,
                pairs,
                Types.of(SortedMultimap.class, String.class, String.class)))
        .isEqualTo(sorted("k", "v"));
    for (Type type : List.of(Types.of(Interval.class, Integer.class), Stats.class)) {
      assertThatThrownBy(() -> read(Fields.Unwrapped.class, "{}", type))
          .isInstanceOf(mapper.failure())
          .hasMessageContaining("@JsonUnwrapped");
    }
  }
}
