package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * Rows in parallel arrays. A leaf's row is an entry or a bucket of them; a branch's row is a child,
 * with the code and key of that child's first entry. Rows move the same way in both, so splitting
 * and merging need not tell them apart.
 *
 * <p>Row {@code r} lies in the <i>cell</i> {@code first + r} of each array. An absent column is a
 * shared array of length zero. Code outside this package only reads, also the arrays that it is
 * handed.
 */
public abstract class Node {
  static final long[] NO_LONGS = {};
  static final @Nullable Object[] NO_OBJECTS = {};

  /** What a row adds to the {@link #load}. Each entry of a bucket after its first adds 1. */
  static final int ROW_LOAD = 16;

  /** The tree's version when it made this node, which tells whether a fork shares the node. */
  long born;

  final long[] codes;
  final @Nullable Object[] keys;

  /**
   * A number for each row, whose meaning the collection decides; in a branch, its {@link Summaries}
   * do.
   */
  final long[] extras;

  final int capacity;
  int rows;

  /** The cell of row 0. It stays 0 in a branch. */
  int first;

  /** What queries have worked out about each child or bucket. Null until there is any. */
  private @Nullable Remembered remembered;

  Node(Layout layout, int capacity) {
    this.capacity = capacity;
    codes = layout.has(Layout.CODES) ? new long[capacity] : NO_LONGS;
    extras = layout.has(Layout.EXTRAS) ? new long[capacity] : NO_LONGS;
    keys = layout.has(Layout.KEYS) ? new Object[capacity] : NO_OBJECTS;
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
    return codes.length > 0 ? codes[cell(row)] : 0;
  }

  /** The row's key, or null in a tree without keys. */
  public final @Nullable Object key(int row) {
    return keys.length > 0 ? keys[cell(row)] : null;
  }

  public final long extra(int row) {
    return extras.length > 0 ? extras[cell(row)] : 0;
  }

  public final boolean hasKeys() {
    return keys.length > 0;
  }

  /** The extras by {@link #cell}, for loops over a whole node. */
  public final long[] extras() {
    return extras;
  }

  /** How many entries lie in or below this node. */
  public abstract int size();

  /** The {@link Weight} of everything in or below this node. */
  abstract long weight();

  abstract Node empty(Layout layout, int capacity);

  /** An empty node of the same kind, which can take over what this one has remembered. */
  final Node blank(Layout layout, int capacity) {
    Node blank = empty(layout, capacity);
    Remembered known = remembered;
    blank.remembered = known == null ? null : known.blank(capacity);
    return blank;
  }

  /** The most rows that a node of this kind may hold. A leaf may have room for fewer. */
  abstract int limit(Fanout fanout);

  /** Makes room for {@code count} rows, which must fit, and which the caller fills. */
  abstract void openRows(int at, int count);

  abstract void removeRows(int from, int to);

  final boolean hasNoFreeRow() {
    return rows == capacity;
  }

  /**
   * How full the node is. This goes by rows, but buckets add to it, so that a leaf of large buckets
   * has few rows: finding a position in it adds up their sizes one by one.
   */
  int load() {
    return rows * ROW_LOAD;
  }

  /** How many rows, from the first on, come nearest to a load. */
  int rowsWithin(int load) {
    return load / ROW_LOAD;
  }

  /** With this load, a node is split before it takes more. */
  final int fullLoad(Fanout fanout) {
    return limit(fanout) * ROW_LOAD;
  }

  /**
   * With less, a node is <i>thin</i>, and needs mending. A third rather than a half, so that a node
   * just split or merged is many writes away from the next repair.
   */
  final int leastLoad(Fanout fanout) {
    return Math.max(2, limit(fanout) / 3) * ROW_LOAD;
  }

  final boolean isThin(Fanout fanout) {
    return load() < leastLoad(fanout);
  }

  /** Fills an empty node with this one's rows, and returns it. */
  final <N extends Node> N copyTo(N copy) {
    prepare(copy, 0, rows);
    copy.rows = rows;
    copyRows(0, copy, 0, rows);
    return copy;
  }

  /** Allocates whatever another node of this kind lacks for taking some of this one's rows. */
  void prepare(Node target, int from, int to) {}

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
    if (target.remembered != null) {
      remembered().copy(from, target.remembered, at, count);
    }
  }

  /** Clears a cell that is no longer in use, so that what it held can be collected. */
  void release(int cell) {
    if (keys.length > 0) {
      keys[cell] = null;
    }
    forget(cell);
  }

  /** Hands rows to a sibling. The caller then refreshes both in their parent. */
  void moveRows(int from, int to, Node target, int at) {
    prepare(target, from, to);
    target.openRows(at, to - from);
    copyRows(from, target, at, to - from);
    removeRows(from, to);
  }

  final void setKey(int row, long code, @Nullable Object key) {
    if (codes.length > 0) {
      codes[cell(row)] = code;
    }
    if (keys.length > 0) {
      keys[cell(row)] = key;
    }
  }

  // Remembered summaries.

  /**
   * Marks a topic as in use. A query calls this on the root, before it asks any node for what it
   * has {@link #remembered}.
   */
  public final void renew(Object topic) {
    if (!remembered().startsWith(topic)) {
      Summaries unused = putFirst(topic, this);
    }
  }

  /** This node's summaries on a topic, by cell; all unknown, if it is new here. */
  public final Summaries remembered(Object topic, Node root) {
    Summaries known = remembered().find(topic);
    return known != null ? known : putFirst(topic, root);
  }

  private Remembered remembered() {
    Remembered known = remembered;
    return known == null ? Remembered.NOTHING : known;
  }

  /** Takes a lock, so that racing readers do not drop each other's topics. */
  private synchronized Summaries putFirst(Object topic, Node root) {
    Summaries known = remembered().find(topic);
    Summaries first = known != null ? known : new Summaries(capacity);
    remembered = remembered().withFirst(topic, first, root.remembered());
    return first;
  }

  final void forget(int cell) {
    if (remembered != null) {
      remembered.forget(cell);
    }
  }
}
