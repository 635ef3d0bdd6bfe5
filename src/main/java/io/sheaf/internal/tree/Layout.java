package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * What a tree's nodes hold. A column that is not named here is never allocated.
 *
 * @param columns the sum of the column constants
 * @param summary what a branch keeps about each child besides counts, if anything
 */
public record Layout(Fanout fanout, int columns, Summaries.@Nullable Factory summary) {
  /** A {@code long} whose order agrees with that of the rows. */
  public static final int CODES = 1;

  /** An object that orders rows whose codes tie. */
  public static final int KEYS = 2;

  /** An object that the tree only carries. */
  public static final int VALUES = 4;

  /** A {@code long} for summaries to read: a sample's bits, or the code of an interval's end. */
  public static final int EXTRAS = 8;

  /** A flag, not a column: the tree marks each key's lead, and folds long runs into buckets. */
  static final int RUNS = 16;

  /** A layout without summaries. */
  public Layout(Fanout fanout, int columns) {
    this(fanout, columns, null);
  }

  boolean has(int column) {
    return (columns & column) != 0;
  }
}
