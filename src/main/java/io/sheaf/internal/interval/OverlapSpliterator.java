package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Tree;
import java.util.Map;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the entries that overlap a query one at a time. Matches mostly lie together, so it tries
 * the next row before it searches.
 */
final class OverlapSpliterator<K, V extends @Nullable Object>
    extends Spliterators.AbstractSpliterator<Map.Entry<Interval<K>, V>> {
  private final OverlapStore<K, V> store;
  private final Tree tree;
  private final int modCount;
  private final Cursor cursor;
  private final Divider startsBelow;
  private final Divider endsAbove;

  /** The rows from here on start too late. */
  private final int end;

  private int next;

  OverlapSpliterator(OverlapStore<K, V> store, Interval<K> query) {
    super(Long.MAX_VALUE, ORDERED);
    this.store = store;
    tree = store.tree();
    modCount = tree.modCount();
    cursor = new Cursor(tree);
    Axis on = store.axisFor(query);
    startsBelow = on.below(Bounds.end(query));
    endsAbove = on.above(Bounds.start(query));
    end = on.hasKeyIn(query) ? startsBelow.rank(tree) : 0;
  }

  @Override
  public boolean tryAdvance(Consumer<? super Map.Entry<Interval<K>, V>> action) {
    Arguments.action(action);
    tree.checkModCount(modCount);
    if (next < end && endsAbove.isAboveEnd(cursor.moveTo(next))) {
      next = OverlapSearch.firstMatch(tree, next + 1, end, startsBelow, endsAbove);
    }
    if (next == end) {
      return false;
    }
    action.accept(store.element(cursor.moveTo(next++)));
    tree.checkModCount(modCount);
    return true;
  }
}
