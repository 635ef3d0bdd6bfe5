package io.sheaf.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.Stats;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.tree.Trees;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Queries that use the summaries give what a walk over the rows gives. */
class StatsFoldTest {
  private static final Fanout TINY = new Fanout(4, 4);

  @Property(seed = "2", tries = 30)
  void aFoldCoversAnyRange(@ForAll long seed) {
    Random random = new Random(seed);
    Tree tree = ofSamples();
    List<Double> model = new ArrayList<>();
    for (int step = 0; step < 150; step++) {
      double value = random.nextInt(9) == 0 ? Double.NaN : random.nextInt(99) - 49;
      int at = random.nextBoolean() ? model.size() : random.nextInt(model.size() + 1);
      tree.insert(tree.gapAt(at), 0, null, null, Double.doubleToLongBits(value));
      model.add(at, value);
      Trees.sometimesRemove(tree, model, random);
      SeriesInvariants.check(tree);

      int from = random.nextInt(model.size() + 1);
      int to = from + random.nextInt(model.size() - from + 1);
      DoubleSummaryStatistics expected =
          model.subList(from, to).stream()
              .mapToDouble(each -> each)
              .filter(each -> !Double.isNaN(each))
              .summaryStatistics();
      Stats folded = stats(tree, from, to);
      boolean none = expected.getCount() == 0;
      assertThat(folded.count()).isEqualTo(expected.getCount());
      assertThat(List.of(folded.sum(), folded.min(), folded.max()))
          .containsExactly(
              expected.getSum(),
              none ? Double.NaN : expected.getMin(),
              none ? Double.NaN : expected.getMax());
    }
  }

  @Test
  void aFoldKeepsWhatRoundingWouldLose() {
    assertThat(of(Stats::sum, 1, 1e100, 1, 1, 1, 1, 1, -1e100, 1, 1)).isEqualTo(8);
    assertThat(of(Stats::sum, 1, Double.POSITIVE_INFINITY)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(of(Stats::min, 0.0, -0.0)).hasToString("-0.0");
    assertThat(of(Stats::max, -0.0, 0.0)).hasToString("0.0");
  }

  private static Double of(Function<Stats, Double> statistic, double... values) {
    return statistic.apply(stats(ofSamples(values), 0, values.length));
  }

  private static Stats stats(Tree tree, int from, int to) {
    StatsFold folded = new StatsFold();
    folded.walk(tree.root(), from, to);
    return folded.toStats();
  }

  private static Tree ofSamples(double... values) {
    Tree tree = new Tree(new Layout(TINY, Layout.CODES | Layout.EXTRAS, StoredFolds::new));
    for (double value : values) {
      tree.insert(tree.endGap(), 0, null, null, Double.doubleToLongBits(value));
    }
    return tree;
  }

  @Test
  void theCheckerFindsAStaleSummary() {
    Tree tree = Trees.ofNumbers(StoredFolds::new);
    SeriesInvariants.check(tree);

    tree.at(20).leaf().extras()[1] = Double.doubleToLongBits(1e6);

    assertThatThrownBy(() -> SeriesInvariants.check(tree)).hasMessageContaining("stats");
  }

  @Test
  void theCheckerFindsAStaleDeviation() {
    Tree tree = Trees.ofNumbers(StoredFolds::new);
    long[] extras = tree.at(0).leaf().extras();

    // In place of 1 and 3, which leaves the stats right.
    extras[1] = Double.doubleToLongBits(2);
    extras[3] = Double.doubleToLongBits(2);

    assertThatThrownBy(() -> SeriesInvariants.check(tree)).hasMessageContaining("deviation");
  }
}
