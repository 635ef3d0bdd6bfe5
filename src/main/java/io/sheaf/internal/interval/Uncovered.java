package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.cut.CutOrder;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks the parts of an interval that no row covers, which the public methods call gaps. */
final class Uncovered<K> {
  private final CutOrder cuts;
  private final Predicate<Interval<K>> goOn;

  /** Every key before this cut is covered, or lies in a part that has been visited. */
  private Cut done;

  private @Nullable Interval<K> stoppedAt;

  private Uncovered(CutOrder cuts, Cut start, Predicate<Interval<K>> goOn) {
    this.cuts = cuts;
    this.done = start;
    this.goOn = goOn;
  }

  /** Visits the parts in order, and returns the first for which {@code goOn} is false, if any. */
  static <K> @Nullable Interval<K> visit(
      IntervalStore<K, ?> store, Interval<K> within, Predicate<Interval<K>> goOn) {
    Uncovered<K> walk = new Uncovered<>(store.axisFor(within).cuts, Bounds.start(within), goOn);
    if (store.visitOverlapping(within, entry -> walk.pass(Axis.interval(entry.key())))) {
      walk.visitUpTo(Bounds.end(within));
    }
    return walk.stoppedAt;
  }

  private boolean pass(Interval<K> covered) {
    visitUpTo(Bounds.start(covered));
    done = cuts.max(done, Bounds.end(covered));
    return stoppedAt == null;
  }

  private void visitUpTo(Cut end) {
    if (cuts.hasKeyBetween(done, end)) {
      Interval<K> part = Bounds.interval(done, end);
      stoppedAt = goOn.test(part) ? null : part;
    }
  }
}
