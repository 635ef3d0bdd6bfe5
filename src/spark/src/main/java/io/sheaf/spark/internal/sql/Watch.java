package io.sheaf.spark.internal.sql;

import static io.sheaf.spark.internal.Catalyst.callStatic;
import static io.sheaf.spark.internal.Catalyst.list;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.catalyst.expressions.Abs;
import org.apache.spark.sql.catalyst.expressions.Add;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Multiply;
import org.apache.spark.sql.catalyst.expressions.Subtract;
import org.apache.spark.sql.catalyst.expressions.UnaryMinus;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.IntegralType;

/**
 * Rules out an error in a term for all pairs, by checks on each row. A check is an expression of
 * one side. If none raises an error on either row of a pair, the term raises none on that pair.
 *
 * <p>The check for {@code s < t + 9} is {@code t + 9}. For {@code p.a / i.b > 1} it is that {@code
 * b} is not zero, and for {@code p.a + i.b > 1} that each is at most half its type's greatest.
 * There is none for {@code 1 / (p.a - i.b) > 1}.
 */
public final class Watch {
  private final AttributeSet points;
  private final AttributeSet intervals;
  private final List<Expression> checks = new ArrayList<>();

  private Watch(AttributeSet points, AttributeSet intervals) {
    this.points = points;
    this.intervals = intervals;
  }

  /** The checks for a term, given the columns of the two sides, or nothing if none would do. */
  static Optional<List<Expression>> checksFor(
      Expression term, AttributeSet points, AttributeSet intervals) {
    Watch watch = new Watch(points, intervals);
    return watch.cover(term) ? Optional.of(watch.checks) : Optional.empty();
  }

  /** Adds the checks for a part of the term, and says whether they suffice. */
  private boolean cover(Expression part) {
    if (!Errors.mayRaise(part)) {
      return true;
    }
    if (readsOneSide(part)) {
      return checks.add(part);
    }
    List<Expression> operands = list(part.children());
    if (!Errors.mayRaiseItself(part)) {
      return operands.stream().allMatch(this::cover);
    }
    if (Errors.isDivision(part) && readsOneSide(operands.get(1))) {
      return check("checkNotZero", operands.get(1)) && cover(operands.get(0));
    }
    return coverWithin(part, Long.MAX_VALUE);
  }

  /** Like {@link #cover}, and the checks also keep an integer's magnitude from passing a limit. */
  private boolean coverWithin(Expression part, long limit) {
    if (!(part.dataType() instanceof IntegralType type)) {
      return false;
    }
    long most = Math.min(limit, Long.MAX_VALUE >> (Long.SIZE - Byte.SIZE * type.defaultSize()));
    if (readsOneSide(part)) {
      return check("checkWithin", part, new Literal(most, DataTypes.LongType));
    }
    long mostOfEach;
    if (part instanceof Add || part instanceof Subtract) {
      mostOfEach = most / 2;
    } else if (part instanceof Multiply) {
      mostOfEach = BigInteger.valueOf(most).sqrt().longValue();
    } else if (part instanceof Abs || part instanceof UnaryMinus || part instanceof Cast) {
      mostOfEach = most;
    } else {
      return false;
    }
    return list(part.children()).stream().allMatch(operand -> coverWithin(operand, mostOfEach));
  }

  private boolean readsOneSide(Expression part) {
    return part.references().subsetOf(points) || part.references().subsetOf(intervals);
  }

  private boolean check(String method, Expression... arguments) {
    return checks.add(callStatic(Watch.class, method, DataTypes.BooleanType, arguments));
  }

  /** Generated code calls this. */
  public static boolean checkNotZero(double divisor) {
    if (divisor == 0) {
      throw new ArithmeticException("a divisor is zero");
    }
    return true;
  }

  /** Generated code calls this. */
  public static boolean checkWithin(long operand, long most) {
    if (operand < -most || operand > most) {
      throw new ArithmeticException("an operand is so large that a result may overflow");
    }
    return true;
  }
}
