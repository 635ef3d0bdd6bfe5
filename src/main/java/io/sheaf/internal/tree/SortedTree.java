package io.sheaf.internal.tree;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A tree of entries in key order, one key's values in insertion order, with the first entry of each
 * key a lead, and long runs in {@link Buckets}. The first key decides the {@link Coding}.
 *
 * <p>The methods that take a {@code long} key are for trees made by {@link #ofLongs}. They box
 * nothing.
 */
public final class SortedTree<K, V extends @Nullable Object> {
  private static final int ALWAYS = Layout.VALUES | Layout.RUNS;

  /** Shared, since a layout of its own would be a large part of a small map. */
  private static final Layout ONLY_CODES = new Layout(Fanout.DEFAULT, Layout.CODES | ALWAYS);

  /** Up to this many entries, as a sliding window drops, are removed faster one by one. */
  private static final int FEW_ENTRIES = 4;

  private final Tree tree;
  private final Comparator<Object> order;
  private Coding coding;

  /** Grows with every write that adds or removes a key. */
  private int keyModCount;

  private SortedTree(Tree tree, Comparator<Object> order, Coding coding) {
    this.tree = tree;
    this.order = order;
    this.coding = coding;
  }

  public SortedTree(Fanout fanout, Comparator<? super K> order) {
    this(new Tree(layout(fanout, Coding.LONGS)), Coding.untyped(order), Coding.LONGS);
  }

  /** An empty tree that takes primitive keys. */
  public static <V extends @Nullable Object> SortedTree<Long, V> ofLongs(Fanout fanout) {
    return new SortedTree<>(fanout, Coding.NATURAL);
  }

  private static Layout layout(Fanout fanout, Coding coding) {
    int codes = coding == Coding.NONE ? 0 : Layout.CODES;
    int columns = codes | (coding.replacesKeys() ? 0 : Layout.KEYS) | ALWAYS;
    boolean usual =
        columns == ONLY_CODES.columns()
            && fanout.leaf() == Fanout.DEFAULT.leaf()
            && fanout.branch() == Fanout.DEFAULT.branch()
            && fanout.bucket() == Fanout.DEFAULT.bucket();
    return usual ? ONLY_CODES : new Layout(fanout, columns);
  }

  /** The entries, for reading and for setting values. */
  public Tree tree() {
    return tree;
  }

  public Comparator<Object> order() {
    return order;
  }

  public Coding coding() {
    return coding;
  }

  public int keyModCount() {
    return keyModCount;
  }

  /** An independent tree with the entries in {@code [from, to)}, which must not cut a key. */
  public SortedTree<K, V> fork(int from, int to) {
    return new SortedTree<>(tree.fork(from, to), order, coding);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // A key is either kept or restored from its code.
  public K key(Handle entry) {
    return (K) (entry.leaf.hasKeys() ? entry.key() : coding.decode(entry.code()));
  }

  /** In O(1), since a branch holds the first key of each child. There must be one. */
  @SuppressWarnings({"unchecked", "NullAway"}) // As above.
  public K firstKey() {
    return (K) (coding.replacesKeys() ? coding.decode(tree.root.code(0)) : tree.root.key(0));
  }

  // Searches.

  /** The key's code; or 0 in an empty tree, whose coding may be for keys of another type. */
  public long code(Object key) {
    return tree.size == 0 ? 0 : coding.encode(key);
  }

  private @Nullable Object tieBreaker(long code, @Nullable Object key) {
    return key == null || coding.isExact(code) ? null : key;
  }

  /** The gap on one side of the key's entries, or where they would be. */
  public long gap(Object key, Side side) {
    long code = code(key);
    return Search.gap(tree, code, tieBreaker(code, key), order, side);
  }

  public long gap(long key, Side side) {
    return Search.gap(tree, key, side);
  }

  /** The route to the key's oldest or newest entry, or {@link Route#NONE}. */
  public long find(Object key, Age age) {
    long code = code(key);
    return find(code, tieBreaker(code, key), age);
  }

  public long find(long key, Age age) {
    return find(key, null, age);
  }

  private long find(long code, @Nullable Object tieBreaker, Age age) {
    long result = Search.find(tree, code, tieBreaker, order);
    if (!SearchResult.isFound(result)) {
      return Route.NONE;
    }
    return age == Age.OLDEST
        ? Runs.leadOf(tree, Route.rowBefore(result))
        : tree.routeBefore(result);
  }

  /** Throws as a search would if the key cannot be compared with those in the tree. */
  public void requireComparable(Object key) {
    if (tree.size > 0) {
      int unused = order.compare(key, firstKey());
    }
  }

  // Writes. Only prepareFor and findForNewRow compare keys.

  /** Makes an empty tree ready for keys like this one, and refuses a key that has no order. */
  public void prepareFor(Object first) {
    int unused = order.compare(first, first);
    Coding chosen = Coding.of(order, first);
    tree.layout = layout(tree.layout.fanout(), chosen);
    tree.setRoot(Leaf.EMPTY); // A first put that failed may have left a leaf with other columns.
    coding = chosen;
  }

  /** As {@link Tree#atomically}. The writes may even empty the tree, and choose a new coding. */
  public void atomically(Runnable writes) {
    int keyModCountBefore = keyModCount;
    Coding codingBefore = coding;
    Layout layoutBefore = tree.layout;
    Transaction.attempt(
        () -> tree.atomically(writes),
        () -> {
          keyModCount = keyModCountBefore;
          coding = codingBefore;
          tree.layout = layoutBefore;
        });
  }

  /**
   * The {@link SearchResult} that says where a new entry goes. Changes no entry. A {@code long} key
   * is its own code, and needs no object.
   */
  public long findForNewRow(long code, @Nullable Object key) {
    return Search.findForNewRow(tree, code, tieBreaker(code, key), order);
  }

  /** Inserts an entry where {@link #findForNewRow} has said, and returns its route. */
  public long insert(long result, long code, @Nullable Object key, V value) {
    long gap = SearchResult.gap(result);
    Leaf leaf = tree.ownLeaf(gap);
    if (SearchResult.isFound(result)) {
      long last = Route.rowBefore(gap);
      Bucket bucket = leaf.bucket(Route.row(last));
      if (bucket != null
          && bucket.size() < tree.layout.fanout().bucket()
          && !leaf.isFull(tree.layout)) {
        return Buckets.append(tree, leaf, last, key, value);
      } else if (bucket != null
          || Buckets.isDue(tree, leaf, Runs.lengthUpTo(tree, leaf, last) + 1L)) {
        return insertSome(result, code, key, new Object[] {value}, 0);
      }
    }
    return insertRow(leaf, result, code, key, value);
  }

  private long insertRow(
      Leaf owned, long result, long code, @Nullable Object key, @Nullable Object value) {
    int leads = SearchResult.newLeads(result);
    long route = tree.insertRow(owned, SearchResult.gap(result), code, key, value, 0, leads);
    keyModCount += leads;
    return route;
  }

  /** As {@link #insert}, for one value or more, all or nothing. Returns the route to the last. */
  public long insertAll(long result, long code, @Nullable Object key, @Nullable Object[] values) {
    int sizeBefore = tree.size;
    long last = insertSome(result, code, key, values, 0);
    int done = tree.size - sizeBefore;
    if (done == values.length) {
      return last;
    }
    int start = tree.position(last) + 1 - done;
    try {
      for (; done < values.length; done = tree.size - sizeBefore) {
        last = insertSome(Route.gapAfter(last), code, key, values, done);
      }
      return last;
    } catch (Throwable failure) {
      takeBack(start + done - 1, done);
      throw failure;
    }
  }

  /** Inserts as many of the values from {@code from} on as one row takes. */
  private long insertSome(
      long result, long code, @Nullable Object key, @Nullable Object[] values, int from) {
    Fanout fanout = tree.layout.fanout();
    int left = values.length - from;
    Leaf leaf = tree.ownLeaf(SearchResult.gap(result));
    if (!SearchResult.isFound(result)) {
      if (!Buckets.isDue(tree, leaf, left)) {
        return insertRow(leaf, result, code, key, values[from]);
      }
      long route = Buckets.insert(tree, SearchResult.gap(result), code, key, values, from, 1);
      keyModCount++;
      return route;
    }
    long last = Route.rowBefore(result);
    boolean folded = leaf.bucket(Route.row(last)) != null;
    int length = folded ? leaf.sizeOf(Route.row(last)) : Runs.lengthUpTo(tree, leaf, last);
    if (length >= fanout.bucket()) {
      return Buckets.insert(tree, result, code, key, values, from, 0);
    } else if (!folded && !Buckets.isDue(tree, leaf, (long) length + left)) {
      return insertRow(leaf, result, code, key, values[from]);
    } else if (!folded) {
      last = Buckets.fold(tree, Runs.leadOf(tree, last), length, Math.min(left, fanout.bucket()));
    }
    return Buckets.appendSome(tree, last, key, values, from);
  }

  /** As {@link Tree#takeBack}, for so many neighbouring entries that end at a position. */
  public void takeBack(int last, int count) {
    int keys = tree.leadCount();
    for (int i = 0; i < count; i++) {
      tree.takeBack(last - i);
    }
    keyModCount -= keys - tree.leadCount();
  }

  public void removeEntry(long route) {
    Leaf leaf = tree.leaf(route);
    if (leaf.sizeOf(Route.row(route)) == 1) {
      removeRow(leaf, route);
    } else if (Removal.canSpare(tree, leaf, route, 1)) {
      Buckets.removeOne(tree, leaf, route);
    } else {
      int position = tree.position(route);
      removeRange(position, position + 1);
    }
  }

  /** Removes a run, given its lead and its length. */
  public void removeRun(long lead, int length) {
    Leaf leaf = tree.leaf(lead);
    if (leaf.sizeOf(Route.row(lead)) == length) {
      removeRow(leaf, lead);
    } else {
      int position = tree.position(lead);
      remove(position, position + length);
    }
  }

  private void removeRow(Leaf leaf, long route) {
    int row = Route.row(route);
    // After a lead is removed, the row behind it is always a lead: it is the next key's, or now the
    // oldest of the same key. So the lead's bit stays, and that of the row behind it goes.
    int bitRow = row + leaf.leadBit(row);
    if (bitRow == leaf.rows && leaf == tree.tail()) {
      bitRow = row; // No row is behind it.
    }
    if (bitRow < leaf.rows && Removal.canSpareRow(tree, leaf, route)) {
      keyModCount += leaf.leadBit(bitRow);
      tree.removeSpareRow(leaf, route, bitRow);
    } else {
      int position = tree.position(route);
      removeRange(position, position + leaf.sizeOf(row));
    }
  }

  /** Removes the entries at the positions in {@code [from, to)}. */
  public void remove(int from, int to) {
    int count = to - from;
    // Within one leaf, only the first of several removals can run out of memory.
    if (count <= 1 || (count <= FEW_ENTRIES && tree.staysInLeaf(from, to + 1, 0))) {
      for (int i = 0; i < count; i++) {
        removeEntry(tree.routeTo(from));
      }
    } else {
      removeRange(from, to);
    }
  }

  private void removeRange(int from, int to) {
    if (to < tree.size) {
      tree.reserve(tree.routeTo(to)); // So that makeLead cannot fail once the rows are gone.
    }
    int keys = tree.leadCount();
    tree.remove(from, to);
    if (from < tree.size && tree.leadCount() < keys) {
      // The next entry starts a key, or has just lost the older ones of its key.
      tree.makeLead(tree.routeTo(from));
    }
    keyModCount += tree.leadCount() < keys ? 1 : 0;
  }
}
