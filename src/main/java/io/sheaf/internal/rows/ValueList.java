package io.sheaf.internal.rows;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.view.Backing;
import io.sheaf.internal.view.Stretch;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A view of values, which it reads straight from the arrays that hold them. */
public abstract class ValueList<V extends @Nullable Object> extends ViewList<V> {
  protected ValueList(Backing backing) {
    super(backing);
  }

  /** The values from a row to the end of its leaf. The source of any stretch is an array. */
  protected static Stretch stretchFrom(Leaf leaf, int row, Direction direction) {
    return new Stretch(
        leaf.values(), leaf.cell(row), direction.step(), direction.rowsLeft(leaf, row));
  }

  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"}) // As in Leaf.value.
  static <V extends @Nullable Object> V valueAt(Object array, int cell) {
    return (V) ((Object[]) array)[cell];
  }

  /** The value that lies so many steps into a stretch. */
  protected final V valueIn(Stretch stretch, int steps) {
    return valueAt(stretch.source(), stretch.at() + steps * stretch.step());
  }

  @Override
  protected ViewIterator<V> iteratorOver(ViewList<V> part, int start) {
    return iteratorOver(part, part.size(), start, Stretch.EMPTY);
  }

  protected final ViewIterator<V> iteratorOver(
      ViewList<V> part, int size, int start, Stretch first) {
    return new ViewIterator<V>(part, size, start, first) {
      @Override
      public V next() {
        int cell = moveOn();
        return valueAt(source(), cell);
      }
    };
  }

  @Override
  public V get(int index) {
    return valueIn(stretchAt(Arguments.index(index, size())), 0);
  }

  @Override
  protected final int scanFor(@Nullable Object value) {
    for (int index = 0, size = size(); index < size; ) {
      Stretch stretch = stretchAt(index);
      for (int i = 0, end = Math.min(stretch.length(), size - index); i < end; i++, index++) {
        if (Objects.equals(value, valueIn(stretch, i))) {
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
        System.arraycopy(stretch.source(), stretch.at(), copy, index, count);
      } else {
        for (int i = 0; i < count; i++) {
          copy[index + i] = valueIn(stretch, i);
        }
      }
      index += count;
    }
    return copy;
  }
}
