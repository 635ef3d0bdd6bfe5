package io.sheaf.bench;

import io.sheaf.Changes;
import io.sheaf.SortedMultimap;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What differs between a multimap and a snapshot that it has since left by ten writes. */
final class Versions {
  interface Comparer {
    Changes<SortedMultimap<Long, Integer>> changes(
        SortedMultimap<Long, Integer> newer, SortedMultimap<Long, Integer> older);
  }

  static final Subject<Comparer> SHEAF = Subject.sheaf(SortedMultimap::changesSince);
  static final Subject<Comparer> TWO_ITERATORS = new Subject<>("two iterators", Versions::merge);

  private static final int WRITES = 10;

  /** Newer versions take turns, so that the leaves which differ are not always the same ten. */
  private static final int VERSIONS = 256;

  private Versions() {}

  static Workload compare(Comparer comparer, int size) {
    List<Long> keys = Arrays.stream(Data.times(size)).boxed().toList();
    SortedMultimap<Long, Integer> older = Data.load(SortedMultimap.create(), keys).snapshot();
    List<SortedMultimap<Long, Integer>> newer =
        IntStream.range(0, VERSIONS).mapToObj(version -> written(older, version)).toList();
    return Workload.repeating(
        i -> {
          var changes = comparer.changes(newer.get(i % VERSIONS), older);
          return Data.fold(changes.before().hashCode(), changes.after().hashCode());
        });
  }

  private static SortedMultimap<Long, Integer> written(
      SortedMultimap<Long, Integer> older, int version) {
    SortedMultimap<Long, Integer> map = older.copy();
    for (int write = 0; write < WRITES; write++) {
      int index = Data.pick((long) version * WRITES + write, map.size());
      switch (write % 3) {
        case 0 -> map.put(map.entryAt(index).getKey() + 1, 0);
        case 1 -> map.removeAt(index);
        default -> map.values().set(index, 0);
      }
    }
    return map;
  }

  private static Changes<SortedMultimap<Long, Integer>> merge(
      SortedMultimap<Long, Integer> newer, SortedMultimap<Long, Integer> older) {
    SortedMultimap<Long, Integer> before = SortedMultimap.create();
    SortedMultimap<Long, Integer> after = SortedMultimap.create();
    Iterator<Map.Entry<Long, Integer>> olds = older.entries().iterator();
    Iterator<Map.Entry<Long, Integer>> news = newer.entries().iterator();
    while (olds.hasNext() || news.hasNext()) {
      long key = nextDifferingKey(olds, news);
      if (key != Long.MAX_VALUE) {
        before.putAll(key, older.get(key));
        after.putAll(key, newer.get(key));
        olds = older.tail(key + 1).entries().iterator();
        news = newer.tail(key + 1).entries().iterator();
      }
    }
    return new Changes<>(before, after);
  }

  /** {@code Long.MAX_VALUE} if there is none. */
  private static long nextDifferingKey(
      Iterator<Map.Entry<Long, Integer>> olds, Iterator<Map.Entry<Long, Integer>> news) {
    while (olds.hasNext() && news.hasNext()) {
      Map.Entry<Long, Integer> one = olds.next();
      Map.Entry<Long, Integer> other = news.next();
      if (!one.equals(other)) {
        return Math.min(one.getKey(), other.getKey());
      }
    }
    Iterator<Map.Entry<Long, Integer>> rest = olds.hasNext() ? olds : news;
    return rest.hasNext() ? rest.next().getKey() : Long.MAX_VALUE;
  }
}
