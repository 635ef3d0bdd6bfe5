package io.sheaf.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Long runs are folded into buckets and unfolded again, and no reader can tell. */
class BucketsTest {
  private static final int KEYS = 40;

  private static final List<Fanout> FANOUTS =
      List.of(
          new Fanout(4, 4),
          new Fanout(4, 5),
          new Fanout(7, 4),
          new Fanout(8, 6, 16),
          new Fanout(32, 4, 128),
          new Fanout(128, 4, 512));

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

  private record Row(int number, Object key, int value) {}

  private record Snapshot(SortedTree<Object, Integer> tree, List<Row> rows) {}

  @Property(seed = "1", tries = 60)
  void keysSwellAndShrinkAmongSingleOnes(@ForAll long seed, @ForAll Keys keys) {
    Random random = new Random(seed);
    Fanout fanout = FANOUTS.get(random.nextInt(FANOUTS.size()));
    int leaf = fanout.leaf();
    SortedTree<Object, Integer> sorted = keys.newTree(fanout);
    List<Row> model = new ArrayList<>();
    List<Snapshot> snapshots = new ArrayList<>();
    int puts = 0;
    for (int step = 0; step < 70; step++) {
      int number = random.nextInt(KEYS);
      int from = random.nextInt(model.size() + 1);
      int count = random.nextInt(1 + random.nextInt(6 * leaf));
      switch (random.nextInt(10)) {
        case 0, 1, 2, 3 -> {
          boolean single = random.nextInt(3) == 0;
          int respelledFrom = random.nextInt(4 * count + 1);
          for (int i = 0; i < (single ? 5 : count); i++) {
            int n = single ? random.nextInt(KEYS) : number / 3 * 3;
            Object key = i < respelledFrom ? keys.of(n) : keys.respelled(n);
            Row row = new Row(n, key, ++puts);
            Trees.put(sorted, key, row.value);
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
            sorted.removeEntry(route);
          }
        }
        case 7 -> snapshots.add(new Snapshot(sorted.fork(0, model.size()), List.copyOf(model)));
        case 8 -> {
          Object key = random.nextBoolean() ? keys.of(number) : keys.respelled(number);
          List<Row> rows = new ArrayList<>();
          while (rows.size() <= count) {
            rows.add(new Row(number, key, ++puts));
          }
          Trees.putAll(sorted, key, rows.stream().map(Row::value).toArray());
          model.addAll((int) model.stream().filter(other -> other.number <= number).count(), rows);
        }
        default -> {
          if (from < model.size()) {
            Row old = model.get(from);
            model.set(from, new Row(old.number, old.key, -step));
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
      Object key = sorted.key(cursor.moveTo(position));
      Invariants.require(key instanceof Long ? key.equals(row.key) : key == row.key, "its key");
      Invariants.require(cursor.<Integer>value() == row.value, "its value");
      Invariants.require(cursor.route() == sorted.tree().routeTo(position), "its route");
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
      assertThat(Runs.length(tree, oldest)).isEqualTo(count);
      start += count;
    }
  }

  @ParameterizedTest
  @EnumSource(Keys.class)
  void everyKindOfKeyIsStoredOnce(Keys keys) {
    SortedTree<Object, Integer> sorted = filled(keys, shuffled(KEYS, 100));

    assertThat(buckets(sorted)).hasSize(KEYS).allMatch(bucket -> bucket.keys == null);
    assertThat(cells(sorted)).isLessThan(KEYS * 120);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 60, 113, 120, 127})
  void theSixteenthValueFoldsARunWhereverItLies(int number) {
    for (int length : List.of(15, 16)) {
      List<Integer> numbers = new ArrayList<>(IntStream.range(0, 300).boxed().toList());
      numbers.addAll(Collections.nCopies(length - 1, number));

      assertThat(buckets(filled(Keys.CODE, numbers))).hasSize(length == 16 ? 1 : 0);
    }
  }

  @Test
  void inACrowdedLeafTheEighthValueFoldsARun() {
    List<Integer> numbers = new ArrayList<>(Collections.nCopies(30, 0));
    numbers.addAll(Collections.nCopies(7, 1));
    assertThat(buckets(filled(Keys.CODE, numbers))).hasSize(1);

    numbers.add(1);
    assertThat(buckets(filled(Keys.CODE, numbers))).hasSize(2);
  }

  @Test
  void aKeyWithVeryManyValuesFillsBucketsInLeavesOfFewRows() {
    SortedTree<Object, Integer> sorted = filled(Keys.CODE, Collections.nCopies(10_000, 1));

    assertThat(buckets(sorted)).hasSize(20);
    assertThat(Trees.leaves(sorted.tree())).allMatch(leaf -> leaf.rows <= 4);
    assertThat(cells(sorted)).isLessThan(10_200);
  }

  @Test
  void oneBucketGivesNoOtherLeafAColumnOfSizes() {
    List<Integer> numbers = new ArrayList<>(Collections.nCopies(20, 0));
    IntStream.range(1, 2_000).forEach(numbers::add);

    assertThat(Trees.leaves(filled(Keys.CODE, numbers).tree()))
        .filteredOn(Leaf::hasBuckets)
        .hasSize(1);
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
    removals.forEach(n -> sorted.removeEntry(sorted.find(Keys.CODE.of(n), Age.OLDEST)));

    Invariants.check(sorted);
    assertThat(buckets(sorted)).hasSizeLessThan(keys / 10);
    assertThat(cells(sorted)).isLessThan(4 * keys);
    assertThat(Trees.leaves(sorted.tree())).hasSizeLessThan(keys / 40);
  }

  @Test
  void aBucketShrinksAsItIsDrained() {
    SortedTree<Object, Integer> sorted = filled(Keys.CODE, Collections.nCopies(500, 0));
    for (int left = 499; left > 0; left--) {
      sorted.removeEntry(Route.FIRST);

      assertThat(buckets(sorted).get(0).values.length).isLessThanOrEqualTo(4 * left + 16);
    }
  }

  /** The model tells entries apart by their numbers, which no bucket has. */
  @Property(seed = "1", tries = 300)
  void aBucketKnowsWhetherEachTraversalsEntriesAreStillThere(@ForAll long seed) {
    record Traversal(long version, List<Integer> entries) {}
    Random random = new Random(seed);
    Bucket bucket = new Bucket(8, 0);
    List<Integer> model = new ArrayList<>();
    List<Traversal> traversals = new ArrayList<>();
    for (int version = 1; version < 80; version++) {
      if (model.size() < 3 || random.nextInt(5) < 3) {
        int unused = bucket.open(1, null, null, 512);
        model.add(version);
      } else {
        int index = random.nextBoolean() ? model.size() - 1 : random.nextInt(model.size());
        bucket.remove(index, index + 1, version);
        model.remove(index);
      }
      if (random.nextInt(4) == 0) {
        bucket.watch();
        traversals.add(new Traversal(version, List.copyOf(model)));
      }
      for (Traversal each : traversals) {
        assertThat(bucket.hasLost(each.entries.size(), each.version))
            .isEqualTo(!model.containsAll(each.entries));
      }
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
        Trees.put(sorted, key, 0);
        List<Leaf> between = Trees.leaves(sorted.tree());
        sorted.removeEntry(sorted.find(key, Age.NEWEST));
        if (round == 2) {
          assertThat(between).isEqualTo(before).isEqualTo(Trees.leaves(sorted.tree()));
        }
      }
      if (step < 0) {
        Trees.put(sorted, key, 0);
      } else {
        sorted.removeEntry(sorted.find(key, Age.OLDEST));
      }
    }
  }

  @Property(seed = "1", tries = 20)
  void anOrderThatAnswersAtRandomLosesNoRow(@ForAll long seed) {
    Random random = new Random(seed);
    Comparator<Object> broken =
        (unusedA, unusedB) -> random.nextInt(9) > 1 ? 0 : random.nextInt(3) - 1;
    SortedTree<Object, Integer> sorted = new SortedTree<>(new Fanout(8, 4), broken);
    IntStream.range(0, 500).forEach(i -> Trees.put(sorted, "same", i));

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
    numbers.forEach(number -> Trees.put(sorted, keys.of(number), number));
    Invariants.check(sorted);
    return sorted;
  }

  private static List<Bucket> buckets(SortedTree<?, ?> sorted) {
    return Trees.leaves(sorted.tree()).stream()
        .flatMap(leaf -> IntStream.range(0, leaf.rows).mapToObj(leaf::bucket))
        .filter(Objects::nonNull)
        .toList();
  }

  private static int cells(SortedTree<?, ?> sorted) {
    return Trees.leaves(sorted.tree()).stream().mapToInt(leaf -> leaf.capacity).sum()
        + buckets(sorted).stream().mapToInt(bucket -> bucket.values.length).sum();
  }
}
