package io.sheaf.internal.view;

import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The two sets of a map without null values, over lists of its keys and its entries. Their streams
 * know that they have an order, which those of {@link java.util.AbstractMap} do not.
 */
public final class MapSets {
  private MapSets() {}

  public static <K extends @Nullable Object> Set<K> keySet(
      Map<K, ?> map, ViewList<K> keys, ToIntFunction<@Nullable Object> indexOfKey) {
    return new ListAsSet<K>(keys) {
      @Override
      public boolean contains(@Nullable Object key) {
        return map.containsKey(key);
      }

      @Override
      protected int indexOf(@Nullable Object key) {
        return indexOfKey.applyAsInt(key);
      }
    };
  }

  public static <K extends @Nullable Object, V> Set<Map.Entry<K, V>> entrySet(
      Map<K, V> map,
      ViewList<Map.Entry<K, V>> entries,
      ToIntFunction<@Nullable Object> indexOfKey) {
    return new ListAsSet<>(entries) {
      @Override
      public boolean contains(@Nullable Object element) {
        return element instanceof Map.Entry<?, ?> entry
            && entry.getValue() != null
            && entry.getValue().equals(map.get(entry.getKey()));
      }

      @Override
      protected int indexOf(@Nullable Object element) {
        if (!(element instanceof Map.Entry<?, ?> entry)) {
          return -1;
        }
        int index = indexOfKey.applyAsInt(entry.getKey());
        return index >= 0 && entries.get(index).getValue().equals(entry.getValue()) ? index : -1;
      }
    };
  }
}
