package io.sheaf.spark.internal;

import static io.sheaf.spark.internal.Catalyst.column;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;

/** An interval as it is read, in Spark's binary format: two codes, its keys and all its columns. */
record IntervalRow(UnsafeRow row) {
  private static final int START = 0;
  private static final int END = 1;
  private static final int KEYS = 2;
  private static final int COLUMNS = 3;

  /** The condition's intervals in this layout. */
  static Dataset<Row> select(Condition condition) {
    Dataset<Row> intervals = Catalyst.inSessionOf(condition.points(), condition.intervals());
    return intervals.select(
        column(Codes.of(condition.start().right())).as("start"),
        column(Codes.of(condition.end().right())).as("end"),
        column(condition.keysOf(BinaryComparison::right)).as("keys"),
        column(Catalyst.struct(Catalyst.columns(intervals))).as("columns"));
  }

  boolean hasNullBound() {
    return row.isNullAt(START) || row.isNullAt(END);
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
