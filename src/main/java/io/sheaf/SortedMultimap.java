package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.json.JsonEntries;
import io.sheaf.internal.json.ReadFromShape;
import io.sheaf.internal.sorted.BulkLoad;
import io.sheaf.internal.sorted.Paging;
import io.sheaf.internal.sorted.Prefixes;
import io.sheaf.internal.sorted.SortedChanges;
import io.sheaf.internal.sorted.SortedStore;
import io.sheaf.internal.tree.Fanout;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A multimap in key order, with one key's values in insertion order.
 *
 * <pre>{@code
 * SortedMultimap<LocalDate, String> log = SortedMultimap.create();
 * log.put(monday, "deploy");
 * log.put(monday, "rollback");
 * log.put(friday, "deploy");
 * log.slice(monday, friday).size();  // 2, without visiting them
 * log.floorEntry(wednesday);         // monday=rollback
 * log.descending().getRange(0, 50);  // the newest fifty
 * }</pre>
 *
 * <p>Keys are never null, and are the same key exactly when the comparator says 0. So one instant
 * in two zones is two {@code ZonedDateTime} keys; and {@code Date} and {@code java.sql.Timestamp},
 * which compare inconsistently, must not be mixed.
 *
 * <p>A slice or a descending view is a whole {@code SortedMultimap}: its positions count from its
 * own start, and its bounds and navigation follow its own order. Adding a key outside its bounds
 * throws {@link IllegalArgumentException}. For {@code long} keys, see {@link LongSortedMultimap}.
 */
@ReadFromShape
public interface SortedMultimap<K, V extends @Nullable Object>
    extends IndexedMultimap<K, V>, Snapshottable<SortedMultimap<K, V>>, Serializable {

  /** An empty multimap in natural order. Its keys must be {@link Comparable}. O(1). */
  static <K, V extends @Nullable Object> SortedMultimap<K, V> create() {
    return create(HashIndex.ON_DEMAND);
  }

  /** An empty multimap in natural order, with the given use of a hash index. O(1). */
  static <K, V extends @Nullable Object> SortedMultimap<K, V> create(HashIndex mode) {
    return new SerialForm.Sorted<>(
        SortedStore.of(Fanout.DEFAULT, Arguments.naturalOrder(), null, mode));
  }

  /** An empty multimap in the given order. O(1). */
  static <K, V extends @Nullable Object> SortedMultimap<K, V> create(Comparator<? super K> order) {
    return new SerialForm.Sorted<>(
        SortedStore.of(Fanout.DEFAULT, order, null, HashIndex.ON_DEMAND));
  }

  /**
   * An empty multimap in the given order, which builds a hash index {@linkplain HashIndex#ON_DEMAND
   * on demand}. Keys that the order finds equal must hash alike. O(1).
   *
   * <pre>{@code
   * SortedMultimap<byte[], String> blobs = SortedMultimap.create(Arrays::compare, Arrays::hashCode);
   * }</pre>
   */
  static <K, V extends @Nullable Object> SortedMultimap<K, V> create(
      Comparator<? super K> order, ToIntFunction<? super K> hash) {
    Objects.requireNonNull(hash, "hash must not be null");
    return new SerialForm.Sorted<>(
        SortedStore.of(Fanout.DEFAULT, order, hash, HashIndex.ON_DEMAND));
  }

  /**
   * A copy of the entries in natural order, densely packed; those of one key keep their order. O(n)
   * if they are sorted, else O(n log n).
   */
  static <K, V extends @Nullable Object> SortedMultimap<K, V> copyOf(
      Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return copyOf(entries, Arguments.<K>naturalOrder());
  }

  /** Like {@link #copyOf(Iterable)}, a copy in O(n) if sorted, but in the given order. */
  static <K, V extends @Nullable Object> SortedMultimap<K, V> copyOf(
      Iterable<? extends Map.Entry<? extends K, ? extends V>> entries,
      Comparator<? super K> order) {
    SortedStore<K, V> store = SortedStore.of(Fanout.DEFAULT, order, null, HashIndex.ON_DEMAND);
    BulkLoad.entries(store, entries);
    return new SerialForm.Sorted<>(store);
  }

  /**
   * A view of the keys that start with a prefix, or, under {@link String#CASE_INSENSITIVE_ORDER},
   * that do so ignoring case. It is a {@linkplain #slice(Interval) slice}, made in the time that it
   * takes to read the prefix.
   *
   * <pre>{@code
   * SortedMultimap.startingWith(words, "un").getRange(0, 10);  // ten completions
   * }</pre>
   *
   * <p>Ignoring case, a prefix that ends in half a surrogate pair finds the keys that complete it.
   *
   * @throws IllegalArgumentException unless the map is in natural order, in {@code
   *     String.CASE_INSENSITIVE_ORDER} or in the reverse of either; another may scatter those keys.
   *     Natural order is that of {@link #create()} or {@link Comparator#naturalOrder}, and not
   *     {@code String::compareTo}.
   */
  static <V extends @Nullable Object> SortedMultimap<String, V> startingWith(
      SortedMultimap<String, V> map, String prefix) {
    Objects.requireNonNull(map, "map must not be null");
    Objects.requireNonNull(prefix, "prefix must not be null");
    return map.slice(Prefixes.interval(map.comparator(), prefix));
  }

  @JsonCreator
  private static <K, V extends @Nullable Object> SortedMultimap<K, V> fromJson(
      JsonEntries.PairsOrGroups<K, V> json) {
    SortedMultimap<K, V> map = create();
    json.addTo(map::put);
    return map;
  }

  /** The order of the keys; never null, and reversed in a descending view. O(1). */
  Comparator<? super K> comparator();

  /**
   * A view of the keys from {@code from} up to but not including {@code to}. A slice of a slice is
   * their intersection. O(1); its first use after a write costs O(log n).
   *
   * @throws IllegalArgumentException if {@code from} comes after {@code to}
   */
  SortedMultimap<K, V> slice(K from, K to);

  /**
   * A view of the keys in an interval, as in {@code slice(Interval.closed(a, b))}. O(1).
   *
   * @throws IllegalArgumentException if the interval is reversed in this multimap's order
   */
  SortedMultimap<K, V> slice(Interval<K> keys);

  /** A view of the keys before {@code to}. O(1). */
  SortedMultimap<K, V> head(K to);

  /** A view of the keys from {@code from} on. O(1). */
  SortedMultimap<K, V> tail(K from);

  /**
   * A view in the exact reverse order, one key's values too. A {@code put} through it still adds
   * the key's newest value; its lists can neither set nor append. O(1).
   *
   * <p>{@code putAll} and {@code replaceValues} likewise add their first value first. So on this
   * view, {@code replaceValues(key, get(key))} reverses the key's values.
   */
  SortedMultimap<K, V> descending();

  /** The first entry, or null. O(log n). */
  Map.@Nullable Entry<K, V> firstEntry();

  /** The last entry, or null. O(log n). */
  Map.@Nullable Entry<K, V> lastEntry();

  /** Removes and returns the first entry, or null. O(log n). */
  Map.@Nullable Entry<K, V> pollFirstEntry();

  /** Removes and returns the last entry, or null. O(log n). */
  Map.@Nullable Entry<K, V> pollLastEntry();

  /** The last entry at or before the key, or null. O(log n). */
  Map.@Nullable Entry<K, V> floorEntry(K key);

  /** The last entry before the key, or null. O(log n). */
  Map.@Nullable Entry<K, V> lowerEntry(K key);

  /** The first entry at or after the key, or null. O(log n). */
  Map.@Nullable Entry<K, V> ceilingEntry(K key);

  /** The first entry after the key, or null. O(log n). */
  Map.@Nullable Entry<K, V> higherEntry(K key);

  /** How many entries come before the key, which need not be present. O(log n). */
  int rank(K key);

  /**
   * A view from each key to the view of its values. It supports removal, which returns copies, but
   * not {@code put}. O(1).
   *
   * <p>The list that {@code get} gave is empty once its key is removed, unlike one from a {@code
   * TreeMap}. To keep the values, use the list that {@code remove} returns.
   *
   * <p>A key goes with its last value, which ends a loop over the keys. So to prune, do not empty
   * the lists in such a loop; call {@code values().removeIf} or {@code entries().removeIf}.
   */
  NavigableMap<K, List<V>> asMap();

  /**
   * Like {@link #copy()}, a copy that can be written independently, but with the given use of a
   * hash index. O(1), or O(log n) for a slice; O(n) with {@link HashIndex#ALWAYS}.
   *
   * <pre>{@code
   * SortedMultimap.copyOf(entries).copy(HashIndex.NEVER);
   * }</pre>
   *
   * @throws IllegalArgumentException if the mode is {@code ALWAYS} and the keys cannot be hashed
   */
  default SortedMultimap<K, V> copy(HashIndex mode) {
    SortedMultimap<K, V> copy =
        new SerialForm.Sorted<>(SortedStore.of(Fanout.DEFAULT, comparator(), null, mode));
    copy.putAll(entries());
    return copy;
  }

  /**
   * A copy of the entries of {@code older}, and of this multimap, under the keys that {@linkplain
   * Changes differ}. Both are new, ascending multimaps in this one's order. If the two are versions
   * of one multimap, as a {@link #snapshot} is, this costs O(log n) for each write between them,
   * plus the result; and otherwise O(n).
   *
   * <p>A descending view, on either side, is read as its ascending self. An {@code older} with
   * another comparator, or of another implementation, is first copied into this one's order. On a
   * slice, {@code older} is cut to the slice's bounds.
   *
   * <p>The default, for other implementations, copies this multimap. It cannot see bounds or a
   * direction, so their slices and descending views should override it.
   */
  default Changes<SortedMultimap<K, V>> changesSince(SortedMultimap<K, V> older) {
    return SortedMultimap.<K, V>copyOf(entries(), comparator()).changesSince(older);
  }

  /**
   * Gives each key of {@code changes.before()} or {@code changes.after()} the entries of {@code
   * after()}; or, if this throws, changes nothing. Both sides are read as {@link #changesSince}
   * reads its argument, and copied. O(log n) for each of their entries.
   *
   * @throws IllegalStateException naming a key under which this multimap does not hold exactly the
   *     entries of {@code before()}
   * @throws IllegalArgumentException if a key is outside this slice
   */
  default void applyChanges(Changes<? extends SortedMultimap<K, V>> changes) {
    SortedChanges.applyToAny(this, changes);
  }

  /**
   * A copy of the first {@code limit} entries, with a token to go on from. O(log n + k).
   *
   * @throws IllegalArgumentException if {@code limit} is below 1
   */
  Page<K, V> page(int limit);

  /**
   * A copy of the {@code limit} entries that follow a token. O(log n + k).
   *
   * <pre>{@code
   * Page<K, V> page = map.page(100);
   * while (page.next().isPresent()) {
   *   page = map.pageAfter(page.next().get(), 100);
   * }
   * }</pre>
   *
   * <p>No entry is skipped or repeated, whatever was added or removed meanwhile, with one
   * exception: removing the token's own entry, or an older value of its key, shifts that key's
   * other values. To rule that out, use {@link #pageWithTies} or a {@link #snapshot}. If the whole
   * key has gone, the page starts at the next key.
   *
   * @throws IllegalArgumentException if {@code limit} is below 1
   */
  Page<K, V> pageAfter(PageToken<K> token, int limit);

  /**
   * A copy of the up to {@code limit} entries just before a token's entry, in this multimap's own
   * order. The page's {@code next()} names its first entry, to go further back from, and is empty
   * if nothing precedes that. If the token's key has gone, the page ends before where the key would
   * stand. O(log n + k).
   *
   * @throws IllegalArgumentException if {@code limit} is below 1
   */
  default Page<K, V> pageBefore(PageToken<K> token, int limit) {
    return new Paging<>(this).before(token, limit);
  }

  /**
   * Like {@link #page}, but the copy runs on past {@code limit} to the last value of its last key,
   * as SQL's {@code WITH TIES} does. O(log n + k).
   *
   * @throws IllegalArgumentException if {@code limit} is below 1
   */
  default Page<K, V> pageWithTies(int limit) {
    return new Paging<>(this).withTies(limit);
  }

  /**
   * A copy of the page {@linkplain #pageWithTies with ties} that starts at the key after the
   * token's. No removal can make it skip or repeat an entry, so this is the way to page while
   * removing what was handled. O(log n + k).
   *
   * @throws IllegalArgumentException if {@code limit} is below 1
   */
  default Page<K, V> pageWithTiesAfter(PageToken<K> token, int limit) {
    return new Paging<>(this).withTiesAfter(token, limit);
  }

  /**
   * The token that names the entry at a position. The last page has no token of its own, so a
   * client that polls for more goes on from {@code tokenAt(size() - 1)}. O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such entry
   */
  default PageToken<K> tokenAt(int index) {
    return new Paging<>(this).tokenAt(index);
  }

  /** The position at which {@link #pageAfter} would start, from 0 to {@code size()}. O(log n). */
  default int indexAfter(PageToken<K> token) {
    return new Paging<>(this).indexAfter(token);
  }

  /**
   * Cuts the entries into slices, between each two neighbouring distinct keys that are {@code
   * apart}. The list is a copy; its slices are views, and each reaches up to the next one's first
   * key. One test per key.
   *
   * <pre>{@code
   * // With the keys 1, 3 and 22: one slice with 1 and 3, and one with 22.
   * map.splitWhere((previous, next) -> next - previous >= 5);
   * }</pre>
   */
  List<SortedMultimap<K, V>> splitWhere(BiPredicate<? super K, ? super K> apart);
}
