package io.sheaf.internal.interval;

import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * Finds, in a tree with {@link GreatestEnds}, the last end at or before a cut. A child that ends by
 * then is answered by its summary. So the search enters only the child in which the cut falls, and
 * those with an interval that reaches across the cut.
 */
final class PrecedingSearch {
  private final Axis axis;
  private final Divider startsBelow;
  private final Divider endsBelow;

  private long bestCode = Long.MIN_VALUE;
  private @Nullable Object best;

  private PrecedingSearch(Axis axis, Cut cut) {
    this.axis = axis;
    startsBelow = axis.below(cut);
    endsBelow = axis.above(cut);
  }

  /** Null if no row ends by the cut. */
  static @Nullable Cut lastEnd(Node root, Axis axis, Cut cut) {
    PrecedingSearch search = new PrecedingSearch(axis, cut);
    search.improveFrom(root);
    return search.best == null ? null : Bounds.end(Axis.interval(search.best));
  }

  /** Backwards, since later rows tend to end later, and then rule out the others at a glance. */
  private void improveFrom(Node node) {
    int rows = 0;
    while (rows < node.rows() && startsBelow.isAboveStart(node, rows)) {
      rows++;
    }
    for (int row = rows - 1; row >= 0; row--) {
      if (!endsAfterBest(node, row)) {
        continue;
      }
      if (endsBelow.isAboveEnd(node, row)) {
        bestCode = node.extra(row);
        best = GreatestEnds.lastToEnd(node, row);
      } else if (node instanceof Branch branch) {
        improveFrom(branch.child(row));
      }
    }
  }

  private boolean endsAfterBest(Node node, int row) {
    long end = node.extra(row);
    return end != bestCode
        ? end > bestCode
        : axis.compareEnds(Axis.interval(GreatestEnds.lastToEnd(node, row)), Axis.interval(best))
            > 0;
  }
}
