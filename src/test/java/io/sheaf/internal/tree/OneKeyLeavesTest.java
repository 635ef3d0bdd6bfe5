package io.sheaf.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Long runs get leaves of their own and give them up again, and no reader can tell. */
class OneKeyLeavesTest {
  private static final int KEYS = 40;

  /** Each way in which a key is stored. Each makes keys that rise with their numbers. */
  enum Keys {
    CODE,
    CODE_AND_OBJECT,
    TYING_CODES,
    OBJECT;

    /** Always the same object, unless the code replaces it. */
    Object of(int number) {
      return switch (this) {
        case CODE -> 1_000L + number;
        case CODE_AND_OBJECT, OBJECT -> ("k" + (100 + number)).intern();
        case TYING_CODES -> (number / 20 + " is common " + (100 + number)).intern();
      };
    }

    SortedTree<Object, Integer> newTree(Fanout fanout) {
      return new SortedTree<>(
          fanout, this == OBJECT ? Coding.untyped(String.CASE_INSENSITIVE_ORDER) : Coding.NATURAL);
    }

    /** A key that the order takes as the same, but that is another object. */
    Object respelled(int number) {
      Object usual = of(number);
      return usual instanceof String text
          ? (this == OBJECT ? text.replace('k', 'K').intern() : String.valueOf(text.toCharArray()))
          : usual;
    }
  }

  private record Row(int number, Object key, int value, long time) {}

  private record Snapshot(SortedTree<Object, Integer> tree, List<Row> rows) {}

  @Property(seed = "1", tries = 60)
  void keysSwellAndShrinkAmongSingleOnes(@ForAll long seed, @ForAll Keys keys) {
    Random random = new Random(seed);
    int leaf = List.of(4, 4, 7, 32, 128).get(random.nextInt(5));
    SortedTree<Object, Integer> sorted = keys.newTree(new Fanout(leaf, 4 + random.nextInt(3)));
    List<Row> model = new ArrayList<>();
    List<Snapshot> snapshots = new ArrayList<>();
    int puts = 0;
    for (int step = 0; step < 70; step++) {
      int number = random.nextInt(KEYS);
      int from = random.nextInt(model.size() + 1);
      int count = random.nextInt(1 + random.nextInt(6 * leaf));
      switch (random.nextInt(9)) {
        case 0, 1, 2, 3 -> {
          boolean single = random.nextInt(3) == 0;
          boolean timed = random.nextInt(4) == 0;
          int respelledFrom = random.nextInt(4 * count + 1);
          for (int i = 0; i < (single ? 5 : count); i++) {
            int n = single ? random.nextInt(KEYS) : number / 3 * 3;
            Object key = i < respelledFrom ? keys.of(n) : keys.respelled(n);
            Row row = new Row(n, key, ++puts, timed ? puts : 0);
            Trees.put(sorted, key, row.value, row.time);
            model.add((int) model.stream().filter(other -> other.number <= n).count(), row);
          }
        }
        case 4 -> {
          int to = Math.min(from + count, model.size());
          sorted.remove(from, to);
          model.subList(from, to).clear();
        }
        case 5, 6 -> {
          int at = random.nextBoolean() ? from : 0;
          for (int i = 0; i < count && at < model.size(); i++) {
            long route = sorted.tree().routeTo(at);
            assertThat(sorted.tree().<Object>valueAt(route)).isEqualTo(model.remove(at).value);
            sorted.removeRow(route);
          }
        }
        case 7 -> snapshots.add(new Snapshot(sorted.fork(0, model.size()), List.copyOf(model)));
        default -> {
          if (from < model.size()) {
            Row old = model.get(from);
            model.set(from, new Row(old.number, old.key, -step, old.time));
            Trees.setValue(sorted.tree(), from, -step);
          }
        }
      }
      assertHolds(sorted, model);
    }
    snapshots.add(new Snapshot(sorted, model));
    for (Snapshot snapshot : snapshots) {
      assertHolds(snapshot.tree, snapshot.rows);
      assertFinds(snapshot.tree, snapshot.rows, keys);
    }
  }

  private static void assertHolds(SortedTree<Object, Integer> sorted, List<Row> model) {
    Invariants.check(sorted);
    assertThat(sorted.tree().size()).isEqualTo(model.size());
    Cursor cursor = new Cursor(sorted.tree());
    for (int position = 0; position < model.size(); position++) {
      Row row = model.get(position);
      Object key = sorted.key(cursor.moveTo(position).leaf(), cursor.row());
      Invariants.require(key instanceof Long ? key.equals(row.key) : key == row.key, "its key");
      Invariants.require(cursor.<Integer>value() == row.value, "its value");
      Invariants.require(cursor.extra() >= row.time, "its time, or a later one");
    }
  }

  private static void assertFinds(SortedTree<Object, Integer> sorted, List<Row> model, Keys keys) {
    Tree tree = sorted.tree();
    List<Integer> numbers = model.stream().map(Row::number).toList();
    for (int number = 0, start = 0; number < KEYS; number++) {
      Object key = keys.respelled(number);
      int count = Collections.frequency(numbers, number);
      assertThat(tree.position(sorted.gap(key, Side.BEFORE))).isEqualTo(start);
      assertThat(tree.position(sorted.gap(key, Side.AFTER))).isEqualTo(start + count);
      long oldest = sorted.find(key, Age.OLDEST);
      assertThat(oldest).isEqualTo(count == 0 ? Route.NONE : tree.routeTo(start));
      assertThat(count == 0 ? 0 : Runs.lengthFrom(tree, oldest)).isEqualTo(count);
      start += count;
    }
  }

  @ParameterizedTest
  @EnumSource(Keys.class)
  void everyKindOfKeyIsStoredOnce(Keys keys) {
    SortedTree<Object, Integer> sorted = filled(keys, shuffled(KEYS, 100));

    assertThat(rowsInOneKeyLeaves(sorted)).isGreaterThan(KEYS * 90);
    assertThat(cells(sorted)).isLessThan(KEYS * 150);
  }

  @Test
  void keysThatCanBeToldApartAreAllKept() {
    SortedTree<Object, Integer> sorted = Keys.OBJECT.newTree(Fanout.DEFAULT);
    IntStream.range(0, 1_000).forEach(i -> Trees.put(sorted, i % 9 == 0 ? "Ab" : "aB", i, 0));

    assertThat(rowsInOneKeyLeaves(sorted)).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 50, 97, 111})
  void aRunIsLongFromSixteenRowsOnWhereverItLiesInAFullLeaf(int before) {
    for (int length : List.of(15, 16)) {
      List<Integer> numbers = new ArrayList<>(IntStream.range(0, 130 - length).boxed().toList());
      numbers.addAll(before, Collections.nCopies(length - 1, before));

      assertThat(rowsInOneKeyLeaves(filled(Keys.CODE, numbers))).isEqualTo(length == 16 ? 16 : 0);
    }
  }

  @Test
  void aKeyWithVeryManyValuesFillsLargeLeaves() {
    List<Leaf> leaves = Trees.leaves(filled(Keys.CODE, Collections.nCopies(10_000, 1)).tree());

    assertThat(leaves.subList(0, 20)).allMatch(leaf -> leaf.rows == 496 && leaf.capacity == 512);
    assertThat(leaves).hasSize(21);
  }

  @Test
  void newKeysAfterAOneKeyLeafJoinTheNextMixedLeaf() {
    SortedTree<Object, Integer> sorted = filled(Keys.CODE, Collections.nCopies(200, 0));
    IntStream.range(0, 50).forEach(i -> Trees.put(sorted, 2_000L - i, i, 0));
    IntStream.range(0, 3).forEach(i -> Trees.put(sorted, 500L - i, i, 0));

    assertThat(Trees.leaves(sorted.tree()).stream().map(Node::rows)).containsExactly(3, 200, 50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rising", "falling", "shuffled"})
  void memoryComesBackWhenKeysAreCutToOneValue(String order) {
    int keys = 500;
    SortedTree<Object, Integer> sorted = filled(Keys.CODE, shuffled(keys, 100));
    List<Integer> removals = shuffled(keys, 99);
    if (!order.equals("shuffled")) {
      removals.sort(order.equals("rising") ? Comparator.naturalOrder() : Comparator.reverseOrder());
    }
    removals.forEach(n -> sorted.removeRow(sorted.find(Keys.CODE.of(n), Age.OLDEST)));

    Invariants.check(sorted);
    assertThat(rowsInOneKeyLeaves(sorted)).isZero();
    assertThat(cells(sorted)).isLessThan(3 * keys);
    assertThat(Trees.leaves(sorted.tree())).hasSizeLessThan(keys / 40);
  }

  @Test
  void smallLeavesJoinOnceTheOneKeyLeafBetweenThemIsRemoved() {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, 60).boxed().toList());
    numbers.addAll(Collections.nCopies(200, 3));
    SortedTree<Object, Integer> sorted = filled(Keys.CODE, numbers);
    assertThat(Trees.leaves(sorted.tree()).stream().map(Node::rows)).containsExactly(3, 201, 56);

    sorted.remove(3, 204);

    assertThat(sorted.tree().root).isInstanceOf(Leaf.class);
  }

  @Test
  void aOneKeyLeafShrinksAsItIsDrained() {
    SortedTree<Object, Integer> sorted = filled(Keys.CODE, Collections.nCopies(500, 0));
    for (int rows = 499; rows >= 16; rows--) {
      sorted.removeRow(Route.FIRST);

      assertThat(rowsInOneKeyLeaves(sorted)).isEqualTo(rows);
      assertThat(cells(sorted)).isLessThan(3 * (rows + 1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 50, 100})
  void aKeyThatHoversAtAnySizeSoonStopsMakingNodes(int number) {
    SortedTree<Object, Integer> sorted = filled(Keys.CODE, shuffled(101, 1));
    Object key = Keys.CODE.of(number);
    for (int step = -1_100; step < 1_100; step++) {
      for (int round = 0; round < 3; round++) {
        List<Leaf> before = Trees.leaves(sorted.tree());
        Trees.put(sorted, key, 0, 0);
        List<Leaf> between = Trees.leaves(sorted.tree());
        sorted.removeRow(sorted.find(key, Age.NEWEST));
        if (round == 2) {
          assertThat(between).isEqualTo(before).isEqualTo(Trees.leaves(sorted.tree()));
        }
      }
      if (step < 0) {
        Trees.put(sorted, key, 0, 0);
      } else {
        sorted.removeRow(sorted.find(key, Age.OLDEST));
      }
    }
  }

  @Test
  void aOneKeyLeafKeepsTheLatestTimeOfItsOwnKey() {
    SortedTree<Object, Integer> sorted = Keys.CODE.newTree(Fanout.DEFAULT);
    IntStream.range(0, 400).forEach(i -> Trees.put(sorted, i % 2L, i, i < 100 ? i : 0));
    Tree tree = sorted.tree();
    assertThat(List.of(tree.at(199).extra(), tree.at(399).extra())).containsExactly(98L, 99L);

    Trees.put(sorted, 0L, 0, 500);
    Trees.put(sorted, 2L, 0, 600);
    sorted.remove(0, 199);

    assertThat(IntStream.of(1, 201, 202).mapToObj(at -> tree.at(at).extra()))
        .containsExactly(500L, 99L, 600L);
  }

  @Property(seed = "1", tries = 20)
  void anOrderThatAnswersAtRandomLosesNoRow(@ForAll long seed) {
    Random random = new Random(seed);
    Comparator<Object> broken =
        (unusedA, unusedB) -> random.nextInt(9) > 1 ? 0 : random.nextInt(3) - 1;
    SortedTree<Object, Integer> sorted = new SortedTree<>(new Fanout(8, 4), broken);
    IntStream.range(0, 500).forEach(i -> Trees.put(sorted, "same", i, 0));

    Invariants.check(sorted.tree());
    assertThat(IntStream.range(0, 500).map(at -> sorted.tree().at(at).<Integer>value()).distinct())
        .hasSize(500);
  }

  private static List<Integer> shuffled(int keys, int valuesEach) {
    List<Integer> numbers = new ArrayList<>();
    IntStream.range(0, keys).forEach(n -> numbers.addAll(Collections.nCopies(valuesEach, n)));
    Collections.shuffle(numbers, new Random(1));
    return numbers;
  }

  private static SortedTree<Object, Integer> filled(Keys keys, List<Integer> numbers) {
    SortedTree<Object, Integer> sorted = keys.newTree(Fanout.DEFAULT);
    numbers.forEach(number -> Trees.put(sorted, keys.of(number), number, 0));
    Invariants.check(sorted);
    return sorted;
  }

  private static int rowsInOneKeyLeaves(SortedTree<?, ?> sorted) {
    return Trees.leaves(sorted.tree()).stream().filter(Node::hasOneKey).mapToInt(Node::rows).sum();
  }

  private static int cells(SortedTree<?, ?> sorted) {
    return Trees.leaves(sorted.tree()).stream().mapToInt(leaf -> leaf.capacity).sum();
  }
}
