package io.sheaf.bench;

import static io.sheaf.bench.Data.query;

import io.sheaf.bench.Comparison.Work;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The work on {@code long} keys. Maps are loaded in time order unless the keys are given. */
final class LongKeys {
  private LongKeys() {}

  static Workload append(Supplier<LongStore> empty, int size) {
    return put(empty, Data.times(size));
  }

  static Workload insert(Supplier<LongStore> empty, int size) {
    return put(empty, Data.shuffledTimes(size));
  }

  private static Workload put(Supplier<LongStore> empty, long[] keys) {
    return Workload.filling(
        keys.length,
        empty,
        (store, count) -> {
          for (int row = 0; row < count; row++) {
            store.put(keys[row], Data.value(row));
          }
        },
        LongStore::iterate);
  }

  static Work<Supplier<LongStore>> floor(IntFunction<long[]> keysOfSize) {
    return (empty, size) -> {
      long[] keys = keysOfSize.apply(size);
      long[] points = Data.timesBetween(keys);
      LongStore store = empty.get().load(keys);
      return Workload.repeating(i -> store.floor(points[query(i)]));
    };
  }

  static Work<Supplier<LongStore>> get(IntFunction<long[]> keysOfSize) {
    return (empty, size) -> {
      long[] keys = keysOfSize.apply(size);
      long[] present = Data.queries(size, row -> keys[row]);
      LongStore store = empty.get().load(keys);
      store.settleForLookups(keys);
      return Workload.repeating(i -> store.getFirst(present[query(i)]));
    };
  }

  static Work<Supplier<LongStore>> slice(int entries) {
    return (empty, size) -> {
      int width = Math.min(entries, size / 2);
      long[] keys = Data.times(size);
      long[] from = Data.queries(size - width, row -> keys[row]);
      long[] to = Data.queries(size - width, row -> keys[row + width]);
      LongStore store = empty.get().load(keys);
      return Workload.repeating(i -> store.slice(from[query(i)], to[query(i)]));
    };
  }

  static Workload page(Supplier<LongStore> empty, int size) {
    LongStore store = empty.get().load(Data.times(size));
    return Workload.repeating(i -> store.page(Data.pick(i, size - Data.PAGE)));
  }

  static Workload iterate(Supplier<LongStore> empty, int size) {
    LongStore store = empty.get().load(Data.times(size));
    return entries -> store.iterate();
  }

  static Workload remove(Supplier<LongStore> empty, int size) {
    long[] victims = Data.shuffledTimes(size);
    return drain(empty, size, (store, i) -> store.pollFirst(victims[i]));
  }

  static Workload poll(Supplier<LongStore> empty, int size) {
    return drain(empty, size, (store, i) -> store.pollFirstEntry());
  }

  private interface Removal {
    long apply(LongStore store, int operation);
  }

  private static Workload drain(Supplier<LongStore> empty, int size, Removal removal) {
    long[] keys = Data.times(size);
    return Workload.onFresh(
        size,
        () -> empty.get().load(keys),
        (store, count) -> {
          long sum = 0;
          for (int i = 0, end = count; i < end; i++) {
            sum += removal.apply(store, i);
          }
          return sum;
        },
        LongStore::iterate);
  }

  /** Of ten operations, eight find a floor, one adds an entry and one removes an earlier one. */
  static Workload mix(Supplier<LongStore> empty, int size) {
    long[] keys = Data.times(size);
    long[] points = Data.timesBetween(keys);
    LongStore store = empty.get().load(keys);
    int lifetime = Math.min(size / 10, 100_000);
    for (int i = 0; i < lifetime; i++) {
      store.put(points[i], Data.value(i));
    }
    return Workload.repeating(
        i ->
            switch (i % 10) {
              case 0 -> {
                store.put(points[query(i / 10 + lifetime)], Data.value(i));
                yield 0;
              }
              case 5 -> store.pollFirst(points[query(i / 10)]);
              default -> store.floor(points[query(~i)]);
            });
  }

  static Work<Supplier<LongStore>> bytes(IntFunction<long[]> keysOfSize) {
    return (empty, size) ->
        Footprint.of(entries -> empty.get().load(keysOfSize.apply(entries)).structure(), size);
  }
}
