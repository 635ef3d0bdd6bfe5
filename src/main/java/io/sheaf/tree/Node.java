package io.sheaf.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rows in parallel arrays. A leaf's row is an entry; a branch's row is a child, with the code and
 * key of that child's first entry. Rows move the same way in both, so splitting and merging need
 * not tell them apart.
 *
 * <p>An absent column is a shared array of length zero.
 */
abstract class Node {
  static final long[] NO_LONGS = {};
  static final @Nullable Object[] NO_OBJECTS = {};

  /** Only the tree that holds this token may change the node; any other copies it first. */
  final @Nullable Object owner;

  final long[] codes;
  final @Nullable Object[] keys;

  /** In a branch, these are for its {@link Summaries} to use. */
  final long[] extras;

  final int capacity;
  int rows;

  Node(Layout layout, @Nullable Object owner, int capacity) {
    this.owner = owner;
    this.capacity = capacity;
    codes = layout.has(Layout.CODES) ? new long[capacity] : NO_LONGS;
    extras = layout.has(Layout.EXTRAS) ? new long[capacity] : NO_LONGS;
    keys = layout.has(Layout.KEYS) ? new Object[capacity] : NO_OBJECTS;
  }

  /** The {@link Weight} of everything in or below this node. */
  abstract long weight();

  /** An empty node of the same kind. */
  abstract Node blank(Layout layout, @Nullable Object owner, int capacity);

  /** The most rows that a node of this kind may hold. Only a root leaf has room for fewer. */
  abstract int limit(Fanout fanout);

  final boolean isFull() {
    return rows == capacity;
  }

  /**
   * Whether the node needs mending. A third rather than a half, so that a node just split or merged
   * is many writes away from the next repair.
   */
  final boolean isThin() {
    return rows < Math.max(2, capacity / 3);
  }

  final Node copy(Layout layout, @Nullable Object owner, int capacity) {
    Node copy = blank(layout, owner, capacity);
    copyRows(0, copy, 0, rows);
    copy.rows = rows;
    return copy;
  }

  /** Copies every column like {@link System#arraycopy}, to a node of the same kind. */
  void copyRows(int from, Node target, int at, int count) {
    if (codes.length > 0) {
      System.arraycopy(codes, from, target.codes, at, count);
    }
    if (keys.length > 0) {
      System.arraycopy(keys, from, target.keys, at, count);
    }
    if (extras.length > 0) {
      System.arraycopy(extras, from, target.extras, at, count);
    }
  }

  /** Clears rows that are no longer in use, so that what they held can be collected. */
  void release(int from, int to) {
    if (keys.length > 0) {
      Arrays.fill(keys, from, to, null);
    }
  }

  /** Makes room for {@code count} rows, which the caller fills. */
  final void openGap(int at, int count) {
    if (at < rows) {
      copyRows(at, this, at + count, rows - at);
    }
    rows += count;
  }

  void removeRows(int from, int to) {
    int remaining = rows - (to - from);
    if (to < rows) {
      copyRows(to, this, from, rows - to);
    }
    release(remaining, rows);
    rows = remaining;
  }

  /** Hands rows to a sibling. The caller then refreshes both in their parent. */
  void moveRows(int from, int to, Node target, int at) {
    target.openGap(at, to - from);
    copyRows(from, target, at, to - from);
    removeRows(from, to);
  }

  final void setKey(int row, long code, @Nullable Object key) {
    if (codes.length > 0) {
      codes[row] = code;
    }
    if (keys.length > 0) {
      keys[row] = key;
    }
  }

  /** The row's code, or 0 in a tree without codes. */
  public final long code(int row) {
    return codes.length > 0 ? codes[row] : 0;
  }

  /** The row's key, or null in a tree without keys. */
  public final @Nullable Object key(int row) {
    return keys.length > 0 ? keys[row] : null;
  }
}
