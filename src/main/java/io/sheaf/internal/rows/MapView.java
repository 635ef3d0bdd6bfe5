package io.sheaf.internal.rows;

import io.sheaf.internal.view.MapViews;
import io.sheaf.internal.view.ViewList;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A multimap as a map from each key to the view of its values. It supports removal. */
public class MapView<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, List<V>> {
  private final MultimapRows<K, V> multimap;

  public MapView(MultimapRows<K, V> multimap) {
    this.multimap = multimap;
  }

  protected ViewList<Map.Entry<K, List<V>>> groups() {
    return multimap.groups();
  }

  @Override
  public final int size() {
    return multimap.keyCount();
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return multimap.containsKey(multimap.asKey(key));
  }

  @Override
  public final @Nullable List<V> get(@Nullable Object key) {
    return containsKey(key) ? multimap.get(multimap.asKey(key)) : null;
  }

  @Override
  public final @Nullable List<V> remove(@Nullable Object key) {
    List<V> removed = multimap.removeAll(multimap.asKey(key));
    return removed.isEmpty() ? null : removed;
  }

  @Override
  public final boolean remove(@Nullable Object key, @Nullable Object expected) {
    ViewList<V> values = multimap.get(multimap.asKey(key));
    values.beginWrite();
    boolean matches = !values.isEmpty() && values.equals(expected);
    if (matches) {
      values.clear();
    }
    return matches;
  }

  @Override
  @SuppressWarnings("DoNotCallSuggester") // Map's own default methods call it.
  public final List<V> put(K key, List<V> values) {
    throw new UnsupportedOperationException(
        "asMap() cannot put; use the multimap's put, putAll or replaceValues");
  }

  @Override
  public final void clear() {
    multimap.clear();
  }

  @Override
  public final Set<Map.Entry<K, List<V>>> entrySet() {
    return MapViews.entrySet(this, groups());
  }

  @Override
  public Set<K> keySet() {
    return MapViews.keySet(this, groups());
  }

  @Override
  public final Collection<List<V>> values() {
    return MapViews.values(groups());
  }
}
