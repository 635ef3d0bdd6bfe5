package io.sheaf.internal.view;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Tree;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of every list view. It reads a stretch straight from a leaf, and at its end has its
 * {@link Progress} find the next. Any write ends the stretch, so the iterator sees values that are
 * set, and learns from the list whether it may go on.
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

  private final Progress<E> progress;
  private final Tree tree;
  private final int step;
  private int lastRead = NOTHING;

  // The stretch. The cell takes one step for each element, until it is the stop. In a list of
  // keys, the two only count the keys that are left.
  private Leaf leaf = Leaf.EMPTY;
  private @Nullable Object[] values = leaf.values();
  private int cell;
  private int stop;

  /** In a list of keys, the row of the next one. */
  private int lead;

  protected ViewIterator(ViewList<E> list, int start) {
    this(list, list.size(), start);
  }

  /** For a list that has its size at hand. */
  protected ViewIterator(ViewList<E> list, int size, int start) {
    progress = new Progress<>(list, size, start);
    tree = list.tree;
    step = list.backing.direction().step();
  }

  /** Gives a new iterator over values its first stretch, which spares it a search. */
  public final void beginWith(@Nullable Object[] values, int cell, int length) {
    int count = Math.min(length, progress.size - progress.end);
    progress.end += count;
    this.values = values;
    this.cell = cell;
    stop = cell + step * count;
  }

  @Override
  public final boolean hasNext() {
    return cell != stop || progress.hasMore();
  }

  /** Calls {@link #nextValue}, {@link #nextRow} or {@link #nextLead} before it reads the leaf. */
  @Override
  public abstract E next();

  protected final @Nullable Object nextValue() {
    int current = nextCell();
    return values[current];
  }

  protected final int nextRow() {
    return nextCell() - leaf.cell(0);
  }

  protected final int nextLead() {
    int unused = nextCell();
    int current = lead;
    lead = step > 0 ? leaf.leadAfter(current) : leaf.leadUpTo(Math.max(current - 1, 0));
    return current;
  }

  protected final Leaf leaf() {
    return leaf;
  }

  /** The cursor that began the stretch. */
  protected final @Nullable ListCursor cursor() {
    return progress.cursor();
  }

  private int nextCell() {
    if (cell == stop || progress.version != tree.version()) {
      int index = nextIndex();
      Cursor first = progress.resume(index, /* detours= */ 2);
      leaf = first.leaf();
      values = leaf.values();
      lead = first.row();
      cell = leaf.cell(first.row());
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
    return progress.list.read(found.leaf(), found.row());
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
    leaf = Leaf.EMPTY;
    values = leaf.values();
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
