package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.dict.DictRows;
import io.sheaf.internal.dict.End;
import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.json.JsonEntries;
import io.sheaf.internal.json.ReadFromShape;
import io.sheaf.internal.tree.Fanout;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 * also for strings that were made to collide. Other colliding keys cost O(log n) if they are {@code
 * java.time} values, or of one class that itself implements {@link Comparable}, and have no such
 * protection otherwise.
 *
 * <p>A loop over {@link #keys} or {@link #asMap} may edit the values of any key. It fails fast only
 * when a key comes or goes, or on {@link #moveToFront}, {@link #moveToEnd} and {@link #reverse}. A
 * loop over {@code get(key)} is not disturbed by writes to other keys.
 */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
@ReadFromShape
public final class MultiDict<K extends @Nullable Object, V extends @Nullable Object>
    extends ForwardingMultimap<K, V> implements Serializable {
  final DictRows<K, V> rows;

  MultiDict(DictRows<K, V> rows) {
    super(rows);
    this.rows = rows;
  }

  /** An empty dictionary. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object> MultiDict<K, V> create() {
    return new MultiDict<>(new DictRows<>(Fanout.DEFAULT, Equivalence.EQUALS));
  }

  /**
   * An empty dictionary whose keys match by {@link String#equalsIgnoreCase}, whatever the default
   * locale. Each entry keeps its own spelling. O(1).
   */
  public static <V extends @Nullable Object> MultiDict<String, V> caseInsensitive() {
    return new MultiDict<>(new DictRows<>(Fanout.DEFAULT, Equivalence.IGNORING_CASE));
  }

  /** A copy of the entries, in their order. O(n). */
  public static <K extends @Nullable Object, V extends @Nullable Object> MultiDict<K, V> copyOf(
      Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    MultiDict<K, V> dict = create();
    Arguments.<K, V>copyEntries(entries)
        .forEach(entry -> dict.put(entry.getKey(), entry.getValue()));
    return dict;
  }

  /** A copy of a map, in its order of iteration. O(n). */
  public static <K extends @Nullable Object, V extends @Nullable Object> MultiDict<K, V> copyOf(
      Map<? extends K, ? extends V> map) {
    return copyOf(Objects.requireNonNull(map, "map must not be null").entrySet());
  }

  @JsonCreator
  static <K extends @Nullable Object, V extends @Nullable Object> MultiDict<K, V> fromJson(
      JsonEntries.PairsOrGroups<K, V> json) {
    MultiDict<K, V> map = create();
    json.addTo(map::put);
    return map;
  }

  /** Adds all the entries whose keys were absent before the call. O(k log n). */
  public void putAllAbsent(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    rows.putAllAbsent(entries);
  }

  /** Gives the key this one value, where its first entry stands or else at the end. O(k log n). */
  public void set(K key, V value) {
    rows.compoundWrites().set(key, value);
  }

  /**
   * Overwrites the key's entries where they stand, appends extra values at the end, and drops
   * surplus entries. Returns a copy of the old values. O(k log n).
   */
  @Override
  public List<V> replaceValues(K key, Iterable<? extends V> values) {
    return rows.replaceValues(key, values);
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
    rows.compoundWrites().update(Arguments.copyEntries(entries));
  }

  /** Reverses the order of all entries. O(n log n). */
  public void reverse() {
    rows.writable().reverse();
  }

  /** Moves the key's entries, if it has any, before all others. O(k log n). */
  public void moveToFront(K key) {
    rows.writable().move(key, End.FRONT);
  }

  /** Moves the key's entries, if it has any, after all others. O(k log n). */
  public void moveToEnd(K key) {
    rows.writable().move(key, End.BACK);
  }

  /**
   * A number that grows with every call that changes the list of entries, and only then: not, for
   * one, when a value is replaced by an equal one. O(1).
   */
  public long version() {
    return rows.store.changes();
  }

  /**
   * A place in the order, at the end as it is now, for {@link #addedSince}. It also holds in later
   * copies, but not after serialization. O(1).
   */
  public long mark() {
    return rows.store.nextPlace();
  }

  /**
   * A copy of the entries that stand after a mark: those added since, and those that {@link
   * #moveToEnd} or {@link #reverse} has moved since. O(log n + k).
   *
   * <p>A mark is a place, not a time. An entry that was added after it and then {@linkplain
   * #moveToFront moved to the front} stands before it, and is <b>not</b> in the result.
   *
   * @throws IllegalArgumentException if this dictionary cannot have given the mark
   */
  public List<Map.Entry<K, V>> addedSince(long mark) {
    return rows.addedSince(mark);
  }

  /**
   * A copy of the keys whose first entry stands after a mark, so not an older key that only gained
   * a value, nor one that was moved to the front. O(log n + k).
   *
   * @throws IllegalArgumentException if this dictionary cannot have given the mark
   */
  public List<K> keysAddedSince(long mark) {
    return rows.keysAddedSince(mark);
  }

  /**
   * {@inheritDoc}
   *
   * <p>A key that loses its first entry then stands where its next one does. An iterator, stream or
   * sublist keeps the order in which it began, and so gives each key once.
   */
  @Override
  public List<K> keys() {
    return rows.keys();
  }

  /** A view that shows later changes, and refuses to make any. O(1). */
  public MultiDict<K, V> unmodifiableView() {
    return new MultiDict<>(rows.unmodifiableView());
  }

  /** A copy that can be written independently. O(n). */
  public MultiDict<K, V> copy() {
    return new MultiDict<>(rows.copy());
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
    return rows.asMap();
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(this);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }
}
