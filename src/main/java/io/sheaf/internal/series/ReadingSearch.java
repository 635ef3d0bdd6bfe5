package io.sheaf.internal.series;

import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Walk;

/** Walks to the first sample whose reading is not missing, skipping the children that have none. */
final class ReadingSearch extends Walk {
  ReadingSearch(Direction direction) {
    super(direction);
  }

  @Override
  protected int takeEntries(Leaf leaf, int from, int to) {
    for (int row = firstOf(from, to); from <= row && row < to; row += direction.step()) {
      if (!Double.isNaN(Double.longBitsToDouble(leaf.extra(row)))) {
        return row;
      }
    }
    return PASSED;
  }

  @Override
  protected int takeChildren(Branch branch, int from, int to) {
    double[] column = StoredFolds.statsColumn(branch);
    for (int slot = firstOf(from, to); from <= slot && slot < to; slot += direction.step()) {
      if (StatsFold.hasReadings(column, slot)) {
        return slot;
      }
    }
    return PASSED;
  }
}
