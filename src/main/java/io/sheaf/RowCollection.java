package io.sheaf;

import io.sheaf.tree.Cursor;
import io.sheaf.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A collection as a range of a tree's rows, read in one of two directions. Size, paging, the list
 * view and equality are arithmetic on that range, whatever a row means.
 *
 * <p>Here a <i>position</i> counts in the tree, and an <i>index</i> in this collection.
 *
 * <p>At most one public class may extend this. With two, javac would infer it as the element type
 * of {@code Stream.of(a, b)} in a user's code, and then find it inaccessible.
 */
abstract class RowCollection<E> {
  abstract Tree tree();

  abstract E element(Cursor row);

  abstract boolean isReadOnly();

  /** The position of the range's first row. */
  int from() {
    return 0;
  }

  /** The position after the range's last row; never before {@link #from}. */
  int to() {
    return tree().size();
  }

  boolean isDescending() {
    return false;
  }

  /** Removes the rows between two positions. */
  void removeRows(int from, int to) {
    tree().remove(from, to);
  }

  /** Collections can be equal only if this is. */
  Class<?> kind() {
    return getClass();
  }

  final void checkWritable() {
    if (isReadOnly()) {
      throw new UnsupportedOperationException("this collection is read-only; write to a copy()");
    }
  }

  /** The position of the row at an index. */
  final int position(int index) {
    return isDescending() ? to() - 1 - index : from() + index;
  }

  /** The number of entries. O(1), or O(log n) for a slice. */
  public int size() {
    return to() - from();
  }

  /** Whether there are no entries. O(1), or O(log n) for a slice. */
  public boolean isEmpty() {
    return size() == 0;
  }

  /** Removes all entries; a slice removes its range from its parent. O(log n). */
  public void clear() {
    checkWritable();
    removeRows(from(), to());
  }

  /**
   * A copy of the entries from position {@code begin} up to but not including {@code end}. An end
   * past the last position gives a short or empty page. O(log n + k).
   *
   * @throws IndexOutOfBoundsException if a position is negative
   * @throws IllegalArgumentException if {@code end} is before {@code begin}
   */
  public List<E> getRange(int begin, int end) {
    Arguments.page(begin, end);
    return copyRange(begin, Math.max(Math.min(end, size()) - begin, 0));
  }

  List<E> copyRange(int begin, int count) {
    List<E> page = new ArrayList<>(count);
    Cursor cursor = new Cursor(tree());
    int start = position(begin);
    int step = isDescending() ? -1 : 1;
    for (int i = 0; i < count; i++) {
      page.add(element(cursor.moveTo(start + i * step)));
    }
    return page;
  }

  final E elementAt(int index) {
    return element(tree().at(position(Arguments.index(index, size()))));
  }

  /** A view of all elements. */
  final PositionalList<E> elements() {
    return new RowList<E>() {
      @Override
      IntFunction<E> reader() {
        Cursor cursor = new Cursor(tree);
        int start = position(0);
        int step = isDescending() ? -1 : 1;
        return index -> element(cursor.moveTo(start + index * step));
      }
    };
  }

  /** A view with one element per row. */
  abstract class RowList<T extends @Nullable Object> extends PositionalList<T> {
    RowList() {
      super(tree());
    }

    @Override
    public final int size() {
      return RowCollection.this.size();
    }

    @Override
    protected final void removeRange(int begin, int end) {
      checkWritable();
      int first = isDescending() ? to() - end : from() + begin;
      removeRows(first, first + end - begin);
    }
  }

  /** Whether the other is of the same type, with equal entries in the same order. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof RowCollection<?> that
            && kind() == that.kind()
            && size() == that.size()
            && elements().equals(that.elements()));
  }

  /** The hash code of the list of entries. O(n). */
  @Override
  public int hashCode() {
    return elements().hashCode();
  }

  /** The list of entries, as in {@code [1=a, 1=b]}. O(n). */
  @Override
  public String toString() {
    return elements().toString();
  }
}
