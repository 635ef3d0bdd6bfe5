package io.sheaf.spark.internal.sql;

import io.sheaf.spark.internal.Codes;
import io.sheaf.spark.internal.End;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.IsNull;

/**
 * The two bounds in a join's condition by which pairs may be skipped, and what must be watched so
 * that no error is skipped with them.
 *
 * <p>Spark evaluates the terms of an {@code AND} from the left, until one is false. So a skipped
 * pair could have raised an error in any term up to the later bound. Those terms are put under a
 * {@link Watch}, and no pair is skipped of a row that fails one of its checks.
 *
 * @param ofPoint the codes to compare with a start and an end, and then the checks
 * @param ofInterval the codes of the start and the end, and then the checks
 * @param restMayRaise whether a term after both bounds may raise an error. A null bound is not
 *     false, so Spark reaches that term, and then a null must skip nothing.
 */
record Range(List<Expression> ofPoint, List<Expression> ofInterval, End end, boolean restMayRaise) {
  static final int START = 0;
  static final int END = 1;

  /** The likeliest range in a condition, given the columns of the two sides. */
  static Optional<Range> in(Expression condition, AttributeSet points, AttributeSet intervals) {
    record Choice(Range range, int affinity) {}

    if (!condition.deterministic()) {
      return Optional.empty();
    }
    List<Expression> terms = terms(condition).toList();
    List<Expression> checks = new ArrayList<>();
    List<Bound> bounds = new ArrayList<>();
    List<Choice> choices = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Optional<List<Expression>> more = Watch.checksFor(terms.get(i), points, intervals);
      if (more.isEmpty()) {
        break;
      }
      checks.addAll(more.get());
      Bound later = Bound.of(terms.get(i), points, intervals).orElse(null);
      if (later == null) {
        continue;
      }
      boolean restMayRaise = terms.stream().skip(i + 1L).anyMatch(Errors::mayRaise);
      for (Bound earlier : bounds) {
        if (earlier.isStart() != later.isStart()) {
          Bound start = later.isStart() ? later : earlier;
          Bound end = later.isStart() ? earlier : later;
          Range range =
              new Range(
                  evaluated(start.ofPoint(), end.ofPoint(), checks, points),
                  evaluated(start.ofInterval(), end.ofInterval(), checks, intervals),
                  // A strict start is left to the condition, so that a point still has one code.
                  end.isStrict() ? End.OPEN : End.CLOSED,
                  restMayRaise);
          choices.add(new Choice(range, start.affinityTo(end)));
        }
      }
      bounds.add(later);
    }
    return choices.stream().max(Comparator.comparingInt(Choice::affinity)).map(Choice::range);
  }

  private static Stream<Expression> terms(Expression condition) {
    return condition instanceof And and
        ? Stream.concat(terms(and.left()), terms(and.right()))
        : Stream.of(condition);
  }

  private static List<Expression> evaluated(
      Expression start, Expression end, List<Expression> checks, AttributeSet side) {
    Stream<Expression> others =
        checks.stream()
            .filter(check -> check.references().subsetOf(side))
            .filter(check -> !check.equals(start) && !check.equals(end))
            .map(IsNull::new); // The value is not needed, and may be large.
    return Stream.concat(Stream.of(Codes.of(start), Codes.of(end)), others).toList();
  }
}
