package io.sheaf.spark.internal.sql;

import static io.sheaf.spark.internal.Catalyst.list;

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
 * pair could have raised an error in any term up to the later bound. Where that depends on one row
 * alone, as in {@code t + 9}, we evaluate it for each row, and skip no pair of a row that raises.
 * Where it depends on both, as in {@code p.a / i.b}, the bounds are of no use.
 *
 * @param ofPoint the codes to compare with a start and an end, and then what is only watched
 * @param ofInterval the codes of the start and the end, and then what is only watched
 * @param restMayRaise whether a term after both bounds may raise an error. A null bound is not
 *     false, so Spark reaches that term, and then a null must skip nothing.
 */
record Range(List<Expression> ofPoint, List<Expression> ofInterval, End end, boolean restMayRaise) {
  static final int START = 0;
  static final int END = 1;

  /** The likeliest range in a condition, given the columns of the two sides. */
  static Optional<Range> in(Expression condition, AttributeSet points, AttributeSet intervals) {
    record Pair(Bound start, Bound end, int termCount) {}

    if (!condition.deterministic()) {
      return Optional.empty();
    }
    List<Expression> terms = terms(condition).toList();
    List<Bound> bounds = new ArrayList<>();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < terms.size() && isWatchable(terms.get(i), points, intervals); i++) {
      Bound later = Bound.of(terms.get(i), points, intervals).orElse(null);
      if (later == null) {
        continue;
      }
      for (Bound earlier : bounds) {
        if (earlier.isStart() != later.isStart()) {
          pairs.add(
              later.isStart() ? new Pair(later, earlier, i + 1) : new Pair(earlier, later, i + 1));
        }
      }
      bounds.add(later);
    }
    return pairs.stream()
        .max(Comparator.comparingInt(pair -> pair.start().affinityTo(pair.end())))
        .map(
            pair -> {
              List<Expression> upTo = terms.subList(0, pair.termCount());
              return new Range(
                  evaluated(pair.start().ofPoint(), pair.end().ofPoint(), upTo, points),
                  evaluated(pair.start().ofInterval(), pair.end().ofInterval(), upTo, intervals),
                  // A strict start is left to the condition, so that a point still has one code.
                  pair.end().isStrict() ? End.OPEN : End.CLOSED,
                  terms.stream().skip(pair.termCount()).anyMatch(Errors::mayRaise));
            });
  }

  private static Stream<Expression> terms(Expression condition) {
    return condition instanceof And and
        ? Stream.concat(terms(and.left()), terms(and.right()))
        : Stream.of(condition);
  }

  /** Whether each part of the expression that may raise an error reads one side only. */
  private static boolean isWatchable(Expression part, AttributeSet points, AttributeSet intervals) {
    return part.references().subsetOf(points)
        || part.references().subsetOf(intervals)
        || (!Errors.mayRaiseItself(part)
            && list(part.children()).stream().allMatch(c -> isWatchable(c, points, intervals)));
  }

  private static List<Expression> evaluated(
      Expression start, Expression end, List<Expression> terms, AttributeSet side) {
    Stream<Expression> watched =
        terms.stream()
            .flatMap(term -> partsOn(side, term))
            .filter(part -> Errors.mayRaise(part) && !part.equals(start) && !part.equals(end))
            .map(IsNull::new); // The value is not needed, and may be large.
    return Stream.concat(Stream.of(Codes.of(start), Codes.of(end)), watched).toList();
  }

  /** The largest parts of an expression that read no column of the other side. */
  private static Stream<Expression> partsOn(AttributeSet side, Expression part) {
    if (part.references().subsetOf(side)) {
      return Stream.of(part);
    }
    return part.references().intersect(side).isEmpty()
        ? Stream.empty()
        : list(part.children()).stream().flatMap(child -> partsOn(side, child));
  }
}
