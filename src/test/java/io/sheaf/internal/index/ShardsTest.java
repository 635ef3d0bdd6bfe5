package io.sheaf.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.tree.Coding;
import io.sheaf.internal.tree.Invariants;
import java.lang.ref.Reference;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardsTest {
  private static IntStream sizesOf(Shards shards) {
    return Stream.of(shards.directory)
        .distinct()
        .map(shard -> ((Reference<?>) shard).get())
        .mapToInt(table -> ((Map<?, ?>) table).size());
  }

  /** The directory starts with one entry or three. Low hashes are the most, so they split first. */
  @ParameterizedTest
  @ValueSource(ints = {0, 20_000})
  void agreesWithAMapWhileItsShardsSplit(int expectedKeys) {
    Shards shards = new Shards(expectedKeys, /* pinned= */ true);
    while (!shards.allocateNext()) {
      assertThat(shards.directory).containsNull();
    }
    Random random = new Random(1);
    Map<Long, Integer> model = new HashMap<>();
    for (int write = 0; write < 150_000; write++) {
      long hash = random.nextLong() >>> random.nextInt(4);
      Integer held = write % 10 == 0 ? null : write;
      shards.set(hash, "replaced or removed");
      shards.set(hash, held);
      model.put(hash, held);
    }

    model.forEach((hash, held) -> assertThat(shards.get(hash)).isEqualTo(held));
    assertThat(sizesOf(shards).sum()).isEqualTo(135_000);
    assertThat(sizesOf(shards)).allMatch(size -> size < Shards.MOST_KEYS);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 5, 50})
  void aWindowLeavesNothingBehindHoweverManyKeysShareAHash(int keysPerHash) {
    IndexedTree tree = new IndexedTree();
    tree.put("100000", 0);
    SideIndex index =
        tree.buildIndex(
            Equivalence.of(Coding.NATURAL, key -> Integer.parseInt((String) key) / keysPerHash));
    for (int key = 100_001; key < 105_000; key++) {
      tree.put(Integer.toString(key), "oldest");
      tree.put(Integer.toString(key), "newest");
      tree.set(tree.size() - 1, "set");
      while (tree.size() > 200) {
        tree.remove(0, 1 + key % 3);
      }
    }

    assertThat(sizesOf(index.shards).sum()).isLessThanOrEqualTo(100 / keysPerHash + 1);
    Invariants.checkRuns(tree.sorted, index::find);
  }

  @Test
  void anIndexThatGrowsFromOneKeyHasNoLargeShard() {
    IndexedTree tree = new IndexedTree();
    tree.put(0L, 0);
    SideIndex index = tree.buildIndex(Equivalence.EQUALS);
    for (long key = 1; key < 100_000; key++) {
      tree.put(key, key);
    }

    assertThat(sizesOf(index.shards)).allMatch(size -> size < Shards.MOST_KEYS);
    assertThat(sizesOf(index.shards).sum()).isEqualTo(100_000);
    Invariants.checkRuns(tree.sorted, index::find);
  }
}
