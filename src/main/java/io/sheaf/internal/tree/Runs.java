package io.sheaf.internal.tree;

/**
 * The runs that start in one leaf, so that a loop over them needs no descent.
 *
 * @param route the route to any row of the leaf
 * @param lengthOfLast how long the last run is, which may go on in other leaves
 */
public record Runs(Leaf leaf, long route, int lengthOfLast) {
  public long routeTo(int row) {
    return Route.withRow(route, row);
  }

  /** How many rows the run of a lead has. */
  public int length(int lead) {
    int next = leaf.leadAfter(lead);
    return next < leaf.rows ? next - lead : lengthOfLast;
  }
}
