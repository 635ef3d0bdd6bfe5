package io.sheaf.internal.series;

import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A search for the earliest of the lowest readings, or of the highest. */
final class ExtremeFold extends Fold {
  /** Makes a result of the row that was found. */
  interface Reader<T> {
    T read(Leaf leaf, int row);
  }

  /** The highest reading is the lowest of the negated ones. */
  private final double sign;

  /** {@link Double#compare} puts NaN last, so any reading beats it, and no missing one wins. */
  private double best = Double.NaN;

  // The row of a leaf that holds the best so far, or the slot of a branch below which it lies.
  private @Nullable Node holder;
  private int place;

  private ExtremeFold(double sign) {
    this.sign = sign;
  }

  static ExtremeFold lowest() {
    return new ExtremeFold(1);
  }

  static ExtremeFold highest() {
    return new ExtremeFold(-1);
  }

  /** Follows the best of what was taken in down to its row. */
  <T> Optional<T> find(Reader<T> reader) {
    while (holder instanceof Branch branch) {
      holder = branch.child(place);
      place = firstBest(holder);
    }
    return holder instanceof Leaf leaf ? Optional.of(reader.read(leaf, place)) : Optional.empty();
  }

  private int firstBest(Node node) {
    int row = 0;
    if (node instanceof Branch branch) {
      double[] column = statistics(branch).tallies;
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
  void addRows(Leaf leaf, int from, int to) {
    for (int row = from; row < to; row++) {
      consider(ofRow(leaf, row), leaf, row);
    }
  }

  @Override
  void addChildren(Branch branch, int fromSlot, int toSlot) {
    double[] column = statistics(branch).tallies;
    for (int slot = fromSlot; slot < toSlot; slot++) {
      consider(ofChild(column, slot), branch, slot);
    }
  }

  @Override
  boolean needsPartOf(Branch branch, int slot) {
    return beatsBest(ofChild(statistics(branch).tallies, slot));
  }

  private void consider(double candidate, Node node, int at) {
    if (beatsBest(candidate)) {
      best = candidate;
      holder = node;
      place = at;
    }
  }

  private boolean beatsBest(double candidate) {
    return Double.compare(best, candidate) > 0;
  }

  private double ofRow(Node leaf, int row) {
    return sign * Double.longBitsToDouble(leaf.extra(row));
  }

  private double ofChild(double[] tallies, int slot) {
    StatsFold child = new StatsFold(tallies, slot);
    return sign > 0 ? child.min() : -child.max();
  }
}
