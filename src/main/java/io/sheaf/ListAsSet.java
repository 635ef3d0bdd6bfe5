package io.sheaf;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** A list view whose elements are distinct, as a set. Subclasses find an element by its key. */
abstract class ListAsSet<E extends @Nullable Object> extends AbstractSet<E> {
  private final List<E> list;

  ListAsSet(List<E> list) {
    this.list = list;
  }

  @Override
  public abstract boolean contains(@Nullable Object element);

  @Override
  public abstract boolean remove(@Nullable Object element);

  @Override
  public final int size() {
    return list.size();
  }

  @Override
  public final Iterator<E> iterator() {
    return list.iterator();
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT);
  }

  @Override
  public final void clear() {
    list.clear();
  }
}
