package sheafspark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.PageToken;
import io.sheaf.SortedMultimap;
import io.sheaf.TimeSeries;
import io.sheaf.ValueSortedMap;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkEnv;
import org.apache.spark.serializer.SerializerInstance;
import org.junit.jupiter.api.Test;
import scala.reflect.ClassTag;

/** A local master hands tasks the driver's own broadcast, so these tests call the serializer. */
class SerializationTest extends OnSpark {
  private static final ClassTag<Object> ANY = ClassTag.Any();

  private final SerializerInstance serializer = SparkEnv.get().serializer().newInstance();

  @Test
  void usesTheChosenSerializer() {
    assertThat(serializer.getClass().getSimpleName()).startsWithIgnoringCase(serialization.name());
  }

  @Test
  void carriesEveryTypeInItsStoredForm() {
    List<Map.Entry<Long, String>> entries = List.of(Map.entry(2L, "a"), Map.entry(1L, "b"));
    IntervalMap<Long, String> disjoint = IntervalMap.create();
    disjoint.put(Interval.atLeast(1L), "a");
    TimeSeries series = TimeSeries.create();
    series.add(1, 2.5);
    ValueSortedMap<String, Integer> scores = ValueSortedMap.create();
    scores.put("a", 1);

    for (Object original :
        List.of(
            SortedMultimap.copyOf(entries),
            LongSortedMultimap.copyOf(entries).descending().snapshot(),
            MultiDict.copyOf(entries),
            IntervalMultimap.copyOf(List.of(Map.entry(Interval.closed(1L, 5L), "a"))),
            disjoint,
            series,
            scores,
            Interval.point(1L),
            new PageToken<>(1L, 0))) {
      ByteBuffer bytes = serializer.serialize(original, ANY);
      assertThat(ISO_8859_1.decode(bytes.duplicate()).toString()).doesNotContain("io.sheaf.tree");
      assertThat(serializer.deserialize(bytes, ANY)).isEqualTo(original);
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
}
