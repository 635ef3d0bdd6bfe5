package io.sheaf.spark;

import io.sheaf.spark.internal.Condition;
import io.sheaf.spark.internal.End;
import io.sheaf.spark.internal.Probe;
import io.sheaf.spark.internal.SparkVersions;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/**
 * Joins points to the intervals that hold them, through an index where Spark would try every pair.
 *
 * <pre>{@code
 * Dataset<Row> joined =
 *     RangeJoin.of(readings, "time", outages, "start", "end") // start <= time < end
 *         .on("device")
 *         .left();
 * }</pre>
 *
 * <p>The result has the points' columns, then the intervals', and exactly the rows of Spark's own
 * join on the same condition. So a null equals nothing and lies in nothing, a reversed interval
 * holds nothing, NaN is the greatest number, and columns of different types are cast as Spark casts
 * them. Where both sides use a name, {@code intervals.col(name)} or an alias tells them apart.
 *
 * <p>{@link #inner} and {@link #left} read the intervals at once and broadcast them; the points are
 * read when the result is, and are not shuffled. A point costs O(log n + k) for n intervals and k
 * matches. The intervals' index may take a quarter of the smaller heap, the driver's or an
 * executor's, and no more than {@code spark.driver.maxResultSize}. To choose another limit, set
 * {@code spark.sheaf.rangeJoin.maxIndexSize} to a size such as {@code 2g}.
 *
 * <p>The join runs under the settings that the points' session has when {@link #inner} or {@link
 * #left} is called. Its index lives until the driver has garbage-collected the result, and Spark
 * moves it to disk when memory is short.
 *
 * <p>The result has no hidden metadata columns, such as a file's {@code _metadata}: select those
 * before the join. {@link SheafExtensions} has no such limit, and takes more kinds of join.
 *
 * <p>A {@code RangeJoin} is immutable. It needs a classic session of Spark 4.0 to 4.3, not Spark
 * Connect.
 */
public final class RangeJoin {
  private final Condition condition;
  private final End end;

  private RangeJoin(Condition condition, End end) {
    this.condition = condition;
    this.end = end;
  }

  /**
   * The join on {@code start <= point AND point < end}. Runs no job.
   *
   * <p>The three columns must all be numbers ({@code TINYINT} to {@code BIGINT}, {@code FLOAT},
   * {@code DOUBLE}) or all be times ({@code DATE}, {@code TIMESTAMP}, {@code TIMESTAMP_NTZ}). A
   * name is that of a column, dots and all, or else what {@link Dataset#col} takes it for.
   *
   * @throws IllegalArgumentException if a column is missing or of another type, if the intervals
   *     are a stream, or if a side comes from Spark 3 or Spark Connect
   */
  public static RangeJoin of(
      Dataset<Row> points, String point, Dataset<Row> intervals, String start, String end) {
    SparkVersions.checkSupported(points, "points");
    SparkVersions.checkSupported(intervals, "intervals");
    return new RangeJoin(Condition.of(points, point, intervals, start, end), End.OPEN);
  }

  /**
   * A join in which these columns, named alike on both sides, must also be equal. They may be of
   * any types that Spark's {@code =} compares. Runs no job.
   *
   * @throws IllegalArgumentException if a side lacks one of them, or, before Spark 4.1.2, if one
   *     has a collated string inside an array or a struct
   */
  public RangeJoin on(String... columns) {
    Condition narrower = condition;
    for (String column : Objects.requireNonNull(columns, "columns must not be null")) {
      narrower = narrower.andEqual(column);
    }
    return new RangeJoin(narrower, end);
  }

  /** A join in which an interval also holds its end: {@code point <= end}. Runs no job. */
  public RangeJoin closed() {
    return new RangeJoin(condition, End.CLOSED);
  }

  /**
   * A row for each point and each interval that holds it. Runs a job that reads the intervals.
   *
   * @throws IllegalArgumentException if the intervals are too large to broadcast
   */
  public Dataset<Row> inner() {
    return join("inner", functions::inline);
  }

  /**
   * The rows of {@link #inner}, and one with nulls for each point that no interval holds. Runs a
   * job that reads the intervals.
   *
   * @throws IllegalArgumentException if the intervals are too large to broadcast
   */
  public Dataset<Row> left() {
    return join("left", functions::inline_outer);
  }

  private Dataset<Row> join(String joinType, UnaryOperator<Column> rowForEach) {
    Dataset<Row> rows = Probe.join(condition.analyzed(), end, rowForEach);
    // A union takes its columns from its first half. So an empty join of Spark's own, which the
    // optimizer drops, gives ours the same names, aliases and metadata, also in a self-join.
    return condition.emptyJoin(joinType).union(rows);
  }
}
