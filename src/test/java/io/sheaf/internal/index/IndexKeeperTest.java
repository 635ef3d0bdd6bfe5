package io.sheaf.internal.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashable;
import io.sheaf.internal.tree.Coding;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** When an index is built, and when it is given up. */
class IndexKeeperTest {
  private final IndexedTree tree = new IndexedTree();
  private Runnable onHash = () -> {};
  private final Equivalence hashing =
      Equivalence.of(
          Coding.NATURAL,
          key -> {
            onHash.run();
            return key.hashCode();
          });

  private IndexKeeper onDemand(int rows) {
    IntStream.range(tree.size(), rows).forEach(row -> tree.put("key " + row, row));
    return IndexKeeper.onDemand(tree.sorted, hashing);
  }

  /** Gives up after ten thousand. */
  private static int lookupsUntilServed(IndexKeeper keeper) {
    int lookups = 0;
    while (lookups < 10_000 && keeper.forLookup() == null) {
      lookups++;
    }
    return lookups;
  }

  @Test
  void oneLookupForEveryEightRowsStartsTheFirstStep() {
    assertThat(lookupsUntilServed(onDemand(63))).isEqualTo(10_000);
    assertThat(lookupsUntilServed(onDemand(64))).isEqualTo(8 + 1);
    assertThat(lookupsUntilServed(onDemand(800))).isEqualTo(100 + 4);
  }

  @Test
  void anIndexLastsForAsManyWritesAsItHadRows() {
    for (int rows : new int[] {64, 2_000}) {
      IndexKeeper keeper = onDemand(rows);
      assertThat(keeper.isFollowing()).isFalse();
      int price = lookupsUntilServed(keeper);
      AtomicInteger followed = new AtomicInteger();
      for (int write = 0; write < 3_000; write++) {
        keeper.follow(1, index -> followed.incrementAndGet());
      }

      assertThat(followed).hasValue(Math.max(rows, 1_024));
      assertThat(keeper.isFollowing()).isFalse();
      assertThat(lookupsUntilServed(keeper)).isEqualTo(price);
    }
  }

  @Test
  void aWriteToManyKeysDropsAnIndexUnlessItIsPinned() {
    IndexKeeper keeper = onDemand(100);
    IndexKeeper pinned = IndexKeeper.pinned(tree.sorted, hashing);
    lookupsUntilServed(keeper);
    keeper.follow(64, index -> {});
    assertThat(keeper.isFollowing()).isTrue();

    keeper.follow(65, index -> {});
    pinned.follow(65, index -> {});

    assertThat(keeper.built()).isNull();
    assertThat(pinned.built()).isNotNull();
  }

  @Test
  void whenMemoryRunsOutTheCountStartsAgain() {
    IndexKeeper keeper = onDemand(80);
    onHash =
        () -> {
          onHash = () -> {};
          throw new OutOfMemoryError("planted");
        };
    assertThat(lookupsUntilServed(keeper)).isEqualTo(10 + 1 + 10 + 1);

    keeper.follow(1, index -> fail(new OutOfMemoryError("planted")));
    assertThat(lookupsUntilServed(keeper)).isEqualTo(10 + 1);
  }

  @Test
  void anIndexThatTheCollectorTakesComesBackAsSoonEachTime() {
    IndexKeeper keeper = onDemand(80);
    lookupsUntilServed(keeper);
    for (int time = 0; time < 12; time++) {
      SideIndex index = keeper.built();
      index.shards.directory[0].clear();
      assertThat(index.find("key 1")).isSameAs(Run.UNKNOWN);
      assertThat(lookupsUntilServed(keeper)).isEqualTo(1 + 10 + 1);
    }
  }

  @Test
  void aWriteDiscardsAnIndexThatHasLostAShard() {
    IndexKeeper keeper = onDemand(80);
    lookupsUntilServed(keeper);
    keeper.built().shards.directory[0].clear();

    keeper.follow(1, index -> index.removing(0, 1));
    assertThat(keeper.built()).isNull();
    keeper.follow(1, index -> {});
    assertThat(keeper.isFollowing()).isFalse();
  }

  @Test
  void aDiscardedIndexForgetsAWriteThatNeverHappened() {
    for (IndexKeeper keeper : List.of(onDemand(80), IndexKeeper.pinned(tree.sorted, hashing))) {
      lookupsUntilServed(keeper);
      keeper.follow(1, index -> index.removing(0, 1));
      assertThat(keeper.built().find("key 0")).isNull();

      keeper.discard();

      assertThat(keeper.built()).isNull();
      assertThat(lookupsUntilServed(keeper)).isBetween(1, 10 + 1);
      assertThat(keeper.built().find("key 0")).isEqualTo(0);
    }
  }

  @Test
  void anyOtherFailureDropsTheIndexAndIsThrown() {
    IndexKeeper keeper = onDemand(80);
    onHash = () -> fail(new AssertionError("planted"));
    assertThatThrownBy(() -> lookupsUntilServed(keeper)).hasMessage("planted");
    onHash = () -> {};
    assertThat(lookupsUntilServed(keeper)).isEqualTo(10 + 1);

    IndexKeeper pinned = IndexKeeper.pinned(tree.sorted, hashing);
    assertThatThrownBy(() -> pinned.follow(1, index -> fail(new OutOfMemoryError("planted"))))
        .hasMessage("planted");
    assertThat(lookupsUntilServed(pinned)).isEqualTo(1);
  }

  @Test
  void aLookupDuringAStepNeitherWaitsNorBuilds() {
    IndexKeeper keeper = onDemand(80);
    List<SideIndex> seenMeanwhile = new ArrayList<>();
    onHash = () -> seenMeanwhile.add(keeper.forLookup());

    lookupsUntilServed(keeper);

    assertThat(seenMeanwhile).hasSize(80).containsOnlyNulls();
  }

  @Test
  void onlyEqualValuesOfImmutableTypesAreInterchangeable() {
    assertThat(Hashable.isInterchangeable("a".repeat(2), "a".repeat(2))).isTrue();
    assertThat(Hashable.isInterchangeable(new BigDecimal("1.5"), new BigDecimal("1.5"))).isTrue();
    assertThat(Hashable.isInterchangeable(new UUID(1, 2), new UUID(1, 2))).isTrue();
    assertThat(Hashable.isInterchangeable(null, null)).isTrue();
    assertThat(Hashable.isInterchangeable("Ab", "aB")).isFalse();
    assertThat(Hashable.isInterchangeable(new BigDecimal("1.5"), new BigDecimal("1.50"))).isFalse();
    assertThat(Hashable.isInterchangeable(new ArrayList<>(), new ArrayList<>())).isFalse();
    assertThat(Hashable.isInterchangeable("a", null)).isFalse();
    assertThat(Hashable.isInterchangeable(null, "a")).isFalse();
    assertThat(Hashable.inNaturalOrder(TimeUnit.DAYS)).isTrue();
  }

  private static void fail(Error error) {
    throw error;
  }
}
