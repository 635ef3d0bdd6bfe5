package io.sheaf.internal.rows;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.view.ValueIterator;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** A view of a multimap's values. */
final class ValueList<V extends @Nullable Object> extends ViewList<V> {
  private final MultimapRows<?, V> rows;

  ValueList(MultimapRows<?, V> rows) {
    super(rows.tree());
    this.rows = rows;
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public V get(int index) {
    long route = rows.routeAt(index);
    return tree.leaf(route).value(Route.row(route));
  }

  @Override
  public ViewIterator<V> listIterator(int start) {
    return new ValueIterator<V>(this, size(), start, rows.direction);
  }

  @Override
  protected int origin() {
    return rows.position(0);
  }

  @Override
  public @Nullable Object[] toArray() {
    @Nullable Object[] copy = new Object[size()];
    Cursor cursor = new Cursor(tree);
    for (int from = rows.from(), done = 0; done < copy.length; ) {
      Leaf leaf = cursor.moveTo(from + done).leaf();
      int count = Math.min(cursor.rowsLeftInLeaf(), copy.length - done);
      System.arraycopy(leaf.values(), leaf.cell(cursor.row()), copy, done, count);
      done += count;
    }
    if (rows.direction == Direction.DESCENDING) {
      Collections.reverse(Arrays.asList(copy));
    }
    return copy;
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
