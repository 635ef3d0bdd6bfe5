package io.sheaf.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds, measures and reads runs, the entries of one key, by the leads that start them. */
public final class Runs {
  private Runs() {}

  /** How many runs start before a position, which may be the size. */
  public static int before(Tree tree, int position) {
    if (position == 0 || position == tree.size) {
      return position == 0 ? 0 : tree.leadCount();
    }
    long route = tree.routeTo(position);
    return beforeGap(tree, Route.index(route) == 0 ? route : Route.gapAfter(route));
  }

  private static int beforeGap(Tree tree, long gap) {
    return Weight.leads(Route.weightBeforeLeaf(tree.root, gap))
        + tree.leaf(gap).leadsBefore(Route.row(gap));
  }

  /** The position of the run with {@code rank} others before it; the size if there is none. */
  public static int start(Tree tree, int rank) {
    return rank == tree.leadCount()
        ? tree.size
        : tree.position(Route.to(tree.root, Route.Unit.LEADS, rank));
  }

  /** The route to the lead of an entry's run. */
  public static long leadOf(Tree tree, long route) {
    assert tree.isRow(route);
    int row = tree.leaf(route).leadUpTo(Route.row(route));
    return row >= 0
        ? Route.withRow(route, row)
        : Route.to(tree.root, Route.Unit.LEADS, beforeGap(tree, route) - 1);
  }

  /** How many entries the run of a lead has; 0 for {@link Route#NONE}. */
  public static int length(Tree tree, long lead) {
    return lead == Route.NONE ? 0 : lengthFrom(tree, tree.leaf(lead), lead);
  }

  static int lengthFrom(Tree tree, Leaf leaf, long lead) {
    int next = leaf.leadAfter(Route.row(lead));
    return next < leaf.rows
        ? leaf.entriesIn(Route.row(lead), next)
        : start(tree, beforeGap(tree, Route.withRow(lead, leaf.rows))) - tree.position(lead);
  }

  /** How many entries a run has up to the end of one of its rows, which lies in this leaf. */
  static int lengthUpTo(Tree tree, Leaf leaf, long route) {
    int lead = leaf.leadUpTo(Route.row(route));
    return lead >= 0
        ? leaf.entriesIn(lead, Route.row(route) + 1)
        : tree.position(Route.gapAfter(route)) - tree.position(leadOf(tree, route));
  }

  /** The route to the entry of a run that has {@code index} older ones. */
  public static long routeTo(Tree tree, long lead, int index) {
    Leaf leaf = tree.leaf(lead);
    int row = Route.row(lead);
    if (index < leaf.sizeOf(row)) {
      return Route.withIndex(lead, index);
    }
    boolean inPlainRows = !leaf.hasBuckets() && index < leaf.rows - row;
    return inPlainRows
        ? Route.withRow(lead, row + index)
        : tree.routeTo(tree.position(lead) + index);
  }

  /** A new array of the values of a run, given its lead and its length. */
  public static @Nullable Object[] values(Tree tree, long lead, int length) {
    Handle first = tree.entry(lead);
    return first.stretchLength(Direction.ASCENDING, length) == length
        ? Arrays.copyOfRange(first.values(), first.cell(), first.cell() + length)
        : tree.values(tree.position(lead), length);
  }

  /**
   * The first entry of a run with an equal value, or {@link Route#NONE}. The search starts at one
   * end of the run, and goes in a direction.
   */
  public static long findValue(Tree tree, long start, Direction direction, @Nullable Object value) {
    int step = direction.step();
    for (long route = start; ; ) {
      Leaf leaf = tree.leaf(route);
      int row = Route.row(route);
      // The lead that bounds the run. If it is not in this leaf, the run may go on in the next.
      int lead = step > 0 ? leaf.leadAfter(row) : leaf.leadUpTo(row);
      int end = step > 0 ? Math.min(lead, leaf.rows) : Math.max(lead, 0) - 1;
      for (; row != end; row += step) {
        Bucket bucket = leaf.bucket(row);
        int index =
            bucket == null
                ? indexOf(value, leaf.values, leaf.cell(row), 1, step)
                : indexOf(value, bucket.values, bucket.cell(0), bucket.size(), step);
        if (index >= 0) {
          return Route.withIndex(Route.withRow(route, row), index);
        }
      }
      int next = tree.position(Route.withRow(route, 0)) + (step > 0 ? leaf.size() : -1);
      if ((lead >= 0 && lead < leaf.rows) || next == tree.size()) {
        return Route.NONE;
      }
      route = tree.routeTo(next);
      if (step > 0 && tree.leaf(route).isLead(0)) {
        return Route.NONE;
      }
    }
  }

  private static int indexOf(
      @Nullable Object value, @Nullable Object[] values, int first, int count, int step) {
    for (int index = step > 0 ? 0 : count - 1; 0 <= index && index < count; index += step) {
      // Not Objects.equals, whose one call of equals the compiler has seen with every type.
      Object each = values[first + index];
      if (value == each || (value != null && value.equals(each))) {
        return index;
      }
    }
    return -1;
  }
}
