package io.sheaf.internal.rows;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.OutOfLine;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;

/** Makes an element of each row of a collection. A stretch is the rest of a leaf. */
public abstract class RowIterator<E> extends ViewIterator<E> {
  private final int step;

  @SuppressWarnings("NullAway.Init") // A seek precedes every step.
  private Leaf leaf;

  private int row;

  protected RowIterator(ViewList<E> list, Rows<?> rows, int start) {
    super(list, rows.size(), start);
    step = rows.direction.step();
  }

  protected abstract E read(Leaf leaf, int row);

  @Override
  protected final int seek(int index) {
    return (int) OutOfLine.get(() -> openLeaf(index));
  }

  private int openLeaf(int index) {
    Cursor cursor = cursor().moveTo(origin() + step * index);
    leaf = cursor.leaf();
    row = cursor.row();
    return step > 0 ? leaf.rows() - row : row + 1;
  }

  @Override
  protected final E step() {
    int current = row;
    row += step;
    return read(leaf, current);
  }
}
