package io.sheaf;

import io.sheaf.tree.Cursor;
import io.sheaf.tree.Entries;
import io.sheaf.tree.Layout;
import io.sheaf.tree.Leaf;
import io.sheaf.tree.Search;
import io.sheaf.tree.Tree;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Intervals with values, sorted by their starts. A row's key is the interval as it was given, its
 * code is that of the start, and its extra that of the end.
 */
final class IntervalRows<K, V extends @Nullable Object>
    extends RowCollection<Map.Entry<Interval<K>, V>> {
  static final int COLUMNS = Layout.CODES | Layout.KEYS | Layout.VALUES | Layout.EXTRAS;

  final Tree tree;
  Axis axis;
  private final boolean frozen;

  IntervalRows(Tree tree, Axis axis, boolean frozen) {
    this.tree = tree;
    this.axis = axis;
    this.frozen = frozen;
  }

  @Override
  Tree tree() {
    return tree;
  }

  @Override
  boolean isReadOnly() {
    return frozen;
  }

  @Override
  Map.Entry<Interval<K>, V> element(Cursor row) {
    return element(row.leaf(), row.row());
  }

  Map.Entry<Interval<K>, V> element(Leaf leaf, int row) {
    return Entries.of(Axis.interval(leaf.key(row)), leaf.value(row));
  }

  IntervalRows<K, V> fork(boolean freeze) {
    return new IntervalRows<>(tree.fork(), axis, freeze);
  }

  /** The axis on which to read an argument. A read never stores it, since readers may race. */
  Axis axisFor(Interval<K> interval) {
    Objects.requireNonNull(interval, "interval must not be null");
    return (tree.size() == 0 ? new Axis(axis.order) : axis).fittedTo(interval);
  }

  /** Checks an interval that is about to be stored, and fits the axis to it. */
  void admit(Interval<K> interval) {
    checkWritable();
    Axis fitted = axisFor(interval);
    if (!fitted.hasKeyIn(interval)) {
      throw new IllegalArgumentException(
          "interval " + interval + " is empty; a stored interval must hold at least one key");
    }
    axis = fitted;
  }

  /** How many rows start before the cut, or at it too. */
  int startsBefore(Axis on, Cut cut, boolean orAt) {
    return Search.rank(tree, on.code(cut), cut, on.cutToStart, orAt);
  }

  void insert(int position, Interval<K> interval, V value) {
    long start = axis.code(interval.start());
    long end = axis.code(interval.end());
    write(() -> tree.insert(position, start, interval, value, end, false));
  }

  @Override
  void removeRows(int from, int to) {
    write(() -> tree.remove(from, to));
  }

  /** Keeping summaries compares ends in the middle of a write, and a comparator may throw. */
  private void write(Runnable write) {
    if (axis.isCoded() || tree.layout().summary() == null) {
      write.run();
    } else {
      tree.atomically(write);
    }
  }
}
