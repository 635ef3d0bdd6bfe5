package io.sheaf.internal.interval;

import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Node;

/**
 * Finds, in a tree with {@link GreatestEnds}, the rows that start below one divider and end above
 * another.
 */
final class OverlapSearch {
  /** Receives the matching rows. */
  interface Visitor {
    /** Returns whether to go on. */
    boolean visit(Leaf leaf, int row);
  }

  private OverlapSearch() {}

  /** Visits the matches in order. Returns false if the visitor stopped it. */
  static boolean visit(Node node, Divider startsBelow, Divider endsAbove, Visitor visitor) {
    for (int row = firstToReach(node, endsAbove.code());
        row < node.rows() && node.code(row) <= startsBelow.code();
        row++) {
      if (endsAbove.isAboveEnd(node, row)) {
        continue;
      }
      if (!startsBelow.isAboveStart(node, row)) {
        break;
      }
      boolean goOn =
          node instanceof Branch branch
              ? visit(branch.child(row), startsBelow, endsAbove, visitor)
              : visitor.visit((Leaf) node, row);
      if (!goOn) {
        return false;
      }
    }
    return true;
  }

  /** Most rows that a search passes end too early, and a loop without calls passes them fastest. */
  private static int firstToReach(Node node, long code) {
    long[] ends = node.extras();
    int cell = node.cell(0);
    int limit = node.cell(node.rows());
    while (cell < limit && ends[cell] < code) {
      cell++;
    }
    return cell - node.cell(0);
  }
}
