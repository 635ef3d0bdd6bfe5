package io.sheaf.internal.view;

import java.util.AbstractList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A list that, with its sublists, removes in bulk in linear time. {@link AbstractList} would shift
 * the rest of the list once for each element.
 */
public abstract class CompactingList<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess {
  @Override
  public final boolean removeIf(Predicate<? super E> filter) {
    List<E> kept = stream().filter(Predicate.not(filter)).toList();
    if (kept.size() == size()) {
      return false;
    }
    for (int index = 0; index < kept.size(); index++) {
      set(index, kept.get(index));
    }
    removeRange(kept.size(), size());
    return true;
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    return removeIf(elements::contains);
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    return removeIf(Predicate.not(elements::contains));
  }

  @Override
  public List<E> subList(int from, int to) {
    return new Part<>(super.subList(from, to));
  }

  /** The JDK's sublist, with the bulk removal above. */
  private static final class Part<E extends @Nullable Object> extends CompactingList<E> {
    private final List<E> list;

    Part(List<E> list) {
      this.list = list;
    }

    @Override
    public int size() {
      return list.size();
    }

    @Override
    public E get(int index) {
      return list.get(index);
    }

    @Override
    public E set(int index, E element) {
      return list.set(index, element);
    }

    @Override
    public void add(int index, E element) {
      list.add(index, element);
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> elements) {
      return list.addAll(index, elements);
    }

    @Override
    public E remove(int index) {
      return list.remove(index);
    }

    @Override
    protected void removeRange(int from, int to) {
      list.subList(from, to).clear();
    }

    @Override
    public Iterator<E> iterator() {
      return list.iterator();
    }

    @Override
    public ListIterator<E> listIterator(int index) {
      return list.listIterator(index);
    }

    @Override
    public Spliterator<E> spliterator() {
      return list.spliterator();
    }

    @Override
    public List<E> subList(int from, int to) {
      return new Part<>(list.subList(from, to));
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
      return list.addAll(elements);
    }
  }
}
