package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.sheaf.index.Equivalence;
import io.sheaf.tree.Cursor;
import io.sheaf.tree.Entries;
import io.sheaf.tree.Fanout;
import io.sheaf.tree.Tree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A multimap whose entries keep the order of insertion across keys, such as HTTP headers or a query
 * string. Distinct keys are ordered by their first remaining entry.
 *
 * <pre>{@code
 * MultiDict<String, Integer> query = MultiDict.create();
 * query.put("page", 2);
 * query.put("id", 7);
 * query.put("page", 3);
 * query.entries();    // [page=2, id=7, page=3]
 * query.get("page");  // [2, 3]
 * }</pre>
 *
 * <p>Keys need only {@code equals} and {@code hashCode}, and may be null. Lookups by key cost O(1),
 * also for strings that were made to collide. Other colliding keys cost O(log n) if they are {@link
 * Comparable}, and have no such protection if they are not.
 */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
public final class MultiDict<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractIndexedMultimap<K, V> {
  final DictStore<K, V> store;
  private final boolean readOnly;

  MultiDict(Fanout fanout, Equivalence equivalence) {
    this(new DictStore<>(fanout, equivalence), false);
  }

  private MultiDict(DictStore<K, V> store, boolean readOnly) {
    this.store = store;
    this.readOnly = readOnly;
  }

  /** An empty dictionary. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> MultiDict<K, V> create() {
    return new MultiDict<>(Fanout.DEFAULT, Equivalence.EQUALS);
  }

  /**
   * An empty dictionary whose keys match by {@link String#equalsIgnoreCase}, whatever the default
   * locale. Each entry keeps its own spelling. O(1).
   */
  public static <V extends @Nullable Object> MultiDict<String, V> caseInsensitive() {
    return new MultiDict<>(Fanout.DEFAULT, Equivalence.IGNORING_CASE);
  }

  /** A copy of the entries, in their order. O(n). */
  public static <K extends @Nullable Object, V extends @Nullable Object> MultiDict<K, V> copyOf(
      Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    MultiDict<K, V> dict = create();
    dict.putAll(entries);
    return dict;
  }

  /** A copy of a map, in its order of iteration. O(n). */
  public static <K extends @Nullable Object, V extends @Nullable Object> MultiDict<K, V> copyOf(
      Map<? extends K, ? extends V> map) {
    return copyOf(Objects.requireNonNull(map, "map must not be null").entrySet());
  }

  @JsonCreator
  static <K extends @Nullable Object, V extends @Nullable Object> MultiDict<K, V> fromJson(
      List<Json.Pair<K, V>> pairs) {
    return copyOf(Json.entries(pairs));
  }

  @Override
  public List<V> get(K key) {
    return new Values(key);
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
    checkWritable();
    store.append(key, value);
  }

  @Override
  public void putAll(K key, Iterable<? extends V> values) {
    appendAll(Arguments.copyEntries(key, values));
  }

  @Override
  public void putAll(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    appendAll(Arguments.copyEntries(entries));
  }

  /** Adds all the entries whose keys were absent before the call. O(k log n). */
  public void putAllAbsent(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    List<Map.Entry<K, V>> absent = Arguments.copyEntries(entries);
    absent.removeIf(entry -> containsKey(entry.getKey()));
    appendAll(absent);
  }

  /** Gives the key this one value, where its first entry stands or else at the end. O(k log n). */
  public void set(K key, V value) {
    update(Collections.singletonList(Entries.of(key, value)));
  }

  /**
   * Overwrites the key's entries where they stand, appends extra values at the end, and drops
   * surplus entries. Returns a copy of the old values. O(k log n).
   */
  @Override
  public List<V> replaceValues(K key, Iterable<? extends V> values) {
    List<Map.Entry<K, V>> replacements = Arguments.copyEntries(key, values);
    if (replacements.isEmpty()) {
      return removeAll(key);
    }
    List<V> old = new ArrayList<>(get(key));
    update(replacements);
    return old;
  }

  /**
   * Does {@link #replaceValues} for all the entries' keys at once, and appends the extras in the
   * order given. O(k log n).
   *
   * <pre>{@code
   * // [1=a, 2=b] updated with [2=r, 1=r, 2=s, 1=s] is [1=r, 2=r, 2=s, 1=s].
   * }</pre>
   */
  public void updateAll(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    update(Arguments.copyEntries(entries));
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
    return poll(key, true);
  }

  @Override
  public @Nullable V pollLast(K key) {
    return poll(key, false);
  }

  /** Reverses the order of all entries. O(n). */
  public void reverse() {
    checkWritable();
    store.reverse();
  }

  /** Moves the key's entries, if it has any, before all others. O(k log n). */
  public void moveToFront(K key) {
    move(key, true);
  }

  /** Moves the key's entries, if it has any, after all others. O(k log n). */
  public void moveToEnd(K key) {
    move(key, false);
  }

  /**
   * A number that grows with every call that changes the list of entries, and only then: not, for
   * one, when a value is replaced by an equal one. O(1).
   */
  public long version() {
    return store.version();
  }

  /**
   * A place in the order, at the end as it is now, for {@link #addedSince}. It also holds in later
   * copies, but not after serialization. O(1).
   */
  public long mark() {
    return store.nextPlace();
  }

  /**
   * A copy of the entries that stand after a mark: those added since, and those that {@link
   * #moveToEnd} or {@link #reverse} has moved since. O(log n + k).
   *
   * @throws IllegalArgumentException if this dictionary cannot have given the mark
   */
  public List<Map.Entry<K, V>> addedSince(long mark) {
    return getRange(positionOf(mark), size());
  }

  /**
   * A copy of the keys whose first entry stands after a mark, so not an older key that only gained
   * a value. O(log n + k).
   *
   * @throws IllegalArgumentException if this dictionary cannot have given the mark
   */
  public List<K> keysAddedSince(long mark) {
    return new ArrayList<>(keys().subList(keyIndexOf(positionOf(mark)), keyCount()));
  }

  /** A view that shows later changes, and refuses to make any. O(1). */
  public MultiDict<K, V> unmodifiableView() {
    return new MultiDict<>(store, true);
  }

  /** A copy that can be written independently. O(n). */
  public MultiDict<K, V> copy() {
    return new MultiDict<>(store.copy(), false);
  }

  /** A copy with each entry's key and value swapped, in the same order. O(n). */
  public MultiDict<V, K> inverse() {
    MultiDict<V, K> inverse = create();
    forEach((key, value) -> inverse.put(value, key));
    return inverse;
  }

  /**
   * A view from each key to the view of its values. It supports removal, which returns copies, but
   * not {@code put}. O(1).
   */
  public Map<K, List<V>> asMap() {
    return new MapView<>(this);
  }

  @Override
  Tree tree() {
    return store.tree;
  }

  @Override
  boolean isReadOnly() {
    return readOnly;
  }

  @Override
  K key(Cursor row) {
    return row.key();
  }

  @Override
  Map.Entry<K, V> element(Cursor row) {
    return Entries.of(row.key(), row.value());
  }

  @Override
  List<V> valuesOf(Cursor markedRow) {
    return get(markedRow.key());
  }

  @Override
  void setValue(int position, V value) {
    Cursor row = store.tree.at(position);
    Occurrences<V> key = store.occurrencesOf(row);
    store.set(key, key.indexOf(row.code()), value);
  }

  @Override
  void removeRows(int from, int to) {
    store.removeRows(from, to);
  }

  @Override
  void removeMarks(int from, int to) {
    if (to - from == keyCount()) {
      clear();
      return;
    }
    for (int mark = to - 1; mark >= from; mark--) {
      Occurrences<V> key = store.occurrencesOf(new Cursor(store.tree).moveToMark(mark));
      store.remove(key, 0, key.count());
    }
  }

  private void appendAll(List<Map.Entry<K, V>> entries) {
    checkWritable();
    store.tree.requireRoom(entries.size());
    entries.forEach(entry -> store.append(entry.getKey(), entry.getValue()));
  }

  private void update(List<Map.Entry<K, V>> entries) {
    checkWritable();
    IdentityHashMap<Occurrences<V>, List<V>> overwrites = new IdentityHashMap<>(2);
    List<Map.Entry<K, V>> extras = new ArrayList<>();
    for (Map.Entry<K, V> entry : entries) {
      Occurrences<V> key = store.table.get(entry.getKey());
      if (key != null && overwrites.getOrDefault(key, List.of()).size() < key.count()) {
        overwrites.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry.getValue());
      } else {
        extras.add(entry);
      }
    }
    store.tree.requireRoom(extras.size());
    overwrites.forEach(
        (key, values) -> {
          for (int index = 0; index < values.size(); index++) {
            store.set(key, index, values.get(index));
          }
          store.remove(key, values.size(), key.count());
        });
    appendAll(extras);
  }

  private @Nullable V poll(K key, boolean first) {
    checkWritable();
    Occurrences<V> found = store.table.get(key);
    if (found == null) {
      return null;
    }
    int index = first ? 0 : found.count() - 1;
    V value = store.value(found, index);
    store.remove(found, index, index + 1);
    return value;
  }

  private void move(K key, boolean toFront) {
    checkWritable();
    Occurrences<V> found = store.table.get(key);
    if (found != null) {
      store.move(found, toFront);
    }
  }

  private int positionOf(long mark) {
    if (mark < 0 || mark > mark()) {
      throw new IllegalArgumentException(
          "mark " + mark + " is not from this dictionary, whose marks are 0 to " + mark());
    }
    return store.position(mark);
  }

  /** One key's values. It looks the key up at each use, so it outlives the key's removal. */
  private final class Values extends PositionalList<V> {
    private final K key;

    Values(K key) {
      super(store.tree);
      this.key = key;
    }

    /** For calls with an index that has been checked, so that the key is there. */
    private Occurrences<V> occurrences() {
      return Objects.requireNonNull(store.table.get(key));
    }

    @Override
    public int size() {
      return count(key);
    }

    @Override
    IntFunction<V> reader() {
      Occurrences<V> found = store.table.get(key);
      return index -> store.value(Objects.requireNonNull(found), index);
    }

    @Override
    protected void removeRange(int from, int to) {
      checkWritable();
      if (from < to) {
        store.remove(occurrences(), from, to);
      }
    }

    @Override
    void replace(int index, V value) {
      checkWritable();
      store.set(occurrences(), index, value);
    }

    @Override
    public boolean add(V value) {
      put(key, value);
      return true;
    }

    @Override
    public boolean addAll(Collection<? extends V> values) {
      int before = tree.size();
      putAll(key, values);
      return tree.size() > before;
    }
  }
}
