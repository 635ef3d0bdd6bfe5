package io.sheaf.internal.interval;

import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Node;
import io.sheaf.internal.tree.Walk;
import org.jspecify.annotations.Nullable;

/**
 * Finds, in a tree with {@link GreatestEnds}, the last end at or before a cut. A child that ends by
 * then is answered by its summary. So the search enters only the child in which the cut falls, and
 * those with an interval that reaches across the cut.
 */
final class PrecedingSearch extends Walk {
  private final Axis axis;
  private final Divider startsBelow;
  private final Divider endsBelow;

  private long bestCode = Long.MIN_VALUE;
  private @Nullable Object best;

  private PrecedingSearch(Axis axis, Cut cut) {
    // Backwards, since later rows tend to end later, and then rule out the others at a glance.
    super(Direction.DESCENDING);
    this.axis = axis;
    startsBelow = axis.below(cut);
    endsBelow = axis.above(cut);
  }

  /** Null if no row ends by the cut. */
  static @Nullable Cut lastEnd(Node root, Axis axis, Cut cut) {
    PrecedingSearch search = new PrecedingSearch(axis, cut);
    search.walk(root);
    return search.best == null ? null : Bounds.end(Axis.interval(search.best));
  }

  @Override
  protected int takeEntries(Leaf leaf, int from, int to) {
    return improveFrom(leaf, from, to);
  }

  @Override
  protected int takeChildren(Branch branch, int from, int to) {
    return improveFrom(branch, from, to);
  }

  /** Takes the ends that lie by the cut, until it comes to a child that must be entered. */
  private int improveFrom(Node node, int from, int to) {
    int last = to - 1;
    while (last >= from && !startsBelow.isAboveStart(node, last)) {
      last--;
    }
    for (int row = last; row >= from; row--) {
      if (!endsAfterBest(node, row)) {
        continue;
      }
      if (endsBelow.isAboveEnd(node, row)) {
        bestCode = node.extra(row);
        best = GreatestEnds.lastToEnd(node, row);
      } else if (node instanceof Branch) {
        return row;
      }
    }
    return PASSED;
  }

  private boolean endsAfterBest(Node node, int row) {
    long end = node.extra(row);
    return end != bestCode
        ? end > bestCode
        : axis.compareEnds(Axis.interval(GreatestEnds.lastToEnd(node, row)), Axis.interval(best))
            > 0;
  }
}
