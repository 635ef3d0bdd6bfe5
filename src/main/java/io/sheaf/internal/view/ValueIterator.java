package io.sheaf.internal.view;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import org.jspecify.annotations.Nullable;

/** Reads values straight from an array: that of a leaf, unless it was started on another. */
public final class ValueIterator<V extends @Nullable Object> extends ViewIterator<V> {
  private static final @Nullable Object[] NONE = {};

  private final int step;
  private @Nullable Object[] values = NONE;
  private int cell;

  public ValueIterator(ViewList<V> list, int size, int start, Direction direction) {
    super(list, size, start);
    step = direction.step();
  }

  /** Spares the first seek, if the next {@code count} values are known to lie from a cell on. */
  public void startAt(@Nullable Object[] values, int cell, int count) {
    this.values = values;
    this.cell = cell;
    startWithStretch(count);
  }

  @Override
  protected int seek(int index) {
    Cursor cursor = cursor().moveTo(origin() + step * index);
    values = cursor.leaf().values();
    cell = cursor.leaf().cell(cursor.row());
    return step > 0 ? cursor.rowsLeftInLeaf() : cursor.row() + 1;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // As in Leaf.value.
  protected V step() {
    V value = (V) values[cell];
    cell += step;
    return value;
  }
}
