package io.sheaf;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A multimap as a map from each key to the view of its values. It supports removal. */
class MapView<K extends @Nullable Object, V extends @Nullable Object>
    extends ListBackedMap<K, List<V>> {
  final AbstractIndexedMultimap<K, V> multimap;

  MapView(AbstractIndexedMultimap<K, V> multimap) {
    this.multimap = multimap;
  }

  @Override
  PositionalList<Map.Entry<K, List<V>>> entryList() {
    return multimap.groups(multimap);
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return multimap.containsKey(asKey(key));
  }

  @Override
  public final @Nullable List<V> get(@Nullable Object key) {
    return containsKey(key) ? multimap.get(asKey(key)) : null;
  }

  @Override
  public final @Nullable List<V> remove(@Nullable Object key) {
    List<V> removed = multimap.removeAll(asKey(key));
    return removed.isEmpty() ? null : removed;
  }

  // As in the JDK, a key that the multimap cannot take fails when it is used.
  @SuppressWarnings({"unchecked", "NullAway"})
  private K asKey(@Nullable Object key) {
    return (K) key;
  }
}
