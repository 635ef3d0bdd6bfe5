package io.sheaf.internal.interval;

import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Node;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Tree;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Divides the starts and ends of all rows into those below it and those above; none lies on it.
 * Every query is put in terms of dividers, which leaves open bounds and discrete keys to the {@link
 * Axis} that makes them. The rows that overlap {@code [5, 9)} start below {@code below(before 9)},
 * and end above {@code above(before 5)}.
 *
 * @param code cuts with a smaller code lie below, and those with a greater one above
 * @param tieLiesBelow decides for the cuts with that very code; without it, they all lie below
 */
record Divider(long code, @Nullable Predicate<Cut> tieLiesBelow) {
  /** The gap after the rows that start below. */
  long gap(Tree tree) {
    return tieLiesBelow == null
        ? Search.gap(tree, code, Side.AFTER)
        : Search.gap(tree, code, this, Divider::compareToStart, Side.AFTER);
  }

  private static int compareToStart(Object divider, Object interval) {
    return ((Divider) divider).isAboveTie(Bounds.start(Axis.interval(interval))) ? 1 : -1;
  }

  /** How many rows start below. */
  int rank(Tree tree) {
    return tree.position(gap(tree));
  }

  boolean isAboveStart(Node node, int row) {
    long start = node.code(row);
    return (tieLiesBelow == null || start != code)
        ? start <= code
        : isAboveTie(Bounds.start(Axis.interval(node.key(row))));
  }

  /** For a row of a branch, whether it is above the ends of all intervals in that child. */
  boolean isAboveEnd(Node node, int row) {
    long end = node.extra(row);
    return (tieLiesBelow == null || end != code)
        ? end <= code
        : isAboveTie(Bounds.end(Axis.interval(GreatestEnds.lastToEnd(node, row))));
  }

  boolean isAboveEnd(Handle entry) {
    return isAboveEnd(entry.leaf(), entry.row());
  }

  /** Whether a row lies just before the gap, and ends above this divider. */
  boolean isBelowEndBefore(Tree tree, long gap) {
    return Tree.hasEntryBefore(gap) && !isAboveEnd(tree.entryBefore(gap));
  }

  private boolean isAboveTie(Cut cut) {
    return tieLiesBelow == null || tieLiesBelow.test(cut);
  }
}
