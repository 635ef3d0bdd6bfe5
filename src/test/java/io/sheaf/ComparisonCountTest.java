package io.sheaf;

import static io.sheaf.Interval.closed;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.CallCounter.CountedKey;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The costs of interval maps and dictionaries, as numbers of calls to keys and comparators. */
class ComparisonCountTest {
  private static final int MILLION = 1_000_000;
  private static final int COLLIDING = 32_768;

  private final CallCounter counter = new CallCounter();

  /** The most calls that the work needs for any of some positions below {@code size}. */
  private long worstCalls(int size, IntConsumer work) {
    return IntStream.concat(IntStream.of(0, size - 1), new Random(1).ints(100, 0, size))
        .distinct()
        .mapToLong(position -> counter.callsIn(() -> work.accept(position)))
        .max()
        .orElseThrow();
  }

  @Test
  void oneGiantIntervalDoesNotSlowQueriesAmongAMillion() {
    IntervalMultimap<Integer, Integer> map = IntervalMultimap.create(counter.integerOrder());
    IntStream.range(0, MILLION).forEach(i -> map.put(closed(4 * i, 4 * i + 2), i));
    IntConsumer query = i -> assertThat(map.get(4 * i + 1)).contains(i);
    long without = worstCalls(MILLION, query);
    assertThat(without).isLessThan(600);

    Interval<Integer> giant = closed(0, Integer.MAX_VALUE);
    map.put(giant, -1);
    assertThat(map.get(2 * MILLION)).containsExactly(-1, MILLION / 2);
    assertThat(worstCalls(MILLION, query)).isLessThan(2 * without);

    assertThat(map.remove(giant, -1)).isTrue();
    assertThat(worstCalls(MILLION, query)).isLessThan(without + 10);
    assertThat(worstCalls(MILLION, i -> map.overlaps(Interval.atLeast(i)))).isLessThan(600);
    assertThat(worstCalls(MILLION, i -> map.enclosedBy(closed(i, i + 9)))).isLessThan(600);
    assertThat(worstCalls(MILLION, i -> map.put(closed(4 * i, 4 * i + 3), i))).isLessThan(1500);
    assertThat(worstCalls(MILLION, i -> map.remove(closed(4 * i, 4 * i + 3), i))).isLessThan(1500);
    assertThat(worstCalls(MILLION, i -> map.getRange(i, i + 50))).isZero();
    assertThat(map.size()).isEqualTo(MILLION);
  }

  @Test
  void anIntervalMapOverwritesAnyNumberOfEntriesInOneSearch() {
    int size = 200_000;
    IntervalMap<Integer, Integer> map = IntervalMap.create(counter.integerOrder());
    IntStream.range(0, size).forEach(i -> map.put(closed(4 * i, 4 * i + 2), i));
    assertThat(worstCalls(size, i -> assertThat(map.get(4 * i)).isEqualTo(i))).isLessThan(30);
    assertThat(worstCalls(size, i -> map.gaps(closed(i, i + 9)))).isLessThan(100);
    assertThat(counter.callsIn(() -> map.put(closed(1, 4 * size - 3), -1))).isLessThan(100);
    assertThat(map.size()).isEqualTo(3);
  }

  @Test
  void aMillionTiedValuesAreStillFoundByBisection() {
    ValueSortedMap<Integer, Integer> map = ValueSortedMap.create(counter.integerOrder());
    IntStream.range(0, MILLION).forEach(key -> map.put(key, 7));
    assertThat(worstCalls(MILLION, map::get)).isZero();
    assertThat(worstCalls(MILLION, i -> map.getRange(i, i + 50))).isZero();
    assertThat(worstCalls(MILLION, key -> assertThat(map.rankOf(key)).isEqualTo(key)))
        .isLessThan(40);
    assertThat(worstCalls(MILLION, key -> map.put(key, 7))).isLessThan(80);
    assertThat(worstCalls(MILLION, key -> map.compute(key, (k, old) -> old - 1))).isLessThan(80);
    assertThat(worstCalls(MILLION, map::remove)).isLessThan(40);
  }

  @Test
  void keysWithOneHashCodeCostLogarithmicTime() {
    MultiDict<CountedKey, Integer> dict = MultiDict.create();
    ValueSortedMap<CountedKey, Integer> map = ValueSortedMap.create();
    for (int id = 0; id < COLLIDING; id++) {
      dict.put(counter.key(id, 0), id);
      map.put(counter.key(id, 0), id);
    }
    List<IntConsumer> calls =
        List.of(
            id -> assertThat(dict.indexOfKey(counter.key(id, 0))).isEqualTo(id),
            id -> assertThat(map.rankOf(counter.key(id, 0))).isEqualTo(id),
            id -> dict.put(counter.key(COLLIDING + id, 0), id),
            id -> map.put(counter.key(COLLIDING + id, 0), id),
            id -> assertThat(dict.pollFirst(counter.key(id, 0))).isEqualTo(id),
            id -> assertThat(map.remove(counter.key(id, 0))).isEqualTo(id));
    for (IntConsumer call : calls) {
      assertThat(worstCalls(COLLIDING, call)).as("call %d", calls.indexOf(call)).isLessThan(200);
    }
  }

  @Test
  void aHotKeyIsLookedUpOnceForEachValue() {
    MultiDict<CountedKey, Integer> dict = MultiDict.create();
    CountedKey hot = counter.key(1, 1);
    long adding = counter.callsIn(() -> IntStream.range(0, MILLION).forEach(i -> dict.put(hot, i)));
    assertThat(dict.get(hot).get(MILLION / 2)).isEqualTo(MILLION / 2);
    long polling =
        counter.callsIn(
            () ->
                assertThat(
                        IntStream.range(0, MILLION).filter(i -> dict.pollFirst(hot) == i).count())
                    .isEqualTo(MILLION));
    assertThat(adding + polling).isLessThan(4L * MILLION);
    assertThat(dict.keyCount()).isZero();
  }
}
