package io.sheaf.bench;

import io.sheaf.HashIndex;
import io.sheaf.IndexedMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.SortedMultimap;
import io.sheaf.ValueSortedMap;
import io.sheaf.bench.Comparison.Work;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Keys chosen to hurt, against ordinary keys of the same length in the same collection. */
final class HardInput {
  private static final int BLOCKS = 15;
  static final int KEYS = 1 << BLOCKS;

  static final Subject<IntFunction<String>> STRINGS = ordinary(HardInput::randomLetters);
  static final Subject<IntFunction<String>> COLLIDING = Subject.sheaf(i -> blocks(i, "Aa", "BB"));

  /** These two blocks hash alike in upper case as well as in lower. */
  static final Subject<IntFunction<String>> COLLIDING_WITHOUT_CASE =
      Subject.sheaf(i -> blocks(i, "a~", "b_"));

  static final Subject<IntFunction<Long>> LONGS = ordinary(Data::bits);

  /** fastutil's mixer sends all of these to slot 0, whatever the size of the table. */
  static final Subject<IntFunction<Long>> AGAINST_MIXER =
      Subject.sheaf(i -> HashCommon.invMix((long) i << 32));

  /** {@code Long.hashCode} is 0 for all of these. */
  static final Subject<IntFunction<Long>> EQUAL_HALVES = Subject.sheaf(i -> ((long) i << 32) | i);

  static final Subject<IntFunction<Long>> WHOLE_SECONDS = Subject.sheaf(i -> i * 1_000_000_000L);

  static final Subject<IntToLongFunction> ONE_KEY = Subject.sheaf(row -> 0);
  static final Subject<IntToLongFunction> MANY_KEYS = ordinary(row -> row);

  private HardInput() {}

  private static <S> Subject<S> ordinary(S keys) {
    return new Subject<>("ordinary keys", keys);
  }

  private static String blocks(int number, String zero, String one) {
    var key = new StringBuilder();
    for (int bit = 0; bit < BLOCKS; bit++) {
      key.append(((number >> bit) & 1) == 0 ? zero : one);
    }
    return key.toString();
  }

  private static String randomLetters(int number) {
    var key = new StringBuilder();
    for (int i = 0; i < 2 * BLOCKS; i++) {
      int letter = Data.pick(2L * BLOCKS * number + i, 26);
      key.append((char) ((i % 2 == 0 ? 'A' : 'a') + letter));
    }
    return key.toString();
  }

  static SortedMultimap<String, Integer> sortedWithoutCase() {
    return SortedMultimap.create(
        String.CASE_INSENSITIVE_ORDER, key -> key.toLowerCase(Locale.ROOT).hashCode());
  }

  static <K> Work<IntFunction<K>> multimap(Supplier<IndexedMultimap<K, Integer>> empty) {
    return (keyOf, size) -> {
      List<K> keys = shuffled(keyOf, size);
      return operations -> {
        IndexedMultimap<K, Integer> map = empty.get();
        return putGetRemove(keys, map::put, map::getFirst, map::pollFirst);
      };
    };
  }

  static <K> Workload valueSorted(IntFunction<K> keyOf, int size) {
    List<K> keys = shuffled(keyOf, size);
    return operations -> {
      Map<K, Integer> map = ValueSortedMap.create();
      return putGetRemove(keys, map::put, map::get, map::remove);
    };
  }

  /** Patterned keys would otherwise arrive sorted, which is the easy case. */
  private static <K> List<K> shuffled(IntFunction<K> keyOf, int size) {
    long[] numbers = Data.shuffled(LongStream.range(0, size).toArray());
    return LongStream.of(numbers).mapToObj(number -> keyOf.apply((int) number)).toList();
  }

  /** Looks up enough keys that an index is built on demand. */
  private static <K> long putGetRemove(
      List<K> keys,
      BiConsumer<K, Integer> put,
      Function<K, Integer> get,
      Function<K, Integer> remove) {
    for (int row = 0; row < keys.size(); row++) {
      put.accept(keys.get(row), Data.value(row));
    }
    long sum = 0;
    for (K key : keys) {
      sum += get.apply(key);
    }
    for (K key : keys) {
      sum += remove.apply(key);
    }
    return sum;
  }

  /** Adds every value last and then polls every value first, with the index on. */
  static Workload queue(IntToLongFunction keyOf, int size) {
    return operations -> {
      LongSortedMultimap<Integer> map = LongSortedMultimap.create(HashIndex.ALWAYS);
      for (int row = 0; row < size; row++) {
        map.putLong(keyOf.applyAsLong(row), Data.value(row));
      }
      long sum = 0;
      for (int row = 0; row < size; row++) {
        sum += (long) row * map.pollFirst(keyOf.applyAsLong(row));
      }
      return sum;
    };
  }
}
