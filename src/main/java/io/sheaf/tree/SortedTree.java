package io.sheaf.tree;

import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tree of entries in key order, one key's values in insertion order, with the first entry of each
 * key marked. In natural order, the first key decides the {@link Coding}.
 *
 * <p>So that {@code long} and object keys share every method without boxing, a key is passed as the
 * pair {@code (primitive, key)}: when {@code key} is null, {@code primitive} is the key.
 */
public final class SortedTree<K, V extends @Nullable Object> {
  private static final int ALWAYS = Layout.VALUES | Layout.MARKS;
  private static final Layout LONGS = new Layout(Fanout.DEFAULT, Layout.CODES | ALWAYS);

  private final Tree tree;
  private final Comparator<Object> order;
  private Coding coding;

  private SortedTree(Tree tree, Comparator<Object> order, Coding coding) {
    this.tree = tree;
    this.order = order;
    this.coding = coding;
  }

  public SortedTree(Fanout fanout, Comparator<? super K> order) {
    this(new Tree(layout(fanout, Coding.NONE)), Coding.untyped(order), Coding.NONE);
  }

  /** An empty tree that takes primitive keys. */
  public static <V extends @Nullable Object> SortedTree<Long, V> ofLongs(Fanout fanout) {
    Layout layout = fanout.equals(Fanout.DEFAULT) ? LONGS : layout(fanout, Coding.LONG);
    return new SortedTree<>(new Tree(layout), Coding.NATURAL, Coding.LONG);
  }

  private static Layout layout(Fanout fanout, Coding coding) {
    int codes = coding == Coding.NONE ? 0 : Layout.CODES;
    return new Layout(fanout, codes | (coding.replacesKeys() ? 0 : Layout.KEYS) | ALWAYS);
  }

  /** The rows, for reading by position and for setting values. */
  public Tree rows() {
    return tree;
  }

  public Comparator<Object> order() {
    return order;
  }

  public Coding coding() {
    return coding;
  }

  /** An independent tree with the entries in {@code [from, to)}, which must not cut a key. */
  public SortedTree<K, V> fork(int from, int to) {
    return new SortedTree<>(tree.fork(from, to), order, coding);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // A key is either kept or restored from its code.
  public K key(Cursor cursor) {
    return (K) coding.decode(cursor.code(), cursor.key());
  }

  public Map.Entry<K, V> entry(Cursor cursor) {
    return entry(cursor.leaf(), cursor.row());
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // As for the key; and with LONG, K is Long.
  private Map.Entry<K, V> entry(Leaf leaf, int row) {
    V value = leaf.value(row);
    return coding == Coding.LONG
        ? (Map.Entry<K, V>) Entries.<V>ofLong(leaf.codes[row], value)
        : Entries.of((K) coding.decode(leaf.code(row), leaf.key(row)), value);
  }

  /** Compares two keys. */
  public int compare(long primitiveA, @Nullable Object a, long primitiveB, @Nullable Object b) {
    return a != null && b != null
        ? order.compare(a, b)
        : Long.compare(a == null ? primitiveA : (Long) a, b == null ? primitiveB : (Long) b);
  }

  /** The key's code. An empty tree may be about to take keys of another type. */
  public long code(long primitive, @Nullable Object key) {
    return key == null ? primitive : tree.size == 0 ? 0 : coding.encode(key);
  }

  private @Nullable Object tieBreaker(long code, @Nullable Object key) {
    return key == null || coding.isExact(code) ? null : key;
  }

  /** How many entries lie before the key's first entry, or up to its last one. */
  public int rank(long primitive, @Nullable Object key, boolean after) {
    long code = code(primitive, key);
    return Search.rank(tree, code, tieBreaker(code, key), order, after);
  }

  /** The entry that precedes or follows the cut of {@link #rank}. */
  public Map.@Nullable Entry<K, V> neighbour(
      long primitive, @Nullable Object key, boolean after, boolean preceding) {
    long code = code(primitive, key);
    Object tie = tieBreaker(code, key);
    Leaf leaf = Search.leafBefore(tree, code, tie, order, after);
    int row = Search.rowBefore(leaf, code, tie, order, after);
    if (preceding) {
      return row < 0 ? null : entry(leaf, row);
    }
    if (row + 1 < leaf.rows) {
      return entry(leaf, row + 1);
    }
    int rank = Search.rank(tree, code, tie, order, after);
    return rank == tree.size ? null : entry(tree.at(rank));
  }

  /** The position of the key's oldest or newest entry, or -1. */
  public int find(long primitive, @Nullable Object key, boolean oldest) {
    long code = code(primitive, key);
    int end = Search.point(tree, code, tieBreaker(code, key), order);
    return end < 0 ? -1 : oldest ? tree.at(end - 1).positionOfLastMark() : end - 1;
  }

  /** The key's oldest or newest value, or {@code absent}. */
  public @Nullable Object value(
      long primitive, @Nullable Object key, boolean oldest, @Nullable Object absent) {
    long code = code(primitive, key);
    Object tie = tieBreaker(code, key);
    Leaf leaf = Search.leafBefore(tree, code, tie, order, true);
    int last = Search.rowBefore(leaf, code, tie, order, true);
    if (last < 0 || Search.compare(code, tie, order, leaf, last) != 0) {
      return absent;
    }
    int row = oldest ? Bits.previous(leaf.marks, last) : last;
    return row >= 0 ? leaf.value(row) : tree.at(rank(primitive, key, false)).value();
  }

  public int count(long primitive, @Nullable Object key) {
    long code = code(primitive, key);
    Object tie = tieBreaker(code, key);
    Leaf leaf = Search.leafBefore(tree, code, tie, order, true);
    int last = Search.rowBefore(leaf, code, tie, order, true);
    if (last < 0 || Search.compare(code, tie, order, leaf, last) != 0) {
      return 0;
    }
    int first = Bits.previous(leaf.marks, last);
    return first >= 0 ? last - first + 1 : rank(primitive, key, true) - rank(primitive, key, false);
  }

  /** Throws as a search would if the key cannot be compared with those in the tree. */
  public void requireComparable(@Nullable Object key) {
    if (tree.size > 0) {
      int unused = order.compare(key, tree.root.key(0));
    }
  }

  /** Makes an empty tree ready for keys like this one, and refuses a key that has no order. */
  public void prepareFor(Object first) {
    int unused = order.compare(first, first);
    Coding fitting = Coding.of(order, first);
    if (fitting != coding) {
      coding = fitting;
      tree.reset(layout(tree.layout.fanout(), fitting));
    }
  }

  /** Where a new entry goes, as {@link Search#insertionPoint} says it. Changes nothing. */
  public int insertionPoint(long code, @Nullable Object key) {
    return Search.insertionPoint(tree, code, tieBreaker(code, key), order);
  }

  /** Inserts at an {@link #insertionPoint}, without comparing. */
  public void insert(int point, long code, @Nullable Object key, V value) {
    tree.insert(point < 0 ? ~point : point, code, key, value, 0, point < 0);
  }

  /** Removes the entries in {@code [from, to)}, without comparing. */
  public void remove(int from, int to) {
    int keys = tree.markCount();
    tree.remove(from, to);
    if (from < tree.size && tree.markCount() < keys) {
      // The next entry starts a key, or has just lost the older ones of its key.
      tree.setMark(from, true);
    }
  }
}
