package io.sheaf;

import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.internal.json.JsonEntries;
import io.sheaf.internal.summary.SummaryQueries;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A multimap whose entries, and whose distinct keys, have positions. A key's values keep the order
 * in which they were added; they are never de-duplicated, and may be null.
 *
 * <pre>{@code
 * map.put("a", 1);
 * map.put("a", 2);
 * map.put("b", 3);
 * map.getRange(1, 3);     // [a=2, b=3]
 * map.getKeyRange(0, 1);  // [a=[1, 2]]
 * }</pre>
 *
 * <p>A <i>lookup</i> costs O(1) in a {@link MultiDict} and with a {@link HashIndex}, and O(log n)
 * otherwise. Two multimaps of one type are equal when their {@link #entries} are. That takes O(n)
 * to tell; for two versions of one sorted multimap, O(log n) for each write between them.
 *
 * <p>This interface and its subinterfaces are not meant to be implemented elsewhere.
 */
public interface IndexedMultimap<K extends @Nullable Object, V extends @Nullable Object> {
  /** Adds an entry as its key's newest; never replaces one. O(log n). */
  void put(K key, V value);

  /** Adds the values in order. They may be a view of this multimap. O(k log n). */
  void putAll(K key, Iterable<? extends V> values);

  /** Adds the entries in order. They may be a view of this multimap. O(k log n). */
  void putAll(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries);

  /**
   * A view of the key's values, empty while it has none. It supports removal, {@code set} and
   * appending, but not adding at a position. One lookup; reading a value by its index may cost
   * O(log n).
   *
   * <p>A loop over it fails fast once the key has gained or lost a value, but not after a put
   * followed by the removal of that value. In a sorted multimap, a loop over fewer than 16 values
   * may miss a removal and a put that leave the very same objects, or that come together with a
   * {@code set} of any value.
   */
  List<V> get(K key);

  /** The key's first value, or null. One lookup. */
  @Nullable V getFirst(K key);

  /** The key's last value, or null. One lookup. */
  @Nullable V getLast(K key);

  /**
   * The key's first value, even if that is null, or {@code fallback} if it has none. One lookup.
   */
  V getFirstOrDefault(K key, V fallback);

  /** The key's last value, even if that is null, or {@code fallback} if it has none. One lookup. */
  V getLastOrDefault(K key, V fallback);

  /** How many values the key has. One lookup. */
  int count(K key);

  /** Whether the key has a value. One lookup. */
  boolean containsKey(K key);

  /**
   * Removes the key's first value that equals {@code value}, and says whether there was one. O(log
   * n), plus a walk over the key's values up to it.
   */
  boolean remove(K key, V value);

  /**
   * Removes the key, and returns a copy of its values. O(log n + k), or O(k log n) in a {@link
   * MultiDict}.
   */
  List<V> removeAll(K key);

  /** Removes and returns the key's first value, or null. O(log n). */
  @Nullable V pollFirst(K key);

  /** Removes and returns the key's last value, or null. O(log n). */
  @Nullable V pollLast(K key);

  /** Gives the key these values, and returns a copy of its old ones. O(k log n). */
  List<V> replaceValues(K key, Iterable<? extends V> values);

  /** The number of entries. O(1), or O(log n) for a slice. */
  int size();

  /** The number of distinct keys. O(1), or O(log n) for a slice. */
  int keyCount();

  /** Whether there are no entries. O(1), or O(log n) for a slice. */
  boolean isEmpty();

  /**
   * Removes all entries; a slice removes its range from its parent. O(log n), plus O(k) for a slice
   * under {@link HashIndex#ALWAYS}.
   */
  void clear();

  /**
   * The entry at a position. O(log n).
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  Map.Entry<K, V> entryAt(int index);

  /**
   * Removes and returns the entry at a position. O(log n).
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  Map.Entry<K, V> removeAt(int index);

  /**
   * The key at a position among the distinct keys. O(log n).
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  K keyAt(int keyIndex);

  /** The key's position among the distinct keys, or -1. O(log n). */
  int indexOfKey(K key);

  /**
   * A copy of the entries from {@code begin} up to but not including {@code end}. An end past the
   * last position gives a short or empty page. O(log n + k).
   *
   * @throws IndexOutOfBoundsException if a position is negative
   * @throws IllegalArgumentException if {@code end} is before {@code begin}
   */
  List<Map.Entry<K, V>> getRange(int begin, int end);

  /** Like {@link #getRange}, a copy in O(log n + k), but it includes {@code last}. */
  List<Map.Entry<K, V>> getRangeClosed(int first, int last);

  /**
   * Like {@link #getRange}, but by positions of distinct keys: a copy of each with all its values.
   * O(log n + k); in a {@link MultiDict}, a key's third and later values cost O(log n) each.
   */
  List<Map.Entry<K, List<V>>> getKeyRange(int begin, int end);

  /**
   * A view of the entries, which supports removal. O(1); its {@code get} costs O(log n), and so do
   * {@code contains} and {@code remove}, plus a walk over the entry's key's values. In a sorted
   * multimap they may scan, as those of {@link #keys} do.
   */
  List<Map.Entry<K, V>> entries();

  /**
   * A view of the distinct keys, each as its oldest entry spells it. Removing one removes all its
   * values. O(1); its {@code get} and {@code contains} cost O(log n). A loop over it may change any
   * key's values, as long as it adds and removes no key.
   *
   * <p>It is a {@code List}: with {@code Integer} keys, {@code remove(1)} removes by position. And
   * it goes by {@code equals}, where the key set of {@code asMap()} goes by the comparator. So a
   * sorted multimap may have to scan for a key whose class has a hand-written {@code equals},
   * unless that is an immutable JDK type, and for a record that may hold such an object.
   */
  List<K> keys();

  /**
   * A view of the values, which supports removal and {@code set}. O(1); its {@code get} costs O(log
   * n).
   */
  List<V> values();

  /** Calls the action with each entry, in order. O(n). */
  void forEach(BiConsumer<? super K, ? super V> action);

  /**
   * The summary of all entries, in this view's order; the summary's {@code empty} if there are
   * none.
   *
   * <p>The first call costs O(k), as a loop would. The multimap then remembers partial results, so
   * later calls with the same {@link Summary} object cost O(log n) on any range of those entries,
   * plus O(log n) for each write since. The result is no view, but it may be an object that is
   * remembered, and so must not be changed.
   *
   * @throws java.util.ConcurrentModificationException if a function of the summary writes to this
   *     multimap
   */
  default <S extends @Nullable Object> S summarize(Summary<? super K, ? super V, S> summary) {
    return summarize(summary, 0, Integer.MAX_VALUE);
  }

  /**
   * Like {@link #summarize(Summary)}, and at its cost, for the entries that {@link #getRange} would
   * give.
   *
   * @throws IndexOutOfBoundsException if a position is negative
   * @throws IllegalArgumentException if {@code end} is before {@code begin}
   */
  default <S extends @Nullable Object> S summarize(
      Summary<? super K, ? super V, S> summary, int begin, int end) {
    return SummaryQueries.summarize(this, Summary.measureOf(summary), begin, end);
  }

  /**
   * The first index at which the summary of the entries up to and including it is {@code reached},
   * or -1. Once the predicate is true, it must stay true for the later entries. A sum that
   * overflows breaks that rule, and the result may then be a later index, or -1. A NaN hides no
   * index before it.
   *
   * <pre>{@code
   * asks.indexReaching(QUANTITY, total -> total >= 500);  // the order that fills 500
   * }</pre>
   *
   * <p>It remembers and costs as {@link #summarize(Summary)} does: O(k) at first, for the k entries
   * up to the result, and then O(log n).
   *
   * @throws java.util.ConcurrentModificationException if a function writes to this multimap
   */
  default <S extends @Nullable Object> int indexReaching(
      Summary<? super K, ? super V, S> summary, Predicate<? super S> reached) {
    return SummaryQueries.indexReaching(this, Summary.measureOf(summary), reached);
  }

  /** On the interface, because Jackson may go by a field's declared type. */
  @JsonValue
  @SuppressWarnings("UnusedMethod") // Jackson calls it.
  private JsonEntries.Pairs<K, V> toJson() {
    return new JsonEntries.Pairs<>(entries());
  }
}
