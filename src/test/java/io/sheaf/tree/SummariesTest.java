package io.sheaf.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Queries that use the summaries give what a walk over the rows gives. */
class SummariesTest {
  private static final Fanout TINY = new Fanout(4, 4);

  /** Its codes are a quarter of its ends, so they often tie. */
  private record Span(int start, int end) {}

  @Property(seed = "1", tries = 30)
  void aStabFindsTheOverlappingRows(@ForAll long seed) {
    Random random = new Random(seed);
    Comparator<Object> byEnd = Comparator.comparingInt(key -> ((Span) key).end());
    Tree tree =
        new Tree(
            new Layout(
                TINY,
                Layout.CODES | Layout.KEYS | Layout.EXTRAS,
                size -> new Reaches(byEnd, size)));
    List<Span> model = new ArrayList<>();
    for (int step = 0; step < 150; step++) {
      int start = random.nextInt(1 + step);
      Span span = new Span(start, start + random.nextInt(12));
      int at = (int) model.stream().filter(each -> each.start() <= start).count();
      tree.insert(at, start / 4, span, null, span.end() / 4, false);
      model.add(at, span);
      sometimesRemove(tree, model, random);

      int from = random.nextInt(1 + step);
      int to = from + random.nextInt(5);
      List<Span> expected = model.stream().filter(s -> s.start() <= to && s.end() >= from).toList();
      List<Object> found = new ArrayList<>();
      assertThat(overlapping(from, to).run(tree, (leaf, row) -> found.add(leaf.key(row)))).isTrue();
      assertThat(found).isEqualTo(expected);
      assertThat(overlapping(from, to).run(tree, (leaf, row) -> false)).isEqualTo(found.isEmpty());
    }
  }

  private static Stab overlapping(int from, int to) {
    return new Stab(to / 4, from / 4) {
      @Override
      protected boolean startsInTime(Object key) {
        return ((Span) key).start() <= to;
      }

      @Override
      protected boolean endsLateEnough(Object key) {
        return ((Span) key).end() >= from;
      }
    };
  }

  @Property(seed = "2", tries = 30)
  void aTallyCoversAnyRange(@ForAll long seed) {
    Random random = new Random(seed);
    Tree tree = ofSamples();
    List<Double> model = new ArrayList<>();
    for (int step = 0; step < 150; step++) {
      double value = random.nextInt(9) == 0 ? Double.NaN : random.nextInt(99) - 49;
      int at = random.nextBoolean() ? model.size() : random.nextInt(model.size() + 1);
      tree.insert(at, 0, null, null, Double.doubleToLongBits(value), false);
      model.add(at, value);
      sometimesRemove(tree, model, random);

      int from = random.nextInt(model.size() + 1);
      int to = from + random.nextInt(model.size() - from + 1);
      DoubleSummaryStatistics expected =
          model.subList(from, to).stream()
              .mapToDouble(each -> each)
              .filter(each -> !Double.isNaN(each))
              .summaryStatistics();
      Tally tally = Tally.of(tree, from, to);
      boolean none = expected.getCount() == 0;
      assertThat(tally.count()).isEqualTo(expected.getCount());
      assertThat(List.of(tally.sum(), tally.min(), tally.max()))
          .containsExactly(
              expected.getSum(),
              none ? Double.NaN : expected.getMin(),
              none ? Double.NaN : expected.getMax());
    }
  }

  @Test
  void aTallyKeepsWhatRoundingWouldLose() {
    assertThat(of(Tally::sum, 1, 1e100, 1, 1, 1, 1, 1, -1e100, 1, 1)).isEqualTo(8);
    assertThat(of(Tally::sum, 1, Double.POSITIVE_INFINITY)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(of(Tally::min, 0.0, -0.0)).hasToString("-0.0");
    assertThat(of(Tally::max, -0.0, 0.0)).hasToString("0.0");
  }

  private static Double of(Function<Tally, Double> statistic, double... values) {
    return statistic.apply(Tally.of(ofSamples(values), 0, values.length));
  }

  private static Tree ofSamples(double... values) {
    Tree tree = new Tree(new Layout(TINY, Layout.CODES | Layout.EXTRAS, Tallies::new));
    for (double value : values) {
      tree.insert(tree.size(), 0, null, null, Double.doubleToLongBits(value), false);
    }
    return tree;
  }

  private static void sometimesRemove(Tree tree, List<?> model, Random random) {
    if (random.nextInt(8) == 0) {
      int from = random.nextInt(model.size());
      int to = Math.min(from + random.nextInt(9), model.size());
      tree.remove(from, to);
      model.subList(from, to).clear();
    }
    Invariants.check(tree);
  }
}
