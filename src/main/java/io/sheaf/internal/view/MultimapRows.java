package io.sheaf.internal.view;

import io.sheaf.IndexedMultimap;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.entry.Entries;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Everything of an {@link IndexedMultimap} that goes by position. Each key's first entry is a lead,
 * so a distinct key is found by the rank of its lead.
 */
public abstract class MultimapRows<K extends @Nullable Object, V extends @Nullable Object>
    extends Rows<Map.Entry<K, V>> implements IndexedMultimap<K, V> {

  protected MultimapRows(Tree tree, Direction direction) {
    super(tree, direction);
  }

  /**
   * Whether, for as long as there are entries, the keys are {@code Long}s that are their own codes.
   */
  public boolean keysAreCodes() {
    return false;
  }

  protected abstract void setValue(int position, V value);

  /** Removes all entries of the keys whose leads have the ranks in {@code [from, to)}. */
  protected abstract void removeKeys(int from, int to);

  /** A number that changes when a key is added or removed. */
  protected abstract int keyModCount();

  /** Where entries with an equal key are expected. It may refuse the key. */
  protected abstract Candidates entriesWith(K key);

  @Override
  public abstract ViewList<V> get(K key);

  @Override
  public abstract ViewList<K> keys();

  /** A view of a function of each distinct key and the view of its values. */
  public abstract <E> ViewList<E> groups(BiFunction<K, List<V>, E> element);

  public K key(Handle entry) {
    return entry.key();
  }

  @Override
  public Map.Entry<K, V> element(Handle entry) {
    return Entries.of(key(entry), entry.value());
  }

  public final void checkSettable() {
    checkWritable();
    if (direction == Direction.DESCENDING) {
      throw new UnsupportedOperationException(
          "the lists of a descending view can neither set nor append; use the ascending one");
    }
  }

  /** The rank in the tree of the lead of the key at an index among the distinct keys. */
  public final int leadRank(int keyIndex) {
    return direction == Direction.ASCENDING
        ? Runs.before(tree, from()) + keyIndex
        : Runs.before(tree, to()) - 1 - keyIndex;
  }

  /** The index among the distinct keys of the key whose first entry is at this position. */
  public final int keyIndexOf(int position) {
    return Math.abs(Runs.before(tree, position) - leadRank(0));
  }

  @Override
  public final int keyCount() {
    return Runs.before(tree, to()) - Runs.before(tree, from());
  }

  @Override
  public final Map.Entry<K, V> entryAt(int index) {
    return elementAt(index);
  }

  @Override
  public final Map.Entry<K, V> removeAt(int index) {
    checkWritable();
    Map.Entry<K, V> entry = elementAt(index);
    removeRange(index, index + 1);
    return entry;
  }

  @Override
  public final K keyAt(int keyIndex) {
    return keys().get(keyIndex);
  }

  @Override
  public final List<Map.Entry<K, V>> getRangeClosed(int first, int last) {
    Arguments.positions("first", first, "last", last);
    return getRange(first, last == Integer.MAX_VALUE ? last : last + 1);
  }

  @Override
  public final List<Map.Entry<K, List<V>>> getKeyRange(int begin, int end) {
    Arguments.page(begin, end);
    int keys = keyCount();
    ViewList<Map.Entry<K, List<V>>> copies =
        groups((key, values) -> Entries.of(key, new ArrayList<>(values)));
    return new ArrayList<>(copies.subList(Math.min(begin, keys), Math.min(end, keys)));
  }

  @Override
  public final ViewList<Map.Entry<K, V>> elements() {
    return new EntryList<>(this);
  }

  @Override
  public final List<Map.Entry<K, V>> entries() {
    return elements();
  }

  @Override
  public final List<V> values() {
    return new AllValues<>(this);
  }

  // As in the JDK, a key that the multimap cannot take fails when it is used.
  @SuppressWarnings({"unchecked", "NullAway"})
  public final K asKey(@Nullable Object key) {
    return (K) key;
  }

  @Override
  public final void forEach(BiConsumer<? super K, ? super V> action) {
    Arguments.action(action);
    int modCount = tree.modCount();
    Cursor cursor = new Cursor(tree);
    int step = direction.step();
    for (int position = position(0), left = size(); left > 0; left--, position += step) {
      cursor.moveTo(position);
      action.accept(key(cursor), cursor.value());
    }
    tree.checkModCount(modCount);
  }
}
