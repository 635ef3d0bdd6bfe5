package io.sheaf.tree;

import org.jspecify.annotations.Nullable;

/**
 * A query on a tree with {@link Reaches}: the rows that start early enough and end late enough.
 * Codes settle both questions unless they tie; only then is the subclass asked.
 */
public abstract class Stab {
  private final long latestStart;
  private final long earliestEnd;

  protected Stab(long latestStart, long earliestEnd) {
    this.latestStart = latestStart;
    this.earliestEnd = earliestEnd;
  }

  protected abstract boolean startsInTime(@Nullable Object key);

  protected abstract boolean endsLateEnough(@Nullable Object key);

  /** Receives the matching rows. */
  public interface Visitor {
    /** Returns whether to go on. */
    boolean visit(Leaf leaf, int row);
  }

  /** Visits the matches in order. Returns false if the visitor stopped it. */
  public final boolean run(Tree tree, Visitor visitor) {
    return run(tree.root, visitor);
  }

  private boolean run(Node node, Visitor visitor) {
    long[] startCodes = node.codes;
    long[] endCodes = node.extras;
    // One pass over both columns, so that their cache misses overlap.
    for (int row = 0, rows = node.rows; row < rows && startCodes[row] <= latestStart; row++) {
      if (endCodes[row] < earliestEnd
          || (endCodes[row] == earliestEnd && !endsLateEnough(Reaches.endKeys(node)[row]))) {
        continue;
      }
      if (startCodes[row] == latestStart && !startsInTime(node.keys[row])) {
        break;
      }
      boolean goOn =
          node instanceof Branch branch
              ? run(branch.children[row], visitor)
              : visitor.visit((Leaf) node, row);
      if (!goOn) {
        return false;
      }
    }
    return true;
  }
}
