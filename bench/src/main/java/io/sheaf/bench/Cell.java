package io.sheaf.bench;

import io.sheaf.bench.Multimaps.Maker;
import io.sheaf.bench.Multimaps.Multimap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The calls on a map that has many values under each key. Keys arrive in random order, and each
 * call brings a new key object, as one that was just parsed would.
 *
 * @param keys makes, for a number of distinct keys, the function that gives each one anew
 * @param values how many values a key has on average
 */
record Cell<K extends Comparable<K>>(IntFunction<IntFunction<K>> keys, int values) {
  /** A user's own type of key, which has no code and no hash index. */
  record Seat(int row, int number) implements Comparable<Seat> {
    @Override
    public int compareTo(Seat other) {
      return row != other.row
          ? Integer.compare(row, other.row)
          : Integer.compare(number, other.number);
    }
  }

  static Cell<Long> ofLongs(int values) {
    return new Cell<>(count -> key -> Data.EPOCH + 1000L * key, values);
  }

  static Cell<String> ofStrings(int values) {
    return new Cell<>(
        count -> {
          String[] names = IntStream.range(0, count).mapToObj(Data::name).toArray(String[]::new);
          return key -> new String(names[key]);
        },
        values);
  }

  static Cell<Seat> ofRecords(int values) {
    return new Cell<>(count -> key -> new Seat(key / 10, key % 10), values);
  }

  /** Each batch draws other keys, so that no branch predictor learns their order. */
  Workload put(Maker maker, int size) {
    int count = size / values;
    IntFunction<K> keyOf = keys.apply(count);
    long[] drawn = {0};
    return Workload.<Multimap<K>>filling(
        size,
        maker::create,
        (map, entries) -> {
          long first = drawn[0];
          for (int row = 0; row < entries; row++) {
            map.put(keyOf.apply(Data.pick(first + row, count)), Data.value(row));
          }
          drawn[0] += entries;
        },
        Cell::sumOfAll);
  }

  Workload get(Maker maker, int size) {
    return onRandomKeys(maker, size, (map, key) -> sum(map.get(key)));
  }

  Workload floor(Maker maker, int size) {
    return onRandomKeys(maker, size, Multimap::floor);
  }

  Workload poll(Maker maker, int size) {
    return onRandomKeys(
        maker,
        size,
        (map, key) -> {
          Integer oldest = map.pollFirst(key);
          map.put(key, oldest);
          return oldest;
        });
  }

  Workload move(Maker maker, int size) {
    return onRandomKeys(
        maker,
        size,
        (map, key) -> {
          List<Integer> removed = map.removeAll(key);
          map.putAll(key, removed);
          return removed.size();
        });
  }

  Workload asMap(Maker maker, int size) {
    Multimap<K> map = load(maker, keys.apply(size / values), size);
    return Workload.repeating(i -> sumOfAll(map));
  }

  private interface Call<K> {
    long on(Multimap<K> map, K key);
  }

  private Workload onRandomKeys(Maker maker, int size, Call<K> call) {
    int count = size / values;
    IntFunction<K> keyOf = keys.apply(count);
    Multimap<K> map = load(maker, keyOf, size);
    return Workload.repeating(i -> call.on(map, keyOf.apply(Data.pick(~i, count))));
  }

  /** Every key gets one value, and the others go to random keys. */
  private Multimap<K> load(Maker maker, IntFunction<K> keyOf, int size) {
    int count = size / values;
    long[] arriving = new long[size];
    Arrays.setAll(arriving, row -> row < count ? row : Data.pick(row, count));
    Multimap<K> map = maker.create();
    int row = 0;
    for (long key : Data.shuffled(arriving)) {
      map.put(keyOf.apply((int) key), Data.value(row++));
    }
    return map;
  }

  static <K> long sumOfAll(Multimap<K> map) {
    long sum = 0;
    for (Map.Entry<K, List<Integer>> group : map.asMap().entrySet()) {
      sum = Data.fold(sum, sum(group.getValue()));
    }
    return sum;
  }

  static long sum(List<Integer> values) {
    long sum = 0;
    for (int value : values) {
      sum += value;
    }
    return sum;
  }
}
