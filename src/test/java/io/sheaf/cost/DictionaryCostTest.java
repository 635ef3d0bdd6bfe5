package io.sheaf.cost;

import static io.sheaf.cost.Limit.CONSTANT;
import static io.sheaf.cost.Limit.HASHED;
import static io.sheaf.cost.SharedCases.key;
import static io.sheaf.cost.SharedCases.oneKey;
import static io.sheaf.cost.SharedCases.twoPerKey;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.Interval;
import io.sheaf.MultiDict;
import io.sheaf.ValueSortedMap;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

@SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"}) // Only a call's work matters.
class DictionaryCostTest extends CostTable {
  /** A write's steps are mostly those along branches, so the small root must be a wide one too. */
  private static final int WIDE_ROOT = 5_600;

  @Override
  void fill() {
    var dict = Subject.of("MultiDict", n -> twoPerKey(MultiDict.create(), n));
    reads(dict);
    reads(dict.view("unmodifiable", d -> d.unmodifiableView()));
    writes(
        Subject.of("MultiDict", WIDE_ROOT, WIDE_ROOT << 6, n -> twoPerKey(MultiDict.create(), n)));
    SharedCases.crowdedKey(Subject.of("one key", n -> oneKey(MultiDict.create(), n)), CONSTANT);

    // Small, since without protection it takes quadratic time to build them.
    Subject.of(
            "colliding strings",
            350,
            350 << 6,
            n -> withKeys(MultiDict.create(), n, DictionaryCostTest::colliding))
        .within(HASHED, "getFirst", (d, at) -> d.getFirst(colliding(at)));
    Subject.of(
            "colliding comparables",
            350,
            350 << 6,
            n -> withKeys(MultiDict.create(), n, Collider::new))
        .logarithmic("getFirst", (d, at) -> d.getFirst(new Collider(at)));
    Subject.of(
            "colliding times",
            350,
            350 << 6,
            n -> withKeys(MultiDict.create(), n, DictionaryCostTest::collidingTime))
        .logarithmic("getFirst", (d, at) -> d.getFirst(collidingTime(at)));
    Subject.of(
            "case-insensitive",
            350,
            350 << 6,
            n -> withKeys(MultiDict.caseInsensitive(), n, i -> "key" + (100_000 + i)))
        .within(HASHED, "getFirst", (d, at) -> d.getFirst("KEY" + (100_000 + at)));

    add("the first pollFirst after a traversal has begun is O(log n)", this::firstFreeze);

    var distinct = valueSorted("distinct values", i -> i);
    distinct.logarithmic("slice", (m, at) -> m.slice(at, at + 3));
    distinct.logarithmic(
        "values.remove, put",
        (m, at) -> {
          m.values().remove(at);
          m.put(key(at), at);
        });
    byValue(distinct);
    byValue(valueSorted("tied values", i -> 0));
  }

  /** A single call on a new dictionary, which a table's warm-up and its mean would both hide. */
  private void firstFreeze() {
    MultiDict<Long, Integer> dict = withKeys(MultiDict.create(), 100_000, SharedCases::key);
    dict.put(key(7), -1);
    Iterator<Long> keys = dict.keys().iterator();
    assertThat(Meter.stepsOf(() -> dict.pollFirst(key(7)))).isLessThan(10_000);
    assertThat(keys.next()).isEqualTo(key(0));
  }

  private static void reads(Subject<MultiDict<Long, Integer>> dict) {
    SharedCases.lookups(dict, HASHED);
    SharedCases.reads(dict, CONSTANT);
    SharedCases.map(dict.view("asMap", d -> d.asMap()), CONSTANT, HASHED);
    dict.constant("asMap", (d, at) -> d.asMap());
    dict.constant("unmodifiableView", (d, at) -> d.unmodifiableView());
    dict.constant("version", (d, at) -> d.version());
    dict.constant("mark", (d, at) -> d.mark());
  }

  private static void writes(Subject<MultiDict<Long, Integer>> dict) {
    SharedCases.writes(dict);
    removal(dict, "keys.remove", (d, key) -> d.keys().remove(key));
    removal(dict, "keys.removeAll", (d, key) -> d.keys().removeAll(List.of(key)));
    removal(dict, "asMap.keySet.removeAll", (d, key) -> d.asMap().keySet().removeAll(List.of(key)));
    removal(
        dict,
        "asMap.entrySet.remove",
        (d, key) -> d.asMap().entrySet().remove(Map.entry(key, d.get(key))));
    removal(dict, "entries.remove", (d, key) -> d.entries().remove(firstEntry(d, key)));
    removal(
        dict, "entries.removeAll", (d, key) -> d.entries().removeAll(List.of(firstEntry(d, key))));
    removal(
        dict,
        "pollFirst within a loop over the keys",
        (d, key) -> {
          Iterator<Long> keys = d.keys().iterator();
          d.pollFirst(key);
          keys.next();
        });
    dict.logarithmic("moveToFront", (d, at) -> d.moveToFront(key(at)));
    dict.logarithmic("moveToEnd", (d, at) -> d.moveToEnd(key(at)));
    dict.logarithmic("addedSince", (d, at) -> d.addedSince(markThenMove(d, at)));
    dict.logarithmic("keysAddedSince", (d, at) -> d.keysAddedSince(markThenMove(d, at)));
    dict.logarithmic("updateAll", (d, at) -> d.updateAll(pair(at)));
    dict.logarithmic("putAllAbsent", (d, at) -> d.putAllAbsent(pair(at)));
    dict.logarithmic(
        "set, put",
        (d, at) -> {
          d.set(key(at), at);
          d.put(key(at), at + 1);
        });
  }

  private static void removal(
      Subject<MultiDict<Long, Integer>> dict,
      String name,
      BiConsumer<MultiDict<Long, Integer>, Long> removal) {
    dict.logarithmic(
        name + ", replaceValues",
        (d, at) -> {
          removal.accept(d, key(at));
          d.replaceValues(key(at), List.of(at, at + 1));
        });
  }

  private static Map.Entry<Long, Integer> firstEntry(MultiDict<Long, Integer> dict, Long key) {
    return Map.entry(key, dict.getFirst(key));
  }

  /** The writes put each key back with the value that it had. */
  private static void byValue(Subject<ValueSortedMap<Long, Integer>> map) {
    SharedCases.map(map, CONSTANT, HASHED);
    map.within(HASHED, "computeIfAbsent, present", (m, at) -> m.computeIfAbsent(key(at), k -> 0));
    map.logarithmic("rankOf", (m, at) -> m.rankOf(key(at)));
    map.logarithmic("rankOfValue", (m, at) -> m.rankOfValue(m.get(key(at))));
    map.logarithmic("slice, past the ties", (m, at) -> m.slice(Interval.open(0, 1)));
    map.logarithmic("firstEntry", (m, at) -> m.firstEntry());
    map.logarithmic("lastEntry", (m, at) -> m.lastEntry());
    map.logarithmic(
        "pollFirstEntry, pollLastEntry, putAll",
        (m, at) -> m.putAll(Map.ofEntries(m.pollFirstEntry(), m.pollLastEntry())));
    map.constant("comparator", (m, at) -> m.comparator());
    map.logarithmic(
        "removeRange, put",
        (m, at) -> {
          List<Map.Entry<Long, Integer>> page = m.getRange(at, at + 3);
          m.removeRange(at, at + 3);
          page.forEach(entry -> m.put(entry.getKey(), entry.getValue()));
        });
    map.logarithmic("entryAt", (m, at) -> m.entryAt(at));
    map.logarithmic("getRange", (m, at) -> m.getRange(at, at + 3));
    map.logarithmic("put", (m, at) -> m.put(key(at), m.get(key(at))));
    map.logarithmic("putAll", (m, at) -> m.putAll(Map.of(key(at), m.get(key(at)))));
    map.logarithmic("remove, put", (m, at) -> m.put(key(at), m.remove(key(at))));
    map.logarithmic("containsValue", (m, at) -> m.containsValue(at));
    map.logarithmic(
        "keySet.removeAll, entrySet.remove, put",
        (m, at) -> {
          Integer value = m.get(key(at));
          m.keySet().removeAll(List.of(key(at)));
          m.put(key(at), value);
          m.entrySet().remove(Map.entry(key(at), value));
          m.put(key(at), value);
        });
    map.logarithmic("compute", (m, at) -> m.compute(key(at), (k, v) -> v));
    map.logarithmic("computeIfPresent", (m, at) -> m.computeIfPresent(key(at), (k, v) -> v));
    map.logarithmic("merge", (m, at) -> m.merge(key(at), 0, Integer::sum));
    map.logarithmic(
        "remove, computeIfAbsent",
        (m, at) -> {
          Integer value = m.remove(key(at));
          m.computeIfAbsent(key(at), k -> value);
        });
  }

  private static Subject<ValueSortedMap<Long, Integer>> valueSorted(
      String name, IntUnaryOperator valueOf) {
    return Subject.of(
        name,
        n -> {
          ValueSortedMap<Long, Integer> map = ValueSortedMap.create();
          for (int i = 0; i < n; i++) {
            map.put(key(i), valueOf.applyAsInt(i));
          }
          return map;
        });
  }

  private static <K> MultiDict<K, Integer> withKeys(
      MultiDict<K, Integer> dict, int n, IntFunction<K> keyOf) {
    for (int i = 0; i < n; i++) {
      dict.put(keyOf.apply(i), i);
    }
    return dict;
  }

  /** A mark that one key's entries follow. */
  private static long markThenMove(MultiDict<Long, Integer> dict, int at) {
    long mark = dict.mark();
    dict.moveToEnd(key(at));
    return mark;
  }

  private static List<Map.Entry<Long, Integer>> pair(int at) {
    return List.of(Map.entry(key(at), at), Map.entry(key(at), at + 1));
  }

  /** "Aa" and "BB" hash alike, and so do all strings of equally many of them. */
  private static String colliding(int number) {
    return Integer.toBinaryString(1 << 15 | number).replace("0", "Aa").replace("1", "BB");
  }

  /** A time's hash code is the xor of the halves of its nanoseconds. */
  private static LocalDateTime collidingTime(int number) {
    long half = number / 2;
    return LocalDateTime.of(
        LocalDate.of(2024, 1, 1 + number % 2),
        LocalTime.ofNanoOfDay(half << 32 | (half ^ (1 + number % 2))));
  }

  /** Counts its own comparisons, which a collection of the JDK may be making. */
  private record Collider(int number) implements Comparable<Collider> {
    @Override
    public int compareTo(Collider other) {
      Meter.step();
      return Integer.compare(number, other.number);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Collider collider && compareTo(collider) == 0;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }
}
