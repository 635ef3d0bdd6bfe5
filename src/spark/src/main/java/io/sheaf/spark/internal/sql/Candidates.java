package io.sheaf.spark.internal.sql;

import io.sheaf.spark.internal.index.IntervalIndex;
import io.sheaf.spark.internal.index.Matches;
import java.io.Serializable;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.jspecify.annotations.Nullable;

/**
 * Finds the intervals on which a point's condition must be evaluated. Generated code calls it.
 *
 * @param restMayRaise as in {@link Range}
 * @param stopsAtFirstMatch as in {@link Kind}
 */
public record Candidates(
    Broadcast<IntervalIndex> index, boolean restMayRaise, boolean stopsAtFirstMatch)
    implements Serializable {

  /** A new cursor, for one thread. */
  public Matches cursor() {
    return index.value().cursor();
  }

  /**
   * Moves the cursor, whose keys are selected, to a point's candidates.
   *
   * @param codes the values of {@link Range#ofPoint}, or null if one of them raised an error
   */
  public void seek(Matches cursor, @Nullable UnsafeRow codes) {
    if (codes == null) {
      cursor.seekAll(); // The condition raises it again, if Spark would have come that far.
    } else if (codes.isNullAt(Range.START) || codes.isNullAt(Range.END)) {
      if (restMayRaise) {
        cursor.seekAll();
      } else {
        cursor.seekNone();
      }
    } else if (restMayRaise && stopsAtFirstMatch) {
      // The order decides whether a match or an error comes first.
      cursor.seekInOrder(codes.getLong(Range.START), codes.getLong(Range.END));
    } else {
      cursor.seek(codes.getLong(Range.START), codes.getLong(Range.END));
    }
  }
}
