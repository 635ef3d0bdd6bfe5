package io.sheaf.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongToIntFunction;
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
      Object boxed = keys == Keys.PRIMITIVE ? null : key;
      if (model.isEmpty()) {
        tree.prepareFor(key);
      }
      long code = tree.coding().encode(key);
      tree.insert(tree.findForNewRow(code, boxed), code, boxed, step);
      model.add(Map.entry(key, step));
      model.sort(Map.Entry.comparingByKey(Coding.NATURAL));
      if (step % 6 == 3) {
        int keysBefore = tree.tree().leadCount();
        int stamp = tree.keyModCount();
        int at = random.nextInt(model.size());
        tree.removeEntry(tree.tree().routeTo(at));
        model.remove(at);
        assertThat(tree.keyModCount() - stamp).isEqualTo(keysBefore - tree.tree().leadCount());
      } else if (step % 6 == 0) {
        int from = random.nextInt(model.size());
        int to = Math.min(from + random.nextInt(6), model.size());
        int keysBefore = tree.tree().leadCount();
        int stamp = tree.keyModCount();
        tree.remove(from, to);
        assertThat(tree.keyModCount() > stamp).isEqualTo(tree.tree().leadCount() < keysBefore);
        model.subList(from, to).clear();
        Invariants.check(tree);
        checkSearches(tree, model, keys);
      }
    }
  }

  private static void checkSearches(
      SortedTree<?, Integer> sorted, List<Map.Entry<Object, Integer>> model, Keys keys) {
    Tree tree = sorted.tree();
    LongToIntFunction position = route -> route == Route.NONE ? -1 : tree.position(route);
    for (int number = 0; number < KEYS; number++) {
      Object key = keys.of(number);
      List<Integer> signs =
          model.stream().map(e -> Integer.signum(sorted.order().compare(e.getKey(), key))).toList();
      int count = Collections.frequency(signs, 0);
      int start = Collections.frequency(signs, -1);
      for (Side side : Side.values()) {
        int cut = side == Side.AFTER ? start + count : start;
        long gap = keys == Keys.PRIMITIVE ? sorted.gap((long) key, side) : sorted.gap(key, side);
        assertThat(tree.position(gap)).isEqualTo(cut);
        assertThat(position.applyAsInt(tree.routeBefore(gap))).isEqualTo(cut - 1);
        assertThat(position.applyAsInt(tree.rowAfter(gap)))
            .isEqualTo(cut == model.size() ? -1 : cut);
      }
      for (Age age : Age.values()) {
        int end = age == Age.OLDEST ? start : start + count - 1;
        long route = keys == Keys.PRIMITIVE ? sorted.find((long) key, age) : sorted.find(key, age);
        assertThat(position.applyAsInt(route)).isEqualTo(count == 0 ? -1 : end);
        if (count > 0) {
          assertThat(Runs.length(tree, Runs.leadOf(tree, route))).isEqualTo(count);
          assertThat(tree.at(end).<Integer>value()).isEqualTo(model.get(end).getValue());
        }
      }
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
    tree.prepareFor(0);
    compared.clear();
    IntStream.range(0, 100).forEach(i -> tree.insert(tree.findForNewRow(0, i / 2), 0, i / 2, ""));

    assertThat(compared).hasSize(99);
  }

  @Test
  void refusesKeysThatCannotBeCompared() {
    SortedTree<Object, String> tree = new SortedTree<>(Fanout.DEFAULT, Coding.NATURAL);
    assertThatThrownBy(() -> tree.prepareFor(new Object())).isInstanceOf(ClassCastException.class);
    tree.requireComparable(1);
    tree.prepareFor("a");
    tree.insert(~0, tree.coding().encode("a"), "a", "");

    assertThatThrownBy(() -> tree.requireComparable(1)).isInstanceOf(ClassCastException.class);
  }

  @Test
  void anUndoneWriteRestoresTheCountsOfWrites() {
    SortedTree<Object, String> tree = new SortedTree<>(Fanout.DEFAULT, Coding.NATURAL);
    Trees.put(tree, "b", "kept");
    Runnable failing =
        () -> {
          tree.remove(0, 1);
          throw new ArithmeticException();
        };

    assertThatThrownBy(() -> tree.atomically(failing)).isInstanceOf(ArithmeticException.class);
    Trees.put(tree, "b", "lost");
    Trees.put(tree, "a", "lost");
    tree.takeBack(0, 1);
    tree.takeBack(1, 1);

    Invariants.check(tree);
    assertThat(tree.tree().<String>valueAt(tree.find("b", Age.NEWEST))).isEqualTo("kept");
    assertThat(tree.keyModCount()).isEqualTo(1);
    assertThat(tree.tree().modCount()).isEqualTo(1);
  }

  @Test
  void codesAloneFindAGap() {
    SortedTree<Long, Integer> sorted = SortedTree.ofLongs(new Fanout(4, 4));
    IntStream.range(0, 30)
        .forEach(i -> sorted.insert(sorted.findForNewRow(i / 3 * 2L, null), i / 3 * 2L, null, i));
    Tree tree = sorted.fork(3, 30).tree();

    assertThat(Search.rank(tree, 4, Side.BEFORE)).isEqualTo(3);
    assertThat(tree.position(Search.gapForNewRow(tree, 4))).isEqualTo(6);
    assertThat(tree.position(Search.gapForNewRow(tree, 5))).isEqualTo(6);
  }
}
