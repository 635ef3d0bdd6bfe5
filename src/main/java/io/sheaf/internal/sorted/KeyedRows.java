package io.sheaf.internal.sorted;

import io.sheaf.SortedMultimap;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.hash.Equality;
import io.sheaf.internal.tree.Age;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.view.Candidates;
import io.sheaf.internal.view.MultimapRows;
import io.sheaf.internal.view.ViewList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The half of a sorted multimap that goes by single keys: lookups and writes within a range. */
abstract class KeyedRows<K, V extends @Nullable Object> extends MultimapRows<K, V> {
  final SortedStore<K, V> store;
  final KeyRange range;

  KeyedRows(SortedStore<K, V> store, KeyRange range, Direction direction) {
    super(store.tree, direction);
    this.store = store;
    this.range = range;
  }

  // What the superclasses ask for.

  @Override
  protected final Class<?> kind() {
    return SortedMultimap.class;
  }

  @Override
  protected final int from() {
    return range.from(store.sorted);
  }

  @Override
  protected final int to() {
    return range.to(store.sorted);
  }

  @Override
  public final int size() {
    return range.size(store.sorted);
  }

  @Override
  public final boolean isReadOnly() {
    return store.readOnly;
  }

  @Override
  public final K key(Handle entry) {
    return store.sorted.key(entry);
  }

  @Override
  public final boolean keysAreCodes() {
    return store.sorted.coding().isIdentity();
  }

  @Override
  public final void atomically(Runnable writes) {
    store.atomically(writes);
  }

  @Override
  protected final int keyModCount() {
    return store.sorted.keyModCount();
  }

  @Override
  protected final void setValue(int position, V value) {
    store.setValue(position, value);
  }

  @Override
  protected final void removeRows(int from, int to) {
    store.remove(from, to);
  }

  @Override
  protected final void removeKeys(int from, int to) {
    store.remove(Runs.start(tree, from), Runs.start(tree, to));
  }

  @Override
  protected final Candidates entriesWith(K key) {
    long lead = find(key, Age.OLDEST);
    int count = Runs.length(tree, lead);
    int start = count == 0 ? 0 : tree.position(lead);
    int oneEnd = indexOfGap(start);
    int otherEnd = indexOfGap(start + count);
    return Candidates.between(
        Math.min(oneEnd, otherEnd), Math.max(oneEnd, otherEnd), Equality.isExact(key));
  }

  @Override
  public final ViewList<K> keys() {
    return new Keys<>(this);
  }

  @Override
  public final <E> ViewList<E> groups(BiFunction<K, List<V>, E> element) {
    return new Groups<>(this, this, element);
  }

  // Lookups.

  final boolean inRange(Object key) {
    return range.contains(store.sorted.order(), key);
  }

  final @Nullable Object lookUp(Object key) {
    return inRange(key) ? store.lookUp(key) : null;
  }

  /** The route to the key's oldest or newest entry, or {@link Route#NONE}. */
  final long find(K key, Age age) {
    return inRange(Arguments.key(key)) ? store.sorted.find(key, age) : Route.NONE;
  }

  @Override
  public final ViewList<V> get(K key) {
    return new KeyValues<>(this, Arguments.key(key));
  }

  @Override
  public final @Nullable V getFirst(K key) {
    return value(key, direction.first(), null);
  }

  @Override
  public final @Nullable V getLast(K key) {
    return value(key, direction.last(), null);
  }

  @Override
  public final V getFirstOrDefault(K key, V fallback) {
    return value(key, direction.first(), fallback);
  }

  @Override
  public final V getLastOrDefault(K key, V fallback) {
    return value(key, direction.last(), fallback);
  }

  @SuppressWarnings("NullAway") // The fallback is null only where the result may be.
  private V value(K key, Age age, @Nullable V absent) {
    return inRange(Arguments.key(key)) ? store.value(key, age, absent) : absent;
  }

  @Override
  public final int count(K key) {
    return inRange(Arguments.key(key)) ? store.count(key) : 0;
  }

  @Override
  public final boolean containsKey(K key) {
    return inRange(Arguments.key(key)) && store.contains(key);
  }

  @Override
  public final int indexOfKey(K key) {
    return inRange(Arguments.key(key)) ? indexOfRunAt(store.start(key)) : -1;
  }

  final int indexOfRunAt(int start) {
    return start < 0 ? -1 : keyIndexOf(start);
  }

  // Writes.

  @Override
  public final void put(K key, V value) {
    store.put(admitted(key), value);
  }

  private K admitted(K key) {
    Arguments.key(key);
    checkWritable();
    if (!inRange(key)) {
      throw outOfRange(key);
    }
    return key;
  }

  /** Checks every key before the first put, since undoing a put discards the hash index. */
  private List<Map.Entry<K, V>> admitted(List<Map.Entry<K, V>> entries) {
    checkWritable();
    entries.forEach(entry -> admitted(entry.getKey()));
    return entries;
  }

  /** A copy of the values. The key must lie in the range only if there are any. */
  private @Nullable Object[] admitted(K key, Iterable<? extends V> values) {
    @Nullable Object[] copy = Arguments.copyValues(values);
    checkWritable();
    if (copy.length > 0) {
      admitted(key);
    }
    return copy;
  }

  final IllegalArgumentException outOfRange(Object key) {
    return new IllegalArgumentException(
        "key " + key + " is outside the " + range.describe(store.sorted.order()));
  }

  @Override
  public final void putAll(K key, Iterable<? extends V> values) {
    store.putAllThenRemove(key, admitted(Arguments.key(key), values), 0, 0);
  }

  @Override
  public final void putAll(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    store.putAll(admitted(Arguments.copyEntries(entries)));
  }

  @Override
  public final List<V> replaceValues(K key, Iterable<? extends V> values) {
    @Nullable Object[] replacements = admitted(key, values);
    long lead = find(key, Age.OLDEST);
    List<V> old = valuesFrom(lead);
    int start = old.isEmpty() ? 0 : tree.position(lead);
    // The new values go in first, since a key that went and came back would end loops over keys.
    store.putAllThenRemove(key, replacements, start, start + old.size());
    return old;
  }

  @Override
  public final void clear() {
    checkWritable();
    range.removeFrom(store);
  }

  @Override
  public final boolean remove(K key, V value) {
    checkWritable();
    return inRange(Arguments.key(key)) && store.remove(key, value, direction);
  }

  @Override
  public final List<V> removeAll(K key) {
    checkWritable();
    return removeFrom(find(key, Age.OLDEST));
  }

  /** Removes the key of a lead, if it is not {@link Route#NONE}, and returns its values. */
  final List<V> removeFrom(long lead) {
    List<V> removed = valuesFrom(lead);
    if (!removed.isEmpty()) {
      store.removeRun(lead, removed.size());
    }
    return removed;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The tree holds this multimap's values.
  private List<V> valuesFrom(long lead) {
    int count = Runs.length(tree, lead);
    if (count <= 1) {
      List<V> values = new ArrayList<>(count);
      if (count == 1) {
        values.add(tree.valueAt(lead));
      }
      return values;
    }
    List<V> values = new ArrayList<>(Arrays.asList((V[]) Runs.values(tree, lead, count)));
    if (direction == Direction.DESCENDING) {
      Collections.reverse(values);
    }
    return values;
  }

  @Override
  public final @Nullable V pollFirst(K key) {
    checkWritable();
    return store.poll(find(key, direction.first()));
  }

  @Override
  public final @Nullable V pollLast(K key) {
    checkWritable();
    return store.poll(find(key, direction.last()));
  }
}
