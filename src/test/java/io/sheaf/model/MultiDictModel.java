package io.sheaf.model;

import static com.google.common.collect.Maps.immutableEntry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A plain list of pairs. A mark is a count of the entries that stand before it. */
public final class MultiDictModel<K, V> {
  private final BiPredicate<K, K> sameKey;
  private final List<Map.Entry<K, V>> entries = new ArrayList<>();
  private final List<Integer> marks = new ArrayList<>();

  public MultiDictModel(BiPredicate<K, K> sameKey) {
    this.sameKey = sameKey;
  }

  /** The same entries, without marks. */
  public MultiDictModel<K, V> copy() {
    MultiDictModel<K, V> copy = new MultiDictModel<>(sameKey);
    copy.entries.addAll(entries);
    return copy;
  }

  public List<Map.Entry<K, V>> entries() {
    return List.copyOf(entries);
  }

  public List<Integer> positionsOf(K key) {
    return IntStream.range(0, entries.size())
        .filter(i -> sameKey.test(entries.get(i).getKey(), key))
        .boxed()
        .toList();
  }

  public List<V> get(K key) {
    return positionsOf(key).stream().map(i -> entries.get(i).getValue()).toList();
  }

  public List<K> keys() {
    return keysUpTo(entries.size());
  }

  private List<K> keysUpTo(int end) {
    List<K> keys = new ArrayList<>();
    for (Map.Entry<K, V> entry : entries.subList(0, end)) {
      if (indexIn(keys, entry.getKey()) < 0) {
        keys.add(entry.getKey());
      }
    }
    return keys;
  }

  public int indexIn(List<K> keys, K key) {
    for (int i = 0; i < keys.size(); i++) {
      if (sameKey.test(keys.get(i), key)) {
        return i;
      }
    }
    return -1;
  }

  public void put(K key, V value) {
    entries.add(immutableEntry(key, value));
  }

  public void setAt(int index, V value) {
    entries.set(index, immutableEntry(entries.get(index).getKey(), value));
  }

  public Map.Entry<K, V> removeAt(int index) {
    marks.replaceAll(before -> before > index ? before - 1 : before);
    return entries.remove(index);
  }

  public boolean remove(K key, V value) {
    for (int index : positionsOf(key)) {
      if (Objects.equals(entries.get(index).getValue(), value)) {
        removeAt(index);
        return true;
      }
    }
    return false;
  }

  public List<V> removeAll(K key) {
    return take(key).stream().map(Map.Entry::getValue).toList();
  }

  private List<Map.Entry<K, V>> take(K key) {
    List<Map.Entry<K, V>> taken = new ArrayList<>();
    for (int index : positionsOf(key)) {
      taken.add(removeAt(index - taken.size()));
    }
    return taken;
  }

  public void updateAll(List<Map.Entry<K, V>> updates) {
    List<K> updatedKeys = updates.stream().map(Map.Entry::getKey).toList();
    List<Map.Entry<K, V>> unused = new ArrayList<>(updates);
    int index = 0;
    while (index < entries.size()) {
      K key = entries.get(index).getKey();
      int update = indexIn(unused.stream().map(Map.Entry::getKey).toList(), key);
      if (update >= 0) {
        setAt(index++, unused.remove(update).getValue());
      } else if (indexIn(updatedKeys, key) >= 0) {
        removeAt(index);
      } else {
        index++;
      }
    }
    entries.addAll(unused);
  }

  public List<V> replaceValues(K key, List<V> values) {
    if (values.isEmpty()) {
      return removeAll(key);
    }
    List<V> old = get(key);
    updateAll(values.stream().map(value -> immutableEntry(key, value)).toList());
    return old;
  }

  public void putAllAbsent(List<Map.Entry<K, V>> given) {
    entries.addAll(given.stream().filter(e -> positionsOf(e.getKey()).isEmpty()).toList());
  }

  public void reverse() {
    Collections.reverse(entries);
    Collections.fill(marks, 0);
  }

  public void moveToFront(K key) {
    List<Map.Entry<K, V>> moved = take(key);
    entries.addAll(0, moved);
    marks.replaceAll(before -> before + moved.size());
  }

  public void moveToEnd(K key) {
    entries.addAll(take(key));
  }

  /** Marks are numbered from 0 in the order in which they were made. */
  public void mark() {
    marks.add(entries.size());
  }

  public List<Map.Entry<K, V>> addedSince(int mark) {
    return entries.subList(marks.get(mark), entries.size());
  }

  public List<K> keysAddedSince(int mark) {
    List<K> keys = keys();
    return keys.subList(keysUpTo(marks.get(mark)).size(), keys.size());
  }
}
