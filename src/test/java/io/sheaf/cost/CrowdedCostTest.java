package io.sheaf.cost;

import static io.sheaf.cost.SharedCases.key;

import io.sheaf.HashIndex;
import io.sheaf.SortedMultimap;
import io.sheaf.Summary;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** No cost depends on how many values a key has, not even in the first write after a snapshot. */
@SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"}) // Only a call's work matters.
class CrowdedCostTest extends CostTable {
  /** Several leaves even of the largest buckets. */
  private static final int SMALL = 8_000;

  private static final int LARGE = 1_000_000;

  private static final List<Integer> BATCH = Collections.nCopies(40, -1);

  private static final Summary<Long, Integer, Integer> COUNT =
      Summary.of(0, (key, value) -> 1, Integer::sum);

  @Override
  void fill() {
    for (HashIndex mode : List.of(HashIndex.NEVER, HashIndex.ALWAYS)) {
      for (int length : new int[] {16, 100}) {
        IntUnaryOperator keyOf = position -> position - position % length;
        var map = subject(length + " values a key", mode, keyOf);
        everyState(map, keyOf);
        wholeKeys(afterSnapshot(map), keyOf);
      }
      var oneKey = subject("one key", mode, position -> 0);
      everyState(oneKey, position -> 0);
      otherKeys(afterSnapshot(oneKey));
    }
  }

  /** The values 0 to n - 1. A key is the position of its first value. */
  private static Subject<SortedMultimap<Long, Integer>> subject(
      String name, HashIndex mode, IntUnaryOperator keyOf) {
    return Subject.of(
        name + ", hash index " + mode,
        SMALL,
        LARGE,
        n -> {
          SortedMultimap<Long, Integer> map = SortedMultimap.create(mode);
          for (int position = 0; position < n; position++) {
            map.put(key(keyOf.applyAsInt(position)), position);
          }
          return map;
        });
  }

  /** Unlike a copy, it keeps its hash index. */
  private static Subject<SortedMultimap<Long, Integer>> afterSnapshot(
      Subject<SortedMultimap<Long, Integer>> map) {
    return map.view(
        "after a snapshot",
        m -> {
          m.snapshot();
          return m;
        });
  }

  private static void everyState(
      Subject<SortedMultimap<Long, Integer>> map, IntUnaryOperator keyOf) {
    // These come before any snapshot, after which more of the large tree's writes would copy.
    writes(map, keyOf);
    SharedCases.duplicates(map, Limit.CONSTANT);
    reads(map, keyOf);
    reads(map.view("descending", m -> m.descending()), keyOf);
    reads(map.view("snapshot", m -> m.snapshot()), keyOf);
    writes(afterSnapshot(map), keyOf);
    summaries(map.view("summarized", CrowdedCostTest::summarized));

    var copy = map.view("copy", m -> m.copy());
    copy.logarithmic("removeAt", (m, at) -> m.removeAt(at));
    copy.logarithmic("subList.clear", (m, at) -> m.values().subList(at / 2, at).clear());
  }

  private static void reads(Subject<SortedMultimap<Long, Integer>> map, IntUnaryOperator keyOf) {
    map.logarithmic("entryAt", (m, at) -> m.entryAt(at));
    map.logarithmic("getRange", (m, at) -> m.getRange(at, at + 3));
    map.logarithmic("rank", (m, at) -> m.rank(key(at)));
    map.logarithmic("floorEntry", (m, at) -> m.floorEntry(key(at)));
    map.logarithmic("count", (m, at) -> m.count(key(keyOf.applyAsInt(at))));
    map.logarithmic("get.get", (m, at) -> m.get(key(keyOf.applyAsInt(at))).get(9));
    map.logarithmic(
        "get.iterator.next", (m, at) -> m.get(key(keyOf.applyAsInt(at))).iterator().next());
    map.logarithmic("tail.size", (m, at) -> m.tail(key(keyOf.applyAsInt(at))).size());
    map.logarithmic("tail.snapshot", (m, at) -> m.tail(key(keyOf.applyAsInt(at))).snapshot());
    map.logarithmic("pageAfter", (m, at) -> m.pageAfter(m.tokenAt(at), 3));
    map.logarithmic("pageBefore", (m, at) -> m.pageBefore(m.tokenAt(at), 3));
  }

  /** Each leaves the entries as they were. */
  private static void writes(Subject<SortedMultimap<Long, Integer>> map, IntUnaryOperator keyOf) {
    map.logarithmic("set", (m, at) -> m.values().set(at, at));
    map.logarithmic(
        "pollLast, put",
        (m, at) -> m.put(key(keyOf.applyAsInt(at)), m.pollLast(key(keyOf.applyAsInt(at)))));
    map.logarithmic(
        "putAll, subList.clear",
        (m, at) -> {
          Long key = key(keyOf.applyAsInt(at));
          int length = m.count(key);
          m.putAll(key, BATCH);
          m.get(key).subList(length, length + BATCH.size()).clear();
        });
    map.logarithmic(
        "a loop's step after a set",
        (m, at) -> {
          var values = m.get(key(keyOf.applyAsInt(at))).iterator();
          m.values().set(at, at);
          values.next();
        });
    map.logarithmic(
        "changesSince, after an undone set",
        (m, at) -> {
          var older = m.snapshot();
          m.values().set(at, m.values().set(at, -1));
          m.changesSince(older);
        });
  }

  /** These read all of a key's values, so they are for keys that do not grow with the multimap. */
  private static void wholeKeys(
      Subject<SortedMultimap<Long, Integer>> map, IntUnaryOperator keyOf) {
    map.logarithmic(
        "removeAll, putAll",
        (m, at) -> m.putAll(key(keyOf.applyAsInt(at)), m.removeAll(key(keyOf.applyAsInt(at)))));
    map.logarithmic(
        "replaceValues, changesSince",
        (m, at) -> {
          Long key = key(keyOf.applyAsInt(at));
          var older = m.snapshot();
          List<Integer> old = m.replaceValues(key, BATCH);
          m.changesSince(older);
          m.replaceValues(key, old);
        });
  }

  /** The neighbours of the key 0 do not pay for its values. */
  private static void otherKeys(Subject<SortedMultimap<Long, Integer>> map) {
    for (int neighbour : new int[] {-1, 1}) {
      map.logarithmic(
          "putAll, replaceValues, changesSince, removeAll of the key " + neighbour,
          (m, at) -> {
            var older = m.snapshot();
            m.putAll(key(neighbour), BATCH);
            m.replaceValues(key(neighbour), BATCH);
            m.changesSince(older);
            m.removeAll(key(neighbour));
          });
    }
  }

  private static SortedMultimap<Long, Integer> summarized(SortedMultimap<Long, Integer> map) {
    map.summarize(COUNT);
    return map;
  }

  private static void summaries(Subject<SortedMultimap<Long, Integer>> map) {
    map.logarithmic("summarize", (m, at) -> m.summarize(COUNT, at / 2, at + m.size() / 8));
    map.logarithmic("indexReaching", (m, at) -> m.indexReaching(COUNT, count -> count > at));
    afterSnapshot(map)
        .logarithmic(
            "set, then summarize",
            (m, at) -> {
              m.values().set(at, at);
              m.summarize(COUNT);
            });
  }
}
