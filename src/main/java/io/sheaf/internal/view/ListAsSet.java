package io.sheaf.internal.view;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A list view whose elements are distinct, as a set. It finds them as its map finds keys, where the
 * list would go by {@code equals}. Its streams know that they have an order, which those of {@link
 * java.util.AbstractMap} do not.
 */
public class ListAsSet<E extends @Nullable Object> extends ListAsCollection<E> implements Set<E> {
  private final Predicate<@Nullable Object> contains;

  /** An element's index in the list, or -1. */
  private final ToIntFunction<@Nullable Object> indexOf;

  public ListAsSet(
      ViewList<E> list,
      Predicate<@Nullable Object> contains,
      ToIntFunction<@Nullable Object> indexOf) {
    super(list);
    this.contains = contains;
    this.indexOf = indexOf;
  }

  /** The entry set of a map without null values. */
  public static <K extends @Nullable Object, V> Set<Map.Entry<K, V>> ofEntries(
      Map<K, V> map,
      ViewList<Map.Entry<K, V>> entries,
      ToIntFunction<@Nullable Object> indexOfKey) {
    Predicate<@Nullable Object> contains =
        element ->
            element instanceof Map.Entry<?, ?> entry
                && entry.getValue() != null
                && entry.getValue().equals(map.get(entry.getKey()));
    ToIntFunction<@Nullable Object> indexOf =
        element -> {
          if (!(element instanceof Map.Entry<?, ?> entry)) {
            return -1;
          }
          int index = indexOfKey.applyAsInt(entry.getKey());
          return index >= 0 && entries.get(index).getValue().equals(entry.getValue()) ? index : -1;
        };
    return new ListAsSet<>(entries, contains, indexOf) {
      /**
       * As in {@link Map#remove(Object, Object)}, a read-only map throws only for an entry that it
       * holds.
       */
      @Override
      void beforeSearchToRemove() {}
    };
  }

  @Override
  public final boolean contains(@Nullable Object element) {
    return contains.test(element);
  }

  @Override
  public final boolean remove(@Nullable Object element) {
    int index = indexToRemove(element);
    if (index >= 0) {
      list.removeRange(index, index + 1);
    }
    return index >= 0;
  }

  private int indexToRemove(@Nullable Object element) {
    beforeSearchToRemove();
    return indexOf.applyAsInt(element);
  }

  /** A read-only set of keys refuses to remove even a key that it lacks. */
  void beforeSearchToRemove() {
    list.backing.checkWritable();
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    IntList found = new IntArrayList();
    for (Object element : Objects.requireNonNull(elements, "elements must not be null")) {
      int index = indexToRemove(element);
      if (index >= 0) {
        found.add(index);
      }
    }
    return IndexRanges.of(found).removeFrom(list);
  }

  @Override
  public Spliterator<E> spliterator() {
    return new ViewSpliterator<>(list, Spliterator.DISTINCT, null);
  }

  /** For a set that {@code order} sorts; null is natural order. */
  protected final Spliterator<E> sortedSpliterator(@Nullable Comparator<? super E> order) {
    return new ViewSpliterator<>(list, Spliterator.DISTINCT | Spliterator.SORTED, order);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    try {
      return other instanceof Set<?> set && size() == set.size() && containsAll(set);
    } catch (ClassCastException | NullPointerException foreign) {
      return false; // The other set holds something that cannot be a key here.
    }
  }

  @Override
  public final int hashCode() {
    return stream().mapToInt(Objects::hashCode).sum();
  }
}
