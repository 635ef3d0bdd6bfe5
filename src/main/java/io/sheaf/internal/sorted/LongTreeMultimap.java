package io.sheaf.internal.sorted;

import io.sheaf.HashIndex;
import io.sheaf.Interval;
import io.sheaf.LongSortedMultimap;
import io.sheaf.SortedMultimap;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Age;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The unboxed entrances to a {@link TreeMultimap}. */
@SuppressWarnings("serial") // Stored through a proxy, never field by field.
public abstract class LongTreeMultimap<V extends @Nullable Object> extends TreeMultimap<Long, V>
    implements LongSortedMultimap<V> {

  protected LongTreeMultimap(SortedStore<Long, V> store, KeyRange range, Direction direction) {
    super(store, range, direction);
  }

  /** Every view comes from {@link #view}, and so is of this class. */
  private LongSortedMultimap<V> own(SortedMultimap<Long, V> view) {
    return (LongTreeMultimap<V>) view;
  }

  @Override
  public void putLong(long key, V value) {
    checkWritable();
    if (!range.contains(key)) {
      throw outOfRange(key);
    }
    store.put(key, value);
  }

  @Override
  public void forEachLong(LongEntryConsumer<? super V> action) {
    Arguments.action(action);
    int modCount = tree.modCount();
    Cursor cursor = new Cursor(tree);
    for (int from = from(), to = to(); from < to; ) {
      if (direction == Direction.DESCENDING) {
        action.accept(cursor.moveTo(--to).code(), cursor.value());
      } else {
        from += scanStretch(cursor.moveTo(from), to - from, action);
      }
    }
    tree.checkModCount(modCount);
  }

  /** A plain loop over one stretch. Returns how many it read: fewer if the action wrote. */
  private int scanStretch(Cursor entry, int limit, LongEntryConsumer<? super V> action) {
    long version = tree.version();
    int first = entry.cell();
    int end = first + entry.stretchLength(Direction.ASCENDING, limit);
    for (int cell = first; cell < end; cell++) {
      action.accept(entry.moveToCell(cell).code(), entry.value());
      if (tree.version() != version) {
        return cell + 1 - first;
      }
    }
    return end - first;
  }

  private long gap(long key, Side side) {
    return store.sorted.gap(key, direction.inTree(side));
  }

  private @Nullable V value(long key, Age age) {
    return range.contains(key) ? store.value(key, age, null) : null;
  }

  @Override
  public List<V> get(long key) {
    return get(Long.valueOf(key));
  }

  @Override
  public @Nullable V getFirst(long key) {
    return value(key, direction.first());
  }

  @Override
  public @Nullable V getLast(long key) {
    return value(key, direction.last());
  }

  @Override
  public int count(long key) {
    return range.contains(key) ? store.count(key) : 0;
  }

  @Override
  public boolean containsKey(long key) {
    return range.contains(key) && store.contains(key);
  }

  @Override
  public List<V> removeAll(long key) {
    checkWritable();
    return range.contains(key) ? removeFrom(store.sorted.find(key, Age.OLDEST)) : new ArrayList<>();
  }

  @Override
  public @Nullable V pollFirst(long key) {
    checkWritable();
    return range.contains(key) ? store.poll(store.sorted.find(key, direction.first())) : null;
  }

  @Override
  public @Nullable V pollLast(long key) {
    checkWritable();
    return range.contains(key) ? store.poll(store.sorted.find(key, direction.last())) : null;
  }

  @Override
  public int indexOfKey(long key) {
    return range.contains(key) ? indexOfRunAt(store.start(key)) : -1;
  }

  @Override
  public Map.@Nullable Entry<Long, V> floorEntry(long key) {
    return preceding(gap(key, Side.AFTER));
  }

  @Override
  public Map.@Nullable Entry<Long, V> lowerEntry(long key) {
    return preceding(gap(key, Side.BEFORE));
  }

  @Override
  public Map.@Nullable Entry<Long, V> ceilingEntry(long key) {
    return following(gap(key, Side.BEFORE));
  }

  @Override
  public Map.@Nullable Entry<Long, V> higherEntry(long key) {
    return following(gap(key, Side.AFTER));
  }

  @Override
  public int rank(long key) {
    return indexOfGap(tree.position(gap(key, Side.BEFORE)));
  }

  @Override
  public LongSortedMultimap<V> slice(long from, long to) {
    return slice(Long.valueOf(from), Long.valueOf(to));
  }

  @Override
  public LongSortedMultimap<V> slice(Long from, long to) {
    return slice(from, Long.valueOf(to));
  }

  @Override
  public LongSortedMultimap<V> slice(long from, Long to) {
    return slice(Long.valueOf(from), to);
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
    return head(Long.valueOf(to));
  }

  @Override
  public LongSortedMultimap<V> head(Long to) {
    return own(super.head(to));
  }

  @Override
  public LongSortedMultimap<V> tail(long from) {
    return tail(Long.valueOf(from));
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

  @Override
  public LongSortedMultimap<V> copy(HashIndex mode) {
    return own(super.copy(mode));
  }
}
