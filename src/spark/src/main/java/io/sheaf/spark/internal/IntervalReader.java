package io.sheaf.spark.internal;

import io.sheaf.spark.internal.index.IntervalIndex;
import io.sheaf.spark.internal.index.Pages;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.types.StructType;
import scala.Tuple2;

/** Brings the intervals to the driver, or refuses them before they can fill a heap. */
record IntervalReader(StructType layout, int keyCount, int columnCount, End end, long limit)
    implements Serializable {
  /** Indexes each interval that has no null bound or key. */
  static IntervalIndex read(Condition condition, End end) {
    Dataset<Row> selected = IntervalRow.select(condition);
    IntervalReader reader =
        new IntervalReader(
            selected.schema(),
            condition.keys().size(),
            condition.intervals().schema().size(),
            end,
            SizeLimit.of(condition.intervals().sparkSession()));
    return Catalyst.runAsAction(selected, "rangeJoin", () -> reader.collect(selected));
  }

  /**
   * Each partition reports its size, and sends its rows along if they keep within an equal share of
   * the limit. Any others are fetched by a second job, once the total is known to fit.
   */
  private IntervalIndex collect(Dataset<Row> selected) {
    JavaRDD<InternalRow> source = rows(selected);
    long share = limit / Math.max(source.getNumPartitions(), 1);
    List<Tuple2<Long, byte[][]>> parts = new ArrayList<>(parts(source, share).collect());
    checkFits(sizeOf(parts));

    int[] heldBack =
        IntStream.range(0, parts.size()).filter(i -> parts.get(i)._1() > share).toArray();
    if (heldBack.length == 0) {
      return index(parts);
    }
    if (Catalyst.isObserved(selected)) {
      // Its metrics would count twice what is read twice, so read a copy of the query. That may
      // be partitioned in another way, so read all of it.
      return index(parts(rows(selected.select("*")), limit).collect());
    }
    List<Tuple2<Long, byte[][]>>[] fetched = parts(source, limit).collectPartitions(heldBack);
    for (int i = 0; i < heldBack.length; i++) {
      parts.set(heldBack[i], fetched[i].get(0));
    }
    return index(parts);
  }

  private static JavaRDD<InternalRow> rows(Dataset<Row> query) {
    return query.queryExecution().toRdd().toJavaRDD();
  }

  /**
   * Checks the size again, since the source may have grown between two jobs. The keys are counted
   * only here, where one that occurs in many partitions counts once.
   */
  private IntervalIndex index(List<Tuple2<Long, byte[][]>> parts) {
    byte[][] pages = parts.stream().flatMap(part -> Stream.of(part._2())).toArray(byte[][]::new);
    long size = sizeOf(parts) + IntervalIndex.sizeOfKeys(pages, keyCount, limit);
    checkFits(size);
    return new IntervalIndex(pages, keyCount, columnCount, size);
  }

  private JavaRDD<Tuple2<Long, byte[][]>> parts(JavaRDD<InternalRow> source, long allowance) {
    return source.mapPartitions(rows -> List.of(part(rows, allowance)).iterator());
  }

  /** A partition's size as an index, counted up to the limit, and its rows if that is allowed. */
  private Tuple2<Long, byte[][]> part(Iterator<InternalRow> rows, long allowance) {
    UnsafeProjection toBinary = UnsafeProjection.create(layout);
    Pages.Writer pages = new Pages.Writer();
    long size = 0;
    while (size <= limit && rows.hasNext()) {
      IntervalRow interval = new IntervalRow(toBinary.apply(rows.next()));
      UnsafeRow keys = interval.keys(keyCount);
      if (interval.hasNullBound() || keys.anyNull()) {
        continue;
      }
      UnsafeRow columns = interval.columns(columnCount);
      size += IntervalIndex.sizeOf(keys, columns);
      if (size <= allowance && end.holdsAnyCode(interval.end())) {
        pages.add(interval.start(), end.lastCode(interval.end()), keys, columns);
      }
    }
    return new Tuple2<>(size, size <= allowance ? pages.finish() : new byte[0][]);
  }

  private static long sizeOf(List<Tuple2<Long, byte[][]>> parts) {
    return parts.stream().mapToLong(Tuple2::_1).sum();
  }

  private void checkFits(long size) {
    if (size > limit) {
      throw new IllegalArgumentException(
          """
          the intervals are too large to broadcast: their index would take more than %d bytes. \
          Filter them, select fewer of their columns, or join on bins instead. If the driver and \
          each executor have the memory, raise %s, and spark.driver.maxResultSize with it\
          """
              .formatted(limit, SizeLimit.SETTING));
    }
  }
}
