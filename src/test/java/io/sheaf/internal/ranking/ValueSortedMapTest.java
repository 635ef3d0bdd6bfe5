package io.sheaf.internal.ranking;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.CallCounter;
import io.sheaf.Fixtures;
import io.sheaf.ValueSortedMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValueSortedMapTest {
  private final ValueSortedMap<Integer, Integer> scores = leaderboard();

  private static ValueSortedMap<Integer, Integer> leaderboard() {
    ValueSortedMap<Integer, Integer> scores = ValueSortedMap.create(Comparator.reverseOrder());
    scores.putAll(Map.of(123, 3, 124, 6, 125, 9));
    return scores;
  }

  private static ValueSortedMap<Integer, AtomicInteger> counters() {
    ValueSortedMap<Integer, AtomicInteger> counters =
        Fixtures.valueSorted(Fixtures.Nodes.TINY, Comparator.comparingInt(AtomicInteger::get));
    for (int key = 0; key < 50; key++) {
      counters.put(key, new AtomicInteger(key));
    }
    return counters;
  }

  @Test
  void aCopyKeepsTheSourcesOrderAmongTies() {
    Map<String, Integer> source = new LinkedHashMap<>();
    List.of("c", "a", "d", "b").forEach(key -> source.put(key, key.equals("d") ? 0 : 1));
    ValueSortedMap<String, Integer> down = ValueSortedMap.copyOf(source, Comparator.reverseOrder());

    assertThat(ValueSortedMap.copyOf(source)).hasToString("{d=0, c=1, a=1, b=1}");
    assertThat(down).hasToString("{c=1, a=1, b=1, d=0}");
    assertThat(down.comparator().compare(1, 0)).isNegative();
    source.put("e", null);
    assertThatThrownBy(() -> ValueSortedMap.copyOf(source)).hasMessage("value must not be null");
  }

  @Test
  void removeRangeRemovesWhatGetRangeGives() {
    for (int begin = 0; begin < 45; begin += 4) {
      for (int end = begin; end < 50; end += 3) {
        ValueSortedMap<Integer, Integer> ranked =
            Fixtures.valueSorted(Fixtures.Nodes.TINY, Comparator.<Integer>naturalOrder());
        IntStream.range(0, 40).forEach(key -> ranked.put(key, key * 7 % 9));
        List<Map.Entry<Integer, Integer>> model = ranked.getRange(0, 40);
        List<Map.Entry<Integer, Integer>> page = ranked.getRange(begin, end);
        model.removeAll(page);
        ranked.removeRange(begin, end);

        assertThat(ranked.getRange(0, 40)).isEqualTo(model);
        assertThat(page).noneMatch(entry -> ranked.containsKey(entry.getKey()));
        Fixtures.checkInvariants(ranked);
      }
    }
    ValueSortedMap<Integer, Integer> empty = ValueSortedMap.create();
    assertThatThrownBy(() -> empty.removeRange(-1, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> empty.removeRange(3, 2)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aFailedReplaceAllLeavesValuesThatItChangedInPlaceInOrder() {
    ValueSortedMap<String, int[]> boxes = ValueSortedMap.create(Arrays::compare);
    List.of("a", "b", "c").forEach(key -> boxes.put(key, new int[] {boxes.size()}));

    assertThatThrownBy(
            () ->
                boxes.replaceAll(
                    (key, box) -> {
                      box[0] += 10 / (1 - box[0]);
                      return box;
                    }))
        .isInstanceOf(ArithmeticException.class);
    assertThat(boxes.keySet()).containsExactly("b", "c", "a");
    Fixtures.checkInvariants(boxes);
  }

  @Test
  void aNewScoreMovesItsKey() {
    assertThat(scores.put(123, 7)).isEqualTo(3);
    assertThat(scores.keySet()).containsExactly(125, 123, 124);
    assertThat(scores.slice(9, 6)).containsExactly(entry(125, 9), entry(123, 7));
  }

  @Test
  void replaceAllSortsAgain() {
    scores.replaceAll((key, score) -> -score);
    assertThat(scores).hasToString("{123=-3, 124=-6, 125=-9}");
    Fixtures.checkInvariants(scores);
  }

  @Test
  void replaceAllMayChangeValuesInPlace() {
    ValueSortedMap<Integer, AtomicInteger> counters = counters();
    counters.replaceAll(
        (key, counter) -> {
          counter.set(-key);
          return counter;
        });
    assertThat(List.copyOf(counters.keySet()))
        .hasSize(50)
        .isSortedAccordingTo(Comparator.reverseOrder());
    Fixtures.checkInvariants(counters);
  }

  @Test
  void computePutsAChangedValueBackWhenTheFunctionThrows() {
    ValueSortedMap<Integer, AtomicInteger> counters = counters();
    for (int each = 0; each < 50; each++) {
      int key = each;
      assertThatIllegalStateException()
          .isThrownBy(
              () ->
                  counters.compute(
                      key,
                      (k, counter) -> {
                        counter.set(-1 - key);
                        throw new IllegalStateException();
                      }));
      assertThat(counters.rankOf(key)).isZero();
      Fixtures.checkInvariants(counters);
    }
    assertThat(counters).hasSize(50);
  }

  @Test
  void mergeAndComputeIfPresentMayChangeAValueInPlace() {
    ValueSortedMap<Integer, AtomicInteger> counters = counters();
    counters.merge(3, new AtomicInteger(100), (old, gain) -> add(old, gain.get()));
    counters.computeIfPresent(40, (key, old) -> add(old, -100));
    assertThat(counters.rankOf(3)).isEqualTo(49);
    assertThat(counters.rankOf(40)).isZero();
    Fixtures.checkInvariants(counters);
  }

  private static AtomicInteger add(AtomicInteger counter, int gain) {
    counter.addAndGet(gain);
    return counter;
  }

  @Test
  void aValueChangedOutsideCanBeReplacedOrRemoved() {
    ValueSortedMap<Integer, AtomicInteger> counters = counters();
    for (int key = 0; key < 50; key += 2) {
      counters.get(key).set(1000);
      counters.put(key, new AtomicInteger(-key));
      counters.get(key + 1).set(-1000);
      counters.remove(key + 1);
      Fixtures.checkInvariants(counters);
    }
    assertThat(List.copyOf(counters.keySet()))
        .hasSize(25)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aFunctionThatWritesToTheMapFailsFastAndLeavesItWhole() {
    List<Runnable> writes =
        List.of(
            () -> scores.put(1, 1),
            () -> scores.put(124, 1),
            () -> scores.remove(124),
            scores::clear);
    for (Runnable write : writes) {
      scores.putAll(leaderboard());
      assertThatThrownBy(
              () ->
                  scores.compute(
                      124,
                      (key, score) -> {
                        write.run();
                        return 5;
                      }))
          .isInstanceOf(ConcurrentModificationException.class);
      Fixtures.checkInvariants(scores);
    }
  }

  @Test
  void takesItselfInBulkMethods() {
    Map<Integer, Integer> view = Collections.unmodifiableMap(scores);
    scores.putAll(view);
    assertThat(scores).hasToString("{125=9, 124=6, 123=3}");
    scores.keySet().removeAll(view.keySet());
    assertThat(scores).isEmpty();
  }

  @Test
  void iteratorsFailFastWhenAValueMoves() {
    Iterator<Integer> keys = scores.keySet().iterator();
    scores.put(123, 7);
    assertThatThrownBy(keys::next).isInstanceOf(ConcurrentModificationException.class);
    assertThatThrownBy(() -> scores.forEach((key, score) -> scores.put(key, -score)))
        .isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  @SuppressWarnings("ModifyCollectionInEnhancedForLoop") // That is what is tested.
  void iteratorsOutlastWritesThatMoveNoKey() {
    for (Integer key : scores.keySet()) {
      scores.merge(key, 1, Integer::sum);
    }
    scores.entrySet().stream().forEach(entry -> scores.put(entry.getKey(), 10 * entry.getValue()));
    Iterator<Integer> values = scores.values().iterator();
    assertThat(values.next()).isEqualTo(100);
    scores.put(124, 41);
    scores.remove(7);
    assertThat(values).toIterable().containsExactly(41, 40);
  }

  @Test
  void iteratorsOutlastAPutWhoseComparatorThrows() {
    CallCounter counter = new CallCounter();
    ValueSortedMap<Integer, Integer> map =
        Fixtures.valueSorted(Fixtures.Nodes.TINY, counter.integerOrder());
    IntStream.range(0, 20).forEach(key -> map.put(key, key));
    Iterator<Integer> keys = map.keySet().iterator();
    int harmless = 0;
    while (counter.failsAfter(harmless, () -> map.put(3, 99))) {
      assertThat(keys.next()).isEqualTo(harmless++);
    }
    assertThat(harmless).isGreaterThan(5);
  }

  @Test
  void anIteratorFailsFastWithinAFunction() {
    Iterator<Integer> keys = scores.keySet().iterator();
    assertThatThrownBy(() -> scores.compute(124, (key, score) -> keys.next()))
        .isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void findsValuesByEqualsWhateverTheOrder() {
    assertThat(Stream.of(6, 7, 0, 6L, "6", null).filter(scores::containsValue)).containsExactly(6);
    ValueSortedMap<String, BigDecimal> prices = ValueSortedMap.create();
    prices.put("tea", new BigDecimal("1.0"));
    prices.put("soup", new BigDecimal("1.00"));
    assertThat(prices.values().remove(new BigDecimal("1.00"))).isTrue();
    assertThat(prices).containsOnlyKeys("tea");
  }

  @Test
  void namesAKeyWhoseHashCodeHasChanged() {
    ValueSortedMap<List<String>, Integer> map = ValueSortedMap.create();
    List<String> key = new ArrayList<>();
    map.put(key, 1);
    key.add("changed");
    assertThatIllegalStateException()
        .isThrownBy(map::pollFirstEntry)
        .withMessageContaining("[changed]");
    assertThat(map).hasSize(1);
  }

  @Test
  void refusesBadArgumentsAndChangesNothing() {
    assertThatNullPointerException()
        .isThrownBy(() -> scores.put(123, null))
        .withMessageContaining("value");
    assertThatNullPointerException().isThrownBy(() -> scores.replaceAll((key, score) -> null));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> scores.slice(3, 9))
        .withMessageContainingAll("3", "9");
    assertThatIndexOutOfBoundsException().isThrownBy(() -> scores.entryAt(3));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> scores.getRange(-1, 3));
    assertThatThrownBy(() -> scores.entrySet().iterator().next().setValue(1))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(scores).hasToString("{125=9, 124=6, 123=3}");
  }

  @Test
  void refusesAWriteFromWithinComputeIfAbsent() {
    ValueSortedMap<String, Integer> map = ValueSortedMap.create();
    assertThatThrownBy(() -> map.computeIfAbsent("a", key -> map.put(key, 1)))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThat(map).isEmpty();
  }
}
