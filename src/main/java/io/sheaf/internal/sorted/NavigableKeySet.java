package io.sheaf.internal.sorted;

import io.sheaf.internal.view.ListAsSet;
import io.sheaf.internal.view.ViewList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The keys of a {@link NavigableAsMap}. */
final class NavigableKeySet<K> extends ListAsSet<K> implements NavigableSet<K> {
  private final NavigableMap<K, ?> map;

  NavigableKeySet(
      NavigableMap<K, ?> map, ViewList<K> keys, ToIntFunction<@Nullable Object> indexOfKey) {
    super(keys, map::containsKey, indexOfKey);
    this.map = map;
  }

  @Override
  public Spliterator<K> spliterator() {
    return sortedSpliterator(comparator());
  }

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return map.comparator();
  }

  @Override
  public K first() {
    return map.firstKey();
  }

  @Override
  public K last() {
    return map.lastKey();
  }

  @Override
  public @Nullable K lower(K key) {
    return map.lowerKey(key);
  }

  @Override
  public @Nullable K floor(K key) {
    return map.floorKey(key);
  }

  @Override
  public @Nullable K ceiling(K key) {
    return map.ceilingKey(key);
  }

  @Override
  public @Nullable K higher(K key) {
    return map.higherKey(key);
  }

  @Override
  public @Nullable K pollFirst() {
    return NavigableAsMap.keyOrNull(map.pollFirstEntry());
  }

  @Override
  public @Nullable K pollLast() {
    return NavigableAsMap.keyOrNull(map.pollLastEntry());
  }

  @Override
  public NavigableSet<K> descendingSet() {
    return map.descendingKeySet();
  }

  @Override
  public Iterator<K> descendingIterator() {
    return descendingSet().iterator();
  }

  @Override
  public NavigableSet<K> subSet(K from, boolean withFrom, K to, boolean withTo) {
    return map.subMap(from, withFrom, to, withTo).navigableKeySet();
  }

  @Override
  public NavigableSet<K> headSet(K to, boolean inclusive) {
    return map.headMap(to, inclusive).navigableKeySet();
  }

  @Override
  public NavigableSet<K> tailSet(K from, boolean inclusive) {
    return map.tailMap(from, inclusive).navigableKeySet();
  }

  @Override
  public SortedSet<K> subSet(K from, K to) {
    return subSet(from, true, to, false);
  }

  @Override
  public SortedSet<K> headSet(K to) {
    return headSet(to, false);
  }

  @Override
  public SortedSet<K> tailSet(K from) {
    return tailSet(from, true);
  }
}
