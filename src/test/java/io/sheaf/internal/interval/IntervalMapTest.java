package io.sheaf.internal.interval;

import static io.sheaf.Interval.closed;
import static io.sheaf.Interval.closedOpen;
import static io.sheaf.Interval.open;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.testing.EqualsTester;
import io.sheaf.Fixtures;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import java.time.LocalDate;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.JapaneseDate;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class IntervalMapTest {
  private final IntervalMap<Integer, String> map = IntervalMap.create();

  private static IntervalMap<Character, Integer> letters() {
    IntervalMap<Character, Integer> letters = IntervalMap.create();
    letters.put(closed('a', 'c'), 1);
    letters.put(closed('p', 'x'), 2);
    return letters;
  }

  @Test
  void findsTheValueAtAPoint() {
    assertThat(letters().get('a')).isEqualTo(1);
    assertThat(letters().get('m')).isNull();
    assertThat(letters().getOrDefault('m', 0)).isZero();
  }

  @Test
  void putDisjointNamesTheIntervalThatItWouldEnclose() {
    IntervalMap<Character, Integer> letters = letters();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> letters.putDisjoint(closed('m', 'z'), 3))
        .withMessageContaining("[p, x]");
    assertThat(letters).isEqualTo(letters());
  }

  @Test
  void putSplitsWhatItFallsInto() {
    map.put(closed(0, 65535), "reserved");
    map.put(closedOpen(10, 20), "answer");
    assertThat(List.of(9, 10, 19, 20))
        .map(map::get)
        .containsExactly("reserved", "answer", "answer", "reserved");
    assertThat(map).hasToString("[[0, 10)=reserved, [10, 20)=answer, [20, 65535]=reserved]");
  }

  @Test
  void putCoalescingMendsASplit() {
    map.put(closedOpen(0, 10), "a");
    map.put(closedOpen(6, 10), "b");
    map.putCoalescing(closedOpen(6, 10), "a");
    assertThat(map.entries()).containsExactly(entry(closedOpen(0, 10), "a"));
  }

  @Test
  void mergeSplitsAtItsEndsAndJoinsNothing() {
    IntervalMap<Integer, Integer> load = IntervalMap.create();
    load.put(closedOpen(0, 10), 1);
    load.merge(closedOpen(5, 15), 2, Integer::sum);
    assertThat(load).hasToString("[[0, 5)=1, [5, 10)=3, [10, 15)=2]");
    load.merge(closed(0, 14), 7, Math::max);
    assertThat(load).hasToString("[[0, 5)=7, [5, 10)=7, [10, 15)=7]");
  }

  @Test
  void aMergeThatFailsOnItsSecondPartChangesNothing() {
    IntervalMap<Character, Integer> letters = letters();
    Iterator<?> open = letters.entries().iterator();
    assertThatThrownBy(() -> letters.merge(closed('b', 'q'), 2, (old, two) -> 1 / (old - two)))
        .isInstanceOf(ArithmeticException.class);
    assertThat(letters).isEqualTo(letters());
    assertThat(open.next()).isEqualTo(entry(closed('a', 'c'), 1));
  }

  @Test
  void aMergeFunctionMayReadItsMapButNotWriteToIt() {
    IntervalMap<Character, Integer> letters = letters();
    Interval<Character> some = closed('b', 'q');
    List<Runnable> writes =
        List.of(
            () -> letters.put(some, 0),
            () -> letters.putCoalescing(some, 0),
            () -> letters.putDisjoint(closed('y', 'z'), 0),
            () -> letters.merge(some, 0, Integer::sum),
            () -> letters.remove(some),
            () -> letters.entries().remove(0),
            letters::clear);
    for (Runnable write : writes) {
      BinaryOperator<Integer> writing =
          (old, given) -> {
            write.run();
            return old + given;
          };
      assertThatThrownBy(() -> letters.merge(some, 5, writing))
          .isInstanceOf(ConcurrentModificationException.class);
      assertThat(letters).isEqualTo(letters());
    }
    letters.merge(some, 5, (old, given) -> letters.snapshot().get('b') + old);
    assertThat(letters).hasToString("[[a, b)=1, [b, c]=2, (c, p)=5, [p, q]=3, (q, x]=2]");
  }

  @Test
  void findsTheNearestEntriesAndTheGapBetweenThem() {
    map.put(closed(1, 3), "a");
    map.put(closed(7, 9), "b");
    assertThat(List.of(map.floorEntry(5), map.ceilingEntry(5), map.floorEntry(7)))
        .map(Map.Entry::getValue)
        .containsExactly("a", "b", "b");
    assertThat(map.floorEntry(0)).isNull();
    assertThat(map.ceilingEntry(10)).isNull();
    assertThat(map.gaps(closed(1, 9))).map(Interval::asClosed).containsExactly(closed(4, 6));
  }

  @Test
  void copyOfNamesTwoIntervalsThatOverlap() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> IntervalMap.copyOf(List.of(entry(closed(5, 9), 1), entry(closed(0, 5), 2))))
        .withMessageContainingAll("[5, 9]", "[0, 5]");
  }

  @Test
  void theLaterOfTwoTouchingIntervalsHoldsTheirBorder() {
    map.putDisjoint(closedOpen(0, 5), "a");
    map.putDisjoint(closedOpen(5, 9), "b");
    assertThat(map.get(5)).isEqualTo("b");
    assertThat(map.overlapping(closedOpen(5, 5))).isEmpty();
  }

  @Test
  void holdsTheExtremesOfLong() {
    IntervalMap<Long, String> longs = IntervalMap.create();
    longs.put(closed(Long.MIN_VALUE, Long.MAX_VALUE), "all");
    assertThat(longs.get(Long.MIN_VALUE)).isEqualTo("all");
    assertThat(longs.get(Long.MAX_VALUE)).isEqualTo("all");
    assertThat(longs.gaps(Interval.all())).isEmpty();
    assertThat(longs.overlapping(Interval.greaterThan(Long.MAX_VALUE))).isEmpty();
  }

  @Test
  void neighbouringIntegersLeaveAGapOnlyUnderACustomComparator() {
    IntervalMap<Integer, String> custom = IntervalMap.create(Integer::compare);
    for (IntervalMap<Integer, String> each : List.of(map, custom)) {
      each.put(closed(1, 3), "a");
      each.put(closed(4, 6), "b");
    }
    assertThat(map.gaps(closed(1, 6))).isEmpty();
    assertThat(custom.gaps(closed(1, 6))).containsExactly(open(3, 4));
  }

  @Test
  void takesKeysOfAnotherClassThatCompareToAccepts() {
    IntervalMap<ChronoLocalDate, String> days = IntervalMap.create();
    days.put(closed(LocalDate.of(2020, 1, 1), LocalDate.of(2020, 1, 31)), "iso");
    assertThat(days.get(JapaneseDate.of(2020, 1, 15))).isEqualTo("iso");
    days.put(closed(JapaneseDate.of(2020, 1, 10), JapaneseDate.of(2020, 1, 20)), "japanese");
    assertThat(List.of(9, 15, 21))
        .map(day -> days.get(LocalDate.of(2020, 1, day)))
        .containsExactly("iso", "japanese", "iso");
    Fixtures.checkInvariants(days);
  }

  @Test
  void refusesAReversedIntervalEverywhere() {
    List<Consumer<Interval<Integer>>> calls =
        List.of(
            interval -> map.put(interval, "a"),
            interval -> map.putCoalescing(interval, "a"),
            interval -> map.putDisjoint(interval, "a"),
            interval -> map.merge(interval, "a", String::concat),
            interval -> IntervalMap.copyOf(List.of(entry(interval, "a"))),
            map::remove,
            map::overlapping,
            map::gaps);
    for (int size = 0; size < 2; size++) {
      for (Consumer<Interval<Integer>> call : calls) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> call.accept(closed(5, 4)))
            .withMessageContaining("[5, 4]");
        assertThatNullPointerException().isThrownBy(() -> call.accept(null));
      }
      assertThatNullPointerException().isThrownBy(() -> map.get(null));
      assertThatNullPointerException().isThrownBy(() -> map.floorEntry(null));
      assertThatNullPointerException().isThrownBy(() -> map.ceilingEntry(null));
      assertThatNullPointerException().isThrownBy(() -> map.merge(closed(20, 21), "a", null));
      assertThat(map.size()).isEqualTo(size);
      map.put(closed(0, 9), "a");
    }
  }

  @Test
  void theComparatorDecidesWhatIsReversed() {
    IntervalMap<Integer, String> falling = IntervalMap.create(Comparator.reverseOrder());
    falling.put(closed(5, 1), "a");
    assertThat(falling.get(3)).isEqualTo("a");
    assertThatIllegalArgumentException().isThrownBy(() -> falling.put(closed(1, 5), "b"));
  }

  @Test
  void namesAnEmptyInterval() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> map.put(open(3, 4), "a"))
        .withMessageContainingAll("(3, 4)", "empty");
  }

  @Test
  void refusesAFirstKeyThatItsComparatorRefuses() {
    IntervalMap<String, String> numerals = IntervalMap.create(Comparator.comparing(Long::valueOf));
    assertThatThrownBy(() -> numerals.put(Interval.atLeast("x"), "a"))
        .isInstanceOf(NumberFormatException.class);
    assertThat(numerals.size()).isZero();
  }

  @Test
  void refusesBadPositions() {
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> map.getRange(-1, 3))
        .withMessageContainingAll("begin", "-1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> map.getRange(3, 2))
        .withMessageContainingAll("end", "2");
  }

  @Test
  void aSnapshotRefusesWritesAndItsCopyTakesThem() {
    map.put(closed(0, 9), "a");
    IntervalMap<Integer, String> snapshot = map.snapshot();
    List<Runnable> writes =
        List.of(
            () -> snapshot.put(closed(1, 2), "b"),
            () -> snapshot.putCoalescing(closed(1, 2), "a"),
            () -> snapshot.putDisjoint(closed(11, 12), "b"),
            () -> snapshot.merge(closed(1, 2), "b", String::concat),
            () -> snapshot.remove(closed(1, 2)),
            () -> snapshot.entries().clear());
    for (Runnable write : writes) {
      assertThatThrownBy(write::run).isInstanceOf(UnsupportedOperationException.class);
    }
    IntervalMap<Integer, String> copy = snapshot.copy();
    copy.remove(closed(1, 2));
    assertThat(copy.size()).isEqualTo(2);
    assertThat(snapshot).isEqualTo(map);
  }

  @Test
  void aLoopOutlastsAMergeUntilItChangesAnInterval() {
    map.put(closed(0, 9), "a");
    map.put(closed(20, 29), "b");
    Iterator<Map.Entry<Interval<Integer>, String>> iterator = map.entries().iterator();
    map.merge(closed(0, 9), "+", String::concat);
    assertThat(iterator.next()).isEqualTo(entry(closed(0, 9), "a+"));
    map.put(closed(15, 29), "c");
    assertThatThrownBy(iterator::next).isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void entriesAreALiveViewWhoseIteratorsFailFast() {
    List<Map.Entry<Interval<Integer>, String>> entries = map.entries();
    map.put(closed(0, 9), "a");
    List<Map.Entry<Interval<Integer>, String>> copy = map.overlapping(Interval.all());
    Iterator<Map.Entry<Interval<Integer>, String>> iterator = entries.iterator();
    map.remove(closed(0, 3));
    assertThatThrownBy(iterator::next).isInstanceOf(ConcurrentModificationException.class);
    assertThat(entries).containsExactly(entry(Interval.openClosed(3, 9), "a"));
    assertThat(copy).containsExactly(entry(closed(0, 9), "a"));
    assertThatThrownBy(() -> entries.get(0).setValue("b"))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void equalsAMapWithEqualEntries() {
    IntervalMap<Character, Integer> other = letters();
    other.put(closed('p', 'x'), 3);
    new EqualsTester()
        .addEqualityGroup(letters(), letters().snapshot(), letters().copy())
        .addEqualityGroup(other)
        .addEqualityGroup(IntervalMultimap.copyOf(letters().entries()))
        .testEquals();
  }

  @Test
  void replaceAllLeavesUnmappedPartsAlone() {
    IntervalMap<Integer, Integer> load =
        IntervalMap.copyOf(List.of(entry(closedOpen(0, 5), 2), entry(closedOpen(8, 10), 1)));
    load.replaceAll(closedOpen(0, 10), count -> count == 1 ? null : count - 1);
    assertThat(load.entries()).containsExactly(entry(closedOpen(0, 5), 1));

    load.replaceAll(closed(1, 2), count -> 7);
    assertThat(load).hasToString("[[0, 1)=1, [1, 2]=7, (2, 5)=1]");
    assertThatIllegalArgumentException().isThrownBy(() -> load.replaceAll(closed(2, 1), n -> n));
  }

  @Test
  void replaceAllChangesNothingIfItsFunctionThrowsOrWrites() {
    IntervalMap<Character, Integer> letters = letters();
    assertThatThrownBy(() -> letters.replaceAll(closed('b', 'q'), n -> 1 / (n - 2)))
        .isInstanceOf(ArithmeticException.class);
    List<Runnable> writes =
        List.of(
            letters::clear,
            letters::coalesce,
            () -> letters.putAll(List.of(entry(closed('e', 'f'), 3))),
            () -> letters.replaceAll(Interval.all(), n -> 0));
    for (Runnable write : writes) {
      Function<Integer, Integer> writing =
          n -> {
            write.run();
            return 0;
          };
      assertThatThrownBy(() -> letters.replaceAll(Interval.all(), writing))
          .isInstanceOf(ConcurrentModificationException.class);
    }
    assertThat(letters).isEqualTo(letters());
  }

  @Test
  void coalesceMendsWhatMergeSplit() {
    IntervalMap<Integer, Integer> load = IntervalMap.create();
    load.put(closedOpen(0, 9), 1);
    load.merge(closedOpen(3, 6), 1, Integer::sum);
    load.merge(closedOpen(3, 6), -1, Integer::sum);
    assertThat(load.size()).isEqualTo(3);
    load.coalesce();
    assertThat(load.entries()).containsExactly(entry(closedOpen(0, 9), 1));
  }

  @Test
  void aSnapshotRefusesBulkWritesThatWouldChangeNothing() {
    IntervalMap<Integer, String> empty = map.snapshot();
    List<Runnable> writes =
        List.of(
            empty::coalesce,
            () -> empty.putAll(List.of()),
            () -> empty.replaceAll(open(1, 2), value -> value));
    for (Runnable write : writes) {
      assertThatThrownBy(write::run).isInstanceOf(UnsupportedOperationException.class);
    }
  }

  @Test
  void aRefusedPutAllDoesNotFixTheTypeOfTheKeys() {
    IntervalMap<Object, Integer> any = IntervalMap.create();
    any.put(Interval.all(), 0);
    assertThatThrownBy(
            () ->
                any.putAll(
                    List.of(
                        entry(Interval.<Object>point(1), 1),
                        entry(Interval.<Object>point("a"), 2))))
        .isInstanceOf(ClassCastException.class);
    any.put(Interval.atLeast("a"), 2);
    assertThat(any).hasToString("[(-∞, a)=0, [a, +∞)=2]");
  }

  @Test
  void tellsItsOrderAndVisitsItsEntries() {
    assertThat(map.comparator()).isSameAs(Comparator.naturalOrder());
    Comparator<Integer> down = Comparator.reverseOrder();
    IntervalMap<Integer, String> reversed =
        IntervalMap.copyOf(List.of(entry(closed(2, 1), "b"), entry(closed(9, 5), "a")), down);
    assertThat(reversed.snapshot().comparator()).isSameAs(down);

    StringBuilder seen = new StringBuilder();
    reversed.forEach((interval, value) -> seen.append(interval).append(value));
    assertThat(seen).hasToString("[9, 5]a[2, 1]b");
    assertThatIndexOutOfBoundsException().isThrownBy(() -> reversed.entryAt(2));
    assertThatNullPointerException().isThrownBy(() -> map.forEach(null));
    assertThatThrownBy(() -> reversed.forEach((interval, value) -> reversed.remove(interval)))
        .isInstanceOf(ConcurrentModificationException.class);
  }
}
