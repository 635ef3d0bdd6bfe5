package io.sheaf.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Searches by key, for each way in which codes and keys share the work. */
class SortedTreeTest {
  private static final int KEYS = 24;

  /** Each makes keys that rise with their numbers. */
  enum Keys {
    PRIMITIVE,
    BOXED,
    TYING_CODES,
    PARTLY_EXACT_CODES,
    NO_CODES;

    Object of(int number) {
      return switch (this) {
        case PRIMITIVE -> number == KEYS - 1 ? Long.MAX_VALUE : number - 5L;
        case BOXED, NO_CODES -> number;
        case TYING_CODES -> (char) ('a' + number / 6) + "-common-" + number % 6;
        case PARTLY_EXACT_CODES -> Instant.ofEpochSecond((number - 12) * 2_000_000_000L);
      };
    }

    SortedTree<?, Integer> newTree(Fanout fanout) {
      return this == PRIMITIVE
          ? SortedTree.ofLongs(fanout)
          : new SortedTree<>(
              fanout,
              this == NO_CODES ? Coding.NATURAL.thenComparing(Coding.NATURAL) : Coding.NATURAL);
    }
  }

  @Property(seed = "1", tries = 80)
  void agreesWithASortedList(@ForAll long seed, @ForAll Keys keys, @ForAll boolean tiny) {
    Random random = new Random(seed);
    SortedTree<?, Integer> tree = keys.newTree(tiny ? new Fanout(4, 4) : new Fanout(24, 4));
    List<Map.Entry<Object, Integer>> model = new ArrayList<>();
    for (int step = 0; step < 120; step++) {
      Object key = keys.of(random.nextInt(1 + random.nextInt(KEYS)) * 7 % KEYS);
      Probe probe = new Probe(keys, key);
      if (model.isEmpty()) {
        tree.prepareFor(key);
      }
      long code = tree.coding().encode(key);
      tree.insert(tree.insertionPoint(code, probe.object()), code, probe.object(), step);
      model.add(Map.entry(key, step));
      model.sort(Map.Entry.comparingByKey(Coding.NATURAL));
      if (step % 6 == 0) {
        int from = random.nextInt(model.size());
        int to = Math.min(from + random.nextInt(6), model.size());
        tree.remove(from, to);
        model.subList(from, to).clear();
        Invariants.check(tree);
        checkSearches(tree, model, keys);
      }
    }
  }

  private record Probe(Keys keys, Object key) {
    long primitive() {
      return keys == Keys.PRIMITIVE ? (Long) key : 0;
    }

    Object object() {
      return keys == Keys.PRIMITIVE ? null : key;
    }
  }

  private static void checkSearches(
      SortedTree<?, Integer> tree, List<Map.Entry<Object, Integer>> model, Keys keys) {
    IntFunction<Map.Entry<Object, Integer>> at =
        i -> i < 0 || i >= model.size() ? null : model.get(i);
    for (int number = 0; number < KEYS; number++) {
      Probe probe = new Probe(keys, keys.of(number));
      long primitive = probe.primitive();
      Object key = probe.object();
      List<Integer> signs =
          model.stream()
              .map(e -> Integer.signum(Coding.NATURAL.compare(e.getKey(), probe.key())))
              .toList();
      int count = Collections.frequency(signs, 0);
      int start = Collections.frequency(signs, -1);
      assertThat(tree.count(primitive, key)).isEqualTo(count);
      for (boolean after : new boolean[] {false, true}) {
        int cut = after ? start + count : start;
        int end = after ? cut - 1 : cut;
        assertThat(tree.rank(primitive, key, after)).isEqualTo(cut);
        assertThat((Object) tree.neighbour(primitive, key, after, /* preceding= */ true))
            .isEqualTo(at.apply(cut - 1));
        assertThat((Object) tree.neighbour(primitive, key, after, /* preceding= */ false))
            .isEqualTo(at.apply(cut));
        assertThat(tree.find(primitive, key, !after)).isEqualTo(count == 0 ? -1 : end);
        assertThat(tree.value(primitive, key, !after, "absent"))
            .isEqualTo(count == 0 ? "absent" : model.get(end).getValue());
      }
      Object middle = keys.of(9);
      assertThat(Integer.signum(tree.compare(primitive, key, 0, middle)))
          .isEqualTo(Integer.compare(number, 9));
      assertThat(Integer.signum(tree.compare(0, middle, primitive, key)))
          .isEqualTo(Integer.compare(9, number));
    }
  }

  @Test
  void aKeyThatIsNotBelowTheLastCostsOneComparison() {
    List<Object> compared = new ArrayList<>();
    Comparator<Integer> order =
        (a, b) -> {
          compared.add(b);
          return a - b;
        };
    SortedTree<Integer, String> tree = new SortedTree<>(new Fanout(4, 4), order);
    IntStream.range(0, 100).forEach(i -> tree.insert(tree.insertionPoint(0, i / 2), 0, i / 2, ""));

    assertThat(compared).hasSize(99);
  }

  @Test
  void refusesKeysThatCannotBeCompared() {
    SortedTree<Object, String> tree = new SortedTree<>(Fanout.DEFAULT, Coding.NATURAL);
    assertThatThrownBy(() -> tree.prepareFor(new Object())).isInstanceOf(ClassCastException.class);
    tree.requireComparable(1);
    tree.prepareFor("a");
    tree.insert(~0, Coding.STRING.encode("a"), "a", "");

    assertThatThrownBy(() -> tree.requireComparable(1)).isInstanceOf(ClassCastException.class);
  }

  @Test
  void codesAloneFindACutAndAPage() {
    SortedTree<Long, Integer> sorted = SortedTree.ofLongs(new Fanout(4, 4));
    IntStream.range(0, 30)
        .forEach(i -> sorted.insert(sorted.insertionPoint(i / 3 * 2L, null), i / 3 * 2L, null, i));
    Tree tree = sorted.fork(3, 30).rows();

    assertThat(Search.rank(tree, 4, false)).isEqualTo(3);
    assertThat(Search.endOfEquals(tree, 4)).isEqualTo(6);
    assertThat(Search.endOfEquals(tree, 5)).isEqualTo(6);
    assertThat(new LongPage<Integer>(tree, 2, 7))
        .hasToString("[2=5, 4=6, 4=7, 4=8, 6=9, 6=10, 6=11]");
  }
}
