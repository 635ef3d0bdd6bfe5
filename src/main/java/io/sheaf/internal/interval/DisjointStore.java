package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Tree;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows of an interval map. No two overlap, so their ends are in order too. */
public final class DisjointStore<K, V extends @Nullable Object> extends IntervalStore<K, V> {
  /** Set while a write calls a user's function, which must not write in turn. */
  private boolean callingUser;

  public DisjointStore(Fanout fanout, Comparator<? super K> order) {
    this(
        new Tree(new Layout(fanout, COLUMNS)),
        new Axis(Arguments.order(order)),
        /* readOnly= */ false);
  }

  private DisjointStore(Tree tree, Axis axis, boolean readOnly) {
    super(tree, axis, readOnly);
  }

  public DisjointStore<K, V> snapshot() {
    return new DisjointStore<>(tree.fork(), axis, /* readOnly= */ true);
  }

  public DisjointStore<K, V> copy() {
    return new DisjointStore<>(tree.fork(), axis, /* readOnly= */ false);
  }

  // Writes.

  @Override
  public void put(Interval<K> interval, V value) {
    admit(interval);
    long gap = gapAfter(axis, interval);
    if (reachesInto(gap, interval)) {
      splice(interval, gap).replaceWith(value);
    } else {
      insert(gap, interval, value);
    }
  }

  public void putCoalescing(Interval<K> interval, V value) {
    admit(interval);
    splice(interval, gapAfter(axis, interval)).coalesceWith(value);
  }

  public void putDisjoint(Interval<K> interval, V value) {
    admit(interval);
    long gap = gapAfter(axis, interval);
    if (reachesInto(gap, interval)) {
      int position = Math.min(firstEndingAfter(axis, Bounds.start(interval)), size() - 1);
      Interval<K> first = elementAt(position).getKey();
      throw new IllegalArgumentException(
          "interval " + interval + " overlaps " + first + "; use put to overwrite it");
    }
    insert(gap, interval, value);
  }

  @Override
  void append(Interval<K> interval, V value) {
    putDisjoint(interval, value);
  }

  public void merge(
      Interval<K> interval,
      V value,
      BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    Objects.requireNonNull(function, "function must not be null");
    admit(interval);
    long gap = gapAfter(axis, interval);
    if (!reachesInto(gap, interval)) {
      insert(gap, interval, value);
      return;
    }
    callingUser(() -> splice(interval, gap).mergeWith(value, function));
  }

  public void replaceAll(Interval<K> within, Function<? super V, ? extends @Nullable V> function) {
    Objects.requireNonNull(function, "function must not be null");
    if (prepareToEdit(within)) {
      callingUser(() -> splice(within, gapAfter(axis, within)).replaceValues(function));
    }
  }

  public void coalesce() {
    Interval<K> all = Interval.all();
    if (prepareToEdit(all)) {
      callingUser(() -> splice(all, gapAfter(axis, all)).joinEqualNeighbours());
    }
  }

  public void remove(Interval<K> interval) {
    if (prepareToEdit(interval)) {
      splice(interval, gapAfter(axis, interval)).remove();
    }
  }

  /**
   * As {@link #admit}, but an empty interval is no error: false says that nothing is to be done.
   */
  private boolean prepareToEdit(Interval<K> interval) {
    checkWritable();
    checkNotCallingUser();
    Axis fitted = axisFor(interval);
    if (!fitted.hasKeyIn(interval)) {
      return false;
    }
    axis = fitted;
    return true;
  }

  private void callingUser(Runnable write) {
    callingUser = true;
    try {
      write.run();
    } finally {
      callingUser = false;
    }
  }

  @Override
  protected void removeRows(int from, int to) {
    checkNotCallingUser();
    super.removeRows(from, to);
  }

  @Override
  void admit(Interval<K> interval) {
    checkNotCallingUser();
    super.admit(interval);
  }

  /** Refusing the inner write, before it begins, leaves the map as it was. */
  private void checkNotCallingUser() {
    if (callingUser) {
      throw new ConcurrentModificationException(
          "the function of merge or replaceAll must not write to its map");
    }
  }

  private Splice<K, V> splice(Interval<K> covered, long gapAfter) {
    int from = firstEndingAfter(axis, Bounds.start(covered));
    return new Splice<>(tree, axis, covered, from, Math.max(from, tree.position(gapAfter)));
  }

  // Reads.

  public @Nullable V get(K point) {
    long route = holderOf(point);
    return route == Route.NONE ? null : element(route).getValue();
  }

  public V getOrDefault(K point, V fallback) {
    long route = holderOf(point);
    return route == Route.NONE ? fallback : element(route).getValue();
  }

  public boolean contains(K point) {
    return holderOf(point) != Route.NONE;
  }

  public Map.@Nullable Entry<Interval<K>, V> getEntry(K point) {
    return entryOrNull(holderOf(point));
  }

  public Map.@Nullable Entry<Interval<K>, V> floorEntry(K point) {
    Cut cut = before(point);
    return isEmpty() ? null : entryOrNull(Route.rowBefore(axis.above(cut).gap(tree)));
  }

  public Map.@Nullable Entry<Interval<K>, V> ceilingEntry(K point) {
    Cut cut = before(point);
    int position = isEmpty() ? 0 : firstEndingAfter(axis, cut);
    return position == size() ? null : elementAt(position);
  }

  @Override
  boolean visitOverlapping(Interval<K> query, OverlapSearch.Visitor visitor) {
    Axis on = axisFor(query);
    if (on.hasKeyIn(query)) {
      Cursor cursor = new Cursor(tree);
      int to = tree.position(gapAfter(on, query));
      for (int at = firstEndingAfter(on, Bounds.start(query)); at < to; at++) {
        if (!visitor.visit(cursor.moveTo(at).leaf(), cursor.row())) {
          return false;
        }
      }
    }
    return true;
  }

  public int countOverlapping(Interval<K> query) {
    Axis on = axisFor(query);
    if (!on.hasKeyIn(query)) {
      return 0;
    }
    int from = firstEndingAfter(on, Bounds.start(query));
    return Math.max(tree.position(gapAfter(on, query)) - from, 0);
  }

  private Map.@Nullable Entry<Interval<K>, V> entryOrNull(long route) {
    return route == Route.NONE ? null : element(route);
  }

  // Searches.

  private Cut before(K point) {
    return new Cut(point(point), Side.BEFORE);
  }

  /** The row whose interval holds the point, or {@link Route#NONE}. */
  private long holderOf(K point) {
    Cut cut = before(point);
    if (isEmpty()) {
      return Route.NONE;
    }
    Divider divider = axis.above(cut);
    return divider.rowReachingAbove(tree, divider.gap(tree));
  }

  /** The gap after the last row that has a key in or before the interval. */
  private long gapAfter(Axis on, Interval<K> interval) {
    return on.below(Bounds.end(interval)).gap(tree);
  }

  /** Whether any row overlaps the interval, given the {@link #gapAfter} it. */
  private boolean reachesInto(long gapAfter, Interval<K> interval) {
    return axis.above(Bounds.start(interval)).rowReachingAbove(tree, gapAfter) != Route.NONE;
  }

  /** The position of the first row with a key above the cut. */
  private int firstEndingAfter(Axis on, Cut cut) {
    Divider divider = on.above(cut);
    long gap = divider.gap(tree);
    return tree.position(gap) - (divider.rowReachingAbove(tree, gap) == Route.NONE ? 0 : 1);
  }
}
