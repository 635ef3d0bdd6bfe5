package io.sheaf.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BitsTest {
  private static final int SIZE = 256;

  @Property(seed = "2", tries = 100)
  void queriesAgreeWithABitSet(@ForAll long seed) {
    long[] words = randomWords(new Random(seed));
    BitSet model = BitSet.valueOf(words);
    for (int index = 0; index < SIZE; index++) {
      int before = model.get(0, index).cardinality();
      int next = model.nextSetBit(index);
      assertThat(Bits.count(words, index)).isEqualTo(before);
      assertThat(Bits.previous(words, index)).isEqualTo(model.previousSetBit(index));
      assertThat(Bits.next(words, index, SIZE)).isEqualTo(next < 0 ? SIZE : next);
      if (next >= 0) {
        assertThat(Bits.select(words, before)).isEqualTo(next);
      }
    }
  }

  @Property(seed = "3", tries = 2_000)
  void copiesWithinAndBetweenColumns(@ForAll long seed, @ForAll boolean within) {
    Random random = new Random(seed);
    long[] source = randomWords(random);
    long[] target = within ? source : randomWords(random);
    int count = random.nextInt(SIZE + 1);
    int from = random.nextInt(SIZE - count + 1);
    int at = random.nextInt(SIZE - count + 1);
    BitSet expected = BitSet.valueOf(target);
    for (int i = 0; i < count; i++) {
      expected.set(at + i, Bits.get(source, from + i));
    }

    Bits.copy(source, from, target, at, count);

    assertThat(BitSet.valueOf(target)).isEqualTo(expected);
  }

  private static long[] randomWords(Random random) {
    long[] words = Bits.allocate(SIZE);
    int rarity = 1 << random.nextInt(8);
    for (int index = 0; index < SIZE; index++) {
      Bits.set(words, index, random.nextInt(rarity) == 0);
    }
    return words;
  }
}
