package io.sheaf.internal.view;

import org.jspecify.annotations.Nullable;

/** A view with one element for each entry of a collection. */
public abstract class ElementList<E extends @Nullable Object> extends ViewList<E> {
  protected ElementList(Rows<?> rows) {
    super(rows);
  }

  @Override
  public final int size() {
    return backing.size();
  }

  @Override
  protected final ListCursor cursor() {
    return backing.cursor();
  }

  @Override
  protected final Watch watch() {
    return new Watch.OfCount(this) {
      @Override
      long writes() {
        return backing.stamp();
      }
    };
  }

  @Override
  protected final void removeRange(int begin, int end) {
    backing.removeRange(begin, end);
  }
}
