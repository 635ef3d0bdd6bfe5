package io.sheaf.internal.sorted;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.index.Run;
import io.sheaf.internal.tree.Age;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.view.ValueIterator;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * One key's values in a sorted multimap. Reads use the hash index where it holds the answer. Like a
 * list in a {@code TreeMap}, it is not disturbed by writes to other keys.
 */
class KeyValues<K, V extends @Nullable Object> extends ViewList<V> {
  /** The route to the key's oldest entry. Immutable, so that readers may race to cache it. */
  private record Lead(long version, long route) {}

  private final KeyedRows<K, V> rows;
  private final K key;
  private @Nullable Lead cached;

  @SuppressWarnings("unused") // It only has to be reachable.
  private @Nullable Object timingToken;

  KeyValues(KeyedRows<K, V> rows, K key) {
    super(rows.tree());
    this.rows = rows;
    this.key = key;
  }

  private @Nullable Lead knownLead() {
    Lead lead = cached;
    return lead != null && lead.version() == tree.version() ? lead : null;
  }

  private long lead() {
    Lead lead = knownLead();
    if (lead == null) {
      lead = new Lead(tree.version(), search());
      cached = lead;
    }
    return lead.route();
  }

  long search() {
    return rows.find(key, Age.OLDEST);
  }

  /** What the hash index knows, unless the tree has been searched already. */
  @Nullable Object run() {
    return knownLead() == null ? rows.lookUp(key) : Run.UNKNOWN;
  }

  /** The position of the first row, in the tree's order, of those from one index to another. */
  private int position(int begin, int end) {
    long lead = lead();
    tree.requireRows(0, lead == Route.NONE ? -1 : 0);
    return tree.position(lead) + rows.direction().offset(begin, end, rows.countFrom(lead));
  }

  @Override
  public int size() {
    Object run = run();
    return run == Run.UNKNOWN ? rows.countFrom(lead()) : Run.count(run);
  }

  @Override
  public V get(int index) {
    ViewIterator<V> values = iteratorFrom(index, 1);
    return values.next();
  }

  @Override
  public ViewIterator<V> listIterator(int index) {
    return iteratorFrom(index, 0);
  }

  /** Starts on the array that holds the values, if one does. {@code needed} of them must follow. */
  private ViewIterator<V> iteratorFrom(int start, int needed) {
    Object run = run();
    @Nullable Object[] array;
    int oldest = 0;
    int size;
    if (Run.isWhole(run)) {
      array = Run.values(run);
      size = array.length;
    } else {
      long lead = lead();
      size = rows.countFrom(lead);
      Leaf leaf = tree.leaf(Math.max(lead, Route.FIRST));
      array = Route.row(lead) + size <= leaf.rows() ? leaf.values() : null;
      oldest = leaf.cell(Route.row(lead));
    }
    Arguments.index(start, size + 1 - needed);
    Direction direction = rows.direction();
    ValueIterator<V> values = new ValueIterator<>(this, size, start, direction);
    if (array != null) {
      values.startAt(array, oldest + direction.offset(start, start + 1, size), size - start);
    }
    return values;
  }

  @Override
  protected long stamp() {
    timingToken = rows.store.timePuts();
    return tree.version();
  }

  @Override
  protected boolean hasChanged(long stamp, int size) {
    long newest = rows.find(key, Age.NEWEST);
    return size != rows.countFrom(lead())
        || (size > 0 && tree.leaf(newest).extra(Route.row(newest)) > stamp);
  }

  @Override
  protected int origin() {
    return position(0, 1);
  }

  @Override
  public void beginWrite() {
    lead();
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

  /** The values of a key that a loop over the keys has just reached, which needs no search. */
  static final class AtLead<K, V extends @Nullable Object> extends KeyValues<K, V> {
    private final long version;
    private final long lead;
    private final int size;

    AtLead(KeyedRows<K, V> rows, K key, long lead, int size) {
      super(rows, key);
      version = tree.version();
      this.lead = lead;
      this.size = size;
    }

    @Override
    long search() {
      return version == tree.version() ? lead : super.search();
    }

    @Override
    @Nullable Object run() {
      return version == tree.version() ? Run.UNKNOWN : super.run();
    }

    @Override
    public int size() {
      return version == tree.version() ? size : super.size();
    }

    @Override
    public ViewIterator<V> listIterator(int start) {
      if (start != 0 || version != tree.version() || super.rows.direction().step() < 0) {
        return super.listIterator(start);
      }
      Leaf leaf = tree.leaf(lead);
      int row = Route.row(lead);
      ValueIterator<V> values = new ValueIterator<>(this, size, 0, Direction.ASCENDING);
      values.startAt(leaf.values(), leaf.cell(row), Math.min(size, leaf.rows() - row));
      return values;
    }
  }
}
