package io.sheaf;

import io.sheaf.tree.Tree;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The one list behind every list view. A subclass says how long it is, and how to read, remove and
 * set by index; iterators, spliterators and sublists follow from that.
 */
abstract class PositionalList<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess {
  final Tree tree;

  PositionalList(Tree tree) {
    this.tree = tree;
  }

  /** Reads by index, neighbouring ones in O(1). It is valid until the tree's next write. */
  abstract IntFunction<E> reader();

  @Override
  protected abstract void removeRange(int from, int to);

  void replace(int index, E element) {
    throw new UnsupportedOperationException("only values can be set, through values() or get(key)");
  }

  @Override
  public E get(int index) {
    return reader().apply(Arguments.index(index, size()));
  }

  @Override
  public final E set(int index, E element) {
    E old = get(index);
    replace(index, element);
    return old;
  }

  @Override
  public final E remove(int index) {
    E old = get(index);
    removeRange(index, index + 1);
    return old;
  }

  @Override
  public final boolean contains(@Nullable Object element) {
    return indexOf(element) >= 0;
  }

  @Override
  public final boolean remove(@Nullable Object element) {
    int index = indexOf(element);
    if (index >= 0) {
      removeRange(index, index + 1);
    }
    return index >= 0;
  }

  /** Decides on every element before it removes any, since the filter may read this collection. */
  @Override
  public final boolean removeIf(Predicate<? super E> filter) {
    Objects.requireNonNull(filter, "filter must not be null");
    BitSet doomed = new BitSet();
    for (ListIterator<E> each = listIterator(); each.hasNext(); ) {
      doomed.set(each.nextIndex(), filter.test(each.next()));
    }
    for (int to = doomed.length(); to > 0; ) {
      int from = doomed.previousClearBit(to - 1) + 1;
      removeRange(from, to);
      to = doomed.previousSetBit(from - 1) + 1;
    }
    return !doomed.isEmpty();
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
  public final void add(int index, E element) {
    throw cannotAdd();
  }

  @Override
  public final void forEach(Consumer<? super E> action) {
    spliterator().forEachRemaining(action);
  }

  @Override
  public final Iterator<E> iterator() {
    return new Walk<>(this, 0);
  }

  @Override
  public final ListIterator<E> listIterator(int index) {
    return new Walk<>(this, index);
  }

  @Override
  public final Spliterator<E> spliterator() {
    return new Split<>(this, 0, null);
  }

  @Override
  public final List<E> subList(int from, int to) {
    int size = size();
    if (from < 0 || to > size || from > to) {
      throw new IndexOutOfBoundsException(
          "[" + from + ", " + to + ") is not a range within [0, " + size + ")");
    }
    return new SubList<>(this, from, to - from);
  }

  /** A view of a function of each element, which supports removal. */
  final <T extends @Nullable Object> PositionalList<T> map(Function<E, T> function) {
    PositionalList<E> source = this;
    return new PositionalList<>(tree) {
      @Override
      public int size() {
        return source.size();
      }

      @Override
      IntFunction<T> reader() {
        IntFunction<E> reader = source.reader();
        return index -> function.apply(reader.apply(index));
      }

      @Override
      protected void removeRange(int from, int to) {
        source.removeRange(from, to);
      }
    };
  }

  static UnsupportedOperationException cannotAdd() {
    return new UnsupportedOperationException("cannot add at a position; use put or get(key).add");
  }
}
