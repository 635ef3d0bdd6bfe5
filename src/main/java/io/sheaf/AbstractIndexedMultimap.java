package io.sheaf;

import io.sheaf.tree.Cursor;
import io.sheaf.tree.Entries;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Everything of an {@link IndexedMultimap} that goes by position. The tree marks each key's first
 * entry, so the position of a distinct key is the number of its mark.
 */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
abstract class AbstractIndexedMultimap<K extends @Nullable Object, V extends @Nullable Object>
    extends RowCollection<Map.Entry<K, V>> implements IndexedMultimap<K, V>, Serializable {

  abstract K key(Cursor row);

  abstract void setValue(int position, V value);

  /** A view of the values of the key that starts at this row. */
  abstract List<V> valuesOf(Cursor markedRow);

  /** Removes all entries of the keys whose marks are in {@code [from, to)}. */
  abstract void removeMarks(int from, int to);

  final void checkSettable() {
    checkWritable();
    if (isDescending()) {
      throw new UnsupportedOperationException(
          "the lists of a descending view can neither set nor append; use the ascending one");
    }
  }

  /** The mark of the key at an index among the distinct keys. */
  private int mark(int keyIndex) {
    return isDescending()
        ? tree().marksBefore(to()) - 1 - keyIndex
        : tree().marksBefore(from()) + keyIndex;
  }

  /** The index among the distinct keys of the key whose first entry is at this position. */
  final int keyIndexOf(int position) {
    return Math.abs(tree().marksBefore(position) - mark(0));
  }

  @Override
  public int keyCount() {
    return tree().marksBefore(to()) - tree().marksBefore(from());
  }

  @Override
  public boolean remove(K key, V value) {
    checkWritable();
    return get(key).remove(value);
  }

  @Override
  public Map.Entry<K, V> entryAt(int index) {
    return elementAt(index);
  }

  @Override
  public Map.Entry<K, V> removeAt(int index) {
    checkWritable();
    int position = position(Arguments.index(index, size()));
    Map.Entry<K, V> entry = element(tree().at(position));
    removeRows(position, position + 1);
    return entry;
  }

  @Override
  public K keyAt(int keyIndex) {
    return keys().get(keyIndex);
  }

  @Override
  public List<Map.Entry<K, V>> getRangeClosed(int first, int last) {
    Arguments.positions("first", first, "last", last);
    return getRange(first, last == Integer.MAX_VALUE ? last : last + 1);
  }

  @Override
  public List<Map.Entry<K, List<V>>> getKeyRange(int begin, int end) {
    Arguments.page(begin, end);
    int keys = keyCount();
    List<Map.Entry<K, List<V>>> page = new ArrayList<>();
    for (Map.Entry<K, List<V>> group :
        groups(this).subList(Math.min(begin, keys), Math.min(end, keys))) {
      page.add(Entries.of(group.getKey(), new ArrayList<>(group.getValue())));
    }
    return page;
  }

  @Override
  public List<Map.Entry<K, V>> entries() {
    return elements();
  }

  @Override
  public List<V> values() {
    return new RowList<V>() {
      @Override
      IntFunction<V> reader() {
        Cursor cursor = new Cursor(tree);
        int start = position(0);
        int step = isDescending() ? -1 : 1;
        return index -> cursor.moveTo(start + index * step).value();
      }

      @Override
      void replace(int index, V value) {
        checkSettable();
        setValue(position(index), value);
      }
    };
  }

  @Override
  public List<K> keys() {
    return keyList();
  }

  final PositionalList<K> keyList() {
    return new KeyList<K>() {
      @Override
      K read(Cursor markedRow) {
        return key(markedRow);
      }

      @Override
      public int indexOf(@Nullable Object key) {
        int index = indexOfAnyKey(key);
        // A list goes by equals, which may tell apart what the multimap takes for one key.
        return index >= 0 && Objects.equals(key, get(index)) ? index : -1;
      }
    };
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // What cannot be a key is not one.
  private int indexOfAnyKey(@Nullable Object key) {
    try {
      return key == null && this instanceof SortedMultimap ? -1 : indexOfKey((K) key);
    } catch (ClassCastException foreign) {
      return -1;
    }
  }

  /** A view of each distinct key, with its values as another view of the same rows shows them. */
  final PositionalList<Map.Entry<K, List<V>>> groups(AbstractIndexedMultimap<K, V> lists) {
    return new KeyList<Map.Entry<K, List<V>>>() {
      @Override
      Map.Entry<K, List<V>> read(Cursor markedRow) {
        return Entries.of(key(markedRow), lists.valuesOf(markedRow));
      }
    };
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    Arguments.action(action);
    int modCount = tree().modCount();
    Cursor cursor = new Cursor(tree());
    int start = position(0);
    int step = isDescending() ? -1 : 1;
    for (int i = 0, size = size(); i < size; i++) {
      cursor.moveTo(start + i * step);
      action.accept(key(cursor), cursor.value());
    }
    tree().checkModCount(modCount);
  }

  @Serial
  final Object writeReplace() {
    return new SerialForm(this);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }

  @Serial
  private void readObjectNoData() throws InvalidObjectException {
    throw SerialForm.bypassed();
  }

  /** A view with one element per distinct key. */
  private abstract class KeyList<T extends @Nullable Object> extends PositionalList<T> {
    KeyList() {
      super(tree());
    }

    abstract T read(Cursor markedRow);

    @Override
    public final int size() {
      return keyCount();
    }

    @Override
    final IntFunction<T> reader() {
      Cursor cursor = new Cursor(tree);
      int start = mark(0);
      int step = isDescending() ? -1 : 1;
      return index -> read(cursor.moveToMark(start + index * step));
    }

    @Override
    protected final void removeRange(int begin, int end) {
      checkWritable();
      int first = mark(isDescending() ? end - 1 : begin);
      removeMarks(first, first + end - begin);
    }
  }
}
