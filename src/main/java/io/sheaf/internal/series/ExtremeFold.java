package io.sheaf.internal.series;

import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Node;
import io.sheaf.internal.tree.Walk;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the earliest of the lowest readings that it walks over, or of the highest. */
final class ExtremeFold extends Walk {
  /** The highest reading is the lowest of the negated ones. */
  private final double sign;

  /** {@link Double#compare} puts NaN last, so any reading beats it, and no missing one wins. */
  private double best = Double.NaN;

  // The row that holds the best so far: a sample in a leaf, or a child in a branch.
  private @Nullable Node bestNode;
  private int bestRow;

  private ExtremeFold(double sign) {
    super(Direction.ASCENDING);
    this.sign = sign;
  }

  static ExtremeFold lowest() {
    return new ExtremeFold(1);
  }

  static ExtremeFold highest() {
    return new ExtremeFold(-1);
  }

  /** After the walk, follows the best down to its sample. Only the one winning child is entered. */
  <T> Optional<T> find(Function<Handle, T> reader) {
    while (bestNode instanceof Branch branch) {
      bestNode = branch.child(bestRow);
      bestRow = firstBest(bestNode);
    }
    return bestNode instanceof Leaf leaf
        ? Optional.of(reader.apply(Handle.of(leaf, bestRow)))
        : Optional.empty();
  }

  private int firstBest(Node node) {
    int row = 0;
    if (node instanceof Branch branch) {
      double[] column = StoredFolds.statsColumn(branch);
      while (Double.compare(best, ofChild(column, row)) != 0) {
        row++;
      }
    } else {
      while (Double.compare(best, ofRow(node, row)) != 0) {
        row++;
      }
    }
    return row;
  }

  @Override
  protected int takeEntries(Leaf leaf, int from, int to) {
    for (int row = from; row < to; row++) {
      consider(ofRow(leaf, row), leaf, row);
    }
    return PASSED;
  }

  @Override
  protected int takeChildren(Branch branch, int from, int to) {
    double[] column = StoredFolds.statsColumn(branch);
    for (int slot = from; slot < to; slot++) {
      consider(ofChild(column, slot), branch, slot);
    }
    return PASSED;
  }

  @Override
  protected boolean needsPartOf(Branch branch, int slot) {
    return beatsBest(ofChild(StoredFolds.statsColumn(branch), slot));
  }

  private void consider(double candidate, Node node, int row) {
    if (beatsBest(candidate)) {
      best = candidate;
      bestNode = node;
      bestRow = row;
    }
  }

  private boolean beatsBest(double candidate) {
    return Double.compare(best, candidate) > 0;
  }

  private double ofRow(Node leaf, int row) {
    return sign * Double.longBitsToDouble(leaf.extra(row));
  }

  private double ofChild(double[] column, int slot) {
    if (!StatsFold.hasReadings(column, slot)) {
      return Double.NaN;
    }
    return sign > 0 ? StatsFold.min(column, slot) : -StatsFold.max(column, slot);
  }
}
