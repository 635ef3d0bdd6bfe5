package io.sheaf.internal.dict;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.view.ArrayIterator;
import io.sheaf.internal.view.ListCursor;
import io.sheaf.internal.view.Progress;
import io.sheaf.internal.view.ValueIterator;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import io.sheaf.internal.view.Watch;
import java.util.Collection;
import java.util.ListIterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One key's values in a dictionary. It looks the key up at each use, so it outlives the key's
 * removal. Like a list in a {@code HashMap}, it is not disturbed by writes to other keys.
 */
final class DictValues<K extends @Nullable Object, V extends @Nullable Object> extends ViewList<V> {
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

  /** All values, if they are so few that the table has them: it keeps the first and the last. */
  private static @Nullable Object @Nullable [] fewValues(@Nullable Occurrences<?> found) {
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
  public @Nullable Object[] toArray() {
    @Nullable Object[] few = fewValues(store.table.get(key));
    return few == null ? super.toArray() : few;
  }

  @Override
  public ListIterator<V> listIterator(int start) {
    Occurrences<V> found = store.table.get(key);
    @Nullable Object[] few = fewValues(found);
    if (start != 0 || few == null) {
      return super.listIterator(start);
    }
    long latestPlace = found == null ? 0 : found.latestPlace();
    return new ArrayIterator<V>(this, few, 0, few.length) {
      @Override
      protected Watch watchSince(long version, int size, @Nullable Object[] values) {
        return new PlaceWatch(size, latestPlace);
      }
    };
  }

  @Override
  protected V read(Cursor entry) {
    return entry.value();
  }

  @Override
  protected ViewIterator<V> iteratorOver(Progress<V> progress) {
    return new ValueIterator<>(progress);
  }

  @Override
  protected ListCursor cursor() {
    return new KeyWalk(tree, occurrences());
  }

  @Override
  protected Watch watch() {
    Occurrences<V> found = store.table.get(key);
    return found == null
        ? new PlaceWatch(0, 0)
        : new PlaceWatch(found.count(), found.latestPlace());
  }

  /** Adding or moving an entry changes the key's latest place, and a removal its count. */
  private final class PlaceWatch extends Watch {
    private final long latestPlace;

    PlaceWatch(int size, long latestPlace) {
      super(size);
      this.latestPlace = latestPlace;
    }

    @Override
    protected boolean hasChanged() {
      Occurrences<V> found = store.table.get(key);
      return found == null ? size > 0 : size != found.count() || latestPlace != found.latestPlace();
    }

    @Override
    protected void renew() {}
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
