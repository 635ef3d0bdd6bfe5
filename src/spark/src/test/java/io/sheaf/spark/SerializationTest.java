package io.sheaf.spark;

import static io.sheaf.spark.TestSession.context;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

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
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import scala.reflect.ClassTag;

@Tag(TestSession.SERIALIZER)
class SerializationTest {
  private static final ClassTag<Object> ANY = ClassTag.Any();

  private final SerializerInstance serializer = context().env().serializer().newInstance();

  @Test
  void usesTheChosenSerializer() {
    assertThat(serializer.getClass().getSimpleName())
        .startsWithIgnoringCase(System.getProperty("serializer", "JAVA"));
  }

  @Test
  void carriesEveryTypeToTasksAndBack() {
    List<Object> originals = oneOfEach();
    Broadcast<Object[]> sent = context().broadcast(originals.toArray());

    List<Object> returned =
        context()
            .parallelize(List.of(0), 1)
            .flatMap(i -> List.of(sent.value()).iterator())
            .collect();

    assertThat(returned).isEqualTo(originals);
  }

  @Test
  void bringsBackWhatATaskComputes() {
    List<Object> returned =
        context().parallelize(List.of(0), 1).flatMap(i -> results().iterator()).collect();

    assertThat(returned).isEqualTo(results());
  }

  @Test
  void writesNoTreeFieldByField() {
    for (Object original : oneOfEach()) {
      assertThat(ISO_8859_1.decode(serializer.serialize(original, ANY)).toString())
          .doesNotContainPattern("io\\.sheaf\\.[a-z]");
    }
  }

  @Test
  void sendsASliceWithoutItsParent() {
    LongSortedMultimap<String> map = LongSortedMultimap.create();
    for (long key = 0; key < 10_000; key++) {
      map.putLong(key, "value " + key);
    }

    assertThat(serializer.serialize(map.slice(0, 10), ANY).remaining()).isLessThan(2000);
  }

  @Test
  void namesTheRegistratorThatKryoLacks() {
    KryoSerializer plain = new KryoSerializer(new SparkConf());

    assertThatIllegalStateException()
        .isThrownBy(() -> SheafKryoRegistrator.checkCanSendMaps(plain))
        .withMessageEndingWith("set spark.kryo.registrator to io.sheaf.spark.SheafKryoRegistrator");
  }

  private static List<Object> oneOfEach() {
    List<Map.Entry<Long, String>> entries = List.of(Map.entry(2L, "a"), Map.entry(1L, "b"));
    IntervalMap<Long, String> disjoint = IntervalMap.create();
    disjoint.put(Interval.atLeast(1L), "a");
    TimeSeries series = TimeSeries.create();
    series.add(1, 2.5);
    ValueSortedMap<String, Integer> scores = ValueSortedMap.create();
    scores.put("a", 1);

    return List.of(
        SortedMultimap.copyOf(entries),
        LongSortedMultimap.copyOf(entries).descending().snapshot(),
        MultiDict.copyOf(entries),
        IntervalMultimap.copyOf(List.of(Map.entry(Interval.closed(1L, 5L), "a"))),
        disjoint,
        series,
        scores,
        Interval.point(1L),
        new PageToken<>(1L, 0));
  }

  private static List<Object> results() {
    TimeSeries series = TimeSeries.create();
    series.add(1, 2.5);
    series.add(2, Double.NaN);
    LongSortedMultimap<String> map = LongSortedMultimap.create();
    map.putLong(1, null);
    map.putLong(2, "b");

    Stats stats = series.stats();
    Sample sample = series.asOf(Instant.EPOCH.plusSeconds(60)).orElseThrow();
    Window window = series.resample(ChronoUnit.DAYS, ZoneOffset.UTC).get(0);
    Page<Long, String> withNext = map.page(1);
    Page<Long, String> last = map.page(2);
    return List.of(stats, sample, window, withNext, last);
  }
}
