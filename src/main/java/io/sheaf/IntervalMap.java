package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.tree.Entries;
import io.sheaf.tree.Fanout;
import io.sheaf.tree.Layout;
import io.sheaf.tree.Leaf;
import io.sheaf.tree.RowReader;
import io.sheaf.tree.Search;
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
import org.jspecify.annotations.Nullable;

/**
 * A map from intervals, no two of which overlap, to values. Values may be null.
 *
 * <pre>{@code
 * IntervalMap<Integer, String> ports = IntervalMap.create();
 * ports.put(Interval.closed(0, 65535), "free");
 * ports.put(Interval.closedOpen(0, 1024), "system");
 * ports.get(443);   // system
 * ports.entries();  // [[0, 1024)=system, [1024, 65535]=free]
 * }</pre>
 *
 * <p>{@link Interval} says which keys are discrete and which intervals are refused. For intervals
 * that may overlap, see {@link IntervalMultimap}.
 */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
public final class IntervalMap<K, V extends @Nullable Object>
    implements Snapshottable<IntervalMap<K, V>>, Serializable {
  final IntervalRows<K, V> rows;

  IntervalMap(Fanout fanout, Comparator<? super K> order) {
    this(
        new IntervalRows<>(
            new Tree(new Layout(fanout, IntervalRows.COLUMNS)),
            new Axis(Arguments.order(order)),
            false));
  }

  private IntervalMap(IntervalRows<K, V> rows) {
    this.rows = rows;
  }

  /** An empty map in natural order. Its keys must be {@link Comparable}. O(1). */
  public static <K, V extends @Nullable Object> IntervalMap<K, V> create() {
    return create(Arguments.<K>naturalOrder());
  }

  /** An empty map in the given order. O(1). */
  public static <K, V extends @Nullable Object> IntervalMap<K, V> create(
      Comparator<? super K> order) {
    return new IntervalMap<>(Fanout.DEFAULT, order);
  }

  @JsonCreator
  static <K, V extends @Nullable Object> IntervalMap<K, V> fromJson(
      List<Json.Pair<Interval<K>, V>> pairs) {
    IntervalMap<K, V> map = create();
    Json.entries(pairs).forEach(entry -> map.putDisjoint(entry.getKey(), entry.getValue()));
    return map;
  }

  /** Maps the interval to the value, trimming or splitting what it covers. O(log n). */
  public void put(Interval<K> interval, V value) {
    rows.admit(interval);
    new Edit(interval).replaceWith(Entries.of(interval, value));
  }

  /**
   * Like {@link #put}, in O(log n), but also joins the neighbour on either side if it touches the
   * interval and has an equal value.
   */
  public void putCoalescing(Interval<K> interval, V value) {
    rows.admit(interval);
    Edit edit = new Edit(interval);
    Cut start = edit.joinLeft(interval.start(), value);
    Cut end = edit.joinRight(interval.end(), value);
    edit.replaceWith(Entries.of(Interval.between(start, end), value));
  }

  /**
   * Maps an interval that overlaps no other to the value. O(log n).
   *
   * @throws IllegalArgumentException naming the first interval in the way
   */
  public void putDisjoint(Interval<K> interval, V value) {
    rows.admit(interval);
    int from = firstEndingAfter(rows.axis, interval.start());
    if (from < firstStartingFrom(rows.axis, interval.end())) {
      throw new IllegalArgumentException(
          "interval " + interval + " overlaps " + intervalAt(from) + "; use put to overwrite it");
    }
    rows.insert(from, interval, value);
  }

  /** Unmaps the keys in the interval, trimming or splitting what it covers. O(log n). */
  public void remove(Interval<K> interval) {
    rows.checkWritable();
    Axis fitted = rows.axisFor(interval);
    if (fitted.hasKeyIn(interval)) {
      rows.axis = fitted;
      new Edit(interval).replaceWith(null);
    }
  }

  /** The value of the interval that holds the point, or null. O(log n). */
  public @Nullable V get(K point) {
    return lookUp(point, Leaf::value, null);
  }

  /** The value of the interval that holds the point, or {@code fallback} if none does. O(log n). */
  public V getOrDefault(K point, V fallback) {
    return lookUp(point, Leaf::value, fallback);
  }

  /** Whether an interval holds the point. O(log n). */
  public boolean contains(K point) {
    return lookUp(point, (leaf, row) -> true, false);
  }

  /** The entry whose interval holds the point, or null. O(log n). */
  public Map.@Nullable Entry<Interval<K>, V> getEntry(K point) {
    return lookUp(point, rows::element, null);
  }

  /** Reads the row that holds the point. Its interval, a cache miss away, only settles ties. */
  @SuppressWarnings("NullAway") // T is nullable wherever the fallback is null.
  private <T extends @Nullable Object> T lookUp(K point, RowReader<T> reader, @Nullable T absent) {
    Cut cut = new Cut(Objects.requireNonNull(point, "point must not be null"), false);
    if (rows.tree.size() == 0) {
      return absent;
    }
    long code = rows.axis.code(cut);
    Leaf leaf = Search.leafBefore(rows.tree, code, cut, rows.axis.cutToStart, true);
    int row = Search.rowBefore(leaf, code, cut, rows.axis.cutToStart, true);
    if (row < 0 || leaf.extra(row) < code) {
      return absent;
    }
    boolean holds =
        leaf.extra(row) > code || rows.axis.compare(cut, Axis.interval(leaf.key(row)).end()) < 0;
    return holds ? reader.read(leaf, row) : absent;
  }

  /** A copy of the entries that overlap the query, whole and in order. O(log n + k). */
  public List<Map.Entry<Interval<K>, V>> overlapping(Interval<K> query) {
    Axis on = rows.axisFor(query);
    if (!on.hasKeyIn(query)) {
      return new ArrayList<>();
    }
    int from = firstEndingAfter(on, query.start());
    return getRange(from, Math.max(from, firstStartingFrom(on, query.end())));
  }

  /**
   * A copy of the parts of {@code within} that no interval covers, in order: between {@code [1, 3]}
   * and {@code [7, 9]} lies {@code (3, 7)}. O(log n), plus the entries that overlap {@code within}.
   */
  public List<Interval<K>> gaps(Interval<K> within) {
    Axis on = rows.axisFor(within);
    List<Interval<K>> gaps = new ArrayList<>();
    Cut start = within.start();
    for (Map.Entry<Interval<K>, V> entry : overlapping(within)) {
      if (on.hasKeyBetween(start, entry.getKey().start())) {
        gaps.add(Interval.between(start, entry.getKey().start()));
      }
      start = entry.getKey().end();
    }
    if (on.hasKeyBetween(start, within.end())) {
      gaps.add(Interval.between(start, within.end()));
    }
    return gaps;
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
  public IntervalMap<K, V> snapshot() {
    return rows.isReadOnly() ? this : new IntervalMap<>(rows.fork(true));
  }

  @Override
  public IntervalMap<K, V> copy() {
    return new IntervalMap<>(rows.fork(false));
  }

  /** Whether the other is of this type, with equal entries in the same order. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntervalMap<?, ?> that && rows.equals(that.rows);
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

  private Interval<K> intervalAt(int position) {
    return rows.tree.at(position).key();
  }

  /** The first row with a key above the cut. */
  private int firstEndingAfter(Axis on, Cut cut) {
    int next = rows.startsBefore(on, on.latest(cut), true);
    return next > 0 && on.hasKeyBetween(cut, intervalAt(next - 1).end()) ? next - 1 : next;
  }

  /** The first row with no key below the cut. */
  private int firstStartingFrom(Axis on, Cut cut) {
    return rows.startsBefore(on, on.earliest(cut), false);
  }

  /**
   * A write, worked out in full before it changes anything: rows to drop, and what stays of them.
   */
  private final class Edit {
    private int from;
    private int to;
    private Map.@Nullable Entry<Interval<K>, V> leftRest;
    private Map.@Nullable Entry<Interval<K>, V> rightRest;

    Edit(Interval<K> covered) {
      from = firstEndingAfter(rows.axis, covered.start());
      to = Math.max(from, firstStartingFrom(rows.axis, covered.end()));
      if (from < to) {
        leftRest = rest(from, intervalAt(from).start(), covered.start());
        rightRest = rest(to - 1, covered.end(), intervalAt(to - 1).end());
      }
    }

    private Map.@Nullable Entry<Interval<K>, V> rest(int position, Cut start, Cut end) {
      return rows.axis.hasKeyBetween(start, end)
          ? Entries.of(Interval.between(start, end), rows.tree.at(position).value())
          : null;
    }

    /** Takes in the left neighbour if it qualifies, and returns where the new entry then starts. */
    Cut joinLeft(Cut start, V value) {
      Map.Entry<Interval<K>, V> left =
          leftRest != null || from == 0 ? leftRest : rows.elementAt(from - 1);
      if (left == null
          || rows.axis.hasKeyBetween(left.getKey().end(), start)
          || !Objects.equals(left.getValue(), value)) {
        return start;
      }
      from -= leftRest == null ? 1 : 0;
      leftRest = null;
      return left.getKey().start();
    }

    Cut joinRight(Cut end, V value) {
      Map.Entry<Interval<K>, V> right =
          rightRest != null || to == size() ? rightRest : rows.elementAt(to);
      if (right == null
          || rows.axis.hasKeyBetween(end, right.getKey().start())
          || !Objects.equals(right.getValue(), value)) {
        return end;
      }
      to += rightRest == null ? 1 : 0;
      rightRest = null;
      return right.getKey().end();
    }

    void replaceWith(Map.@Nullable Entry<Interval<K>, V> middle) {
      List<Map.@Nullable Entry<Interval<K>, V>> parts = new ArrayList<>(3);
      parts.add(leftRest);
      parts.add(middle);
      parts.add(rightRest);
      parts.removeIf(Objects::isNull);
      rows.tree.requireRoom(parts.size() - (to - from));
      rows.removeRows(from, to);
      for (Map.Entry<Interval<K>, V> row : parts) {
        rows.insert(from++, row.getKey(), row.getValue());
      }
    }
  }
}
