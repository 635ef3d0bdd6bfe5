package io.sheaf.internal.interval;

import static io.sheaf.Interval.closed;
import static io.sheaf.Interval.closedOpen;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.testing.EqualsTester;
import io.sheaf.Fixtures;
import io.sheaf.Interval;
import io.sheaf.IntervalMultimap;
import java.time.LocalDate;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.JapaneseDate;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class IntervalMultimapTest {
  private final IntervalMultimap<Integer, String> map = IntervalMultimap.create();

  @Test
  void touchingIntervalsShareTheirBorderOnlyWhenClosed() {
    map.put(closedOpen(0, 5), "a");
    map.put(closedOpen(5, 9), "b");
    assertThat(map.get(5)).containsExactly("b");
    assertThat(map.overlapping(closedOpen(5, 5))).isEmpty();

    IntervalMultimap<Integer, String> closed =
        IntervalMultimap.copyOf(List.of(entry(closed(0, 5), "a"), entry(closed(5, 9), "b")));
    assertThat(closed.get(5)).containsExactly("a", "b");
    assertThat(closed.overlaps(closedOpen(5, 5))).isFalse();
  }

  @Test
  void neighboursTieWhenTheyAdmitTheSameKeys() {
    map.put(closedOpen(0, 100), "a");
    map.put(closedOpen(10, 20), "b");
    map.put(closed(15, 19), "c");
    map.put(closedOpen(40, 50), "d");
    assertThat(map.preceding(closedOpen(30, 35)))
        .map(Map.Entry::getValue)
        .containsExactly("b", "c");
    assertThat(map.following(closedOpen(30, 35))).map(Map.Entry::getValue).containsExactly("d");
    assertThat(map.preceding(closedOpen(30, 30))).isEmpty();
    assertThat(map.following(closedOpen(30, 30))).isEmpty();
  }

  @Test
  void aSiteBetweenTwoKeysIsFoundByEnclosingBoth() {
    map.put(closedOpen(10, 90), "gene");
    assertThat(map.enclosing(closed(39, 40))).map(Map.Entry::getValue).containsExactly("gene");
    assertThat(map.enclosing(closedOpen(40, 40))).isEmpty();
  }

  @Test
  void meetingsThatTouchNeedOneRoomUnlessTheirEndsAreClosed() {
    IntervalMultimap<Integer, String> closed = IntervalMultimap.create();
    for (Interval<Integer> hours : List.of(closed(9, 10), closed(10, 11), closed(9, 11))) {
      map.put(closedOpen(hours.lower(), hours.upper()), "meeting");
      closed.put(hours, "meeting");
    }
    assertThat(map.maxDepth(Interval.all())).isEqualTo(2);
    assertThat(closed.maxDepth(Interval.all())).isEqualTo(3);
  }

  @Test
  void entriesDoNotContainWhatTheyCouldNotHold() {
    map.put(closed(1, 5), "a");
    List<Object> strangers =
        Arrays.asList(
            null,
            "a",
            entry(1, "a"),
            entry(closed(5, 1), "a"),
            entry(closed(1L, 5L), "a"),
            entry(closedOpen(1, 6), "a"));
    assertThat(strangers).noneMatch(map.entries()::contains);
    assertThat(map.entries().removeAll(strangers)).isFalse();
    assertThat(map.entries().remove(entry(closed(1, 5), "a"))).isTrue();
  }

  @Test
  void removesOneOfTwoEqualEntries() {
    map.put(closedOpen(1, 5), "a");
    map.put(closedOpen(1, 5), "a");
    assertThat(map.remove(closedOpen(1, 5), "a")).isTrue();
    assertThat(map.entries()).containsExactly(entry(closedOpen(1, 5), "a"));
  }

  @Test
  void holdsTheExtremesOfLong() {
    IntervalMultimap<Long, String> longs = IntervalMultimap.create();
    longs.put(closed(Long.MIN_VALUE, Long.MAX_VALUE), "all");
    longs.put(Interval.point(Long.MAX_VALUE), "last");
    assertThat(longs.get(Long.MIN_VALUE)).containsExactly("all");
    assertThat(longs.get(Long.MAX_VALUE)).containsExactly("all", "last");
    assertThat(longs.countOverlapping(Interval.greaterThan(Long.MAX_VALUE))).isZero();
  }

  @Test
  void mostSpecificKeepsEqualAndCrossingMatches() {
    map.put(closed(0, 255), "wide");
    map.put(closed(0, 15), "narrow");
    map.put(closed(0, 15), "narrow too");
    map.put(closed(8, 40), "crossing");
    assertThat(map.mostSpecific(10))
        .map(Map.Entry::getValue)
        .containsExactly("narrow", "narrow too", "crossing");
    assertThat(map.mostSpecific(100)).containsExactly(entry(closed(0, 255), "wide"));
  }

  @Test
  void takesKeysOfAnotherClassThatCompareToAccepts() {
    IntervalMultimap<ChronoLocalDate, String> days = IntervalMultimap.create();
    days.put(closed(LocalDate.of(2020, 1, 1), LocalDate.of(2020, 1, 31)), "iso");
    assertThat(days.get(JapaneseDate.of(2020, 1, 15))).containsExactly("iso");
    days.put(closed(JapaneseDate.of(2020, 1, 10), JapaneseDate.of(2020, 1, 20)), "japanese");
    assertThat(days.get(LocalDate.of(2020, 1, 15))).containsExactly("iso", "japanese");
    assertThat(days.entries().get(1).getKey().lower()).isEqualTo(JapaneseDate.of(2020, 1, 10));
    Fixtures.checkInvariants(days);
  }

  @Test
  void refusesAReversedIntervalEverywhere() {
    List<Consumer<Interval<Integer>>> calls =
        List.of(
            interval -> map.put(interval, "a"),
            interval -> map.remove(interval, "a"),
            interval -> map.forEachOverlapping(interval, value -> {}),
            interval -> IntervalMultimap.copyOf(List.of(entry(interval, "a"))),
            map::overlapping,
            map::removeOverlapping,
            map::preceding,
            map::following,
            map::gaps,
            map::maxDepth,
            map::enclosing,
            map::enclosedBy,
            map::countOverlapping,
            map::overlaps);
    for (int size = 0; size < 2; size++) {
      for (Consumer<Interval<Integer>> call : calls) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> call.accept(Interval.open(5, 4)))
            .withMessageContaining("(5, 4)");
        assertThatNullPointerException().isThrownBy(() -> call.accept(null));
      }
      assertThatNullPointerException().isThrownBy(() -> map.get(null));
      assertThatNullPointerException().isThrownBy(() -> map.mostSpecific(null));
      assertThat(map.size()).isEqualTo(size);
      map.put(closed(0, 9), "a");
    }
  }

  @Test
  void bulkLoadRefusesAnEmptyInterval() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IntervalMultimap.copyOf(List.of(entry(closedOpen(2, 2), "a"))))
        .withMessageContainingAll("[2, 2)", "empty");
  }

  @Test
  void forEachOverlappingFailsFast() {
    for (int i = 0; i < 3; i++) {
      map.put(closed(i, 9), "a");
    }
    assertThatThrownBy(() -> map.forEachOverlapping(closed(0, 9), v -> map.remove(closed(2, 9), v)))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThatThrownBy(() -> map.forEachOverlapping(closed(0, 9), v -> map.put(closed(0, 9), v)))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThat(map.size()).as("each stopped after one write").isEqualTo(3);
  }

  @Test
  void aSnapshotRefusesWrites() {
    map.put(closed(0, 9), "a");
    IntervalMultimap<Integer, String> snapshot = map.snapshot();
    List<Runnable> writes =
        List.of(
            () -> snapshot.put(closed(1, 2), "b"),
            () -> snapshot.remove(closed(0, 9), "a"),
            () -> snapshot.removeOverlapping(closed(20, 30)),
            () -> snapshot.entries().remove(0));
    for (Runnable write : writes) {
      assertThatThrownBy(write::run).isInstanceOf(UnsupportedOperationException.class);
    }
    assertThat(snapshot).isEqualTo(map);
  }

  @Test
  void equalityHeedsTheOrderOfInsertion() {
    Map.Entry<Interval<Integer>, String> a = entry(closed(1, 2), "a");
    Map.Entry<Interval<Integer>, String> b = entry(closed(1, 2), "b");
    map.put(a.getKey(), "a");
    map.put(b.getKey(), "b");
    new EqualsTester()
        .addEqualityGroup(map, map.snapshot(), IntervalMultimap.copyOf(List.of(a, b)))
        .addEqualityGroup(IntervalMultimap.copyOf(List.of(b, a)))
        .testEquals();
    assertThat(map).hasToString("[[1, 2]=a, [1, 2]=b]");
  }

  @Test
  void clustersChainByOverlapAndKeepTheirBoundsAsGiven() {
    IntervalMultimap<Integer, String> chained = IntervalMultimap.create();
    assertThat(chained.clusters()).isEmpty();
    chained.put(Interval.closedOpen(0, 5), "a");
    chained.put(Interval.closedOpen(3, 8), "b");
    chained.put(Interval.closedOpen(8, 9), "c");
    assertThat(chained.clusters()).hasToString("[[0, 8)=[a, b], [8, 9)=[c]]");

    // Among integers, (8, 12] starts where [8, 9) ends.
    chained.put(Interval.openClosed(8, 12), "d");
    chained.put(Interval.atLeast(12), null);
    assertThat(chained.clusters()).hasToString("[[0, 8)=[a, b], [8, 9)=[c], (8, +∞)=[d, null]]");
  }

  @Test
  void putAllAddsEverythingOrNothing() {
    IntervalMultimap<Integer, String> twice = IntervalMultimap.create();
    twice.put(Interval.closed(1, 2), "a");
    twice.putAll(twice.entries());
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                twice.putAll(
                    List.of(
                        Map.entry(Interval.closed(3, 4), "b"),
                        Map.entry(Interval.open(5, 6), "c"))));
    assertThat(twice).hasToString("[[1, 2]=a, [1, 2]=a]");
  }

  @Test
  void firstGapFailsFastIfItsTestWrites() {
    IntervalMultimap<Integer, String> busy = IntervalMultimap.create();
    busy.put(Interval.closed(1, 2), "a");
    assertThatThrownBy(
            () -> busy.firstGap(Interval.all(), gap -> busy.remove(Interval.closed(1, 2), "a")))
        .isInstanceOf(ConcurrentModificationException.class);
  }
}
