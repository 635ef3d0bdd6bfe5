package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.json.JsonEntries;
import io.sheaf.internal.json.ReadFromShape;
import io.sheaf.internal.ranking.ValueSortedStore;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.view.ListAsCollection;
import io.sheaf.internal.view.ListAsSet;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A map that iterates in the order of its values. Ties keep the order in which they were last put.
 *
 * <pre>{@code
 * ValueSortedMap<String, Integer> scores = ValueSortedMap.create(Comparator.reverseOrder());
 * scores.merge("red", 30, Integer::sum);
 * scores.merge("blue", 50, Integer::sum);
 * scores.rankOf("red");    // 1
 * scores.getRange(0, 10);  // the top ten
 * }</pre>
 *
 * <p>To change a mutable value in place, do so inside {@link #compute}, {@link #computeIfPresent},
 * {@link #merge} or {@link #replaceAll}. A value that was changed anywhere else <b>must be put
 * again at once</b>, before any other call; that may cost O(n).
 *
 * <p>An iterator fails fast when a key comes, goes or changes its position. It outlasts a write
 * that leaves each key where it stands.
 *
 * <p>Keys and values are never null. Keys are hashed as in a {@link MultiDict}. Equality is that of
 * {@link Map}, and {@code Entry.setValue} is unsupported.
 */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
@ReadFromShape
public final class ValueSortedMap<K, V> extends AbstractMap<K, V> implements Serializable {
  final ValueSortedStore<K, V> store;

  ValueSortedMap(ValueSortedStore<K, V> store) {
    this.store = store;
  }

  /** An empty map in the natural order of its values, which must be {@link Comparable}. O(1). */
  public static <K, V> ValueSortedMap<K, V> create() {
    return create(Arguments.<V>naturalOrder());
  }

  /** An empty map in the given order of its values. O(1). */
  public static <K, V> ValueSortedMap<K, V> create(Comparator<? super V> order) {
    return new ValueSortedMap<>(new ValueSortedStore<>(Fanout.DEFAULT, order));
  }

  /**
   * A copy of a map in the natural order of its values. Ties keep its order. O(n log n). To keep
   * the order of another {@code ValueSortedMap}, call {@code copyOf(map, map.comparator())}.
   */
  public static <K, V> ValueSortedMap<K, V> copyOf(Map<? extends K, ? extends V> map) {
    return copyOf(map, Arguments.<V>naturalOrder());
  }

  /** A copy of a map in the given order of its values. Ties keep its order. O(n log n). */
  public static <K, V> ValueSortedMap<K, V> copyOf(
      Map<? extends K, ? extends V> map, Comparator<? super V> order) {
    ValueSortedMap<K, V> copy = create(order);
    Objects.requireNonNull(map, "map must not be null").forEach(copy::put);
    return copy;
  }

  @JsonCreator
  static <K, V> ValueSortedMap<K, V> fromJson(JsonEntries.Pairs<K, V> json) {
    ValueSortedMap<K, V> map = create();
    json.addTo(map.store::putNew);
    return map;
  }

  /** The order of the values; never null. O(1). */
  public Comparator<? super V> comparator() {
    return store.comparator();
  }

  /** The key's value, or null. O(1). */
  @Override
  public @Nullable V get(@Nullable Object key) {
    return store.get(key);
  }

  /** Whether the key has a value. O(1). */
  @Override
  public boolean containsKey(@Nullable Object key) {
    return store.get(key) != null;
  }

  /**
   * Whether a key has an equal value. O(n), but O(log n) for boxed primitives, strings and times,
   * plus a walk over the values that tie with it and are not equal.
   */
  @Override
  public boolean containsValue(@Nullable Object value) {
    return store.values().contains(value);
  }

  /**
   * Sets the key's value, after all that tie with it, and returns the old one or null. O(log n).
   */
  @Override
  public @Nullable V put(K key, V value) {
    checked(value);
    return store.put(Arguments.key(key), value);
  }

  /** Puts each entry in turn, or none if one fails. O(k log n). */
  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    List<Map.Entry<K, V>> entries =
        Arguments.copyEntries(Objects.requireNonNull(map, "map must not be null").entrySet());
    for (Map.Entry<K, V> entry : entries) {
      Arguments.key(entry.getKey());
      checked(entry.getValue());
    }
    store.putAll(entries);
  }

  /** Removes the key, and returns its value or null. O(log n). */
  @Override
  public @Nullable V remove(@Nullable Object key) {
    return store.remove(key);
  }

  /**
   * As in {@link Map#compute}, in O(log n). The value is out of the order while the function runs,
   * so the function may change it in place, and finds it by key alone: not by position or
   * iteration, nor in {@code size()}. It is then put back where it belongs, also if the function
   * throws.
   *
   * <pre>{@code
   * players.compute("red", (name, player) -> player.addPoints(5));
   * }</pre>
   *
   * @throws java.util.ConcurrentModificationException if the function writes to this map
   */
  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    Objects.requireNonNull(function, "function must not be null");
    return store.compute(Arguments.key(key), function);
  }

  /** Like {@link #compute}, in O(log n), if the key has a value. */
  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    Objects.requireNonNull(function, "function must not be null");
    return containsKey(key) ? compute(key, function) : null;
  }

  /** Like {@link #compute}, in O(log n), if the key has no value; O(1) if it has. */
  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    Objects.requireNonNull(function, "function must not be null");
    V value = get(key);
    return value != null ? value : compute(key, (same, absent) -> function.apply(same));
  }

  /** As in {@link Map#merge}, in O(log n). The function may change the old value in place. */
  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    checked(value);
    Objects.requireNonNull(function, "function must not be null");
    return store.merge(Arguments.key(key), value, function);
  }

  /**
   * Does {@link #compute} for each key in order; no result may be null. If one fails, every key
   * keeps its old value. O(n log n).
   */
  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function, "function must not be null");
    store.replaceAll((key, value) -> checked(function.apply(key, value)));
  }

  /** How many entries come before the key's, or -1 if it has none. O(log n). */
  public int rankOf(K key) {
    return store.rankOf(key);
  }

  /**
   * How many entries come before a value, which need not be present. Ties share it, so {@code
   * rankOfValue(value) + 1} is SQL's {@code RANK()}. O(log n), however many values tie.
   *
   * <pre>{@code
   * // With the scores 50, 50 and 40, highest first:
   * scores.rankOfValue(50);  // 0
   * scores.rankOfValue(40);  // 2
   * }</pre>
   */
  public int rankOfValue(V value) {
    return store.rankOfValue(checked(value));
  }

  /** A copy of the first entry, or null if there is none. O(log n). */
  public Map.@Nullable Entry<K, V> firstEntry() {
    return isEmpty() ? null : entryAt(0);
  }

  /** A copy of the last entry, or null if there is none. O(log n). */
  public Map.@Nullable Entry<K, V> lastEntry() {
    return isEmpty() ? null : entryAt(size() - 1);
  }

  /** Removes and returns the first entry, or null if there is none. O(log n). */
  public Map.@Nullable Entry<K, V> pollFirstEntry() {
    return store.poll(0);
  }

  /** Removes and returns the last entry, or null if there is none. O(log n). */
  public Map.@Nullable Entry<K, V> pollLastEntry() {
    return store.poll(size() - 1);
  }

  /**
   * The entry at a position. O(log n).
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public Map.Entry<K, V> entryAt(int index) {
    return store.elementAt(index);
  }

  /** A copy of a page of entries, as {@link IndexedMultimap#getRange} gives it. O(log n + k). */
  public List<Map.Entry<K, V>> getRange(int begin, int end) {
    return store.getRange(begin, end);
  }

  /**
   * A copy of the entries with values from {@code from} up to but not including {@code to}, in this
   * map's order. O(log n + k).
   *
   * @throws IllegalArgumentException if {@code from} comes after {@code to}
   */
  public List<Map.Entry<K, V>> slice(V from, V to) {
    if (store.isReversed(checked(from), checked(to))) {
      throw Arguments.reversed(from, to);
    }
    return store.slice(Interval.closedOpen(from, to));
  }

  /**
   * A copy of the entries whose values lie in an interval. O(log n + k).
   *
   * <p>The bounds go by this map's order. So where the highest score comes first, {@code
   * Interval.closed(90, 50)} holds the scores from 90 down to 50, and {@code Interval.atMost(50)}
   * holds 50 and all <i>higher</i> ones.
   *
   * @throws IllegalArgumentException if the lower bound comes after the upper
   */
  public List<Map.Entry<K, V>> slice(Interval<V> values) {
    Objects.requireNonNull(values, "values must not be null");
    if (values.hasLower()
        && values.hasUpper()
        && store.isReversed(values.lower(), values.upper())) {
      throw new IllegalArgumentException(
          "values "
              + values
              + " is reversed; its lower bound must not come after its upper in this map's order");
    }
    return store.slice(values);
  }

  /** The number of keys. O(1). */
  @Override
  public int size() {
    return store.size();
  }

  /**
   * Removes the entries that {@link #getRange} would give. O(log n + k).
   *
   * <pre>{@code
   * scores.removeRange(100, Integer.MAX_VALUE);  // keeps the top hundred
   * }</pre>
   *
   * @throws IndexOutOfBoundsException if a position is negative
   * @throws IllegalArgumentException if {@code end} is before {@code begin}
   */
  public void removeRange(int begin, int end) {
    Arguments.page(begin, end);
    store.removeRange(Math.min(begin, size()), Math.min(end, size()));
  }

  /** Removes all entries. O(1). */
  @Override
  public void clear() {
    store.clear();
  }

  /** A view of the entries in order, which supports removal. O(1). */
  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return ListAsSet.ofEntries(this, store.elements(), store::rankOf);
  }

  /** A view of the keys in order, which supports removal. O(1). */
  @Override
  public Set<K> keySet() {
    return new ListAsSet<>(store.keys(), this::containsKey, store::rankOf);
  }

  /** A view of the values in order, which supports removal. O(1). */
  @Override
  public Collection<V> values() {
    return new ListAsCollection<>(store.values());
  }

  private static <V> V checked(@Nullable V value) {
    return Objects.requireNonNull(value, "value must not be null");
  }

  @JsonValue
  JsonEntries.Pairs<K, V> toJson() {
    return new JsonEntries.Pairs<>(store.elements());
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
