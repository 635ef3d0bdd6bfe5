package io.sheaf.model;

import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.HashIndex;
import io.sheaf.SortedMultimap;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * One way in which a sorted multimap stores, compares and hashes its keys.
 *
 * @param keys turns a small number into a key; numbers may share a key, spelled differently
 * @param indexable whether a large map that is often read must end up with a hash index
 */
public record SortedKeyKind<K>(
    String name,
    Comparator<K> order,
    IntFunction<K> keys,
    BiFunction<Nodes, HashIndex, SortedMultimap<K, Integer>> factory,
    boolean indexable) {

  public static List<SortedKeyKind<?>> all() {
    return List.of(
        new SortedKeyKind<Long>(
            "long", Comparator.naturalOrder(), SortedKeyKind::wideLong, Fixtures::longSorted, true),
        natural("Long", SortedKeyKind::wideLong),
        natural("Integer", id -> id - 20),
        natural("Double", id -> id == 1 ? Double.NaN : id == 2 ? -0.0 : (id - 20) / 4.0),
        natural("String", id -> (id % 3 == 0 ? "" : "a prefix longer than a long/") + id),
        natural("Instant", id -> Instant.ofEpochSecond(id / 8 - 2, id % 8)),
        new SortedKeyKind<BigDecimal>(
            "BigDecimal",
            Comparator.naturalOrder(),
            id -> BigDecimal.valueOf(id / 2).setScale(id % 2),
            (nodes, mode) ->
                Fixtures.sorted(nodes, mode == HashIndex.ALWAYS ? HashIndex.ON_DEMAND : mode),
            false),
        new SortedKeyKind<Integer>(
            "comparator without a hash",
            Comparator.reverseOrder(),
            id -> id,
            (nodes, mode) -> Fixtures.sorted(nodes, Comparator.<Integer>reverseOrder()),
            false),
        hashed(
            "ignoring case",
            String.CASE_INSENSITIVE_ORDER,
            id -> (id % 2 == 0 ? "key" : "KEY") + id / 2,
            key -> key.toLowerCase(Locale.ROOT).hashCode(),
            true),
        hashed(
            "hashes shared by three keys",
            Integer::compare,
            id -> id,
            (Integer key) -> key / 3,
            true),
        hashed("one hash for all keys", Integer::compare, id -> id, (Integer key) -> 7, false));
  }

  public K key(int id) {
    return keys.apply(id);
  }

  public SortedMultimap<K, Integer> create(Nodes nodes, HashIndex mode) {
    return factory.apply(nodes, mode);
  }

  @Override
  public String toString() {
    return name;
  }

  private static <K extends Comparable<? super K>> SortedKeyKind<K> natural(
      String name, IntFunction<K> keys) {
    return new SortedKeyKind<K>(name, Comparator.naturalOrder(), keys, Fixtures::sorted, true);
  }

  private static <K> SortedKeyKind<K> hashed(
      String name,
      Comparator<K> order,
      IntFunction<K> keys,
      ToIntFunction<K> hash,
      boolean indexable) {
    return new SortedKeyKind<K>(
        name, order, keys, (nodes, mode) -> Fixtures.sorted(nodes, order, hash, mode), indexable);
  }

  private static long wideLong(int id) {
    return switch (id) {
      case 1 -> Long.MIN_VALUE;
      case 2 -> Long.MAX_VALUE;
      default -> (id - 20) * 3_000_000_019L;
    };
  }
}
