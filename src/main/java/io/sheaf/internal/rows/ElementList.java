package io.sheaf.internal.rows;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.view.Stretch;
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

  /** The source is a leaf. */
  @Override
  protected final Stretch stretchAt(int index) {
    Cursor first = rows.cursorAt(index);
    int length = rows.direction.rowsLeft(first.leaf(), first.row());
    return new Stretch(first.leaf(), first.row(), rows.direction.step(), length);
  }

  @Override
  protected ViewIterator<E> iteratorOver(ViewList<E> part, int start) {
    return new ViewIterator<E>(part, start) {
      @Override
      public E next() {
        int row = moveOn();
        return read((Leaf) source(), row);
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
