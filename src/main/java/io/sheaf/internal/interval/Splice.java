package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One write to the part of an interval map that an interval covers. It works out all new rows
 * before it changes any, so a comparator or a function that throws changes nothing.
 */
final class Splice<K, V extends @Nullable Object> {
  /**
   * Comparing the codes of two cuts mostly spares reading their keys, which are a cache miss away.
   */
  private record CodedCut(Cut cut, long code) {}

  /**
   * A row to be written.
   *
   * @param oldPosition where a row with this very interval stands now, or {@link #NEW}
   */
  private record Part<V extends @Nullable Object>(
      CodedCut start, CodedCut end, V value, Interval<?> interval, int oldPosition) {
    static final int NEW = -1;

    Part(CodedCut start, CodedCut end, V value) {
      this(start, end, value, Bounds.interval(start.cut, end.cut), NEW);
    }

    Part<V> with(V other) {
      return new Part<>(start, end, other, interval, oldPosition);
    }
  }

  private final Tree tree;
  private final Axis axis;
  private final Cursor cursor;
  private final CodedCut start;
  private final CodedCut end;

  /** The new rows for the covered keys, in order. */
  private final List<Part<V>> parts = new ArrayList<>();

  // The positions of the rows to replace.
  private int from;
  private int to;

  // What the first and the last of them keep outside the covered interval.
  private @Nullable Part<V> leftRest;
  private @Nullable Part<V> rightRest;

  /** The rows in {@code [from, to)} are those that overlap the interval. */
  Splice(Tree tree, Axis axis, Interval<K> covered, int from, int to) {
    this.tree = tree;
    this.axis = axis;
    this.cursor = new Cursor(tree);
    this.start = new CodedCut(Bounds.start(covered), axis.startCode(covered));
    this.end = new CodedCut(Bounds.end(covered), axis.endCode(covered));
    this.from = from;
    this.to = to;
    if (from < to) {
      Part<V> first = row(from);
      Part<V> last = row(to - 1);
      leftRest = partOrNull(first.start, start, first.value);
      rightRest = partOrNull(end, last.end, last.value);
    }
  }

  void remove() {
    write();
  }

  void replaceWith(V value) {
    parts.add(new Part<>(start, end, value));
    write();
  }

  /** Also takes in each neighbour that touches the interval and has an equal value. */
  void coalesceWith(V value) {
    CodedCut first = start;
    Part<V> left = leftRest != null || from == 0 ? leftRest : row(from - 1);
    if (left != null && !hasKeyBetween(left.end, start) && Objects.equals(left.value, value)) {
      first = left.start;
      from -= leftRest == null ? 1 : 0;
      leftRest = null;
    }
    CodedCut last = end;
    Part<V> right = rightRest != null || to == tree.size() ? rightRest : row(to);
    if (right != null && !hasKeyBetween(end, right.start) && Objects.equals(right.value, value)) {
      last = right.end;
      to += rightRest == null ? 1 : 0;
      rightRest = null;
    }
    parts.add(new Part<>(first, last, value));
    write();
  }

  void mergeWith(V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    CodedCut done = start;
    for (int position = from; position < to; position++) {
      Part<V> old = coveredPart(position);
      fillBetween(done, old.start, value);
      done = old.end;
      if (old.value == null) {
        parts.add(old.with(value));
      } else {
        addUnlessNull(old, function.apply(old.value, value));
      }
    }
    fillBetween(done, end, value);
    write();
  }

  void replaceValues(Function<? super V, ? extends @Nullable V> function) {
    for (int position = from; position < to; position++) {
      Part<V> old = coveredPart(position);
      addUnlessNull(old, function.apply(old.value));
    }
    write();
  }

  void joinEqualNeighbours() {
    for (int position = from; position < to; position++) {
      Part<V> next = coveredPart(position);
      int last = parts.size() - 1;
      Part<V> previous = last < 0 ? null : parts.get(last);
      if (previous != null
          && !hasKeyBetween(previous.end, next.start)
          && Objects.equals(previous.value, next.value)) {
        parts.set(last, new Part<>(previous.start, next.end, previous.value));
      } else {
        parts.add(next);
      }
    }
    if (parts.size() < to - from) {
      write();
    }
  }

  /** The row at a position, less what lies outside the covered interval. */
  private Part<V> coveredPart(int position) {
    Part<V> row = row(position);
    boolean losesStart = position == from && leftRest != null;
    boolean losesEnd = position == to - 1 && rightRest != null;
    return losesStart || losesEnd
        ? new Part<>(losesStart ? start : row.start, losesEnd ? end : row.end, row.value)
        : row;
  }

  private void addUnlessNull(Part<V> part, @Nullable V value) {
    if (value != null) {
      parts.add(part.with(value));
    }
  }

  private void fillBetween(CodedCut low, CodedCut high, V value) {
    if (hasKeyBetween(low, high)) {
      parts.add(new Part<>(low, high, value));
    }
  }

  private void write() {
    if (leftRest != null) {
      parts.add(0, leftRest);
    }
    if (rightRest != null) {
      parts.add(rightRest);
    }
    tree.requireRoom(parts.size());
    // Most puts stay in a leaf, and would be several times as slow if each copied its path.
    if (tree.staysInLeaf(from, to, parts.size())) {
      exchangeRows();
    } else {
      tree.atomically(this::exchangeRows);
    }
  }

  /** Overwrites the old rows while they last, which shifts no others. */
  private void exchangeRows() {
    int at = from;
    long gap = tree.gapAt(from);
    for (Part<V> part : parts) {
      long route =
          at < to
              ? overwrite(tree.rowAfter(gap), at, part)
              : tree.insert(gap, part.start.code, part.interval, part.value, part.end.code);
      gap = Route.gapAfter(route);
      at++;
    }
    tree.remove(Math.min(at, to), to);
  }

  private long overwrite(long route, int position, Part<V> part) {
    if (part.oldPosition == position) {
      tree.replaceValue(route, part.value); // Unlike a new row, this lets iterators go on.
    } else {
      tree.replaceRow(route, part.start.code, part.interval, part.value, part.end.code);
    }
    return route;
  }

  private Part<V> row(int position) {
    Interval<K> interval = cursor.moveTo(position).key();
    return new Part<>(
        new CodedCut(Bounds.start(interval), cursor.code()),
        new CodedCut(Bounds.end(interval), cursor.extra()),
        cursor.<V>value(),
        interval,
        position);
  }

  private @Nullable Part<V> partOrNull(CodedCut low, CodedCut high, V value) {
    return hasKeyBetween(low, high) ? new Part<>(low, high, value) : null;
  }

  private boolean hasKeyBetween(CodedCut low, CodedCut high) {
    if (axis.isDecisive(low.code) && axis.isDecisive(high.code)) {
      return axis.latest(low.code) < high.code;
    }
    return axis.cuts.hasKeyBetween(low.cut, high.cut);
  }
}
