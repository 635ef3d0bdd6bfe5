package io.sheaf;

import static io.sheaf.Fixtures.Nodes.TINY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A comparator that is no total order may get wrong answers, but every call comes to an end. */
class BrokenOrderTest {
  /** Far more than any call needs to look at each of a few hundred entries. */
  private static final int COMPARISON_BUDGET = 1_000_000;

  private final CallCounter counter = new CallCounter();

  @SuppressWarnings(
      "UnusedVariable") // Ignoring its arguments is one way for an order to be broken.
  static Stream<Named<Comparator<Integer>>> brokenOrders() {
    Random random = new Random(1);
    return Stream.of(
        Named.of("always less", (a, b) -> -1),
        Named.of("always greater", (a, b) -> 1),
        Named.of("never equal", (a, b) -> a < b ? -1 : 1),
        Named.of("circular", (a, b) -> Math.floorMod(a - b + 1, 3) - 1),
        Named.of("equal when near", (a, b) -> Math.abs(a - b) < 9 ? 0 : a - b),
        Named.of("now and then wrong", (a, b) -> random.nextInt(10) == 0 ? b - a : a - b),
        Named.of("random", (a, b) -> random.nextInt(3) - 1));
  }

  @ParameterizedTest
  @MethodSource("brokenOrders")
  void intervalMap(Comparator<Integer> order) {
    IntervalMap<Integer, Integer> map = Fixtures.intervalMap(TINY, counter.counting(order));
    exercise(
        List.of(
            (a, b) -> map.put(Interval.closed(a, b), a),
            (a, b) -> map.putCoalescing(Interval.closedOpen(a, b), 0),
            (a, b) -> map.putDisjoint(Interval.point(a), b),
            (a, b) -> map.remove(Interval.closed(a, b)),
            (a, b) -> map.overlapping(Interval.atLeast(a)),
            (a, b) -> map.gaps(Interval.atMost(b)),
            (a, b) -> map.getEntry(a)));
    assertThat(map.entries().toArray()).hasSize(map.size());
  }

  @ParameterizedTest
  @MethodSource("brokenOrders")
  void intervalMultimap(Comparator<Integer> order) {
    IntervalMultimap<Integer, Integer> map =
        Fixtures.intervalMultimap(TINY, counter.counting(order));
    exercise(
        List.of(
            (a, b) -> map.put(Interval.closed(a, b), 0),
            (a, b) -> map.put(Interval.atLeast(a), 0),
            (a, b) -> map.remove(Interval.atLeast(a), 0),
            (a, b) -> map.overlapping(Interval.closed(a, b)),
            (a, b) -> map.enclosing(Interval.closed(a, b)),
            (a, b) -> map.enclosedBy(Interval.closed(a, b)),
            (a, b) -> map.mostSpecific(a)));
    assertThat(map.entries().toArray()).hasSize(map.size());
  }

  @ParameterizedTest
  @MethodSource("brokenOrders")
  void valueSortedMap(Comparator<Integer> order) {
    ValueSortedMap<Integer, Integer> map = Fixtures.valueSorted(TINY, counter.counting(order));
    exercise(
        List.of(
            map::put,
            map::putIfAbsent,
            (a, b) -> map.merge(a, b, Integer::sum),
            (a, b) -> map.remove(a),
            (a, b) -> map.rankOf(a),
            map::slice));
    assertThat(map.keySet().toArray()).hasSize(map.size()).doesNotHaveDuplicates();
  }

  private void exercise(List<BiConsumer<Integer, Integer>> calls) {
    Random random = new Random(2);
    for (int step = 0; step < 1500; step++) {
      BiConsumer<Integer, Integer> call = Scripts.oneOf(random, calls);
      int a = random.nextInt(300);
      int b = a + random.nextInt(12);
      try {
        assertThat(counter.failsAfter(COMPARISON_BUDGET, () -> call.accept(a, b)))
            .as("call %d ran out of comparisons", calls.indexOf(call))
            .isFalse();
      } catch (IllegalArgumentException refused) {
        // By such an order, any range may look reversed, empty or taken.
      }
    }
  }
}
