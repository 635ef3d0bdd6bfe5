package io.sheaf.spark.internal;

import static org.apache.spark.sql.functions.lit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.EqualTo;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GreaterThanOrEqual;
import org.apache.spark.sql.catalyst.expressions.LessThan;
import org.apache.spark.sql.types.DataType;

/**
 * What a join compares. In each comparison the left operand is the point's, and the right one the
 * interval's.
 */
public record Condition(
    Dataset<Row> points,
    Dataset<Row> intervals,
    BinaryComparison start,
    BinaryComparison end,
    List<BinaryComparison> keys) {

  /** The condition that a point lies between two bounds, once the columns are checked. */
  public static Condition of(
      Dataset<Row> points, String point, Dataset<Row> intervals, String start, String end) {
    Expression at = resolve(points, "points", point);
    Expression from = resolve(intervals, "intervals", start);
    Expression to = resolve(intervals, "intervals", end);
    if (intervals.isStreaming()) {
      throw new IllegalArgumentException(
          "the intervals are a stream, which cannot be broadcast; join within foreachBatch");
    }
    checkComparable(point, at.dataType(), start, from.dataType());
    checkComparable(point, at.dataType(), end, to.dataType());
    return new Condition(
        points, intervals, new GreaterThanOrEqual(at, from), new LessThan(at, to), List.of());
  }

  /** This condition, and that the columns of this name are equal. */
  public Condition andEqual(String name) {
    BinaryComparison key =
        new EqualTo(resolve(points, "points", name), resolve(intervals, "intervals", name));
    Catalyst.canonical(analyze(key).left()); // Refuses now a key that the join would refuse.
    return new Condition(
        points, intervals, start, end, Stream.concat(keys.stream(), Stream.of(key)).toList());
  }

  /**
   * This condition with the casts that Spark's own join would add now. They depend on the session's
   * settings: a DATE becomes a TIMESTAMP in its time zone, for example.
   */
  public Condition analyzed() {
    return new Condition(
        points, intervals, analyze(start), analyze(end), keys.stream().map(this::analyze).toList());
  }

  private BinaryComparison analyze(BinaryComparison comparison) {
    return Catalyst.analyze(comparison, points, intervals);
  }

  /** The columns of Spark's own join of the two sides, without rows. */
  public Dataset<Row> emptyJoin(String joinType) {
    // The points' own plan stays out, because Spark would read a stream once for each mention.
    return Catalyst.empty(Catalyst.columns(points), points)
        .join(intervals.where(lit(false)), lit(false), joinType);
  }

  /** A struct of one side's keys, whose bytes equal the other side's just when the keys do. */
  Expression keysOf(Function<BinaryComparison, Expression> side) {
    return Catalyst.struct(keys.stream().map(side).map(Catalyst::canonical).toList());
  }

  private static Expression resolve(Dataset<Row> rows, String side, String name) {
    Objects.requireNonNull(name, "a column's name must not be null");
    return Catalyst.resolve(rows, name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the %s have no column %s, only %s"
                        .formatted(side, name, Arrays.toString(rows.columns()))));
  }

  private static void checkComparable(
      String point, DataType pointType, String bound, DataType boundType) {
    if (isTime(point, pointType) != isTime(bound, boundType)) {
      throw new IllegalArgumentException(
          "column %s is %s, but %s is %s; cast one, so that both are numbers or both are times"
              .formatted(point, pointType.sql(), bound, boundType.sql()));
    }
  }

  /** Whether the column is a time rather than a number. Refuses one that is neither. */
  private static boolean isTime(String name, DataType type) {
    if (Codes.isNumber(type)) {
      return false;
    }
    if (Codes.isTime(type)) {
      return true;
    }
    throw new IllegalArgumentException(
        "column %s is %s; cast it to an integer type, FLOAT, DOUBLE, DATE, TIMESTAMP or TIMESTAMP_NTZ"
            .formatted(name, type.sql()));
  }
}
