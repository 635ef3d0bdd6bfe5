package io.sheaf.internal.summary;

import io.sheaf.internal.rows.MultimapRows;
import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Summaries;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A fold that ends at the first row with which the total passes a test. */
final class Seek<K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
    extends Fold<K, V, S> {
  private final Predicate<? super S> reached;

  /** How many rows the total holds. */
  private int passed;

  Seek(
      MultimapRows<K, V> rows,
      Measure<? super K, ? super V, S> measure,
      Predicate<? super S> reached) {
    super(rows, measure);
    this.reached = reached;
  }

  @Override
  protected int takeRows(Leaf leaf, int from, int to) {
    for (int row = firstOf(from, to); from <= row && row < to; row += direction.step()) {
      addRow(leaf, row);
      if (isReached()) {
        return row;
      }
    }
    passed += to - from;
    return PASSED;
  }

  @Override
  protected int takeChildren(Branch branch, int from, int to) {
    Summaries known = remembered(branch);
    for (int slot = firstOf(from, to); from <= slot && slot < to; slot += direction.step()) {
      int size = branch.end(slot) - branch.start(slot);
      if (known.result(slot) == null && size > passed && branch.child(slot) instanceof Branch) {
        // The row may come early in this child, and working out all of it would then cost far
        // more than a loop. Each such child doubles the rows passed, so there are few.
        return slot;
      }
      Object before = total.save();
      addChild(branch, slot, known);
      if (isReached()) {
        restore(before);
        return slot;
      }
      passed += size;
    }
    return PASSED;
  }

  private boolean isReached() {
    boolean result = reached.test(total.result());
    checkUnwritten();
    return result;
  }
}
