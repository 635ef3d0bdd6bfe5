package io.sheaf.internal.view;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A list view as a plain collection, which is what a map's {@code values()} must be. */
public class ListAsCollection<E extends @Nullable Object> extends AbstractCollection<E> {
  final ViewList<E> list;

  public ListAsCollection(ViewList<E> list) {
    this.list = list;
  }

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
    return list.spliterator();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return list.contains(element);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return list.remove(element);
  }

  @Override
  public final boolean removeIf(Predicate<? super E> filter) {
    return list.removeIf(filter);
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    return list.removeAll(elements);
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    return list.retainAll(elements);
  }

  @Override
  public final void clear() {
    list.clear();
  }
}
