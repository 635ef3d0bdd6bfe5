package io.sheaf.tree;

import org.jspecify.annotations.Nullable;

/**
 * A column of one branch that holds a summary of each child, so that a query can use or skip a
 * whole subtree without entering it. The tree calls these methods as it changes.
 */
public abstract class Summaries {
  /** Makes the column for a new branch. */
  public interface Factory {
    Summaries create(int capacity);
  }

  /** Takes in a row that is being added below {@code slot}. */
  abstract void include(Branch branch, int slot, @Nullable Object key, long extra);

  /** Computes a summary afresh from the child's rows, or from the child's own summaries. */
  abstract void recompute(Branch branch, int slot);

  /** Copies like {@link System#arraycopy}, to a column of the same class. */
  abstract void copy(int from, Summaries target, int at, int count);

  /** Lets go of any objects in slots that are no longer in use. */
  void release(int from, int to) {}
}
