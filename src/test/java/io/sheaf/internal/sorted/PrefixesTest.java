package io.sheaf.internal.sorted;

import static io.sheaf.SortedMultimap.startingWith;
import static java.lang.String.CASE_INSENSITIVE_ORDER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sheaf.SortedMultimap;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PrefixesTest {
  /**
   * The neighbours of the letters, letters whose cases lie far apart, and the ends of each plane.
   */
  private static final int[] AWKWARD = {
    '@', 'A', 'a', 'Z', 'z', '[', '`', '{', 'i', 0x130, 0x131, 'k', 0x212A, 's', 0x17F, 0xB5, 0x39C,
    0xFF, 0x178, 0x3C2, 0x3C3, 0xD7FF, 0xE000, 0xFFFF, 0x10000, 0x103FF, 0x10400, 0x10428, 0x10FFFF
  };

  private static SortedMultimap<String, Integer> of(Comparator<String> order, String... keys) {
    SortedMultimap<String, Integer> map = SortedMultimap.create(order);
    List.of(keys).forEach(key -> map.put(key, map.size()));
    return map;
  }

  @Test
  void ignoringCaseTheNextLetterGoesByLowerCase() {
    var map = of(CASE_INSENSITIVE_ORDER, "Zoo", "zebra", "me@x", "me[1]", "me_too");

    assertThat(startingWith(map, "Z").keys()).containsExactly("zebra", "Zoo");
    assertThat(startingWith(map, "me@").keys()).containsExactly("me@x");
  }

  @Test
  void theGreatestCharIsACharLikeAnyOther() {
    var map = of(Comparator.naturalOrder(), "a", "ab", "a\uFFFFz", "b");

    assertThat(startingWith(map, "a").size()).isEqualTo(3);
    assertThat(startingWith(map, "a\uFFFF").size()).isEqualTo(1);
    assertThat(startingWith(map, "").size()).isEqualTo(4);
  }

  @Test
  void theResultIsALiveSlice() {
    var map = of(Comparator.naturalOrder(), "ab", "b");
    var slice = startingWith(map, "a");
    map.put("ac", 2);

    assertThat(slice.keys()).containsExactly("ab", "ac");
    assertThatIllegalArgumentException().isThrownBy(() -> slice.put("b", 3));
  }

  @Test
  void anyOtherOrderIsRefused() {
    var map = of(Comparator.comparing(String::length));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> startingWith(map, "a"))
        .withMessageContaining("natural order");
  }

  @Test
  void theRefusalOfCompareToNamesARemedyThatWorks() {
    var map = of(String::compareTo, "ab", "b");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> startingWith(map, "a"))
        .withMessageContainingAll("without a comparator", "SortedMultimap.copyOf(map.entries())");
    assertThat(startingWith(SortedMultimap.copyOf(map.entries()), "a").keys())
        .containsExactly("ab");
  }

  @Property(seed = "1", tries = 80)
  void agreesWithAFilter(@ForAll long seed, @ForAll boolean ignoreCase, @ForAll boolean reverse) {
    Random random = new Random(seed);
    Comparator<String> order = ignoreCase ? CASE_INSENSITIVE_ORDER : Comparator.naturalOrder();
    var whole = of(reverse ? order.reversed() : order);
    for (int i = 0; i < 300; i++) {
      whole.put(
          random
              .ints(random.nextInt(4), 0, AWKWARD.length)
              .mapToObj(index -> Character.toString(AWKWARD[index]))
              .collect(Collectors.joining()),
          i);
    }
    var map = random.nextBoolean() ? whole : whole.descending();
    for (int i = 0; i < 40; i++) {
      String key = map.entryAt(random.nextInt(map.size())).getKey();
      String prefix = key.substring(0, random.nextInt(key.length() + 1));

      assertThat(startingWith(map, prefix).entries())
          .isEqualTo(
              map.entries().stream()
                  .filter(e -> e.getKey().regionMatches(ignoreCase, 0, prefix, 0, prefix.length()))
                  .toList());
    }
  }
}
