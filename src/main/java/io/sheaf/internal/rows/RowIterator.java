package io.sheaf.internal.rows;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;

/**
 * Makes an element of each row of a collection. A stretch is the rest of a leaf.
 *
 * <p>A list that users loop over has a subclass of its own, rather than a function for this class
 * to call. The compiler then sees one {@link #read} at each loop, and can inline it.
 */
abstract class RowIterator<E> extends ViewIterator<E> {
  private final Rows<?> rows;
  private final int step;

  @SuppressWarnings("NullAway.Init") // A seek precedes every step.
  private Leaf leaf;

  private int row;

  RowIterator(Rows<?> rows, ViewList<E> part, int start) {
    super(part, start);
    this.rows = rows;
    step = rows.direction.step();
  }

  abstract E read(Leaf leaf, int row);

  @Override
  protected final int seek(int index) {
    Cursor cursor = rows.cursorAt(index);
    leaf = cursor.leaf();
    row = cursor.row();
    return rows.direction.rowsLeft(leaf, row);
  }

  @Override
  protected final E step() {
    int current = row;
    row += step;
    return read(leaf, current);
  }
}
