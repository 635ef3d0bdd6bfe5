package io.sheaf.internal.tree;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A counted B+-tree: a sequence of entries, each reached by its position in O(log n). Each has a
 * row in a leaf to itself, except that a {@link SortedTree} folds one key's many into buckets.
 *
 * <p><b>Routes, not keys.</b> A collection first finds a {@link Route}, with {@link Search} or by
 * position, and only then writes. The write compares nothing, so a comparator that throws leaves
 * nothing half done.
 *
 * <p><b>Counts.</b> A branch keeps running totals of the entries and of the <i>leads</i> below it.
 * Multimaps make the first entry of each key a lead, which makes distinct keys as cheap to count
 * and to page through as entries.
 *
 * <p><b>Allocate first.</b> A write copies, grows and splits nodes before it changes a row or a
 * count, so one that runs out of memory leaves the rows as they were.
 *
 * <p><b>Copy on write.</b> A {@link #fork} shares all nodes, and only notes the {@link #version}. A
 * tree <i>owns</i> the nodes that it has made since, and copies any other before a write. Nodes
 * therefore know neither parents nor neighbours.
 *
 * <p><b>Shape.</b> All leaves are equally deep, only a root leaf may be empty, and only nodes on
 * the two outer edges may be {@linkplain Node#isThin thin}, unless there was no memory to mend one.
 */
public final class Tree {
  /** The most entries: the length of the longest array that every JVM can allocate. */
  static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  static {
    Rehearsal.run();
  }

  Layout layout;
  Node root;
  int size;

  /** A cache of the last leaf. Null after rows have moved, until {@link #tail()} finds it again. */
  @Nullable Leaf tail;

  /** The turns that lead to the {@link #tail}. */
  long tailTurns;

  /**
   * Grows whenever a node is made or changed, and goes on in a fork. What was read at another
   * version may be stale.
   */
  private long version;

  /** The version at the latest fork. */
  private long forkedAt = -1;

  /** The version at the latest {@link #forkKeys}. */
  private long keysForkedAt = -1;

  /** Whether {@link #forkKeys} made this tree. */
  private boolean onlyKeys;

  /** Nodes born up to this version must not change: a fork has them, or a rollback needs them. */
  private long sharedUpTo = -1;

  /** Grows with every write that adds or removes entries. */
  int modCount;

  Transaction transaction = Transaction.NONE;

  public Tree(Layout layout) {
    this(layout, Leaf.EMPTY, 0);
  }

  Tree(Layout layout, Node root, int size) {
    this.layout = layout;
    this.root = root;
    this.size = size;
  }

  public Layout layout() {
    return layout;
  }

  /** For queries that go by the {@link Summaries}. */
  public Node root() {
    return root;
  }

  public int size() {
    return size;
  }

  public int leadCount() {
    return Weight.leads(root.weight());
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

  // Between routes and positions.

  /** A cursor at {@code position}. */
  public Cursor at(int position) {
    return new Cursor(this).moveTo(position);
  }

  public Leaf leaf(long route) {
    return Route.leaf(root, route);
  }

  /** The entry at the end of a route. */
  public Handle entry(long route) {
    return Handle.of(leaf(route), route);
  }

  /** Unlike {@link #entry}, this and {@link #valueAt} allocate nothing, so they cannot fail. */
  public @Nullable Object keyAt(long route) {
    Leaf leaf = leaf(route);
    Object rowKey = leaf.key(Route.row(route));
    Bucket bucket = leaf.bucket(Route.row(route));
    return bucket == null ? rowKey : bucket.keyIn(bucket.cell(Route.index(route)), rowKey);
  }

  // As in Leaf.value.
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  public <V extends @Nullable Object> V valueAt(long route) {
    Leaf leaf = leaf(route);
    Bucket bucket = leaf.bucket(Route.row(route));
    return bucket == null ? leaf.value(Route.row(route)) : (V) bucket.value(Route.index(route));
  }

  /** The bucket in which an entry lies, if any. */
  public @Nullable Bucket bucketAt(long route) {
    return leaf(route).bucket(Route.row(route));
  }

  /** A new array of the values at {@code count} positions, from one on. */
  public @Nullable Object[] values(int from, int count) {
    @Nullable Object[] copy = new Object[count];
    Cursor entry = new Cursor(this);
    for (int done = 0; done < count; ) {
      int length = entry.moveTo(from + done).stretchLength(Direction.ASCENDING, count - done);
      System.arraycopy(entry.values(), entry.cell(), copy, done, length);
      done += length;
    }
    return copy;
  }

  public int position(long route) {
    int position = Route.index(route);
    Node node = root;
    for (long turns = Route.turns(route); node instanceof Branch branch; ) {
      int slot = branch.slotIn(turns);
      position += branch.start(slot);
      turns = branch.rest(turns);
      node = branch.children[slot];
    }
    return position + ((Leaf) node).entriesBefore(Route.row(route));
  }

  /** The route to an entry, which must exist. */
  public long routeTo(int position) {
    return position == 0 ? Route.FIRST : Route.to(root, Route.Unit.ENTRIES, position);
  }

  /**
   * The gap before a position, which may be the size, and must not cut a bucket. Between two
   * leaves, it is in the left.
   */
  public long gapAt(int position) {
    return position == 0 ? Route.FIRST : Route.gapAfter(routeTo(position - 1));
  }

  /** The gap after the last row. Only a writer may ask, since the answer is cached. */
  public long endGap() {
    int rows = tail().rows;
    return Route.of(tailTurns, rows);
  }

  Leaf tail() {
    if (tail == null) {
      long route = Route.toLastLeaf(root);
      tailTurns = Route.turns(route);
      tail = leaf(route);
    }
    return tail;
  }

  /** The row that follows a gap, or {@link Route#NONE}. */
  public long rowAfter(long gap) {
    assert isGap(gap);
    if (Route.row(gap) < leaf(gap).rows) {
      return gap;
    }
    int position = position(gap);
    return position == size ? Route.NONE : routeTo(position);
  }

  /** For a gap that a search has found, which lies in the leaf of any entry before it. */
  public static boolean hasEntryBefore(long gap) {
    return Route.row(gap) > 0;
  }

  /** The entry before such a gap, which must have one. */
  public Handle entryBefore(long gap) {
    Leaf leaf = leaf(gap);
    int row = Route.row(gap) - 1;
    return Handle.of(leaf, Route.withIndex(row, leaf.sizeOf(row) - 1));
  }

  /** The route to that entry, or {@link Route#NONE}. */
  public long routeBefore(long gap) {
    long row = Route.rowBefore(gap);
    return row == Route.NONE ? row : Route.withIndex(row, leaf(row).sizeOf(Route.row(row)) - 1);
  }

  /** The entry that follows another, or {@link Route#NONE}. */
  public long routeAfter(long route) {
    int next = Route.index(route) + 1;
    return next < leaf(route).sizeOf(Route.row(route))
        ? Route.withIndex(route, next)
        : rowAfter(Route.gapAfter(route));
  }

  // Routes, gaps and search results are all longs. These two catch one that is taken for another.

  boolean isRow(long route) {
    return route >= 0 && Route.row(route) < leaf(route).rows;
  }

  private boolean isGap(long gap) {
    return gap >= 0 && Route.row(gap) <= leaf(gap).rows;
  }

  // Writes.

  /** Refuses a write that would grow the tree past {@link #MAX_SIZE}, before it begins. */
  public void requireRoom(int rows) {
    if (rows > MAX_SIZE - size) {
      throw new IllegalStateException(
          "cannot add " + rows + " to " + size + " entries: the limit is " + MAX_SIZE);
    }
  }

  /** Refuses positions that do not exist, which only a broken order can have led to. */
  public void requirePositions(int from, int to) {
    if (from < 0 || to > size || from > to) {
      throw new IllegalStateException(
          "an entry is not where it belongs: a key has changed, or the order is not total");
    }
  }

  /** Inserts a row into a gap, in a tree without leads. Returns the new row's route. */
  public long insert(
      long gap, long code, @Nullable Object key, @Nullable Object value, long extra) {
    return insert(gap, code, key, value, extra, /* lead= */ false);
  }

  /** Inserts a row into a gap. Arguments for columns that the layout lacks are ignored. */
  public long insert(
      long gap, long code, @Nullable Object key, @Nullable Object value, long extra, boolean lead) {
    assert isGap(gap);
    return insertRow(ownLeaf(gap), gap, code, key, value, extra, lead ? 1 : 0);
  }

  /** Takes 1 for a lead and otherwise 0: a boolean would cost a test that is hard to predict. */
  long insertRow(
      Leaf owned,
      long gap,
      long code,
      @Nullable Object key,
      @Nullable Object value,
      long extra,
      int leads) {
    requireRoom(1);
    long route = Insertion.insert(this, owned, gap, code, key, value, extra, leads);
    resize(size + 1, 1);
    return route;
  }

  /**
   * Undoes the latest insertion that still stands, given its position. This cannot fail, and copies
   * no path as {@link #atomically} does, so it suits a write that only adds entries.
   */
  public void takeBack(int position) {
    int beforeInsertion = modCount - 1;
    remove(position, position + 1);
    modCount = beforeInsertion;
  }

  /** Whether removing this row moves no other row to another leaf. */
  public boolean canSpare(long route) {
    return Removal.canSpareRow(this, leaf(route), route);
  }

  /** Removes a row, with all the entries that it holds. */
  public void removeRow(long route) {
    assert isRow(route);
    Leaf leaf = leaf(route);
    if (Removal.canSpareRow(this, leaf, route)) {
      removeSpareRow(leaf, route, Route.row(route));
    } else {
      int position = position(route);
      removeRange(position, position + leaf.sizeOf(Route.row(route)));
    }
  }

  /** Removes a row that its leaf can spare, as {@link Removal#removeRow} says. */
  void removeSpareRow(Leaf leaf, long route, int bitRow) {
    int entries = leaf.sizeOf(Route.row(route));
    Removal.removeRow(this, leaf, route, bitRow);
    resize(size - entries, 1);
  }

  /** Removes the entries at the positions in {@code [from, to)} in O(log n), however many. */
  public void remove(int from, int to) {
    requirePositions(from, to);
    long only = to - from == 1 ? routeTo(from) : Route.NONE;
    if (only != Route.NONE && bucketAt(only) == null) {
      removeRow(only);
    } else if (from < to) {
      removeRange(from, to);
    }
  }

  private void removeRange(int from, int to) {
    if (to - from == size) {
      setRoot(Leaf.EMPTY);
    } else {
      Removal.removeRange(this, from, to);
    }
    resize(size - (to - from), 1);
  }

  public void replaceValue(long route, @Nullable Object value) {
    assert isRow(route);
    Leaf leaf = ownLeaf(route);
    int row = Route.row(route);
    if (leaf.bucket(row) == null) {
      leaf.values[leaf.cell(row)] = value;
    } else {
      Bucket bucket = ownBucket(leaf, row);
      bucket.values[bucket.cell(Route.index(route))] = value;
      leaf.forget(leaf.cell(row));
    }
    addWeight(route, 0);
    version++;
  }

  /** Sets a row's extra, in a tree whose layout has them. */
  public void replaceExtra(long route, long extra) {
    assert isRow(route);
    ownLeaf(route).setExtra(Route.row(route), extra);
    refresh(root, Route.turns(route));
    version++;
  }

  private static void refresh(Node node, long turns) {
    if (node instanceof Branch branch) {
      int slot = branch.slotIn(turns);
      refresh(branch.children[slot], branch.rest(turns));
      branch.refresh(slot);
    }
  }

  /**
   * Replaces a whole row, in a tree whose layout names no summaries. Its lead bit stays as it is.
   */
  public void replaceRow(
      long route, long code, @Nullable Object key, @Nullable Object value, long extra) {
    assert isRow(route);
    Leaf leaf = ownLeaf(route);
    leaf.set(Route.row(route), code, key, value, extra);
    addWeight(route, 0);
    if (Route.row(route) == 0) {
      renewSeparators(route, leaf);
    }
    resize(size, 1);
  }

  /** Makes a row a lead, unless it is one. */
  public void makeLead(long route) {
    assert isRow(route);
    if (!leaf(route).isLead(Route.row(route))) {
      flipLead(route);
    }
  }

  void flipLead(long route) {
    Leaf leaf = ownLeaf(route);
    leaf.flipLead(Route.row(route));
    addWeight(route, leaf.isLead(Route.row(route)) ? Weight.of(0, 1) : -Weight.of(0, 1));
    version++;
  }

  // Writes of several steps.

  /**
   * Runs writes in a {@link Transaction}. If they fail, it undoes what they have told it of. Calls
   * may be nested.
   */
  public void transact(Runnable writes) {
    Transaction.run(this, writes);
  }

  /**
   * As {@link #transact}, for writes that go to this tree directly. A call costs at least the copy
   * of one path from the root to a leaf.
   */
  public void atomically(Runnable writes) {
    transact(
        () -> {
          transaction.keepCopy(this);
          writes.run();
        });
  }

  /** The innermost open transaction, or {@link Transaction#NONE}. */
  public Transaction transaction() {
    return transaction;
  }

  /** A step that brings the present rows back, provided that {@link #startCopying} follows. */
  Runnable restorer() {
    Node rootBefore = root;
    int sizeBefore = size;
    long sharedBefore = sharedUpTo;
    return () -> {
      setRoot(rootBefore);
      size = sizeBefore;
      stopCopying();
      sharedUpTo = Math.max(sharedUpTo, sharedBefore);
    };
  }

  void startCopying() {
    sharedUpTo = version;
  }

  void stopCopying() {
    sharedUpTo = Math.max(forkedAt, keysForkedAt);
  }

  /**
   * Whether the rows in {@code [from, to)} lie in one leaf that has no buckets, and room for {@code
   * count} rows in their stead. Of the writes that exchange them, only the first can then run out
   * of memory.
   */
  public boolean staysInLeaf(int from, int to, int count) {
    long start = from < to ? routeTo(from) : gapAt(from);
    Leaf leaf = leaf(start);
    return !leaf.hasBuckets()
        && Route.row(start) + (to - from) <= leaf.rows
        && count - (to - from) <= leaf.capacity - leaf.rows;
  }

  // Copy on write.

  /**
   * An independent tree with the same rows, in O(1). Threads that only read may call this together,
   * since all of them write the same numbers.
   */
  public Tree fork() {
    Tree fork = new Tree(layout, root, size);
    fork.version = version;
    fork.shareNodes();
    shareNodes();
    return fork;
  }

  private void shareNodes() {
    forkedAt = version;
    sharedUpTo = version;
  }

  /** A fork that keeps only the entries in {@code [from, to)} alive, in O(log n). */
  public Tree fork(int from, int to) {
    Tree fork = fork();
    fork.remove(to, size);
    fork.remove(0, from);
    return fork;
  }

  /**
   * A fork whose values must not be read, so that it need not keep them alive: when this tree
   * copies a leaf that only such forks share, it leaves no values behind. Only a writer may ask,
   * and must drop the fork if an open transaction fails.
   */
  public Tree forkKeys() {
    Tree fork = new Tree(layout, root, size);
    fork.version = version;
    fork.onlyKeys = true;
    fork.shareNodes();
    long keysForkedBefore = keysForkedAt;
    long sharedBefore = sharedUpTo;
    transaction.onFailure(
        () -> { // The earlier steps could not be undone in place in nodes that are still shared.
          keysForkedAt = keysForkedBefore;
          sharedUpTo = Math.max(sharedBefore, forkedAt);
        });
    keysForkedAt = version;
    sharedUpTo = version;
    return fork;
  }

  /** Fills an empty node with the rows of one that it is about to replace. */
  private Node copy(Node node, Node empty) {
    adopt(node.copyTo(empty));
    if (onlyKeys) {
      dropValues(empty);
    } else if (forkedAt < node.born && node.born <= keysForkedAt) {
      transaction.onSuccess(() -> dropValues(node));
    }
    return empty;
  }

  private static void dropValues(Node node) {
    if (node instanceof Leaf leaf) {
      Arrays.fill(leaf.values, null);
    }
  }

  /** A version that nobody has seen yet, for something that is being made or changed. */
  long nextVersion() {
    return ++version;
  }

  /** Makes a new node this tree's own. */
  <N extends Node> N adopt(N node) {
    node.born = nextVersion();
    return node;
  }

  /** Whoever owns a node owns the branches above it. */
  private boolean owns(Node node) {
    return node.born > sharedUpTo;
  }

  /** Notes that rows are in other nodes than before. */
  void rowsMoved() {
    tail = null;
    version++;
  }

  void setRoot(Node node) {
    root = node;
    rowsMoved();
  }

  /** The root, copied first unless this tree owns it. */
  Node ownRoot() {
    if (root == Leaf.EMPTY) {
      setRoot(adopt(new Leaf(layout, Leaf.LEAST_CAPACITY)));
    } else if (!owns(root)) {
      setRoot(copy(root, root.blank(layout, root.capacity)));
    }
    return root;
  }

  /** The child of an owned branch, copied first unless this tree owns it. */
  Node ownChild(Branch parent, int slot) {
    Node child = parent.children[slot];
    if (!owns(child)) {
      replaceChild(parent, slot, child.blank(layout, child.capacity));
    }
    return parent.children[slot];
  }

  /** Copies a child's rows to an empty node, which takes its slot in an owned branch. */
  void replaceChild(Branch parent, int slot, Node empty) {
    parent.children[slot] = copy(parent.children[slot], empty);
    rowsMoved();
  }

  /**
   * Copies the path to a route's leaf now, if a write there would have to. Until the next fork,
   * replacing or removing that row or making it a lead then cannot run out of memory, even if other
   * writes have moved it to another leaf. A bucket in the row is not copied.
   */
  public void reserve(long route) {
    Leaf unused = ownLeaf(route);
  }

  /** The route's leaf, copied first unless this tree owns it. */
  Leaf ownLeaf(long route) {
    return own(tail != null && Route.turns(route) == tailTurns ? tail : leaf(route), route);
  }

  /** {@link #ownLeaf}, for a caller that has the route's leaf already. */
  Leaf own(Leaf leaf, long route) {
    return owns(leaf) ? leaf : copyPath(route);
  }

  /** The bucket in a row of an owned leaf, copied first unless this tree owns it. */
  Bucket ownBucket(Leaf leaf, int row) {
    Bucket bucket = Objects.requireNonNull(leaf.bucket(row));
    if (bucket.born <= sharedUpTo) {
      bucket = bucket.copy(nextVersion());
      leaf.setBucket(row, bucket);
    }
    return bucket;
  }

  /**
   * Copies all that the removal of {@code [from, to)} changes, so that it then cannot fail: the
   * nodes on the way to its first and its last entry, and the buckets that it cuts.
   */
  public void reserve(int from, int to) {
    long first = routeTo(from);
    Leaf leaf = ownLeaf(first);
    if (Route.index(first) > 0) {
      Bucket unused = ownBucket(leaf, Route.row(first));
    }
    long last = routeTo(to - 1);
    leaf = ownLeaf(last);
    if (Route.index(last) < leaf.sizeOf(Route.row(last)) - 1) {
      Bucket unused = ownBucket(leaf, Route.row(last));
    }
  }

  private Leaf copyPath(long route) {
    Node node = ownRoot();
    for (long turns = Route.turns(route); node instanceof Branch branch; ) {
      node = ownChild(branch, branch.slotIn(turns));
      turns = branch.rest(turns);
    }
    return (Leaf) node;
  }

  /** Tells the branches above an owned leaf that it has changed, and by what {@link Weight}. */
  void addWeight(long route, long weight) {
    Node node = root;
    if (tail != null && Route.turns(route) == tailTurns) {
      for (; node instanceof Branch branch; node = branch.children[branch.rows - 1]) {
        branch.addWeightToLast(weight);
      }
      return;
    }
    for (long turns = Route.turns(route); node instanceof Branch branch; ) {
      int slot = branch.slotIn(turns);
      branch.addWeight(slot, weight);
      turns = branch.rest(turns);
      node = branch.children[slot];
    }
  }

  /** Tells the branches above an owned leaf that it has a new first row. */
  void renewSeparators(long route, Leaf leaf) {
    Node node = root;
    for (long turns = Route.turns(route); node instanceof Branch branch; ) {
      int slot = branch.slotIn(turns);
      turns = branch.rest(turns);
      if (turns == 0) {
        branch.setKey(slot, leaf.code(0), leaf.key(0));
      }
      node = branch.children[slot];
    }
  }

  /**
   * Ends a write, and adds {@code writes} to the {@link #modCount}. An insertion counts one for
   * each entry, since {@link #takeBack} subtracts one for each.
   */
  void resize(int newSize, int writes) {
    size = newSize;
    version++;
    modCount += writes;
  }
}
