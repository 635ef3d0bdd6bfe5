package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.tree.Cursor;
import io.sheaf.tree.Fanout;
import io.sheaf.tree.Layout;
import io.sheaf.tree.Reaches;
import io.sheaf.tree.Search;
import io.sheaf.tree.Stab;
import io.sheaf.tree.Tree;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Intervals with values, where intervals may overlap or repeat. Values may be null.
 *
 * <pre>{@code
 * IntervalMultimap<Integer, String> bookings = IntervalMultimap.create();
 * bookings.put(Interval.closedOpen(9, 12), "workshop");
 * bookings.put(Interval.closedOpen(11, 13), "lunch");
 * bookings.get(11);                               // [workshop, lunch]
 * bookings.overlaps(Interval.closedOpen(13, 14)); // false
 * }</pre>
 *
 * <p>Intervals come back as they were given, ordered by lower bound, then upper bound, then
 * insertion. {@link Interval} says which keys are discrete and which intervals are refused.
 *
 * <p>A <i>query</i> costs O(log n + k) when its matches lie together in that order, and O(log n)
 * for each match that lies alone. A long interval slows no query that it does not match.
 */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
public final class IntervalMultimap<K, V extends @Nullable Object>
    implements Snapshottable<IntervalMultimap<K, V>>, Serializable {
  final IntervalRows<K, V> rows;

  IntervalMultimap(Fanout fanout, Comparator<? super K> order) {
    this(fanout, new Axis(Arguments.order(order)));
  }

  private IntervalMultimap(Fanout fanout, Axis axis) {
    this(new IntervalRows<>(new Tree(layout(fanout, axis)), axis, false));
  }

  private IntervalMultimap(IntervalRows<K, V> rows) {
    this.rows = rows;
  }

  private static Layout layout(Fanout fanout, Axis axis) {
    Comparator<Object> byEnd =
        (a, b) -> axis.compare(Axis.interval(a).end(), Axis.interval(b).end());
    return new Layout(fanout, IntervalRows.COLUMNS, capacity -> new Reaches(byEnd, capacity));
  }

  /** An empty multimap in natural order. Its keys must be {@link Comparable}. O(1). */
  public static <K, V extends @Nullable Object> IntervalMultimap<K, V> create() {
    return create(Arguments.<K>naturalOrder());
  }

  /** An empty multimap in the given order. O(1). */
  public static <K, V extends @Nullable Object> IntervalMultimap<K, V> create(
      Comparator<? super K> order) {
    return new IntervalMultimap<>(Fanout.NARROW, order);
  }

  /**
   * A copy of the entries in natural order, densely packed; equal intervals keep their order. O(n)
   * if they are sorted, else O(n log n).
   */
  public static <K, V extends @Nullable Object> IntervalMultimap<K, V> copyOf(
      Iterable<? extends Map.Entry<? extends Interval<K>, ? extends V>> entries) {
    IntervalMultimap<K, V> map = create();
    List<Map.Entry<Interval<K>, V>> sorted = Arguments.copyEntries(entries);
    sorted.forEach(entry -> Objects.requireNonNull(entry.getKey(), "interval must not be null"));
    sorted.sort(Map.Entry.comparingByKey(map.rows.axis::compareIntervals));
    for (Map.Entry<Interval<K>, V> entry : sorted) {
      map.rows.admit(entry.getKey());
      map.rows.insert(map.size(), entry.getKey(), entry.getValue());
    }
    return map;
  }

  @JsonCreator
  static <K, V extends @Nullable Object> IntervalMultimap<K, V> fromJson(
      List<Json.Pair<Interval<K>, V>> pairs) {
    return copyOf(Json.entries(pairs));
  }

  /** Adds an entry, after those with the same bounds. O(log n). */
  public void put(Interval<K> interval, V value) {
    rows.admit(interval);
    int position = rank(rows.axis, interval, true);
    rows.insert(position, interval, value);
  }

  /**
   * Removes the first entry with these bounds and an equal value, and says whether there was one.
   * O(log n), plus a walk over the entries with these bounds up to it.
   */
  public boolean remove(Interval<K> interval, V value) {
    rows.checkWritable();
    Axis on = rows.axisFor(interval);
    if (!on.hasKeyIn(interval)) {
      return false;
    }
    Cursor cursor = new Cursor(rows.tree);
    for (int at = rank(on, interval, false), end = rank(on, interval, true); at < end; at++) {
      if (Objects.equals(value, cursor.moveTo(at).value())) {
        rows.removeRows(at, at + 1);
        return true;
      }
    }
    return false;
  }

  /** A copy of the values whose intervals hold the point. One query. */
  public List<V> get(K point) {
    List<V> values = new ArrayList<>();
    forEachOverlapping(at(point), values::add);
    return values;
  }

  /** A copy of the entries that share a key with the query. One query. */
  public List<Map.Entry<Interval<K>, V>> overlapping(Interval<K> query) {
    return collect(query, false);
  }

  /** A copy of the entries that hold every key of the query. One query. */
  public List<Map.Entry<Interval<K>, V>> enclosing(Interval<K> query) {
    return collect(query, true);
  }

  /**
   * A copy of the entries all of whose keys lie in the query. O(log n), plus the entries that start
   * within it.
   */
  public List<Map.Entry<Interval<K>, V>> enclosedBy(Interval<K> query) {
    Axis on = rows.axisFor(query);
    List<Map.Entry<Interval<K>, V>> enclosed = new ArrayList<>();
    if (on.hasKeyIn(query)) {
      Cut end = on.latest(query.end());
      Cursor cursor = new Cursor(rows.tree);
      int to = rows.startsBefore(on, end, false);
      for (int at = rows.startsBefore(on, on.earliest(query.start()), false); at < to; at++) {
        if (on.compare(cursor.moveTo(at).<Interval<K>>key().end(), end) <= 0) {
          enclosed.add(rows.element(cursor));
        }
      }
    }
    return enclosed;
  }

  /** Calls the action with each value that {@link #overlapping} would return. One query. */
  public void forEachOverlapping(Interval<K> query, Consumer<? super V> action) {
    Arguments.action(action);
    int modCount = rows.tree.modCount();
    visit(
        query,
        false,
        (leaf, row) -> {
          action.accept(leaf.value(row));
          rows.tree.checkModCount(modCount);
          return true;
        });
  }

  /** How many entries share a key with the query. One query, which builds no list. */
  public int countOverlapping(Interval<K> query) {
    int[] count = {0};
    forEachOverlapping(query, value -> count[0]++);
    return count[0];
  }

  /** Whether any entry shares a key with the query. O(log n). */
  public boolean overlaps(Interval<K> query) {
    return !visit(query, false, (leaf, row) -> false);
  }

  /**
   * A copy of the entries that hold the point and enclose no smaller one that does: among nested
   * address prefixes, the longest. One query, plus O(k log k) for its k matches.
   */
  public List<Map.Entry<Interval<K>, V>> mostSpecific(K point) {
    Interval<K> query = at(point);
    Axis on = rows.axisFor(query);
    List<Map.Entry<Interval<K>, V>> matches = overlapping(query);
    // Innermost first. Each interval then encloses an earlier one unless it ends before them all.
    Comparator<Interval<K>> byEnd =
        Comparator.comparing(each -> on.latest(each.end()), on::compare);
    Comparator<Interval<K>> byStart =
        Comparator.comparing(each -> on.latest(each.start()), on::compare);
    Set<Interval<K>> innermost = new TreeSet<>(byStart.reversed().thenComparing(byEnd));
    matches.forEach(match -> innermost.add(match.getKey()));
    Interval<K> previous = null;
    for (Interval<K> each : List.copyOf(innermost)) {
      if (previous == null || byEnd.compare(each, previous) < 0) {
        previous = each;
      } else {
        innermost.remove(each);
      }
    }
    matches.removeIf(match -> !innermost.contains(match.getKey()));
    return matches;
  }

  /** The number of entries. O(1). */
  public int size() {
    return rows.size();
  }

  /** Whether there are no entries. O(1). */
  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Removes all entries. O(1). */
  public void clear() {
    rows.clear();
  }

  /** A copy of a page of entries, as {@link IndexedMultimap#getRange} gives it. O(log n + k). */
  public List<Map.Entry<Interval<K>, V>> getRange(int begin, int end) {
    return rows.getRange(begin, end);
  }

  /** A view of the entries in order, which supports removal. O(1); its {@code get} is O(log n). */
  public List<Map.Entry<Interval<K>, V>> entries() {
    return rows.elements();
  }

  @Override
  public IntervalMultimap<K, V> snapshot() {
    return rows.isReadOnly() ? this : new IntervalMultimap<>(rows.fork(true));
  }

  @Override
  public IntervalMultimap<K, V> copy() {
    return new IntervalMultimap<>(rows.fork(false));
  }

  /** Whether the other is of this type, with equal entries in the same order. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntervalMultimap<?, ?> that && rows.equals(that.rows);
  }

  /** The hash code of the list of entries. O(n). */
  @Override
  public int hashCode() {
    return rows.hashCode();
  }

  /** The list of entries. O(n). */
  @Override
  public String toString() {
    return rows.toString();
  }

  @JsonValue
  List<Json.Pair<Interval<K>, V>> toJson() {
    return Json.pairs(entries());
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(this);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }

  private Interval<K> at(K point) {
    return Interval.point(Objects.requireNonNull(point, "point must not be null"));
  }

  private int rank(Axis on, Interval<K> interval, boolean after) {
    Comparator<Object> order = (a, b) -> on.compareIntervals(Axis.interval(a), Axis.interval(b));
    return Search.rank(rows.tree, on.code(interval.start()), interval, order, after);
  }

  private List<Map.Entry<Interval<K>, V>> collect(Interval<K> query, boolean enclosing) {
    List<Map.Entry<Interval<K>, V>> matches = new ArrayList<>();
    visit(query, enclosing, (leaf, row) -> matches.add(rows.element(leaf, row)));
    return matches;
  }

  /** Visits the entries that overlap or enclose the query. False if the visitor stopped it. */
  private boolean visit(Interval<K> query, boolean enclosing, Stab.Visitor visitor) {
    Axis on = rows.axisFor(query);
    Cut first = on.latest(query.start());
    Cut last = on.earliest(query.end());
    if (on.compare(first, last) >= 0 && !on.hasKeyIn(query)) {
      return true;
    }
    Stab stab = enclosing ? new Span(on, first, last, true) : new Span(on, last, first, false);
    return stab.run(rows.tree, visitor);
  }

  /** The rows that start before one cut and end after another, or at them too. */
  private static final class Span extends Stab {
    private final Axis axis;
    private final Cut startBefore;
    private final Cut endAfter;
    private final int margin;

    Span(Axis axis, Cut startBefore, Cut endAfter, boolean orAt) {
      super(axis.code(startBefore), axis.code(endAfter));
      this.axis = axis;
      this.startBefore = startBefore;
      this.endAfter = endAfter;
      margin = orAt ? 0 : 1;
    }

    @Override
    protected boolean startsInTime(@Nullable Object key) {
      return axis.compare(startBefore, Axis.interval(key).start()) >= margin;
    }

    @Override
    protected boolean endsLateEnough(@Nullable Object key) {
      return axis.compare(Axis.interval(key).end(), endAfter) >= margin;
    }
  }
}
