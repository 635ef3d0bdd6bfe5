package io.sheaf.spark.internal;

import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.types.StructType;
import scala.Tuple2;

/** Brings the intervals to the driver, or refuses them before they can fill a heap. */
record IntervalReader(StructType layout, int keyCount, long limit) implements Serializable {
  private static final String LIMIT_SETTING = "spark.sheaf.rangeJoin.maxIndexSize";

  /** Roughly the heap that an index needs for an interval, beside its row's bytes. */
  static final int BYTES_PER_INTERVAL = 200;

  /** Roughly the heap that a key's own tree needs while it is small. */
  private static final int BYTES_PER_KEY = 700;

  /** Rows travel in pages, since a serializer takes its time over each array. */
  private static final int PAGE_BYTES = 1 << 18;

  /** Pages of {@link IntervalRow}s, and roughly the heap that they take once they are indexed. */
  record Pages(List<byte[]> bytes, long indexSize) {}

  /** Reads each interval that has no null bound or key. */
  static Pages read(Condition condition) {
    Dataset<Row> selected = IntervalRow.select(condition);
    long limit = limit(condition.intervals().sparkSession());
    IntervalReader reader = new IntervalReader(selected.schema(), condition.keys().size(), limit);
    return Catalyst.runAsAction(selected, "rangeJoin", () -> reader.collect(selected));
  }

  /**
   * Each partition reports its size, and sends its rows along if they keep within an equal share of
   * the limit. Any others are fetched by a second job, once the total is known to fit.
   */
  private Pages collect(Dataset<Row> selected) {
    JavaRDD<InternalRow> source = rows(selected);
    long share = limit / Math.max(source.getNumPartitions(), 1);
    List<Tuple2<Long, byte[][]>> parts = new ArrayList<>(parts(source, share).collect());
    checkedSize(parts);

    int[] heldBack =
        IntStream.range(0, parts.size()).filter(i -> parts.get(i)._1() > share).toArray();
    if (heldBack.length == 0) {
      return pages(parts);
    }
    if (Catalyst.isObserved(selected)) {
      // Its metrics would count twice what is read twice, so read a copy of the query. That may
      // be partitioned in another way, so read all of it.
      return pages(parts(rows(selected.select("*")), limit).collect());
    }
    List<Tuple2<Long, byte[][]>>[] fetched = parts(source, limit).collectPartitions(heldBack);
    for (int i = 0; i < heldBack.length; i++) {
      parts.set(heldBack[i], fetched[i].get(0));
    }
    return pages(parts);
  }

  private static JavaRDD<InternalRow> rows(Dataset<Row> query) {
    return query.queryExecution().toRdd().toJavaRDD();
  }

  /** Checks the size again, since the source may have grown between two jobs. */
  private Pages pages(List<Tuple2<Long, byte[][]>> parts) {
    return new Pages(
        parts.stream().flatMap(part -> List.of(part._2()).stream()).toList(), checkedSize(parts));
  }

  private JavaRDD<Tuple2<Long, byte[][]>> parts(JavaRDD<InternalRow> source, long allowance) {
    return source.mapPartitions(rows -> List.of(part(rows, allowance)).iterator());
  }

  /** A partition's size as an index, counted up to the limit, and its rows if that is allowed. */
  private Tuple2<Long, byte[][]> part(Iterator<InternalRow> rows, long allowance) {
    UnsafeProjection toBinary = UnsafeProjection.create(layout);
    List<byte[]> pages = new ArrayList<>();
    ByteArrayOutputStream page = new ByteArrayOutputStream();
    Set<Integer> keyHashes = new HashSet<>();
    long size = 0;
    while (size <= limit && rows.hasNext()) {
      IntervalRow interval = new IntervalRow(toBinary.apply(rows.next()));
      if (interval.hasNull(keyCount)) {
        continue;
      }
      size += interval.row().getSizeInBytes() + BYTES_PER_INTERVAL;
      size += keyHashes.add(interval.keys(keyCount).hashCode()) ? BYTES_PER_KEY : 0;
      if (size <= allowance) {
        interval.writeTo(page);
      }
      if (page.size() >= PAGE_BYTES) {
        pages.add(page.toByteArray());
        page.reset();
      }
    }
    pages.add(page.toByteArray());
    return new Tuple2<>(size, size <= allowance ? pages.toArray(byte[][]::new) : new byte[0][]);
  }

  private long checkedSize(List<Tuple2<Long, byte[][]>> parts) {
    long size = parts.stream().mapToLong(Tuple2::_1).sum();
    if (size > limit) {
      throw new IllegalArgumentException(
          """
          the intervals are too large to broadcast: their index would take more than %d bytes. \
          Filter them, select fewer of their columns, or join on bins instead. If the driver and \
          each executor have the memory, raise %s, and spark.driver.maxResultSize with it\
          """
              .formatted(limit, LIMIT_SETTING));
    }
    return size;
  }

  private static long limit(SparkSession session) {
    if (session.conf().contains(LIMIT_SETTING)) {
      String size = session.conf().get(LIMIT_SETTING);
      try {
        return JavaUtils.byteStringAsBytes(size);
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException(
            LIMIT_SETTING + " must be a size such as 512m, but is " + size, e);
      }
    }
    SparkContext context = session.sparkContext();
    long heap = Runtime.getRuntime().maxMemory();
    if (!context.isLocal()) {
      heap = Math.min(heap, (long) context.executorMemory() << 20);
    }
    long results = context.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    return results == 0 ? heap / 4 : Math.min(heap / 4, results); // To Spark, 0 means no limit.
  }
}
