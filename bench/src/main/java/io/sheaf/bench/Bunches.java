package io.sheaf.bench;

import io.sheaf.SortedMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Writes of a few values at once, which must complete or change nothing. */
final class Bunches {
  /** Gives a key these values, and returns its old ones. */
  interface Replacer extends BiFunction<Long, List<Integer>, List<Integer>> {}

  static final Subject<Supplier<Replacer>> SHEAF =
      Subject.sheaf(() -> SortedMultimap.<Long, Integer>create()::replaceValues);
  static final Subject<Supplier<Replacer>> TREE_MAP =
      new Subject<>(
          "TreeMap",
          () -> {
            var map = new TreeMap<Long, List<Integer>>();
            return (key, values) -> map.put(key, new ArrayList<>(values));
          });

  private Bunches() {}

  static Workload replace(Supplier<Replacer> empty, int size) {
    long[] keys = Data.shuffledTimes(size / 2);
    long[] present = Data.queries(keys.length, row -> keys[row]);
    Replacer map = empty.get();
    for (int row = 0; row < keys.length; row++) {
      var unused = map.apply(keys[row], pair(row));
    }
    return Workload.repeating(i -> map.apply(present[Data.query(i)], pair(i)).get(1));
  }

  private static List<Integer> pair(int row) {
    return List.of(Data.value(row), Data.value(row + 1));
  }
}
