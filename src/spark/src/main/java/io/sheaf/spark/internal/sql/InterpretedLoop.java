package io.sheaf.spark.internal.sql;

import static io.sheaf.spark.internal.Catalyst.seq;

import io.sheaf.spark.internal.index.Matches;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.PartitionEvaluator;
import org.apache.spark.PartitionEvaluatorFactory;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BasePredicate;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.catalyst.expressions.Predicate$;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeRowWriter;
import org.apache.spark.sql.execution.metric.SQLMetric;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Does what {@link GeneratedLoop} does, where Spark generates no code for the stage: by a setting,
 * for very wide rows, or for a condition that has none.
 */
record InterpretedLoop(
    Kind kind,
    Candidates candidates,
    List<Expression> keys,
    List<Expression> codes,
    Expression condition,
    List<Expression> output,
    int intervalColumnCount,
    SQLMetric outputRows)
    implements PartitionEvaluatorFactory<InternalRow, InternalRow> {

  static InterpretedLoop of(SparkJoin join, Candidates candidates, SQLMetric outputRows) {
    return new InterpretedLoop(
        join.kind(),
        candidates,
        join.boundPointKeys(),
        join.boundPointCodes(),
        join.boundCondition(),
        join.boundOutput(),
        join.intervals().output().size(),
        outputRows);
  }

  /** What a point without a match is joined to. */
  static UnsafeRow nulls(int count) {
    UnsafeRowWriter writer = new UnsafeRowWriter(count);
    writer.resetRowWriter();
    for (int i = 0; i < count; i++) {
      writer.setNullAt(i);
    }
    return writer.getRow();
  }

  @Override
  public PartitionEvaluator<InternalRow, InternalRow> createEvaluator() {
    return (partition, inputs) -> CollectionConverters.asScala(new Rows(partition, inputs.head()));
  }

  private final class Rows implements Iterator<InternalRow> {
    private final scala.collection.Iterator<InternalRow> points;
    private final Matches cursor = candidates.cursor();
    private final UnsafeProjection toKeys = UnsafeProjection.create(seq(keys));
    private final UnsafeProjection toCodes = UnsafeProjection.create(seq(codes));
    private final UnsafeProjection toOutput = UnsafeProjection.create(seq(output));
    private final BasePredicate holds = Predicate$.MODULE$.create(condition);
    private final UnsafeRow nulls = nulls(intervalColumnCount);
    private final JoinedRow pair = new JoinedRow();

    /** Whether {@code pair} is a row of the result that has not been returned. */
    private boolean isReady;

    private boolean pointMayMatchAgain;

    Rows(int partition, scala.collection.Iterator<InternalRow> points) {
      this.points = points;
      holds.initialize(partition);
    }

    @Override
    public boolean hasNext() {
      if (!isReady && pointMayMatchAgain) {
        isReady = findMatch();
        pointMayMatchAgain = isReady;
      }
      while (!isReady && points.hasNext()) {
        seek(points.next());
        boolean matched = findMatch();
        isReady = matched ? kind != Kind.ANTI : kind.keepsUnmatched();
        pointMayMatchAgain = matched && !kind.stopsAtFirstMatch();
      }
      return isReady;
    }

    @Override
    public InternalRow next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      isReady = false;
      outputRows.add(1);
      return toOutput.apply(pair);
    }

    private void seek(InternalRow point) {
      pair.withLeft(point);
      if (!keys.isEmpty()) {
        cursor.selectKeys(toKeys.apply(point));
      }
      candidates.seek(cursor, codesOf(point));
    }

    private @Nullable UnsafeRow codesOf(InternalRow point) {
      try {
        return toCodes.apply(point);
      } catch (Exception e) { // Scala throws checked exceptions undeclared.
        return null;
      }
    }

    /** Pairs the point with its next match, or else with nulls. */
    private boolean findMatch() {
      for (UnsafeRow interval = cursor.next(); interval != null; interval = cursor.next()) {
        if (holds.eval(pair.withRight(interval))) {
          return true;
        }
      }
      pair.withRight(nulls);
      return false;
    }
  }
}
