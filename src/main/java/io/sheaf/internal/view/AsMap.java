package io.sheaf.internal.view;

import io.sheaf.internal.entry.Entries;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A multimap as a map from each key to the view of its values. It supports removal. */
public class AsMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, List<V>> {
  private final MultimapRows<K, V> keys;

  /** The same entries, in the direction that each key's values run. */
  private final MultimapRows<K, V> lists;

  public AsMap(MultimapRows<K, V> keys, MultimapRows<K, V> lists) {
    this.keys = keys;
    this.lists = lists;
  }

  /** A view of a function of each key and the view of its values. */
  protected <E> ViewList<E> groups(BiFunction<K, List<V>, E> element) {
    return keys.groups(element);
  }

  protected final int indexOfKey(@Nullable Object key) {
    return keys.indexOfKey(keys.asKey(key));
  }

  @Override
  public final int size() {
    return keys.keyCount();
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return keys.containsKey(keys.asKey(key));
  }

  @Override
  public final @Nullable List<V> get(@Nullable Object key) {
    return containsKey(key) ? lists.get(lists.asKey(key)) : null;
  }

  @Override
  public final @Nullable List<V> remove(@Nullable Object key) {
    List<V> removed = lists.removeAll(lists.asKey(key));
    return removed.isEmpty() ? null : removed;
  }

  @Override
  public final boolean remove(@Nullable Object key, @Nullable Object expected) {
    return entrySet().remove(new SimpleImmutableEntry<>(key, expected));
  }

  @Override
  public final void clear() {
    keys.clear();
  }

  /**
   * The function may edit the list that it is given and return that, or null to remove the key. Its
   * edits are writes of its own, and stay if it then throws.
   */
  @Override
  public final @Nullable List<V> compute(
      K key,
      BiFunction<? super K, ? super @Nullable List<V>, ? extends @Nullable List<V>> function) {
    Objects.requireNonNull(function, "function must not be null");
    List<V> values = get(key);
    List<V> result = function.apply(key, values);
    if (result == null) {
      return values == null ? null : removeKey(key);
    } else if (values == null || !(result == values || values.equals(result))) {
      throw cannotPut();
    }
    return values.isEmpty() ? null : values;
  }

  private @Nullable List<V> removeKey(K key) {
    lists.get(key).clear();
    return null;
  }

  @Override
  public final @Nullable List<V> computeIfPresent(
      K key, BiFunction<? super K, ? super List<V>, ? extends @Nullable List<V>> function) {
    Objects.requireNonNull(function, "function must not be null");
    return compute(key, (same, values) -> values == null ? null : function.apply(same, values));
  }

  @Override
  public final @Nullable List<V> merge(
      K key,
      List<V> more,
      BiFunction<? super List<V>, ? super List<V>, ? extends @Nullable List<V>> function) {
    Objects.requireNonNull(more, "value must not be null");
    Objects.requireNonNull(function, "function must not be null");
    return compute(key, (same, values) -> values == null ? more : function.apply(values, more));
  }

  @Override
  public final void replaceAll(BiFunction<? super K, ? super List<V>, ? extends List<V>> function) {
    Objects.requireNonNull(function, "function must not be null");
    if (!isEmpty()) {
      throw cannotPut();
    }
  }

  @Override
  @SuppressWarnings("DoNotCallSuggester") // Map's own default methods call it.
  public final List<V> put(K key, List<V> values) {
    throw cannotPut();
  }

  private static UnsupportedOperationException cannotPut() {
    return new UnsupportedOperationException(
        "asMap() cannot put; use the multimap's put, putAll or replaceValues");
  }

  @Override
  public final Set<Map.Entry<K, List<V>>> entrySet() {
    return ListAsSet.ofEntries(this, groups(Entries::of), this::indexOfKey);
  }

  @Override
  public Set<K> keySet() {
    return new ListAsSet<>(keys.keys(), this::containsKey, this::indexOfKey);
  }

  @Override
  public final Collection<List<V>> values() {
    return new ListAsCollection<>(groups((key, values) -> values));
  }
}
