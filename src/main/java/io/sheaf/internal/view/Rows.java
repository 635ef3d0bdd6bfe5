package io.sheaf.internal.view;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.entry.Entries;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Lockstep;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A collection as a range of a tree's entries, read in one of two directions. Size, paging, the
 * list view and equality are arithmetic on that range, whatever an entry means.
 *
 * <p>A <i>position</i> counts in the tree, and an <i>index</i> in a collection or a view. Both
 * count entries. So do the names here that say "rows", even where a bucket holds many in one leaf
 * row.
 */
public abstract class Rows<E> {
  protected final Tree tree;
  protected final Direction direction;

  protected Rows(Tree tree) {
    this(tree, Direction.ASCENDING);
  }

  protected Rows(Tree tree, Direction direction) {
    this.tree = tree;
    this.direction = direction;
  }

  public abstract E element(Handle entry);

  public abstract boolean isReadOnly();

  public final Tree tree() {
    return tree;
  }

  public final Direction direction() {
    return direction;
  }

  /** The position of the range's first entry. */
  protected int from() {
    return 0;
  }

  /** The position after the range's last entry; never before {@link #from}. */
  protected int to() {
    return tree.size();
  }

  /** Removes the entries between two positions. */
  protected void removeRows(int from, int to) {
    tree.remove(from, to);
  }

  /** A number that changes when entries come or go. */
  protected long stamp() {
    return tree.modCount();
  }

  /** The {@link ViewList#candidates} among the {@link #elements}. */
  protected @Nullable Candidates candidates(@Nullable Object element) {
    return null;
  }

  /** Only collections of one kind can be equal. */
  protected Class<?> kind() {
    return getClass();
  }

  /** Keeps the writes only if they all complete. */
  public void atomically(Runnable writes) {
    tree.atomically(writes);
  }

  public final void checkWritable() {
    if (isReadOnly()) {
      throw new UnsupportedOperationException("this collection is read-only; write to a copy()");
    }
  }

  /** The position of the entry at an index. */
  public final int position(int index) {
    return direction == Direction.ASCENDING ? from() + index : to() - 1 - index;
  }

  /** How many of this collection's entries precede the gap before a position. */
  public final int indexOfGap(int position) {
    int clamped = Math.max(from(), Math.min(position, to()));
    return direction == Direction.ASCENDING ? clamped - from() : to() - clamped;
  }

  public int size() {
    return to() - from();
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public void clear() {
    checkWritable();
    removeRows(from(), to());
  }

  /** Removes the entries between two indexes. */
  public final void removeRange(int begin, int end) {
    checkWritable();
    int first = from() + direction.offset(begin, end, size());
    removeRows(first, first + end - begin);
  }

  public List<E> getRange(int begin, int end) {
    Arguments.page(begin, end);
    int count = Math.max(Math.min(end, size()) - begin, 0);
    List<E> page = new ArrayList<>(count);
    Iterator<E> elements = elements().listIterator(Math.min(begin, size()));
    for (int left = count; left > 0; left--) {
      page.add(Entries.toKeep(elements.next()));
    }
    return page;
  }

  /** A cursor for a list with an element for each entry. */
  final ListCursor cursor() {
    return new ListCursor(tree, position(0), direction);
  }

  public final E elementAt(int index) {
    return element(routeAt(index));
  }

  /** The route to the entry at an index, which is checked. */
  protected final long routeAt(int index) {
    return tree.routeTo(position(Arguments.index(index, size())));
  }

  public final E element(long route) {
    return element(tree.entry(route));
  }

  /** The element before a gap that a search has found, or null. */
  protected final @Nullable E elementBefore(long gap) {
    return Tree.hasEntryBefore(gap) ? element(tree.entryBefore(gap)) : null;
  }

  protected final @Nullable E elementAfter(long gap) {
    long route = tree.rowAfter(gap);
    return route == Route.NONE ? null : element(route);
  }

  /** A view of all elements. */
  public ViewList<E> elements() {
    return new ElementList<>(this) {
      @Override
      protected E read(Cursor entry) {
        return element(entry);
      }

      @Override
      protected @Nullable Candidates candidates(@Nullable Object element) {
        return Rows.this.candidates(element);
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Rows<?> that
            && kind() == that.kind()
            && size() == that.size()
            && hasElementsOf(that));
  }

  /** For collections of one size. Skips the nodes that they share. */
  private boolean hasElementsOf(Rows<?> that) {
    if (direction != that.direction) {
      return elements().equals(that.elements());
    }
    Lockstep walk =
        new Lockstep(
            tree,
            that.tree,
            direction,
            (ours, theirs) -> element(ours).equals(that.element(theirs)));
    return walk.countAlike(position(0), that.position(0), size()) == size();
  }

  @Override
  public int hashCode() {
    return elements().hashCode();
  }

  @Override
  public String toString() {
    return elements().toString();
  }
}
