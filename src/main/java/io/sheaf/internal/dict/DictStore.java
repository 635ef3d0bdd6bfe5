package io.sheaf.internal.dict;

import io.sheaf.internal.entry.Entries;
import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashable;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Tree;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a {@code MultiDict}. Each has a <i>place</i>, a number that it keeps until it is
 * moved. The tree is sorted by place, and so turns a place into a position; the table takes a key
 * to its places. Each write hashes first, so a key whose methods throw changes nothing.
 */
final class DictStore<K extends @Nullable Object, V extends @Nullable Object> {
  private static final int COLUMNS = Layout.CODES | Layout.KEYS | Layout.VALUES;

  final Tree tree;
  final KeyTable<Occurrences<V>> table;

  // Every place ever given lies in [front, back), and none is given twice.
  private long front;
  private long back;

  private long version;

  /** Grows when a key comes or goes, and when entries are given new places. */
  private int keyModCount;

  private KeyOrder keyOrder = new KeyOrder();

  DictStore(Fanout fanout, Equivalence equivalence) {
    tree = new Tree(new Layout(fanout, COLUMNS));
    table = new KeyTable<>(equivalence);
  }

  /** An independent store with the same places, so that marks hold in it too. */
  DictStore<K, V> copy() {
    DictStore<K, V> copy = new DictStore<>(tree.layout().fanout(), table.equivalence());
    Cursor row = new Cursor(tree);
    for (int position = 0; position < tree.size(); position++) {
      copy.back = row.moveTo(position).code();
      copy.append(row.key(), row.value());
    }
    copy.front = front;
    copy.back = back;
    copy.version = version;
    return copy;
  }

  long version() {
    return version;
  }

  long nextPlace() {
    return back;
  }

  int keyModCount() {
    return keyModCount;
  }

  KeyOrder watchKeyOrder() {
    return keyOrder.watch();
  }

  /** How many entries stand before a mark, which is a place. */
  int positionOfMark(long mark) {
    if (mark < 0 || mark > back) {
      throw new IllegalArgumentException(
          "mark " + mark + " is not from this dictionary, whose marks are 0 to " + back);
    }
    return Search.rank(tree, mark, Side.BEFORE);
  }

  int position(Occurrences<V> key, int index) {
    return tree.position(route(key, index));
  }

  private long route(Occurrences<V> key, int index) {
    return Route.rowBefore(Search.gap(tree, key.place(index), Side.AFTER));
  }

  private V valueAt(long route) {
    return tree.leaf(route).value(Route.row(route));
  }

  private @Nullable Object keyAt(long route) {
    return tree.leaf(route).key(Route.row(route));
  }

  /** For a key that was read from the tree. */
  Occurrences<V> occurrencesOf(@Nullable Object key) {
    Occurrences<V> found = table.get(key);
    if (found == null) {
      throw KeyTable.lost(key);
    }
    return found;
  }

  V value(Occurrences<V> key, int index) {
    if (index == 0 || index == key.count() - 1) {
      return index == 0 ? key.first : key.last;
    }
    return valueAt(route(key, index));
  }

  void append(K key, V value) {
    tree.requireRoom(1);
    Occurrences<V> occurrences = table.getOrAdd(key, Occurrences::new);
    boolean lead = occurrences.count() == 0;
    Object stored = lead ? key : shared(key, occurrences);
    occurrences.add(back, value);
    tree.insert(tree.endGap(), back++, stored, value, 0, lead);
    keyModCount += lead ? 1 : 0;
    version++;
  }

  /** The key object of the first or the last entry, if nothing tells it from this one. */
  private @Nullable Object shared(K key, Occurrences<V> older) {
    if (Hashable.isInterchangeable(key, older.key())) {
      return older.key();
    }
    // Only strings that match without case have several spellings that could be shared.
    Object last = key instanceof String ? keyAt(route(older, older.count() - 1)) : key;
    return Hashable.isInterchangeable(key, last) ? last : key;
  }

  void appendAll(List<Map.Entry<K, V>> entries) {
    tree.requireRoom(entries.size());
    entries.forEach(entry -> append(entry.getKey(), entry.getValue()));
  }

  /** Leaves the key this one value. */
  void set(K key, V value) {
    Occurrences<V> found = table.get(key);
    if (found == null) {
      append(key, value);
    } else {
      set(found, 0, value);
      remove(found, 1, found.count());
    }
  }

  /** Overwrites each given key's entries, drops its surplus ones, and appends the extras. */
  void update(List<Map.Entry<K, V>> entries) {
    IdentityHashMap<Occurrences<V>, List<V>> overwrites = new IdentityHashMap<>(2);
    List<Map.Entry<K, V>> extras = new ArrayList<>();
    for (Map.Entry<K, V> entry : entries) {
      Occurrences<V> key = table.get(entry.getKey());
      if (key != null && overwrites.getOrDefault(key, List.of()).size() < key.count()) {
        overwrites.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry.getValue());
      } else {
        extras.add(entry);
      }
    }
    tree.requireRoom(extras.size());
    overwrites.forEach(
        (key, values) -> {
          for (int index = 0; index < values.size(); index++) {
            set(key, index, values.get(index));
          }
          remove(key, values.size(), key.count());
        });
    appendAll(extras);
  }

  void set(Occurrences<V> key, int index, V value) {
    version += Objects.equals(value(key, index), value) ? 0 : 1;
    tree.setValue(position(key, index), value);
    if (index == 0) {
      key.first = value;
    }
    if (index == key.count() - 1) {
      key.last = value;
    }
  }

  /** Removes the key's entries with indexes in {@code [from, to)}. */
  void remove(Occurrences<V> key, int from, int to) {
    if (from == to) {
      return;
    }
    boolean all = to - from == key.count();
    if (all) {
      table.remove(key);
      keyModCount++;
    } else if (from == 0) {
      keyOrder = keyOrder.end(tree);
    }
    for (int index = to - 1; index >= from; index--) {
      tree.removeRow(route(key, index));
      key.remove(index);
    }
    if (!all && from == key.count()) {
      key.last = valueAt(route(key, from - 1));
    }
    if (!all && from == 0) {
      long heir = route(key, 0);
      key.first = valueAt(heir);
      key.rename(keyAt(heir));
      tree.makeLead(heir);
    }
    version++;
  }

  @Nullable V poll(K key, End end) {
    Occurrences<V> found = table.get(key);
    if (found == null) {
      return null;
    }
    int index = end == End.FRONT ? 0 : found.count() - 1;
    V value = value(found, index);
    remove(found, index, index + 1);
    return value;
  }

  /** For a key that was read from the tree. */
  void removeKey(@Nullable Object key) {
    Occurrences<V> found = occurrencesOf(key);
    remove(found, 0, found.count());
  }

  /** Removes the keys whose leads have the ranks in {@code [from, to)}. */
  void removeKeys(int from, int to) {
    if (to - from == tree.leadCount()) {
      removeRows(0, tree.size());
      return;
    }
    for (int rank = to - 1; rank >= from; rank--) {
      removeKey(new Cursor(tree).moveToLead(rank).key());
    }
  }

  /** Removes the entries at the positions in {@code [from, to)}. */
  void removeRows(int from, int to) {
    if (from < to && to - from == tree.size()) {
      table.clear();
      tree.remove(from, to);
      keyModCount++;
      version++;
      return;
    }
    for (int position = to - 1; position >= from; position--) {
      Cursor row = tree.at(position);
      Occurrences<V> key = occurrencesOf(row.key());
      int index = key.indexOf(row.code());
      remove(key, index, index + 1);
    }
  }

  /** Gives all of a key's entries new places, before or after all others. */
  void move(K name, End end) {
    Occurrences<V> key = table.get(name);
    if (key == null) {
      return;
    }
    int count = key.count();
    int start = end == End.FRONT ? 0 : tree.size() - count;
    boolean inPlace = position(key, 0) == start && position(key, count - 1) == start + count - 1;
    List<Map.Entry<K, V>> entries = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      Cursor row = tree.at(position(key, index));
      entries.add(Entries.of(row.key(), row.value()));
      tree.removeRow(row.route());
    }
    long place = end == End.FRONT ? (front -= count) : (back += count) - count;
    key.restart();
    for (Map.Entry<K, V> entry : entries) {
      reinsert(start++, place++, key, entry);
    }
    keyModCount++;
    version += inPlace ? 0 : 1;
  }

  /** Gives all entries new places, in reverse order. */
  void reverse() {
    int size = tree.size();
    List<Map.Entry<K, V>> entries = new ArrayList<>(size);
    List<Occurrences<V>> keys = new ArrayList<>(size);
    Cursor row = new Cursor(tree);
    for (int position = size - 1; position >= 0; position--) {
      entries.add(Entries.of(row.moveTo(position).key(), row.value()));
      keys.add(occurrencesOf(row.key()));
    }
    boolean palindrome = true;
    for (int i = 0; i < size / 2 && palindrome; i++) {
      palindrome = entries.get(i).equals(entries.get(size - 1 - i));
    }
    tree.remove(0, size);
    keys.forEach(Occurrences::restart);
    for (int position = 0; position < size; position++) {
      reinsert(position, back++, keys.get(position), entries.get(position));
    }
    keyModCount++;
    version += palindrome ? 0 : 1;
  }

  private void reinsert(int position, long place, Occurrences<V> key, Map.Entry<K, V> entry) {
    boolean first = key.count() == 0;
    if (first) {
      key.rename(entry.getKey());
    }
    key.add(place, entry.getValue());
    tree.insert(tree.gapAt(position), place, entry.getKey(), entry.getValue(), 0, first);
  }
}
