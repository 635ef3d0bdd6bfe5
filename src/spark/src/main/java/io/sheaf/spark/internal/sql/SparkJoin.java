package io.sheaf.spark.internal.sql;

import static io.sheaf.spark.internal.Catalyst.list;
import static io.sheaf.spark.internal.Catalyst.seq;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BindReferences;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.package$;
import org.apache.spark.sql.catalyst.optimizer.BuildRight$;
import org.apache.spark.sql.catalyst.optimizer.BuildSide;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.joins.BaseJoinExec;
import org.apache.spark.sql.execution.joins.BroadcastHashJoinExec;
import org.apache.spark.sql.execution.joins.BroadcastNestedLoopJoinExec;
import org.apache.spark.sql.execution.joins.HashJoin$;

/** One of Spark's two broadcast joins, read as a join of points to intervals. */
record SparkJoin(BaseJoinExec operator, Kind kind, boolean pointsAreLeft, Range range) {
  /** Empty unless the plan is a broadcast join, of one of our kinds, with a range. */
  static Optional<SparkJoin> of(SparkPlan plan) {
    if (plan instanceof BroadcastHashJoinExec hashJoin) {
      return of(hashJoin, hashJoin.buildSide());
    }
    if (plan instanceof BroadcastNestedLoopJoinExec loopJoin) {
      return of(loopJoin, loopJoin.buildSide());
    }
    return Optional.empty();
  }

  private static Optional<SparkJoin> of(BaseJoinExec join, BuildSide broadcast) {
    boolean pointsAreLeft = broadcast instanceof BuildRight$;
    Optional<Kind> kind = Kind.of(join.joinType(), pointsAreLeft);
    if (kind.isEmpty() || join.condition().isEmpty()) {
      return Optional.empty();
    }
    SparkPlan points = pointsAreLeft ? join.left() : join.right();
    SparkPlan intervals = pointsAreLeft ? join.right() : join.left();
    return Range.in(join.condition().get(), points.outputSet(), intervals.outputSet())
        .map(range -> new SparkJoin(join, kind.get(), pointsAreLeft, range));
  }

  SparkPlan points() {
    return pointsAreLeft ? operator.left() : operator.right();
  }

  SparkPlan intervals() {
    return pointsAreLeft ? operator.right() : operator.left();
  }

  List<Expression> intervalKeys() {
    return list(pointsAreLeft ? operator.rightKeys() : operator.leftKeys());
  }

  /** A point's keys, in the form in which Spark's hash table holds those of the intervals. */
  List<Expression> boundPointKeys() {
    var keys = pointsAreLeft ? operator.leftKeys() : operator.rightKeys();
    return keys.isEmpty()
        ? List.of()
        : bind(list(HashJoin$.MODULE$.rewriteKeyExpr(keys)), list(points().output()));
  }

  List<Expression> boundPointCodes() {
    return bind(range.ofPoint(), list(points().output()));
  }

  List<Expression> boundIntervalCodes() {
    return bind(range.ofInterval(), list(intervals().output()));
  }

  /** All of the condition but the keys, on a point's columns followed by an interval's. */
  Expression boundCondition() {
    return bind(List.of(operator.condition().get()), bothSides()).get(0);
  }

  /** The result's columns, among a point's followed by an interval's, which may be nulls. */
  List<Expression> boundOutput() {
    List<Attribute> nullable = bothSides().stream().map(c -> c.withNullability(true)).toList();
    return bind(list(((SparkPlan) operator).output()), nullable);
  }

  private List<Attribute> bothSides() {
    return Stream.of(points(), intervals()).flatMap(side -> list(side.output()).stream()).toList();
  }

  private static List<Expression> bind(List<? extends Expression> all, List<Attribute> row) {
    return list(
        BindReferences.<Expression>bindReferences(
            seq(all), package$.MODULE$.AttributeSeq(seq(row))));
  }
}
