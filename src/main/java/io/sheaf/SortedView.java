package io.sheaf;

import io.sheaf.tree.Cursor;
import io.sheaf.tree.SortedTree;
import io.sheaf.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Every {@link SortedMultimap}: a store, a range of its keys, and a direction. A whole map is the
 * view of all keys, ascending.
 *
 * <p>The package-private methods take a key as {@link SortedTree} does, so {@link LongSortedView}
 * shares them. In them, {@code after} means in this view's order, and {@code above} in the tree's.
 */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
class SortedView<K, V extends @Nullable Object> extends AbstractIndexedMultimap<K, V>
    implements SortedMultimap<K, V> {
  private static final Object ABSENT = new Object();

  final SortedStore<K, V> store;
  final KeyRange range;
  private final boolean descending;

  SortedView(SortedStore<K, V> store) {
    this(store, KeyRange.ALL, false);
  }

  SortedView(SortedStore<K, V> store, KeyRange range, boolean descending) {
    this.store = store;
    this.range = range;
    this.descending = descending;
  }

  /** A view of this object's own class. */
  SortedView<K, V> view(SortedStore<K, V> store, KeyRange range, boolean descending) {
    return new SortedView<>(store, range, descending);
  }

  // The rows.

  @Override
  final Class<?> kind() {
    return SortedMultimap.class;
  }

  @Override
  final Tree tree() {
    return store.tree();
  }

  @Override
  final int from() {
    return range.from(store.sorted);
  }

  @Override
  final int to() {
    return range.to(store.sorted);
  }

  @Override
  final boolean isDescending() {
    return descending;
  }

  @Override
  final boolean isReadOnly() {
    return store.frozen;
  }

  @Override
  final K key(Cursor row) {
    return store.sorted.key(row);
  }

  @Override
  Map.Entry<K, V> element(Cursor row) {
    return store.sorted.entry(row);
  }

  @Override
  final List<V> valuesOf(Cursor markedRow) {
    return new SortedValues<>(this, markedRow);
  }

  @Override
  final void setValue(int position, V value) {
    store.setValue(position, value);
  }

  @Override
  final void removeRows(int from, int to) {
    store.remove(from, to);
  }

  @Override
  final void removeMarks(int from, int to) {
    store.remove(tree().positionOfMark(from), tree().positionOfMark(to));
  }

  // Point lookups.

  @Override
  public final List<V> get(K key) {
    return new SortedValues<>(this, 0, Arguments.key(key));
  }

  @Override
  public final @Nullable V getFirst(K key) {
    return value(0, Arguments.key(key), true, null);
  }

  @Override
  public final @Nullable V getLast(K key) {
    return value(0, Arguments.key(key), false, null);
  }

  @Override
  public final V getFirstOrDefault(K key, V fallback) {
    return value(0, Arguments.key(key), true, fallback);
  }

  @Override
  public final V getLastOrDefault(K key, V fallback) {
    return value(0, Arguments.key(key), false, fallback);
  }

  @Override
  public final int count(K key) {
    return count(0, Arguments.key(key));
  }

  @Override
  public final boolean containsKey(K key) {
    return containsKey(0, Arguments.key(key));
  }

  @Override
  public final int indexOfKey(K key) {
    return indexOfKey(0, Arguments.key(key));
  }

  final boolean inRange(long primitive, @Nullable Object key) {
    return range == KeyRange.ALL || range.contains(store.sorted, primitive, key);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // One of the values, or the caller's fallback.
  final V value(long primitive, @Nullable Object key, boolean first, @Nullable V absent) {
    return inRange(primitive, key)
        ? (V) store.value(primitive, key, first != descending, absent)
        : absent;
  }

  final int count(long primitive, @Nullable Object key) {
    return inRange(primitive, key) ? store.count(primitive, key) : 0;
  }

  final boolean containsKey(long primitive, @Nullable Object key) {
    return inRange(primitive, key) && store.value(primitive, key, false, ABSENT) != ABSENT;
  }

  final int indexOfKey(long primitive, @Nullable Object key) {
    int position = find(primitive, key, true);
    return position < 0 ? -1 : keyIndexOf(position);
  }

  /** The position of the key's oldest or newest entry, or -1. */
  private int find(long primitive, @Nullable Object key, boolean oldest) {
    return inRange(primitive, key) ? store.sorted.find(primitive, key, oldest) : -1;
  }

  // Writes by key.

  @Override
  public final void put(K key, V value) {
    put(0, Arguments.key(key), value);
  }

  @Override
  public final void putAll(K key, Iterable<? extends V> values) {
    putAllOrNone(Arguments.copyEntries(Arguments.key(key), values));
  }

  @Override
  public final void putAll(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    putAllOrNone(Arguments.copyEntries(entries));
  }

  private void putAllOrNone(List<Map.Entry<K, V>> entries) {
    checkWritable();
    int[] positions = new int[entries.size()];
    int done = 0;
    try {
      for (Map.Entry<K, V> entry : entries) {
        positions[done] = put(0, Arguments.key(entry.getKey()), entry.getValue());
        done++;
      }
    } catch (RuntimeException failure) {
      store.undoPuts(positions, done);
      throw failure;
    }
  }

  @Override
  public final List<V> replaceValues(K key, Iterable<? extends V> values) {
    checkWritable();
    List<Map.Entry<K, V>> replacements = Arguments.copyEntries(key, values);
    int oldest = find(0, Arguments.key(key), true);
    List<V> old = valuesFrom(oldest);
    // The new values go in first, so that a key that is refused has lost nothing.
    putAllOrNone(replacements);
    if (oldest >= 0) {
      store.removeSurely(oldest, oldest + old.size());
    }
    return old;
  }

  @Override
  public final List<V> removeAll(K key) {
    return removeAll(0, Arguments.key(key));
  }

  @Override
  public final @Nullable V pollFirst(K key) {
    return poll(0, Arguments.key(key), true);
  }

  @Override
  public final @Nullable V pollLast(K key) {
    return poll(0, Arguments.key(key), false);
  }

  /** Returns the new entry's position. */
  final int put(long primitive, @Nullable Object key, V value) {
    checkWritable();
    if (!inRange(primitive, key)) {
      throw outOfRange(key == null ? primitive : key);
    }
    return store.put(primitive, key, value);
  }

  final IllegalArgumentException outOfRange(Object key) {
    return new IllegalArgumentException(
        "key " + key + " is outside the " + range.describe(store.sorted));
  }

  final List<V> removeAll(long primitive, @Nullable Object key) {
    checkWritable();
    int oldest = find(primitive, key, true);
    List<V> removed = valuesFrom(oldest);
    if (oldest >= 0) {
      store.remove(oldest, oldest + removed.size());
    }
    return removed;
  }

  /** A copy of the values of the key that starts at a position; none for -1. */
  private List<V> valuesFrom(int oldest) {
    if (oldest < 0) {
      return new ArrayList<>();
    }
    Cursor cursor = tree().at(oldest);
    int count = cursor.rowsToNextMark();
    List<V> values = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      values.add(cursor.moveTo(descending ? oldest + count - 1 - i : oldest + i).value());
    }
    return values;
  }

  final @Nullable V poll(long primitive, @Nullable Object key, boolean first) {
    checkWritable();
    int position = find(primitive, key, first != descending);
    if (position < 0) {
      return null;
    }
    V value = tree().at(position).value();
    store.remove(position, position + 1);
    return value;
  }

  // Navigation.

  @Override
  public final Comparator<? super K> comparator() {
    return descending ? store.order().reversed() : store.order();
  }

  @Override
  public final Map.@Nullable Entry<K, V> firstEntry() {
    return isEmpty() ? null : entryAt(0);
  }

  @Override
  public final Map.@Nullable Entry<K, V> lastEntry() {
    return isEmpty() ? null : entryAt(size() - 1);
  }

  @Override
  public final Map.@Nullable Entry<K, V> pollFirstEntry() {
    checkWritable();
    return isEmpty() ? null : removeAt(0);
  }

  @Override
  public final Map.@Nullable Entry<K, V> pollLastEntry() {
    checkWritable();
    return isEmpty() ? null : removeAt(size() - 1);
  }

  @Override
  public final Map.@Nullable Entry<K, V> floorEntry(K key) {
    return neighbour(0, Arguments.key(key), /* after= */ true, /* preceding= */ true);
  }

  @Override
  public final Map.@Nullable Entry<K, V> lowerEntry(K key) {
    return neighbour(0, Arguments.key(key), /* after= */ false, /* preceding= */ true);
  }

  @Override
  public final Map.@Nullable Entry<K, V> ceilingEntry(K key) {
    return neighbour(0, Arguments.key(key), /* after= */ false, /* preceding= */ false);
  }

  @Override
  public final Map.@Nullable Entry<K, V> higherEntry(K key) {
    return neighbour(0, Arguments.key(key), /* after= */ true, /* preceding= */ false);
  }

  @Override
  public final int rank(K key) {
    return rank(0, Arguments.key(key), false);
  }

  /** The entry that precedes or follows the cut before or after a key. */
  final Map.@Nullable Entry<K, V> neighbour(
      long primitive, @Nullable Object key, boolean after, boolean preceding) {
    if (range == KeyRange.ALL) {
      // With no bounds to respect, the search need not count.
      return store.sorted.neighbour(primitive, key, after != descending, preceding != descending);
    }
    int index = rank(primitive, key, after) - (preceding ? 1 : 0);
    return index >= 0 && index < size() ? entryAt(index) : null;
  }

  /** The index of the cut before or after a key. */
  final int rank(long primitive, @Nullable Object key, boolean after) {
    return indexOfCut(store.sorted.rank(primitive, key, after != descending));
  }

  /** How many of this view's entries precede the cut before a position. */
  final int indexOfCut(int position) {
    int clamped = Math.max(from(), Math.min(position, to()));
    return descending ? to() - clamped : clamped - from();
  }

  @Override
  public final Page<K, V> page(int limit) {
    return Paging.first(this, limit);
  }

  @Override
  public final Page<K, V> pageAfter(PageToken<K> token, int limit) {
    return Paging.after(this, token, limit);
  }

  // Views and copies.

  @Override
  public SortedMultimap<K, V> slice(K from, K to) {
    return between(cut(0, Arguments.key(from), false), cut(0, Arguments.key(to), false));
  }

  @Override
  public SortedMultimap<K, V> slice(Interval<K> keys) {
    Objects.requireNonNull(keys, "keys must not be null");
    return between(
        keys.hasLower() ? cut(0, keys.lower(), !keys.includesLower()) : null,
        keys.hasUpper() ? cut(0, keys.upper(), keys.includesUpper()) : null);
  }

  @Override
  public SortedMultimap<K, V> head(K to) {
    return between(null, cut(0, Arguments.key(to), false));
  }

  @Override
  public SortedMultimap<K, V> tail(K from) {
    return between(cut(0, Arguments.key(from), false), null);
  }

  @Override
  public SortedMultimap<K, V> descending() {
    return reversed();
  }

  final SortedView<K, V> reversed() {
    return view(store, range, !descending);
  }

  /** The cut before or after a key. */
  final Bound cut(long primitive, @Nullable Object key, boolean after) {
    return new Bound(primitive, key, after != descending);
  }

  /** The slice from one cut to another, in this view's order. */
  final SortedView<K, V> between(@Nullable Bound start, @Nullable Bound end) {
    Bound low = descending ? end : start;
    Bound high = descending ? start : end;
    if (start != null && end != null) {
      int sign = start.compareKeys(store.sorted, end);
      if (descending ? sign < 0 : sign > 0) {
        throw Arguments.reversed(start.boxedKey(), end.boxedKey());
      }
    }
    return view(store, range.narrow(store.sorted, low, high), descending);
  }

  @Override
  public final List<SortedMultimap<K, V>> splitWhere(BiPredicate<? super K, ? super K> apart) {
    Objects.requireNonNull(apart, "apart must not be null");
    List<SortedMultimap<K, V>> runs = new ArrayList<>();
    Bound start = null;
    K previous = null;
    for (K key : keys()) {
      if (previous != null && apart.test(previous, key)) {
        Bound end = cut(0, key, false);
        runs.add(between(start, end));
        start = end;
      }
      previous = key;
    }
    if (previous != null) {
      runs.add(between(start, null));
    }
    return runs;
  }

  @Override
  public final NavigableMap<K, List<V>> asMap() {
    return new NavigableMapView<>(this, descending);
  }

  @Override
  public SortedMultimap<K, V> snapshot() {
    return store.frozen && range == KeyRange.ALL ? this : fork(true);
  }

  @Override
  public SortedMultimap<K, V> copy() {
    return fork(false);
  }

  private SortedView<K, V> fork(boolean frozen) {
    return view(store.fork(from(), to(), frozen), KeyRange.ALL, descending);
  }
}
