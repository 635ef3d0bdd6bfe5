package io.sheaf.internal.rows;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.view.Backing;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A view of values, which it reads straight from the arrays that hold them. */
public abstract class ValueList<V extends @Nullable Object> extends ViewList<V> {
  protected ValueList(Backing backing) {
    super(backing);
  }

  /** The values from an index on, which must exist. They may run past the end of this list. */
  protected abstract Stretch stretchAt(int index);

  @Override
  protected ViewIterator<V> iteratorOver(ViewList<V> part, int start) {
    return new ValueIterator<V>(this, part, part.size(), start, Stretch.EMPTY);
  }

  @Override
  public V get(int index) {
    return stretchAt(Arguments.index(index, size())).get(0);
  }

  @Override
  public final int indexOf(@Nullable Object value) {
    for (int index = 0, size = size(); index < size; ) {
      Stretch stretch = stretchAt(index);
      for (int i = 0, end = Math.min(stretch.length(), size - index); i < end; i++, index++) {
        if (Objects.equals(value, stretch.get(i))) {
          return index;
        }
      }
    }
    return -1;
  }

  @Override
  public final @Nullable Object[] toArray() {
    @Nullable Object[] copy = new Object[size()];
    for (int index = 0; index < copy.length; ) {
      Stretch stretch = stretchAt(index);
      int count = Math.min(stretch.length(), copy.length - index);
      if (stretch.step() > 0) {
        System.arraycopy(stretch.values(), stretch.cell(), copy, index, count);
      } else {
        for (int i = 0; i < count; i++) {
          copy[index + i] = stretch.get(i);
        }
      }
      index += count;
    }
    return copy;
  }
}
