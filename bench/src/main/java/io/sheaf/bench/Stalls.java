package io.sheaf.bench;

import io.sheaf.HashIndex;
import io.sheaf.SortedMultimap;
import io.sheaf.bench.Comparison.Work;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The slowest of the first lookups in a map, among which an index is built on demand. */
final class Stalls {
  static final Subject<HashIndex> ON_DEMAND = Subject.sheaf(HashIndex.ON_DEMAND);
  static final Subject<HashIndex> NEVER = new Subject<>("no index", HashIndex.NEVER);

  private Stalls() {}

  static <K> Work<HashIndex> lookups(IntFunction<K> keyOf) {
    return (mode, size) -> {
      List<K> keys = IntStream.range(0, size).mapToObj(keyOf).toList();
      return new Watched<>(Data.load(SortedMultimap.create(mode), keys), keys);
    };
  }

  private static final class Watched<K> implements Workload {
    /** Never asked for a key, so that a copy of it has no index. */
    private final SortedMultimap<K, Integer> untouched;

    private final List<K> keys;
    private SortedMultimap<K, Integer> map;
    private long slowest;

    Watched(SortedMultimap<K, Integer> untouched, List<K> keys) {
      this.untouched = untouched;
      this.keys = keys;
    }

    @Override
    public void prepare() {
      map = untouched.copy();
      slowest = 0;
      Workload.collectBeforeLoading(keys.size());
    }

    @Override
    public long run(int operations) {
      long sum = 0;
      long before = System.nanoTime();
      for (int i = 0; i < operations; i++) {
        sum = Data.fold(sum, map.getFirst(keys.get(i)));
        long after = System.nanoTime();
        slowest = Math.max(slowest, after - before);
        before = after;
      }
      return sum;
    }

    @Override
    public long slowestNanos() {
      return slowest;
    }
  }
}
