package io.sheaf.internal.tree;

/**
 * The descent of every query that goes by {@link Summaries}. It offers a range of entries in order:
 * as whole children where it can, and as single entries only at the range's two ends and in the
 * children that the query asks to enter. So it visits O(log n) nodes, plus those that are asked
 * for.
 *
 * <ul>
 *   <li>To <b>fold</b>, take in each summary, and enter no child.
 *   <li>To <b>seek</b>, take in summaries until one would be enough, and enter that child.
 *   <li>To <b>skip</b>, enter only the children whose summaries allow a match.
 * </ul>
 *
 * <p>Entries and children come in ranges, so that a query loops over its own arrays without a call
 * for each. It goes through a range in the walk's {@link #direction}.
 */
public abstract class Walk {
  /** Everything offered is dealt with, and the walk goes on. */
  public static final int PASSED = -1;

  /** Nothing from here on matters, and the walk ends without an entry. */
  public static final int STOPPED = -2;

  protected final Direction direction;

  protected Walk(Direction direction) {
    this.direction = direction;
  }

  /**
   * Takes a leaf's entries by their offsets, which are their rows unless the tree has buckets.
   * Returns the one at which the walk ends, or {@link #PASSED} or {@link #STOPPED}.
   */
  protected abstract int takeEntries(Leaf leaf, int from, int to);

  /**
   * Returns the first slot whose summary will not do, or {@link #PASSED} or {@link #STOPPED}. The
   * walk enters that child, and then offers the slots beyond it again.
   */
  protected abstract int takeChildren(Branch branch, int from, int to);

  /** Whether to enter a child that the range covers only in part. */
  protected boolean needsPartOf(Branch branch, int slot) {
    return true;
  }

  /** Where a loop over {@code [from, to)} starts in this walk's direction. */
  protected final int firstOf(int from, int to) {
    return direction == Direction.ASCENDING ? from : to - 1;
  }

  /** Like {@link #walk(Node, int, int)}, for all entries in or below a node. */
  public final int walk(Node node) {
    return node instanceof Branch branch
        ? walkChildren(branch, 0, branch.rows)
        : takeEntries((Leaf) node, 0, node.size());
  }

  /**
   * Walks the positions in {@code [from, to)}, counted within the node. Returns the position at
   * which it ended, or {@link #PASSED} or {@link #STOPPED}.
   */
  public final int walk(Node node, int from, int to) {
    if (from == to) {
      return PASSED;
    }
    if (!(node instanceof Branch branch)) {
      return takeEntries((Leaf) node, from, to);
    }
    int first = branch.slotOf(from);
    int last = branch.slotOf(to - 1);
    int wholeFrom = from == branch.start(first) ? first : first + 1;
    int wholeTo = to == branch.end(last) ? last + 1 : last;
    if (wholeFrom > wholeTo) {
      return walkPart(branch, first, from, to);
    }
    // The whole children lie in [low, high), between a part of the first and a part of the last.
    int low = branch.start(wholeFrom);
    int high = branch.start(wholeTo);
    boolean ascending = direction == Direction.ASCENDING;
    int end = ascending ? walkPart(branch, first, from, low) : walkPart(branch, last, high, to);
    if (end == PASSED) {
      end = walkChildren(branch, wholeFrom, wholeTo);
    }
    if (end == PASSED) {
      end = ascending ? walkPart(branch, last, high, to) : walkPart(branch, first, from, low);
    }
    return end;
  }

  private int walkPart(Branch branch, int slot, int from, int to) {
    if (from == to || !needsPartOf(branch, slot)) {
      return PASSED;
    }
    int start = branch.start(slot);
    int end = walk(branch.child(slot), from - start, to - start);
    return end < 0 ? end : start + end;
  }

  private int walkChildren(Branch branch, int from, int to) {
    while (from < to) {
      int slot = takeChildren(branch, from, to);
      if (slot < 0) {
        return slot;
      }
      int end = walk(branch.child(slot));
      if (end != PASSED) {
        return end == STOPPED ? end : branch.start(slot) + end;
      }
      if (direction == Direction.ASCENDING) {
        from = slot + 1;
      } else {
        to = slot;
      }
    }
    return PASSED;
  }
}
