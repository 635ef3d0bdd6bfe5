package io.sheaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.Fixtures.Nodes;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map.Entry;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sharing each kind of collection between threads. */
class SharedTest {
  private static final int WINDOW = 40;
  private static final int UPDATES_PER_WRITER = 1_000;

  /** A collection used as an ascending set of numbers. */
  record Kind<T extends Snapshottable<? super T>>(
      String name,
      Supplier<T> empty,
      ObjIntConsumer<T> add,
      ObjIntConsumer<T> removeLeast,
      Function<T, List<Integer>> numbers) {

    /** Holds the numbers from 0 to {@code WINDOW - 1}. */
    T window() {
      T collection = empty.get();
      IntStream.range(0, WINDOW).forEach(number -> add.accept(collection, number));
      return collection;
    }

    /** Moves the window up by one, in two writes. */
    void slide(T collection) {
      int least = numbers.apply(collection).get(0);
      removeLeast.accept(collection, least);
      add.accept(collection, least + WINDOW);
    }

    /** Asserts that the window is whole, and returns where it starts. */
    int start(T collection) {
      List<Integer> found = numbers.apply(collection);
      assertThat(found)
          .isEqualTo(IntStream.range(0, WINDOW).mapToObj(i -> found.get(0) + i).toList());
      return found.get(0);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Kind<?>> kinds() {
    Comparator<Integer> natural = Comparator.naturalOrder();
    return Stream.of(
        new Kind<SortedMultimap<Integer, Integer>>(
            "SortedMultimap",
            () -> Fixtures.sorted(Nodes.TINY, HashIndex.ALWAYS),
            (map, n) -> map.put(n, n),
            (map, n) -> map.removeAll(n),
            map -> map.keys().stream().map(map::getFirst).toList()),
        new Kind<LongSortedMultimap<Integer>>(
            "LongSortedMultimap",
            () -> Fixtures.longSorted(Nodes.TINY, HashIndex.ON_DEMAND),
            (map, n) -> map.putLong(n, n),
            (map, n) -> map.pollFirstEntry(),
            map -> List.copyOf(map.values())),
        new Kind<IntervalMap<Integer, Integer>>(
            "IntervalMap",
            () -> Fixtures.intervalMap(Nodes.TINY, natural),
            (map, n) -> map.put(Interval.point(n), n),
            (map, n) -> map.remove(Interval.atMost(n)),
            map -> map.entries().stream().map(Entry::getValue).toList()),
        new Kind<IntervalMultimap<Integer, Integer>>(
            "IntervalMultimap",
            () -> Fixtures.intervalMultimap(Nodes.TINY, natural),
            (map, n) -> map.put(Interval.closed(n, n + 9), n),
            (map, n) -> map.remove(Interval.closed(n, n + 9), n),
            map -> map.overlapping(Interval.atLeast(0)).stream().map(Entry::getValue).toList()),
        new Kind<TimeSeries>(
            "TimeSeries",
            () -> Fixtures.timeSeries(Nodes.TINY, TimeUnit.MILLISECONDS),
            (series, n) -> series.add(n, n),
            (series, n) -> series.removeBefore(Instant.ofEpochMilli(n + 1L)),
            SharedTest::readings));
  }

  private static List<Integer> readings(TimeSeries series) {
    assertThat(series.stats().sum()).isEqualTo(Arrays.stream(series.values()).sum());
    return Arrays.stream(series.values()).mapToObj(value -> (int) value).toList();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  <T extends Snapshottable<? super T>> void readersSeeWholeUpdatesAndWritersLoseNone(Kind<T> kind) {
    Shared<T> shared = Shared.of(kind.window());
    CountDownLatch writing = new CountDownLatch(2);
    Runnable writer =
        () -> {
          try {
            for (int i = 0; i < UPDATES_PER_WRITER; i++) {
              shared.update(kind::slide);
              if (i % 10 == 0) {
                failToUpdate(
                    shared,
                    collection -> kind.add().accept(collection, -1),
                    new IllegalStateException());
              }
            }
          } finally {
            writing.countDown();
          }
        };
    Runnable reader =
        () -> {
          for (int seen = 0; writing.getCount() > 0; ) {
            int start = kind.start(shared.read());
            assertThat(start).isGreaterThanOrEqualTo(seen);
            seen = start;
          }
        };
    Race.run(List.of(writer, writer, reader, reader));
    assertThat(kind.start(shared.read())).isEqualTo(2 * UPDATES_PER_WRITER);
    Fixtures.checkInvariants(shared.read());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  <T extends Snapshottable<? super T>> void aReaderNeitherWaitsForNorSeesAnUpdateUnderWay(
      Kind<T> kind) {
    Shared<T> shared = Shared.of(kind.window());
    T before = shared.read();
    shared.update(
        collection -> {
          kind.slide(collection);
          Race.run(List.of(() -> assertThat(kind.start(shared.read())).isZero()));
        });
    assertThat(kind.start(shared.read())).isEqualTo(1);
    assertThat(kind.start(before)).isZero();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  <T extends Snapshottable<? super T>> void aFailedUpdateLeavesNoTraceEvenAfterAnError(
      Kind<T> kind) {
    Shared<T> shared = Shared.of(kind.window());
    assertThatThrownBy(
            () ->
                shared.update(
                    collection -> {
                      kind.slide(collection);
                      throw new StackOverflowError();
                    }))
        .isInstanceOf(StackOverflowError.class);
    assertThat(kind.start(shared.read())).isZero();
    shared.update(kind::slide);
    assertThat(kind.start(shared.read())).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  <T extends Snapshottable<? super T>> void onlyAnUpdateChangesWhatIsShared(Kind<T> kind) {
    T original = kind.window();
    Shared<T> shared = Shared.of(original);
    kind.slide(original);
    assertThatThrownBy(() -> kind.slide(shared.read()))
        .isInstanceOf(UnsupportedOperationException.class);

    AtomicReference<T> escaped = new AtomicReference<>();
    shared.update(escaped::set);
    kind.slide(escaped.get());
    shared.update(collection -> {});
    assertThat(kind.start(shared.read())).isZero();
  }

  @Test
  void anUpdateInsideAnUpdateIsRefusedRatherThanLost() {
    Shared<SortedMultimap<Integer, String>> shared = Shared.of(SortedSamples.parse("1:a"));
    assertThatThrownBy(() -> shared.update(outer -> shared.update(inner -> inner.put(2, "b"))))
        .isInstanceOf(IllegalStateException.class);
    shared.update(map -> map.put(3, "c"));
    assertThat(shared.read()).hasToString("[1=a, 3=c]");
  }

  @Test
  void nullsAreRefused() {
    assertThatNullPointerException().isThrownBy(() -> Shared.<TimeSeries>of(null));
    assertThatNullPointerException().isThrownBy(() -> Shared.of(TimeSeries.create()).update(null));
  }

  private static <T extends Snapshottable<? super T>> void failToUpdate(
      Shared<T> shared, Consumer<T> change, RuntimeException failure) {
    assertThatThrownBy(
            () ->
                shared.update(
                    change.andThen(
                        collection -> {
                          throw failure;
                        })))
        .isSameAs(failure);
  }

  @Test
  void applyPublishesTheChangeAndReturnsItsResult() {
    Shared<SortedMultimap<String, String>> queues = Shared.of(SortedMultimap.create());
    queues.update(map -> map.putAll("mail", List.of("a", "b")));

    String job = queues.apply(map -> map.pollFirst("mail"));
    String none = queues.apply(map -> map.pollFirst("print"));
    assertThat(job).isEqualTo("a");
    assertThat(none).isNull();

    assertThatThrownBy(() -> queues.apply(map -> map.pollFirst("mail") + queues.apply(same -> 1)))
        .isInstanceOf(IllegalStateException.class);
    assertThatNullPointerException().isThrownBy(() -> queues.apply(null));
    assertThat(queues.read().values()).containsExactly("b");
  }
}
