package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * Rows in parallel arrays. A leaf's row is an entry; a branch's row is a child, with the code and
 * key of that child's first entry. Rows move the same way in both, so splitting and merging need
 * not tell them apart.
 *
 * <p>Row {@code r} lies in the <i>cell</i> {@code first + r} of each array. An absent column is a
 * shared array of length zero, and a {@linkplain #hasOneKey one-key leaf} has a single cell of
 * codes, keys and extras. Code outside this package only reads, also the arrays that it is handed.
 */
public abstract class Node {
  static final long[] NO_LONGS = {};
  static final @Nullable Object[] NO_OBJECTS = {};

  /** The tree's version when it made this node, which tells whether a fork shares the node. */
  long born;

  final long[] codes;
  final @Nullable Object[] keys;

  /**
   * A number for each row, whose meaning the collection decides; in a branch, its {@link Summaries}
   * do. Without {@link Layout#EXTRAS}, a leaf gets this column only once an extra is not 0.
   */
  long[] extras;

  final int capacity;
  int rows;

  /** The cell of row 0. It stays 0 in a branch. */
  int first;

  /** All ones; or 0 in a one-key leaf, which so finds every row's key in cell 0 without a test. */
  private final int keyMask;

  Node(Layout layout, int capacity) {
    this(layout, capacity, /* oneKey= */ false);
  }

  Node(Layout layout, int capacity, boolean oneKey) {
    this.capacity = capacity;
    keyMask = oneKey ? 0 : -1;
    codes = layout.has(Layout.CODES) ? new long[keyCells()] : NO_LONGS;
    extras = layout.has(Layout.EXTRAS) ? new long[keyCells()] : NO_LONGS;
    keys = layout.has(Layout.KEYS) ? new Object[keyCells()] : NO_OBJECTS;
  }

  /**
   * Whether this is a leaf that stores one code, key and extra for all its rows. Any other leaf is
   * <i>mixed</i>.
   */
  final boolean hasOneKey() {
    return keyMask == 0;
  }

  private int keyCells() {
    return hasOneKey() ? 1 : capacity;
  }

  /** Where a row's code, key and extra lie. */
  final int keyCell(int row) {
    return (first + row) & keyMask;
  }

  public final int rows() {
    return rows;
  }

  /** Where a row lies in the arrays. */
  public final int cell(int row) {
    return first + row;
  }

  /** The row's code, or 0 in a tree without codes. */
  public final long code(int row) {
    return codes.length > 0 ? codes[keyCell(row)] : 0;
  }

  /** The row's key, or null in a tree without keys. */
  public final @Nullable Object key(int row) {
    return keys.length > 0 ? keys[keyCell(row)] : null;
  }

  public final long extra(int row) {
    return extras.length > 0 ? extras[keyCell(row)] : 0;
  }

  public final boolean hasKeys() {
    return keys.length > 0;
  }

  /** The extras by {@link #cell}, for loops over a whole node. Not for a one-key leaf. */
  public final long[] extras() {
    return extras;
  }

  /** How many entries lie in or below this node. */
  public final int size() {
    return Weight.rows(weight());
  }

  /** The {@link Weight} of everything in or below this node. */
  abstract long weight();

  /** An empty node of the same kind. */
  abstract Node blank(Layout layout, int capacity);

  /** The most rows that a node of this kind may hold. A leaf may have room for fewer. */
  abstract int limit(Fanout fanout);

  /** Makes room for {@code count} rows, which must fit, and which the caller fills. */
  abstract void openRows(int at, int count);

  abstract void removeRows(int from, int to);

  final boolean isFull() {
    return rows == capacity;
  }

  /**
   * With fewer rows, a node needs mending. A third rather than a half, so that a node just split or
   * merged is many writes away from the next repair.
   */
  static int fewestRows(int capacity) {
    return Math.max(2, capacity / 3);
  }

  final boolean isThin() {
    return rows < fewestRows(capacity);
  }

  /** Fills an empty node with this one's rows, and returns it. */
  final <N extends Node> N copyTo(N copy) {
    copy.rows = rows;
    matchExtras(copy);
    copyRows(0, copy, 0, rows);
    return copy;
  }

  final void addExtras() {
    if (extras.length == 0) {
      extras = new long[keyCells()];
    }
  }

  /** Rows move only between nodes with the same columns. */
  private void matchExtras(Node other) {
    if (extras.length > 0 || other.extras.length > 0) {
      addExtras();
      other.addExtras();
    }
  }

  /** Fills rows that were opened in another node of the same kind. */
  void copyRows(int from, Node target, int at, int count) {
    copyCells(cell(from), target, target.cell(at), count);
  }

  /** Copies every array like {@link System#arraycopy}, to a node of the same kind. */
  void copyCells(int from, Node target, int at, int count) {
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

  /** Clears a cell that is no longer in use, so that what it held can be collected. */
  void release(int cell) {
    if (keys.length > 0 && !hasOneKey()) {
      keys[cell] = null;
    }
  }

  /** Hands rows to a sibling. The caller then refreshes both in their parent. */
  void moveRows(int from, int to, Node target, int at) {
    matchExtras(target);
    target.openRows(at, to - from);
    copyRows(from, target, at, to - from);
    removeRows(from, to);
  }

  final void setKey(int row, long code, @Nullable Object key) {
    if (codes.length > 0) {
      codes[keyCell(row)] = code;
    }
    if (keys.length > 0) {
      keys[keyCell(row)] = key;
    }
  }
}
