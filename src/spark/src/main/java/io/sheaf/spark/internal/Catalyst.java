package io.sheaf.spark.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.CreateStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.objects.Invoke;
import org.apache.spark.sql.catalyst.expressions.objects.StaticInvoke;
import org.apache.spark.sql.catalyst.optimizer.NormalizeFloatingNumbers$;
import org.apache.spark.sql.catalyst.plans.logical.LocalRelation;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.classic.Dataset$;
import org.apache.spark.sql.classic.ExpressionUtils;
import org.apache.spark.sql.classic.SparkSession;
import org.apache.spark.sql.execution.CollectMetricsExec$;
import org.apache.spark.sql.execution.SQLExecution;
import org.apache.spark.sql.types.DataType;
import scala.Function2;
import scala.Option;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.jdk.javaapi.OptionConverters;

/** Makes and reads Spark's expressions, whose Scala interface is awkward in Java. */
public final class Catalyst {
  private static final boolean NULL_FOR_A_NULL_ARGUMENT = true;
  private static final boolean MAY_RETURN_NULL = false;
  private static final boolean DETERMINISTIC = true;

  private Catalyst() {}

  /** The column with exactly this name, or else the one that it stands for in SQL. */
  static Optional<Expression> resolve(Dataset<Row> rows, String name) {
    LogicalPlan plan = rows.queryExecution().analyzed();
    Function2<String, String, Object> sameName = session(rows).sessionState().conf().resolver();
    Optional<NamedExpression> found =
        OptionConverters.toJava(plan.resolve(seq(List.of(name)), sameName))
            .or(() -> OptionConverters.toJava(plan.resolveQuoted(name, sameName)));
    return found.map(named -> named instanceof Alias field ? field.child() : (Expression) named);
  }

  /** A comparison of the two sides' columns, with the casts and padding that Spark adds to it. */
  static BinaryComparison analyze(
      BinaryComparison comparison, Dataset<Row> left, Dataset<Row> right) {
    List<Attribute> both = Stream.concat(columns(left).stream(), columns(right).stream()).toList();
    Dataset<Row> selected = empty(both, left).select(column(comparison));
    Alias only = (Alias) selected.queryExecution().analyzed().expressions().head();
    return (BinaryComparison) only.child();
  }

  /** A table with these very columns and no rows, which is a stream if the model is. */
  static Dataset<Row> empty(List<Attribute> columns, Dataset<Row> model) {
    return Dataset$.MODULE$.ofRows(
        session(model),
        new LocalRelation(seq(columns), seq(List.of()), model.isStreaming(), Option.empty()));
  }

  /** The same rows in the model's session, as a join takes its right side into its left one's. */
  static Dataset<Row> inSessionOf(Dataset<Row> model, Dataset<Row> rows) {
    return Dataset$.MODULE$.ofRows(session(model), rows.queryExecution().commandExecuted());
  }

  /**
   * Runs jobs on these rows as {@code collect()} would. Only then do the tasks get the session's
   * settings, jars and tags, and do its listeners and observations hear of the query.
   */
  static <T> T runAsAction(Dataset<Row> rows, String name, Supplier<T> jobs) {
    return SQLExecution.withNewExecutionId(rows.queryExecution(), Option.apply(name), jobs::get);
  }

  /** Whether {@code observe} was called on these rows, or on any that they come from. */
  static boolean isObserved(Dataset<Row> rows) {
    return CollectMetricsExec$.MODULE$.collect(rows.queryExecution().executedPlan()).nonEmpty();
  }

  /** The form of a value in which those that Spark takes for equal have the same bytes. */
  static Expression canonical(Expression value) {
    return NormalizeFloatingNumbers$.MODULE$.normalize(SparkVersions.Collations.toBytes(value));
  }

  static Expression call(Object target, String method, DataType result, Expression... arguments) {
    return new Invoke(
        Literal.fromObject(target),
        method,
        result,
        seq(List.of(arguments)),
        seq(List.of()),
        NULL_FOR_A_NULL_ARGUMENT,
        MAY_RETURN_NULL,
        DETERMINISTIC);
  }

  public static Expression callStatic(
      Class<?> type, String method, DataType result, Expression... arguments) {
    return new StaticInvoke(
        type,
        result,
        method,
        seq(List.of(arguments)),
        seq(List.of()),
        NULL_FOR_A_NULL_ARGUMENT,
        MAY_RETURN_NULL,
        DETERMINISTIC,
        Option.empty());
  }

  static Expression struct(List<? extends Expression> fields) {
    return CreateStruct.apply(seq(fields));
  }

  static Column column(Expression expression) {
    return ExpressionUtils.column(expression);
  }

  static List<Attribute> columns(Dataset<Row> rows) {
    return list(rows.queryExecution().analyzed().output());
  }

  private static SparkSession session(Dataset<Row> rows) {
    return (SparkSession) rows.sparkSession();
  }

  public static <T> Seq<T> seq(List<? extends T> list) {
    return CollectionConverters.asScala(List.<T>copyOf(list)).toList();
  }

  public static <T> List<T> list(Seq<T> seq) {
    return List.copyOf(CollectionConverters.asJava(seq));
  }
}
