package io.sheaf.internal.view;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import org.jspecify.annotations.Nullable;

/** A view of values, which it reads straight from the arrays that hold them. */
public abstract class ValueList<V extends @Nullable Object> extends ViewList<V> {
  protected ValueList(Backing backing) {
    super(backing);
  }

  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"}) // As in Leaf.value.
  protected static <V extends @Nullable Object> V asValue(@Nullable Object value) {
    return (V) value;
  }

  @Override
  protected final V read(Cursor entry) {
    return entry.value();
  }

  @Override
  protected final ViewIterator<V> iteratorOver(Progress<V> progress) {
    return new ViewIterator<V>(progress) {
      @Override
      public V next() {
        return asValue(nextValue());
      }
    };
  }

  @Override
  public @Nullable Object[] toArray() {
    if (backing.direction() == Direction.DESCENDING) {
      return super.toArray();
    }
    @Nullable Object[] copy = new Object[size()];
    ListCursor cursor = cursor();
    for (int index = 0; index < copy.length; ) {
      Cursor first = cursor.moveTo(index);
      int count = cursor.stretchLength(copy.length - index);
      System.arraycopy(first.values(), first.cell(), copy, index, count);
      index += count;
    }
    return copy;
  }
}
