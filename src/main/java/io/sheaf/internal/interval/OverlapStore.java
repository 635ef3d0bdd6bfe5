package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of an interval multimap, with the {@link GreatestEnds} below each branch. */
public final class OverlapStore<K, V extends @Nullable Object> extends IntervalStore<K, V> {
  public OverlapStore(Fanout fanout, Comparator<? super K> order) {
    this(fanout, new Axis(Arguments.order(order)));
  }

  private OverlapStore(Fanout fanout, Axis axis) {
    this(
        new Tree(new Layout(fanout, COLUMNS, capacity -> new GreatestEnds(axis, capacity))),
        axis,
        /* readOnly= */ false);
  }

  private OverlapStore(Tree tree, Axis axis, boolean readOnly) {
    super(tree, axis, readOnly);
  }

  public OverlapStore<K, V> snapshot() {
    return new OverlapStore<>(tree.fork(), axis, /* readOnly= */ true);
  }

  public OverlapStore<K, V> copy() {
    return new OverlapStore<>(tree.fork(), axis, /* readOnly= */ false);
  }

  @Override
  OverlapStore<K, V> blank() {
    return new OverlapStore<>(tree.layout().fanout(), comparator());
  }

  // Writes.

  @Override
  public void put(Interval<K> interval, V value) {
    admit(interval);
    add(gapAround(axis, interval, Side.AFTER), interval, value);
  }

  @Override
  void append(Interval<K> interval, V value) {
    admit(interval);
    add(tree.endGap(), interval, value);
  }

  private void add(long gap, Interval<K> interval, V value) {
    if (axis.isCoded()) {
      insert(gap, interval, value);
    } else {
      GreatestEnds.insertUncoded(tree, gap, interval, () -> insert(gap, interval, value));
    }
  }

  public boolean remove(Interval<K> interval, V value) {
    checkWritable();
    Axis on = axisFor(interval);
    long route = on.hasKeyIn(interval) ? find(on, interval, value) : Route.NONE;
    if (route == Route.NONE) {
      return false;
    }
    settle();
    tree.removeRow(route);
    return true;
  }

  /** The first row with these bounds and an equal value, or {@link Route#NONE}. */
  private long find(Axis on, Interval<K> interval, V value) {
    long start = on.startCode(interval);
    long end = on.endCode(interval);
    if (on.isDecisive(start) && on.isDecisive(end)) {
      // Most starts occur once, and then the codes find the row without reading any interval.
      long route = tree.rowAfter(Search.gap(tree, start, Side.BEFORE));
      if (route != Route.NONE && holds(tree.entry(route), start, end, value)) {
        return route;
      }
    }
    Cursor cursor = new Cursor(tree);
    for (int at = tree.position(gapAround(on, interval, Side.BEFORE));
        at < size() && on.compareBounds(interval, cursor.moveTo(at).key()) == 0;
        at++) {
      if (Objects.equals(value, cursor.value())) {
        return cursor.route();
      }
    }
    return Route.NONE;
  }

  private boolean holds(Handle entry, long start, long end, V value) {
    return entry.code() == start && entry.extra() == end && Objects.equals(value, entry.value());
  }

  public List<Map.Entry<Interval<K>, V>> removeOverlapping(Interval<K> query) {
    checkWritable();
    Axis on = axisFor(query);
    List<Map.Entry<Interval<K>, V>> matches = overlapping(query);
    if (matches.isEmpty()) {
      return matches;
    }
    // The last matches start within the query, and lie together. The others lie anywhere before.
    int to = on.below(Bounds.end(query)).rank(tree);
    int from = Math.min(on.below(Bounds.start(query)).rank(tree), to);
    int[] earlier = new int[Math.max(matches.size() - (to - from), 0)];
    for (int i = 0; i < earlier.length; i++) {
      int firstEqual = tree.position(gapAround(on, matches.get(i).getKey(), Side.BEFORE));
      earlier[i] = i == 0 ? firstEqual : Math.max(firstEqual, earlier[i - 1] + 1);
    }
    Runnable removal =
        () -> {
          tree.remove(from, to);
          for (int i = earlier.length - 1; i >= 0; i--) {
            tree.remove(earlier[i], earlier[i] + 1);
          }
        };
    if (earlier.length == 0 || matches.size() == 1) {
      removal.run(); // One step, which need not copy its path.
    } else {
      tree.atomically(removal);
    }
    return matches;
  }

  @Override
  protected void removeRows(int from, int to) {
    if (to - from < size()) {
      settle();
    }
    tree.remove(from, to);
  }

  /** Works out the ends that the last write left unknown, so that they never pile up. */
  private void settle() {
    if (!axis.isCoded()) {
      GreatestEnds.settle(tree.root());
    }
  }

  // Overlaps.

  public List<V> get(K point) {
    List<V> values = new ArrayList<>();
    visitOverlapping(Interval.point(point(point)), entry -> values.add(entry.value()));
    return values;
  }

  public void forEachOverlapping(Interval<K> query, Consumer<? super V> action) {
    Arguments.action(action);
    int modCount = tree.modCount();
    visitOverlapping(
        query,
        entry -> {
          action.accept(entry.value());
          tree.checkModCount(modCount);
          return true;
        });
  }

  /** Two ranks count the rows that start within the query. Only the earlier ones are visited. */
  public int countOverlapping(Interval<K> query) {
    Axis on = axisFor(query);
    if (!on.hasKeyIn(query)) {
      return 0;
    }
    Divider start = on.below(Bounds.start(query));
    int[] count = {Math.max(on.below(Bounds.end(query)).rank(tree) - start.rank(tree), 0)};
    visit(
        start,
        on.above(Bounds.start(query)),
        entry -> {
          count[0]++;
          return true;
        });
    return count[0];
  }

  public int maxDepth(Interval<K> within) {
    return Sweeps.maxDepth(axisFor(within).cuts, intervalsOf(overlapping(within)));
  }

  public List<Map.Entry<Interval<K>, List<V>>> clusters() {
    return Sweeps.clusters(axis.cuts, elements());
  }

  private List<Interval<K>> intervalsOf(List<Map.Entry<Interval<K>, V>> entries) {
    return entries.stream().map(Map.Entry::getKey).toList();
  }

  // Nesting.

  public List<Map.Entry<Interval<K>, V>> enclosing(Interval<K> query) {
    Axis on = axisFor(query);
    List<Map.Entry<Interval<K>, V>> matches = new ArrayList<>();
    if (on.hasKeyIn(query)) {
      visit(on.above(Bounds.start(query)), on.below(Bounds.end(query)), addingTo(matches));
    }
    return matches;
  }

  public List<Map.Entry<Interval<K>, V>> enclosedBy(Interval<K> query) {
    Axis on = axisFor(query);
    List<Map.Entry<Interval<K>, V>> matches = new ArrayList<>();
    if (on.hasKeyIn(query)) {
      Divider end = on.above(Bounds.end(query));
      Cursor cursor = new Cursor(tree);
      int to = on.below(Bounds.end(query)).rank(tree);
      for (int at = on.below(Bounds.start(query)).rank(tree); at < to; at++) {
        if (end.isAboveEnd(cursor.moveTo(at))) {
          matches.add(element(cursor));
        }
      }
    }
    return matches;
  }

  public List<Map.Entry<Interval<K>, V>> mostSpecific(K point) {
    Interval<K> query = Interval.point(point(point));
    List<Map.Entry<Interval<K>, V>> matches = overlapping(query);
    Set<Interval<K>> innermost = Sweeps.innermost(axisFor(query).cuts, intervalsOf(matches));
    matches.removeIf(match -> !innermost.contains(match.getKey()));
    return matches;
  }

  // Neighbours.

  public List<Map.Entry<Interval<K>, V>> preceding(Interval<K> query) {
    Axis on = axisFor(query);
    List<Map.Entry<Interval<K>, V>> matches = new ArrayList<>();
    Cut end =
        on.hasKeyIn(query) ? PrecedingSearch.lastEnd(tree.root(), on, Bounds.start(query)) : null;
    if (end != null) {
      // A row that reaches that end either stops there or goes on into the query.
      Divider before = on.below(end);
      Divider after = on.above(end);
      visit(before, before, entry -> !after.isAboveEnd(entry) || matches.add(element(entry)));
    }
    return matches;
  }

  public List<Map.Entry<Interval<K>, V>> following(Interval<K> query) {
    Axis on = axisFor(query);
    long route =
        on.hasKeyIn(query) ? tree.rowAfter(on.below(Bounds.end(query)).gap(tree)) : Route.NONE;
    if (route == Route.NONE) {
      return new ArrayList<>();
    }
    int from = tree.position(route);
    Cut start = Bounds.start(element(route).getKey());
    return getRange(from, Math.max(from, on.above(start).rank(tree)));
  }

  @Override
  boolean visitOverlapping(Interval<K> query, OverlapSearch.Visitor visitor) {
    Axis on = axisFor(query);
    return !on.hasKeyIn(query)
        || visit(on.below(Bounds.end(query)), on.above(Bounds.start(query)), visitor);
  }

  @Override
  Spliterator<Map.Entry<Interval<K>, V>> spliteratorOverlapping(Interval<K> query) {
    return new OverlapSpliterator<>(this, query);
  }

  private boolean visit(Divider startsBelow, Divider endsAbove, OverlapSearch.Visitor visitor) {
    return OverlapSearch.visit(tree.root(), startsBelow, endsAbove, visitor);
  }
}
