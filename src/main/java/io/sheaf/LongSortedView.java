package io.sheaf;

import io.sheaf.tree.Cursor;
import io.sheaf.tree.Entries;
import io.sheaf.tree.Leaf;
import io.sheaf.tree.LongPage;
import io.sheaf.tree.Tree;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The unboxed entrances to a {@link SortedView}. */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
final class LongSortedView<V extends @Nullable Object> extends SortedView<Long, V>
    implements LongSortedMultimap<V> {

  LongSortedView(SortedStore<Long, V> store) {
    super(store);
  }

  private LongSortedView(SortedStore<Long, V> store, KeyRange range, boolean descending) {
    super(store, range, descending);
  }

  @Override
  SortedView<Long, V> view(SortedStore<Long, V> store, KeyRange range, boolean descending) {
    return new LongSortedView<>(store, range, descending);
  }

  /** Every view comes from {@link #view}, and so is of this class. */
  private LongSortedMultimap<V> own(SortedMultimap<Long, V> view) {
    return (LongSortedView<V>) view;
  }

  @Override
  public void putLong(long key, V value) {
    put(key, null, value);
  }

  @Override
  public void forEachLong(LongEntryConsumer<? super V> action) {
    Arguments.action(action);
    Tree tree = tree();
    int modCount = tree.modCount();
    Cursor cursor = new Cursor(tree);
    for (int from = from(), to = to(); from < to; ) {
      if (isDescending()) {
        action.accept(cursor.moveTo(--to).code(), cursor.value());
      } else {
        from += scanLeaf(tree, cursor.moveTo(from), to - from, action);
      }
    }
    tree.checkModCount(modCount);
  }

  /** A plain loop over one leaf's arrays. Returns how many it read: fewer if the action wrote. */
  private int scanLeaf(Tree tree, Cursor start, int limit, LongEntryConsumer<? super V> action) {
    long version = tree.version();
    Leaf leaf = start.leaf();
    int first = start.row();
    int end = first + Math.min(start.rowsLeftInLeaf(), limit);
    for (int row = first; row < end; row++) {
      action.accept(leaf.code(row), leaf.value(row));
      if (tree.version() != version) {
        return row + 1 - first;
      }
    }
    return end - first;
  }

  @Override
  List<Map.Entry<Long, V>> copyRange(int begin, int count) {
    return isDescending()
        ? super.copyRange(begin, count)
        : new LongPage<>(tree(), position(begin), count);
  }

  @Override
  Map.Entry<Long, V> element(Cursor row) {
    return Entries.ofLong(row.code(), row.value());
  }

  @Override
  public List<V> get(long key) {
    return new SortedValues<>(this, key, null);
  }

  @Override
  public @Nullable V getFirst(long key) {
    return value(key, null, true, null);
  }

  @Override
  public @Nullable V getLast(long key) {
    return value(key, null, false, null);
  }

  @Override
  public int count(long key) {
    return count(key, null);
  }

  @Override
  public boolean containsKey(long key) {
    return containsKey(key, null);
  }

  @Override
  public List<V> removeAll(long key) {
    return removeAll(key, null);
  }

  @Override
  public @Nullable V pollFirst(long key) {
    return poll(key, null, true);
  }

  @Override
  public @Nullable V pollLast(long key) {
    return poll(key, null, false);
  }

  @Override
  public int indexOfKey(long key) {
    return indexOfKey(key, null);
  }

  @Override
  public Map.@Nullable Entry<Long, V> floorEntry(long key) {
    return neighbour(key, null, /* after= */ true, /* preceding= */ true);
  }

  @Override
  public Map.@Nullable Entry<Long, V> lowerEntry(long key) {
    return neighbour(key, null, /* after= */ false, /* preceding= */ true);
  }

  @Override
  public Map.@Nullable Entry<Long, V> ceilingEntry(long key) {
    return neighbour(key, null, /* after= */ false, /* preceding= */ false);
  }

  @Override
  public Map.@Nullable Entry<Long, V> higherEntry(long key) {
    return neighbour(key, null, /* after= */ true, /* preceding= */ false);
  }

  @Override
  public int rank(long key) {
    return rank(key, null, false);
  }

  @Override
  public LongSortedMultimap<V> slice(long from, long to) {
    return own(between(cut(from, null, false), cut(to, null, false)));
  }

  @Override
  public LongSortedMultimap<V> slice(Long from, long to) {
    return slice(Arguments.key(from).longValue(), to);
  }

  @Override
  public LongSortedMultimap<V> slice(long from, Long to) {
    return slice(from, Arguments.key(to).longValue());
  }

  @Override
  public LongSortedMultimap<V> slice(Long from, Long to) {
    return own(super.slice(from, to));
  }

  @Override
  public LongSortedMultimap<V> slice(Interval<Long> keys) {
    return own(super.slice(keys));
  }

  @Override
  public LongSortedMultimap<V> head(long to) {
    return own(between(null, cut(to, null, false)));
  }

  @Override
  public LongSortedMultimap<V> head(Long to) {
    return own(super.head(to));
  }

  @Override
  public LongSortedMultimap<V> tail(long from) {
    return own(between(cut(from, null, false), null));
  }

  @Override
  public LongSortedMultimap<V> tail(Long from) {
    return own(super.tail(from));
  }

  @Override
  public LongSortedMultimap<V> descending() {
    return own(super.descending());
  }

  @Override
  public LongSortedMultimap<V> snapshot() {
    return own(super.snapshot());
  }

  @Override
  public LongSortedMultimap<V> copy() {
    return own(super.copy());
  }
}
