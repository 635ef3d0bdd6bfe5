package io.sheaf.internal.view;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Tree;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of every list view. It reads in <i>stretches</i>, such as the rest of a leaf: {@link
 * #seek} finds one, and {@link #step} then needs no search. Any write ends the stretch, so the
 * iterator sees values that are set, and asks its list whether it may go on.
 *
 * <p>A subclass must leave the searching to another object, and never pass {@code this} to it. The
 * compiler can then keep the iterator in registers, and a user's loop runs as one over an array.
 */
public abstract class ViewIterator<E extends @Nullable Object> implements ListIterator<E> {
  private final ViewList<E> list;
  private final Tree tree;
  private long stamp;
  private int size;

  /** The tree's version when the list was last found unchanged. */
  private long version;

  private int next;
  private int stretchEnd;
  private int lastRead = -1;

  /** A subclass that can take some steps without a seek says how many it has {@code ready}. */
  protected ViewIterator(ViewList<E> list, int size, int start, int ready) {
    this.list = list;
    this.size = size;
    tree = list.tree;
    stamp = list.stamp();
    version = tree.version();
    next = Arguments.index(start, size + 1);
    stretchEnd = start + Math.min(ready, size - start);
  }

  protected ViewIterator(ViewList<E> list, int start) {
    this(list, list.size(), start, 0);
  }

  /**
   * Gets ready to read from an index of the whole list on, and says how many steps it can then
   * take: at least 1.
   */
  protected abstract int seek(int index);

  protected abstract E step();

  @Override
  public final boolean hasNext() {
    // After another's write, lead the caller to the next() that reports it.
    return next < size || (version != tree.version() && list.hasChanged(stamp, size));
  }

  @Override
  public final E next() {
    if (next >= stretchEnd || version != tree.version()) {
      stretchEnd = next + beginStretch(next);
    }
    lastRead = next++;
    return step();
  }

  @Override
  public final boolean hasPrevious() {
    return next > 0;
  }

  @Override
  public final E previous() {
    beginStretch(next - 1);
    stretchEnd = 0;
    lastRead = --next;
    return step();
  }

  private int beginStretch(int index) {
    if (version != tree.version()) {
      list.checkUnchanged(stamp, size);
      version = tree.version();
      stretchEnd = 0;
    }
    if (index < 0 || index >= size) {
      throw new NoSuchElementException("the iterator has reached an end of the list");
    }
    return Math.min(seek(list.offset() + index), size - index);
  }

  @Override
  public final int nextIndex() {
    return next;
  }

  @Override
  public final int previousIndex() {
    return next - 1;
  }

  @Override
  public final void remove() {
    int index = current();
    list.removeRange(index, index + 1);
    stamp = list.stamp();
    size--;
    next = index;
    lastRead = -1;
  }

  @Override
  public final void set(E element) {
    list.replace(current(), element);
  }

  @Override
  public final void add(E element) {
    throw ViewList.cannotAdd();
  }

  private int current() {
    if (lastRead < 0) {
      throw new IllegalStateException("call next() or previous() first");
    }
    list.checkUnchanged(stamp, size);
    return lastRead;
  }
}
