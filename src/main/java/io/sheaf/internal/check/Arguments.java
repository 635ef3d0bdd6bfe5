package io.sheaf.internal.check;

import io.sheaf.internal.entry.Entries;
import io.sheaf.internal.tree.Coding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks and copies of arguments that several collections share. */
public final class Arguments {
  private Arguments() {}

  public static <K> K key(@Nullable K key) {
    return Objects.requireNonNull(key, "key must not be null");
  }

  public static <A> A action(@Nullable A action) {
    return Objects.requireNonNull(action, "action must not be null");
  }

  public static Comparator<Object> order(@Nullable Comparator<?> order) {
    return Coding.untyped(Objects.requireNonNull(order, "order must not be null"));
  }

  /** As in {@link java.util.TreeMap}, the first key shows whether the type is comparable. */
  public static <K> Comparator<? super K> naturalOrder() {
    return Coding.NATURAL;
  }

  public static int index(int index, int size) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException("index " + index + " is not in [0, " + size + ")");
    }
    return index;
  }

  public static void page(int begin, int end) {
    positions("begin", begin, "end", end);
  }

  public static void positions(String fromName, int from, String toName, int to) {
    if (from < 0 || to < 0) {
      throw new IndexOutOfBoundsException(
          (from < 0 ? fromName + " " + from : toName + " " + to) + " must be 0 or more");
    }
    if (to < from) {
      throw new IllegalArgumentException(
          toName + " " + to + " must not be before " + fromName + " " + from);
    }
  }

  public static IllegalArgumentException reversed(Object from, Object to) {
    return new IllegalArgumentException("from " + from + " must not come after to " + to);
  }

  /** Reads an argument in full before a write begins, since it may be a view of the target. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      List<Map.Entry<K, V>> copyEntries(K key, Iterable<? extends V> values) {
    List<Map.Entry<K, V>> copy = new ArrayList<>();
    for (V value : Objects.requireNonNull(values, "values must not be null")) {
      copy.add(Entries.of(key, value));
    }
    return copy;
  }

  /** As above, but only the values. */
  public static @Nullable Object[] copyValues(Iterable<?> values) {
    if (Objects.requireNonNull(values, "values must not be null") instanceof Collection<?> all) {
      return all.toArray();
    }
    List<@Nullable Object> copy = new ArrayList<>();
    for (Object value : values) {
      copy.add(value);
    }
    return copy.toArray();
  }

  /** As above. Each entry is copied too, since some maps hand out one object again and again. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      List<Map.Entry<K, V>> copyEntries(
          Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    List<Map.Entry<K, V>> copy = new ArrayList<>();
    for (Map.Entry<? extends K, ? extends V> entry :
        Objects.requireNonNull(entries, "entries must not be null")) {
      Objects.requireNonNull(entry, "entries must not contain null");
      copy.add(Entries.of(entry.getKey(), entry.getValue()));
    }
    return copy;
  }
}
