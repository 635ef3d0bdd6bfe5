package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/** Finds and measures runs, the rows of one key, by the leads that start them. */
public final class Runs {
  private Runs() {}

  /** How many runs start before a position, which may be the size. */
  public static int before(Tree tree, int position) {
    if (position == 0 || position == tree.size) {
      return position == 0 ? 0 : tree.leadCount();
    }
    return beforeRow(tree, tree.routeTo(position));
  }

  private static int beforeRow(Tree tree, long route) {
    return Weight.leads(Route.weightBeforeLeaf(tree.root, route))
        + tree.leaf(route).leadsBefore(Route.row(route));
  }

  /** The position of the run with {@code rank} others before it; the size if there is none. */
  public static int start(Tree tree, int rank) {
    return rank == tree.leadCount()
        ? tree.size
        : tree.position(Route.to(tree.root, Route.Unit.LEADS, rank));
  }

  /** The route to the lead of a row's run. */
  public static long leadOf(Tree tree, long route) {
    assert tree.isRow(route);
    int row = tree.leaf(route).leadUpTo(Route.row(route));
    return row >= 0
        ? Route.withRow(route, row)
        : Route.to(tree.root, Route.Unit.LEADS, beforeRow(tree, route) - 1);
  }

  /** How many rows its run has from this one on. */
  public static int lengthFrom(Tree tree, long route) {
    assert tree.isRow(route);
    Leaf leaf = tree.leaf(route);
    int next = leaf.leadAfter(Route.row(route));
    return next < leaf.rows
        ? next - Route.row(route)
        : start(tree, beforeRow(tree, Route.withRow(route, leaf.rows))) - tree.position(route);
  }

  /** The first row of a run, from one on, that holds an equal value; or {@link Route#NONE}. */
  public static long findValue(Tree tree, long start, Direction direction, @Nullable Object value) {
    int step = direction.step();
    for (long route = start; ; ) {
      Leaf leaf = tree.leaf(route);
      int row = Route.row(route);
      // The lead that bounds the run. If it is not in this leaf, the run may go on in the next.
      int lead = step > 0 ? leaf.leadAfter(row) : leaf.leadUpTo(row);
      int end = step > 0 ? Math.min(lead, leaf.rows) : Math.max(lead, 0) - 1;
      @Nullable Object[] values = leaf.values;
      for (int first = leaf.first; row != end; row += step) {
        // Not Objects.equals, whose one call of equals the compiler has seen with every type.
        Object each = values[first + row];
        if (value == each || (value != null && value.equals(each))) {
          return Route.withRow(route, row);
        }
      }
      int next = tree.position(Route.withRow(route, 0)) + end;
      if ((lead >= 0 && lead < leaf.rows) || next == tree.size()) {
        return Route.NONE;
      }
      route = tree.routeTo(next);
      if (step > 0 && tree.leaf(route).isLead(0)) {
        return Route.NONE;
      }
    }
  }
}
