package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.sheaf.internal.json.JsonEntries;
import io.sheaf.internal.sorted.BulkLoad;
import io.sheaf.internal.sorted.SortedStore;
import io.sheaf.internal.tree.Fanout;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@link SortedMultimap} of {@code long} keys, such as timestamps or ids. The methods that take
 * or give a {@code long} box no key, save once in a view; otherwise they mean what their namesakes
 * do.
 *
 * <pre>{@code
 * LongSortedMultimap<Trade> trades = LongSortedMultimap.create();
 * trades.putLong(trade.millis(), trade);
 * trades.slice(open, close).forEachLong((millis, t) -> chart.plot(millis, t.price()));
 * }</pre>
 *
 * <p>There is no {@code put(long, V)}, because it would make {@code put(time, 3.5)} ambiguous.
 */
public interface LongSortedMultimap<V extends @Nullable Object> extends SortedMultimap<Long, V> {
  /** Receives an entry with an unboxed key. */
  @FunctionalInterface
  interface LongEntryConsumer<V extends @Nullable Object> {
    /** Takes one entry. */
    void accept(long key, V value);
  }

  /** An empty multimap. O(1). */
  static <V extends @Nullable Object> LongSortedMultimap<V> create() {
    return create(HashIndex.ON_DEMAND);
  }

  /** An empty multimap with the given use of a hash index. O(1). */
  static <V extends @Nullable Object> LongSortedMultimap<V> create(HashIndex mode) {
    return new SerialForm.LongSorted<>(SortedStore.ofLongs(Fanout.DEFAULT, mode));
  }

  /**
   * A copy of the entries, densely packed; those of one key keep their order. O(n) if they are
   * sorted, else O(n log n).
   */
  static <V extends @Nullable Object> LongSortedMultimap<V> copyOf(
      Iterable<? extends Map.Entry<? extends Long, ? extends V>> entries) {
    SortedStore<Long, V> store = SortedStore.ofLongs(Fanout.DEFAULT, HashIndex.ON_DEMAND);
    BulkLoad.entries(store, entries);
    return new SerialForm.LongSorted<>(store);
  }

  /**
   * A copy of the entries {@code keys[i]=values[i]}, densely packed; those of one key keep their
   * order. O(n).
   *
   * @throws IllegalArgumentException if the arrays differ in length
   */
  static <V extends @Nullable Object> LongSortedMultimap<V> copyOf(long[] keys, V[] values) {
    SortedStore<Long, V> store = SortedStore.ofLongs(Fanout.DEFAULT, HashIndex.ON_DEMAND);
    BulkLoad.arrays(store, keys, values);
    return new SerialForm.LongSorted<>(store);
  }

  @JsonCreator
  private static <V extends @Nullable Object> LongSortedMultimap<V> fromJson(
      JsonEntries.PairsOrGroups<Long, V> json) {
    LongSortedMultimap<V> map = create();
    json.addTo(map::put);
    return map;
  }

  /** Adds an entry as its key's newest. O(log n), and no search if no key is greater. */
  void putLong(long key, V value);

  /** Calls the action with each entry, in order. O(n), and the fastest way to read. */
  void forEachLong(LongEntryConsumer<? super V> action);

  /** A view of the key's values. One lookup. */
  List<V> get(long key);

  /** The key's first value, or null. One lookup. */
  @Nullable V getFirst(long key);

  /** The key's last value, or null. One lookup. */
  @Nullable V getLast(long key);

  /** How many values the key has. One lookup. */
  int count(long key);

  /** Whether the key has a value. One lookup. */
  boolean containsKey(long key);

  /** Removes the key, and returns a copy of its values. O(log n + k). */
  List<V> removeAll(long key);

  /** Removes and returns the key's first value, or null. O(log n). */
  @Nullable V pollFirst(long key);

  /** Removes and returns the key's last value, or null. O(log n). */
  @Nullable V pollLast(long key);

  /** The key's position among the distinct keys, or -1. O(log n). */
  int indexOfKey(long key);

  /** The last entry at or before the key, or null. O(log n). */
  Map.@Nullable Entry<Long, V> floorEntry(long key);

  /** The last entry before the key, or null. O(log n). */
  Map.@Nullable Entry<Long, V> lowerEntry(long key);

  /** The first entry at or after the key, or null. O(log n). */
  Map.@Nullable Entry<Long, V> ceilingEntry(long key);

  /** The first entry after the key, or null. O(log n). */
  Map.@Nullable Entry<Long, V> higherEntry(long key);

  /** How many entries come before the key. O(log n). */
  int rank(long key);

  /** A view of the keys from {@code from} up to but not including {@code to}. O(1). */
  LongSortedMultimap<V> slice(long from, long to);

  /** The same view, O(1), for calls such as {@code slice(entry.getKey(), entry.getKey() + 10)}. */
  LongSortedMultimap<V> slice(Long from, long to);

  /** The same view, O(1), for calls such as {@code slice(entry.getKey() - 10, entry.getKey())}. */
  LongSortedMultimap<V> slice(long from, Long to);

  @Override
  LongSortedMultimap<V> slice(Long from, Long to);

  @Override
  LongSortedMultimap<V> slice(Interval<Long> keys);

  /** A view of the keys before {@code to}. O(1). */
  LongSortedMultimap<V> head(long to);

  @Override
  LongSortedMultimap<V> head(Long to);

  /** A view of the keys from {@code from} on. O(1). */
  LongSortedMultimap<V> tail(long from);

  @Override
  LongSortedMultimap<V> tail(Long from);

  @Override
  LongSortedMultimap<V> descending();

  @Override
  LongSortedMultimap<V> snapshot();

  @Override
  LongSortedMultimap<V> copy();

  @Override
  default LongSortedMultimap<V> copy(HashIndex mode) {
    boolean descending = comparator().compare(0L, 1L) > 0;
    LongSortedMultimap<V> copy = create(mode);
    copy.putAll((descending ? descending() : this).entries());
    return descending ? copy.descending() : copy;
  }
}
