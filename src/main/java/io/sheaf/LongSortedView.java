package io.sheaf;

import io.sheaf.tree.Cursor;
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
    new Cursor(tree()).<V>scan(from(), to(), isDescending(), action::accept);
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
