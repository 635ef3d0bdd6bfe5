package io.sheaf.internal.view;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * A list view whose elements are distinct, as a set. It finds them as its map finds keys, where the
 * list would go by {@code equals}.
 */
public abstract class ListAsSet<E extends @Nullable Object> extends ListAsCollection<E>
    implements Set<E> {
  protected ListAsSet(ViewList<E> list) {
    super(list);
  }

  @Override
  public abstract boolean contains(@Nullable Object element);

  /** The element's index in the list, or -1. */
  protected abstract int indexOf(@Nullable Object element);

  @Override
  public final boolean remove(@Nullable Object element) {
    int index = indexToRemove(element);
    if (index >= 0) {
      list.removeRange(index, index + 1);
    }
    return index >= 0;
  }

  private int indexToRemove(@Nullable Object element) {
    list.backing.checkWritable();
    return indexOf(element);
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    IntList found = new IntArrayList();
    for (Object element : Objects.requireNonNull(elements, "elements must not be null")) {
      int index = indexToRemove(element);
      if (index >= 0) {
        found.add(index);
      }
    }
    return IndexRanges.of(found).removeFrom(list);
  }

  @Override
  public Spliterator<E> spliterator() {
    return new ViewSpliterator<>(list, Spliterator.DISTINCT, null);
  }

  /** For a set that {@code order} sorts; null is natural order. */
  protected final Spliterator<E> sortedSpliterator(@Nullable Comparator<? super E> order) {
    return new ViewSpliterator<>(list, Spliterator.DISTINCT | Spliterator.SORTED, order);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    try {
      return other instanceof Set<?> set && size() == set.size() && containsAll(set);
    } catch (ClassCastException | NullPointerException foreign) {
      return false; // The other set holds something that cannot be a key here.
    }
  }

  @Override
  public final int hashCode() {
    return stream().mapToInt(Objects::hashCode).sum();
  }
}
