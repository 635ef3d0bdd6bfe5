package io.sheaf;

import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.tree.Cursor;
import io.sheaf.tree.Entries;
import io.sheaf.tree.Layout;
import io.sheaf.tree.Leaf;
import io.sheaf.tree.Search;
import io.sheaf.tree.Tree;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Intervals with values, sorted by their starts. A row's key is the interval as it was given, its
 * code is that of the start, and its extra that of the end.
 */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
abstract class IntervalRows<K, V extends @Nullable Object>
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
  final Tree tree() {
    return tree;
  }

  @Override
  final boolean isReadOnly() {
    return frozen;
  }

  @Override
  final Map.Entry<Interval<K>, V> element(Cursor row) {
    return element(row.leaf(), row.row());
  }

  final Map.Entry<Interval<K>, V> element(Leaf leaf, int row) {
    return Entries.of(Axis.interval(leaf.key(row)), leaf.value(row));
  }

  /** A view of the entries in order, which supports removal. O(1); its {@code get} is O(log n). */
  public List<Map.Entry<Interval<K>, V>> entries() {
    return elements();
  }

  /** The axis on which to read an argument. A read never stores it, since readers may race. */
  final Axis axisFor(Interval<K> interval) {
    Objects.requireNonNull(interval, "interval must not be null");
    return (tree.size() == 0 ? new Axis(axis.order) : axis).fittedTo(interval);
  }

  /** Checks an interval that is about to be stored, and fits the axis to it. */
  final void admit(Interval<K> interval) {
    checkWritable();
    Axis fitted = axisFor(interval);
    if (!fitted.hasKeyIn(interval)) {
      throw new IllegalArgumentException(
          "interval " + interval + " is empty; a stored interval must hold at least one key");
    }
    axis = fitted;
  }

  /** How many rows start before the cut, or at it too. */
  final int startsBefore(Axis on, Cut cut, boolean orAt) {
    return Search.rank(tree, on.code(cut), cut, on.cutToStart, orAt);
  }

  final void insert(int position, Interval<K> interval, V value) {
    tree.insert(
        position, axis.code(interval.start()), interval, value, axis.code(interval.end()), false);
  }

  @JsonValue
  final List<Json.Pair<Interval<K>, V>> toJson() {
    return Json.pairs(entries());
  }
}
