package io.sheaf.spark;

import io.sheaf.spark.internal.SparkVersions;
import io.sheaf.spark.internal.sql.PlanRangeJoins;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import scala.runtime.BoxedUnit;

/**
 * Makes Spark run range joins through an index, whether they are written in SQL, Python, Scala or
 * Java. Name this class in {@code spark.sql.extensions}.
 *
 * <pre>{@code
 * SELECT * FROM readings r JOIN outages o ON r.device = o.device AND r.time BETWEEN o.start AND o.end
 * }</pre>
 *
 * <p>It takes an inner, left outer, left semi or left anti join whose condition bounds one side
 * from below and from above by the other, on the types that {@link RangeJoin#of} takes, where Spark
 * would broadcast the intervals. {@code explain} then shows a {@code BroadcastRangeJoin}. A row
 * costs O(log n + k) for n intervals of which k satisfy the two bounds.
 *
 * <p>The rows, columns and errors are Spark's own, though another row may be the one to raise an
 * error. A join for which that cannot be assured, whose equality key is nearly unique, or whose
 * index would exceed the limit that {@link RangeJoin} describes, is run by Spark.
 *
 * <p>{@code spark.sheaf.rangeJoin.enabled=false} turns it off for a session. It needs Spark 4.0 to
 * 4.3.
 */
public final class SheafExtensions implements SparkSessionExtensionsProvider {
  /** Spark calls this as a session starts. */
  public SheafExtensions() {}

  /**
   * Adds the planning of range joins. O(1).
   *
   * @throws IllegalStateException on Spark 3
   */
  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    SparkVersions.checkHasClassic();
    PlanRangeJoins.addTo(extensions);
    return BoxedUnit.UNIT;
  }
}
