package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/** Walks over the values of one key. */
public final class ValueSearch {
  private ValueSearch() {}

  /** The first row of a run, from one on, that holds an equal value; or {@link Route#NONE}. */
  public static long find(Tree tree, long start, Direction direction, @Nullable Object value) {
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
