package io.sheaf.internal.interval;

import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Node;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.tree.Walk;

/**
 * Finds, in a tree with {@link GreatestEnds}, the rows that start below one divider and end above
 * another.
 */
final class OverlapSearch extends Walk {
  /** Receives the matching rows. */
  interface Visitor {
    /** Returns whether to go on. */
    boolean visit(Handle entry);
  }

  private final Divider startsBelow;
  private final Divider endsAbove;
  private final Visitor visitor;

  private OverlapSearch(Divider startsBelow, Divider endsAbove, Visitor visitor) {
    super(Direction.ASCENDING);
    this.startsBelow = startsBelow;
    this.endsAbove = endsAbove;
    this.visitor = visitor;
  }

  /** Visits the matches in order. Returns false if the visitor stopped it. */
  static boolean visit(Node root, Divider startsBelow, Divider endsAbove, Visitor visitor) {
    return new OverlapSearch(startsBelow, endsAbove, visitor).walk(root) < 0;
  }

  /** The position of the first match in {@code [from, to)}, or else {@code to}. */
  static int firstMatch(Tree tree, int from, int to, Divider startsBelow, Divider endsAbove) {
    Walk search = new OverlapSearch(startsBelow, endsAbove, entry -> false);
    int position = search.walk(tree.root(), from, to);
    return position < 0 ? to : position;
  }

  @Override
  protected int takeEntries(Leaf leaf, int from, int to) {
    Handle entry = new Handle(leaf);
    int row = nextMatch(leaf, firstToReach(leaf, from, to), to);
    while (row >= 0 && visitor.visit(entry.moveToRow(row))) {
      row = nextMatch(leaf, row + 1, to);
    }
    return row;
  }

  @Override
  protected int takeChildren(Branch branch, int from, int to) {
    return nextMatch(branch, firstToReach(branch, from, to), to);
  }

  /** The first row that matches, or the first child that may hold one. */
  private int nextMatch(Node node, int from, int to) {
    for (int row = from; row < to; row++) {
      if (node.code(row) > startsBelow.code()) {
        return STOPPED;
      }
      if (!endsAbove.isAboveEnd(node, row)) {
        return startsBelow.isAboveStart(node, row) ? row : STOPPED;
      }
    }
    return PASSED;
  }

  /** Most rows that a search passes end too early, and a loop without calls passes them fastest. */
  private int firstToReach(Node node, int from, int to) {
    long code = endsAbove.code();
    long[] ends = node.extras();
    int cell = node.cell(from);
    int limit = node.cell(to);
    while (cell < limit && ends[cell] < code) {
      cell++;
    }
    return cell - node.cell(0);
  }
}
