package io.sheaf.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A run of entries. Code outside this package can only read it. */
public final class Leaf extends Node {
  final @Nullable Object[] values;

  /** Bits from {@code rows} on are arbitrary. */
  final long[] marks;

  Leaf(Layout layout, @Nullable Object owner, int capacity) {
    super(layout, owner, capacity);
    marks = layout.has(Layout.MARKS) ? Bits.allocate(capacity) : NO_LONGS;
    values = layout.has(Layout.VALUES) ? new Object[capacity] : NO_OBJECTS;
  }

  // The tree carries values of any type, null included; the collection above it knows which.
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  public <V extends @Nullable Object> V value(int row) {
    return (V) values[row];
  }

  public long extra(int row) {
    return extras[row];
  }

  int marksBefore(int row) {
    return marks.length > 0 ? Bits.count(marks, row) : 0;
  }

  void set(
      int row, long code, @Nullable Object key, @Nullable Object value, long extra, boolean mark) {
    setKey(row, code, key);
    if (values.length > 0) {
      values[row] = value;
    }
    if (extras.length > 0) {
      extras[row] = extra;
    }
    if (marks.length > 0) {
      Bits.set(marks, row, mark);
    }
  }

  @Override
  long weight() {
    return Weight.of(rows, marksBefore(rows));
  }

  @Override
  Node blank(Layout layout, @Nullable Object owner, int capacity) {
    return new Leaf(layout, owner, capacity);
  }

  @Override
  int limit(Fanout fanout) {
    return fanout.leaf();
  }

  @Override
  void copyRows(int from, Node target, int at, int count) {
    super.copyRows(from, target, at, count);
    Leaf leaf = (Leaf) target;
    if (values.length > 0) {
      System.arraycopy(values, from, leaf.values, at, count);
    }
    if (marks.length > 0) {
      Bits.copy(marks, from, leaf.marks, at, count);
    }
  }

  @Override
  void release(int from, int to) {
    super.release(from, to);
    if (values.length > 0) {
      Arrays.fill(values, from, to, null);
    }
  }
}
