package io.sheaf.internal.view;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import org.jspecify.annotations.Nullable;

/** A view of all values of a multimap. */
final class AllValues<V extends @Nullable Object> extends ElementList<V> {
  private final MultimapRows<?, V> rows;

  AllValues(MultimapRows<?, V> rows) {
    super(rows);
    this.rows = rows;
  }

  @Override
  protected V read(Cursor entry) {
    return entry.value();
  }

  @Override
  protected ViewIterator<V> iteratorOver(Progress<V> progress) {
    return new ValueIterator<>(progress);
  }

  @Override
  public @Nullable Object[] toArray() {
    return rows.direction == Direction.ASCENDING
        ? tree.values(rows.from(), size())
        : super.toArray();
  }

  @Override
  protected void replace(int index, V value) {
    rows.checkSettable();
    rows.setValue(rows.position(index), value);
  }
}
