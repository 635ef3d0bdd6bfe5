package io.sheaf.spark.internal;

import static io.sheaf.spark.internal.Catalyst.column;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.unsafe.Platform;

/** An interval as it travels, in Spark's binary format: two codes, its keys and all its columns. */
record IntervalRow(UnsafeRow row) {
  private static final int START = 0;
  private static final int END = 1;
  private static final int KEYS = 2;
  private static final int COLUMNS = 3;
  private static final int FIELDS = 4;

  /** The condition's intervals in this layout. */
  static Dataset<Row> select(Condition condition) {
    Dataset<Row> intervals = Catalyst.inSessionOf(condition.points(), condition.intervals());
    return intervals.select(
        column(Codes.of(condition.start().right())).as("start"),
        column(Codes.of(condition.end().right())).as("end"),
        column(condition.keysOf(BinaryComparison::right)).as("keys"),
        column(Catalyst.struct(Catalyst.columns(intervals))).as("columns"));
  }

  /** Appends this row to a page, after its length, which keeps the rows aligned to words. */
  void writeTo(ByteArrayOutputStream page) {
    page.writeBytes(ByteBuffer.allocate(Long.BYTES).putInt(row.getSizeInBytes()).array());
    page.writeBytes(row.getBytes());
  }

  /** The rows of a page, which point into it. */
  static List<IntervalRow> allIn(byte[] page) {
    List<IntervalRow> rows = new ArrayList<>();
    ByteBuffer lengths = ByteBuffer.wrap(page);
    for (int at = 0; at < page.length; ) {
      int length = lengths.getInt(at);
      UnsafeRow row = new UnsafeRow(FIELDS);
      row.pointTo(page, (long) Platform.BYTE_ARRAY_OFFSET + at + Long.BYTES, length);
      rows.add(new IntervalRow(row));
      at += Long.BYTES + length;
    }
    return rows;
  }

  /** Whether a bound or a key is null, so that nothing matches. */
  boolean hasNull(int keyCount) {
    return row.isNullAt(START) || row.isNullAt(END) || keys(keyCount).anyNull();
  }

  long start() {
    return row.getLong(START);
  }

  long end() {
    return row.getLong(END);
  }

  UnsafeRow keys(int keyCount) {
    return row.getStruct(KEYS, keyCount);
  }

  UnsafeRow columns(int columnCount) {
    return row.getStruct(COLUMNS, columnCount);
  }
}
