package io.sheaf.internal.entry;

import java.io.Serial;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable entry that boxes its key only when asked, where the JIT can often undo it. */
final class LongEntry<V extends @Nullable Object> implements Map.Entry<Long, V>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final long key;

  @SuppressWarnings("serial") // Serializable if the value is, like any entry.
  private final V value;

  LongEntry(long key, V value) {
    this.key = key;
    this.value = value;
  }

  @Override
  public Long getKey() {
    return key;
  }

  @Override
  public V getValue() {
    return value;
  }

  @Override
  public V setValue(V replacement) {
    throw new UnsupportedOperationException("entries are immutable; set through values()");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> entry
        && getKey().equals(entry.getKey())
        && Objects.equals(value, entry.getValue());
  }

  @Override
  public int hashCode() {
    return Long.hashCode(key) ^ Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return key + "=" + value;
  }

  @Serial
  private Object writeReplace() {
    return Entries.of(key, value);
  }
}
