package io.sheaf.internal.view;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Finds the row of each element of a list, until the next write. This class is for a list of
 * neighbouring rows.
 */
public class ListCursor {
  public final Cursor row;
  protected final Tree tree;
  protected final Direction direction;

  /** The rank of the element with index 0. */
  private int origin;

  public ListCursor(Tree tree, int origin, Direction direction) {
    row = new Cursor(tree);
    this.tree = tree;
    this.origin = origin;
    this.direction = direction;
  }

  /** Moves {@link #row} to the row with a rank, which here is its position. */
  protected void seek(int rank) {
    row.moveTo(rank);
  }

  /**
   * How many elements, from the present one on, an iterator may read from its leaf without asking
   * again. They are a <i>stretch</i>, which may reach beyond the end of the list.
   */
  public int stretchLength() {
    return direction.rowsLeft(row.leaf(), row.row());
  }

  /** Moves to an index, which must exist. */
  public final Cursor moveTo(int index) {
    seek(origin + direction.step() * index);
    return row;
  }

  /** The element at an index of the list that made this cursor. */
  final <E extends @Nullable Object> E read(ViewList<E> list, int index) {
    moveTo(index);
    return list.read(row.leaf(), row.row());
  }

  /** Makes this the cursor of the sublist from an index on. */
  final ListCursor from(int index) {
    origin += direction.step() * index;
    return this;
  }
}
