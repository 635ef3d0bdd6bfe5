package io.sheaf.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The two searches within a node, and the codes that they read. */
class CodesTest {
  @Test
  void bothSearchesCountTheCellsUpToALimit() {
    long[] cells = LongStream.range(0, 50).map(cell -> cell / 2).toArray();
    for (int first = 0; first < 4; first++) {
      for (int count = 0; first + count <= cells.length; count++) {
        for (long limit = -1; limit <= 25; limit++) {
          int expected = (int) Math.max(0, Math.min(count, 2 * limit + 2 - first));
          assertThat(SortedLongs.bisect(cells, first, count, limit)).isEqualTo(expected);
          assertThat(SortedLongs.stride(cells, first, count, limit)).isEqualTo(expected);
        }
      }
    }
  }

  @Property(seed = "1", tries = 200)
  void textCodesKeepTheOrderAroundAnyPivot(@ForAll long seed) {
    Random random = new Random(seed);
    String start = "x".repeat(random.nextBoolean() ? 0 : 124);
    String units = "\0a" + (char) 0x80 + (char) 0x7F00 + Character.MAX_VALUE;
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      StringBuilder text = new StringBuilder(i % 9 == 8 ? "" : start);
      random.ints(random.nextInt(6), 0, 5).forEach(unit -> text.append(units.charAt(unit)));
      texts.add(text.toString());
    }
    Comparator<String> order =
        random.nextBoolean() ? Comparator.naturalOrder() : Comparator.reverseOrder();
    Coding coding = Coding.of(order, texts.get(0));

    assertThat(texts.stream().sorted(order).map(coding::encode)).isSorted();
  }

  @Test
  void aLongCommonStartMakesNoTies() {
    String site = "https://example.org/a/long/way/down/";
    Coding coding = Coding.of(Coding.NATURAL, site + "m");

    assertThat(
            Stream.of("", "a", "ab", "m", "ma", "mb", "z").map(page -> coding.encode(site + page)))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void reverseOrderHasCodesToo() {
    for (List<?> keys :
        List.of(List.of(2L, 1L), List.of(2, 1), List.of(Instant.MAX, Instant.EPOCH))) {
      Coding coding = Coding.of(Comparator.reverseOrder(), keys.get(0));
      assertThat(coding.encode(keys.get(0))).isLessThan(coding.encode(keys.get(1)));
      assertThat(coding.replacesKeys() ? coding.decode(coding.encode(keys.get(1))) : Instant.EPOCH)
          .isEqualTo(keys.get(1));
    }
    assertThat(Coding.of(Comparator.reverseOrder(), BigDecimal.ONE)).isSameAs(Coding.NONE);
  }
}
