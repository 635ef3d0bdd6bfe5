package io.sheaf.internal.ranking;

import io.sheaf.Interval;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.entry.Entries;
import io.sheaf.internal.hash.Equality;
import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.table.KeyTable;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Transaction;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.view.Candidates;
import io.sheaf.internal.view.ElementList;
import io.sheaf.internal.view.Rows;
import io.sheaf.internal.view.ViewList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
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

  public Comparator<? super V> comparator() {
    return order;
  }

  public @Nullable V get(@Nullable Object key) {
    Standing standing = table.get(key);
    return standing == null ? null : ranking.value(standing);
  }

  public int rankOf(@Nullable Object key) {
    Standing standing = table.get(key);
    return standing == null ? -1 : ranking.rankOf(standing);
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

  /** False if a key has changed since it was put. */
  boolean findsEachEntry() {
    Cursor row = new Cursor(tree);
    return IntStream.range(0, tree.size())
        .mapToObj(position -> row.moveTo(position).<Standing>key())
        .allMatch(standing -> standing.equals(table.get(standing.key)));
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

  /** Puts all of the entries or none. */
  public void putAll(List<Map.Entry<K, V>> entries) {
    checkNotComputing();
    if (entries.size() == 1) {
      put(entries.get(0).getKey(), entries.get(0).getValue());
    } else {
      atomically(() -> entries.forEach(entry -> put(entry.getKey(), entry.getValue())));
    }
  }

  /** The function must not give null. */
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    checkNotComputing();
    List<Map.Entry<K, V>> entries = List.copyOf(elements());
    Runnable rewriteAll =
        () -> {
          for (Map.Entry<K, V> entry : entries) {
            rewrite(table.getKnown(entry.getKey()), function, entry.getKey(), entry.getValue());
          }
        };
    // After a failure every key has its old value, but the function may have changed that in place.
    Transaction.attempt(
        () -> atomically(rewriteAll), () -> keyModCount += ranking.repair() ? 1 : 0);
  }

  @Override
  public void atomically(Runnable writes) {
    int keyModCountBefore = keyModCount;
    tree.transact(
        () -> {
          tree.transaction().onFailure(() -> keyModCount = keyModCountBefore);
          writes.run();
        });
  }

  private V add(K key, V value) {
    Transaction transaction = tree.transaction();
    int hash = table.hash(key);
    Standing standing = new Standing(key);
    Runnable enterInTable = () -> table.add(hash, standing, transaction);
    ranking.insertThen(standing, value, enterInTable);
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
    int position = tree.position(route);
    AtomicReference<@Nullable V> result = new AtomicReference<>();
    Runnable write =
        () -> {
          V value = apply(function, first, second);
          result.setPlain(value);
          if (value == null) {
            table.remove(standing, tree.transaction());
            keyModCount++;
          } else if (tree.position(ranking.insert(standing, value)) != position) {
            keyModCount++;
          }
        };
    if (tree.transaction().isOpen()) {
      ranking.withRowOut(standing, route, position, write);
    } else {
      // After a failure the row is back, but the function may have changed its value in place.
      Transaction.attempt(
          () -> ranking.withRowOut(standing, route, position, write),
          () -> keyModCount += ranking.reposition(position) ? 1 : 0);
    }
    return result.getPlain();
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

  // Removal.

  public @Nullable V remove(@Nullable Object key) {
    Standing standing = findForWrite(key);
    if (standing == null) {
      return null;
    }
    V old = ranking.value(standing);
    removeRow(standing, ranking.find(standing));
    return old;
  }

  /** Removes and returns the entry at a position, unless there are none. */
  public Map.@Nullable Entry<K, V> poll(int position) {
    checkNotComputing();
    if (isEmpty()) {
      return null;
    }
    long route = routeAt(position);
    Map.Entry<K, V> entry = element(route);
    removeRow(table.getKnown(entry.getKey()), route);
    return entry;
  }

  @Override
  protected void removeRows(int from, int to) {
    checkNotComputing();
    if (from == to) {
      return;
    } else if (to - from == tree.size()) {
      table.clear();
      tree.remove(from, to);
      keyModCount++;
    } else if (tree.transaction().isOpen()) {
      removeKeysThenRows(from, to);
    } else if (to - from == 1) {
      long route = tree.routeTo(from);
      removeRow(ranking.standingAt(route), route);
    } else {
      atomically(() -> removeKeysThenRows(from, to));
    }
  }

  /**
   * Removing keys from the table can fail, but removing rows cannot, since no other tree shares the
   * nodes. So the rows go last, when the transaction ends, and nothing has to be copied. A view
   * removes its ranges from the back, so their positions hold.
   */
  private void removeKeysThenRows(int from, int to) {
    Cursor row = new Cursor(tree);
    for (int position = from; position < to; position++) {
      table.remove(row.moveTo(position).key(), tree.transaction());
    }
    tree.transaction().onSuccess(() -> tree.remove(from, to));
    keyModCount++;
  }

  private void removeRow(Standing standing, long route) {
    table.remove(standing, Transaction.NONE);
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

  // Views. Their traversals outlast a write that leaves each key at its position.

  @Override
  protected long stamp() {
    return keyModCount;
  }

  public ViewList<K> keys() {
    return new ElementList<>(this) {
      @Override
      protected K read(Cursor entry) {
        return element(entry).getKey();
      }
    };
  }

  public ViewList<V> values() {
    return new ElementList<>(this) {
      @Override
      protected V read(Cursor entry) {
        return ranking.value(standing(entry));
      }

      @Override
      protected @Nullable Candidates candidates(@Nullable Object value) {
        if (value == null) {
          return Candidates.none();
        }
        return Equality.isExact(value) ? tiesOf(value) : null;
      }
    };
  }

  private Candidates tiesOf(Object value) {
    int from = tree.position(ranking.gap(value, Side.BEFORE));
    int to = tree.position(ranking.gap(value, Side.AFTER));
    return Candidates.between(from, Math.max(from, to), /* complete= */ true);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The standing was made with a K.
  public Map.Entry<K, V> element(Handle entry) {
    Standing standing = standing(entry);
    return Entries.of((K) standing.key, ranking.value(standing));
  }

  private static Standing standing(Handle entry) {
    return entry.key();
  }

  @Override
  public boolean isReadOnly() {
    return false;
  }
}
