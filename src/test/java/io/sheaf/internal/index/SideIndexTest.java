package io.sheaf.internal.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.tree.Age;
import io.sheaf.internal.tree.Coding;
import io.sheaf.internal.tree.Invariants;
import io.sheaf.internal.tree.Route;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SideIndexTest {
  /** Each makes distinct keys of distinct numbers. */
  enum Keys {
    EXACT_CODES,
    PARTLY_EXACT_CODES,
    CHAINS;

    Object of(int number) {
      return switch (this) {
        case EXACT_CODES -> number;
        case PARTLY_EXACT_CODES ->
            Instant.ofEpochSecond(number < 3 ? -10_000_000_000L - number : number);
        // Four strings share each hash.
        case CHAINS -> number / 4 + List.of("AaAa", "AaBB", "BBAa", "BBBB").get(number % 4);
      };
    }
  }

  @Property(seed = "1", tries = 24)
  void followsTheTreeWhileItIsBuiltAndAfterwards(
      @ForAll long seed, @ForAll Keys keys, @ForAll boolean manyKeys) {
    Random random = new Random(seed);
    int keySpace = manyKeys ? 900 : 6;
    IndexedTree tree = new IndexedTree();
    IntStream.range(0, keySpace).forEach(number -> tree.put(keys.of(number), number));
    SideIndex index = new SideIndex(tree.sorted, Equivalence.EQUALS, /* pinned= */ true);
    tree.listener = upkeep -> upkeep.accept(index);
    boolean complete = false;
    for (int round = 0; round < 8; round++) {
      complete = complete || index.buildStep();
      for (int write = 0; write < 60; write++) {
        // Most writes go to where the building has got.
        int near = Math.min((round + 1) * SideIndex.KEYS_PER_STEP, tree.size());
        int from =
            random.nextBoolean()
                ? random.nextInt(tree.size())
                : Math.max(near - random.nextInt(9) - 1, 0);
        Object value = List.of(write, new Object[] {write}, "null").get(random.nextInt(3));
        switch (random.nextInt(8)) {
          case 0 -> tree.remove(from, Math.min(from + 1 + random.nextInt(5), tree.size() - 1));
          case 1 -> tree.set(from, value.equals("null") ? null : value);
          case 2, 3 -> tree.put(tree.keyAt(from), value.equals("null") ? null : value);
          default -> tree.put(keys.of(random.nextInt(keySpace + 2)), value);
        }
      }
      if (complete) {
        Invariants.checkRuns(tree.sorted, index::find);
        for (int number = 0; number < keySpace + 3; number++) {
          Object run = index.find(keys.of(number));
          boolean leftToTheTree = keys == Keys.PARTLY_EXACT_CODES && number < 3;
          assertThat(run == Run.UNKNOWN).isEqualTo(leftToTheTree);
          assertThat(run == null)
              .isEqualTo(
                  !leftToTheTree && tree.sorted.find(keys.of(number), Age.NEWEST) == Route.NONE);
        }
      }
    }
    assertThat(complete).isTrue();
  }

  @Test
  void aRunIsKeptWholeWhileOneBucketHoldsIt() {
    IndexedTree tree = new IndexedTree();
    tree.put(7L, 1);
    SideIndex followed = tree.buildIndex(Equivalence.EQUALS);
    for (int count = 2; count < 20; count++) {
      tree.put(7L, count);
      SideIndex fresh = new SideIndex(tree.sorted, Equivalence.EQUALS, /* pinned= */ true);
      fresh.buildStep();
      assertThat(Run.isInOneArray(followed.find(7L)))
          .isEqualTo(count <= IndexedTree.FANOUT.bucket());
      assertThat(Run.isInOneArray(fresh.find(7L))).isEqualTo(count <= IndexedTree.FANOUT.bucket());
    }
    assertThat(Run.isInOneArray(Run.UNKNOWN)).isFalse();
    assertThat(Run.array(followed.find(8L))).isEmpty();
    assertThat(Run.count(followed.find(8L))).isZero();
  }

  @Test
  void aFifthKeyWithOneHashLeavesThemAllToTheTree() {
    IndexedTree tree = new IndexedTree();
    Stream.of("a", "b", "c", "d").forEach(key -> tree.put(key, key));
    SideIndex index = tree.buildIndex(Equivalence.of(Coding.NATURAL, key -> 0));
    assertThat(index.find("a")).isEqualTo("a");

    tree.put("e", "e");
    tree.put("e", "again");
    tree.put("f", "f");
    tree.remove(0, 2);

    assertThat(Stream.of("a", "c", "e", "f").map(index::find)).containsOnly(Run.UNKNOWN);
  }

  @Test
  void aLargeIndexIsAllocatedAndFilledInSteps() {
    IndexedTree tree = new IndexedTree();
    IntStream.range(0, 100 * SideIndex.KEYS_PER_STEP).forEach(key -> tree.put(key, key));
    SideIndex index = new SideIndex(tree.sorted, Equivalence.EQUALS, /* pinned= */ true);
    List<Long> bytesToGo = new ArrayList<>();
    while (!index.buildStep()) {
      bytesToGo.add(index.bytesToGo());
    }

    // Four shards, the last of which comes with the first keys.
    assertThat(bytesToGo).hasSize(3 + 99).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(bytesToGo.get(3 + 98)).isEqualTo(28L * SideIndex.KEYS_PER_STEP);
    Invariants.checkRuns(tree.sorted, index::find);
  }

  @Test
  void theEstimateCountsLinksAndRuns() {
    assertThat(RunTable.bytesFor(Coding.NONE, 10, 10)).isEqualTo(10 * 52);
    assertThat(RunTable.bytesFor(Coding.NONE, 10, 13)).isEqualTo(10 * 52 + 3 * 28);
    assertThat(RunTable.bytesFor(Coding.NONE, 10, 9_999)).isEqualTo(10 * (52 + 24 + 15 * 4));
  }

  @Test
  void aKeyOfAnotherTypeFailsAsInTheTree() {
    IndexedTree tree = new IndexedTree();
    tree.put("a", 1);
    SideIndex index = tree.buildIndex(Equivalence.EQUALS);

    assertThatThrownBy(() -> index.find((Object) 1)).isInstanceOf(ClassCastException.class);
  }
}
