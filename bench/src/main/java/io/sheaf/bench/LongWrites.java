package io.sheaf.bench;

import io.sheaf.bench.Comparison.Work;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Filling and emptying maps with {@code long} keys. An operation is one entry. */
final class LongWrites {
  /** Dwarfs reading the clock, and leaves small maps in the cache. */
  private static final int LEAST_BATCH = 4000;

  /** Some of a map's entries, in the order in which they are to be removed. */
  private static final class Victims {
    final long[] keys;
    final Integer[] values;

    Victims(long[] loaded, Random random) {
      int[] shuffled = IntArrays.shuffle(IntStream.range(0, loaded.length).toArray(), random);
      int[] rows = Arrays.copyOf(shuffled, Math.min(loaded.length, Data.MILLION));
      keys = Arrays.stream(rows).mapToLong(row -> loaded[row]).toArray();
      values = Arrays.stream(rows).mapToObj(Data::value).toArray(Integer[]::new);
    }

    long removeFrom(LongStore store, int count) {
      long removed = 0;
      for (int i = 0; i < count; i++) {
        removed += store.remove(keys[i], values[i]) ? 1 : 0;
      }
      return removed;
    }
  }

  private LongWrites() {}

  /** The operations that fill or empty one large map, or several small ones. */
  static int batch(int size) {
    return mapsInBatch(size) * size;
  }

  private static int mapsInBatch(int size) {
    return Math.max(1, LEAST_BATCH / size);
  }

  static Work<Supplier<LongStore>> fill(Keys order) {
    return (empty, size) -> {
      long[][] keys = order.forManyMaps(size);
      return new Batches(size, keys.length) {
        @Override
        long turn(int map, int set, int operations) {
          maps[map] = put(empty.get(), keys[set]);
          return 0;
        }
      };
    };
  }

  static Workload fillAndEmpty(Supplier<LongStore> empty, int size) {
    long[][] keys = Keys.SHUFFLED.forManyMaps(size);
    Victims[] victims = victims(keys);
    return new Batches(size, keys.length) {
      @Override
      long turn(int map, int set, int operations) {
        LongStore store = put(empty.get(), keys[set]);
        maps[map] = store;
        long sum = 0;
        for (long key : victims[set].keys) {
          sum = Data.fold(sum, store.pollFirst(key));
        }
        return sum;
      }
    };
  }

  static Work<Supplier<LongStore>> fillAndRemove(Keys order) {
    return (empty, size) -> {
      long[][] keys = order.forManyMaps(size);
      Victims[] victims = victims(keys);
      return new Batches(size, keys.length) {
        @Override
        long turn(int map, int set, int operations) {
          maps[map] = put(empty.get(), keys[set]);
          return victims[set].removeFrom(maps[map], operations);
        }
      };
    };
  }

  static Work<Supplier<LongStore>> remove(Keys order) {
    return (empty, size) -> {
      long[][] keys = order.forManyMaps(size);
      Victims[] victims = victims(keys);
      return new Draining(empty, keys) {
        @Override
        long turn(int map, int set, int operations) {
          return victims[set].removeFrom(maps[map], operations);
        }
      };
    };
  }

  static Workload poll(Supplier<LongStore> empty, int size) {
    return new Draining(empty, Keys.ASCENDING.forManyMaps(size)) {
      @Override
      long turn(int map, int set, int operations) {
        LongStore store = maps[map];
        long sum = 0;
        for (int i = 0; i < operations; i++) {
          sum = Data.fold(sum, store.pollFirstEntry());
        }
        return sum;
      }
    };
  }

  static Work<Supplier<LongStore>> bytes(Keys order) {
    return (empty, size) ->
        Footprint.of(entries -> empty.get().load(order.arriving(entries)).structure(), size);
  }

  static Workload bytesAfterLookups(Supplier<LongStore> empty, int size) {
    return Footprint.of(
        entries -> {
          long[] keys = Keys.ASCENDING.arriving(entries);
          LongStore store = empty.get().load(keys);
          store.settleForLookups(keys);
          return store.structure();
        },
        size);
  }

  /** One entry at a time, which {@link LongStore#load} does not promise. */
  private static LongStore put(LongStore store, long[] keys) {
    for (int row = 0; row < keys.length; row++) {
      store.put(keys[row], Data.value(row));
    }
    return store;
  }

  private static Victims[] victims(long[][] keys) {
    var random = new Random(8);
    return Arrays.stream(keys).map(set -> new Victims(set, random)).toArray(Victims[]::new);
  }

  /** Gives each map of a batch a turn, with the next of the sets of keys. */
  private abstract static class Batches implements Workload {
    final LongStore[] maps;
    private final int size;
    private final int sets;
    private int firstSet;

    Batches(int size, int sets) {
      this.size = size;
      this.sets = sets;
      maps = new LongStore[mapsInBatch(size)];
    }

    abstract long turn(int map, int set, int operations);

    final int setOf(int map) {
      return (firstSet + map) % sets;
    }

    @Override
    public void prepare() {
      firstSet = setOf(maps.length);
      Arrays.fill(maps, null);
      Workload.collectBeforeLoading(size);
    }

    @Override
    public final long run(int operations) {
      long sum = 0;
      for (int map = 0; map * size < operations; map++) {
        sum += turn(map, setOf(map), Math.min(size, operations));
      }
      return sum;
    }

    @Override
    public final long digest() {
      return maps[0].iterate();
    }
  }

  /** Loads the maps off the clock. */
  private abstract static class Draining extends Batches {
    private final Supplier<LongStore> empty;
    private final long[][] keys;

    Draining(Supplier<LongStore> empty, long[][] keys) {
      super(keys[0].length, keys.length);
      this.empty = empty;
      this.keys = keys;
    }

    @Override
    public final void prepare() {
      super.prepare();
      Arrays.setAll(maps, map -> empty.get().load(keys[setOf(map)]));
    }
  }
}
