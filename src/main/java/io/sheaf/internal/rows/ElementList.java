package io.sheaf.internal.rows;

import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.view.Finder;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import org.jspecify.annotations.Nullable;

/** A view of a collection's elements, one for each row. */
public class ElementList<E> extends ViewList<E> {
  private final Rows<E> rows;

  protected ElementList(Rows<E> rows) {
    super(rows.tree());
    this.rows = rows;
  }

  @Override
  public final int size() {
    return rows.size();
  }

  @Override
  public final E get(int index) {
    return rows.elementAt(index);
  }

  @Override
  public ViewIterator<E> listIterator(int index) {
    return new RowIterator<E>(this, rows, index) {
      @Override
      protected E read(Leaf leaf, int row) {
        return rows.element(leaf, row);
      }
    };
  }

  @Override
  protected final int origin() {
    return rows.position(0);
  }

  @Override
  protected final void removeRange(int begin, int end) {
    rows.removeRange(begin, end);
  }

  @Override
  protected final @Nullable Finder finder() {
    return rows.finder();
  }
}
