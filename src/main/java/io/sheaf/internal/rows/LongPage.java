package io.sheaf.internal.rows;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.entry.Entries;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Tree;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A copy of some rows with {@code long} keys, as two arrays. An entry is made only when it is read,
 * where the JIT can often do without it. The first write hands the page over to an {@link
 * ArrayList}.
 */
@SuppressWarnings("serial") // Stored as an ArrayList.
public final class LongPage<V extends @Nullable Object> extends AbstractList<Map.Entry<Long, V>>
    implements RandomAccess, Serializable {
  private final long[] keys;
  private final @Nullable Object[] values;
  private final Direction direction;
  private @Nullable Edited<Map.Entry<Long, V>> edited;

  /** The final field publishes the list whole, also to those who read beside a {@link #subList}. */
  private record Edited<E>(List<E> list) {}

  /** Serializers such as Kryo make an empty list, and then add to it. */
  LongPage() {
    this(0, Direction.ASCENDING);
  }

  private LongPage(int count, Direction direction) {
    keys = new long[count];
    values = new Object[count];
    this.direction = direction;
  }

  /** Copies {@code count} rows from a position on, to be read in either direction. */
  public LongPage(Tree tree, int from, int count, Direction direction) {
    this(count, direction);
    Cursor cursor = new Cursor(tree);
    for (int done = 0; done < count; ) {
      Leaf leaf = cursor.moveTo(from + done).leaf();
      int length = Math.min(cursor.rowsLeftInLeaf(), count - done);
      System.arraycopy(leaf.codes(), leaf.cell(cursor.row()), keys, done, length);
      System.arraycopy(leaf.values(), leaf.cell(cursor.row()), values, done, length);
      done += length;
    }
  }

  @Override
  public int size() {
    Edited<Map.Entry<Long, V>> current = edited;
    return current == null ? keys.length : current.list().size();
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // As in Leaf.value.
  public Map.Entry<Long, V> get(int index) {
    Edited<Map.Entry<Long, V>> current = edited;
    if (current != null) {
      return current.list().get(index);
    }
    int cell = direction.offset(Arguments.index(index, keys.length), index + 1, keys.length);
    return Entries.ofLong(keys[cell], (V) values[cell]);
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

  // Inherited, each of the following would shift the list once for every element.

  @Override
  protected void removeRange(int from, int to) {
    editable().subList(from, to).clear();
    modCount++;
  }

  @Override
  public boolean removeIf(Predicate<? super Map.Entry<Long, V>> filter) {
    return counted(editable().removeIf(filter));
  }

  @Override
  public boolean removeAll(Collection<?> entries) {
    return counted(editable().removeAll(entries));
  }

  @Override
  public boolean retainAll(Collection<?> entries) {
    return counted(editable().retainAll(entries));
  }

  @Override
  public List<Map.Entry<Long, V>> subList(int from, int to) {
    return editable().subList(from, to);
  }

  private boolean counted(boolean changed) {
    modCount += changed ? 1 : 0;
    return changed;
  }

  private synchronized List<Map.Entry<Long, V>> editable() {
    if (edited == null) {
      edited = new Edited<>(new ArrayList<>(this));
    }
    return edited.list();
  }

  @Serial
  private Object writeReplace() {
    return new ArrayList<>(this);
  }
}
