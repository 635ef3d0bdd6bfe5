package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.interval.DisjointStore;
import io.sheaf.internal.interval.IntervalChanges;
import io.sheaf.internal.json.JsonEntries;
import io.sheaf.internal.json.ReadFromShape;
import io.sheaf.internal.tree.Fanout;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map from intervals, no two of which overlap, to values. Values may be null.
 *
 * <pre>{@code
 * IntervalMap<Integer, String> ports = IntervalMap.create();
 * ports.put(Interval.closed(0, 65535), "free");
 * ports.put(Interval.closedOpen(0, 1024), "system");
 * ports.get(443);   // system
 * ports.entries();  // [[0, 1024)=system, [1024, 65535]=free]
 * }</pre>
 *
 * <p>{@link Interval} says which keys are discrete and which intervals are refused. For intervals
 * that may overlap, see {@link IntervalMultimap}.
 */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
@ReadFromShape
public final class IntervalMap<K, V extends @Nullable Object>
    implements Snapshottable<IntervalMap<K, V>>, Serializable {
  final DisjointStore<K, V> store;

  IntervalMap(DisjointStore<K, V> store) {
    this.store = store;
  }

  /** An empty map in natural order. Its keys must be {@link Comparable}. O(1). */
  public static <K, V extends @Nullable Object> IntervalMap<K, V> create() {
    return create(Arguments.<K>naturalOrder());
  }

  /** An empty map in the given order. O(1). */
  public static <K, V extends @Nullable Object> IntervalMap<K, V> create(
      Comparator<? super K> order) {
    return new IntervalMap<>(new DisjointStore<>(Fanout.DEFAULT, order));
  }

  /**
   * A copy of the entries, which may come in any order, as a densely packed map in natural order.
   * O(n log n).
   *
   * @throws IllegalArgumentException naming two intervals that overlap
   */
  public static <K, V extends @Nullable Object> IntervalMap<K, V> copyOf(
      Iterable<? extends Map.Entry<? extends Interval<K>, ? extends V>> entries) {
    return copyOf(entries, Arguments.<K>naturalOrder());
  }

  /** Like {@link #copyOf(Iterable)}, a copy in O(n log n), but in the given order. */
  public static <K, V extends @Nullable Object> IntervalMap<K, V> copyOf(
      Iterable<? extends Map.Entry<? extends Interval<K>, ? extends V>> entries,
      Comparator<? super K> order) {
    IntervalMap<K, V> map = create(order);
    map.store.load(entries);
    return map;
  }

  @JsonCreator
  static <K, V extends @Nullable Object> IntervalMap<K, V> fromJson(
      JsonEntries.Pairs<Interval<K>, V> json) {
    IntervalMap<K, V> map = create();
    json.addTo(map::putDisjoint);
    return map;
  }

  /**
   * Maps the interval to the value, trimming or splitting what it covers. O(log n). Putting {@code
   * [10, 19]} into {@code [0, 99]} leaves {@code [0, 10)} and {@code (19, 99]}, whose first and
   * last keys {@link Interval#asClosed} gives.
   */
  public void put(Interval<K> interval, V value) {
    store.put(interval, value);
  }

  /**
   * Does a {@link #put} of each entry in turn, or, if one is refused, of none. O(log n) for each.
   */
  public void putAll(Iterable<? extends Map.Entry<? extends Interval<K>, ? extends V>> entries) {
    store.putAll(entries);
  }

  /**
   * Like {@link #put}, in O(log n), but also joins the neighbour on either side if it touches the
   * interval and has an equal value. Of a discrete type, {@code [0, 3]} touches {@code [4, 6]}.
   */
  public void putCoalescing(Interval<K> interval, V value) {
    store.putCoalescing(interval, value);
  }

  /**
   * Maps an interval that overlaps no other to the value. O(log n).
   *
   * @throws IllegalArgumentException naming the first interval in the way
   */
  public void putDisjoint(Interval<K> interval, V value) {
    store.putDisjoint(interval, value);
  }

  /**
   * Combines the value with those in the interval, splitting entries at its ends. A part that has a
   * value gets {@code function.apply(old, value)}, or is unmapped if that is null. A part that has
   * none, or null, gets {@code value}. Nothing is joined. O(log n) for each part.
   *
   * <pre>{@code
   * load.put(Interval.closedOpen(0, 10), 1);
   * load.merge(Interval.closedOpen(5, 15), 2, Integer::sum); // [0, 5)=1, [5, 10)=3, [10, 15)=2
   * }</pre>
   *
   * <p>The function sees the map as it was, and if it throws, the map stays so. Any write that it
   * tries on the map is refused with a {@link java.util.ConcurrentModificationException}.
   */
  public void merge(
      Interval<K> interval,
      V value,
      BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    store.merge(interval, value, function);
  }

  /**
   * Gives each mapped part of {@code within} the function's result for its value, or unmaps it if
   * that is null. Entries are split at the ends of {@code within}, and nothing is joined. Unlike
   * {@link #merge}, this leaves unmapped parts as they are, and passes a null value to the
   * function. O(log n) for each part.
   *
   * <pre>{@code
   * // [0, 5)=2, [8, 10)=1 becomes [0, 5)=1
   * load.replaceAll(Interval.closedOpen(0, 10), count -> count == 1 ? null : count - 1);
   * }</pre>
   *
   * <p>As in {@code merge}, the function may read the map but not write to it, and if it throws,
   * nothing has changed.
   */
  public void replaceAll(Interval<K> within, Function<? super V, ? extends @Nullable V> function) {
    store.replaceAll(within, function);
  }

  /**
   * Joins all neighbours that touch and have equal values, as {@link #putCoalescing} does: {@code
   * [0, 3)=a, [3, 9)=a} becomes {@code [0, 9)=a}. O(n).
   */
  public void coalesce() {
    store.coalesce();
  }

  /** Unmaps the keys in the interval, trimming or splitting what it covers. O(log n). */
  public void remove(Interval<K> interval) {
    store.remove(interval);
  }

  /** The value of the interval that holds the point, or null. O(log n). */
  public @Nullable V get(K point) {
    return store.get(point);
  }

  /** The value of the interval that holds the point, or {@code fallback} if none does. O(log n). */
  public V getOrDefault(K point, V fallback) {
    return store.getOrDefault(point, fallback);
  }

  /** Whether an interval holds the point. O(log n). */
  public boolean contains(K point) {
    return store.contains(point);
  }

  /** The entry whose interval holds the point, or null. O(log n). */
  public Map.@Nullable Entry<Interval<K>, V> getEntry(K point) {
    return store.getEntry(point);
  }

  /** The entry that holds the point, or else the nearest before it, or null. O(log n). */
  public Map.@Nullable Entry<Interval<K>, V> floorEntry(K point) {
    return store.floorEntry(point);
  }

  /** The entry that holds the point, or else the nearest after it, or null. O(log n). */
  public Map.@Nullable Entry<Interval<K>, V> ceilingEntry(K point) {
    return store.ceilingEntry(point);
  }

  /** A copy of the entries that overlap the query, whole and in order. O(log n + k). */
  public List<Map.Entry<Interval<K>, V>> overlapping(Interval<K> query) {
    return store.overlapping(query);
  }

  /**
   * The entries of {@link #overlapping}, in its order, but found as they are read: a view, and no
   * copy. O(log n + k) for the k that are read. It reads the map as that is when its terminal
   * operation begins, and fails fast after that.
   */
  public Stream<Map.Entry<Interval<K>, V>> streamOverlapping(Interval<K> query) {
    return store.streamOverlapping(query);
  }

  /** How many entries share a key with the query. O(log n). */
  public int countOverlapping(Interval<K> query) {
    return store.countOverlapping(query);
  }

  /** Whether any entry shares a key with the query. O(log n). */
  public boolean overlaps(Interval<K> query) {
    return store.overlaps(query);
  }

  /**
   * A copy of the parts of {@code within} that no interval covers, in order: between {@code [1, 3]}
   * and {@code [7, 9]} lies {@code (3, 7)}. O(log n), plus the entries that overlap {@code within}.
   */
  public List<Interval<K>> gaps(Interval<K> within) {
    return store.gaps(within);
  }

  /**
   * The first of {@link #gaps gaps(within)} that fits, without finding the others. O(log n), plus
   * the entries of {@code within} before that gap.
   *
   * <p>A gap's ends may be open: {@code (3, 6)} holds two integers, not three. To count its keys,
   * take {@link Interval#asClosed}.
   */
  public Optional<Interval<K>> firstGap(Interval<K> within, Predicate<? super Interval<K>> fits) {
    return store.firstGap(within, fits);
  }

  /** The order of the keys, which is {@link Comparator#naturalOrder} if none was given. O(1). */
  public Comparator<? super K> comparator() {
    return store.comparator();
  }

  /** The number of entries. O(1). */
  public int size() {
    return store.size();
  }

  /** Whether there are no entries. O(1). */
  public boolean isEmpty() {
    return store.isEmpty();
  }

  /** Removes all entries. O(1). */
  public void clear() {
    store.clear();
  }

  /**
   * The entry at an index, which later writes leave as it is. O(log n).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  public Map.Entry<Interval<K>, V> entryAt(int index) {
    return store.elementAt(index);
  }

  /** Calls the action with each interval and its value, in order. O(n). */
  public void forEach(BiConsumer<? super Interval<K>, ? super V> action) {
    store.forEach(action);
  }

  /** A copy of a page of entries, as {@link IndexedMultimap#getRange} gives it. O(log n + k). */
  public List<Map.Entry<Interval<K>, V>> getRange(int begin, int end) {
    return store.getRange(begin, end);
  }

  /**
   * A view of the entries in order, which supports removal. O(1); its {@code get}, {@code
   * contains}, {@code indexOf} and {@code remove} are O(log n). Bounds with a hand-written {@code
   * equals}, other than immutable JDK types, may take a scan.
   */
  public List<Map.Entry<Interval<K>, V>> entries() {
    return store.elements();
  }

  @Override
  public IntervalMap<K, V> snapshot() {
    return store.isReadOnly() ? this : new IntervalMap<>(store.snapshot());
  }

  @Override
  public IntervalMap<K, V> copy() {
    return new IntervalMap<>(store.copy());
  }

  /**
   * A copy of the entries of {@code older}, and of this map, under the pairs of bounds that
   * {@linkplain Changes differ}. Both are new maps in this one's order, into which an {@code older}
   * with another comparator is copied first. If the two are versions of one map, as a {@link
   * #snapshot} is, this costs O(log n) for each write between them, plus the result; and otherwise
   * O(n).
   */
  public Changes<IntervalMap<K, V>> changesSince(IntervalMap<K, V> older) {
    Objects.requireNonNull(older, "older must not be null");
    return new IntervalChanges<>(store)
        .since(older.store, entries -> copyOf(entries, comparator()));
  }

  /**
   * Gives each pair of bounds of {@code changes.before()} or {@code changes.after()} a copy of the
   * entries of {@code after()}; or, if this throws, changes nothing. O(log n) for each of their
   * entries.
   *
   * @throws IllegalStateException naming an interval under which this map does not hold exactly the
   *     entries of {@code before()}, or one that would overlap another
   */
  public void applyChanges(Changes<IntervalMap<K, V>> changes) {
    Objects.requireNonNull(changes, "changes must not be null");
    new IntervalChanges<>(store).apply(changes.before().store, changes.after().store);
  }

  /**
   * Whether the other is of this type, with equal entries in the same order. O(n); for two versions
   * of one map, O(log n) for each write between them.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntervalMap<?, ?> that && store.equals(that.store);
  }

  /** The hash code of the list of entries. O(n). */
  @Override
  public int hashCode() {
    return store.hashCode();
  }

  /** The list of entries. O(n). */
  @Override
  public String toString() {
    return store.toString();
  }

  @JsonValue
  JsonEntries.Pairs<Interval<K>, V> toJson() {
    return new JsonEntries.Pairs<>(entries());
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
