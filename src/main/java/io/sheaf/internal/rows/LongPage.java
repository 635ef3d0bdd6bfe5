package io.sheaf.internal.rows;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.entry.Entries;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.view.CompactingList;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A copy of some rows with {@code long} keys, as two arrays. An entry is made only when it is read,
 * where the compiler can often do without it. The first write moves the entries to an {@link
 * ArrayList}; every write, also a sublist's, passes through this class.
 */
@SuppressWarnings("serial") // Stored as an ArrayList.
final class LongPage<V extends @Nullable Object> extends CompactingList<Map.Entry<Long, V>>
    implements Serializable {
  private final Direction direction;

  // In the order of the tree.
  private long[] keys;
  private @Nullable Object[] values;

  private @Nullable List<Map.Entry<Long, V>> edited;

  /** Serializers such as Kryo make an empty list, and then add to it. */
  LongPage() {
    direction = Direction.ASCENDING;
    keys = new long[0];
    values = new Object[0];
  }

  /** Copies {@code count} rows from an index on. */
  LongPage(Rows<?> rows, int begin, int count) {
    keys = new long[count];
    values = new Object[count];
    direction = rows.direction;
    int from = rows.from() + direction.offset(begin, begin + count, rows.size());
    Cursor first = new Cursor(rows.tree);
    for (int done = 0; done < count; ) {
      Leaf leaf = first.moveTo(from + done).leaf();
      int length = Math.min(leaf.rows() - first.row(), count - done);
      System.arraycopy(leaf.values(), leaf.cell(first.row()), values, done, length);
      leaf.copyCodes(first.row(), keys, done, length);
      done += length;
    }
  }

  @Override
  public int size() {
    return edited == null ? keys.length : edited.size();
  }

  @Override
  public Map.Entry<Long, V> get(int index) {
    if (edited != null) {
      return edited.get(index);
    }
    int cell = direction.offset(Arguments.index(index, keys.length), index + 1, keys.length);
    return Entries.ofLong(keys[cell], ValueList.<V>asValue(values[cell]));
  }

  @Override
  public Map.Entry<Long, V> set(int index, Map.Entry<Long, V> entry) {
    return editable().set(index, entry);
  }

  @Override
  public void add(int index, Map.Entry<Long, V> entry) {
    editable().add(index, entry);
    modCount++;
  }

  @Override
  public boolean addAll(Collection<? extends Map.Entry<Long, V>> entries) {
    return addAll(size(), entries);
  }

  @Override
  public boolean addAll(int index, Collection<? extends Map.Entry<Long, V>> entries) {
    boolean changed = editable().addAll(index, entries);
    modCount += changed ? 1 : 0;
    return changed;
  }

  @Override
  public Map.Entry<Long, V> remove(int index) {
    Map.Entry<Long, V> removed = editable().remove(index);
    modCount++;
    return removed;
  }

  @Override
  protected void removeRange(int from, int to) {
    editable().subList(from, to).clear();
    modCount++;
  }

  private List<Map.Entry<Long, V>> editable() {
    if (edited == null) {
      edited = new ArrayList<>(this);
      keys = new long[0];
      values = new Object[0];
    }
    return edited;
  }

  @Serial
  private Object writeReplace() {
    return new ArrayList<>(this);
  }
}
