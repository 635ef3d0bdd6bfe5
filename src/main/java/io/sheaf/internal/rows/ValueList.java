package io.sheaf.internal.rows;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.view.Backing;
import io.sheaf.internal.view.ListCursor;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import org.jspecify.annotations.Nullable;

/** A view of values, which it reads straight from the arrays that hold them. */
public abstract class ValueList<V extends @Nullable Object> extends ViewList<V> {
  protected ValueList(Backing backing) {
    super(backing);
  }

  /** All values in the tree's order, only to be read, if a hash table has them; or else null. */
  protected @Nullable Object @Nullable [] fromHashTable() {
    return null;
  }

  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"}) // As in Leaf.value.
  static <V extends @Nullable Object> V asValue(@Nullable Object value) {
    return (V) value;
  }

  @Override
  protected final V read(Leaf leaf, int row) {
    return leaf.value(row);
  }

  @Override
  public V get(int index) {
    @Nullable Object[] all = fromHashTable();
    return all == null
        ? super.get(index)
        : asValue(all[cell(Arguments.index(index, all.length), all)]);
  }

  private int cell(int index, @Nullable Object[] all) {
    return backing.direction().offset(index, index + 1, all.length);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An equal part may still be a sublist.
  protected final ViewIterator<V> iteratorOver(ViewList<V> part, int start) {
    @Nullable Object[] all = part == this ? fromHashTable() : null;
    ViewIterator<V> values = newIterator(part, all == null ? part.size() : all.length, start);
    if (all != null) {
      values.beginWith(all, cell(start, all), all.length);
    }
    return values;
  }

  protected final ViewIterator<V> newIterator(ViewList<V> part, int size, int start) {
    return new ViewIterator<V>(part, size, start) {
      @Override
      public V next() {
        return asValue(nextValue());
      }
    };
  }

  @Override
  public final @Nullable Object[] toArray() {
    if (backing.direction() == Direction.DESCENDING) {
      return super.toArray();
    }
    @Nullable Object[] all = fromHashTable();
    if (all != null) {
      return all.clone();
    }
    @Nullable Object[] copy = new Object[size()];
    ListCursor cursor = cursor();
    for (int index = 0; index < copy.length; ) {
      Cursor first = cursor.moveTo(index);
      int count = Math.min(cursor.stretchLength(), copy.length - index);
      System.arraycopy(first.leaf().values(), first.leaf().cell(first.row()), copy, index, count);
      index += count;
    }
    return copy;
  }
}
