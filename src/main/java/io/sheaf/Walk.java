package io.sheaf;

import java.util.ListIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The iterator of every list view. */
final class Walk<E extends @Nullable Object> extends Traversal<E> implements ListIterator<E> {
  private int size;
  private int next;
  private int lastRead = -1;

  Walk(PositionalList<E> list, int start) {
    super(list);
    size = list.size();
    next = Arguments.index(start, size + 1);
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
    list.removeRange(current(), lastRead + 1);
    resume();
    size--;
    next = lastRead;
    lastRead = -1;
  }

  @Override
  public void set(E element) {
    list.replace(current(), element);
  }

  @Override
  public void add(E element) {
    throw PositionalList.cannotAdd();
  }

  private int current() {
    if (lastRead < 0) {
      throw new IllegalStateException("call next() or previous() first");
    }
    tree.checkModCount(expectedModCount);
    return lastRead;
  }
}
