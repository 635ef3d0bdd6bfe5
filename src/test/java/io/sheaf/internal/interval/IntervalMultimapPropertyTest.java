package io.sheaf.internal.interval;

import static com.google.common.collect.Maps.immutableEntry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.Interval;
import io.sheaf.IntervalMultimap;
import io.sheaf.Scripts;
import io.sheaf.Scripts.Positions;
import io.sheaf.model.IntervalMultimapModel;
import io.sheaf.model.KeyLine;
import io.sheaf.model.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class IntervalMultimapPropertyTest {
  private static final List<KeyLine<?>> FEW_KEYS = KeyLine.all(12);
  private static final List<KeyLine<?>> MANY_KEYS = KeyLine.all(300);

  @Property(tries = 30, seed = "1")
  void agreesWithAListWhereBoundsOftenMeet(@ForAll Random random) {
    FEW_KEYS.forEach(line -> new Run<>(line, Nodes.TINY, random).play());
  }

  @Property(tries = 18, seed = "2")
  void agreesWithAListOnTinyNodes(@ForAll Random random) {
    MANY_KEYS.forEach(line -> new Run<>(line, Nodes.TINY, random).play());
  }

  @Property(tries = 3, seed = "3")
  void agreesWithAListOnRealNodes(@ForAll Random random) {
    MANY_KEYS.forEach(line -> new Run<>(line, Nodes.REAL, random).play());
  }

  @Property(tries = 9, seed = "4")
  void bulkLoadAgreesWithAList(@ForAll Random random) {
    MANY_KEYS.forEach(line -> new Run<>(line, Nodes.REAL, random).bulkLoad());
  }

  private static final class Run<K> {
    private final KeyLine<K> line;
    private final Nodes nodes;
    private final Random random;
    private final List<Runnable> laterChecks = new ArrayList<>();
    private final IntervalMultimapModel<K, Integer> model;
    private IntervalMultimap<K, Integer> map;

    /** Long intervals soon cover every gap, and hide all other ends from the summaries. */
    private final boolean sparse;

    Run(KeyLine<K> line, Nodes nodes, Random random) {
      this.line = line;
      this.nodes = nodes;
      this.random = random;
      this.sparse = random.nextBoolean();
      this.model = new IntervalMultimapModel<>(line);
      this.map = Fixtures.intervalMultimap(nodes, line.order());
    }

    void play() {
      for (int i = Scripts.startingSize(nodes, random); i > 0; i--) {
        put();
      }
      for (int step = 0; step < 40; step++) {
        write();
        // A query works out what a write left unknown, so the next write must sometimes come first.
        if (random.nextBoolean()) {
          Fixtures.checkInvariants(map);
          write();
        }
        check(map, model);
      }
      while (model.size() > 0) {
        removeStored();
      }
      check(map, model);
      laterChecks.forEach(Runnable::run);
    }

    void bulkLoad() {
      List<Map.Entry<Interval<K>, Integer>> given = new ArrayList<>();
      for (int i = random.nextInt(700); i > 0; i--) {
        Interval<K> interval = line.randomInterval(random);
        if (!line.span(interval).isEmpty()) {
          given.add(immutableEntry(interval, i));
          model.put(interval, i);
        }
      }
      check(IntervalMultimap.copyOf(given, line.order()), model);
      check(IntervalMultimap.copyOf(model.entries(), line.order()), model);
      map.putAll(given);
      check(map, model);
    }

    private void write() {
      switch (random.nextInt(12)) {
        case 0 -> retain(map.snapshot());
        case 1 -> {
          retain(map);
          map = map.copy();
        }
        case 2 -> {
          Positions positions = Positions.random(random, map.size());
          positions.of(map.entries()).clear();
          model.removeRange(positions.begin(), positions.end());
        }
        case 3 -> remove(line.randomInterval(random), Scripts.smallValue(random));
        case 4, 5, 6 -> removeStored();
        case 7 -> {
          Interval<K> query = line.randomShortInterval(random);
          assertThat(map.removeOverlapping(query))
              .as("%s remove over %s", line, query)
              .isEqualTo(model.matching(line.span(query)::overlaps));
          model.removeOverlapping(line.span(query));
        }
        default -> put();
      }
    }

    private void put() {
      Interval<K> interval =
          sparse ? line.randomShortInterval(random) : line.randomInterval(random);
      Integer value = Scripts.smallValue(random);
      if (line.span(interval).isEmpty()) {
        assertThatIllegalArgumentException()
            .as("%s %s", line, interval)
            .isThrownBy(() -> map.put(interval, value));
      } else {
        map.put(interval, value);
        model.put(interval, value);
      }
    }

    private void removeStored() {
      if (model.size() > 0) {
        Map.Entry<Interval<K>, Integer> entry = model.entryAt(random.nextInt(model.size()));
        remove(entry.getKey(), entry.getValue());
      }
    }

    private void remove(Interval<K> interval, Integer value) {
      assertThat(map.remove(interval, value))
          .as("%s remove %s", line, interval)
          .isEqualTo(model.remove(interval, value));
    }

    private void retain(IntervalMultimap<K, Integer> old) {
      IntervalMultimapModel<K, Integer> then = model.copy();
      laterChecks.add(() -> check(old, then));
    }

    private void check(
        IntervalMultimap<K, Integer> actual, IntervalMultimapModel<K, Integer> expected) {
      Fixtures.checkInvariants(actual);
      List<Map.Entry<Interval<K>, Integer>> entries = expected.entries();
      assertThat(actual.entries()).as("%s", line).isEqualTo(entries);
      assertThat(actual.size()).isEqualTo(entries.size());
      Scripts.checkPage(random, entries, actual::getRange);

      Interval<K> query = line.randomInterval(random);
      Span span = line.span(query);
      List<Map.Entry<Interval<K>, Integer>> overlapping = expected.matching(span::overlaps);
      assertThat(actual.overlapping(query)).as("%s over %s", line, query).isEqualTo(overlapping);
      assertThat(actual.countOverlapping(query)).isEqualTo(overlapping.size());
      assertThat(actual.overlaps(query)).isEqualTo(!overlapping.isEmpty());
      List<Integer> visited = new ArrayList<>();
      actual.forEachOverlapping(query, visited::add);
      assertThat(visited).isEqualTo(values(overlapping));
      assertThat(actual.enclosing(query))
          .as("%s enclosing %s", line, query)
          .isEqualTo(expected.matching(stored -> stored.encloses(span)));
      assertThat(actual.enclosedBy(query))
          .as("%s enclosed by %s", line, query)
          .isEqualTo(expected.matching(span::encloses));
      assertThat(actual.preceding(query))
          .as("%s preceding %s", line, query)
          .isEqualTo(expected.preceding(span));
      assertThat(actual.following(query))
          .as("%s following %s", line, query)
          .isEqualTo(expected.following(span));
      assertThat(actual.gaps(query).stream().map(line::span).toList())
          .as("%s gaps in %s", line, query)
          .isEqualTo(expected.gaps(span));
      Predicate<Span> fits = gap -> gap.first().testBit(1);
      assertThat(actual.firstGap(query, gap -> fits.test(line.span(gap))).map(line::span))
          .isEqualTo(expected.gaps(span).stream().filter(fits).findFirst());
      assertThat(actual.clusters())
          .as("%s clusters", line)
          .map(cluster -> immutableEntry(line.span(cluster.getKey()), cluster.getValue()))
          .isEqualTo(expected.clusters());
      assertThat(actual.maxDepth(query))
          .as("%s depth in %s", line, query)
          .isEqualTo(expected.maxDepth(span));

      Map.Entry<Interval<K>, Integer> sought =
          entries.isEmpty() || random.nextBoolean()
              ? immutableEntry(query, Scripts.smallValue(random))
              : Scripts.oneOf(random, entries);
      assertThat(actual.entries().indexOf(sought)).isEqualTo(entries.indexOf(sought));
      assertThat(actual.entries().lastIndexOf(sought)).isEqualTo(entries.lastIndexOf(sought));

      K key = line.randomKey(random);
      Span point = line.span(Interval.point(key));
      assertThat(actual.get(key))
          .as("%s at %s", line, key)
          .isEqualTo(values(expected.matching(point::overlaps)));
      assertThat(actual.mostSpecific(key))
          .as("%s most specific at %s", line, key)
          .isEqualTo(expected.mostSpecific(point));
    }

    private List<Integer> values(List<Map.Entry<Interval<K>, Integer>> entries) {
      return entries.stream().map(Map.Entry::getValue).toList();
    }
  }
}
