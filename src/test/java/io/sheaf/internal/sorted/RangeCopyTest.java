package io.sheaf.internal.sorted;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.HashIndex;
import io.sheaf.SortedMultimap;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The copies that {@code getRange} makes. */
class RangeCopyTest {
  private static SortedMultimap<Long, String> filled(SortedMultimap<Long, String> map) {
    LongStream.range(0, 20).forEach(key -> map.put(key, "v" + key));
    return map;
  }

  @Test
  void aPageRunsInTheOrderOfItsView() {
    SortedMultimap<Long, String> map = filled(Fixtures.sorted(Nodes.TINY, HashIndex.NEVER));
    SortedMultimap<Long, String> reversed =
        filled(Fixtures.sorted(Nodes.TINY, Comparator.<Long>reverseOrder()));
    var expected = List.of(entry(5L, "v5"), entry(4L, "v4"), entry(3L, "v3"));

    assertThat(map.slice(3L, 8L).descending().getRange(2, 99)).isEqualTo(expected);
    assertThat(reversed.getRange(14, 17)).isEqualTo(expected);
    assertThat(reversed.entries().subList(14, 17)).isEqualTo(expected);
    assertThat(map.descending().getRange(99, Integer.MAX_VALUE)).isEmpty();
  }

  @Test
  void aViewOfTheEntriesOutlastsAChangeOfKeyType() {
    SortedMultimap<Object, String> map = Fixtures.sorted(Nodes.TINY, HashIndex.NEVER);
    List<Map.Entry<Object, String>> entries = map.entries();
    map.put(1L, "long");
    List<Map.Entry<Object, String>> page = map.getRange(0, 1);
    map.clear();
    map.put("key", "text");

    assertThat(entries).containsExactly(entry("key", "text"));
    assertThat(page).containsExactly(entry(1L, "long"));
  }

  /** A serializer that names a list's class must be able to make one again. */
  @Test
  void aCopyIsMadeOfTheJdksClasses() {
    var map = filled(Fixtures.longSorted(Nodes.TINY, HashIndex.NEVER));

    assertThat(map.getRange(2, 5)).isExactlyInstanceOf(ArrayList.class);
    assertThat(map.getRange(2, 5)).hasOnlyElementsOfType(SimpleImmutableEntry.class);
    assertThat(map.firstEntry()).isInstanceOf(SimpleImmutableEntry.class);
    assertThat(map.getRange(99, 100)).isExactlyInstanceOf(ArrayList.class);
  }
}
