package io.sheaf.internal.dict;

import io.sheaf.internal.rows.MapView;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@link MapView} whose collections give each traversal a {@link KeyList} of its own. */
final class DictMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, List<V>> {
  private final Map<K, List<V>> map;

  DictMap(DictRows<K, V> rows) {
    map = new MapView<>(rows);
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return map.containsKey(key);
  }

  @Override
  public @Nullable List<V> get(@Nullable Object key) {
    return map.get(key);
  }

  @Override
  public @Nullable List<V> remove(@Nullable Object key) {
    return map.remove(key);
  }

  @Override
  public @Nullable List<V> put(K key, List<V> values) {
    return map.put(key, values);
  }

  @Override
  public Set<Map.Entry<K, List<V>>> entrySet() {
    return new LiveView.OfSet<>(map::entrySet);
  }

  @Override
  public Set<K> keySet() {
    return new LiveView.OfSet<>(map::keySet);
  }

  @Override
  public Collection<List<V>> values() {
    return new LiveView<>(map::values);
  }
}
