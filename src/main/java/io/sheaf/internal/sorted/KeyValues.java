package io.sheaf.internal.sorted;

import io.sheaf.internal.index.Run;
import io.sheaf.internal.rows.ValueList;
import io.sheaf.internal.tree.Age;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.view.ListCursor;
import io.sheaf.internal.view.ViewIterator;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * One key's values in a sorted multimap. Reads use the hash index where it holds the answer. Like a
 * list in a {@code TreeMap}, it is not disturbed by writes to other keys.
 */
class KeyValues<K, V extends @Nullable Object> extends ValueList<V> {
  /**
   * Where the key's rows were at one version of the tree. It holds no node, which would keep
   * removed values alive, and is immutable, so that readers may race to cache it.
   */
  record Found(long version, long lead, int size) {}

  private final KeyedRows<K, V> rows;
  private final K key;
  private @Nullable Found cached;

  @SuppressWarnings("unused") // It only has to be reachable from each traversal.
  private @Nullable Object timing;

  KeyValues(KeyedRows<K, V> rows, K key) {
    super(rows);
    this.rows = rows;
    this.key = key;
  }

  @Nullable Found known() {
    Found found = cached;
    return found != null && found.version() == tree.version() ? found : null;
  }

  private Found found() {
    Found found = known();
    return found != null ? found : search();
  }

  Found search() {
    long lead = rows.find(key, Age.OLDEST);
    Found found = new Found(tree.version(), lead, rows.countFrom(lead));
    cached = found;
    return found;
  }

  /** What the hash index knows of the run, unless the tree has been searched already. */
  private @Nullable Object lookUp() {
    return known() == null ? rows.lookUp(key) : Run.UNKNOWN;
  }

  // Reads.

  @Override
  public int size() {
    Object run = lookUp();
    return run == Run.UNKNOWN ? found().size() : Run.count(run);
  }

  @Override
  protected @Nullable Object @Nullable [] fromHashTable() {
    Object run = lookUp();
    if (Run.isWhole(run)) {
      return Run.values(run);
    }
    found(); // The caller is about to read the tree, and need not ask the hash index again.
    return null;
  }

  @Override
  protected ListCursor cursor() {
    return new ListCursor(tree, found().size() == 0 ? 0 : position(0, 1), rows.direction());
  }

  // Noticing writes.

  @Override
  protected long stamp() {
    timing = rows.store.timePuts();
    return tree.version();
  }

  /**
   * A new value always goes last. So if the list is as long as it was, either nothing has changed
   * or its newest value was put since.
   */
  @Override
  protected boolean hasChanged(long stamp, int size) {
    if (stamp == tree.version()) {
      return false;
    }
    Found found = found();
    return size != found.size()
        || (size > 0 && tree.at(tree.position(found.lead()) + size - 1).extra() > stamp);
  }

  // Writes.

  @Override
  protected void beginWrite() {
    found();
  }

  /** The position of the first row, in the tree's order, of those from one index to another. */
  private int position(int begin, int end) {
    Found found = found();
    // Only a broken order can hide a key whose values have just been counted.
    tree.requireRows(0, found.size() - end);
    return tree.position(found.lead()) + rows.direction().offset(begin, end, found.size());
  }

  @Override
  protected void removeRange(int begin, int end) {
    rows.checkWritable();
    if (begin < end) {
      int first = position(begin, end);
      rows.store.remove(first, first + end - begin);
    }
  }

  @Override
  protected void replace(int index, V value) {
    rows.checkSettable();
    rows.store.setValue(position(index, index + 1), value);
  }

  @Override
  public boolean add(V value) {
    rows.checkSettable();
    rows.put(key, value);
    return true;
  }

  @Override
  public boolean addAll(Collection<? extends V> values) {
    rows.checkSettable();
    int before = tree.size();
    rows.putAll(key, values);
    return tree.size() > before;
  }

  /**
   * The values of a key that a loop over the keys has just reached. It is a class of its own so
   * that its {@link #iterator} is small enough to inline, and needs no search by key.
   */
  static final class InLoop<K, V extends @Nullable Object> extends KeyValues<K, V> {
    private final long version;
    private final long lead;
    private final int size;

    @SuppressWarnings("unused") // As above; the loop has asked for it once, for all its lists.
    private final Object timing;

    InLoop(KeyedRows<K, V> rows, K key, long lead, int size, Object timing) {
      super(rows, key);
      version = tree.version();
      this.lead = lead;
      this.size = size;
      this.timing = timing;
    }

    @Override
    @Nullable Found known() {
      return version == tree.version() ? new Found(version, lead, size) : super.known();
    }

    @Override
    public Iterator<V> iterator() {
      if (version != tree.version() || super.rows.direction() == Direction.DESCENDING) {
        return super.iterator();
      }
      Leaf leaf = tree.leaf(lead);
      int row = Route.row(lead);
      ViewIterator<V> values = newIterator(this, size, 0);
      values.beginWith(leaf.values(), leaf.cell(row), leaf.rows() - row);
      return values;
    }

    @Override
    protected long stamp() {
      return tree.version();
    }
  }
}
