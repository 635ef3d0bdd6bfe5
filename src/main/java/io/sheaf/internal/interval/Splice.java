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
  /** A cut with its code, which mostly spares fetching the cut's key. */
  private record CodedCut(Cut cut, long code) {}

  /** A row, with its interval if that is stored already. */
  private record Part<V extends @Nullable Object>(
      CodedCut start, CodedCut end, V value, @Nullable Interval<?> stored) {
    Part(CodedCut start, CodedCut end, V value) {
      this(start, end, value, null);
    }

    Part<V> with(V other) {
      return new Part<>(start, end, other, stored);
    }

    Interval<?> interval() {
      return stored != null ? stored : Bounds.interval(start.cut, end.cut);
    }
  }

  private final Tree tree;
  private final Axis axis;
  private final Cursor cursor;
  private final CodedCut start;
  private final CodedCut end;

  /** What takes the place of the covered keys. */
  private final List<Part<V>> parts = new ArrayList<>();

  // The positions of the rows to replace.
  private int from;
  private int to;

  // What stays of the first and the last of them.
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
      fillGap(done, old.start, value);
      done = old.end;
      if (old.value == null) {
        parts.add(old.with(value));
      } else {
        addUnlessNull(old, function.apply(old.value, value));
      }
    }
    fillGap(done, end, value);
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

  private void fillGap(CodedCut low, CodedCut high, V value) {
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
    // Parts take the places of the old rows while those last, which shifts no others.
    int at = from;
    long gap = tree.gapAt(from);
    for (Part<V> part : parts) {
      if (at < to) {
        long route = tree.rowAfter(gap);
        replace(route, part);
        gap = route + 1;
      } else {
        gap = tree.insert(gap, part.start.code, part.interval(), part.value, part.end.code) + 1;
      }
      at++;
    }
    tree.remove(Math.min(at, to), to);
  }

  /** A new value for the same interval ends no traversal. */
  private void replace(long route, Part<V> part) {
    if (part.stored == tree.leaf(route).key(Route.row(route))) {
      tree.replaceValue(route, part.value);
    } else {
      tree.replaceRow(route, part.start.code, part.interval(), part.value, part.end.code);
    }
  }

  private Part<V> row(int position) {
    Interval<K> interval = cursor.moveTo(position).key();
    return new Part<>(
        new CodedCut(Bounds.start(interval), cursor.code()),
        new CodedCut(Bounds.end(interval), cursor.extra()),
        cursor.<V>value(),
        interval);
  }

  private @Nullable Part<V> partOrNull(CodedCut low, CodedCut high, V value) {
    return hasKeyBetween(low, high) ? new Part<>(low, high, value) : null;
  }

  private boolean hasKeyBetween(CodedCut low, CodedCut high) {
    if (axis.isPlain(low.code) && axis.isPlain(high.code)) {
      return axis.latest(low.code) < high.code;
    }
    return axis.cuts.hasKeyBetween(low.cut, high.cut);
  }
}
