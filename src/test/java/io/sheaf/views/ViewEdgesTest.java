package io.sheaf.views;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.CallCounter.Failure;
import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.HashIndex;
import io.sheaf.IndexedMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.SortedMultimap;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small cases in which a view is easily wrong. {@code ViewCostTest} has those about time. */
class ViewEdgesTest {
  static Stream<Named<IndexedMultimap<String, String>>> multimaps() {
    return Stream.of(
        Named.of("sorted", SortedMultimap.create()),
        Named.of("sorted, tiny nodes", Fixtures.sorted(Nodes.TINY, HashIndex.ALWAYS)),
        Named.of("slice", SortedMultimap.<String, String>create().slice("A", "z")),
        Named.of("dictionary", MultiDict.create()));
  }

  private static void assertFailsFast(ThrowingCallable step) {
    assertThatThrownBy(step).isInstanceOf(ConcurrentModificationException.class);
  }

  @ParameterizedTest
  @MethodSource("multimaps")
  void aLoopThatRequeuesItsValuesFailsFast(IndexedMultimap<String, String> map) {
    map.putAll("todo", List.of("a", "b", "c", "d"));
    List<String> visited = new ArrayList<>();
    assertFailsFast(
        () -> {
          for (String job : map.get("todo")) {
            visited.add(job);
            map.remove("todo", job);
            map.put("todo", job + "2");
            map.put("log", job);
          }
        });
    assertThat(visited).containsExactly("a");
  }

  @ParameterizedTest
  @MethodSource("multimaps")
  void aStaleIteratorOrSublistRemovesNothing(IndexedMultimap<String, String> map) {
    map.putAll("k", List.of("a", "b", "c"));
    List<String> firstTwo = map.get("k").subList(0, 2);
    Iterator<String> each = map.get("k").iterator();
    assertThat(each.next()).isEqualTo("a");
    map.pollFirst("k");
    map.put("k", "d");
    map.put("other", "x");
    assertFailsFast(each::remove);
    assertFailsFast(() -> firstTwo.remove(0));
    assertFailsFast(firstTwo::clear);
    assertThat(map.get("k")).containsExactly("b", "c", "d");
  }

  @ParameterizedTest
  @MethodSource("multimaps")
  void writesThatCancelInNumberAreNoticed(IndexedMultimap<String, String> map) {
    map.putAll("k", List.of("a", "b", "c"));
    Iterator<String> each = map.get("k").iterator();
    assertThat(each.next()).isEqualTo("a");
    map.put("k", "d");
    map.put("k", "e");
    map.pollFirst("k");
    map.pollLast("k");
    assertFailsFast(each::next);
  }

  @ParameterizedTest
  @MethodSource("multimaps")
  void writesToOtherKeysDoNotDisturbALoop(IndexedMultimap<String, String> map) {
    map.putAll("k", List.of("a", "b", "c"));
    for (String value : map.get("k")) {
      map.putAll("before", List.of(value, value));
      map.pollFirst("before");
      map.put("later", value);
    }
    assertThat(map.get("later")).containsExactly("a", "b", "c");
  }

  @Test
  void listsGoByEqualsWhereTheOrderDisagrees() {
    SortedMultimap<Job, String> jobs = SortedMultimap.create();
    List.of(1, 2, 3, 4, 5).forEach(id -> jobs.put(new Job(id, 10 * id), "x"));
    assertThat(jobs.keys().contains(new Job(3, 99))).isTrue();
    assertThat(jobs.keys().contains(new Job(9, 30))).isFalse();
    assertThat(jobs.entries().remove(entry(new Job(5, 99), "x"))).isTrue();
    assertThat(jobs.keys().removeAll(List.of(new Job(4, 99)))).isTrue();
    assertThat(jobs.keys().retainAll(List.of(new Job(1, 98), new Job(2, 99)))).isTrue();
    assertThat(jobs.keys()).hasToString("[job1@10, job2@20]");
  }

  @ParameterizedTest
  @MethodSource("multimaps")
  void bulkRemovalAsksItsArgument(IndexedMultimap<String, String> map) {
    map.putAll(List.of(entry("Accept", "*"), entry("Host", "h")));
    Collection<Object> ignoringCase =
        Calls.holding(List.of("accept"), key -> "accept".equalsIgnoreCase((String) key));
    map.keys().retainAll(ignoringCase);
    assertThat(map.keys()).containsExactly("Accept");
    map.keys().removeAll(ignoringCase);
    assertThat(map.keys()).isEmpty();
  }

  @Test
  void aKeyThatTheComparatorRefusesIsNotInAList() {
    SortedMultimap<String, String> map =
        SortedMultimap.create(Comparator.comparingInt(Integer::parseInt));
    List.of("1", "2", "3").forEach(key -> map.put(key, "x"));
    assertThat(map.keys().contains("n/a")).isFalse();
    assertThat(map.entries().remove(entry("n/a", "x"))).isFalse();
    assertThat(map.keys().removeAll(List.of("2", "n/a"))).isTrue();
    assertThat(map.keys()).containsExactly("1", "3");
  }

  @Test
  void aPageNoticesAWriteThroughItsSublist() {
    LongSortedMultimap<String> map = LongSortedMultimap.create();
    List.of(1L, 2L, 3L).forEach(key -> map.put(key, "x"));
    List<Map.Entry<Long, String>> page = map.getRange(0, 3);
    Iterator<Map.Entry<Long, String>> each = page.iterator();
    assertThat(each.next().getKey()).isEqualTo(1);
    page.subList(0, 1).clear();
    assertFailsFast(each::next);
  }

  @ParameterizedTest
  @MethodSource("multimaps")
  void asMapComputesInPlace(IndexedMultimap<String, String> map) {
    map.putAll(List.of(entry("k", "5"), entry("x", "6"), entry("y", "7")));
    Map<String, List<String>> lists = asMap(map);
    lists.computeIfPresent("k", (key, list) -> withAdded(list, List.of("8")));
    lists.compute("k", (key, list) -> List.copyOf(list));
    lists.merge("k", List.of("9"), ViewEdgesTest::withAdded);
    lists.computeIfPresent("x", (key, list) -> null);
    lists.merge("y", List.of("9"), (list, more) -> null);
    assertThat(map.entries()).containsExactly(entry("k", "5"), entry("k", "8"), entry("k", "9"));
  }

  private static List<String> withAdded(List<String> list, List<String> more) {
    list.addAll(more);
    return list;
  }

  private static Map<String, List<String>> asMap(IndexedMultimap<String, String> map) {
    return map instanceof MultiDict<String, String> dict
        ? dict.asMap()
        : ((SortedMultimap<String, String>) map).asMap();
  }

  @ParameterizedTest
  @MethodSource("multimaps")
  void asMapTakesNoOtherList(IndexedMultimap<String, String> map) {
    map.put("k", "5");
    Map<String, List<String>> lists = asMap(map);
    List<ThrowingCallable> writes =
        List.of(
            () -> lists.compute("k", (key, list) -> List.of("8")),
            () -> lists.computeIfPresent("k", (key, list) -> List.of("8")),
            () -> lists.computeIfAbsent("new", key -> List.of("8")),
            () -> lists.merge("k", List.of("8"), (list, more) -> more),
            () -> lists.replaceAll((key, list) -> notToBeCalled()),
            () -> lists.put("k", List.of("8")),
            () -> lists.putIfAbsent("new", List.of("8")),
            () -> lists.putAll(Map.of("k", List.of("8"))),
            () -> lists.replace("k", List.of("8")),
            () -> lists.replace("k", List.of("5"), List.of("8")),
            () -> lists.entrySet().iterator().next().setValue(List.of("8")));
    for (ThrowingCallable write : writes) {
      assertThatThrownBy(write).isInstanceOf(UnsupportedOperationException.class);
    }
    assertThat(map.entries()).containsExactly(entry("k", "5"));
  }

  private static List<String> notToBeCalled() {
    throw new Failure();
  }

  @Test
  void aKeptSublistOfKeysLetsRemovedValuesGo() {
    MultiDict<Integer, Object> dict = MultiDict.create();
    List<WeakReference<Object>> removed = new ArrayList<>();
    for (int key = 0; key < 100; key++) {
      dict.put(key, watched(removed));
      dict.put(key, "stays");
    }
    List<Integer> kept = dict.keys().subList(0, 10);
    for (int key = 0; key < 100; key++) {
      dict.pollFirst(key);
    }
    assertCollected(removed);
    assertThat(kept).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
  }

  @Test
  void aKeptSublistOfKeysLetsValuesGoHoweverTheyAreRemoved() {
    List<Consumer<MultiDict<Integer, Object>>> removals =
        List.of(
            MultiDict::clear,
            dict -> dict.values().replaceAll(value -> "stays"),
            dict -> dict.values().removeIf(value -> !value.equals("stays")),
            dict -> dict.keys().removeIf(key -> dict.pollFirst(key) != null && key % 2 == 0),
            dict -> {
              dict.reverse();
              IntStream.range(0, 1000).forEach(dict::pollLast);
            });
    for (Consumer<MultiDict<Integer, Object>> removal : removals) {
      MultiDict<Integer, Object> dict = MultiDict.create();
      List<WeakReference<Object>> removed = new ArrayList<>();
      for (int key = 0; key < 1000; key++) {
        dict.putAll(key, List.of(watched(removed), "stays", "stays"));
      }
      List<Integer> kept = dict.keys().subList(0, 10);
      dict.pollFirst(0);
      removal.accept(dict);
      try {
        assertCollected(removed);
      } finally {
        Reference.reachabilityFence(kept);
      }
    }
  }

  @Test
  void aReadOnlyMapRefusesOnlyARemovalThatMatches() {
    List<Map.Entry<String, Integer>> entries = List.of(entry("a", 1));
    for (Map<String, List<Integer>> map :
        List.of(
            SortedMultimap.copyOf(entries).snapshot().asMap(),
            MultiDict.copyOf(entries).unmodifiableView().asMap())) {
      assertThat(map.remove("a", List.of(7))).isFalse();
      assertThat(map.remove("b", List.of(1))).isFalse();
      assertThat(map.entrySet().remove(entry("a", List.of(7)))).isFalse();
      assertThat(map.entrySet().removeAll(List.of(entry("b", List.of(1))))).isFalse();
      assertThatThrownBy(() -> map.remove("a", List.of(1)))
          .isInstanceOf(UnsupportedOperationException.class);
    }
  }

  @Test
  @SuppressWarnings("serial") // Never stored.
  void aListWithItsOwnContainsIsAsked() {
    SortedMultimap<String, Integer> map = SortedMultimap.copyOf(List.of(entry("A", 1)));
    List<String> ignoringCase =
        new ArrayList<>(List.of("a")) {
          @Override
          public boolean contains(Object key) {
            return stream().anyMatch(((String) key)::equalsIgnoreCase);
          }
        };
    assertThat(map.keys().retainAll(ignoringCase)).isFalse();
  }

  @SuppressWarnings({"EqualsHashCode", "overrides"}) // It lacks a hashCode.
  private static final class Unhashable {
    final int number;

    Unhashable(int number) {
      this.number = number;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Unhashable that && number == that.number;
    }
  }

  @Test
  void bulkRemovalNeedsNoHashCode() {
    MultiDict<String, Unhashable> dict = MultiDict.create();
    IntStream.range(0, 200).forEach(i -> dict.put("k", new Unhashable(i)));
    dict.values().removeAll(IntStream.range(0, 100).mapToObj(Unhashable::new).toList());
    dict.entries()
        .retainAll(IntStream.range(0, 150).mapToObj(i -> entry("k", new Unhashable(i))).toList());
    assertThat(dict.size()).isEqualTo(50);
  }

  @Test
  void aClearedPageLetsItsValuesGo() {
    LongSortedMultimap<Object> map = LongSortedMultimap.create();
    List<WeakReference<Object>> removed = new ArrayList<>();
    for (long key = 0; key < 100; key++) {
      map.putLong(key, watched(removed));
    }
    List<Map.Entry<Long, Object>> page = map.getRange(0, 100);
    map.clear();
    page.clear();
    assertCollected(removed);
    assertThat(page).isEmpty();
  }

  private static Object watched(List<WeakReference<Object>> references) {
    Object value = new Object();
    references.add(new WeakReference<>(value));
    return value;
  }

  private static void assertCollected(List<WeakReference<Object>> references) {
    System.gc();
    assertThat(references.stream().filter(each -> !each.refersTo(null)).count())
        .as("removed but alive")
        .isZero();
  }

  @Test
  void aLongListIsAskedByEqualsWhereItsElementsCannotBeHashed() {
    @SuppressWarnings({"overrides", "EqualsHashCode"}) // A user's oversight.
    final class Unhashed {
      @Override
      public boolean equals(Object other) {
        return other instanceof Unhashed;
      }
    }
    record Box<T>(int id, T content) {}
    SortedMultimap<Integer, Object> map = SortedMultimap.create();
    List<Object> boxes = new ArrayList<>();
    for (int id = 0; id < 80; id++) {
      map.put(id, new Box<>(id, new Unhashed()));
      boxes.add(new Box<>(id, new Unhashed()));
    }
    assertThat(map.values().retainAll(boxes)).isFalse();

    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    boxes.add(cycle);
    assertThat(map.values().removeAll(boxes)).isTrue();
    assertThat(map.size()).isZero();
  }
}
