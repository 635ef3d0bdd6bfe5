package io.sheaf.internal.series;

import static io.sheaf.internal.tree.Invariants.require;

import io.sheaf.Stats;
import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Invariants;
import io.sheaf.internal.tree.Tree;

/** Checks what this family promises of its stores, beyond the shape of the tree. */
public final class SeriesInvariants {
  private SeriesInvariants() {}

  public static void check(Tree tree) {
    Invariants.check(tree);
    Invariants.checkSummaries(
        tree,
        (branch, slot, fresh) -> {
          require(agree(stats(branch, slot), stats(fresh, 0)), "the stats match their child");
          require(
              agree(deviation(branch, slot), deviation(fresh, 0)), "a deviation matches its child");
        });
  }

  private static Stats stats(Branch branch, int slot) {
    StatsFold fold = new StatsFold();
    fold.takeChildren(branch, slot, slot + 1);
    return fold.toStats();
  }

  private static double deviation(Branch branch, int slot) {
    DeviationFold fold = new DeviationFold();
    fold.takeChildren(branch, slot, slot + 1);
    return fold.standardDeviation();
  }

  private static boolean agree(double actual, double expected) {
    return Double.compare(actual, expected) == 0
        || Math.abs(actual - expected) <= expected * 1e-11 + Double.MIN_VALUE;
  }

  /** Sums depend a little on the order of addition, and wholly once that can overflow. */
  private static boolean agree(Stats actual, Stats expected) {
    double scale = expected.count() * Math.max(Math.abs(expected.min()), Math.abs(expected.max()));
    return actual.count() == expected.count()
        && Double.compare(actual.min(), expected.min()) == 0
        && Double.compare(actual.max(), expected.max()) == 0
        && (Double.compare(actual.sum(), expected.sum()) == 0
            || Double.isInfinite(scale)
            || Math.abs(actual.sum() - expected.sum()) <= scale * 1e-15);
  }
}
