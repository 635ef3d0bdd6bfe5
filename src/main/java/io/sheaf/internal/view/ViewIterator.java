package io.sheaf.internal.view;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Tree;
import java.util.ListIterator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of every list view. It reads a {@link Stretch}, and at its end asks the list for the
 * next. Any write ends the stretch, so the iterator sees values that are set, and learns from the
 * list whether it may go on.
 *
 * <p>Two things let the compiler keep it in registers, so that a user's loop runs as one over an
 * array. It passes {@code this} to nobody. And each kind of list has a subclass with its own {@link
 * #next}: a shared one would hold the code of several lists, and be too large to inline.
 */
public abstract class ViewIterator<E extends @Nullable Object> implements ListIterator<E> {
  // The values of lastRead. Added to nextIndex(), the first two give the element last returned.
  private static final int NEXT = -1;
  private static final int PREVIOUS = 0;
  private static final int NOTHING = 1;

  private final ViewList<E> list;
  private final Tree tree;
  private long stamp;
  private int size;
  private int lastRead = NOTHING;

  // The stretch, which holds while the tree has this version.
  private long version;
  private Object source;
  private int at;
  private int step;
  private int left;

  /** The index at the end of the stretch. */
  private int end;

  /** What {@link #previous} reads with, since a stretch only leads forwards. */
  private @Nullable IntFunction<E> backwards;

  protected ViewIterator(ViewList<E> list, int start) {
    this(list, list.size(), start, Stretch.EMPTY);
  }

  /** For a list that has its size and its first stretch at hand. */
  protected ViewIterator(ViewList<E> list, int size, int start, Stretch first) {
    this.list = list;
    this.size = size;
    tree = list.tree;
    stamp = list.stamp();
    version = tree.version();
    source = first.source();
    at = first.at();
    step = first.step();
    left = Math.min(first.length(), size - Arguments.index(start, size + 1));
    end = start + left;
  }

  /** Where the next element is. It is also asked after the last of a stretch. */
  protected int advance(Object source, int at, int step) {
    return at + step;
  }

  @Override
  public final boolean hasNext() {
    // After another's write, lead the caller to the next() that reports it.
    return left > 0 || end < size || (version != tree.version() && list.hasChanged(stamp, size));
  }

  /** Calls {@link #moveOn}, and only then reads from the {@link #source}. */
  @Override
  public abstract E next();

  protected final Object source() {
    return source;
  }

  /** Passes the next element, and says where in the {@link #source} it is. */
  protected final int moveOn() {
    if (left <= 0 || version != tree.version()) {
      int next = end - left;
      Stretch stretch = list.resume(next, stamp, size, version, /* detours= */ 2);
      version = tree.version();
      backwards = null;
      source = stretch.source();
      at = stretch.at();
      step = stretch.step();
      left = Math.min(stretch.length(), size - next);
      end = next + left;
    }
    int current = at;
    at = advance(source, current, step);
    left--;
    lastRead = NEXT;
    return current;
  }

  @Override
  public final boolean hasPrevious() {
    return nextIndex() > 0;
  }

  @Override
  public final E previous() {
    int index = previousIndex();
    if (backwards == null || version != tree.version() || index < 0) {
      list.checkReadable(index, stamp, size, version);
      version = tree.version();
      backwards = list.reader();
    }
    stopAt(index);
    lastRead = PREVIOUS;
    return backwards.apply(index);
  }

  @Override
  public final int nextIndex() {
    return end - left;
  }

  @Override
  public final int previousIndex() {
    return nextIndex() - 1;
  }

  @Override
  public final void remove() {
    int index = current();
    list.removeRange(index, index + 1);
    stamp = list.stamp();
    size--;
    backwards = null;
    stopAt(index);
    lastRead = NOTHING;
  }

  /** Lets go of the stretch, which may hold a removed element. */
  private void stopAt(int index) {
    source = Stretch.EMPTY.source();
    left = 0;
    end = index;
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
    if (lastRead == NOTHING) {
      throw new IllegalStateException("call next() or previous() first");
    }
    list.checkUnchanged(stamp, size);
    return nextIndex() + lastRead;
  }
}
