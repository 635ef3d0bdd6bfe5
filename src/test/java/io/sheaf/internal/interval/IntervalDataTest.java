package io.sheaf.internal.interval;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.Fixtures;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Unicode's ranges and a genome's repeats, against the answers of SQLite and bedtools. */
class IntervalDataTest {
  private static final Pattern UNICODE_RANGE =
      Pattern.compile("(\\p{XDigit}+)(?:\\.\\.(\\p{XDigit}+))? *; ([^#]+)");

  private static IntervalMap<Integer, String> unicodeRanges(String file) throws IOException {
    IntervalMap<Integer, String> ranges = IntervalMap.create();
    for (String line : Files.readAllLines(Fixtures.sharedFile(file))) {
      Matcher range = UNICODE_RANGE.matcher(line);
      if (range.lookingAt()) {
        int first = Integer.parseInt(range.group(1), 16);
        int last = range.group(2) == null ? first : Integer.parseInt(range.group(2), 16);
        ranges.putDisjoint(Interval.closed(first, last), range.group(3).strip());
      }
    }
    Fixtures.checkInvariants(ranges);
    return ranges;
  }

  private static List<Interval<Integer>> gapsBetween(IntervalMap<Integer, String> ranges) {
    int last = ranges.entries().get(ranges.size() - 1).getKey().upper();
    return ranges.gaps(Interval.closed(0, last));
  }

  @Test
  void findsTheScriptsThatSqliteFinds() throws IOException {
    IntervalMap<Integer, String> scripts = unicodeRanges("data/Scripts.txt");
    IntervalMap<Integer, String> joined = IntervalMap.create();
    scripts.entries().forEach(entry -> joined.putCoalescing(entry.getKey(), entry.getValue()));
    assertThat(scripts.size()).isEqualTo(2191).isGreaterThan(joined.size());
    assertThat(gapsBetween(scripts)).hasSize(704).isEqualTo(gapsBetween(joined));

    IntervalMap<Integer, String> coalesced = scripts.copy();
    coalesced.coalesce();
    assertThat(coalesced).isEqualTo(joined);

    List<String[]> cases = Fixtures.sharedTable("cases/scripts-points.tsv");
    assertThat(cases).isNotEmpty();
    for (String[] row : cases) {
      assertThat(scripts.getOrDefault(Integer.valueOf(row[0]), "-")).as(row[0]).isEqualTo(row[1]);
      assertThat(joined.getOrDefault(Integer.valueOf(row[0]), "-")).as(row[0]).isEqualTo(row[1]);
    }
  }

  @Test
  void findsTheGapsBetweenBlocks() throws IOException {
    IntervalMap<Integer, String> blocks = unicodeRanges("data/Blocks.txt");
    assertThat(blocks.size()).isEqualTo(327);
    assertThat(gapsBetween(blocks)).hasSize(51);
    assertThat(blocks.getEntry(0x7F)).isEqualTo(Map.entry(Interval.closed(0, 0x7F), "Basic Latin"));
    gapsBetween(blocks).forEach(gap -> blocks.putDisjoint(gap, "No_Block"));
    assertThat(gapsBetween(blocks)).isEmpty();
  }

  private static List<Map.Entry<Interval<Integer>, String>> repeats() throws IOException {
    List<Map.Entry<Interval<Integer>, String>> repeats = new ArrayList<>();
    for (String line : Files.readAllLines(Fixtures.sharedFile("data/simpleRepeats.chr1.bed"))) {
      String[] row = line.split("\t", -1);
      repeats.add(Map.entry(halfOpen(row[1], row[2]), row[4]));
    }
    return repeats;
  }

  @Test
  void findsTheNeighboursDepthsAndGapsThatBedtoolsFinds() throws IOException {
    IntervalMultimap<Integer, String> map = IntervalMultimap.copyOf(repeats());
    List<String[]> cases = Fixtures.sharedTable("cases/repeats-neighbours.tsv");
    assertThat(cases).isNotEmpty();
    for (String[] row : cases) {
      Interval<Integer> query = halfOpen(row[0], row[1]);
      assertThat(map.preceding(query))
          .as("before %s", query)
          .hasSize(Integer.parseInt(row[2]))
          .allMatch(entry -> entry.getKey().upper() == Integer.parseInt(row[3]));
      assertThat(map.following(query))
          .as("after %s", query)
          .hasSize(Integer.parseInt(row[4]))
          .allMatch(entry -> entry.getKey().lower() == Integer.parseInt(row[5]));
      assertThat(map.maxDepth(query)).as("%s", query).isEqualTo(Integer.parseInt(row[6]));
      List<Interval<Integer>> gaps = map.gaps(query);
      assertThat(gaps).hasSize(Integer.parseInt(row[7]));
      assertThat(gaps.stream().mapToInt(gap -> gap.upper() - gap.lower()).sum())
          .isEqualTo(Integer.parseInt(row[8]));
    }
  }

  @Test
  void countsTheRepeatsThatBedtoolsCounts() throws IOException {
    List<Map.Entry<Interval<Integer>, String>> repeats = repeats();
    IntervalMultimap<Integer, String> loaded = IntervalMultimap.copyOf(repeats);
    IntervalMultimap<Integer, String> shuffled = IntervalMultimap.create();
    Collections.shuffle(repeats, new Random(1));
    repeats.forEach(repeat -> shuffled.put(repeat.getKey(), repeat.getValue()));

    List<String[]> cases = Fixtures.sharedTable("cases/repeats-overlaps.tsv");
    assertThat(cases).isNotEmpty();
    for (IntervalMultimap<Integer, String> map : List.of(loaded, shuffled)) {
      assertThat(map.size()).isEqualTo(72_670);
      Fixtures.checkInvariants(map);
      for (String[] row : cases) {
        Interval<Integer> query = halfOpen(row[0], row[1]);
        assertThat(map.countOverlapping(query)).as("%s", query).isEqualTo(Integer.parseInt(row[2]));
        assertThat(map.overlapping(query)).hasSize(Integer.parseInt(row[2]));
        assertThat(map.enclosing(query)).hasSize(Integer.parseInt(row[3]));
        assertThat(map.enclosedBy(query)).hasSize(Integer.parseInt(row[4]));
      }
    }
  }

  @Test
  void findsTheClustersThatBedtoolsFinds() throws IOException {
    List<Map.Entry<Interval<Integer>, List<String>>> clusters =
        IntervalMultimap.copyOf(repeats()).clusters();
    List<String[]> cases = Fixtures.sharedTable("cases/repeats-clusters.tsv");
    assertThat(clusters).hasSize(Integer.parseInt(cases.get(cases.size() - 1)[0]) + 1);
    for (String[] row : cases) {
      Map.Entry<Interval<Integer>, List<String>> cluster = clusters.get(Integer.parseInt(row[0]));
      assertThat(cluster.getKey()).isEqualTo(halfOpen(row[1], row[2]));
      assertThat(cluster.getValue()).hasSize(Integer.parseInt(row[3]));
    }
  }

  private static Interval<Integer> halfOpen(String start, String end) {
    return Interval.closedOpen(Integer.valueOf(start), Integer.valueOf(end));
  }
}
