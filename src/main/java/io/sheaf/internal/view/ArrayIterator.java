package io.sheaf.internal.view;

import io.sheaf.internal.tree.Direction;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A shortcut for a loop over one key's values, if they lie side by side in one array: a bucket's
 * own, or a small copy. It only reads forwards. For anything else, and after any write to the tree,
 * it hands over to the list's {@link ViewIterator}. So the usual loop costs one small object, and
 * no search after it has begun.
 */
public abstract class ArrayIterator<V extends @Nullable Object> implements ListIterator<V> {
  /** A version that no tree has. */
  private static final long HANDED_OVER = -1;

  private final ViewList<V> list;
  private @Nullable Object[] values;
  private final int firstCell;
  private final int step;
  private final int size;
  private int index;

  /** The tree's version at which the array was the list. */
  private long version;

  private @Nullable ViewIterator<V> successor;

  /** The list's values, oldest first, are those in {@code size} cells from {@code first} on. */
  protected ArrayIterator(ViewList<V> list, @Nullable Object[] values, int first, int size) {
    Direction direction = list.backing.direction();
    this.list = list;
    this.values = values;
    step = direction.step();
    firstCell = first + direction.offset(0, 1, size);
    this.size = size;
    version = list.tree.version();
  }

  /** The watch that the list would have given at a version, when it had this size and array. */
  protected abstract Watch watchSince(long version, int size, @Nullable Object[] values);

  @Override
  public final boolean hasNext() {
    return version == list.tree.version() ? index < size : successor().hasNext();
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The array holds the list's values.
  public final V next() {
    if (version != list.tree.version()) {
      return successor().next();
    }
    int current = index;
    if (current >= size) {
      throw new NoSuchElementException("the iterator has reached an end of the list");
    }
    index = current + 1;
    return (V) values[firstCell + step * current];
  }

  private ViewIterator<V> successor() {
    if (successor == null) {
      Watch watch = watchSince(version, size, values);
      successor = list.iteratorOver(new Progress<>(list, watch, version, size, index));
      successor.takeOver();
      version = HANDED_OVER;
      values = ViewIterator.NO_VALUES; // They may be removed from now on.
    }
    return successor;
  }

  @Override
  public final int nextIndex() {
    return successor == null ? index : successor.nextIndex();
  }

  @Override
  public final int previousIndex() {
    return nextIndex() - 1;
  }

  @Override
  public final boolean hasPrevious() {
    return nextIndex() > 0;
  }

  @Override
  public final V previous() {
    return successor().previous();
  }

  @Override
  public final void remove() {
    successor().remove();
  }

  @Override
  public final void set(V value) {
    successor().set(value);
  }

  @Override
  public final void add(V value) {
    throw ViewList.cannotAdd();
  }
}
