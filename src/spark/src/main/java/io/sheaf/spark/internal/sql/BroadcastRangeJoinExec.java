package io.sheaf.spark.internal.sql;

import static io.sheaf.spark.internal.Catalyst.list;
import static io.sheaf.spark.internal.Catalyst.seq;

import io.sheaf.spark.internal.SizeLimit;
import io.sheaf.spark.internal.index.IntervalIndex;
import java.io.Serial;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.execution.CodegenSupport;
import org.apache.spark.sql.execution.SQLExecution;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.metric.SQLMetric;
import org.apache.spark.sql.execution.metric.SQLMetrics;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Map;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;

/**
 * Runs one of Spark's broadcast joins through an index. If the broadcast rows turn out not to suit
 * one, as {@link Indexer} decides, it runs the original.
 */
public final class BroadcastRangeJoinExec extends StandIn implements CodegenSupport {
  @Serial private static final long serialVersionUID = 1;

  private static final String OUTPUT_ROWS = "numOutputRows";
  private static final String INDEXED_ROWS = "numIndexedRows";

  /** A join with its index. */
  private record Indexed(SparkJoin join, Candidates candidates) {}

  // Only the driver uses these.
  private transient @Nullable Map<String, SQLMetric> metrics;
  private transient @Nullable CodegenSupport parent;
  private transient @Nullable Indexed indexed;
  private transient boolean hasTriedToIndex;

  BroadcastRangeJoinExec(SparkPlan original) {
    super(original);
  }

  @Override
  SparkPlan standInFor(SparkPlan rewritten) {
    return new BroadcastRangeJoinExec(rewritten);
  }

  /** Waits for Spark's broadcast, the first time. Null if the original is to run. */
  private synchronized @Nullable Indexed indexed() {
    if (!hasTriedToIndex) {
      indexed = SparkJoin.of(original).map(this::index).orElse(null);
      hasTriedToIndex = true;
    }
    return indexed;
  }

  private @Nullable Indexed index(SparkJoin join) {
    Indexer indexer = new Indexer(join, SizeLimit.of(session()));
    IntervalIndex index = indexer.index().orElse(null);
    if (index == null) {
      return null;
    }
    SQLMetric indexedRows = longMetric(INDEXED_ROWS);
    indexedRows.set(indexer.count());
    String execution = sparkContext().getLocalProperty(SQLExecution.EXECUTION_ID_KEY());
    SQLMetrics.postDriverMetricUpdates(sparkContext(), execution, seq(List.of(indexedRows)));
    return new Indexed(
        join,
        new Candidates(
            JavaSparkContext.fromSparkContext(sparkContext()).broadcast(index),
            join.range().restMayRaise(),
            join.kind().stopsAtFirstMatch()));
  }

  @Override
  public RDD<InternalRow> doExecute() {
    Indexed with = indexed();
    if (with == null) {
      return original.execute();
    }
    return with.join()
        .points()
        .execute()
        .mapPartitionsWithEvaluator(
            InterpretedLoop.of(with.join(), with.candidates(), longMetric(OUTPUT_ROWS)),
            ClassTag.apply(InternalRow.class));
  }

  @Override
  public String doProduce(CodegenContext context) {
    Indexed with = indexed();
    return with == null
        ? ((CodegenSupport) original).produce(context, parent())
        : ((CodegenSupport) with.join().points()).produce(context, this);
  }

  @Override
  public String doConsume(CodegenContext context, Seq<ExprCode> point, ExprCode row) {
    Indexed with = Objects.requireNonNull(indexed());
    String outputRows = metricTerm(context, OUTPUT_ROWS);
    return new GeneratedLoop(context, with.join(), with.candidates(), list(point))
        .code(columns -> outputRows + ".add(1);\n" + consume(context, seq(columns), null));
  }

  @Override
  public Seq<RDD<InternalRow>> inputRDDs() {
    return ((CodegenSupport) original).inputRDDs();
  }

  @Override
  public boolean needCopyResult() {
    return ((CodegenSupport) original).needCopyResult();
  }

  @Override
  public @Nullable CodegenSupport parent() {
    return parent;
  }

  @Override
  public void parent_$eq(CodegenSupport parent) {
    this.parent = parent;
  }

  /** The original's, so that the output rows are counted whichever runs, and one of our own. */
  @Override
  public Map<String, SQLMetric> metrics() {
    synchronized (original) {
      if (metrics == null) {
        SQLMetric indexedRows = SQLMetrics.createMetric(sparkContext(), "number of indexed rows");
        var all = new HashMap<>(CollectionConverters.asJava(original.metrics()));
        all.put(INDEXED_ROWS, indexedRows);
        metrics = Map.from(CollectionConverters.asScala(all));
      }
      return metrics;
    }
  }

  /** The index outlives an action, and so does its count. */
  @Override
  public void resetMetrics() {
    original.resetMetrics();
  }
}
