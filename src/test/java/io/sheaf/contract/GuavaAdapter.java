package io.sheaf.contract;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import io.sheaf.SortedMultimap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Set;

/** A sorted multimap as one of Guava's. It hands out our own views wherever Guava's types allow. */
final class GuavaAdapter implements ListMultimap<String, String> {
  private final SortedMultimap<String, String> map;
  private final boolean puts;

  /** Guava takes a put to come last among its key's values, so a descending view must refuse it. */
  GuavaAdapter(SortedMultimap<String, String> map, boolean puts) {
    this.map = map;
    this.puts = puts;
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public boolean isEmpty() {
    return map.isEmpty();
  }

  @Override
  public boolean containsKey(Object key) {
    return map.containsKey((String) key);
  }

  @Override
  public boolean containsValue(Object value) {
    return map.values().contains(value);
  }

  @Override
  public boolean containsEntry(Object key, Object value) {
    return map.get((String) key).contains(value);
  }

  @Override
  public boolean put(String key, String value) {
    return adds(() -> map.put(key, value));
  }

  @Override
  public boolean putAll(String key, Iterable<? extends String> values) {
    return adds(() -> map.putAll(key, values));
  }

  @Override
  public boolean putAll(Multimap<? extends String, ? extends String> other) {
    return adds(() -> map.putAll(other.entries()));
  }

  @Override
  public List<String> replaceValues(String key, Iterable<? extends String> values) {
    requirePuts();
    return map.replaceValues(key, values);
  }

  @Override
  public boolean remove(Object key, Object value) {
    return map.remove((String) key, (String) value);
  }

  @Override
  public List<String> removeAll(Object key) {
    return map.removeAll((String) key);
  }

  @Override
  public void clear() {
    map.clear();
  }

  @Override
  public List<String> get(String key) {
    return map.get(key);
  }

  @Override
  public Set<String> keySet() {
    return map.asMap().keySet();
  }

  /** Borrows Guava's multiset, which a filtered multimap builds on our entries and our map. */
  @Override
  public Multiset<String> keys() {
    return Multimaps.filterEntries(this, entry -> true).keys();
  }

  @Override
  public Collection<String> values() {
    return map.values();
  }

  @Override
  public Collection<Entry<String, String>> entries() {
    return map.entries();
  }

  @Override
  @SuppressWarnings("unchecked") // Nothing can be put through this map.
  public Map<String, Collection<String>> asMap() {
    return (Map<String, Collection<String>>) (Map<String, ?>) map.asMap();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ListMultimap<?, ?> that && map.asMap().equals(that.asMap());
  }

  @Override
  public int hashCode() {
    return map.asMap().hashCode();
  }

  @Override
  public String toString() {
    return map.asMap().toString();
  }

  private boolean adds(Runnable write) {
    requirePuts();
    int before = map.size();
    write.run();
    return map.size() > before;
  }

  private void requirePuts() {
    if (!puts) {
      throw new UnsupportedOperationException();
    }
  }
}
