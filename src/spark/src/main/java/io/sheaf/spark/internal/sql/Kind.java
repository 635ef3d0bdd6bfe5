package io.sheaf.spark.internal.sql;

import java.util.Map;
import java.util.Optional;
import org.apache.spark.sql.catalyst.plans.InnerLike;
import org.apache.spark.sql.catalyst.plans.JoinType;
import org.apache.spark.sql.catalyst.plans.LeftAnti$;
import org.apache.spark.sql.catalyst.plans.LeftOuter$;
import org.apache.spark.sql.catalyst.plans.LeftSemi$;

/**
 * The types of join that the operator runs. In all but an inner one, the points are on the left.
 */
enum Kind {
  INNER,
  OUTER,
  SEMI,
  ANTI;

  static Optional<Kind> of(JoinType type, boolean pointsAreLeft) {
    if (type instanceof InnerLike) {
      return Optional.of(INNER);
    }
    Map<JoinType, Kind> leftJoins =
        Map.of(LeftOuter$.MODULE$, OUTER, LeftSemi$.MODULE$, SEMI, LeftAnti$.MODULE$, ANTI);
    return pointsAreLeft ? Optional.ofNullable(leftJoins.get(type)) : Optional.empty();
  }

  /** Whether the join asks only if a point has a match, and so stops at the first. */
  boolean stopsAtFirstMatch() {
    return this == SEMI || this == ANTI;
  }

  boolean keepsUnmatched() {
    return this == OUTER || this == ANTI;
  }
}
