package sheafspark;

import io.sheaf.Interval;
import io.sheaf.IntervalMultimap;
import io.sheaf.LongSortedMultimap;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * A read-only data set, range-partitioned by key, with one {@link LongSortedMultimap} for each
 * partition. The driver knows each partition's keys and positions, so a query runs tasks only on
 * the partitions that it overlaps. Results come to the driver, and must fit there.
 */
public final class PartitionedMultimap<V> implements AutoCloseable {
  private final JavaRDD<LongSortedMultimap<V>> maps;
  private final IntervalMultimap<Long, Integer> partitionsByKey = IntervalMultimap.create();
  private final IntervalMultimap<Long, Integer> partitionsByPosition = IntervalMultimap.create();

  /** The global position of each partition's first entry, and then the total size. */
  private final long[] starts;

  private PartitionedMultimap(JavaRDD<LongSortedMultimap<V>> maps) {
    this.maps = maps;
    List<Extent> extents = maps.map(Extent::new).collect();
    starts = new long[extents.size() + 1];
    for (int partition = 0; partition < extents.size(); partition++) {
      Extent extent = extents.get(partition);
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
   * key's values keep the order that they have in {@code entries}, and may span partitions.
   */
  public static <V> PartitionedMultimap<V> of(
      JavaPairRDD<Long, V> entries, int partitions, StorageLevel storage) {
    // A shuffle loses the order of equal keys, so sort by key and then by place in the input.
    JavaPairRDD<Tuple2<Long, Long>, V> numbered =
        entries
            .zipWithIndex()
            .mapToPair(row -> new Tuple2<>(new Tuple2<>(row._1()._1(), row._2()), row._1()._2()));
    return new PartitionedMultimap<>(
        numbered
            .sortByKey(new KeyThenPlace(), true, partitions)
            .mapPartitions(rows -> List.of(load(rows)).iterator())
            .persist(storage));
  }

  private static <V> LongSortedMultimap<V> load(Iterator<Tuple2<Tuple2<Long, Long>, V>> rows) {
    LongSortedMultimap<V> map = LongSortedMultimap.create();
    rows.forEachRemaining(row -> map.put(row._1()._1(), row._2()));
    return map;
  }

  /** Returns the number of entries, without running a task. */
  public long size() {
    return starts[starts.length - 1];
  }

  /** Returns a copy of the entries with {@code from <= key < to}. */
  public LongSortedMultimap<V> slice(long from, long to) {
    return gather(partitionsByKey, Interval.closedOpen(from, to), map -> map.slice(from, to));
  }

  /** Returns a copy of the entries at global positions {@code [begin, end)}, short at the end. */
  public List<Map.Entry<Long, V>> getRange(long begin, long end) {
    if (begin < 0) {
      throw new IndexOutOfBoundsException("begin must not be negative, but is " + begin);
    }
    long[] offsets = starts; // The task must not capture this object.
    Function<LongSortedMultimap<V>, LongSortedMultimap<V>> page =
        map -> {
          long start = offsets[TaskContext.getPartitionId()];
          return LongSortedMultimap.copyOf(
              map.getRange(
                  (int) Math.max(begin - start, 0), (int) Math.min(end - start, map.size())));
        };
    return gather(partitionsByPosition, Interval.closedOpen(begin, end), page).entries();
  }

  /** Runs the query on the partitions that overlap the range, and joins its results in order. */
  private LongSortedMultimap<V> gather(
      IntervalMultimap<Long, Integer> directory,
      Interval<Long> range,
      Function<LongSortedMultimap<V>, LongSortedMultimap<V>> query) {
    int[] needed = directory.overlapping(range).stream().mapToInt(Map.Entry::getValue).toArray();
    LongSortedMultimap<V> result = LongSortedMultimap.create();
    for (List<LongSortedMultimap<V>> partition : maps.map(query).collectPartitions(needed)) {
      result.putAll(partition.get(0).entries());
    }
    return result;
  }

  /** Frees the storage that the partitions take. */
  @Override
  public void close() {
    maps.unpersist();
  }

  // Not a record, because the Kryo in Spark cannot write one.
  private static final class Extent implements Serializable {
    private static final long serialVersionUID = 1;

    final int size;
    final long firstKey;
    final long lastKey;

    Extent(LongSortedMultimap<?> map) {
      size = map.size();
      firstKey = size == 0 ? 0 : map.entryAt(0).getKey();
      lastKey = size == 0 ? 0 : map.entryAt(size - 1).getKey();
    }
  }

  private static final class KeyThenPlace implements Comparator<Tuple2<Long, Long>>, Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public int compare(Tuple2<Long, Long> a, Tuple2<Long, Long> b) {
      int byKey = a._1().compareTo(b._1());
      return byKey != 0 ? byKey : a._2().compareTo(b._2());
    }
  }
}
