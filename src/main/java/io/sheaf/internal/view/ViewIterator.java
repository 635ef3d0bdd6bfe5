package io.sheaf.internal.view;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.OutOfLine;
import io.sheaf.internal.tree.Tree;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of every list view. It reads in <i>stretches</i>, such as the rest of a leaf: {@link
 * #seek} finds one, and {@link #step} then needs no search. Any write ends the stretch, so the
 * iterator sees values that are set, and fails fast if its own list has gained or lost elements.
 *
 * <p>Each list has a subclass of its own, rather than a function for the iterator to call. The JIT
 * then knows the class at each of a user's loops, and can turn that into a loop over an array.
 */
public abstract class ViewIterator<E extends @Nullable Object> implements ListIterator<E> {
  private final ViewList<E> list;
  private final Tree tree;
  private long stamp;
  private long version;
  private int size;
  private int next;
  private int stretchEnd;
  private int lastRead = -1;
  private int origin = -1;
  private @Nullable Cursor cursor;

  protected ViewIterator(ViewList<E> list, int size, int start) {
    this.list = list;
    this.size = size;
    tree = list.tree;
    stamp = list.stamp();
    version = tree.version();
    next = Arguments.index(start, size + 1);
  }

  /** Gets ready to read from an index on, and says how many steps it can then take: at least 1. */
  protected abstract int seek(int index);

  protected abstract E step();

  /** For a subclass that is ready for some steps from the start. */
  protected final void startWithStretch(int steps) {
    stretchEnd = next + steps;
  }

  /** A cursor that stays with this iterator until the next write. */
  protected final Cursor cursor() {
    if (cursor == null) {
      cursor = new Cursor(tree);
    }
    return cursor;
  }

  @Override
  public final boolean hasNext() {
    // After a foreign write, lead the caller to the next() that reports it.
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
      catchUp();
    }
    if (index < 0 || index >= size) {
      throw new NoSuchElementException("the iterator has reached an end of the list");
    }
    return Math.min(seek(index), size - index);
  }

  /** The list's {@link ViewList#origin}, which is asked once after each write. */
  protected final int origin() {
    if (origin < 0) {
      origin = (int) OutOfLine.get(list::origin);
    }
    return origin;
  }

  private void catchUp() {
    origin = -1;
    stamp = list.stamp();
    version = tree.version();
    stretchEnd = 0;
    cursor = null;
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
    catchUp();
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
