package io.sheaf;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A map without null values whose entries are a list view. Its three collection views find elements
 * by key, and their streams know that they have an order, which those of {@link AbstractMap} do
 * not.
 */
abstract class ListBackedMap<K extends @Nullable Object, V> extends AbstractMap<K, V> {
  abstract PositionalList<Map.Entry<K, V>> entryList();

  /** The number of keys. O(1). */
  @Override
  public int size() {
    return entryList().size();
  }

  /** Removes all entries. O(1), apart from clearing a hash table. */
  @Override
  public void clear() {
    entryList().clear();
  }

  /** A view of the entries in order, which supports removal. O(1). */
  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new ListAsSet<>(entryList()) {
      @Override
      public boolean contains(@Nullable Object element) {
        return element instanceof Map.Entry<?, ?> entry
            && entry.getValue() != null
            && entry.getValue().equals(get(entry.getKey()));
      }

      @Override
      public boolean remove(@Nullable Object element) {
        return element instanceof Map.Entry<?, ?> entry
            && contains(entry)
            && ListBackedMap.this.remove(entry.getKey()) != null;
      }
    };
  }

  /** A view of the keys in order, which supports removal. O(1). */
  @Override
  public Set<K> keySet() {
    return new ListAsSet<>(entryList().map(Map.Entry::getKey)) {
      @Override
      public boolean contains(@Nullable Object key) {
        return containsKey(key);
      }

      @Override
      public boolean remove(@Nullable Object key) {
        return ListBackedMap.this.remove(key) != null;
      }
    };
  }

  /** A view of the values in order, which supports removal. O(1). */
  @Override
  public Collection<V> values() {
    return new ListAsCollection<>(entryList().map(Map.Entry::getValue));
  }
}
