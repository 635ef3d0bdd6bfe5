package io.sheaf.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.google.common.reflect.Reflection;
import com.google.common.reflect.TypeToken;
import io.sheaf.Changes;
import io.sheaf.IndexedMultimap;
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
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What JSON looks like, and what can be read, under default settings. */
@ParameterizedClass
@MethodSource("io.sheaf.stored.Jackson#present")
class JsonTest {
  record Point(int x, int y) implements Comparable<Point> {
    @Override
    public int compareTo(Point other) {
      return Comparator.comparingInt(Point::x).thenComparingInt(Point::y).compare(this, other);
    }
  }

  record Report(
      SortedMultimap<Long, Point> sorted,
      LongSortedMultimap<Point> longs,
      IntervalMap<Long, Point> disjoint,
      IntervalMultimap<Character, List<Point>> overlapping,
      MultiDict<Point, Point> dict,
      ValueSortedMap<Long, Long> ranking,
      TimeSeries series,
      Interval<Long> range,
      PageToken<Long> next) {}

  private final Jackson jackson;
  private final Mapper mapper;

  JsonTest(Jackson jackson) {
    this.jackson = jackson;
    this.mapper = jackson.mapper(Setting.DEFAULT);
  }

  private Object read(String json, String specimen) throws IOException {
    return mapper.read(json, Specimens.JSON_TYPES.get(specimen));
  }

  @Test
  void writesPairsInTheOrderOfTheCollection() throws IOException {
    assertThat(mapper.write(Specimens.all().get("multi-dict")))
        .isEqualTo("[[\"b\",2],[\"a\",null],[\"c\",3],[\"B\",4],[\"b\",1]]");
    assertThat(mapper.write(Specimens.all().get("sorted-descending-slice")))
        .isEqualTo("[[\"c\",3],[\"b\",1],[\"b\",2]]");
    assertThat(mapper.write(Specimens.all().get("value-sorted-reversed")))
        .isEqualTo("[[\"m\",9],[\"z\",5],[\"a\",5]]");
    assertThat(mapper.write(Interval.closedOpen(1, 5)))
        .isEqualTo("{\"lower\":1,\"includesLower\":true,\"upper\":5,\"includesUpper\":false}");
    assertThat(mapper.write(Interval.greaterThan(0)))
        .isEqualTo("{\"lower\":0,\"includesLower\":false}");
    assertThat(mapper.write(Specimens.timeSeries().slice(0, 0)))
        .isEqualTo("{\"precision\":\"NANOSECONDS\",\"samples\":[]}");
  }

  @Test
  void fieldsOfARecordKeepTheirKeyAndValueTypes() throws IOException {
    Point point = new Point(1, 2);
    Report report =
        new Report(
            SortedMultimap.create(),
            LongSortedMultimap.create(),
            IntervalMap.create(),
            IntervalMultimap.create(),
            MultiDict.create(),
            ValueSortedMap.create(),
            TimeSeries.create(),
            Interval.atMost(1L),
            new PageToken<>(1L, 0));
    assertThat(mapper.read(mapper.write(report), Report.class)).isEqualTo(report);

    report.sorted().put(1L, point);
    report.longs().putLong(1, point);
    report.disjoint().put(Interval.closed(1L, 2L), point);
    report.overlapping().put(Interval.atLeast('a'), List.of(point));
    report.dict().put(point, point);
    report.dict().put(null, null);
    report.ranking().put(2L, 1L);
    report.series().add(1, 2);
    assertThat(mapper.read(mapper.write(report), Report.class)).isEqualTo(report);
  }

  @Test
  void writesTheEntriesWhenGoingByADeclaredInterface() throws IOException {
    LongSortedMultimap<String> map = LongSortedMultimap.create();
    map.putLong(1, "a");
    for (Class<?> type :
        List.of(IndexedMultimap.class, SortedMultimap.class, LongSortedMultimap.class)) {
      assertThat(mapper.write(map, type)).isEqualTo("[[1,\"a\"]]");
    }
  }

  @Test
  void sortsPairsThatAreOutOfOrder() throws IOException {
    assertThat(read("[[\"b\",2],[\"a\",3],[\"b\",1]]", "sorted")).hasToString("[a=3, b=2, b=1]");
    assertThat(read("[[2,\"b\"],[1,\"a\"]]", "long-sorted")).hasToString("[1=a, 2=b]");
    assertThat(read("[[\"b\",2],[\"a\",1]]", "value-sorted")).hasToString("{a=1, b=2}");
    Object series = read("{\"samples\":[[2,1],[1,2]],\"precision\":\"DAYS\"}", "time-series");
    assertThat(((TimeSeries) series).values()).containsExactly(2, 1);
  }

  /** Guards the build's runs on other versions, which would pass on the usual ones too. */
  @Test
  void runsOnTheVersionThatTheBuildAskedFor() {
    assertThat(mapper.version()).startsWith(System.getProperty("sheaf.jackson", ""));
  }

  @Test
  void readsAnObjectOfArrays() throws IOException {
    String groups = "{\"b\":[3],\"a\":[1,null],\"c\":[],\"b\":[2]}";
    assertThat(read(groups, "sorted")).hasToString("[a=1, a=null, b=3, b=2]");
    assertThat(read("{\"10\":[\"a\"],\"9\":[\"b\"]}", "long-sorted")).hasToString("[9=b, 10=a]");
    assertThat(read("{}", "sorted")).hasToString("[]");
    assertThat(read(groups, "multi-dict")).hasToString("[b=3, a=1, a=null, b=2]");
  }

  @Test
  void keysThatCannotBeNamesAreReadFromPairsAlone() throws IOException {
    Type type = new TypeToken<SortedMultimap<Point, Integer>>() {}.getType();
    assertThat(mapper.read("[[{\"x\":1,\"y\":2},3]]", type)).hasToString("[Point[x=1, y=2]=3]");
    assertThatThrownBy(() -> mapper.read("{\"p\":[3]}", type))
        .isInstanceOf(mapper.failure())
        .hasMessageContaining("Point");
  }

  public record Id(String text) {}

  @Test
  void aKeyIsNotMadeFromItsToString() throws IOException {
    String json = mapper.write(new Page<>(List.of(Map.entry(new Id("a"), 1)), Optional.empty()));
    assertThatThrownBy(() -> mapper.read(json, Types.of(Page.class, Id.class, Integer.class)))
        .isInstanceOf(mapper.failure())
        .hasMessageContainingAll("key serializer", "Id[text=a]");
  }

  @Test
  void aValueSortedMapTakesSuchKeysToo() throws IOException {
    Type type = Types.of(ValueSortedMap.class, Point.class, Integer.class);
    assertThat(mapper.read("[[{\"x\":1,\"y\":2},3]]", type)).hasToString("{Point[x=1, y=2]=3}");
  }

  @Test
  void anObjectIsMergedIntoAValueSortedMap() throws IOException {
    ValueSortedMap<String, Integer> map = Specimens.scores(ValueSortedMap.create());
    mapper.update(map, "{\"z\":7}", Specimens.JSON_TYPES.get("value-sorted"));
    assertThat(map).hasToString("{a=5, z=7, m=9}");
  }

  record Scores(Map<String, Integer> byPlayer) {}

  @Test
  void aValueSortedMapDeclaredAsAMapIsWrittenAsPairsAndRefused() throws IOException {
    String json = mapper.write(new Scores(Specimens.scores(ValueSortedMap.create())));
    assertThat(json).isEqualTo("{\"byPlayer\":[[\"z\",5],[\"a\",5],[\"m\",9]]}");
    assertThatThrownBy(() -> mapper.read(json, Scores.class)).isInstanceOf(mapper.failure());
  }

  @Test
  void theEntriesOfAnIntervalCollectionAreWrittenAsItWritesThem() throws IOException {
    IntervalMap<Integer, String> disjoint = Specimens.intervalMap();
    IntervalMultimap<String, Integer> overlapping = Specimens.intervalMultimap();
    assertThat(mapper.write(disjoint.entries())).isEqualTo(mapper.write(disjoint));
    assertThat(mapper.write(disjoint.overlapping(Interval.all())))
        .isEqualTo(mapper.write(disjoint));
    assertThat(mapper.write(overlapping.getRange(0, 4))).isEqualTo(mapper.write(overlapping));
    Type declared = new TypeToken<List<Map.Entry<Interval<String>, Integer>>>() {}.getType();
    assertThat(mapper.write(overlapping.overlapping(Interval.all()), declared))
        .isEqualTo(mapper.write(overlapping));
  }

  @Test
  void statsAreReadWithOrWithoutTheirMean() throws IOException {
    Stats stats = new Stats(2, 3, 1, 2);
    String parts = "{\"count\":2,\"sum\":3.0,\"min\":1.0,\"max\":2.0";
    assertThat(mapper.write(stats)).isEqualTo(parts + ",\"mean\":1.5}");
    assertThat(read(parts + ",\"mean\":1.5}", "stats")).isEqualTo(stats);
    assertThat(read(parts + "}", "stats")).isEqualTo(stats);
  }

  @Test
  void zerosThatTheFirstReleaseLeftOutAreReadAsZeros() throws IOException {
    assertThat(read("{\"count\":2,\"sum\":3.0,\"max\":3.0}", "stats"))
        .isEqualTo(new Stats(2, 3, 0, 3));
    assertThat(mapper.read("{\"key\":7}", Types.of(PageToken.class, Long.class)))
        .isEqualTo(new PageToken<>(7L, 0));
    assertThat(read("{\"entries\":[]}", "page")).isEqualTo(new Page<>(List.of(), Optional.empty()));
  }

  @Test
  void classNamesThatTheFirstReleaseWroteArePassedOver() throws IOException {
    Mapper typing = jackson.mapper(Setting.TYPING_OBJECT);
    String unit = "[\"java.util.concurrent.TimeUnit\",\"SECONDS\"]";
    assertThat(typing.read("{\"precision\":" + unit + ",\"samples\":[]}", TimeSeries.class))
        .hasFieldOrPropertyWithValue("empty", true);
    assertThat(
            typing.read(
                "[[\"io.sheaf.Json$Pair\",[\"a\",0]]]",
                Types.of(MultiDict.class, String.class, Integer.class)))
        .hasToString("[a=0]");
  }

  @Test
  void aLenientMapperPassesOverExtrasBesideAWholeRecord() throws IOException {
    String json = "{\"extra\":{\"key\":[1]},\"key\":7,\"index\":2}";
    Type token = Types.of(PageToken.class, Long.class);
    assertThat(jackson.mapper(Setting.IGNORING_UNKNOWN).read(json, token))
        .isEqualTo(new PageToken<>(7L, 2));
    assertThatThrownBy(() -> jackson.mapper(Setting.STRICT).read(json, token))
        .hasMessageContaining("extra");
  }

  @Test
  void aNamingStrategyIsToldOfTheAccessor() throws IOException {
    Mapper naming = jackson.mapper(Mapper.Builder::nameByAccessor);
    assertThat(naming.write(new PageToken<>("a", 1)))
        .isEqualTo("{\"ref_key\":\"a\",\"int_index\":1}");
    Map<String, Object> specimens = Specimens.all();
    for (Map.Entry<String, Type> each : Specimens.JSON_TYPES.entrySet()) {
      Object specimen = specimens.get(each.getKey());
      assertThat(naming.read(naming.write(specimen), each.getValue())).isEqualTo(specimen);
    }
  }

  @Test
  void aSerializerAndADeserializerOfTheUsersOwnComeFirst() throws IOException {
    Stats stats = new Stats(1, 1, 1, 1);
    TimeSeries series = Specimens.timeSeries();
    Mapper own =
        jackson.mapper(
            builder -> {
              builder.writeAs(TimeSeries.class, "series");
              builder.readAs(TimeSeries.class, series);
            });
    assertThat(own.write(new Changes<>(series, series)))
        .isEqualTo("{\"before\":\"series\",\"after\":\"series\"}");
    assertThat(own.read("7", TimeSeries.class)).isSameAs(series);
    assertThat(jackson.mapper(builder -> builder.readAs(Stats.class, stats)).read("7", Stats.class))
        .isSameAs(stats);
  }

  interface Named extends SortedMultimap<String, String> {
    @JsonCreator
    static Named of(String name) {
      return Reflection.newProxy(Named.class, (proxy, method, arguments) -> name);
    }
  }

  @Test
  void anImplementationOfTheUsersOwnKeepsItsCreator() throws IOException {
    assertThat(mapper.read("\"mine\"", Named.class).toString()).isEqualTo("mine");
  }

  record Folder(SortedMultimap<String, Folder> children) {}

  @Test
  void aValueMayHoldACollectionOfItsOwnKind() throws IOException {
    Folder leaf = new Folder(SortedMultimap.create());
    Folder root = new Folder(SortedMultimap.copyOf(List.of(Map.entry("a", leaf))));
    assertThat(mapper.read(mapper.write(root), Folder.class)).isEqualTo(root);
  }

  @Test
  void noCollectionOrCopyIsWrittenUnderAnInternalName() throws IOException {
    LongSortedMultimap<String> longs = Specimens.longSorted();
    List<Object> all = new ArrayList<>(Specimens.all().values());
    all.addAll(
        List.of(
            longs.getRange(0, 0),
            longs.getRange(0, 2),
            longs.getKeyRange(0, 2),
            longs.page(2).entries(),
            longs.firstEntry(),
            longs.splitWhere((a, b) -> true),
            SortedMultimap.copyOf(longs.entries()).getRangeClosed(0, 1),
            Specimens.words(MultiDict.create()).addedSince(0),
            Specimens.scores(ValueSortedMap.create()).slice(0, 9),
            Specimens.intervalMap().getRange(0, 2),
            Specimens.intervalMultimap().clusters(),
            Specimens.timeSeries().getRange(0, 2),
            longs.removeAll(7)));
    assertThat(jackson.mapper(Setting.TYPING_EVERYTHING).write(all))
        .contains("io.sheaf.SerialForm$LongSorted")
        .doesNotContain("io.sheaf.internal");
  }

  @Test
  void aByteDoesNotWrapAround() {
    assertThatThrownBy(
            () -> mapper.read("[[200,1]]", Types.of(MultiDict.class, Byte.class, Byte.class)))
        .hasMessageContainingAll("127", "200");
  }

  @ParameterizedTest
  @ValueSource(classes = {Byte.class, Short.class, Integer.class, Long.class, BigInteger.class})
  void noIntegerTypeLosesAFraction(Class<?> integer) throws IOException {
    Map<Type, String> templates =
        Map.of(
            Types.of(Interval.class, integer), "{\"upper\":%s,\"includesUpper\":true}",
            Types.of(MultiDict.class, integer, String.class), "[[%s,\"a\"]]",
            Types.of(ValueSortedMap.class, String.class, integer), "[[\"a\",%s]]",
            Types.of(SortedMultimap.class, integer, String.class), "[[%s,\"a\"]]",
            Types.of(SortedMultimap.class, String.class, integer), "{\"a\":[%s]}",
            Types.of(PageToken.class, integer), "{\"key\":%s,\"index\":0}");
    for (Map.Entry<Type, String> template : templates.entrySet()) {
      Type type = template.getKey();
      assertThat(mapper.read(template.getValue().formatted("1.0e1"), type))
          .isEqualTo(mapper.read(template.getValue().formatted("10"), type));
      for (String fraction : List.of("1.9", "-0.5", "1e-3", "1.00000000000000000001")) {
        assertThatThrownBy(() -> mapper.read(template.getValue().formatted(fraction), type))
            .isInstanceOf(mapper.failure())
            .hasMessageContainingAll("whole number", fraction);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {Double.class, Float.class})
  void noKeyOrValueLosesASuffix(Class<?> number) throws IOException {
    Type type = Types.of(SortedMultimap.class, number, number);
    for (String template : List.of("[[\"%s\",1]]", "[[1,\"%s\"]]", "{\"%s\":[1]}")) {
      for (String text : List.of("72F", "0.1d", "0x1p3")) {
        assertThatThrownBy(() -> mapper.read(template.formatted(text), type))
            .isInstanceOf(mapper.failure())
            .hasMessageContaining(text);
      }
      for (String text : List.of("72.5", "NaN", "-Infinity")) {
        assertThat(mapper.read(template.formatted(text), type).toString()).contains(text);
      }
    }
    assertThat(mapper.read("[[\"-INF\",1]]", type)).hasToString("[-Infinity=1.0]");
  }

  @Test
  void anUnboundedEndMaySayThatItIsNotIncluded() throws IOException {
    String json = "{\"lower\":1,\"includesLower\":true,\"includesUpper\":false}";
    assertThat(read(json, "interval")).isEqualTo(Interval.atLeast(1));
  }

  @Test
  void aRefusalNamesTheIndexOfItsEntry() {
    String entry = "[{\"lower\":1,\"includesLower\":true},\"a\"]";
    Map<String, String> faults =
        Map.of(
            "[null,\"a\"]", "index 40",
            "[{\"lower\":1},\"a\"]", "List[40]",
            "[{\"lower\":\"x\",\"includesLower\":true},\"a\"]", "List[40]",
            "[{}]", "List[40]");
    faults.forEach(
        (fault, where) -> {
          List<String> lines = new ArrayList<>(Collections.nCopies(5_000, entry));
          lines.set(40, fault);
          String json = "[\n" + String.join(",\n", lines) + "\n]";
          Type type = Types.of(IntervalMultimap.class, Integer.class, String.class);
          assertThatThrownBy(() -> mapper.read(json, type)).hasMessageContaining(where);
        });
  }

  @Test
  void otherTypesKeepTheirFractions() throws IOException {
    for (Class<?> key : List.of(Double.class, Float.class, BigDecimal.class, Object.class)) {
      assertThat(mapper.read("[[1.9,\"a\"]]", Types.of(SortedMultimap.class, key, String.class)))
          .hasToString("[1.9=a]");
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
  interface Figure {}

  record Circle(int radius) implements Figure {}

  record Drawing(SortedMultimap<Long, Figure> all, Page<Long, Figure> first) {}

  @Test
  void valuesKeepTheirOwnTypeNames() throws IOException {
    SortedMultimap<Long, Figure> figures = SortedMultimap.create();
    figures.putAll(1L, List.of(new Circle(1), new Circle(2)));
    Drawing drawing = new Drawing(figures, figures.page(1));
    assertThat(mapper.read(mapper.write(drawing), Drawing.class)).isEqualTo(drawing);
  }

  @Test
  void opensWhatTheFirstReleaseWroteUnderDefaultTyping() throws IOException {
    Mapper typing = jackson.mapper(Setting.TYPING_NON_FINAL);
    String list = "[\"java.util.ImmutableCollections$ListN\",[[\"a\",1]]]";
    assertThat(typing.read(list, Specimens.JSON_TYPES.get("multi-dict"))).hasToString("[a=1]");
    String series =
        "{\"precision\":\"DAYS\",\"samples\":"
            + "[\"java.util.ArrayList\",[[[\"java.math.BigDecimal\",7],0.5]]]}";
    assertThat(((TimeSeries) typing.read(series, TimeSeries.class)).times()).containsExactly(7);
  }
}
