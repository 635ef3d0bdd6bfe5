package io.sheaf.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.sheaf.IndexedMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.SortedMultimap;
import io.sheaf.Summary;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is remembered, shown by counting the entries and partial results that are combined. */
class SummaryCallsTest {
  private static final int SIZE = 100_000;

  /** The rows of two of the largest leaves, and the slots of the branches above them. */
  private static final int TWO_PATHS = 2 * (512 + 4 * 64);

  private final Random random = new Random(1);
  private long calls;
  private final Summary<Long, Integer, Integer> count = newCount();

  private Summary<Long, Integer, Integer> newCount() {
    return Summary.of(
        0,
        (key, value) -> 1,
        (left, right) -> {
          calls++;
          return left + right;
        });
  }

  private long callsOf(Runnable work) {
    long before = calls;
    work.run();
    return calls - before;
  }

  private static <M extends IndexedMultimap<Long, Integer>> M filled(M map, int size, int keys) {
    for (int i = 0; i < size; i++) {
      map.put((long) i * keys / size, 1000);
    }
    return map;
  }

  private static SortedMultimap<Long, Integer> sorted() {
    return filled(LongSortedMultimap.create(), SIZE, SIZE);
  }

  private long callsOfAll(IndexedMultimap<Long, Integer> map, Summary<Long, Integer, Integer> s) {
    return callsOf(() -> assertThat(map.summarize(s)).isEqualTo(map.size()));
  }

  private long callsOfRange(IndexedMultimap<Long, Integer> map, Summary<Long, Integer, Integer> s) {
    int begin = random.nextInt(map.size() / 2);
    int length = map.size() / 2;
    return callsOf(() -> assertThat(map.summarize(s, begin, begin + length)).isEqualTo(length));
  }

  private long callsOfSeek(IndexedMultimap<Long, Integer> map, int index) {
    return callsOf(() -> assertThat(map.indexReaching(count, n -> n > index)).isEqualTo(index));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1_000_000})
  void aMillionEntriesCostOneLoopAndThenAPathForEachWrite(int keys) {
    SortedMultimap<Long, Integer> map = filled(LongSortedMultimap.create(), 1_000_000, keys);
    assertThat(callsOfAll(map, count)).isBetween(1_000_000L, 1_020_000L);
    for (int i = 0; i < 200; i++) {
      assertThat(callsOfRange(map, count)).isLessThan(TWO_PATHS);
      assertThat(callsOfSeek(map, random.nextInt(map.size()))).isLessThan(TWO_PATHS);
      int at = random.nextInt(map.size() / 2);
      List<Runnable> writes =
          List.of(
              () -> map.put((long) random.nextInt(keys), 1),
              () -> map.removeAt(at),
              () -> map.values().set(at, 2),
              () -> map.entries().subList(at, at + 3000).clear());
      assertThat(callsOf(writes.get(i % writes.size()))).isZero();
      assertThat(callsOfAll(map, count)).isLessThan(2 * TWO_PATHS);
    }
  }

  @Test
  void aFirstCallReadsNoMoreThanItsOwnEntriesTwice() {
    SortedMultimap<Long, Integer> map = sorted();
    assertThat(callsOf(() -> map.summarize(newCount(), 50_000, 50_010))).isEqualTo(10);
    for (int index : new int[] {0, 300, 9_000, 30_000}) {
      SortedMultimap<Long, Integer> fresh = sorted();
      assertThat(callsOfSeek(fresh, index)).isLessThan(2L * index + TWO_PATHS);
      assertThat(callsOfSeek(fresh, index)).isLessThan(TWO_PATHS);
    }
  }

  @Test
  void snapshotsAndCopiesKeepWhatWasRemembered() {
    SortedMultimap<Long, Integer> map = sorted();
    assertThat(callsOfAll(map, count)).isGreaterThan(SIZE);
    for (var copy : List.of(map.snapshot(), map.copy(), map.tail(777L).copy())) {
      map.put(5L, 1);
      assertThat(callsOfRange(copy, count)).isLessThan(2 * TWO_PATHS);
      assertThat(callsOfAll(map, count)).isLessThan(2 * TWO_PATHS);
    }
  }

  @Test
  void aDictionarysCopyKeepsWhatWasRemembered() {
    MultiDict<Long, Integer> dict = filled(MultiDict.create(), SIZE, 100);
    assertThat(callsOfAll(dict, count)).isGreaterThan(SIZE);
    assertThat(callsOfRange(dict.copy(), count)).isLessThan(TWO_PATHS);
    assertThat(callsOfRange(dict.unmodifiableView(), count)).isLessThan(TWO_PATHS);
  }

  @Test
  void fourSummariesAreRememberedInBothDirections() {
    SortedMultimap<Long, Integer> map = sorted();
    Stream.generate(this::newCount).limit(10).forEach(once -> callsOfAll(map, once));
    var four = Stream.generate(this::newCount).limit(4).toList();
    for (int round = 0; round < 5; round++) {
      for (var summary : four) {
        for (var view : List.of(map, map.descending())) {
          if (round == 0) {
            assertThat(callsOfAll(view, summary)).isGreaterThan(SIZE);
          }
          assertThat(callsOfRange(view, summary)).isLessThan(TWO_PATHS);
        }
      }
    }
  }

  @Test
  void summariesThatAreUsedOnceGoAndOneInUseStays() {
    SortedMultimap<Long, Integer> map = sorted();
    Summary<Long, Integer, Integer> idle = newCount();
    assertThat(callsOfAll(map, idle) + callsOfAll(map, count)).isGreaterThan(2 * SIZE);
    for (int i = 0; i < 30; i++) {
      assertThat(callsOfAll(map, newCount())).isGreaterThan(SIZE);
      assertThat(callsOfRange(map, count)).isLessThan(TWO_PATHS);
    }
    assertThat(callsOfAll(map, idle)).isGreaterThan(SIZE);
  }

  @Test
  void theSumsBoxNothingForEachEntry() {
    MultiDict<Long, Integer> dict = filled(MultiDict.create(), SIZE, 1000);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (Summary<Long, Integer, ? extends Number> sum :
        List.<Summary<Long, Integer, ? extends Number>>of(
            Summary.summingLong((key, value) -> value),
            Summary.summingDouble((key, value) -> value))) {
      assertThat(dict.summarize(sum, 0, 1000).longValue()).isEqualTo(1_000_000); // Loads classes.
      long before = threads.getCurrentThreadAllocatedBytes();
      Number total = dict.summarize(sum);
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2L * SIZE);
      assertThat(total.longValue()).isEqualTo(1000L * SIZE);
    }
  }
}
