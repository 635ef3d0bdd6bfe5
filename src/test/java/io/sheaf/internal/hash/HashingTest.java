package io.sheaf.internal.hash;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HashingTest {
  private static final int KEYS = 4096;

  @Test
  void keysThatCollideInTheJdkDoNotHere() {
    List<IntUnaryOperator> hashes =
        List.of(
            i -> Hashing.of(equalHalves(i)),
            i -> Hashing.of(Double.longBitsToDouble(equalHalves(i))),
            i -> Hashing.of(Instant.ofEpochSecond(51L * (KEYS - i), i)),
            i -> Hashing.of(new UUID(i, i)),
            i -> Hashing.ofText(blocks(i, "Aa", "BB")),
            i -> Hashing.ofTextIgnoringCase(blocks(i, "a@", "b!")));
    for (IntUnaryOperator hash : hashes) {
      // Random hashes would collide once in five hundred runs; this allows a hundred collisions.
      assertThat(IntStream.range(0, KEYS).map(hash).distinct().count()).isGreaterThan(KEYS - 100);
    }
  }

  @Test
  void otherKeysKeepTheirOwnHashCodes() {
    assertThat(Stream.of("key", List.of(1), null).map(Hashing::of))
        .containsExactly("key".hashCode(), List.of(1).hashCode(), 0);
  }

  @Test
  void everyLetterHashesAsItsOtherCasesDo() {
    assertThat(
            IntStream.range(0, 0x10500)
                .filter(point -> hashOf(point) != hashOf(Character.toUpperCase(point))))
        .isEmpty();
    assertThat(IntStream.range(0, 0x80).map(HashingTest::hashOf).distinct())
        .hasSizeBetween(100, 102);
  }

  @Test
  void onlyTypesWhoseEqualsAgreesWithTheirOrderAreHashable() {
    assertThat(Stream.of("key", DayOfWeek.MONDAY, BigDecimal.ONE).map(Hashable::inNaturalOrder))
        .containsExactly(true, true, false);
  }

  private static int hashOf(int point) {
    return Hashing.ofTextIgnoringCase(Character.toString(point));
  }

  private static long equalHalves(long half) {
    return (half << 32) | half;
  }

  private static String blocks(int bits, String zero, String one) {
    return Integer.toBinaryString(KEYS + bits).replace("0", zero).replace("1", one);
  }
}
