package io.sheaf.spark.internal.sql;

import static io.sheaf.spark.internal.Catalyst.list;

import io.sheaf.spark.internal.Codes;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Abs;
import org.apache.spark.sql.catalyst.expressions.Add;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.ArrayContains;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BinaryArithmetic;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.BitwiseAnd;
import org.apache.spark.sql.catalyst.expressions.BitwiseOr;
import org.apache.spark.sql.catalyst.expressions.BitwiseXor;
import org.apache.spark.sql.catalyst.expressions.CaseWhen;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Coalesce;
import org.apache.spark.sql.catalyst.expressions.Concat;
import org.apache.spark.sql.catalyst.expressions.DateDiff;
import org.apache.spark.sql.catalyst.expressions.Divide;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.Greatest;
import org.apache.spark.sql.catalyst.expressions.HashExpression;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.In;
import org.apache.spark.sql.catalyst.expressions.InSet;
import org.apache.spark.sql.catalyst.expressions.IsNotNull;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.Least;
import org.apache.spark.sql.catalyst.expressions.Length;
import org.apache.spark.sql.catalyst.expressions.Levenshtein;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Multiply;
import org.apache.spark.sql.catalyst.expressions.Not;
import org.apache.spark.sql.catalyst.expressions.Or;
import org.apache.spark.sql.catalyst.expressions.Pmod;
import org.apache.spark.sql.catalyst.expressions.Pow;
import org.apache.spark.sql.catalyst.expressions.Remainder;
import org.apache.spark.sql.catalyst.expressions.Sqrt;
import org.apache.spark.sql.catalyst.expressions.StringPredicate;
import org.apache.spark.sql.catalyst.expressions.Subtract;
import org.apache.spark.sql.catalyst.expressions.UnaryMinus;
import org.apache.spark.sql.execution.ScalarSubquery;
import org.apache.spark.sql.types.FractionalType;
import org.apache.spark.sql.types.StringType;

/** Which expressions may raise an error. Spark does not say, so any that is not known here may. */
final class Errors {
  private static final List<Class<?>> NEVER_RAISE =
      List.of(
          Attribute.class,
          Literal.class,
          ScalarSubquery.class, // It has run before the join does.
          GetStructField.class,
          BinaryComparison.class,
          StringPredicate.class,
          In.class,
          InSet.class,
          IsNull.class,
          IsNotNull.class,
          And.class,
          Or.class,
          Not.class,
          If.class,
          CaseWhen.class,
          Coalesce.class,
          Least.class,
          Greatest.class,
          BitwiseAnd.class,
          BitwiseOr.class,
          BitwiseXor.class,
          DateDiff.class,
          HashExpression.class,
          ArrayContains.class,
          Length.class,
          Levenshtein.class,
          Pow.class,
          Sqrt.class);

  private Errors() {}

  static boolean mayRaise(Expression expression) {
    return mayRaiseItself(expression)
        || list(expression.children()).stream().anyMatch(Errors::mayRaise);
  }

  /** Whether the expression may raise an error although its operands raise none. */
  static boolean mayRaiseItself(Expression expression) {
    if (NEVER_RAISE.stream().anyMatch(type -> type.isInstance(expression))) {
      return false;
    }
    if (expression instanceof Concat) {
      return !(expression.dataType() instanceof StringType);
    }
    if (!Codes.isNumber(expression.dataType())) {
      return true;
    }
    if (expression instanceof Cast cast) {
      return !Cast.canUpCast(cast.child().dataType(), cast.dataType())
          || !Codes.isNumber(cast.child().dataType());
    }
    boolean mayOverflow = !(expression.dataType() instanceof FractionalType);
    if (expression instanceof Abs abs) {
      return mayOverflow && abs.failOnError();
    }
    if (expression instanceof UnaryMinus minus) {
      return mayOverflow && minus.failOnError();
    }
    if (expression instanceof Add
        || expression instanceof Subtract
        || expression instanceof Multiply) {
      return mayOverflow && ((BinaryArithmetic) expression).failOnError();
    }
    if (expression instanceof BinaryArithmetic division && isDivision(division)) {
      return division.failOnError() && !isConstantOtherThanZero(division.right());
    }
    return true;
  }

  /** Whether this is a division or a remainder that can fail only by a divisor of zero. */
  static boolean isDivision(Expression expression) {
    return Codes.isNumber(expression.dataType())
        && (expression instanceof Divide
            || expression instanceof Remainder
            || expression instanceof Pmod);
  }

  private static boolean isConstantOtherThanZero(Expression expression) {
    return expression instanceof Literal constant
        && constant.value() instanceof Number number
        && number.doubleValue() != 0;
  }
}
