package io.sheaf.internal.view;

import org.jspecify.annotations.Nullable;

/** A view of all values of a multimap. */
final class AllValues<V extends @Nullable Object> extends ValueList<V> {
  private final MultimapRows<?, V> rows;

  AllValues(MultimapRows<?, V> rows) {
    super(rows);
    this.rows = rows;
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  protected ListCursor cursor() {
    return rows.cursor();
  }

  @Override
  protected void removeRange(int begin, int end) {
    rows.removeRange(begin, end);
  }

  @Override
  protected void replace(int index, V value) {
    rows.checkSettable();
    rows.setValue(rows.position(index), value);
  }
}
