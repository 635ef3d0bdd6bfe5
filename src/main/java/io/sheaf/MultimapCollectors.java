package io.sheaf;

import io.sheaf.internal.check.Arguments;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * Collectors into the multimaps. One key's values keep the encounter order, in parallel streams
 * too. Each costs O(n log n), and gives a new multimap.
 *
 * <pre>{@code
 * // Grouping, and inverting a map.
 * words.stream().collect(toSortedMultimap(String::length, word -> word));
 * map.entrySet().stream().collect(toMultiDict(Map.Entry::getValue, Map.Entry::getKey));
 * }</pre>
 */
public final class MultimapCollectors {
  private MultimapCollectors() {}

  /** Collects into a {@link SortedMultimap} in natural order. O(n log n). */
  public static <T extends @Nullable Object, K, V extends @Nullable Object>
      Collector<T, ?, SortedMultimap<K, V>> toSortedMultimap(
          Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
    return toSortedMultimap(key, value, Arguments.<K>naturalOrder());
  }

  /** Collects into a {@link SortedMultimap} in the given order. O(n log n). */
  public static <T extends @Nullable Object, K, V extends @Nullable Object>
      Collector<T, ?, SortedMultimap<K, V>> toSortedMultimap(
          Function<? super T, ? extends K> key,
          Function<? super T, ? extends V> value,
          Comparator<? super K> order) {
    requireFunctions(key, value);
    Arguments.order(order);
    return into(
        () -> SortedMultimap.<K, V>create(order),
        (map, element) -> map.put(key.apply(element), value.apply(element)),
        (map, later) -> later.forEach(map::put));
  }

  /** Collects into a {@link LongSortedMultimap}. O(n log n). */
  public static <T extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, LongSortedMultimap<V>> toLongSortedMultimap(
          ToLongFunction<? super T> key, Function<? super T, ? extends V> value) {
    requireFunctions(key, value);
    return into(
        LongSortedMultimap::<V>create,
        (map, element) -> map.putLong(key.applyAsLong(element), value.apply(element)),
        (map, later) -> later.forEachLong(map::putLong));
  }

  /** Collects into an {@link IntervalMultimap} in natural order. O(n log n). */
  public static <T extends @Nullable Object, K, V extends @Nullable Object>
      Collector<T, ?, IntervalMultimap<K, V>> toIntervalMultimap(
          Function<? super T, Interval<K>> key, Function<? super T, ? extends V> value) {
    requireFunctions(key, value);
    return into(
        IntervalMultimap::<K, V>create,
        (map, element) -> map.put(key.apply(element), value.apply(element)),
        (map, later) -> later.entries().forEach(each -> map.put(each.getKey(), each.getValue())));
  }

  /** Collects into a {@link MultiDict}, in encounter order. O(n). */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, MultiDict<K, V>> toMultiDict(
          Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
    requireFunctions(key, value);
    return into(
        MultiDict::<K, V>create,
        (dict, element) -> dict.put(key.apply(element), value.apply(element)),
        (dict, later) -> later.forEach(dict::put));
  }

  private static void requireFunctions(Object key, Object value) {
    Objects.requireNonNull(key, "the key function must not be null");
    Objects.requireNonNull(value, "the value function must not be null");
  }

  private static <T extends @Nullable Object, M> Collector<T, M, M> into(
      Supplier<M> create, BiConsumer<M, T> add, BiConsumer<M, M> addLater) {
    return Collector.of(
        create,
        add,
        (earlier, later) -> {
          addLater.accept(earlier, later);
          return earlier;
        });
  }
}
