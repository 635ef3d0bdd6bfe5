package io.sheaf.internal.view;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Tree;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The one list behind every list view. A subclass says how long it is, which entry each element
 * comes from, and how to remove and set by index; reads, searches, bulk writes, spliterators and
 * sublists follow from that.
 *
 * <p>A <i>traversal</i> is an iterator, a spliterator or a sublist. It fails once its {@link Watch}
 * says that the list has changed.
 */
public abstract class ViewList<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess {
  protected final Rows<?> backing;
  protected final Tree tree;

  protected ViewList(Rows<?> backing) {
    this.backing = backing;
    tree = backing.tree();
  }

  protected abstract ListCursor cursor();

  /** The element that stands for an entry of the tree. */
  protected abstract E read(Cursor entry);

  /** An iterator over this list or a sublist of it, whichever {@code progress} is for. */
  protected ViewIterator<E> iteratorOver(Progress<E> progress) {
    return new ViewIterator<E>(progress) {
      @Override
      public E next() {
        return read(nextEntry());
      }
    };
  }

  @Override
  public E get(int index) {
    Arguments.index(index, size());
    return cursor().read(this, index);
  }

  @Override
  protected abstract void removeRange(int from, int to);

  protected void replace(int index, E element) {
    throw new UnsupportedOperationException(
        "this view cannot set elements; only a multimap's values() and get(key) can");
  }

  /** Keeps the writes only if they all complete. */
  protected void atomically(Runnable writes) {
    backing.checkWritable();
    backing.atomically(writes);
  }

  /** Called first in a write, so that its reads do not count towards building a hash index. */
  protected void beginWrite() {}

  /** Where a search of the collection leads for an element; null if only a scan can find it. */
  protected @Nullable Candidates candidates(@Nullable Object element) {
    return null;
  }

  // Noticing writes.

  /**
   * The list for a traversal to read. It is this one, except for a {@code MultiDict}'s keys, whose
   * order a write can change.
   */
  protected ViewList<E> forTraversal() {
    return this;
  }

  /** A watch for a traversal that begins now. */
  protected abstract Watch watch();

  // Searches.

  /** The {@link #candidates}. A list answers for any object, also one that its order refuses. */
  final @Nullable Candidates search(@Nullable Object element) {
    try {
      return candidates(element);
    } catch (RuntimeException refusal) {
      return Candidates.ofRefused(element, refusal);
    }
  }

  @Override
  public final boolean contains(@Nullable Object element) {
    Candidates candidates = search(element);
    if (candidates == null) {
      return super.indexOf(element) >= 0;
    }
    return !candidates.equalTo(element, this, 1).isEmpty()
        || (!candidates.complete() && super.indexOf(element) >= 0);
  }

  @Override
  public final int indexOf(@Nullable Object element) {
    Candidates candidates = search(element);
    return candidates == null || !candidates.complete()
        ? super.indexOf(element)
        : lastOf(candidates.equalTo(element, this, 1));
  }

  @Override
  public final int lastIndexOf(@Nullable Object element) {
    Candidates candidates = search(element);
    return candidates == null || !candidates.complete()
        ? super.lastIndexOf(element)
        : lastOf(candidates.equalTo(element, this, Integer.MAX_VALUE));
  }

  private static int lastOf(IntList indexes) {
    return indexes.isEmpty() ? -1 : indexes.getInt(indexes.size() - 1);
  }

  // Writes of one element.

  @Override
  public final E set(int index, E element) {
    beginWrite();
    E old = get(index);
    replace(index, element);
    return old;
  }

  @Override
  public final void add(int index, E element) {
    throw cannotAdd();
  }

  static UnsupportedOperationException cannotAdd() {
    return new UnsupportedOperationException(
        "a view cannot add at a position; add to its collection");
  }

  @Override
  public final E remove(int index) {
    beginWrite();
    E old = get(index);
    removeRange(index, index + 1);
    return old;
  }

  @Override
  public final boolean remove(@Nullable Object element) {
    beginWrite();
    int index = indexOf(element);
    if (index >= 0) {
      removeRange(index, index + 1);
    }
    return index >= 0;
  }

  // Writes of many. Each removal decides on every element first, since its argument may read this
  // list.

  /** As in an {@code ArrayList}, the operator sees its earlier results in the list. */
  @Override
  public final void replaceAll(UnaryOperator<E> operator) {
    Objects.requireNonNull(operator, "operator must not be null");
    beginWrite();
    Watch watch = watch();
    List<E> before = new ArrayList<>(this);
    if (before.isEmpty()) {
      return;
    }
    long start = tree.version();
    // This comes first so that a list of one, the usual kind, needs no transaction.
    E first = operator.apply(before.get(0));
    watch.check();
    if (before.size() == 1) {
      replace(0, first);
      return;
    }
    atomically(
        () -> {
          boolean operatorWrites = tree.version() != start;
          replace(0, first);
          for (int index = 1; index < before.size(); index++) {
            long version = tree.version();
            E result = operator.apply(operatorWrites ? get(index) : before.get(index));
            if (tree.version() != version) {
              operatorWrites = true;
              watch.check();
            }
            replace(index, result);
          }
        });
  }

  @Override
  public final void sort(@Nullable Comparator<? super E> order) {
    beginWrite();
    Watch watch = watch();
    List<E> sorted = new ArrayList<>(this);
    sorted.sort(order);
    watch.check();
    setAll(sorted);
  }

  private void setAll(List<E> elements) {
    if (elements.size() == 1) {
      replace(0, elements.get(0));
    } else if (!elements.isEmpty()) {
      atomically(
          () -> {
            for (int index = 0; index < elements.size(); index++) {
              replace(index, elements.get(index));
            }
          });
    }
  }

  @Override
  public final void clear() {
    beginWrite();
    removeRange(0, size());
  }

  @Override
  public final boolean removeIf(Predicate<? super E> filter) {
    Objects.requireNonNull(filter, "filter must not be null");
    beginWrite();
    ViewList<E> list = forTraversal();
    IndexRanges doomed = new IndexRanges();
    for (ListIterator<E> each = list.listIterator(); each.hasNext(); ) {
      if (filter.test(each.next())) {
        doomed.add(each.previousIndex());
      }
    }
    return doomed.removeFrom(list);
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    Membership argument = new Membership(elements);
    IndexRanges found = BulkSearch.find(this, argument);
    return found == null ? removeIf(argument::contains) : found.removeFrom(this);
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    Membership argument = new Membership(elements);
    IndexRanges found = BulkSearch.find(this, argument);
    return found == null
        ? removeIf(Predicate.not(argument::contains))
        : found.complement(size()).removeFrom(this);
  }

  // Traversals.

  @Override
  public Iterator<E> iterator() {
    return listIterator(0);
  }

  @Override
  public ListIterator<E> listIterator(int start) {
    ViewList<E> list = forTraversal();
    return list.iteratorOver(Progress.begin(list, start, /* detours= */ 2));
  }

  @Override
  public final void forEach(Consumer<? super E> action) {
    spliterator().forEachRemaining(action);
  }

  @Override
  public final Spliterator<E> spliterator() {
    return new ViewSpliterator<>(this, 0, null);
  }

  @Override
  public final List<E> subList(int from, int to) {
    // A sublist is mostly made to be cleared, so its reads count as part of a write.
    beginWrite();
    int size = size();
    if (from < 0 || to > size || from > to) {
      throw new IndexOutOfBoundsException(
          "[" + from + ", " + to + ") is not a range within [0, " + size + ")");
    }
    return new SubList<>(forTraversal(), from, to - from);
  }
}
