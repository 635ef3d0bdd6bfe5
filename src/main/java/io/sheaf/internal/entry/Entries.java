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

  /** An immutable entry that boxes its key only when asked, for a loop over a view. */
  public static <V extends @Nullable Object> Map.Entry<Long, V> ofLong(long key, V value) {
    return new LongEntry<>(key, value);
  }

  /**
   * An element for a copy: the same one, unless it is from {@link #ofLong}. Copies get stored, and
   * a serializer may store the name of each element's class, so that must not be one of ours.
   */
  @SuppressWarnings("unchecked") // Both are entries of the same types.
  public static <E extends @Nullable Object> E toKeep(E element) {
    return element instanceof LongEntry<?> entry
        ? (E) of(entry.getKey(), entry.getValue())
        : element;
  }
}
