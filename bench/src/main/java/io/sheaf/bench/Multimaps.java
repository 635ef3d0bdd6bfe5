package io.sheaf.bench;

import io.sheaf.SortedMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The everyday calls of a sorted multimap with any type of key, on Sheaf and on a map of lists. */
final class Multimaps {
  interface Multimap<K> {
    void put(K key, Integer value);

    void putAll(K key, List<Integer> values);

    /** The values of a key that is present. */
    List<Integer> get(K key);

    /** The newest value of the greatest key up to this one, which must exist. */
    Integer floor(K key);

    NavigableMap<K, List<Integer>> asMap();

    Integer pollFirst(K key);

    Map.Entry<K, Integer> pollFirstEntry();

    List<Integer> removeAll(K key);
  }

  interface Maker {
    <K extends Comparable<K>> Multimap<K> create();
  }

  static final Subject<Maker> SHEAF = Subject.sheaf(OnSheaf::new);
  static final Subject<Maker> TREE_MAP = new Subject<>("TreeMap", OnTreeMap::new);

  private Multimaps() {}

  private static final class OnSheaf<K extends Comparable<K>> implements Multimap<K> {
    private final SortedMultimap<K, Integer> map = SortedMultimap.create();

    @Override
    public void put(K key, Integer value) {
      map.put(key, value);
    }

    @Override
    public void putAll(K key, List<Integer> values) {
      map.putAll(key, values);
    }

    @Override
    public List<Integer> get(K key) {
      return map.get(key);
    }

    @Override
    public Integer floor(K key) {
      return map.floorEntry(key).getValue();
    }

    @Override
    public NavigableMap<K, List<Integer>> asMap() {
      return map.asMap();
    }

    @Override
    public Integer pollFirst(K key) {
      return map.pollFirst(key);
    }

    @Override
    public Map.Entry<K, Integer> pollFirstEntry() {
      return map.pollFirstEntry();
    }

    @Override
    public List<Integer> removeAll(K key) {
      return map.removeAll(key);
    }
  }

  private static final class OnTreeMap<K extends Comparable<K>> implements Multimap<K> {
    private final TreeMap<K, List<Integer>> map = new TreeMap<>();

    @Override
    public void put(K key, Integer value) {
      ValueLists.put(map, key, value);
    }

    @Override
    public void putAll(K key, List<Integer> values) {
      map.computeIfAbsent(key, absent -> new ArrayList<>(values.size())).addAll(values);
    }

    @Override
    public List<Integer> get(K key) {
      return map.get(key);
    }

    @Override
    public Integer floor(K key) {
      return ValueLists.last(map.floorEntry(key).getValue());
    }

    @Override
    public NavigableMap<K, List<Integer>> asMap() {
      return map;
    }

    @Override
    public Integer pollFirst(K key) {
      return poll(key, map.get(key));
    }

    @Override
    public Map.Entry<K, Integer> pollFirstEntry() {
      Map.Entry<K, List<Integer>> first = map.firstEntry();
      return Map.entry(first.getKey(), poll(first.getKey(), first.getValue()));
    }

    private Integer poll(K key, List<Integer> values) {
      Integer oldest = values.remove(0);
      if (values.isEmpty()) {
        map.remove(key);
      }
      return oldest;
    }

    @Override
    public List<Integer> removeAll(K key) {
      return map.remove(key);
    }
  }
}
