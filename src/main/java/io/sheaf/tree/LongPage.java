package io.sheaf.tree;

import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A copy of some rows with {@code long} keys, as two arrays. An entry is made only when it is read,
 * where the JIT can often do without it. The first write turns the page into an ordinary list.
 */
@SuppressWarnings("serial") // Stored as an ArrayList.
public final class LongPage<V extends @Nullable Object> extends AbstractList<Map.Entry<Long, V>>
    implements RandomAccess, Serializable {
  private final long[] keys;
  private final @Nullable Object[] values;
  private @Nullable List<Map.Entry<Long, V>> edited;

  /** Serializers such as Kryo make an empty list, and then add to it. */
  LongPage() {
    keys = Node.NO_LONGS;
    values = Node.NO_OBJECTS;
  }

  /** Copies {@code count} rows from a position on. */
  public LongPage(Tree tree, int from, int count) {
    keys = new long[count];
    values = new Object[count];
    Cursor cursor = new Cursor(tree);
    for (int done = 0; done < count; ) {
      int length = Math.min(cursor.moveTo(from + done).rowsLeftInLeaf(), count - done);
      System.arraycopy(cursor.leaf().codes, cursor.row(), keys, done, length);
      System.arraycopy(cursor.leaf().values, cursor.row(), values, done, length);
      done += length;
    }
  }

  @Override
  public int size() {
    return edited == null ? keys.length : edited.size();
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // As in Leaf.value.
  public Map.Entry<Long, V> get(int index) {
    return edited == null ? Entries.ofLong(keys[index], (V) values[index]) : edited.get(index);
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
    }
    return edited;
  }

  @Serial
  private Object writeReplace() {
    return new ArrayList<>(this);
  }
}
