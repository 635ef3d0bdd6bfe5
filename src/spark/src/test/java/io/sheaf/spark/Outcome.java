package io.sheaf.spark;

import io.sheaf.spark.internal.sql.BroadcastRangeJoinExec;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.adaptive.AdaptiveSparkPlanExec;
import org.apache.spark.sql.execution.adaptive.QueryStageExec;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/**
 * What came of running a query.
 *
 * @param rows sorted, or null after an error
 * @param error its condition, such as {@code ARITHMETIC_OVERFLOW}, or null
 * @param explained the plan before it ran
 * @param operators those that ran
 */
record Outcome(
    StructType schema,
    List<String> rows,
    String error,
    String explained,
    List<SparkPlan> operators) {
  static final String ENABLED = "spark.sheaf.rangeJoin.enabled";

  /** A session with the extensions, on the tests' one context. */
  static SparkSession newSession() {
    SparkSession others = TestSession.spark;
    SparkSession session = SparkSession.builder().withExtensions(new SheafExtensions()).create();
    SparkSession.setActiveSession(others);
    return session;
  }

  static Outcome withSheaf(SparkSession session, String sql) {
    return of(session.sql(sql));
  }

  static Outcome withSpark(SparkSession session, String sql) {
    session.conf().set(ENABLED, false);
    try {
      return of(session.sql(sql));
    } finally {
      session.conf().unset(ENABLED);
    }
  }

  private static Outcome of(Dataset<Row> query) {
    SparkPlan plan = null; // The optimizer evaluates some expressions, and so may raise too.
    String explained = null;
    List<String> rows = null;
    String error = null;
    try {
      plan = query.queryExecution().executedPlan();
      explained = plan.toString();
      rows = query.collectAsList().stream().map(Row::toString).sorted().toList();
    } catch (Exception e) { // Scala throws checked exceptions undeclared.
      if (!(e instanceof SparkThrowable raised)
          || raised.getCondition() == null
          || raised.isInternalError()) {
        throw e;
      }
      error = raised.getCondition();
    }
    List<SparkPlan> operators = Stream.ofNullable(plan).flatMap(Outcome::operatorsOf).toList();
    return new Outcome(query.schema(), rows, error, explained, operators);
  }

  private static Stream<SparkPlan> operatorsOf(SparkPlan plan) {
    if (plan instanceof AdaptiveSparkPlanExec adaptive) {
      return operatorsOf(adaptive.executedPlan());
    }
    if (plan instanceof QueryStageExec stage) {
      return operatorsOf(stage.plan());
    }
    return Stream.concat(
        Stream.of(plan),
        CollectionConverters.asJava(plan.children()).stream().flatMap(Outcome::operatorsOf));
  }

  List<SparkPlan> rangeJoins() {
    return operators.stream().filter(BroadcastRangeJoinExec.class::isInstance).toList();
  }

  /** The sum of a metric over the range joins. */
  long metric(String name) {
    return rangeJoins().stream().mapToLong(join -> join.longMetric(name).value()).sum();
  }

  boolean usedAnIndex() {
    return metric("numIndexedRows") > 0;
  }
}
