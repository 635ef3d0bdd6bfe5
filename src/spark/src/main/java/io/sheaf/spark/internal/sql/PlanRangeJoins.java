package io.sheaf.spark.internal.sql;

import static io.sheaf.spark.internal.Catalyst.seq;

import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionSet;
import org.apache.spark.sql.catalyst.expressions.ExpressionSet$;
import org.apache.spark.sql.catalyst.plans.logical.ColumnStat;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Statistics;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import org.apache.spark.sql.execution.ColumnarRule;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.adaptive.LogicalQueryStage;
import org.apache.spark.sql.execution.adaptive.QueryStageExec;
import scala.jdk.javaapi.OptionConverters;

/**
 * Puts a {@link BroadcastRangeJoinExec} in place of each broadcast join that has a range.
 *
 * <p>It runs after Spark's own rules, because several of them know Spark's joins by their classes:
 * those that prune partitions, read a shuffle locally, or accept an adaptive change of plan. A
 * planner strategy would lose all three.
 */
public final class PlanRangeJoins extends Rule<SparkPlan> {
  private static final String ENABLED = "spark.sheaf.rangeJoin.enabled";

  /** An internal setting of Spark 4.3, which reorders a condition and so changes what it raises. */
  private static final String REORDERS = "spark.sql.join.splitStreamedSideJoinCondition";

  /** A key with so many distinct values for each row leaves nothing to search. */
  private static final double NEARLY_UNIQUE = 0.9;

  private final SparkSession session;

  /** Whether this is for a plan that adaptive execution has yet to work on. */
  private final boolean isPreview;

  private PlanRangeJoins(SparkSession session, boolean isPreview) {
    this.session = session;
    this.isPreview = isPreview;
  }

  /** Adds the rule to the sessions that are made with these extensions. */
  public static void addTo(SparkSessionExtensions extensions) {
    // The last hook before code is generated, with or without adaptive execution.
    extensions.injectColumnar(
        session ->
            new ColumnarRule() {
              @Override
              public Rule<SparkPlan> preColumnarTransitions() {
                return new PlanRangeJoins(session, /* isPreview= */ false);
              }
            });
    // An adaptive plan reaches that hook only as it runs, but explain should show the join before.
    extensions.injectQueryStagePrepRule(
        session -> new PlanRangeJoins(session, /* isPreview= */ true));
  }

  @Override
  public SparkPlan apply(SparkPlan plan) {
    SparkPlan node = plan.mapChildren(this::apply);
    if (SparkJoin.of(node).filter(this::takes).isEmpty()) {
      return node;
    }
    SparkPlan rangeJoin = new BroadcastRangeJoinExec(node);
    rangeJoin.copyTagsFrom(node);
    return rangeJoin;
  }

  private boolean takes(SparkJoin join) {
    return isOn(ENABLED, true)
        && !isOn(REORDERS, false)
        && !(isPreview && sparkStillLooksFor(join))
        && !hasNearlyUniqueKeys(join);
  }

  private boolean isOn(String setting, boolean byDefault) {
    String value = session.conf().get(setting, String.valueOf(byDefault)).strip();
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(setting + " must be true or false, but is " + value);
    }
    return Boolean.parseBoolean(value);
  }

  /**
   * Spark plans anew once the intervals are broadcast, and its rules for the join's stage then find
   * their own join. Only the rule that prunes the points' partitions may run sooner.
   */
  private static boolean sparkStillLooksFor(SparkJoin join) {
    return join.intervals() instanceof QueryStageExec
        || (!join.intervalKeys().isEmpty()
            && join.points().containsPattern(TreePattern.DYNAMIC_PRUNING_EXPRESSION()));
  }

  /** As far as a {@code GROUP BY} or statistics tell. {@link Indexer} looks at the rows later. */
  private static boolean hasNearlyUniqueKeys(SparkJoin join) {
    List<Expression> keys = join.intervalKeys();
    LogicalPlan link =
        OptionConverters.toJava(((SparkPlan) join.operator()).logicalLink()).orElse(null);
    if (keys.isEmpty() || !(link instanceof Join logical)) {
      return false;
    }
    LogicalPlan intervals = join.pointsAreLeft() ? logical.right() : logical.left();
    while (intervals instanceof LogicalQueryStage stage) {
      intervals = stage.logicalPlan();
    }
    ExpressionSet keySet = ExpressionSet$.MODULE$.apply(seq(keys));
    Statistics stats = intervals.stats();
    return intervals.distinctKeys().exists(unique -> unique.subsetOf(keySet))
        || keys.stream()
            .anyMatch(key -> key instanceof Attribute column && isNearlyUnique(column, stats));
  }

  private static boolean isNearlyUnique(Attribute column, Statistics stats) {
    return stats.rowCount().isDefined()
        && OptionConverters.toJava(stats.attributeStats().get(column))
            .map(ColumnStat::distinctCount)
            .flatMap(OptionConverters::toJava)
            .filter(
                distinct ->
                    distinct.doubleValue() >= NEARLY_UNIQUE * stats.rowCount().get().doubleValue())
            .isPresent();
  }
}
