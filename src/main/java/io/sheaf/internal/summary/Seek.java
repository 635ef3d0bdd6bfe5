package io.sheaf.internal.summary;

import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Summaries;
import io.sheaf.internal.view.MultimapRows;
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
  int takeStretch(Handle entry, int length) {
    for (int cell = entry.cell(), done = 0; done < length; done++, cell += direction.step()) {
      add(entry.moveToCell(cell));
      if (isReached()) {
        return done;
      }
    }
    passed += length;
    return PASSED;
  }

  @Override
  protected int takeChildren(Branch branch, int from, int to) {
    Summaries known = remembered(branch);
    for (int slot = firstOf(from, to); from <= slot && slot < to; slot += direction.step()) {
      int size = branch.end(slot) - branch.start(slot);
      // The entry may come early in a branch, and working out all of it would then
      // cost far more than a loop. Each such child doubles the entries passed, so there are few.
      boolean costly =
          known.result(slot) == null && size > passed && branch.child(slot) instanceof Branch;
      if (costly || !take(totalOfChild(branch, slot, known), size)) {
        return slot;
      }
    }
    return PASSED;
  }

  /** Works no bucket out, since that would read entries beyond the one that is sought. */
  @Override
  boolean takeBucket(Handle first, int size) {
    Object saved = rememberedTotal(first);
    return saved != null && take(saved, size);
  }

  @Override
  boolean take(Object saved, int size) {
    Object before = total.save();
    boolean wasNaN = total.isNaN();
    super.take(saved, size);
    // A NaN hides whether the total passed the test before it. Only one part can bring the first.
    if (isReached() || (!wasNaN && total.isNaN())) {
      restore(before);
      return false;
    }
    passed += size;
    return true;
  }

  private boolean isReached() {
    boolean result = reached.test(total.result());
    checkUnwritten();
    return result;
  }
}
