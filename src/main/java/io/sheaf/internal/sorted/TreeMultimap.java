package io.sheaf.internal.sorted;

import io.sheaf.Changes;
import io.sheaf.HashIndex;
import io.sheaf.Interval;
import io.sheaf.Page;
import io.sheaf.PageToken;
import io.sheaf.SortedMultimap;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Every {@link SortedMultimap}: a store, a range of its keys, and a direction. A whole map is the
 * view of all keys, ascending. This half has what goes by the order of the keys.
 */
@SuppressWarnings("serial") // Stored through a proxy, never field by field.
public abstract class TreeMultimap<K, V extends @Nullable Object> extends KeyedRows<K, V>
    implements SortedMultimap<K, V> {

  protected TreeMultimap(SortedStore<K, V> store, KeyRange range, Direction direction) {
    super(store, range, direction);
  }

  /** A multimap of this object's own class. */
  protected abstract TreeMultimap<K, V> view(
      SortedStore<K, V> store, KeyRange range, Direction direction);

  @Override
  public final Comparator<? super K> comparator() {
    Comparator<Object> order = store.sorted.order();
    return direction == Direction.ASCENDING ? order : order.reversed();
  }

  // The two ends.

  @Override
  public final Map.@Nullable Entry<K, V> firstEntry() {
    return isEmpty() ? null : element(end(direction));
  }

  @Override
  public final Map.@Nullable Entry<K, V> lastEntry() {
    return isEmpty() ? null : element(end(direction.reversed()));
  }

  @Override
  public final Map.@Nullable Entry<K, V> pollFirstEntry() {
    return pollEntry(direction);
  }

  @Override
  public final Map.@Nullable Entry<K, V> pollLastEntry() {
    return pollEntry(direction.reversed());
  }

  /** The route to the entry at which a reading in this direction starts. There must be one. */
  private long end(Direction reading) {
    return tree.routeTo(reading == Direction.ASCENDING ? from() : to() - 1);
  }

  private Map.@Nullable Entry<K, V> pollEntry(Direction reading) {
    checkWritable();
    if (isEmpty()) {
      return null;
    }
    long route = end(reading);
    Map.Entry<K, V> entry = element(route);
    store.removeEntry(route);
    return entry;
  }

  // Navigation.

  @Override
  public final Map.@Nullable Entry<K, V> floorEntry(K key) {
    return preceding(gap(key, Side.AFTER));
  }

  @Override
  public final Map.@Nullable Entry<K, V> lowerEntry(K key) {
    return preceding(gap(key, Side.BEFORE));
  }

  @Override
  public final Map.@Nullable Entry<K, V> ceilingEntry(K key) {
    return following(gap(key, Side.BEFORE));
  }

  @Override
  public final Map.@Nullable Entry<K, V> higherEntry(K key) {
    return following(gap(key, Side.AFTER));
  }

  @Override
  public final int rank(K key) {
    return indexOfGap(tree.position(gap(key, Side.BEFORE)));
  }

  /** The gap on one side of a key, as this view sees it. It may lie outside the view. */
  final long gap(K key, Side side) {
    return store.sorted.gap(Arguments.key(key), direction.inTree(side));
  }

  final Map.@Nullable Entry<K, V> preceding(long gap) {
    return neighbour(gap, Side.BEFORE);
  }

  final Map.@Nullable Entry<K, V> following(long gap) {
    return neighbour(gap, Side.AFTER);
  }

  private Map.@Nullable Entry<K, V> neighbour(long gap, Side side) {
    if (range != KeyRange.ALL) {
      int index = indexOfGap(tree.position(gap)) - (side == Side.BEFORE ? 1 : 0);
      return index >= 0 && index < size() ? entryAt(index) : null;
    }
    // With no bounds to respect, the search need not count.
    return direction.inTree(side) == Side.BEFORE ? elementBefore(gap) : elementAfter(gap);
  }

  // Slices.

  @Override
  public SortedMultimap<K, V> slice(K from, K to) {
    return between(cut(from, Side.BEFORE), cut(to, Side.BEFORE));
  }

  @Override
  public SortedMultimap<K, V> slice(Interval<K> keys) {
    Objects.requireNonNull(keys, "keys must not be null");
    return between(Bounds.start(keys), Bounds.end(keys));
  }

  @Override
  public SortedMultimap<K, V> head(K to) {
    return between(Cut.BEFORE_ALL, cut(to, Side.BEFORE));
  }

  @Override
  public SortedMultimap<K, V> tail(K from) {
    return between(cut(from, Side.BEFORE), Cut.AFTER_ALL);
  }

  @Override
  public SortedMultimap<K, V> descending() {
    return reversed();
  }

  final TreeMultimap<K, V> reversed() {
    return view(store, range, direction.reversed());
  }

  static Cut cut(Object key, Side side) {
    return new Cut(Arguments.key(key), side);
  }

  /** The slice from one cut to another, both in this view's order. */
  final TreeMultimap<K, V> between(Cut start, Cut end) {
    Comparator<Object> order = store.sorted.order();
    Object from = start.key();
    Object to = end.key();
    if (from != null && to != null && Integer.signum(order.compare(from, to)) == direction.step()) {
      throw direction == Direction.ASCENDING
          ? Arguments.reversed(from, to)
          : Arguments.reversed(from, to + " in this descending view");
    }
    KeyRange narrowed =
        direction == Direction.ASCENDING
            ? range.narrow(order, start, end)
            : range.narrow(order, mirrored(end), mirrored(start));
    return view(store, narrowed, direction);
  }

  private static Cut mirrored(Cut cut) {
    return new Cut(cut.key(), cut.side().opposite());
  }

  @Override
  public final List<SortedMultimap<K, V>> splitWhere(BiPredicate<? super K, ? super K> apart) {
    Objects.requireNonNull(apart, "apart must not be null");
    List<SortedMultimap<K, V>> slices = new ArrayList<>();
    Cut start = Cut.BEFORE_ALL;
    K previous = null;
    for (K key : keys()) {
      if (previous != null && apart.test(previous, key)) {
        Cut end = cut(key, Side.BEFORE);
        slices.add(between(start, end));
        start = end;
      }
      previous = key;
    }
    if (previous != null) {
      slices.add(between(start, Cut.AFTER_ALL));
    }
    return slices;
  }

  @Override
  public final NavigableMap<K, List<V>> asMap() {
    return new NavigableAsMap<>(this, this);
  }

  // Copies and versions.

  @Override
  public SortedMultimap<K, V> snapshot() {
    return store.readOnly && range == KeyRange.ALL ? this : whole(store.snapshot(from(), to()));
  }

  @Override
  public SortedMultimap<K, V> copy() {
    return copy(store.modeOfCopies());
  }

  @Override
  public SortedMultimap<K, V> copy(HashIndex mode) {
    return whole(store.copy(from(), to(), mode));
  }

  private TreeMultimap<K, V> whole(SortedStore<K, V> copy) {
    return view(copy, KeyRange.ALL, direction);
  }

  @Override
  public final Changes<SortedMultimap<K, V>> changesSince(SortedMultimap<K, V> older) {
    return SortedChanges.between(older, this);
  }

  @Override
  public final void applyChanges(Changes<? extends SortedMultimap<K, V>> changes) {
    SortedChanges.apply(this, changes);
  }

  // Pages.

  @Override
  public final Page<K, V> page(int limit) {
    return new Paging<>(this).first(limit);
  }

  @Override
  public final Page<K, V> pageAfter(PageToken<K> token, int limit) {
    return new Paging<>(this).after(token, limit);
  }
}
