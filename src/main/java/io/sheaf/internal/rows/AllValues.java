package io.sheaf.internal.rows;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.view.Stretch;
import java.util.function.IntFunction;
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
  protected Stretch stretchAt(int index) {
    Cursor row = rows.cursorAt(index);
    return stretchFrom(row.leaf(), row.row(), rows.direction);
  }

  @Override
  protected IntFunction<V> reader() {
    Cursor row = new Cursor(tree);
    return index -> row.moveTo(rows.position(index)).value();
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
