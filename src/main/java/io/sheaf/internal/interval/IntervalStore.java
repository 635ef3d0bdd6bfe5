package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.json.IntervalEntry;
import io.sheaf.internal.rows.Rows;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.view.Finder;
import it.unimi.dsi.fastutil.ints.IntIterator;
import it.unimi.dsi.fastutil.ints.IntIterators;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Intervals with values, sorted by their starts and then their ends. A row's key is the interval as
 * it was given, its code is that of the start, and its extra that of the end.
 */
public abstract class IntervalStore<K, V extends @Nullable Object>
    extends Rows<Map.Entry<Interval<K>, V>> {
  static final int COLUMNS = Layout.CODES | Layout.KEYS | Layout.VALUES | Layout.EXTRAS;

  Axis axis;
  private final boolean readOnly;

  IntervalStore(Tree tree, Axis axis, boolean readOnly) {
    super(tree);
    this.axis = axis;
    this.readOnly = readOnly;
  }

  @Override
  public final boolean isReadOnly() {
    return readOnly;
  }

  @Override
  public final Map.Entry<Interval<K>, V> element(Leaf leaf, int row) {
    return IntervalEntry.of(leaf.key(row), leaf.value(row));
  }

  /** The entries that share a key with the query, in order. */
  public abstract List<Map.Entry<Interval<K>, V>> overlapping(Interval<K> query);

  final List<Interval<K>> intervalsOverlapping(Interval<K> query) {
    return overlapping(query).stream().map(Map.Entry::getKey).toList();
  }

  public final List<Interval<K>> gaps(Interval<K> within) {
    return Sweeps.gaps(axisFor(within).cuts, intervalsOverlapping(within), within);
  }

  /** Adds an entry that no other comes after. */
  abstract void append(Interval<K> interval, V value);

  /** Fills an empty store. */
  public final void load(
      Iterable<? extends Map.Entry<? extends Interval<K>, ? extends V>> entries) {
    List<Map.Entry<Interval<K>, V>> sorted = Arguments.copyEntries(entries);
    sorted.forEach(entry -> Objects.requireNonNull(entry.getKey(), "interval must not be null"));
    sorted.sort(Map.Entry.comparingByKey(axis::compareBounds));
    sorted.forEach(entry -> append(entry.getKey(), entry.getValue()));
  }

  @Override
  protected final Finder finder() {
    return this::rowsWithBoundsOf;
  }

  private IntIterator rowsWithBoundsOf(@Nullable Object element) {
    if (element instanceof Map.Entry<?, ?> entry
        && entry.getKey() instanceof Interval<?> interval) {
      int from = tree.position(gapAround(axis, interval, Side.BEFORE));
      int to = tree.position(gapAround(axis, interval, Side.AFTER));
      return IntIterators.fromTo(from, Math.max(from, to));
    }
    return IntIterators.EMPTY_ITERATOR;
  }

  /** The gap on one side of the rows with the interval's bounds. */
  final long gapAround(Axis on, Interval<?> interval, Side side) {
    Comparator<Object> order = (a, b) -> on.compareBounds(Axis.interval(a), Axis.interval(b));
    return Search.gap(tree, on.startCode(interval), interval, order, side);
  }

  static <K> K point(@Nullable K point) {
    return Objects.requireNonNull(point, "point must not be null");
  }

  /** The axis on which to read an argument. A read never stores it, since readers may race. */
  final Axis axisFor(Interval<K> interval) {
    Objects.requireNonNull(interval, "interval must not be null");
    return (tree.size() == 0 ? new Axis(axis.cuts.keys()) : axis).fittedTo(interval);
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

  final void insert(long gap, Interval<K> interval, V value) {
    tree.insert(gap, axis.startCode(interval), interval, value, axis.endCode(interval));
  }
}
