package io.sheaf.internal.changes;

import static io.sheaf.Interval.closed;
import static io.sheaf.Interval.closedOpen;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.Changes;
import io.sheaf.Fixtures;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntervalChangesTest {
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  private static <K> IntervalMap<K, String> map(Interval<K>... intervals) {
    return IntervalMap.copyOf(Stream.of(intervals).map(each -> entry(each, "x")).toList());
  }

  @Test
  void otherBoundsAreAnotherKeyEvenAroundTheSameIntegers() {
    assertThat(map(closed(1, 3), closed(7, 8)).changesSince(map(closedOpen(1, 4), closed(7, 8))))
        .isEqualTo(new Changes<>(map(closedOpen(1, 4)), map(closed(1, 3))));
  }

  @Test
  void aMapRefusesToGetOverlappingIntervals() {
    var map = map(closed(1, 3), closed(7, 9));
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                map.applyChanges(new Changes<>(map(closed(1, 3)), map(closed(0, 2), closed(5, 7)))))
        .withMessageContaining("[5, 7] would overlap [7, 9]");
    assertThat(map).isEqualTo(map(closed(1, 3), closed(7, 9)));
    Fixtures.checkInvariants(map);
  }

  @Test
  void aRefusalAfterTheMapWasEmptiedKeepsItsCoding() {
    var map = map(closed("prefix-a", "prefix-c"));
    IntervalMap<String, String> reversed = IntervalMap.create(String.CASE_INSENSITIVE_ORDER);
    reversed.put(closed("A", "B"), "x");
    reversed.put(closed("y", "Z"), "reversed in natural order");
    assertThatThrownBy(() -> map.applyChanges(new Changes<>(map.copy(), reversed)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(map.get("prefix-b")).isEqualTo("x");
    Fixtures.checkInvariants(map);
  }

  @Test
  void aRefusalNamesTheInterval() {
    var map = map(closed(1, 3));
    assertThatIllegalStateException()
        .isThrownBy(() -> map.applyChanges(new Changes<>(map(closed(1, 2)), map())))
        .withMessageContaining("interval [1, 2]");
    assertThatThrownBy(() -> map.snapshot().applyChanges(map.changesSince(map)))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void anotherOrderIsCopiedIntoThisOne() {
    var entries = List.of(entry(Interval.point(1), "a"), entry(Interval.point(2), "b"));
    IntervalMultimap<Integer, String> reversed =
        IntervalMultimap.copyOf(entries, Comparator.<Integer>reverseOrder());
    IntervalMultimap<Integer, String> natural = IntervalMultimap.copyOf(entries);
    natural.put(Interval.point(3), "c");
    natural.put(Interval.point(4), "d");

    var changes = reversed.changesSince(natural);
    assertThat(changes.before()).hasToString("[[4, 4]=d, [3, 3]=c]");
    assertThat(changes.after().isEmpty()).isTrue();
    natural.applyChanges(changes);
    assertThat(natural.entries()).isEqualTo(entries);
  }
}
