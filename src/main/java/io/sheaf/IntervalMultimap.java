package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.interval.IntervalChanges;
import io.sheaf.internal.interval.OverlapStore;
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
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Intervals with values, where intervals may overlap or repeat. Values may be null.
 *
 * <pre>{@code
 * IntervalMultimap<Integer, String> bookings = IntervalMultimap.create();
 * bookings.put(Interval.closedOpen(9, 12), "workshop");
 * bookings.put(Interval.closedOpen(11, 13), "lunch");
 * bookings.get(11);                               // [workshop, lunch]
 * bookings.overlaps(Interval.closedOpen(13, 14)); // false
 * }</pre>
 *
 * <p>Intervals come back as they were given, ordered by lower bound, then upper bound, then
 * insertion. {@link Interval} says which keys are discrete and which intervals are refused.
 *
 * <p>A <i>query</i> costs O(log n + k) when its matches lie together in that order, and O(log n)
 * for each match that lies alone. A long interval slows no query that it does not match.
 */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
@ReadFromShape
public final class IntervalMultimap<K, V extends @Nullable Object>
    implements Snapshottable<IntervalMultimap<K, V>>, Serializable {
  final OverlapStore<K, V> store;

  IntervalMultimap(OverlapStore<K, V> store) {
    this.store = store;
  }

  /** An empty multimap in natural order. Its keys must be {@link Comparable}. O(1). */
  public static <K, V extends @Nullable Object> IntervalMultimap<K, V> create() {
    return create(Arguments.<K>naturalOrder());
  }

  /** An empty multimap in the given order. O(1). */
  public static <K, V extends @Nullable Object> IntervalMultimap<K, V> create(
      Comparator<? super K> order) {
    return new IntervalMultimap<>(new OverlapStore<>(Fanout.NARROW, order));
  }

  /**
   * A copy of the entries in natural order, densely packed; equal intervals keep their order. O(n)
   * if they are sorted, else O(n log n).
   */
  public static <K, V extends @Nullable Object> IntervalMultimap<K, V> copyOf(
      Iterable<? extends Map.Entry<? extends Interval<K>, ? extends V>> entries) {
    return copyOf(entries, Arguments.<K>naturalOrder());
  }

  /** Like {@link #copyOf(Iterable)}, a copy in O(n log n), but in the given order. */
  public static <K, V extends @Nullable Object> IntervalMultimap<K, V> copyOf(
      Iterable<? extends Map.Entry<? extends Interval<K>, ? extends V>> entries,
      Comparator<? super K> order) {
    IntervalMultimap<K, V> map = create(order);
    map.store.load(entries);
    return map;
  }

  @JsonCreator
  static <K, V extends @Nullable Object> IntervalMultimap<K, V> fromJson(
      JsonEntries.Pairs<Interval<K>, V> json) {
    IntervalMultimap<K, V> map = create();
    json.addTo(map::put);
    return map;
  }

  /** Adds an entry, after those with the same bounds. O(log n). */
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
   * Removes the first entry with these bounds and an equal value, and says whether there was one.
   * O(log n), plus a walk over the entries with these bounds up to it.
   */
  public boolean remove(Interval<K> interval, V value) {
    return store.remove(interval, value);
  }

  /**
   * Removes the entries that share a key with the query, whole, and returns a copy of them. O(log
   * n) for each.
   */
  public List<Map.Entry<Interval<K>, V>> removeOverlapping(Interval<K> query) {
    return store.removeOverlapping(query);
  }

  /** A copy of the values whose intervals hold the point. One query. */
  public List<V> get(K point) {
    return store.get(point);
  }

  /** A copy of the entries that share a key with the query. One query. */
  public List<Map.Entry<Interval<K>, V>> overlapping(Interval<K> query) {
    return store.overlapping(query);
  }

  /**
   * The entries of {@link #overlapping}, in its order, but found as they are read: a view, and no
   * copy. One query for those that are read, however many others match. It reads the multimap as
   * that is when its terminal operation begins, and fails fast after that.
   */
  public Stream<Map.Entry<Interval<K>, V>> streamOverlapping(Interval<K> query) {
    return store.streamOverlapping(query);
  }

  /** A copy of the entries that hold every key of the query. One query. */
  public List<Map.Entry<Interval<K>, V>> enclosing(Interval<K> query) {
    return store.enclosing(query);
  }

  /**
   * A copy of the entries all of whose keys lie in the query. O(log n), plus the entries that start
   * within it.
   */
  public List<Map.Entry<Interval<K>, V>> enclosedBy(Interval<K> query) {
    return store.enclosedBy(query);
  }

  /** Calls the action with each value that {@link #overlapping} would return. One query. */
  public void forEachOverlapping(Interval<K> query, Consumer<? super V> action) {
    store.forEachOverlapping(query, action);
  }

  /**
   * How many entries share a key with the query. One query for those that hold its first key; any
   * number that start later are counted in O(log n).
   */
  public int countOverlapping(Interval<K> query) {
    return store.countOverlapping(query);
  }

  /** Whether any entry shares a key with the query. O(log n). */
  public boolean overlaps(Interval<K> query) {
    return store.overlaps(query);
  }

  /**
   * A copy of the entries that hold the point and enclose no smaller one that does: among nested
   * address prefixes, the longest. One query, plus O(k log k) for its k matches.
   */
  public List<Map.Entry<Interval<K>, V>> mostSpecific(K point) {
    return store.mostSpecific(point);
  }

  /**
   * A copy of the nearest entries before the query: of those that share no key with it and lie
   * before it, all that end last. {@code [0, 5)} precedes {@code [5, 9)}, and among integers {@code
   * [0, 4]} ends together with {@code [1, 5)}. One query for them and for those that hold the
   * query's first key.
   */
  public List<Map.Entry<Interval<K>, V>> preceding(Interval<K> query) {
    return store.preceding(query);
  }

  /**
   * A copy of the nearest entries after the query: of those that share no key with it and lie after
   * it, all that start first. O(log n + k).
   */
  public List<Map.Entry<Interval<K>, V>> following(Interval<K> query) {
    return store.following(query);
  }

  /**
   * A copy of the parts of {@code within} that no interval covers, as {@link IntervalMap#gaps}
   * gives them. One query.
   */
  public List<Interval<K>> gaps(Interval<K> within) {
    return store.gaps(within);
  }

  /**
   * The first of {@link #gaps gaps(within)} that fits, without finding the others. One query for
   * the entries of {@code within} before that gap. As in {@link IntervalMap#firstGap}, a gap's ends
   * may be open.
   */
  public Optional<Interval<K>> firstGap(Interval<K> within, Predicate<? super Interval<K>> fits) {
    return store.firstGap(within, fits);
  }

  /**
   * The most intervals that hold any one key of {@code within}: for meetings, the rooms needed. One
   * query, plus O(k log d) for its k matches and a result of d.
   */
  public int maxDepth(Interval<K> within) {
    return store.maxDepth(within);
  }

  /**
   * A copy of the clusters, in order. A cluster is a greatest group of entries that are chained by
   * overlap. It comes as the interval from their first lower bound to their last upper, and their
   * values in order. Intervals that only touch are not chained. O(n).
   *
   * <pre>{@code
   * // [0, 5)=a, [3, 8)=b, [8, 9)=c
   * bookings.clusters();  // [[0, 8)=[a, b], [8, 9)=[c]]
   * }</pre>
   */
  public List<Map.Entry<Interval<K>, List<V>>> clusters() {
    return store.clusters();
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
   * A view of the entries in order, which supports removal. O(1). Its {@code get} is O(log n), and
   * so are its {@code contains}, {@code indexOf} and {@code remove} for each entry with the same
   * bounds. Bounds with a hand-written {@code equals}, other than immutable JDK types, may take a
   * scan.
   */
  public List<Map.Entry<Interval<K>, V>> entries() {
    return store.elements();
  }

  @Override
  public IntervalMultimap<K, V> snapshot() {
    return store.isReadOnly() ? this : new IntervalMultimap<>(store.snapshot());
  }

  @Override
  public IntervalMultimap<K, V> copy() {
    return new IntervalMultimap<>(store.copy());
  }

  /**
   * A copy of the entries of {@code older}, and of this multimap, under the pairs of bounds that
   * {@linkplain Changes differ}. Both are new multimaps in this one's order, into which an {@code
   * older} with another comparator is copied first. If the two are versions of one multimap, as a
   * {@link #snapshot} is, this costs O(log n) for each write between them, plus the result; and
   * otherwise O(n).
   */
  public Changes<IntervalMultimap<K, V>> changesSince(IntervalMultimap<K, V> older) {
    Objects.requireNonNull(older, "older must not be null");
    return new IntervalChanges<>(store)
        .since(older.store, entries -> copyOf(entries, comparator()));
  }

  /**
   * Gives each pair of bounds of {@code changes.before()} or {@code changes.after()} a copy of the
   * entries of {@code after()}; or, if this throws, changes nothing. O(log n) for each of their
   * entries.
   *
   * @throws IllegalStateException naming an interval under which this multimap does not hold
   *     exactly the entries of {@code before()}
   */
  public void applyChanges(Changes<IntervalMultimap<K, V>> changes) {
    Objects.requireNonNull(changes, "changes must not be null");
    new IntervalChanges<>(store).apply(changes.before().store, changes.after().store);
  }

  /**
   * Whether the other is of this type, with equal entries in the same order. O(n); for two versions
   * of one multimap, O(log n) for each write between them.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntervalMultimap<?, ?> that && store.equals(that.store);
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
