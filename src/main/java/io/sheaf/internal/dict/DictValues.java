package io.sheaf.internal.dict;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.rows.ValueList;
import io.sheaf.internal.view.ListCursor;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One key's values in a dictionary. It looks the key up at each use, so it outlives the key's
 * removal. Like a list in a {@code HashMap}, it is not disturbed by writes to other keys.
 */
final class DictValues<K extends @Nullable Object, V extends @Nullable Object>
    extends ValueList<V> {
  private final DictRows<K, V> rows;
  private final DictStore<K, V> store;
  private final K key;

  DictValues(DictRows<K, V> rows, K key) {
    super(rows);
    this.rows = rows;
    this.key = key;
    store = rows.store;
  }

  /** For calls with an index that has been checked, so that the key is there. */
  private Occurrences<V> occurrences() {
    return Objects.requireNonNull(store.table.get(key));
  }

  @Override
  public int size() {
    return rows.count(key);
  }

  @Override
  public V get(int index) {
    Arguments.index(index, size());
    return store.value(occurrences(), index);
  }

  @Override
  protected @Nullable Object @Nullable [] fromHashTable() {
    Occurrences<V> found = store.table.get(key);
    if (found == null) {
      return new Object[0];
    }
    return switch (found.count()) {
      case 1 -> new Object[] {found.first};
      case 2 -> new Object[] {found.first, found.last};
      default -> null;
    };
  }

  @Override
  protected ListCursor cursor() {
    return new KeyWalk(tree, occurrences());
  }

  /** Adding or moving an entry changes this. A removal does not, but it changes the size. */
  @Override
  protected long stamp() {
    Occurrences<V> found = store.table.get(key);
    return found == null ? 0 : found.latestPlace();
  }

  /** Without hashing the key again, which could throw. */
  @Override
  protected long stampAfterRemoval(long before) {
    return before;
  }

  @Override
  protected boolean hasChanged(long stamp, int size) {
    return size != size() || (size > 0 && stamp != stamp());
  }

  @Override
  protected void removeRange(int from, int to) {
    rows.checkWritable();
    if (from < to) {
      store.remove(occurrences(), from, to);
    }
  }

  @Override
  protected void replace(int index, V value) {
    rows.checkWritable();
    store.set(occurrences(), index, value);
  }

  @Override
  public boolean add(V value) {
    rows.put(key, value);
    return true;
  }

  @Override
  public boolean addAll(Collection<? extends V> values) {
    int before = tree.size();
    rows.putAll(key, values);
    return tree.size() > before;
  }
}
