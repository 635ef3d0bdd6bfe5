package io.sheaf.stored;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.TypeToken;
import io.sheaf.Changes;
import io.sheaf.Fixtures;
import io.sheaf.HashIndex;
import io.sheaf.IndexedMultimap;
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
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * One small instance of everything that can be stored. The files under {@code stored/} in the test
 * resources hold these very values, so add specimens but never change one.
 */
final class Specimens {
  /** The specimens that JSON can carry: those in natural order. */
  static final Map<String, Type> JSON_TYPES =
      Map.ofEntries(
          Map.entry("sorted", new TypeToken<SortedMultimap<String, Integer>>() {}.getType()),
          Map.entry(
              "sorted-snapshot", new TypeToken<SortedMultimap<String, Integer>>() {}.getType()),
          Map.entry("long-sorted", new TypeToken<LongSortedMultimap<String>>() {}.getType()),
          Map.entry("interval-map", new TypeToken<IntervalMap<Integer, String>>() {}.getType()),
          Map.entry(
              "interval-multimap", new TypeToken<IntervalMultimap<String, Integer>>() {}.getType()),
          Map.entry("time-series", TimeSeries.class),
          Map.entry("multi-dict", new TypeToken<MultiDict<String, Integer>>() {}.getType()),
          Map.entry("value-sorted", new TypeToken<ValueSortedMap<String, Integer>>() {}.getType()),
          Map.entry("interval", new TypeToken<Interval<Integer>>() {}.getType()),
          Map.entry("page-token", new TypeToken<PageToken<String>>() {}.getType()),
          Map.entry("page", new TypeToken<Page<String, Integer>>() {}.getType()),
          Map.entry("page-last", new TypeToken<Page<Long, String>>() {}.getType()),
          Map.entry("sample", Sample.class),
          Map.entry("stats", Stats.class),
          Map.entry("stats-empty", Stats.class),
          Map.entry("window", Window.class),
          Map.entry(
              "changes", new TypeToken<Changes<SortedMultimap<String, Integer>>>() {}.getType()),
          Map.entry("changes-series", new TypeToken<Changes<TimeSeries>>() {}.getType()));

  private Specimens() {}

  /** Checks equality, the order of the entries, and the structure behind them. */
  static void checkSame(Object actual, Object expected) {
    assertThat(actual).isEqualTo(expected).hasToString(expected.toString());
    checkValid(actual);
  }

  static void checkValid(Object read) {
    if (read instanceof Changes<?> changes) {
      checkValid(changes.before());
      checkValid(changes.after());
    } else if (!(read instanceof Interval<?> || read instanceof Record)) {
      Fixtures.checkInvariants(read);
    }
  }

  static Map<String, Object> all() {
    Map<String, Object> all = ofFirstRelease();
    Instant time = Instant.parse("1969-12-31T23:59:58.000000007Z");
    Stats stats = new Stats(2, 3.0, 0.0, 3.0);
    all.put("page", words(SortedMultimap.create()).page(3));
    all.put("page-last", longSorted().page(4));
    all.put("sample", new Sample(time, -0.0));
    all.put("stats", stats);
    all.put("stats-empty", TimeSeries.create().stats());
    all.put("window", new Window(time, stats));
    all.put("changes", new Changes<>(SortedMultimap.create(), words(SortedMultimap.create())));
    all.put("changes-series", new Changes<>(timeSeries(), timeSeries().slice(-1, 0).copy()));
    return all;
  }

  /** Those that release 0.1.0 could store. */
  static Map<String, Object> ofFirstRelease() {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("sorted", words(SortedMultimap.create()));
    all.put("sorted-ignoring-case", words(SortedMultimap.create(String.CASE_INSENSITIVE_ORDER)));
    all.put("sorted-descending-slice", words(SortedMultimap.create()).tail("b").descending());
    all.put("sorted-snapshot", words(SortedMultimap.create(HashIndex.NEVER)).snapshot());
    all.put("long-sorted", longSorted());
    all.put("interval-map", intervalMap());
    all.put("interval-multimap", intervalMultimap());
    all.put("time-series", timeSeries());
    all.put("multi-dict", words(MultiDict.create()));
    all.put("multi-dict-ignoring-case", words(MultiDict.caseInsensitive()));
    all.put("value-sorted", scores(ValueSortedMap.create()));
    all.put("value-sorted-reversed", scores(ValueSortedMap.create(Comparator.reverseOrder())));
    all.put("interval", Interval.closedOpen(1, 5));
    all.put("page-token", new PageToken<>("b", 1));
    return all;
  }

  static <T extends IndexedMultimap<String, Integer>> T words(T map) {
    map.put("b", 2);
    map.put("a", null);
    map.put("c", 3);
    map.put("B", 4);
    map.put("b", 1);
    return map;
  }

  static LongSortedMultimap<String> longSorted() {
    return LongSortedMultimap.copyOf(
        new long[] {Long.MAX_VALUE, 7, 7, Long.MIN_VALUE}, new String[] {"z", "y", "x", null});
  }

  static IntervalMap<Integer, String> intervalMap() {
    IntervalMap<Integer, String> map = IntervalMap.create();
    map.put(Interval.all(), "rest");
    map.put(Interval.closedOpen(10, 20), "a");
    map.put(Interval.point(20), null);
    map.remove(Interval.open(25, 30));
    return map;
  }

  static IntervalMultimap<String, Integer> intervalMultimap() {
    IntervalMultimap<String, Integer> map = IntervalMultimap.create();
    map.put(Interval.openClosed("c", "m"), 2);
    map.put(Interval.openClosed("c", "m"), 1);
    map.put(Interval.lessThan("e"), null);
    map.put(Interval.all(), 4);
    return map;
  }

  static TimeSeries timeSeries() {
    TimeSeries series = TimeSeries.create(TimeUnit.NANOSECONDS);
    series.add(Long.MAX_VALUE, Double.NEGATIVE_INFINITY);
    series.add(Instant.parse("2024-02-29T12:00:00.000000001Z"), 0.1);
    series.add(-1, Double.NaN);
    series.add(-1, -0.0);
    return series;
  }

  static ValueSortedMap<String, Integer> scores(ValueSortedMap<String, Integer> map) {
    map.put("z", 5);
    map.put("a", 5);
    map.put("m", 9);
    return map;
  }

  static byte[] serialize(Object object) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Object deserialize(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    }
  }
}
