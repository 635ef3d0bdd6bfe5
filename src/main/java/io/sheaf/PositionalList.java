package io.sheaf;

import io.sheaf.tree.Tree;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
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
  public final void add(int index, E element) {
    throw cannotAdd();
  }

  @Override
  public final void forEach(Consumer<? super E> action) {
    spliterator().forEachRemaining(action);
  }

  @Override
  public final Iterator<E> iterator() {
    return new Walk(0);
  }

  @Override
  public final ListIterator<E> listIterator(int index) {
    return new Walk(index);
  }

  @Override
  public final Spliterator<E> spliterator() {
    return new Split(0, Split.UNBOUND, 0);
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
  final <T extends @Nullable Object> List<T> map(Function<E, T> function) {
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

  private static UnsupportedOperationException cannotAdd() {
    return new UnsupportedOperationException("cannot add at a position; use put or get(key).add");
  }

  /** Reads across writes: it follows values that are set, and fails fast on any other change. */
  private class Traversal {
    int expectedModCount;
    private long version = -1;
    private @Nullable IntFunction<E> reader;

    final E read(int index) {
      if (reader == null || version != tree.version()) {
        tree.checkModCount(expectedModCount);
        version = tree.version();
        reader = reader();
      }
      return reader.apply(index);
    }

    /** Goes on after a removal of its own, without holding on to what was removed. */
    final void resume() {
      expectedModCount = tree.modCount();
      reader = null;
    }
  }

  private final class Walk extends Traversal implements ListIterator<E> {
    private int size = size();
    private int next;
    private int lastRead = -1;

    Walk(int start) {
      next = Arguments.index(start, size + 1);
      expectedModCount = tree.modCount();
    }

    @Override
    public boolean hasNext() {
      // After a foreign write, lead the caller to the next() that reports it.
      return next < size || expectedModCount != tree.modCount();
    }

    @Override
    public boolean hasPrevious() {
      return next > 0;
    }

    @Override
    public E next() {
      E element = visit(next);
      next++;
      return element;
    }

    @Override
    public E previous() {
      E element = visit(next - 1);
      next--;
      return element;
    }

    private E visit(int index) {
      if (index < 0 || index >= size) {
        tree.checkModCount(expectedModCount);
        throw new NoSuchElementException("the iterator has reached an end of the list");
      }
      E element = read(index);
      lastRead = index;
      return element;
    }

    @Override
    public int nextIndex() {
      return next;
    }

    @Override
    public int previousIndex() {
      return next - 1;
    }

    @Override
    public void remove() {
      removeRange(current(), lastRead + 1);
      resume();
      size--;
      next = lastRead;
      lastRead = -1;
    }

    @Override
    public void set(E element) {
      replace(current(), element);
    }

    @Override
    public void add(E element) {
      throw cannotAdd();
    }

    private int current() {
      if (lastRead < 0) {
        throw new IllegalStateException("call next() or previous() first");
      }
      tree.checkModCount(expectedModCount);
      return lastRead;
    }
  }

  /** Binds to the list's size on first use, and splits by position in O(1). */
  private final class Split extends Traversal implements Spliterator<E> {
    static final int UNBOUND = -1;

    private int next;
    private int end;

    Split(int next, int end, int modCount) {
      this.next = next;
      this.end = end;
      expectedModCount = modCount;
    }

    private int end() {
      if (end == UNBOUND) {
        end = size();
        expectedModCount = tree.modCount();
      }
      return end;
    }

    @Override
    public boolean tryAdvance(Consumer<? super E> action) {
      Arguments.action(action);
      if (next == end()) {
        return false;
      }
      action.accept(read(next++));
      tree.checkModCount(expectedModCount);
      return true;
    }

    @Override
    public void forEachRemaining(Consumer<? super E> action) {
      Arguments.action(action);
      while (next < end()) {
        action.accept(read(next++));
      }
      tree.checkModCount(expectedModCount);
    }

    @Override
    public @Nullable Spliterator<E> trySplit() {
      int start = next;
      next = (start + end()) >>> 1;
      return next == start ? null : new Split(start, next, expectedModCount);
    }

    @Override
    public long estimateSize() {
      return (long) end() - next;
    }

    @Override
    public int characteristics() {
      return ORDERED | SIZED | SUBSIZED;
    }
  }
}
