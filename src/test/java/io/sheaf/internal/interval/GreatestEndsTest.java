package io.sheaf.internal.interval;

import static io.sheaf.Fixtures.Nodes.TINY;
import static io.sheaf.Interval.closed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import io.sheaf.CallCounter;
import io.sheaf.Fixtures;
import io.sheaf.Interval;
import io.sheaf.IntervalMultimap;
import io.sheaf.Race;
import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Fanout;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Keeping the greatest ends of keys that only a comparator can tell apart. */
class GreatestEndsTest {
  private static final int MILLION = 1_000_000;

  private final CallCounter counter = new CallCounter();

  @Property(tries = 8, seed = "1")
  void aWriteWhoseComparatorThrowsAtAnyCallChangesNothing(@ForAll Random random) {
    IntervalMultimap<Integer, Integer> map =
        Fixtures.intervalMultimap(TINY, counter.integerOrder());
    for (int step = 0; step < 150; step++) {
      Runnable write = randomWrite(map, random);
      List<Map.Entry<Interval<Integer>, Integer>> before = List.copyOf(map.entries());
      Iterator<Map.Entry<Interval<Integer>, Integer>> open = map.entries().iterator();
      for (int harmless = 0; counter.failsAfter(harmless, write); harmless++) {
        assertThat(map.entries()).isEqualTo(before);
        if (harmless < before.size()) {
          assertThat(open.next()).isEqualTo(before.get(harmless));
        }
      }
      assertThat(counter.reachedFailure()).as("a failure was swallowed").isFalse();
      Fixtures.checkInvariants(map);
    }
  }

  private static Runnable randomWrite(IntervalMultimap<Integer, Integer> map, Random random) {
    int start = random.nextInt(1000);
    Interval<Integer> interval =
        random.nextInt(20) == 0
            ? Interval.atLeast(start)
            : closed(start, start + random.nextInt(30));
    Map.Entry<Interval<Integer>, Integer> stored =
        map.isEmpty() ? Map.entry(interval, 0) : map.entries().get(random.nextInt(map.size()));
    return switch (random.nextInt(12)) {
      case 0 -> () -> map.remove(stored.getKey(), stored.getValue());
      case 1 -> () -> map.removeOverlapping(closed(start, start + 20));
      case 2 -> () -> map.entries().removeIf(stored::equals);
      case 3 -> () -> map.entries().subList(map.size() / 2, map.size() * 4 / 7).clear();
      case 4 -> () -> map.putAll(List.of(Map.entry(interval, start), stored));
      default -> () -> map.put(interval, start);
    };
  }

  @Test
  void readersAndWritersOfCopiesMayRaceToWorkOutUnknownEnds() {
    int size = 20_000;
    IntervalMultimap<Integer, Integer> map = Fixtures.intervalMultimap(TINY, Integer::compare);
    IntStream.range(0, size).forEach(i -> map.put(closed(i, i % 2 == 0 ? i + 1 : 2 * size), i));
    map.removeOverlapping(Interval.point(2 * size));
    Runnable task =
        () -> {
          IntervalMultimap<Integer, Integer> copy = map.copy();
          for (int i = 2; i < size; i += 38) {
            assertThat(copy.get(i + 1)).containsExactly(i);
            copy.put(closed(i, i + 2), -1);
          }
          Fixtures.checkInvariants(copy);
        };
    Race.run(Collections.nCopies(4, task));
  }

  @Test
  void aGiantAmongAMillionSlowsNeitherNeighboursNorCounts() {
    IntervalMultimap<Integer, Integer> map = IntervalMultimap.create(counter.integerOrder());
    map.put(closed(0, Integer.MAX_VALUE), -1);
    IntStream.range(0, MILLION).forEach(i -> map.put(closed(4 * i, 4 * i + 2), i));
    for (int i : new Random(1).ints(50, 1, MILLION / 2).toArray()) {
      Interval<Integer> half = closed(4 * i, 4 * i + 2 * MILLION - 1);
      List<Runnable> queries =
          List.of(
              () -> assertThat(map.preceding(half).get(0).getValue()).isEqualTo(i - 1),
              () -> assertThat(map.following(half).get(0).getValue()).isEqualTo(i + MILLION / 2),
              () -> assertThat(map.countOverlapping(half)).isEqualTo(MILLION / 2 + 1));
      assertThat(queries).allSatisfy(query -> assertThat(counter.callsIn(query)).isLessThan(2000));
    }
  }

  @Test
  void aPutCopiesNoNodes() {
    List<Interval<BigInteger>> intervals =
        new Random(1)
            .longs(40_000, 0, MILLION)
            .mapToObj(start -> closed(BigInteger.valueOf(start), BigInteger.valueOf(start + 99)))
            .toList();
    IntervalMultimap<BigInteger, String> map = IntervalMultimap.create();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    intervals.forEach(interval -> map.put(interval, "value"));
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    // Until the compiler removes them, each comparison makes two cuts. A copied path is 7 KB.
    assertThat(bytes / map.size()).isLessThan(1500);
  }

  @Test
  void theCheckerFindsAStaleSummary() {
    OverlapStore<Integer, Integer> store =
        new OverlapStore<>(new Fanout(4, 4), Comparator.naturalOrder());
    IntStream.range(0, 40).forEach(i -> store.put(closed(i, i + 1), i));
    IntervalInvariants.check(store);

    GreatestEnds ends = GreatestEnds.of((Branch) store.tree().root());
    ends.store(0, ends.result(1));

    assertThatThrownBy(() -> IntervalInvariants.check(store)).hasMessageContaining("greatest end");
  }
}
