package io.sheaf.internal.sorted;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.index.Run;
import io.sheaf.internal.rows.ValueList;
import io.sheaf.internal.tree.Age;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.view.Stretch;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.IntFunction;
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

  /** What the hash index knows, unless the tree has been searched already. */
  private @Nullable Object indexed() {
    return known() == null ? rows.lookUp(key) : Run.UNKNOWN;
  }

  // Reads.

  @Override
  public int size() {
    return size(indexed());
  }

  @Override
  protected Stretch stretchAt(int index) {
    return stretchAt(index, indexed());
  }

  private Stretch stretchAt(int index, @Nullable Object indexed) {
    Direction direction = rows.direction();
    if (Run.isWhole(indexed)) {
      @Nullable Object[] values = Run.values(indexed);
      int cell = direction.offset(index, index + 1, values.length);
      return new Stretch(values, cell, direction.step(), values.length - index);
    }
    Cursor row = tree.at(position(index, index + 1));
    return stretchFrom(row.leaf(), row.row(), direction);
  }

  private int size(@Nullable Object indexed) {
    return indexed == Run.UNKNOWN ? found().size() : Run.count(indexed);
  }

  // These two ask the hash index once, for the size and the values alike.

  @Override
  public V get(int index) {
    Object indexed = indexed();
    return valueIn(stretchAt(Arguments.index(index, size(indexed)), indexed), 0);
  }

  @Override
  public Iterator<V> iterator() {
    Object indexed = indexed();
    int size = size(indexed);
    Stretch first = Stretch.EMPTY;
    if (Run.isWhole(indexed)) {
      first = stretchAt(0, indexed);
    } else if (size > 0 && rows.direction() == Direction.ASCENDING) {
      first = stretchFromLead(found().lead());
    }
    return iteratorOver(this, size, 0, first);
  }

  final Stretch stretchFromLead(long lead) {
    return stretchFrom(tree.leaf(lead), Route.row(lead), Direction.ASCENDING);
  }

  @Override
  protected IntFunction<V> reader() {
    Cursor row = new Cursor(tree);
    int first = found().size() == 0 ? 0 : position(0, 1);
    return index -> row.moveTo(first + rows.direction().step() * index).value();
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
   * that its {@link #iterator} is small enough to inline, and the loop allocates next to nothing.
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
      return iteratorOver(this, size, 0, stretchFromLead(lead));
    }

    @Override
    protected long stamp() {
      return tree.version();
    }
  }
}
