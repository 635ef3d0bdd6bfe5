package io.sheaf.cost;

import static io.sheaf.cost.Limit.CONSTANT;
import static io.sheaf.cost.Limit.HASHED;
import static io.sheaf.cost.Limit.LOGARITHMIC;
import static io.sheaf.cost.SharedCases.key;
import static io.sheaf.cost.SharedCases.oneKey;
import static io.sheaf.cost.SharedCases.twoPerKey;

import io.sheaf.HashIndex;
import io.sheaf.Interval;
import io.sheaf.LongSortedMultimap;
import io.sheaf.PageToken;
import io.sheaf.Shared;
import io.sheaf.SortedMultimap;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.IntStream;

@SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"}) // Only a call's work matters.
class SortedCostTest extends CostTable {
  @Override
  void fill() {
    // A comparator without a hash function rules out both key codes and the index.
    Comparator<Long> order = Long::compare;
    var longs =
        Subject.of("long keys", n -> twoPerKey(LongSortedMultimap.create(HashIndex.NEVER), n));
    everyView(longs);
    everyView(
        Subject.of("natural order", n -> twoPerKey(SortedMultimap.create(HashIndex.NEVER), n)));
    everyView(Subject.of("comparator", n -> twoPerKey(SortedMultimap.create(order), n)));
    unboxed(longs, LOGARITHMIC);
    unboxed(longs.view("slice", m -> m.slice(m.size() / 8L, m.size() / 8L * 7)), LOGARITHMIC);
    shared(longs);

    var indexed = Subject.of("indexed", n -> twoPerKey(SortedMultimap.create(HashIndex.ALWAYS), n));
    var indexedLongs =
        Subject.of(
            "indexed long keys", n -> twoPerKey(LongSortedMultimap.create(HashIndex.ALWAYS), n));
    unboxed(indexedLongs, HASHED);
    for (var map : List.of(indexed, indexedLongs)) {
      SharedCases.lookups(map, HASHED);
      SharedCases.lookups(map.view("descending", m -> m.descending()), HASHED);
      SharedCases.writes(map);
      SharedCases.duplicates(map, CONSTANT);
    }

    var words =
        Subject.of(
            "words",
            n ->
                SortedMultimap.copyOf(
                    IntStream.range(0, n).mapToObj(i -> Map.entry("w" + i, i)).toList()));
    words.constant("startingWith", (m, at) -> SortedMultimap.startingWith(m, "w1"));
    words.logarithmic("startingWith.size", (m, at) -> SortedMultimap.startingWith(m, "w1").size());

    var tied = Subject.of("one key", n -> oneKey(SortedMultimap.create(HashIndex.NEVER), n));
    SharedCases.crowdedKey(tied, LOGARITHMIC);
    SharedCases.crowdedKey(tied.view("descending", m -> m.descending()), LOGARITHMIC);
    SharedCases.crowdedKey(
        Subject.of("one indexed key", n -> oneKey(SortedMultimap.create(HashIndex.ALWAYS), n)),
        CONSTANT);
    tied.logarithmic("pageBefore", (m, at) -> m.pageBefore(m.tokenAt(at), 3));
    tied.logarithmic("pageAfter", (m, at) -> m.pageAfter(new PageToken<>(key(0), at), 3));
  }

  private static void everyView(Subject<? extends SortedMultimap<Long, Integer>> map) {
    var slice = map.view("slice", SortedCostTest::middle);
    reads(map, CONSTANT);
    reads(map.view("descending", m -> m.descending()), CONSTANT);
    reads(map.view("snapshot", m -> m.snapshot()), CONSTANT);
    reads(slice, LOGARITHMIC);
    reads(slice.view("descending", m -> m.descending()), LOGARITHMIC);
    reads(slice.view("snapshot", m -> m.snapshot()), CONSTANT);

    var copy = map.view("copy", m -> m.copy());
    SharedCases.writes(map);
    writes(copy);
    writes(copy.view("descending", m -> m.descending()));
    writes(copy.view("slice", SortedCostTest::middle));
  }

  private static void reads(Subject<? extends SortedMultimap<Long, Integer>> map, Limit size) {
    SharedCases.lookups(map, LOGARITHMIC);
    SharedCases.reads(map, size);
    SharedCases.duplicates(map, size);
    map.constant("comparator", (m, at) -> m.comparator());
    map.constant("slice", (m, at) -> m.slice(key(at), key(at)));
    map.constant("slice of an interval", (m, at) -> m.slice(Interval.atLeast(key(at))));
    map.constant("head", (m, at) -> m.head(key(at)));
    map.constant("tail", (m, at) -> m.tail(key(at)));
    map.constant("descending", (m, at) -> m.descending());
    map.constant("asMap", (m, at) -> m.asMap());
    map.logarithmic("firstEntry", (m, at) -> m.firstEntry());
    map.logarithmic("lastEntry", (m, at) -> m.lastEntry());
    map.logarithmic("floorEntry", (m, at) -> m.floorEntry(key(at)));
    map.logarithmic("lowerEntry", (m, at) -> m.lowerEntry(key(at)));
    map.logarithmic("ceilingEntry", (m, at) -> m.ceilingEntry(key(at)));
    map.logarithmic("higherEntry", (m, at) -> m.higherEntry(key(at)));
    map.logarithmic("rank", (m, at) -> m.rank(key(at)));
    map.logarithmic("page", (m, at) -> m.page(3));
    map.logarithmic("pageAfter", (m, at) -> m.pageAfter(new PageToken<>(key(at), 1), 3));
    map.logarithmic("pageBefore", (m, at) -> m.pageBefore(new PageToken<>(key(at), 1), 3));
    map.logarithmic("pageWithTies", (m, at) -> m.pageWithTies(3));
    map.logarithmic("pageWithTiesAfter", (m, at) -> m.pageWithTiesAfter(m.tokenAt(at / 2), 3));
    map.logarithmic("indexAfter", (m, at) -> m.indexAfter(new PageToken<>(key(at), 1)));
    map.within(size, "copy(NEVER)", (m, at) -> m.copy(HashIndex.NEVER));
    navigable(map.view("asMap", m -> m.asMap()), size);
  }

  private static void navigable(Subject<NavigableMap<Long, List<Integer>>> map, Limit size) {
    SharedCases.map(map, size, LOGARITHMIC);
    map.logarithmic("lastKey", (m, at) -> m.lastKey());
    map.logarithmic("floorEntry", (m, at) -> m.floorEntry(key(at)));
    map.logarithmic("headMap.size", (m, at) -> m.headMap(key(at)).size());
    map.logarithmic("descendingKeySet.higher", (m, at) -> m.descendingKeySet().higher(key(at)));
  }

  private static void writes(Subject<? extends SortedMultimap<Long, Integer>> copy) {
    SharedCases.writes(copy);
    copy.logarithmic("put, new key", (m, at) -> m.put(key(at + 1), at));
    copy.logarithmic("pollFirstEntry", (m, at) -> m.pollFirstEntry());
    copy.logarithmic("pollLastEntry", (m, at) -> m.pollLastEntry());
    copy.logarithmic("clear", (m, at) -> m.clear());
    copy.logarithmic("head.clear", (m, at) -> m.head(key(at)).clear());
    copy.logarithmic("keys.remove", (m, at) -> m.keys().remove(key(at)));
    copy.logarithmic("keys.removeAll", (m, at) -> m.keys().removeAll(List.of(key(at), key(2))));
    copy.logarithmic("keys.removeAll, set", (m, at) -> m.keys().removeAll(Set.of(key(at))));
    copy.logarithmic("keys.retainAll", (m, at) -> m.keys().retainAll(List.of(key(at), key(2))));
    copy.logarithmic("entries.remove", (m, at) -> m.entries().remove(Map.entry(key(at), at)));
    copy.logarithmic("entries.removeAll", (m, at) -> m.entries().removeAll(m.getRange(at, at + 3)));
    copy.logarithmic("asMap.remove", (m, at) -> m.asMap().remove(key(at)));
  }

  private static void unboxed(Subject<LongSortedMultimap<Integer>> map, Limit lookup) {
    map.within(lookup, "get(long)", (m, at) -> m.get(at).size());
    map.within(lookup, "getFirst(long)", (m, at) -> m.getFirst(at));
    map.within(lookup, "getLast(long)", (m, at) -> m.getLast(at));
    map.within(lookup, "count(long)", (m, at) -> m.count(at));
    map.within(lookup, "containsKey(long)", (m, at) -> m.containsKey(at));
    map.constant("slice(long, long)", (m, at) -> m.slice(at, 2L * at));
    map.constant("slice(Long, long)", (m, at) -> m.slice(key(at), 2L * at));
    map.constant("slice(long, Long)", (m, at) -> m.slice(at, key(2 * at)));
    map.constant("head(long)", (m, at) -> m.head(at));
    map.constant("tail(long)", (m, at) -> m.tail(at));
    map.logarithmic("indexOfKey(long)", (m, at) -> m.indexOfKey(at));
    map.logarithmic("floorEntry(long)", (m, at) -> m.floorEntry(at));
    map.logarithmic("lowerEntry(long)", (m, at) -> m.lowerEntry(at));
    map.logarithmic("ceilingEntry(long)", (m, at) -> m.ceilingEntry(at));
    map.logarithmic("higherEntry(long)", (m, at) -> m.higherEntry(at));
    map.logarithmic("rank(long)", (m, at) -> m.rank(at));
    map.logarithmic("pollFirst(long), putLong", (m, at) -> m.putLong(at, m.pollFirst(at)));
    map.logarithmic("pollLast(long), putLong", (m, at) -> m.putLong(at, m.pollLast(at)));
    map.logarithmic("removeAll(long), putAll", (m, at) -> m.putAll(key(at), m.removeAll(at)));
  }

  private static void shared(Subject<LongSortedMultimap<Integer>> map) {
    var shared = map.view("shared", m -> Shared.of(m));
    map.constant("Shared.of", (m, at) -> Shared.of(m));
    shared.constant("read", (s, at) -> s.read());
    shared.constant("update, no change", (s, at) -> s.update(m -> {}));
    shared.logarithmic("update, one put", (s, at) -> s.update(m -> m.putLong(at, at)));
  }

  private static SortedMultimap<Long, Integer> middle(SortedMultimap<Long, Integer> map) {
    return map.slice(key(map.size() / 8), key(map.size() / 8 * 7));
  }
}
