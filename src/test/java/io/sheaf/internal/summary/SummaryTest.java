package io.sheaf.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.HashIndex;
import io.sheaf.IndexedMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.SortedMultimap;
import io.sheaf.Summary;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SummaryTest {
  private static final Summary<Object, Object, String> TEXT =
      Summary.of("", (key, value) -> String.valueOf(value), String::concat);
  private static final Summary<Object, Number, Long> LONGS =
      Summary.summingLong((key, value) -> value.longValue());
  private static final Summary<Object, Double, Double> DOUBLES =
      Summary.summingDouble((key, value) -> value);

  /** Each value under its position as key, in a deep tree. */
  private static <V> SortedMultimap<Integer, V> mapOf(Stream<V> values) {
    SortedMultimap<Integer, V> map = Fixtures.sorted(Nodes.TINY, HashIndex.NEVER);
    values.forEach(value -> map.put(map.size(), value));
    return map;
  }

  private static SortedMultimap<Integer, Integer> numbers(int count) {
    return mapOf(Stream.iterate(0, i -> i + 1).limit(count));
  }

  @Test
  void aNaNHidesNoEarlierIndex() {
    Summary<Object, Double, Double> own = Summary.of(0.0, (key, value) -> value, Double::sum);
    for (int nan = 0; nan < 200; nan += 5) {
      SortedMultimap<Integer, Double> map = mapOf(Stream.generate(() -> 1.0).limit(200));
      map.values().set(nan, Double.NaN);
      for (Summary<Object, Double, Double> sum : List.of(DOUBLES, own, DOUBLES)) {
        int last = nan;
        assertThat(map.indexReaching(sum, total -> total >= 4)).isEqualTo(nan > 3 ? 3 : -1);
        assertThat(map.indexReaching(sum, total -> total >= last)).isEqualTo(nan - 1);
        assertThat(map.descending().indexReaching(sum, total -> total >= 4)).isEqualTo(3);
      }
    }
  }

  @Test
  void findsThePriceThatFillsAnOrder() {
    LongSortedMultimap<Integer> asks = LongSortedMultimap.create();
    asks.putAll(100L, List.of(5, 3));
    asks.put(101L, 4);
    asks.put(103L, 10);
    assertThat(Stream.of(8, 9, 13, 23).map(n -> asks.indexReaching(LONGS, total -> total >= n)))
        .containsExactly(1, 2, 3, -1);
    assertThat(asks.head(103L).summarize(LONGS)).isEqualTo(12);
  }

  @Test
  void combinesInTheViewsOrderAndCutsPositionsLikeGetRange() {
    SortedMultimap<Integer, String> map = SortedMultimap.create();
    assertThat(map.summarize(TEXT)).isEmpty();
    assertThat(map.indexReaching(TEXT, text -> true)).isEqualTo(-1);
    map.put(1, "a");
    map.putAll(2, List.of("b", "c"));
    for (var view : List.of(map, wrapperOf(map))) {
      assertThat(view.summarize(TEXT)).isEqualTo("abc");
      assertThat(view.summarize(TEXT, 1, 99)).isEqualTo("bc");
      assertThat(view.summarize(TEXT, 98, 99)).isEmpty();
      assertThat(view.indexReaching(TEXT, text -> true)).isZero();
      assertThat(view.indexReaching(TEXT, text -> text.startsWith("ab"))).isOne();
      assertThat(view.indexReaching(TEXT, text -> false)).isEqualTo(-1);
      assertThatThrownBy(() -> view.summarize(TEXT, -1, 2))
          .isInstanceOf(IndexOutOfBoundsException.class)
          .hasMessageContaining("begin -1");
      assertThatThrownBy(() -> view.summarize(TEXT, 2, 1))
          .isInstanceOf(IllegalArgumentException.class);
    }
    assertThat(map.descending().summarize(TEXT)).isEqualTo("cba");
    assertThat(map.descending().summarize(TEXT, 1, 99)).isEqualTo("ba");
  }

  /** As a user might have written it, with only the abstract methods. */
  @SuppressWarnings("unchecked") // The proxy forwards to a multimap of these types.
  private static <K, V> IndexedMultimap<K, V> wrapperOf(IndexedMultimap<K, V> map) {
    InvocationHandler handler =
        (proxy, method, arguments) ->
            method.isDefault()
                ? InvocationHandler.invokeDefault(proxy, method, arguments)
                : method.invoke(map, arguments);
    Class<?>[] types = {IndexedMultimap.class};
    return (IndexedMultimap<K, V>)
        Proxy.newProxyInstance(types[0].getClassLoader(), types, handler);
  }

  @Test
  void namesAMissingArgument() {
    MultiDict<String, String> dict = MultiDict.create();
    assertThatThrownBy(() -> dict.summarize(null)).hasMessage("summary must not be null");
    assertThatThrownBy(() -> dict.indexReaching(TEXT, null)).hasMessage("reached must not be null");
    assertThatThrownBy(() -> Summary.summingLong(null)).hasMessage("measure must not be null");
    assertThatThrownBy(() -> Summary.summingDouble(null)).hasMessage("measure must not be null");
    assertThatThrownBy(() -> Summary.of("", null, String::concat))
        .hasMessage("measure must not be null");
    assertThatThrownBy(() -> Summary.of("", (key, value) -> "", null))
        .hasMessage("combine must not be null");
  }

  @Test
  void aNullResultIsRememberedLikeAnyOther() {
    SortedMultimap<Integer, String> map = mapOf(Stream.<String>generate(() -> null).limit(100));
    AtomicInteger measured = new AtomicInteger();
    Summary<Integer, String, String> first =
        Summary.of(
            null,
            (key, value) -> {
              measured.incrementAndGet();
              return value;
            },
            (left, right) -> left != null ? left : right);
    assertThat(map.summarize(first)).isNull();
    assertThat(map.summarize(first)).isNull();
    assertThat(measured).hasValue(100);
    map.values().set(70, "a");
    assertThat(map.indexReaching(first, found -> found != null)).isEqualTo(70);
  }

  @Test
  void longsWrapAndDoublesMakeUpForRounding() {
    assertThat(mapOf(Stream.generate(() -> Long.MAX_VALUE).limit(50)).summarize(LONGS))
        .isEqualTo(-50);
    SortedMultimap<Integer, Double> map = mapOf(Stream.generate(() -> 0.1).limit(1000));
    assertThat(map.summarize(DOUBLES)).isEqualTo(100);
    assertThat(map.indexReaching(DOUBLES, total -> total >= 100)).isEqualTo(999);
    map.values().set(5, Double.POSITIVE_INFINITY);
    assertThat(map.summarize(DOUBLES)).isEqualTo(Double.POSITIVE_INFINITY);
    map.values().set(900, Double.NEGATIVE_INFINITY);
    assertThat(map.summarize(DOUBLES)).isNaN();
    map.values().set(5, 1e30);
    map.values().set(900, -1e30);
    assertThat(map.summarize(DOUBLES)).isCloseTo(99.8, within(1e-9));
  }

  @Test
  void aFunctionThatThrowsLeavesNothingWrong() {
    interruptEachCall(
        map -> {
          throw new ArithmeticException();
        },
        ArithmeticException.class);
  }

  @Test
  void aFunctionThatWritesIsRefusedAndLeavesNothingWrong() {
    List<Consumer<SortedMultimap<Integer, Integer>>> writes =
        List.of(
            map -> map.values().replaceAll(value -> value + 1),
            map -> map.put(20, 7),
            map -> map.entries().subList(3, 38).clear(),
            SortedMultimap::clear);
    writes.forEach(write -> interruptEachCall(write, ConcurrentModificationException.class));
  }

  /** Lets the first call of a user's function misbehave, then the second, and so on to the last. */
  private static void interruptEachCall(
      Consumer<SortedMultimap<Integer, Integer>> mischief, Class<?> failure) {
    for (int call = 1; ; call++) {
      SortedMultimap<Integer, Integer> map = numbers(40);
      AtomicInteger left = new AtomicInteger(call);
      Runnable tick =
          () -> {
            if (left.decrementAndGet() == 0) {
              mischief.accept(map);
            }
          };
      Summary<Integer, Integer, Integer> sum =
          Summary.of(0, (key, value) -> after(tick, value), (a, b) -> after(tick, a + b));
      try {
        assertThat(map.indexReaching(sum, total -> after(tick, total >= 300))).isEqualTo(24);
        assertThat(map.summarize(sum, 1, 39)).isEqualTo(741);
        assertThat(left).as("calls left until the mischief").hasPositiveValue();
        return;
      } catch (RuntimeException e) {
        assertThat(e).isInstanceOf(failure);
      }
      for (int end = 0; end <= map.size(); end++) {
        assertThat(map.summarize(sum, 0, end))
            .isEqualTo(map.values().subList(0, end).stream().mapToInt(value -> value).sum());
      }
    }
  }

  private static <T> T after(Runnable action, T result) {
    action.run();
    return result;
  }

  @Test
  void aFunctionMayReadItsMap() {
    SortedMultimap<Integer, Integer> map = numbers(40);
    Summary<Integer, Integer, Long> nested =
        Summary.summingLong(
            (key, value) -> map.snapshot().summarize(Summary.summingLong((k, v) -> 1)));
    assertThat(map.summarize(nested)).isEqualTo(1600);
  }

  @Test
  void noResultKeepsARemovedValueOrASummaryAlive() {
    SortedMultimap<Integer, Object> map = mapOf(Stream.generate(Object::new).limit(400));
    Summary<Integer, Object, List<Object>> all =
        Summary.of(
            List.of(),
            (key, value) -> List.of(value),
            (left, right) -> Stream.concat(left.stream(), right.stream()).toList());
    List<WeakReference<Object>> gone = new ArrayList<>();
    Random random = new Random(1);
    while (map.size() > 100) {
      assertThat(map.summarize(all)).hasSameSizeAs(map.descending().summarize(all));
      int at = random.nextInt(map.size() - 9);
      gone.add(new WeakReference<>(map.values().set(at, new Object())));
      List<Object> leaving = map.values().subList(at, at + 1 + random.nextInt(9));
      leaving.forEach(value -> gone.add(new WeakReference<>(value)));
      leaving.clear();
    }
    gone.add(summarizeOnce(map));
    System.gc();
    assertThat(gone).allMatch(value -> value.refersTo(null));
    assertThat(map.summarize(all)).isEqualTo(map.values());
  }

  private static WeakReference<Object> summarizeOnce(SortedMultimap<Integer, Object> map) {
    Object captured = new Object();
    assertThat(map.summarize(Summary.summingLong((key, value) -> value == captured ? 1 : 0)))
        .isZero();
    return new WeakReference<>(captured);
  }

  private record Reading(int row, double pressure) {
    boolean isMissing() {
      return Double.isNaN(pressure);
    }
  }

  private static SortedMultimap<Long, Reading> weather() throws IOException {
    List<String> lines = Files.readAllLines(Fixtures.sharedFile("data/nycflights13_weather.csv"));
    SortedMultimap<Long, Reading> map = SortedMultimap.create();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      double pressure = cells[12].equals("NA") ? Double.NaN : Double.parseDouble(cells[12]);
      map.put(Instant.parse(cells[14]).toEpochMilli(), new Reading(map.size(), pressure));
    }
    return map;
  }

  @Test
  void slicesOfWeatherAgreeWithPandas() throws IOException {
    SortedMultimap<Long, Reading> weather = weather();
    Summary<Long, Reading, Long> count = Summary.summingLong((time, r) -> r.isMissing() ? 0 : 1);
    Summary<Long, Reading, Double> sum =
        Summary.summingDouble((time, r) -> r.isMissing() ? 0 : r.pressure());
    Summary<Long, Reading, Integer> firstRow =
        Summary.of(-1, (time, r) -> r.row(), (left, right) -> left >= 0 ? left : right);
    assertThat(Fixtures.sharedTable("cases/weather-slices.tsv"))
        .isNotEmpty()
        .allSatisfy(
            cells -> {
              var slice = weather.slice(Long.valueOf(cells[0]), Long.valueOf(cells[1]));
              assertThat(slice.summarize(firstRow)).hasToString(cells[4]);
              assertThat(slice.descending().summarize(firstRow)).hasToString(cells[5]);
              assertThat(slice.summarize(count)).hasToString(cells[6]);
              assertThat(slice.summarize(sum)).isCloseTo(Double.valueOf(cells[7]), within(1e-7));
            });
  }

  @Test
  void runningTotalsOfWeatherAgreeWithSqlite() throws IOException {
    SortedMultimap<Long, Reading> weather = weather();
    Summary<Long, Reading, Long> tenths =
        Summary.summingLong((time, r) -> r.isMissing() ? 0 : Math.round(10 * r.pressure()));
    assertThat(Fixtures.sharedTable("cases/weather-totals.tsv"))
        .isNotEmpty()
        .allSatisfy(
            cells -> {
              int index = weather.indexReaching(tenths, sum -> sum >= Long.parseLong(cells[0]));
              assertThat(index < 0 ? -1 : weather.values().get(index).row()).hasToString(cells[1]);
            });
  }
}
