package io.sheaf.views;

import static io.sheaf.Fixtures.Nodes.TINY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.CallCounter.Failure;
import io.sheaf.Fixtures;
import io.sheaf.HashIndex;
import io.sheaf.IndexedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.SortedMultimap;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The operator of {@code replaceAll} runs in the middle of a write, and may use the multimap. */
class ReplaceAllTest {
  static Stream<IndexedMultimap<String, Integer>> multimaps() {
    return Stream.<IndexedMultimap<String, Integer>>of(
            SortedMultimap.create(), Fixtures.sorted(TINY, HashIndex.ALWAYS), MultiDict.create())
        .peek(map -> map.putAll("a", List.of(1, 2, 3, 4)));
  }

  private static void accumulate(List<Integer> list, int failingIndex) {
    int[] index = {-1};
    list.replaceAll(
        value -> {
          if (++index[0] == failingIndex) {
            throw new Failure();
          }
          return index[0] == 0 ? value : value + list.get(index[0] - 1);
        });
  }

  @ParameterizedTest
  @MethodSource("multimaps")
  void theOperatorSeesItsEarlierResults(IndexedMultimap<String, Integer> map) {
    accumulate(map.get("a"), -1);
    assertThat(map.values()).containsExactly(1, 3, 6, 10);
    accumulate(map.values(), -1);
    assertThat(map.get("a")).containsExactly(1, 4, 10, 20);
    accumulate(map.values().subList(1, 4), -1);
    assertThat(map.get("a")).containsExactly(1, 4, 14, 34);
  }

  @ParameterizedTest
  @MethodSource("multimaps")
  void anOperatorThatThrowsChangesNothing(IndexedMultimap<String, Integer> map) {
    Iterator<Integer> loop = map.get("a").iterator();
    for (List<Integer> list : List.of(map.get("a"), map.values(), map.values().subList(0, 4))) {
      assertThatThrownBy(() -> accumulate(list, 3)).isInstanceOf(Failure.class);
      assertThat(map.get("a")).containsExactly(1, 2, 3, 4);
      Fixtures.checkInvariants(map);
    }
    assertThat(loop).toIterable().containsExactly(1, 2, 3, 4);
  }

  @ParameterizedTest
  @MethodSource("multimaps")
  void theOperatorMayWriteToOtherKeysButNotToItsList(IndexedMultimap<String, Integer> map) {
    map.get("a").replaceAll(value -> map.get("b").add(value) ? -value : 0);
    assertThat(map.values()).containsExactly(-1, -2, -3, -4, 1, 2, 3, 4);

    assertThatThrownBy(() -> map.get("b").replaceAll(v -> v < 3 ? 0 : map.pollLast("b")))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThat(map.values()).containsExactly(-1, -2, -3, -4, 1, 2, 3, 4);
    Fixtures.checkInvariants(map);
  }

  @ParameterizedTest
  @MethodSource("multimaps")
  void anOperatorThatRefillsTheMapIsUndone(IndexedMultimap<String, Integer> map) {
    map.put("ab", 5);
    UnaryOperator<Integer> refill =
        value -> {
          if (value == 3) {
            map.clear();
            map.put("z", 0);
          }
          return 0;
        };
    assertThatThrownBy(() -> map.values().replaceAll(refill))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThat(map.get("a")).containsExactly(1, 2, 3, 4);
    assertThat(map.get("ab")).containsExactly(5);
    Fixtures.checkInvariants(map);
  }

  @ParameterizedTest
  @MethodSource("multimaps")
  void theOperatorIsGivenAValueThatItHasSet(IndexedMultimap<String, Integer> map) {
    List<Integer> list = map.get("a");
    list.replaceAll(value -> value == 2 ? list.set(3, 40) : -value);
    assertThat(list).containsExactly(-1, 4, -3, -40);
  }

  @Property(tries = 150, seed = "1")
  void aFailureUndoesWhateverTheOperatorWroteToADictionary(
      @ForAll Fixtures.Nodes nodes, @ForAll Random random) {
    MultiDict<Long, Integer> dict = Fixtures.multiDict(nodes);
    IntStream.range(0, random.nextInt(600)).forEach(i -> dict.put(someKey(random), i));
    dict.putAll(-1L, List.of(0, 1, 2));
    MultiDict<Long, Integer> before = dict.copy();
    Iterator<Long> keys = dict.keys().iterator();

    assertThatThrownBy(
            () ->
                dict.get(-1L)
                    .replaceAll(
                        value -> {
                          for (int writes = value * random.nextInt(20); writes > 0; writes--) {
                            write(dict, random);
                          }
                          return value == 2 ? fail() : 7;
                        }))
        .isInstanceOf(Failure.class);

    Fixtures.checkInvariants(dict);
    assertThat(dict).isEqualTo(before);
    assertThat(List.of(dict.version(), dict.mark()))
        .containsExactly(before.version(), before.mark());
    assertThat(keys).toIterable().containsExactlyElementsOf(before.keys());
  }

  private static int fail() {
    throw new Failure();
  }

  /** One key is busy enough for a tree of its own. */
  private static long someKey(Random random) {
    return random.nextBoolean() ? 0 : random.nextInt(30);
  }

  private static void write(MultiDict<Long, Integer> dict, Random random) {
    long key = someKey(random);
    switch (random.nextInt(9)) {
      case 0 -> dict.pollFirst(key);
      case 1 -> dict.pollLast(key);
      case 2 -> dict.moveToFront(key);
      case 3 -> dict.moveToEnd(key);
      case 4 -> dict.replaceValues(key + 1, List.of(1, 2, 3));
      case 5 -> dict.keys().removeAll(List.of(key + 1, key + 5));
      case 6 -> dict.updateAll(List.of(Map.entry(key + 1, 1), Map.entry(key + 2, 2)));
      default -> dict.put(key, -1);
    }
  }
}
