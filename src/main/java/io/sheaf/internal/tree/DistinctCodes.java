package io.sheaf.internal.tree;

/**
 * Finds rows in a tree that is sorted by codes alone, no two of which tie. Such a tree has no
 * buckets, so each row is one entry. Allocates nothing.
 */
public final class DistinctCodes {
  private DistinctCodes() {}

  /** The route to the row with a code, which must exist. */
  public static long routeTo(Tree tree, long code) {
    return Route.rowBefore(Search.gap(tree, code, Side.AFTER));
  }

  /** How many rows have a lower code. */
  public static int before(Tree tree, long code) {
    return Search.rank(tree, code, Side.BEFORE);
  }

  /** The code of the row at a position. */
  public static long at(Tree tree, int position) {
    long route = tree.routeTo(position);
    return tree.leaf(route).code(Route.row(route));
  }
}
