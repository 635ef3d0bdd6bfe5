package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Tree;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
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

  @Override
  DisjointStore<K, V> blank() {
    return new DisjointStore<>(tree.layout().fanout(), comparator());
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
    admit(interval);
    long end = tree.endGap();
    if (reachesInto(end, interval)) {
      putDisjoint(interval, value); // Which refuses it, and names the interval in the way.
    } else {
      insert(end, interval, value);
    }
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
    return readHolder(point, Handle::value, null);
  }

  public V getOrDefault(K point, V fallback) {
    return readHolder(point, Handle::value, fallback);
  }

  public boolean contains(K point) {
    return readHolder(point, entry -> true, false);
  }

  public Map.@Nullable Entry<Interval<K>, V> getEntry(K point) {
    return readHolder(point, this::element, null);
  }

  public Map.@Nullable Entry<Interval<K>, V> floorEntry(K point) {
    Cut cut = before(point);
    return isEmpty() ? null : elementBefore(axis.above(cut).gap(tree));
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
        if (!visitor.visit(cursor.moveTo(at))) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  Spliterator<Map.Entry<Interval<K>, V>> spliteratorOverlapping(Interval<K> query) {
    int count = countOverlapping(query);
    int from = count == 0 ? 0 : firstEndingAfter(axisFor(query), Bounds.start(query));
    return elements().subList(from, from + count).spliterator();
  }

  public int countOverlapping(Interval<K> query) {
    Axis on = axisFor(query);
    if (!on.hasKeyIn(query)) {
      return 0;
    }
    int from = firstEndingAfter(on, Bounds.start(query));
    return Math.max(tree.position(gapAfter(on, query)) - from, 0);
  }

  // Searches.

  private Cut before(K point) {
    return new Cut(point(point), Side.BEFORE);
  }

  /**
   * Reads the row whose interval holds the point. Lookups are the hottest path, so this fetches the
   * leaf only once, and makes no divider for a decisive code.
   */
  @SuppressWarnings("NullAway") // T is nullable wherever the fallback is null.
  private <T extends @Nullable Object> T readHolder(
      K point, Function<Handle, T> reader, @Nullable T absent) {
    Cut cut = before(point);
    if (tree.size() == 0) {
      return absent;
    }
    long code = axis.code(cut);
    Divider divider = axis.isDecisive(code) ? null : axis.above(before(point));
    long gap = divider == null ? Search.gap(tree, code, Side.AFTER) : divider.gap(tree);
    if (!Tree.hasEntryBefore(gap)) {
      return absent;
    }
    Handle entry = tree.entryBefore(gap);
    boolean holds = divider == null ? entry.extra() > code : !divider.isAboveEnd(entry);
    return holds ? reader.apply(entry) : absent;
  }

  /** The gap after the last row that has a key in or before the interval. */
  private long gapAfter(Axis on, Interval<K> interval) {
    return on.below(Bounds.end(interval)).gap(tree);
  }

  /** Whether any row overlaps the interval, given the {@link #gapAfter} it. */
  private boolean reachesInto(long gapAfter, Interval<K> interval) {
    return axis.above(Bounds.start(interval)).isBelowEndBefore(tree, gapAfter);
  }

  /** The position of the first row with a key above the cut. */
  private int firstEndingAfter(Axis on, Cut cut) {
    Divider divider = on.above(cut);
    long gap = divider.gap(tree);
    return tree.position(gap) - (divider.isBelowEndBefore(tree, gap) ? 1 : 0);
  }
}
