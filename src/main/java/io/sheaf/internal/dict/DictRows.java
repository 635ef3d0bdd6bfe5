package io.sheaf.internal.dict;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.view.AsMap;
import io.sheaf.internal.view.Candidates;
import io.sheaf.internal.view.MultimapRows;
import io.sheaf.internal.view.ViewList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Answers a multimap's calls from a dictionary's store, of which it may be a read-only view. */
public final class DictRows<K extends @Nullable Object, V extends @Nullable Object>
    extends MultimapRows<K, V> {
  public final DictStore<K, V> store;
  private final boolean readOnly;

  public DictRows(Fanout fanout, Equivalence equivalence) {
    this(new DictStore<>(fanout, equivalence), /* readOnly= */ false);
  }

  private DictRows(DictStore<K, V> store, boolean readOnly) {
    super(store.tree, Direction.ASCENDING);
    this.store = store;
    this.readOnly = readOnly;
  }

  @Override
  public ViewList<V> get(K key) {
    return new DictValues<>(this, key);
  }

  @Override
  public @Nullable V getFirst(K key) {
    Occurrences<V> found = store.table.get(key);
    return found == null ? null : found.first;
  }

  @Override
  public @Nullable V getLast(K key) {
    Occurrences<V> found = store.table.get(key);
    return found == null ? null : found.last;
  }

  @Override
  public V getFirstOrDefault(K key, V fallback) {
    Occurrences<V> found = store.table.get(key);
    return found == null ? fallback : found.first;
  }

  @Override
  public V getLastOrDefault(K key, V fallback) {
    Occurrences<V> found = store.table.get(key);
    return found == null ? fallback : found.last;
  }

  @Override
  public int count(K key) {
    Occurrences<V> found = store.table.get(key);
    return found == null ? 0 : found.count();
  }

  @Override
  public boolean containsKey(K key) {
    return store.table.get(key) != null;
  }

  @Override
  public int indexOfKey(K key) {
    Occurrences<V> found = store.table.get(key);
    return found == null ? -1 : keyIndexOf(store.position(found, 0));
  }

  @Override
  public void put(K key, V value) {
    writable().append(key, value);
  }

  @Override
  public void putAll(K key, Iterable<? extends V> values) {
    compoundWrites().appendAll(Arguments.copyEntries(key, values));
  }

  @Override
  public void putAll(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    compoundWrites().appendAll(Arguments.copyEntries(entries));
  }

  public void putAllAbsent(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    List<Map.Entry<K, V>> absent = Arguments.copyEntries(entries);
    absent.removeIf(entry -> containsKey(entry.getKey()));
    compoundWrites().appendAll(absent);
  }

  @Override
  public List<V> replaceValues(K key, Iterable<? extends V> values) {
    List<V> replacements = new ArrayList<>();
    Objects.requireNonNull(values, "values must not be null").forEach(replacements::add);
    if (replacements.isEmpty()) {
      return removeAll(key);
    }
    List<V> old = new ArrayList<>(get(key));
    compoundWrites().replace(key, replacements);
    return old;
  }

  @Override
  public List<V> removeAll(K key) {
    checkWritable();
    List<V> values = get(key);
    List<V> removed = new ArrayList<>(values);
    values.clear();
    return removed;
  }

  @Override
  public @Nullable V pollFirst(K key) {
    return writable().poll(key, End.FRONT);
  }

  @Override
  public @Nullable V pollLast(K key) {
    return writable().poll(key, End.BACK);
  }

  public List<Map.Entry<K, V>> addedSince(long mark) {
    return getRange(store.positionOfMark(mark), size());
  }

  public List<K> keysAddedSince(long mark) {
    return new ArrayList<>(keys().subList(keyIndexOf(store.positionOfMark(mark)), keyCount()));
  }

  public DictRows<K, V> unmodifiableView() {
    return new DictRows<>(store, /* readOnly= */ true);
  }

  public DictRows<K, V> copy() {
    return new DictRows<>(store.copy(), /* readOnly= */ false);
  }

  public Map<K, List<V>> asMap() {
    return new AsMap<>(this, this);
  }

  @Override
  public boolean remove(K key, V value) {
    checkWritable();
    return get(key).remove(value);
  }

  @Override
  public boolean isReadOnly() {
    return readOnly;
  }

  @Override
  protected int keyModCount() {
    return store.keyModCount();
  }

  @Override
  protected Candidates entriesWith(K key) {
    Occurrences<V> found = store.table.get(key);
    if (found == null) {
      return Candidates.none();
    }
    KeyWalk walk = new KeyWalk(tree, found);
    return new Candidates(found.count(), i -> walk.moveTo(i).position(), /* complete= */ true);
  }

  /** The key object of its first entry, such as "Ab" for "aB". It must be present. */
  K spelling(K key) {
    return asKey(store.table.getKnown(key).key);
  }

  @Override
  public void atomically(Runnable writes) {
    store.atomically(writes);
  }

  @Override
  public ViewList<K> keys() {
    return KeyList.ofKeys(this);
  }

  @Override
  public <E> ViewList<E> groups(BiFunction<K, List<V>, E> element) {
    return KeyList.of(this, key -> element.apply(key, get(key)));
  }

  @Override
  protected void setValue(int position, V value) {
    Cursor row = store.tree.at(position);
    Occurrences<V> found = store.table.getKnown(row.key());
    store.set(found, found.indexOf(row.code()), value);
  }

  @Override
  protected void removeRows(int from, int to) {
    compoundWrites().removeRows(from, to);
  }

  @Override
  protected void removeKeys(int from, int to) {
    compoundWrites().removeKeys(from, to);
  }

  public DictStore<K, V> writable() {
    checkWritable();
    return store;
  }

  public CompoundWrites<K, V> compoundWrites() {
    return new CompoundWrites<>(writable());
  }
}
