package io.sheaf.internal.entry;

import java.util.AbstractMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the entries that collections hand out. */
public final class Entries {
  private Entries() {}

  /** An immutable entry. Unlike {@link Map#entry}, it takes nulls. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map.Entry<K, V> of(
      K key, V value) {
    return new AbstractMap.SimpleImmutableEntry<>(key, value);
  }

  /** An immutable entry that boxes its key only when asked. */
  public static <V extends @Nullable Object> Map.Entry<Long, V> ofLong(long key, V value) {
    return new LongEntry<>(key, value);
  }
}
