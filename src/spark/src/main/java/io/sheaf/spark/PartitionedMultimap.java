package io.sheaf.spark;

import io.sheaf.Interval;
import io.sheaf.IntervalMultimap;
import io.sheaf.LongSortedMultimap;
import java.io.Serial;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * A read-only data set, range-partitioned by key, with one {@link LongSortedMultimap} for each
 * partition. The driver knows each partition's keys and positions, so a query runs tasks only on
 * the partitions that it overlaps. Results come to the driver, and must fit there.
 *
 * <pre>{@code
 * try (PartitionedMultimap<String> log = PartitionedMultimap.of(lines, 64, MEMORY_ONLY())) {
 *   log.slice(noon, noon + 60_000);
 *   log.getRange(5_000_000_000L, 5_000_000_050L);
 * }
 * }</pre>
 *
 * <p>Spark rebuilds a lost partition from the input, which must then give the same entries in the
 * same order; checkpoint one that might not. A query fails if it meets a partition whose size or
 * range of keys has changed. Values must be {@link Serializable} or null, and Kryo needs the {@link
 * SheafKryoRegistrator}.
 */
public final class PartitionedMultimap<V extends @Nullable Object> implements AutoCloseable {
  private final JavaRDD<LongSortedMultimap<V>> maps;
  private final Extent[] extents;
  private final IntervalMultimap<Long, Integer> partitionsByKey = IntervalMultimap.create();
  private final IntervalMultimap<Long, Integer> partitionsByPosition = IntervalMultimap.create();

  /** The global position of each partition's first entry, and then the total size. */
  private final long[] starts;

  private PartitionedMultimap(JavaRDD<LongSortedMultimap<V>> maps) {
    this.maps = maps;
    extents = maps.map(Extent::new).collect().toArray(Extent[]::new);
    starts = new long[extents.length + 1];
    for (int partition = 0; partition < extents.length; partition++) {
      Extent extent = extents[partition];
      starts[partition + 1] = starts[partition] + extent.size;
      if (extent.size > 0) {
        partitionsByKey.put(Interval.closed(extent.firstKey, extent.lastKey), partition);
        partitionsByPosition.put(
            Interval.closedOpen(starts[partition], starts[partition + 1]), partition);
      }
    }
  }

  /**
   * Sorts the entries into at most {@code partitions} maps, kept at the given level of storage. One
   * key's values keep the order that they have in {@code entries}, and may span partitions. Runs
   * the jobs of a sort at once; they fail if a key is null.
   *
   * @throws IllegalArgumentException if {@code partitions} is less than 1
   * @throws IllegalStateException if the serializer is Kryo, without the {@link
   *     SheafKryoRegistrator}
   */
  public static <V extends @Nullable Object> PartitionedMultimap<V> of(
      JavaPairRDD<Long, V> entries, int partitions, StorageLevel storage) {
    Objects.requireNonNull(entries, "entries must not be null");
    Objects.requireNonNull(storage, "storage must not be null");
    if (partitions < 1) {
      throw new IllegalArgumentException("partitions must be 1 or more, but is " + partitions);
    }
    SheafKryoRegistrator.checkCanSendMaps(entries.context().env().serializer());
    return new PartitionedMultimap<>(
        entries
            .zipWithIndex()
            .mapToPair(PartitionedMultimap::byKeyAndPlace)
            .sortByKey(new KeyThenPlace(), /* ascending= */ true, partitions)
            .mapPartitions(rows -> List.of(load(rows)).iterator())
            .persist(storage));
  }

  /** A shuffle loses the order of equal keys, so an entry's place in the input joins its key. */
  private static <V extends @Nullable Object> Tuple2<Tuple2<Long, Long>, V> byKeyAndPlace(
      Tuple2<Tuple2<Long, V>, Long> numbered) {
    Long key = Objects.requireNonNull(numbered._1()._1(), "a key must not be null");
    return new Tuple2<>(new Tuple2<>(key, numbered._2()), numbered._1()._2());
  }

  private static <V extends @Nullable Object> LongSortedMultimap<V> load(
      Iterator<Tuple2<Tuple2<Long, Long>, V>> rows) {
    LongSortedMultimap<V> map = LongSortedMultimap.create();
    rows.forEachRemaining(row -> map.put(row._1()._1(), row._2()));
    return map;
  }

  /** The number of entries. O(1), and runs no task. */
  public long size() {
    return starts[starts.length - 1];
  }

  /**
   * A copy of the entries with {@code from <= key < to}. O(log n + k), in a task for each partition
   * whose keys overlap the range.
   *
   * @throws IllegalArgumentException if {@code from > to}
   */
  public LongSortedMultimap<V> slice(long from, long to) {
    return gather(
        partitionsByKey, Interval.closedOpen(from, to), (map, start) -> map.slice(from, to));
  }

  /**
   * A copy of the entries at global positions {@code [begin, end)}, short at the end. O(log n + k),
   * in a task for each partition that holds some of them.
   *
   * @throws IndexOutOfBoundsException if {@code begin} is negative
   * @throws IllegalArgumentException if {@code begin > end}
   */
  public List<Map.Entry<Long, V>> getRange(long begin, long end) {
    if (begin < 0) {
      throw new IndexOutOfBoundsException("begin must not be negative, but is " + begin);
    }
    Function2<LongSortedMultimap<V>, Long, LongSortedMultimap<V>> page =
        (map, start) ->
            LongSortedMultimap.copyOf(
                map.getRange(
                    (int) Math.max(begin - start, 0), (int) Math.min(end - start, map.size())));
    return gather(partitionsByPosition, Interval.closedOpen(begin, end), page).entries();
  }

  /**
   * Runs the query on the partitions that overlap the range, giving it each one's map and first
   * position, and joins its results in order.
   */
  private LongSortedMultimap<V> gather(
      IntervalMultimap<Long, Integer> directory,
      Interval<Long> range,
      Function2<LongSortedMultimap<V>, Long, LongSortedMultimap<V>> query) {
    int[] needed = directory.overlapping(range).stream().mapToInt(Map.Entry::getValue).toArray();
    // A task must not capture this object.
    Extent[] expected = extents;
    long[] positions = starts;
    JavaRDD<LongSortedMultimap<V>> answers =
        maps.map(
            map -> {
              int partition = TaskContext.getPartitionId();
              expected[partition].checkDescribes(map);
              return query.call(map, positions[partition]);
            });
    LongSortedMultimap<V> result = LongSortedMultimap.create();
    for (List<LongSortedMultimap<V>> answer : answers.collectPartitions(needed)) {
      result.putAll(answer.get(0).entries());
    }
    return result;
  }

  /** Frees the storage that the partitions take. A later query would rebuild those it needs. */
  @Override
  public void close() {
    maps.unpersist();
  }

  // Not a record, because the Kryo in Spark cannot write one.
  private static final class Extent implements Serializable {
    @Serial private static final long serialVersionUID = 1;

    final int size;
    final long firstKey;
    final long lastKey;

    Extent(LongSortedMultimap<?> map) {
      size = map.size();
      firstKey = size == 0 ? 0 : map.entryAt(0).getKey();
      lastKey = size == 0 ? 0 : map.entryAt(size - 1).getKey();
    }

    void checkDescribes(LongSortedMultimap<?> map) {
      Extent now = new Extent(map);
      if (now.size != size || now.firstKey != firstKey || now.lastKey != lastKey) {
        throw new IllegalStateException(
            "a partition was rebuilt with other entries; checkpoint an input that can change");
      }
    }
  }

  private static final class KeyThenPlace implements Comparator<Tuple2<Long, Long>>, Serializable {
    @Serial private static final long serialVersionUID = 1;

    @Override
    public int compare(Tuple2<Long, Long> a, Tuple2<Long, Long> b) {
      int byKey = a._1().compareTo(b._1());
      return byKey != 0 ? byKey : a._2().compareTo(b._2());
    }
  }
}
