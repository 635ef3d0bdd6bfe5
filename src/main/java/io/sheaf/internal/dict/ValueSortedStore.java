package io.sheaf.internal.dict;

import io.sheaf.Interval;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.entry.Entries;
import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashable;
import io.sheaf.internal.rows.ElementList;
import io.sheaf.internal.rows.Rows;
import io.sheaf.internal.tree.Coding;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.view.MapViews;
import io.sheaf.internal.view.ViewList;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The entries of a {@code ValueSortedMap}: a table by key, and a {@link Ranking} by value. */
public final class ValueSortedStore<K, V> extends Rows<Map.Entry<K, V>> {
  final KeyTable<Standing> table = new KeyTable<>(Equivalence.EQUALS);
  final Comparator<Object> order;
  final Ranking<V> ranking;

  /** Grows when a key comes, goes or changes its position. */
  private int keyModCount;

  /** Set while a caller's function runs, when one entry may be out of the tree. */
  private boolean computing;

  public ValueSortedStore(Fanout fanout, Comparator<? super V> order) {
    super(new Tree(new Layout(fanout, Layout.CODES | Layout.KEYS)));
    this.order = Arguments.order(order);
    ranking = new Ranking<>(tree, this.order);
  }

  // Reads.

  public @Nullable V get(@Nullable Object key) {
    Standing standing = table.get(key);
    return standing == null ? null : ranking.value(standing);
  }

  public int rankOf(K key) {
    Standing standing = table.get(key);
    long route = standing == null ? Route.NONE : ranking.find(standing);
    return route == Route.NONE ? -1 : tree.position(route);
  }

  public int rankOfValue(V value) {
    return tree.position(ranking.gap(value, Side.BEFORE));
  }

  public boolean isReversed(V from, V to) {
    return order.compare(from, to) > 0;
  }

  public List<Map.Entry<K, V>> slice(Interval<V> values) {
    int begin = ranking.position(Bounds.start(values));
    return getRange(begin, Math.max(begin, ranking.position(Bounds.end(values))));
  }

  /** The position of the first equal value, or -1. */
  private int indexOfValue(@Nullable Object value) {
    if (value == null || isEmpty()) {
      return -1;
    }
    // Any other order may part values that are equal.
    if (Coding.isNaturalOrReverse(order)
        && Hashable.inNaturalOrder(value)
        && value.getClass() == elementAt(0).getValue().getClass()) {
      int index = tree.position(ranking.gap(value, Side.BEFORE));
      return index < size() && value.equals(elementAt(index).getValue()) ? index : -1;
    }
    int index = 0;
    for (Map.Entry<K, V> entry : elements()) {
      if (value.equals(entry.getValue())) {
        return index;
      }
      index++;
    }
    return -1;
  }

  // Writes of a value.

  public @Nullable V put(K key, V value) {
    Standing standing = findForWrite(key);
    if (standing == null) {
      add(key, value);
      return null;
    }
    V old = ranking.value(standing);
    rewrite(standing, (unused, given) -> given, old, value);
    return old;
  }

  /** For reading stored data, in which a repeated key would lose an entry. */
  public void putNew(K key, V value) {
    Objects.requireNonNull(value, "value must not be null");
    if (findForWrite(Arguments.key(key)) != null) {
      throw new IllegalArgumentException("key " + key + " must occur only once");
    }
    add(key, value);
  }

  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    Standing standing = findForWrite(key);
    return standing == null
        ? add(key, value)
        : rewrite(standing, function, ranking.value(standing), value);
  }

  @SuppressWarnings("NullAway") // It does not see that apply() may pass this function a null.
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    Standing standing = findForWrite(key);
    if (standing != null) {
      return rewrite(standing, function, key, ranking.value(standing));
    }
    V value = apply(function, key, null);
    return value == null ? null : add(key, value);
  }

  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    for (K key : elements().stream().map(Map.Entry::getKey).toList()) {
      Standing standing = findForWrite(key);
      if (standing != null) {
        rewrite(standing, function, key, ranking.value(standing));
      }
    }
  }

  private V add(K key, V value) {
    tree.requireRoom(1);
    long gap = ranking.gap(value, Side.AFTER);
    Standing standing = table.getOrAdd(key, Standing::new);
    ranking.assign(standing, value);
    ranking.insert(gap, standing);
    keyModCount++;
    return value;
  }

  /**
   * Gives a key the function's result, or removes it for null. Its row is out of the tree
   * meanwhile, since the function may change the value in place.
   */
  private <A, B> @Nullable V rewrite(
      Standing standing,
      BiFunction<? super A, ? super B, ? extends @Nullable V> function,
      A first,
      B second) {
    long route = ranking.find(standing);
    int oldPosition = tree.position(route);
    tree.removeRow(route);
    V value;
    long gap;
    try {
      value = apply(function, first, second);
      if (value == null) {
        table.remove(standing);
        keyModCount++;
        return null;
      }
      gap = ranking.gap(value, Side.AFTER);
    } catch (Throwable failure) {
      restore(standing, oldPosition);
      throw failure;
    }
    ranking.assign(standing, value);
    putBack(standing, gap, oldPosition);
    return value;
  }

  private <A extends @Nullable Object, B extends @Nullable Object> @Nullable V apply(
      BiFunction<? super A, ? super B, ? extends @Nullable V> function, A first, B second) {
    computing = true;
    try {
      return function.apply(first, second);
    } finally {
      computing = false;
    }
  }

  /** After a failure: where the value now belongs or, if comparing fails too, where it was. */
  private void restore(Standing standing, int oldPosition) {
    long gap = tree.gapAt(oldPosition);
    try {
      gap = ranking.gapAfter(standing);
    } finally {
      putBack(standing, gap, oldPosition);
    }
  }

  private void putBack(Standing standing, long gap, int oldPosition) {
    keyModCount += tree.position(gap) == oldPosition ? 0 : 1;
    ranking.insert(gap, standing);
  }

  // Removal.

  public @Nullable V remove(@Nullable Object key) {
    Standing standing = findForWrite(key);
    if (standing == null) {
      return null;
    }
    removeRow(ranking.find(standing));
    return ranking.value(standing);
  }

  /** Removes and returns the entry at a position, unless there are none. */
  public Map.@Nullable Entry<K, V> poll(int position) {
    checkNotComputing();
    if (isEmpty()) {
      return null;
    }
    long route = routeAt(position);
    Map.Entry<K, V> entry = element(route);
    removeRow(route);
    return entry;
  }

  @Override
  protected void removeRows(int from, int to) {
    checkNotComputing();
    if (from < to && to - from == tree.size()) {
      table.clear();
      tree.remove(from, to);
      keyModCount++;
      return;
    }
    for (int position = to - 1; position >= from; position--) {
      removeRow(tree.routeTo(position));
    }
  }

  private void removeRow(long route) {
    table.remove(standing(tree.leaf(route), Route.row(route)));
    tree.removeRow(route);
    keyModCount++;
  }

  private @Nullable Standing findForWrite(@Nullable Object key) {
    checkNotComputing();
    return table.get(key);
  }

  private void checkNotComputing() {
    if (computing) {
      throw new ConcurrentModificationException(
          "the function passed to compute or merge must not change the map");
    }
  }

  // Views.

  /** Its traversals outlast a write that leaves each key at its position. */
  @Override
  public ViewList<Map.Entry<K, V>> elements() {
    return new ElementList<>(this) {
      @Override
      protected long stamp() {
        return keyModCount;
      }

      @Override
      protected boolean hasChanged(long stamp, int size) {
        return stamp != keyModCount || size != size(); // A row is out while a function runs.
      }
    };
  }

  public Collection<V> values() {
    return new LiveView<V, Collection<V>>(() -> MapViews.values(elements())) {
      @Override
      public boolean contains(@Nullable Object value) {
        return indexOfValue(value) >= 0;
      }

      @Override
      public boolean remove(@Nullable Object value) {
        int index = indexOfValue(value);
        return index >= 0 && poll(index) != null;
      }
    };
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The standing was made with a K.
  public Map.Entry<K, V> element(Leaf leaf, int row) {
    Standing standing = standing(leaf, row);
    return Entries.of((K) standing.key(), ranking.value(standing));
  }

  @SuppressWarnings("NullAway") // Only the ranking fills the tree.
  private static Standing standing(Leaf leaf, int row) {
    return (Standing) leaf.key(row);
  }

  @Override
  public boolean isReadOnly() {
    return false;
  }
}
