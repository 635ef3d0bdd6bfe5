package io.sheaf.internal.interval;

import io.sheaf.Changes;
import io.sheaf.Interval;
import io.sheaf.internal.changes.Differences;
import io.sheaf.internal.changes.Patch;
import io.sheaf.internal.tree.Side;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The changes between two versions of an interval collection. A key is a pair of bounds. */
public final class IntervalChanges<K, V extends @Nullable Object>
    implements Patch.Target<Map.Entry<Interval<K>, V>> {
  private final IntervalStore<K, V> store;

  public IntervalChanges(IntervalStore<K, V> store) {
    this.store = store;
  }

  /** {@code collect} makes a collection, in the store's order, of each side's entries. */
  public <T> Changes<T> since(
      IntervalStore<K, V> older, Function<List<Map.Entry<Interval<K>, V>>, T> collect) {
    return Differences.between(inOwnOrder(older), store, this::compareKeys, collect);
  }

  private IntervalStore<K, V> inOwnOrder(IntervalStore<K, V> other) {
    if (store.comparator().equals(other.comparator())) {
      return other;
    }
    IntervalStore<K, V> copy = store.blank();
    copy.load(other.elements());
    return copy;
  }

  public void apply(IntervalStore<K, V> before, IntervalStore<K, V> after) {
    store.checkWritable();
    Patch<Map.Entry<Interval<K>, V>> patch = new Patch<>(this, before.elements(), after.elements());
    store.atomically(() -> patch.removeThenAdd(added -> added.forEach(this::add)));
  }

  private void add(Map.Entry<Interval<K>, V> entry) {
    Interval<K> interval = entry.getKey();
    if (store instanceof DisjointStore && store.overlaps(interval)) {
      throw new IllegalStateException(
          "the changes do not fit: interval "
              + interval
              + " would overlap "
              + store.streamOverlapping(interval).findFirst().orElseThrow().getKey()
              + "; was an earlier step missed?");
    }
    store.put(interval, entry.getValue());
  }

  @Override
  public List<Map.Entry<Interval<K>, V>> entries() {
    return store.elements();
  }

  @Override
  public int compareKeys(Map.Entry<Interval<K>, V> one, Map.Entry<Interval<K>, V> other) {
    return store.axis.compareBounds(one.getKey(), other.getKey());
  }

  @Override
  public int indexBeside(Map.Entry<Interval<K>, V> entry, Side side) {
    Interval<K> bounds = entry.getKey();
    return store.tree().position(store.gapAround(store.axisFor(bounds), bounds, side));
  }

  @Override
  public String nameKeyOf(Map.Entry<Interval<K>, V> entry) {
    return "interval " + entry.getKey();
  }
}
