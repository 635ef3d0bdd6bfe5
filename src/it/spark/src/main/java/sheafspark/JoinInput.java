package sheafspark;

import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.expr;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Two tables to join: one with the column "point", and one with "lower" and "upper". */
record JoinInput(Dataset<Row> points, Dataset<Row> intervals) {
  private static final long SPAN = 1_000_000_000;

  /** Returns scattered rows, the same each time, where a point lies in one interval on average. */
  static JoinInput generate(SparkSession spark, int points, int intervals) {
    long longest = 2 * SPAN / intervals;
    return new JoinInput(
        spark.range(points).selectExpr("id AS point_id", scattered(1, SPAN) + " AS point"),
        spark
            .range(intervals)
            .selectExpr("id", scattered(2, SPAN) + " AS lower")
            .selectExpr(
                "id AS interval_id", "lower", "lower + " + scattered(3, longest) + " AS upper"));
  }

  private static String scattered(int seed, long bound) {
    return "pmod(xxhash64(id, " + seed + "), " + bound + ")";
  }

  /** Returns the same rows, loaded into memory. */
  JoinInput cached() {
    points.cache().count();
    intervals.cache().count();
    return this;
  }

  Dataset<Row> joinWithSheaf() {
    return RangeJoin.join(points, "point", intervals, "lower", "upper");
  }

  /** Returns Spark's own join, which is at its best with the intervals broadcast. */
  Dataset<Row> joinWithSql() {
    return points.join(broadcast(intervals), expr("lower <= point AND point < upper"));
  }
}
