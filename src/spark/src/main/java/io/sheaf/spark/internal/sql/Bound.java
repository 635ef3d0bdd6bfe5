package io.sheaf.spark.internal.sql;

import io.sheaf.spark.internal.Codes;
import java.util.Optional;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GreaterThan;
import org.apache.spark.sql.catalyst.expressions.GreaterThanOrEqual;
import org.apache.spark.sql.catalyst.expressions.LessThan;
import org.apache.spark.sql.catalyst.expressions.LessThanOrEqual;

/**
 * A term of a condition that bounds an expression of the points by one of the intervals.
 *
 * @param isStart whether it is from below, as in {@code t >= s} and {@code s < t}
 */
record Bound(Expression ofPoint, Expression ofInterval, boolean isStart, boolean isStrict) {
  static Optional<Bound> of(Expression term, AttributeSet points, AttributeSet intervals) {
    boolean isLess = term instanceof LessThan || term instanceof LessThanOrEqual;
    boolean isGreater = term instanceof GreaterThan || term instanceof GreaterThanOrEqual;
    if (!isLess && !isGreater) {
      return Optional.empty();
    }
    Expression left = ((BinaryComparison) term).left();
    Expression right = ((BinaryComparison) term).right();
    boolean isStrict = term instanceof LessThan || term instanceof GreaterThan;
    if (!Codes.isNumber(left.dataType()) && !Codes.isTime(left.dataType())) {
      return Optional.empty();
    }
    if (readsJust(left, points) && readsJust(right, intervals)) {
      return Optional.of(new Bound(left, right, isGreater, isStrict));
    }
    if (readsJust(right, points) && readsJust(left, intervals)) {
      return Optional.of(new Bound(right, left, isLess, isStrict));
    }
    return Optional.empty();
  }

  private static boolean readsJust(Expression operand, AttributeSet side) {
    return !operand.references().isEmpty() && operand.references().subsetOf(side);
  }

  /**
   * How likely it is that this and an end are the two halves of one range, if a condition offers a
   * choice. Only the speed depends on it.
   */
  int affinityTo(Bound end) {
    boolean sharesColumns =
        ofPoint.references().equals(end.ofPoint.references())
            || ofInterval.references().equals(end.ofInterval.references());
    boolean sharesType = ofPoint.dataType().equals(end.ofPoint.dataType());
    return (sharesColumns ? 4 : 0)
        + (sharesType ? 2 : 0)
        + (comparesNamesakes() || end.comparesNamesakes() ? 0 : 1);
  }

  /** Such as {@code a.id < b.id}, with which a self-join lists each pair once. */
  private boolean comparesNamesakes() {
    return ofPoint instanceof Attribute one
        && ofInterval instanceof Attribute other
        && one.name().equals(other.name());
  }
}
