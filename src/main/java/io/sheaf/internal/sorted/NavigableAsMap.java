package io.sheaf.internal.sorted;

import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.entry.Entries;
import io.sheaf.internal.tree.Coding;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.view.AsMap;
import io.sheaf.internal.view.ViewList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.SortedMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A sorted multimap as a {@link NavigableMap}. A descending map must hold the same mappings, so it
 * turns the keys round and leaves each list as it is.
 */
final class NavigableAsMap<K, V extends @Nullable Object> extends AsMap<K, V>
    implements NavigableMap<K, List<V>> {
  /** Gives the bounds and the order of the keys. */
  private final TreeMultimap<K, V> view;

  /** The same entries, in the direction that each key's values run. */
  private final TreeMultimap<K, V> lists;

  NavigableAsMap(TreeMultimap<K, V> view, TreeMultimap<K, V> lists) {
    super(view, lists);
    this.view = view;
    this.lists = lists;
  }

  /** A map of other keys, or in another order, whose lists run as these do. */
  private NavigableAsMap<K, V> over(TreeMultimap<K, V> keys) {
    return new NavigableAsMap<>(
        keys, keys.direction() == lists.direction() ? keys : keys.reversed());
  }

  @Override
  protected <E> ViewList<E> groups(BiFunction<K, List<V>, E> element) {
    return new Groups<>(view, lists, element);
  }

  private Map.Entry<K, List<V>> groupAt(int index) {
    return this.<Map.Entry<K, List<V>>>groups(Entries::of).get(index);
  }

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return view.comparator() == Coding.NATURAL ? null : view.comparator();
  }

  /** The key of an entry, spelled as its oldest entry spells it, with all its values. */
  private Map.@Nullable Entry<K, List<V>> group(Map.@Nullable Entry<K, V> member) {
    return member == null ? null : groupAt(view.indexOfKey(member.getKey()));
  }

  private Map.@Nullable Entry<K, List<V>> poll(Map.@Nullable Entry<K, List<V>> group) {
    view.checkWritable();
    return group == null ? null : Entries.of(group.getKey(), lists.removeAll(group.getKey()));
  }

  static <K> @Nullable K keyOrNull(Map.@Nullable Entry<K, ?> entry) {
    return entry == null ? null : entry.getKey();
  }

  private K keyOrThrow(Map.@Nullable Entry<K, ?> entry) {
    if (entry == null) {
      throw new NoSuchElementException("the map is empty");
    }
    return entry.getKey();
  }

  @Override
  public Map.@Nullable Entry<K, List<V>> firstEntry() {
    return isEmpty() ? null : groupAt(0);
  }

  @Override
  public Map.@Nullable Entry<K, List<V>> lastEntry() {
    return isEmpty() ? null : groupAt(size() - 1);
  }

  @Override
  public Map.@Nullable Entry<K, List<V>> pollFirstEntry() {
    return poll(firstEntry());
  }

  @Override
  public Map.@Nullable Entry<K, List<V>> pollLastEntry() {
    return poll(lastEntry());
  }

  @Override
  public Map.@Nullable Entry<K, List<V>> lowerEntry(K key) {
    return group(view.lowerEntry(key));
  }

  @Override
  public Map.@Nullable Entry<K, List<V>> floorEntry(K key) {
    return group(view.floorEntry(key));
  }

  @Override
  public Map.@Nullable Entry<K, List<V>> ceilingEntry(K key) {
    return group(view.ceilingEntry(key));
  }

  @Override
  public Map.@Nullable Entry<K, List<V>> higherEntry(K key) {
    return group(view.higherEntry(key));
  }

  @Override
  public K firstKey() {
    return keyOrThrow(firstEntry());
  }

  @Override
  public K lastKey() {
    return keyOrThrow(lastEntry());
  }

  @Override
  public @Nullable K lowerKey(K key) {
    return keyOrNull(lowerEntry(key));
  }

  @Override
  public @Nullable K floorKey(K key) {
    return keyOrNull(floorEntry(key));
  }

  @Override
  public @Nullable K ceilingKey(K key) {
    return keyOrNull(ceilingEntry(key));
  }

  @Override
  public @Nullable K higherKey(K key) {
    return keyOrNull(higherEntry(key));
  }

  @Override
  public NavigableAsMap<K, V> descendingMap() {
    return over(view.reversed());
  }

  @Override
  public NavigableSet<K> keySet() {
    return navigableKeySet();
  }

  @Override
  public NavigableSet<K> navigableKeySet() {
    return new NavigableKeySet<>(this, view.keys(), this::indexOfKey);
  }

  @Override
  public NavigableSet<K> descendingKeySet() {
    return descendingMap().navigableKeySet();
  }

  @Override
  public NavigableMap<K, List<V>> subMap(K from, boolean withFrom, K to, boolean withTo) {
    return over(view.between(bound(from, withFrom, Side.BEFORE), bound(to, withTo, Side.AFTER)));
  }

  @Override
  public NavigableMap<K, List<V>> headMap(K to, boolean inclusive) {
    return over(view.between(Cut.BEFORE_ALL, bound(to, inclusive, Side.AFTER)));
  }

  @Override
  public NavigableMap<K, List<V>> tailMap(K from, boolean inclusive) {
    return over(view.between(bound(from, inclusive, Side.BEFORE), Cut.AFTER_ALL));
  }

  @Override
  public SortedMap<K, List<V>> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  @Override
  public SortedMap<K, List<V>> headMap(K to) {
    return headMap(to, false);
  }

  @Override
  public SortedMap<K, List<V>> tailMap(K from) {
    return tailMap(from, true);
  }

  /** Where a slice would intersect, the contract of {@code NavigableMap} is to refuse. */
  private Cut bound(K key, boolean inclusive, Side sideIfInclusive) {
    Cut cut = TreeMultimap.cut(key, inclusive ? sideIfInclusive : sideIfInclusive.opposite());
    if (inclusive ? !view.inRange(key) : !view.range.touches(view.store.sorted.order(), key)) {
      throw view.outOfRange(key);
    }
    return cut;
  }
}
