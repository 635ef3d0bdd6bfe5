package io.sheaf.internal.interval;

import static com.google.common.collect.Maps.immutableEntry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.Scripts;
import io.sheaf.Scripts.Positions;
import io.sheaf.model.IntervalMapModel;
import io.sheaf.model.KeyLine;
import io.sheaf.model.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class IntervalMapPropertyTest {
  private static final List<KeyLine<?>> FEW_KEYS = KeyLine.all(12);
  private static final List<KeyLine<?>> SOME_KEYS = KeyLine.all(150);
  private static final List<KeyLine<?>> MANY_KEYS = KeyLine.all(3000);

  /** Tells its arguments apart, and unmaps where they are equal. */
  private static Integer difference(Integer old, Integer given) {
    return given == null || old.equals(given) ? null : old - given;
  }

  /** Takes a null value too, and unmaps at 1. */
  private static Integer countDown(Integer old) {
    return old == null ? Integer.valueOf(2) : old == 1 ? null : Integer.valueOf(old - 1);
  }

  @Property(tries = 45, seed = "1")
  void agreesWithAListWhereBoundsOftenMeet(@ForAll Random random) {
    FEW_KEYS.forEach(line -> new Run<>(line, Nodes.TINY, random).play());
  }

  @Property(tries = 24, seed = "2")
  void agreesWithAListOnTinyNodes(@ForAll Random random) {
    SOME_KEYS.forEach(line -> new Run<>(line, Nodes.TINY, random).play());
  }

  @Property(tries = 3, seed = "3")
  void agreesWithAListOnRealNodes(@ForAll Random random) {
    MANY_KEYS.forEach(line -> new Run<>(line, Nodes.REAL, random).play());
  }

  private static final class Run<K> {
    private final KeyLine<K> line;
    private final Nodes nodes;
    private final Random random;
    private final List<Runnable> laterChecks = new ArrayList<>();
    private final IntervalMapModel<Integer> model = new IntervalMapModel<>();
    private IntervalMap<K, Integer> map;

    Run(KeyLine<K> line, Nodes nodes, Random random) {
      this.line = line;
      this.nodes = nodes;
      this.random = random;
      this.map = Fixtures.intervalMap(nodes, line.order());
    }

    void play() {
      for (int i = Scripts.startingSize(nodes, random); i > 0; i--) {
        store(line.randomShortInterval(random));
      }
      for (int step = 0; step < 60; step++) {
        write();
        check(map, model);
      }
      laterChecks.forEach(Runnable::run);
      List<Map.Entry<Interval<K>, Integer>> shuffled = new ArrayList<>(map.entries());
      Collections.shuffle(shuffled, random);
      check(IntervalMap.copyOf(shuffled, line.order()), model);
      map.coalesce();
      model.coalesce();
      check(map, model);
    }

    private void write() {
      Interval<K> interval =
          random.nextBoolean() ? line.randomInterval(random) : line.randomShortInterval(random);
      switch (random.nextInt(13)) {
        case 0 -> retain(map.snapshot());
        case 1 -> {
          retain(map);
          map = map.copy();
        }
        case 2 -> {
          Positions positions = Positions.random(random, map.size());
          positions.of(map.entries()).clear();
          positions.of(model.entries()).clear();
        }
        case 3, 4, 5 -> {
          map.remove(interval);
          model.remove(line.span(interval));
        }
        case 6 -> {
          map.replaceAll(interval, IntervalMapPropertyTest::countDown);
          model.replaceAll(line.span(interval), IntervalMapPropertyTest::countDown);
        }
        case 7 -> putAll(List.of(interval, line.randomShortInterval(random)));
        case 8 -> {
          if (nodes == Nodes.TINY) {
            map.coalesce();
            model.coalesce();
          }
        }
        default -> store(interval);
      }
    }

    private void putAll(List<Interval<K>> intervals) {
      List<Map.Entry<Interval<K>, Integer>> entries =
          intervals.stream().map(each -> immutableEntry(each, Scripts.smallValue(random))).toList();
      if (intervals.stream().map(line::span).anyMatch(Span::isEmpty)) {
        assertThatIllegalArgumentException().isThrownBy(() -> map.putAll(entries));
      } else {
        map.putAll(entries);
        entries.forEach(entry -> model.put(line.span(entry.getKey()), entry.getValue()));
      }
    }

    private void store(Interval<K> interval) {
      Span span = line.span(interval);
      Integer value = Scripts.smallValue(random);
      int kind = random.nextInt(4);
      Runnable call =
          switch (kind) {
            case 0 -> () -> map.put(interval, value);
            case 1 -> () -> map.putCoalescing(interval, value);
            case 3 -> () -> map.merge(interval, value, IntervalMapPropertyTest::difference);
            default -> () -> map.putDisjoint(interval, value);
          };
      if (span.isEmpty() || (kind == 2 && !model.overlapping(span).isEmpty())) {
        assertThatIllegalArgumentException().as("%s %s", line, interval).isThrownBy(call::run);
        return;
      }
      call.run();
      if (kind == 1) {
        model.putCoalescing(span, value);
      } else if (kind == 3) {
        model.merge(span, value, IntervalMapPropertyTest::difference);
      } else {
        model.put(span, value);
      }
    }

    private void retain(IntervalMap<K, Integer> old) {
      IntervalMapModel<Integer> then = model.copy();
      laterChecks.add(() -> check(old, then));
    }

    private void check(IntervalMap<K, Integer> actual, IntervalMapModel<Integer> expected) {
      Fixtures.checkInvariants(actual);
      assertThat(spans(actual.entries())).as("%s", line).isEqualTo(expected.entries());
      assertThat(actual.size()).isEqualTo(expected.entries().size());
      Scripts.checkPage(random, expected.entries(), (from, to) -> spans(actual.getRange(from, to)));

      if (!actual.isEmpty()) {
        int index = random.nextInt(actual.size());
        assertThat(actual.entries().indexOf(actual.entryAt(index))).isEqualTo(index);
      }

      Interval<K> query = line.randomInterval(random);
      assertThat(spans(actual.overlapping(query)))
          .as("%s overlapping %s", line, query)
          .isEqualTo(expected.overlapping(line.span(query)));
      assertThat(actual.gaps(query).stream().map(line::span).toList())
          .as("%s gaps in %s", line, query)
          .isEqualTo(expected.gaps(line.span(query)));
      Predicate<Span> fits = span -> span.first().testBit(1);
      assertThat(actual.firstGap(query, gap -> fits.test(line.span(gap))).map(line::span))
          .isEqualTo(expected.gaps(line.span(query)).stream().filter(fits).findFirst());
      int overlapping = expected.overlapping(line.span(query)).size();
      assertThat(actual.countOverlapping(query)).isEqualTo(overlapping);
      assertThat(actual.overlaps(query)).isEqualTo(overlapping > 0);

      K point = line.randomKey(random);
      Span at = line.span(Interval.point(point));
      assertThat(spans(Stream.ofNullable(actual.floorEntry(point)).toList()))
          .as("%s floor of %s", line, point)
          .isEqualTo(expected.floor(at));
      assertThat(spans(Stream.ofNullable(actual.ceilingEntry(point)).toList()))
          .as("%s ceiling of %s", line, point)
          .isEqualTo(expected.ceiling(at));
      List<Map.Entry<Span, Integer>> found = expected.overlapping(at);
      assertThat(actual.contains(point)).as("%s at %s", line, point).isEqualTo(!found.isEmpty());
      if (found.isEmpty()) {
        assertThat(actual.getEntry(point)).isNull();
        assertThat(actual.get(point)).isNull();
        assertThat(actual.getOrDefault(point, -1)).isEqualTo(-1);
      } else {
        assertThat(spans(List.of(actual.getEntry(point)))).isEqualTo(found);
        assertThat(actual.get(point)).isEqualTo(found.get(0).getValue());
        assertThat(actual.getOrDefault(point, -1)).isEqualTo(found.get(0).getValue());
      }
    }

    private List<Map.Entry<Span, Integer>> spans(List<Map.Entry<Interval<K>, Integer>> entries) {
      return entries.stream()
          .map(e -> immutableEntry(line.span(e.getKey()), e.getValue()))
          .toList();
    }
  }
}
