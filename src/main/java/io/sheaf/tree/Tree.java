package io.sheaf.tree;

import java.util.ConcurrentModificationException;
import org.jspecify.annotations.Nullable;

/**
 * A counted B+-tree: a sequence of rows, each reached by its position in O(log n).
 *
 * <p><b>Positions, not keys.</b> Every write is addressed by position and compares nothing. A
 * collection first finds the position with {@link Search}, and only then writes, so a comparator
 * that throws leaves nothing half done.
 *
 * <p><b>Counts.</b> A branch keeps running totals of the rows and of the marked rows below it.
 * Collections mark the first entry of each key, which makes distinct keys as cheap to count and to
 * page through as entries.
 *
 * <p><b>Copy on write.</b> A node carries the token of the tree that made it, and a tree copies any
 * other node on its way down to a write. {@link #fork} takes away the token, which makes it O(1).
 * Nodes therefore know neither parents nor neighbours.
 *
 * <p><b>Shape.</b> All leaves are equally deep, only a root leaf may be empty, and only nodes on
 * the two outer edges may be {@linkplain Node#isThin thin}.
 */
public final class Tree {
  /** The most rows: the length of the longest array that every JVM can allocate. */
  public static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  /** The root leaf starts this small and doubles, since most maps stay tiny. */
  private static final int FIRST_CAPACITY = 4;

  Layout layout;
  Node root;
  int size;
  @Nullable Object owner;

  /** The last leaf, from an append until the next write of another kind. */
  @Nullable Leaf tail;

  /** Grows with every write. What was cached at another version may be stale. */
  long version;

  /** Grows with every write that adds or removes rows. */
  private int modCount;

  public Tree(Layout layout) {
    this(layout, new Leaf(layout, null, FIRST_CAPACITY), 0);
  }

  Tree(Layout layout, Node root, int size) {
    this.layout = layout;
    this.root = root;
    this.size = size;
  }

  public Layout layout() {
    return layout;
  }

  public int size() {
    return size;
  }

  public long version() {
    return version;
  }

  public int modCount() {
    return modCount;
  }

  public void checkModCount(int expected) {
    if (modCount != expected) {
      throw new ConcurrentModificationException("entries were added or removed during a traversal");
    }
  }

  /** A cursor at {@code position}. */
  public Cursor at(int position) {
    return new Cursor(this).moveTo(position);
  }

  public int markCount() {
    return Weight.marks(root.weight());
  }

  /** How many rows before {@code position}, which may be the size, are marked. */
  public int marksBefore(int position) {
    return position == size ? markCount() : at(position).marksBefore();
  }

  /** The position of the mark with {@code index} marks before it; the size if there is none. */
  public int positionOfMark(int index) {
    return index == markCount() ? size : new Cursor(this).moveToMark(index).position();
  }

  /** The leaf with the last row; empty only if the tree is. */
  Leaf lastLeaf() {
    Node node = tail == null ? root : tail;
    while (node instanceof Branch branch) {
      node = branch.children[branch.rows - 1];
    }
    return (Leaf) node;
  }

  /** Refuses a write that would grow the tree past {@link #MAX_SIZE}, before it begins. */
  public void requireRoom(int rows) {
    if (rows > MAX_SIZE - size) {
      throw new IllegalStateException(
          "cannot add " + rows + " to " + size + " entries: the limit is " + MAX_SIZE);
    }
  }

  /** Refuses positions that do not exist, which only a broken order can have led to. */
  public void requireRows(int from, int to) {
    if (from < 0 || to > size || from > to) {
      throw new IllegalStateException(
          "an entry is not where it belongs: a key has changed, or the order is not total");
    }
  }

  /** Inserts a row. Arguments for columns that the layout lacks are ignored. */
  public void insert(
      int position,
      long code,
      @Nullable Object key,
      @Nullable Object value,
      long extra,
      boolean mark) {
    requireRoom(1);
    if (position < size || !Insertion.appendInPlace(this, code, key, value, extra, mark)) {
      Insertion.insert(this, position, code, key, value, extra, mark);
    }
    resize(size + 1);
  }

  /** Removes the rows in {@code [from, to)} in O(log n), however many they are. */
  public void remove(int from, int to) {
    requireRows(from, to);
    if (from == to) {
      return;
    }
    if (to - from == size) {
      reset(layout);
    } else {
      Removal.remove(this, from, to);
      resize(size - (to - from));
    }
  }

  /** Empties the tree, which may then hold other columns. */
  public void reset(Layout layout) {
    this.layout = layout;
    root = new Leaf(layout, owner, FIRST_CAPACITY);
    tail = null;
    resize(0);
  }

  public void setValue(int position, @Nullable Object value) {
    requireRows(position, position + 1);
    Cursor cursor = ownPathTo(position, 0);
    cursor.leaf().values[cursor.row()] = value;
  }

  public void setMark(int position, boolean mark) {
    if (at(position).isMarked() != mark) {
      Cursor cursor = ownPathTo(position, Weight.of(0, mark ? 1 : -1));
      Bits.set(cursor.leaf().marks, cursor.row(), mark);
    }
  }

  /**
   * An independent tree with the same rows, in O(1). Threads that only read may call this together:
   * whichever new token stays, it owns no node.
   */
  public Tree fork() {
    owner = new Object();
    Tree fork = new Tree(layout, root, size);
    fork.owner = new Object();
    return fork;
  }

  /** A fork that keeps only the rows in {@code [from, to)} alive, in O(log n). */
  public Tree fork(int from, int to) {
    Tree fork = fork();
    fork.remove(to, size);
    fork.remove(0, from);
    return fork;
  }

  /**
   * Runs a write on copies of the nodes, and keeps them only if it completes. This is for summaries
   * that call a user's comparator in the middle of a write.
   */
  public void atomically(Runnable write) {
    Node before = root;
    owner = new Object();
    try {
      write.run();
    } catch (Throwable failure) {
      root = before;
      throw failure;
    }
  }

  /** The root, made safe to change. Every write that may move or copy a leaf starts here. */
  Node ownRoot() {
    tail = null;
    if (root.owner != owner) {
      root = root.copy(layout, owner, root.capacity);
    }
    return root;
  }

  /** The child, made safe to change. The parent must be so already. */
  Node ownChild(Branch parent, int slot) {
    Node child = parent.children[slot];
    if (child.owner != owner) {
      child = child.copy(layout, owner, child.capacity);
      parent.children[slot] = child;
    }
    return child;
  }

  /** Makes a row safe to change, and adds {@code weight} to the totals above it. */
  private Cursor ownPathTo(int position, long weight) {
    int offset = position;
    for (Node node = ownRoot(); node instanceof Branch branch; ) {
      int slot = branch.slotOf(offset);
      offset -= branch.start(slot);
      branch.addWeight(slot, weight);
      node = ownChild(branch, slot);
    }
    version++;
    return at(position);
  }

  private void resize(int newSize) {
    size = newSize;
    version++;
    modCount++;
  }
}
