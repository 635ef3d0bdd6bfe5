package io.sheaf.spark.internal.sql;

import static io.sheaf.spark.internal.Catalyst.list;
import static io.sheaf.spark.internal.Catalyst.seq;

import io.sheaf.spark.internal.index.Matches;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.EmptyBlock$;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.GenerateUnsafeProjection;

/** Writes the Java that joins one point, for a stage whose code Spark generates. */
final class GeneratedLoop {
  private final CodegenContext context;
  private final SparkJoin join;
  private final List<ExprCode> point;
  private final String cursor;
  private final String candidates;

  /** The variable for the interval's row. */
  private final String interval;

  /** The point's columns that the join reads must have been evaluated. */
  GeneratedLoop(CodegenContext context, SparkJoin join, Candidates source, List<ExprCode> point) {
    this.context = context;
    this.join = join;
    this.point = point;
    candidates = context.addReferenceObj("candidates", source, Candidates.class.getName());
    cursor =
        context.addMutableState(
            Matches.class.getName(),
            "cursor",
            name -> "%s = %s.cursor();".formatted(name, candidates),
            /* forceInline= */ true,
            /* useFreshName= */ true);
    interval = context.freshName("interval");
  }

  /**
   * The code for one point.
   *
   * @param emit gives the code that passes on a row of the result. It may be called only once.
   */
  String code(Function<List<ExprCode>, String> emit) {
    String seek = selectKeys() + seek();
    String skipUnlessMatch = skipUnlessMatch();
    String matched = context.freshName("matched");
    String loop =
        switch (join.kind()) {
          case INNER ->
              """
              while (($interval = $cursor.next()) != null) {
                %s
                %s
              }
              """;
          // After the last match comes one turn with a null row, which counts if there was none.
          case OUTER ->
              """
              do {
                if (($interval = $cursor.next()) != null) {
                  %s
                } else if ($matched) {
                  break;
                }
                $matched = true;
                %s
              } while ($interval != null);
              """;
          case SEMI, ANTI ->
              """
              while (!$matched && ($interval = $cursor.next()) != null) {
                %s
                $matched = true;
              }
              if ($matched == $keepsMatched) {
                %s
              }
              """;
        };
    return seek
        + ("UnsafeRow $interval = null;\nboolean $matched = false;\n" + loop)
            .replace("$interval", interval)
            .replace("$cursor", cursor)
            .replace("$matched", matched)
            .replace("$keepsMatched", String.valueOf(join.kind() == Kind.SEMI))
            .formatted(skipUnlessMatch, emit.apply(result()));
  }

  private String selectKeys() {
    List<Expression> keys = join.boundPointKeys();
    if (keys.isEmpty()) {
      return "";
    }
    ExprCode row = rowOf(keys);
    return "%s\n%s.selectKeys(%s);\n".formatted(row.code(), cursor, row.value());
  }

  private String seek() {
    ExprCode row = rowOf(join.boundPointCodes());
    return """
        UnsafeRow %1$s;
        try {
          %2$s
          %1$s = %3$s;
        } catch (Exception %4$s) {
          %1$s = null;
        }
        %5$s.seek(%6$s, %1$s);
        """
        .formatted(
            context.freshName("codes"),
            row.code(),
            row.value(),
            context.freshName("error"),
            candidates,
            cursor);
  }

  private ExprCode rowOf(List<Expression> ofPoint) {
    read(point);
    return GenerateUnsafeProjection.createCode(
        context, seq(ofPoint), /* useSubexprElimination= */ false);
  }

  private String skipUnlessMatch() {
    // Several branches of the condition may use a column, so all are read before it.
    List<ExprCode> columns = intervalColumns();
    StringBuilder code = new StringBuilder();
    List<Attribute> names = list(join.intervals().output());
    for (int i = 0; i < columns.size(); i++) {
      if (join.operator().condition().get().references().contains(names.get(i))) {
        code.append(columns.get(i).code()).append('\n');
        columns.get(i).code_$eq(EmptyBlock$.MODULE$);
      }
    }
    read(concat(point, columns));
    ExprCode holds = join.boundCondition().genCode(context);
    return "%s%s\nif (%s || !%s) continue;"
        .formatted(code, holds.code(), holds.isNull(), holds.value());
  }

  private List<ExprCode> result() {
    return switch (join.kind()) {
      case INNER ->
          join.pointsAreLeft()
              ? concat(point, intervalColumns())
              : concat(intervalColumns(), point);
      case OUTER -> concat(point, intervalColumnsOrNulls());
      case SEMI, ANTI -> point;
    };
  }

  private List<ExprCode> intervalColumns() {
    return columnsOf(interval, /* mayBeNulls= */ false);
  }

  private List<ExprCode> intervalColumnsOrNulls() {
    int count = join.intervals().output().size();
    String nulls = context.addReferenceObj("nulls", InterpretedLoop.nulls(count), "UnsafeRow");
    return columnsOf(
        "(%1$s != null ? %1$s : %2$s)".formatted(interval, nulls), /* mayBeNulls= */ true);
  }

  /** Code that reads each of an interval's columns, and runs only if something uses that one. */
  private List<ExprCode> columnsOf(String row, boolean mayBeNulls) {
    context.currentVars_$eq(null);
    context.INPUT_ROW_$eq(row);
    List<Attribute> columns = list(join.intervals().output());
    return IntStream.range(0, columns.size())
        .mapToObj(
            i ->
                new BoundReference(
                        i, columns.get(i).dataType(), mayBeNulls || columns.get(i).nullable())
                    .genCode(context))
        .toList();
  }

  /** Makes the expressions that are generated next read these variables. */
  private void read(List<ExprCode> variables) {
    context.currentVars_$eq(seq(variables));
    context.INPUT_ROW_$eq(null);
  }

  private static List<ExprCode> concat(List<ExprCode> left, List<ExprCode> right) {
    return Stream.concat(left.stream(), right.stream()).toList();
  }
}
