package io.sheaf.internal.view;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Tree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterator;
import it.unimi.dsi.fastutil.ints.IntIterators;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one list behind every list view. A subclass says how long it is, how to iterate, and how to
 * remove and set by index; searches, bulk removal, spliterators and sublists follow from that.
 */
public abstract class ViewList<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess {
  /** Any other set may go by a comparator or by identity, also through a wrapper. */
  private static final Set<Class<?>> SETS_BY_EQUALS =
      Stream.of(
              new HashSet<>(),
              new LinkedHashSet<>(),
              new HashMap<>().keySet(),
              new LinkedHashMap<>().keySet(),
              ConcurrentHashMap.newKeySet(),
              Collections.singleton(1),
              Set.of(),
              Set.of(1))
          .map(Object::getClass)
          .collect(Collectors.toUnmodifiableSet());

  protected final Tree tree;

  protected ViewList(Tree tree) {
    this.tree = tree;
  }

  @Override
  public abstract ViewIterator<E> listIterator(int index);

  @Override
  protected abstract void removeRange(int from, int to);

  protected void replace(int index, E element) {
    throw new UnsupportedOperationException(
        "this view cannot set elements; only a multimap's values() and get(key) can");
  }

  /** Where in the tree the list starts, in whatever its iterator counts. */
  protected int origin() {
    return 0;
  }

  /** Null if only a scan can find an element. */
  protected @Nullable Finder finder() {
    return null;
  }

  /** Called before the reads that belong to a write, which a hash index must not count. */
  public void beginWrite() {}

  /** A number that changes when elements come or go; by default, anywhere in the collection. */
  protected long stamp() {
    return tree.modCount();
  }

  /** Whether elements have come or gone since the list had this stamp and this size. */
  protected boolean hasChanged(long stamp, int size) {
    return stamp != stamp();
  }

  final void checkUnchanged(long stamp, int size) {
    if (hasChanged(stamp, size)) {
      throw new ConcurrentModificationException(
          "elements were added to or removed from the view during a traversal");
    }
  }

  @Override
  public E get(int index) {
    return listIterator(Arguments.index(index, size())).next();
  }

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

  @Override
  public final void replaceAll(UnaryOperator<E> operator) {
    beginWrite();
    super.replaceAll(operator);
  }

  @Override
  public final void sort(@Nullable Comparator<? super E> order) {
    beginWrite();
    super.sort(order);
  }

  // Searches.

  @Override
  public final boolean contains(@Nullable Object element) {
    return indexOf(element) >= 0;
  }

  @Override
  public final int indexOf(@Nullable Object element) {
    Finder finder = finder();
    return finder == null
        ? super.indexOf(element)
        : nextMatch(candidates(finder, element), element);
  }

  @Override
  public final int lastIndexOf(@Nullable Object element) {
    Finder finder = finder();
    if (finder == null) {
      return super.lastIndexOf(element);
    }
    IntList matches = matches(finder, Collections.singleton(element));
    return matches.isEmpty() ? -1 : matches.getInt(matches.size() - 1);
  }

  private static IntIterator candidates(Finder finder, @Nullable Object element) {
    try {
      return finder.candidates(element);
    } catch (ClassCastException foreign) {
      return IntIterators.EMPTY_ITERATOR;
    }
  }

  /** A list goes by {@code equals}, which may tell apart what a comparator takes for one key. */
  private int nextMatch(IntIterator candidates, @Nullable Object element) {
    while (candidates.hasNext()) {
      int index = candidates.nextInt();
      if (Objects.equals(element, get(index))) {
        return index;
      }
    }
    return -1;
  }

  /** The indexes of all elements that equal one of these: rising, and perhaps repeated. */
  private IntList matches(Finder finder, Collection<?> elements) {
    IntList matches = new IntArrayList();
    for (Object element : elements) {
      IntIterator candidates = candidates(finder, element);
      for (int index; (index = nextMatch(candidates, element)) >= 0; ) {
        matches.add(index);
      }
    }
    matches.unstableSort(null);
    return matches;
  }

  // Removal. Each method decides on every element first, since its argument may read this list.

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

  @Override
  public final void clear() {
    beginWrite();
    removeRange(0, size());
  }

  @Override
  public final boolean removeIf(Predicate<? super E> filter) {
    Objects.requireNonNull(filter, "filter must not be null");
    beginWrite();
    IntList doomed = new IntArrayList();
    for (ListIterator<E> each = listIterator(); each.hasNext(); ) {
      if (filter.test(each.next())) {
        doomed.add(each.previousIndex());
      }
    }
    return removeAt(doomed);
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    Finder finder = finderFor(elements);
    return finder == null ? removeIf(elements::contains) : removeAt(matches(finder, elements));
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    Finder finder = finderFor(elements);
    if (finder == null) {
      return removeIf(Predicate.not(elements::contains));
    }
    IntList kept = matches(finder, elements);
    int before = size();
    int to = before;
    for (int i = kept.size() - 1; i >= -1; i--) {
      int from = i < 0 ? 0 : kept.getInt(i) + 1;
      if (from < to) {
        removeRange(from, to);
      }
      to = from - 1;
    }
    return size() < before;
  }

  /** Null where asking the argument about each element is quicker, or may mean something else. */
  private @Nullable Finder finderFor(Collection<?> elements) {
    Objects.requireNonNull(elements, "elements must not be null");
    boolean search =
        !(elements instanceof Set)
            || (SETS_BY_EQUALS.contains(elements.getClass()) && elements.size() < size());
    return search ? finder() : null;
  }

  /** Removes neighbours in one go, and from the back, so that the other indexes hold. */
  private boolean removeAt(IntList rising) {
    for (int i = rising.size() - 1; i >= 0; i--) {
      int to = rising.getInt(i) + 1;
      while (i > 0 && rising.getInt(i - 1) >= rising.getInt(i) - 1) {
        i--;
      }
      removeRange(rising.getInt(i), to);
    }
    return !rising.isEmpty();
  }

  // Traversals and views.

  @Override
  public final Iterator<E> iterator() {
    return listIterator(0);
  }

  @Override
  public final void forEach(Consumer<? super E> action) {
    spliterator().forEachRemaining(action);
  }

  @Override
  public final Spliterator<E> spliterator() {
    return new ViewSpliterator<>(this, 0, null);
  }

  /** For a set of distinct elements, which {@code order} sorts; null is natural order. */
  public final Spliterator<E> sortedSpliterator(@Nullable Comparator<? super E> order) {
    return new ViewSpliterator<>(this, Spliterator.DISTINCT | Spliterator.SORTED, order);
  }

  @Override
  public final List<E> subList(int from, int to) {
    // A sublist is mostly made to be cleared.
    beginWrite();
    int size = size();
    if (from < 0 || to > size || from > to) {
      throw new IndexOutOfBoundsException(
          "[" + from + ", " + to + ") is not a range within [0, " + size + ")");
    }
    return new SubList<>(this, from, to - from);
  }

  static UnsupportedOperationException cannotAdd() {
    return new UnsupportedOperationException(
        "a view cannot add at a position; add to its collection");
  }
}
