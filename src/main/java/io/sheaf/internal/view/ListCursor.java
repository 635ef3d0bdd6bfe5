package io.sheaf.internal.view;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Finds the entry behind each element of a list, until the next write. This class is for a list of
 * neighbouring entries.
 */
public class ListCursor {
  protected final Cursor entry;
  protected final Tree tree;
  protected final Direction direction;

  /** The rank of the element with index 0. */
  private int origin;

  public ListCursor(Tree tree, int origin, Direction direction) {
    entry = new Cursor(tree);
    this.tree = tree;
    this.origin = origin;
    this.direction = direction;
  }

  /** Moves {@link #entry} to the one with a rank, which here is its position. */
  protected void seek(int rank) {
    entry.moveTo(rank);
  }

  /** How many elements, from the present one on, an iterator may read without asking again. */
  public int stretchLength(int limit) {
    return entry.stretchLength(direction, limit);
  }

  /** Moves to an index, which must exist. */
  public final Cursor moveTo(int index) {
    seek(origin + direction.step() * index);
    return entry;
  }

  /** The element at an index of the list that made this cursor. */
  final <E extends @Nullable Object> E read(ViewList<E> list, int index) {
    return list.read(moveTo(index));
  }

  /** Makes this the cursor of the sublist from an index on. */
  final ListCursor from(int index) {
    origin += direction.step() * index;
    return this;
  }
}
