package io.sheaf.internal.rows;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import java.util.function.IntFunction;

/** A view with one element for each row of a collection. */
public abstract class ElementList<E> extends ViewList<E> {
  private final Rows<?> rows;

  protected ElementList(Rows<?> rows) {
    super(rows);
    this.rows = rows;
  }

  protected abstract E read(Leaf leaf, int row);

  @Override
  public final int size() {
    return rows.size();
  }

  @Override
  public final E get(int index) {
    Cursor row = rows.cursorAt(Arguments.index(index, size()));
    return read(row.leaf(), row.row());
  }

  @Override
  protected final IntFunction<E> reader() {
    Cursor row = new Cursor(tree);
    return index -> read(row.moveTo(rows.position(index)).leaf(), row.row());
  }

  @Override
  protected ViewIterator<E> iteratorOver(ViewList<E> part, int start) {
    return new RowIterator<E>(rows, part, start) {
      @Override
      E read(Leaf leaf, int row) {
        return ElementList.this.read(leaf, row);
      }
    };
  }

  @Override
  protected final long stamp() {
    return rows.stamp();
  }

  @Override
  protected final void removeRange(int begin, int end) {
    rows.removeRange(begin, end);
  }
}
