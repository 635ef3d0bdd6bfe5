package io.sheaf.bench;

import io.sheaf.LongSortedMultimap;
import io.sheaf.SortedMultimap;
import io.sheaf.bench.ObjectKeys.Part;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Shows the compiler several types of key in Sheaf and in the JDK's maps, as an application does.
 * With only one, it would specialize both in a way that few users see.
 */
final class MixedKeys {
  /** Short turns, so that each type is seen before a method's profile is closed. */
  private static final int KEYS = 600;

  private static final int ROUNDS = 8;

  private MixedKeys() {}

  static long warm() {
    long sum = 0;
    for (int round = 0; round < ROUNDS; round++) {
      sum += use(LongSortedMultimap.create(), new TreeMap<>(), Data::bits);
      sum += use(SortedMultimap.create(), new TreeMap<>(), Data::name);
      sum += use(SortedMultimap.create(), new TreeMap<>(), MixedKeys::instant);
      sum += use(SortedMultimap.create(Part.ORDER), new TreeMap<>(Part.ORDER), i -> Part.of(i, 0));
    }
    return sum;
  }

  private static Instant instant(int number) {
    return Instant.ofEpochMilli(Data.bits(number) >>> 23);
  }

  private static <K> long use(
      SortedMultimap<K, Integer> sheaf, NavigableMap<K, List<Integer>> tree, IntFunction<K> keyOf) {
    List<K> keys = IntStream.range(0, KEYS).mapToObj(keyOf).toList();
    Map<K, List<Integer>> hash = new HashMap<>();
    for (K key : keys) {
      Integer value = Data.value(sheaf.size());
      sheaf.put(key, value);
      ValueLists.put(tree, key, value);
      ValueLists.put(hash, key, value);
    }
    long sum = 0;
    for (K key : keys) {
      sum += sheaf.floorEntry(key).getValue() + tree.floorEntry(key).getValue().size();
      sum += sheaf.getFirst(key) + tree.get(key).size() + hash.get(key).size();
    }
    for (var entry : sheaf.tail(keys.get(0)).entries()) {
      sum += entry.getValue();
    }
    for (var entry : tree.tailMap(keys.get(0)).entrySet()) {
      sum += entry.getValue().size();
    }
    for (K key : keys) {
      sum += sheaf.pollFirst(key) + tree.remove(key).size();
    }
    return sum;
  }
}
