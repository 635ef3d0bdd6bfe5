package io.sheaf;

import static io.sheaf.MultimapCollectors.toIntervalMultimap;
import static io.sheaf.MultimapCollectors.toLongSortedMultimap;
import static io.sheaf.MultimapCollectors.toMultiDict;
import static io.sheaf.MultimapCollectors.toSortedMultimap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultimapCollectorsTest {
  private static final List<Integer> NUMBERS = IntStream.range(0, 5000).boxed().toList();
  private static final List<Integer> BY_KEY =
      NUMBERS.stream().sorted(Comparator.comparing(MultimapCollectorsTest::key)).toList();

  private static int key(int number) {
    return number * 31 % 17;
  }

  private static Stream<Integer> numbers(boolean parallel) {
    return parallel ? NUMBERS.parallelStream() : NUMBERS.stream();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyCollectorKeepsEncounterOrder(boolean parallel) {
    SortedMultimap<Integer, Integer> sorted =
        numbers(parallel).collect(toSortedMultimap(n -> key(n), n -> n));
    LongSortedMultimap<Integer> longs =
        numbers(parallel).collect(toLongSortedMultimap(n -> (long) key(n), n -> n));
    IntervalMultimap<Integer, Integer> intervals =
        numbers(parallel).collect(toIntervalMultimap(n -> Interval.atLeast(key(n)), n -> n));
    MultiDict<Integer, Integer> dict = numbers(parallel).collect(toMultiDict(n -> key(n), n -> n));

    assertThat(sorted.values()).isEqualTo(BY_KEY);
    assertThat(longs.values()).isEqualTo(BY_KEY);
    assertThat(intervals.get(17)).isEqualTo(BY_KEY);
    assertThat(dict.values()).isEqualTo(NUMBERS);
    assertThat(dict.get(3))
        .isEqualTo(sorted.get(3))
        .isEqualTo(longs.get(3L))
        .allMatch(n -> key(n) == 3);
    List.of(sorted, longs, intervals, dict).forEach(Fixtures::checkInvariants);
  }

  @Test
  void invertsAMap() {
    Map<Integer, String> map = new TreeMap<>(Map.of(1, "x", 2, "y", 3, "x", 4, "z"));
    SortedMultimap<String, Integer> inverse =
        map.entrySet().stream().collect(toSortedMultimap(Map.Entry::getValue, Map.Entry::getKey));
    assertThat(inverse.asMap()).hasToString("{x=[1, 3], y=[2], z=[4]}");
  }

  @Test
  void takesNullsWhereTheCollectionDoes() {
    SortedMultimap<Integer, String> sorted =
        Stream.of(1).collect(toSortedMultimap(n -> n, n -> null));
    MultiDict<String, String> dict = Stream.of(1).collect(toMultiDict(n -> null, n -> null));
    assertThat(sorted).hasToString("[1=null]");
    assertThat(dict).hasToString("[null=null]");
  }

  @Test
  void refusesWhatTheCollectionRefuses() {
    assertThatNullPointerException()
        .isThrownBy(() -> Stream.of(1).collect(toSortedMultimap(n -> (String) null, n -> n)));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Stream.of(1).collect(toIntervalMultimap(n -> Interval.open(n, n), n -> n)));
  }
}
