package io.sheaf.internal.sorted;

import io.sheaf.internal.check.Arguments;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fills an empty store: a stable sort, then appends, which need no search and fill every leaf. */
public final class BulkLoad {
  private BulkLoad() {}

  public static <K, V extends @Nullable Object> void entries(
      SortedStore<K, V> store, Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    List<Map.Entry<K, V>> sorted = Arguments.copyEntries(entries);
    sorted.sort(Comparator.comparing(entry -> Arguments.key(entry.getKey()), store.sorted.order()));
    for (Map.Entry<K, V> entry : sorted) {
      store.put(Arguments.key(entry.getKey()), entry.getValue());
    }
  }

  public static <V extends @Nullable Object> void arrays(
      SortedStore<Long, V> store, long[] keys, V[] values) {
    Objects.requireNonNull(keys, "keys must not be null");
    Objects.requireNonNull(values, "values must not be null");
    if (keys.length != values.length) {
      throw new IllegalArgumentException(
          "keys and values must be equally long, but are " + keys.length + " and " + values.length);
    }
    int[] order = IntStream.range(0, keys.length).toArray();
    if (IntStream.range(1, keys.length).anyMatch(i -> keys[i] < keys[i - 1])) {
      LongArrays.radixSortIndirect(order, keys, /* stable= */ true);
    }
    for (int i : order) {
      store.put(keys[i], values[i]);
    }
  }
}
