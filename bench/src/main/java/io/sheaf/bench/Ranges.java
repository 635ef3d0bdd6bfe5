package io.sheaf.bench;

import com.google.common.collect.Range;
import com.google.common.collect.TreeRangeMap;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/** Point lookups in disjoint ranges with gaps between them, as in a table of addresses. */
final class Ranges {
  /** Each range starts at a multiple of this and ends before the next. */
  private static final int BLOCK = 1 << 14;

  /** Loads the ranges with these starts and returns the lookup. */
  interface Loader extends Function<long[], LongFunction<Integer>> {}

  static final Subject<Loader> SHEAF =
      Subject.sheaf(
          starts -> {
            IntervalMap<Long, Integer> map = IntervalMap.create();
            for (int row = 0; row < starts.length; row++) {
              map.put(Interval.closedOpen(starts[row], end(starts[row])), Data.value(row));
            }
            return map::get;
          });

  static final Subject<Loader> TREE_RANGE_MAP =
      new Subject<>(
          "TreeRangeMap",
          starts -> {
            TreeRangeMap<Long, Integer> map = TreeRangeMap.create();
            for (int row = 0; row < starts.length; row++) {
              map.put(Range.closedOpen(starts[row], end(starts[row])), Data.value(row));
            }
            return map::get;
          });

  private Ranges() {}

  private static long end(long start) {
    return start + BLOCK - Data.pick(start, BLOCK / 2);
  }

  static Workload get(Loader loader, int size) {
    long[] starts = LongStream.range(0, size).map(row -> row * BLOCK).toArray();
    LongFunction<Integer> lookup = loader.apply(Data.shuffled(starts));
    return Workload.repeating(
        i -> {
          Integer value = lookup.apply((long) Data.pick(i, size) * BLOCK + Data.pick(~i, BLOCK));
          return value == null ? 0 : value;
        });
  }
}
