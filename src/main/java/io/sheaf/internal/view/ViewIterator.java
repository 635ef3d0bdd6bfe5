package io.sheaf.internal.view;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Tree;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of every list view. It reads a stretch straight from a leaf or a bucket, and at its
 * end has its {@link Progress} find the next. Any write ends the stretch, so the iterator sees
 * values that are set, and learns from the list whether it may go on.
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

  static final @Nullable Object[] NO_VALUES = {};

  private final Progress<E> progress;
  private final Tree tree;
  private final int step;
  private int lastRead = NOTHING;

  // The stretch that is being read: its next element lies in values[cell], and it has ended when
  // the cell reaches the stop. In a list of keys, the two only count the keys that are left.
  private @Nullable Cursor entry;
  private @Nullable Object[] values = NO_VALUES;
  private int cell;
  private int stop;

  /** In a list of keys, the row of the next one. */
  private int lead;

  protected ViewIterator(Progress<E> progress) {
    this.progress = progress;
    tree = progress.list.tree;
    step = progress.list.backing.direction().step();
  }

  /** Goes on for an {@link ArrayIterator}, which has returned the elements so far. */
  final void takeOver() {
    lastRead = hasPrevious() ? NEXT : NOTHING;
  }

  @Override
  public final boolean hasNext() {
    return cell != stop || progress.hasMore();
  }

  /** Calls {@link #nextValue}, {@link #nextEntry} or {@link #nextLead}, once. */
  @Override
  public abstract E next();

  // The tree carries values of any type; the list knows which.
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  protected final <V extends @Nullable Object> V nextValue() {
    int current = nextCell();
    return (V) values[current];
  }

  /** The code that goes with the value just returned. */
  @SuppressWarnings("NullAway") // As below.
  protected final long code() {
    return entry.codeIn(cell - step);
  }

  @SuppressWarnings("NullAway") // A stretch has begun, so there is an entry.
  protected final Cursor nextEntry() {
    int current = nextCell();
    entry.moveToCell(current);
    return entry;
  }

  @SuppressWarnings("NullAway") // As above.
  protected final Cursor nextLead() {
    int unused = nextCell();
    lead = entry.moveToKey(lead, step);
    return entry;
  }

  private int nextCell() {
    if (cell == stop || progress.version != tree.version()) {
      int index = nextIndex();
      Cursor first = progress.resume(index, /* detours= */ 2);
      entry = first;
      values = first.values();
      lead = first.row();
      cell = first.cell();
      stop = cell + step * (progress.end - index);
    }
    lastRead = NEXT;
    int current = cell;
    cell += step;
    return current;
  }

  @Override
  public final boolean hasPrevious() {
    return nextIndex() > 0;
  }

  @Override
  public final E previous() {
    int index = previousIndex();
    Cursor found = progress.resume(index, /* detours= */ 0);
    progress.end = index;
    endStretch();
    lastRead = PREVIOUS;
    return progress.list.read(found);
  }

  @Override
  public final int nextIndex() {
    return progress.end - step * (stop - cell);
  }

  @Override
  public final int previousIndex() {
    return nextIndex() - 1;
  }

  @Override
  public final void remove() {
    progress.remove(current());
    endStretch();
    lastRead = NOTHING;
  }

  /** Also lets go of the leaf, which may hold a removed element. */
  private void endStretch() {
    stop = cell;
    entry = null;
    values = NO_VALUES;
  }

  @Override
  public final void set(E element) {
    progress.list.replace(current(), element);
  }

  @Override
  public final void add(E element) {
    throw ViewList.cannotAdd();
  }

  private int current() {
    if (lastRead == NOTHING) {
      throw new IllegalStateException("call next() or previous() first");
    }
    progress.checkUnchanged();
    return nextIndex() + lastRead;
  }
}
