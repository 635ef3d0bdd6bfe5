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
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a {@code MultiDict}. Each has a <i>place</i>, a number that it keeps until it is
 * moved. The tree is sorted by place, and so turns a place into a position; the table takes a key
 * to its places.
 *
 * <p>A write of one entry first does all that can fail: it hashes, compares and allocates. A write
 * of many runs {@link #atomically}.
 */
final class DictStore<K extends @Nullable Object, V extends @Nullable Object> {
  private static final int COLUMNS = Layout.CODES | Layout.KEYS | Layout.VALUES;

  final Tree tree;
  final KeyTable<Occurrences<V>> table;
  final KeyOrder keyOrder;

  // Every place ever given lies in [front, back), and none is given twice.
  private long front;
  private long back;

  private long version;

  /** Grows when a key comes or goes, and when entries are given new places. */
  private int keyModCount;

  /** Present during a write of many entries. */
  private @Nullable Backups<V> backups;

  DictStore(Fanout fanout, Equivalence equivalence) {
    this(new Tree(new Layout(fanout, COLUMNS)), equivalence);
  }

  private DictStore(Tree tree, Equivalence equivalence) {
    this.tree = tree;
    table = new KeyTable<>(equivalence);
    keyOrder = new KeyOrder(tree);
  }

  /** An independent store with the same places, so that marks hold in it too. */
  DictStore<K, V> copy() {
    DictStore<K, V> copy = new DictStore<>(tree.fork(), table.equivalence());
    Cursor row = new Cursor(tree);
    for (int position = 0; position < tree.size(); position++) {
      copy.table
          .getOrAdd(row.moveTo(position).key(), Occurrences::new)
          .add(row.code(), row.value());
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

  /** How many entries stand before a mark, which is a place. */
  int positionOfMark(long mark) {
    if (mark < 0 || mark > back) {
      throw new IllegalArgumentException(
          "mark " + mark + " is not from this dictionary, whose marks are 0 to " + back);
    }
    return Search.rank(tree, mark, Side.BEFORE);
  }

  int position(Occurrences<V> key, int index) {
    return Search.rank(tree, key.place(index), Side.BEFORE);
  }

  private Cursor row(Occurrences<V> key, int index) {
    return tree.at(position(key, index));
  }

  private long route(long place) {
    return Route.rowBefore(Search.gap(tree, place, Side.AFTER));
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
    return row(key, index).value();
  }

  // Writes of one entry.

  void append(K key, V value) {
    tree.requireRoom(1);
    Occurrences<V> occurrences = table.getOrAdd(key, Occurrences::new);
    boolean lead = occurrences.count() == 0;
    long route = Route.NONE;
    try {
      save(occurrences);
      Object stored = lead ? key : shared(key, occurrences);
      route = tree.insert(tree.endGap(), back, stored, value, 0, lead);
      occurrences.add(back, value);
    } catch (Throwable failure) {
      if (route != Route.NONE) {
        tree.removeRow(route);
      } else if (lead && (backups == null || !backups.has(occurrences))) {
        table.discard(occurrences);
      }
      throw failure;
    }
    if (lead) {
      occurrences.rename(key);
      keyOrder.add(back, key);
      keyModCount++;
    }
    back++;
    version++;
  }

  /** The key object of the first or the last entry, if nothing tells it from this one. */
  private @Nullable Object shared(K key, Occurrences<V> older) {
    if (Hashable.isInterchangeable(key, older.key())) {
      return older.key();
    }
    // Only strings that match without case have several spellings that could be shared.
    Object last = key instanceof String ? row(older, older.count() - 1).key() : key;
    return Hashable.isInterchangeable(key, last) ? last : key;
  }

  void set(Occurrences<V> key, int index, V value) {
    boolean same = Objects.equals(value(key, index), value);
    save(key);
    tree.replaceValue(route(key.place(index)), value);
    if (index == 0) {
      key.first = value;
    }
    if (index == key.count() - 1) {
      key.last = value;
    }
    version += same ? 0 : 1;
  }

  private void remove(Occurrences<V> key, int index) {
    if (removeIfAll(1)) {
      return;
    }
    save(key);
    long place = key.place(index);
    long route = route(place);
    tree.ownLeaf(route);
    if (key.count() == 1) {
      forgetKey(key);
    } else if (index == 0) {
      passOnLead(key);
    } else {
      V last = index == key.count() - 1 ? value(key, index - 1) : key.last;
      key.remove(index);
      key.last = last;
    }
    tree.removeRow(route);
    if (index == 0) {
      keyOrder.remove(place);
    }
    version++;
  }

  /** Empties the dictionary in O(1), if that is what removing so many entries comes to. */
  private boolean removeIfAll(int count) {
    if (count == 0 || count < tree.size() || backups != null) {
      return false;
    }
    tree.remove(0, count);
    table.clear();
    keyOrder.forgetKeys();
    keyModCount++;
    version++;
    return true;
  }

  private void forgetKey(Occurrences<V> key) {
    if (backups == null) {
      table.remove(key);
    }
    key.clear();
    keyModCount++;
  }

  /** Makes the key's second entry its first. */
  private void passOnLead(Occurrences<V> key) {
    Cursor second = row(key, 1);
    long place = second.code();
    Object spelling = second.key();
    V value = second.value();
    keyOrder.freeze();
    tree.ownLeaf(second.route());
    key.remove(0);
    key.first = value;
    key.rename(spelling);
    tree.makeLead(second.route());
    keyOrder.add(place, spelling);
  }

  @Nullable V poll(K key, End end) {
    Occurrences<V> found = table.get(key);
    if (found == null) {
      return null;
    }
    int index = end == End.FRONT ? 0 : found.count() - 1;
    V value = value(found, index);
    remove(found, index);
    return value;
  }

  // Writes of many.

  /** Keeps the writes only if they all complete. Within another such call, that one undoes them. */
  void atomically(Runnable writes) {
    if (backups != null) {
      writes.run();
      return;
    }
    long versionBefore = version;
    long frontBefore = front;
    long backBefore = back;
    int keyModCountBefore = keyModCount;
    Runnable restoreOrder = keyOrder.restorer();
    Backups<V> saved = new Backups<>();
    backups = saved;
    try {
      tree.atomically(writes);
    } catch (Throwable failure) {
      saved.restore();
      restoreOrder.run();
      version = versionBefore;
      front = frontBefore;
      back = backBefore;
      keyModCount = keyModCountBefore;
      throw failure;
    } finally {
      backups = null;
      saved.discardEmptyKeys(table);
    }
  }

  private void save(Occurrences<V> key) {
    if (backups != null) {
      backups.save(key);
    }
  }

  /** A single write is all or nothing by itself, and is spared the copies. */
  private void atomicallyIfSeveral(int steps, Runnable writes) {
    if (steps > 1) {
      atomically(writes);
    } else {
      writes.run();
    }
  }

  void appendAll(List<Map.Entry<K, V>> entries) {
    atomicallyIfSeveral(
        entries.size(), () -> entries.forEach(each -> append(each.getKey(), each.getValue())));
  }

  /** Leaves the key this one value. */
  void set(K key, V value) {
    Occurrences<V> found = table.get(key);
    if (found == null) {
      append(key, value);
    } else {
      overwrite(found, Collections.singletonList(value));
    }
  }

  /** Overwrites each given key's entries, drops its surplus ones, and appends the rest. */
  void update(List<Map.Entry<K, V>> entries) {
    IdentityHashMap<Occurrences<V>, List<V>> overwrites = new IdentityHashMap<>(2);
    List<Map.Entry<K, V>> additions = new ArrayList<>();
    for (Map.Entry<K, V> entry : entries) {
      Occurrences<V> key = table.get(entry.getKey());
      if (key != null && overwrites.getOrDefault(key, List.of()).size() < key.count()) {
        overwrites.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry.getValue());
      } else {
        additions.add(entry);
      }
    }
    atomicallyIfSeveral(
        overwrites.size() + additions.size(),
        () -> {
          overwrites.forEach(this::overwrite);
          appendAll(additions);
        });
  }

  /** Gives the key's first entries these values, and drops its others. */
  private void overwrite(Occurrences<V> key, List<V> values) {
    atomicallyIfSeveral(
        key.count(),
        () -> {
          for (int index = 0; index < values.size(); index++) {
            set(key, index, values.get(index));
          }
          remove(key, values.size(), key.count());
        });
  }

  /** Removes the key's entries with indexes in {@code [from, to)}. */
  void remove(Occurrences<V> key, int from, int to) {
    if (removeIfAll(to - from)) {
      return;
    } else if (from < to && to - from == key.count()) {
      long[] places = ownRows(key);
      forgetKey(key);
      removeOwnedRows(places);
      version++;
      return;
    }
    atomicallyIfSeveral(
        to - from,
        () -> {
          for (int index = to - 1; index >= from; index--) {
            remove(key, index);
          }
        });
  }

  /** Returns the key's places, and makes sure that removing their rows cannot fail. */
  private long[] ownRows(Occurrences<V> key) {
    save(key);
    long[] places = new long[key.count()];
    Arrays.setAll(places, key.places());
    for (long place : places) {
      tree.ownLeaf(route(place));
    }
    return places;
  }

  private void removeOwnedRows(long[] places) {
    for (long place : places) {
      tree.removeRow(route(place));
    }
    keyOrder.remove(places[0]);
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
    atomicallyIfSeveral(
        to - from,
        () -> {
          for (int rank = to - 1; rank >= from; rank--) {
            removeKey(new Cursor(tree).moveToLead(rank).key());
          }
        });
  }

  /** Removes the entries at the positions in {@code [from, to)}. */
  void removeRows(int from, int to) {
    if (removeIfAll(to - from)) {
      return;
    }
    atomicallyIfSeveral(
        to - from,
        () -> {
          for (int position = to - 1; position >= from; position--) {
            Cursor row = tree.at(position);
            Occurrences<V> key = occurrencesOf(row.key());
            remove(key, key.indexOf(row.code()));
          }
        });
  }

  /** Gives all of a key's entries new places, before or after all others. */
  void move(K name, End end) {
    Occurrences<V> key = table.get(name);
    if (key == null) {
      return;
    }
    long[] places = ownRows(key);
    int count = places.length;
    int start = end == End.FRONT ? 0 : tree.size() - count;
    boolean stays = position(key, 0) == start && position(key, count - 1) == start + count - 1;
    long firstPlace = end == End.FRONT ? front - count : back;
    key.copyFrom(duplicateRows(key, firstPlace));
    removeOwnedRows(places);
    keyOrder.add(firstPlace, key.key());
    front = Math.min(front, firstPlace);
    back = Math.max(back, firstPlace + count);
    keyModCount++;
    version += stays ? 0 : 1;
  }

  /** Adds all of the key's rows again, at the places from one on, or none of them. */
  private Occurrences<V> duplicateRows(Occurrences<V> key, long firstPlace) {
    Occurrences<V> duplicate = new Occurrences<>(key.key());
    long place = firstPlace;
    try {
      for (int index = 0; index < key.count(); index++, place++) {
        Cursor row = row(key, index);
        duplicate.add(place, row.value());
        long gap = place >= back ? tree.endGap() : tree.gapAt(index);
        tree.insert(gap, place, row.key(), row.value(), 0, index == 0);
      }
      return duplicate;
    } catch (Throwable failure) {
      while (--place >= firstPlace) {
        tree.removeRow(route(place));
      }
      throw failure;
    }
  }

  /** Gives all entries new places, in reverse order. */
  void reverse() {
    List<Map.Entry<K, V>> entries = new ArrayList<>(tree.size());
    Cursor row = new Cursor(tree);
    for (int position = tree.size() - 1; position >= 0; position--) {
      entries.add(Entries.of(row.moveTo(position).key(), row.value()));
    }
    int size = entries.size();
    boolean palindrome =
        IntStream.range(0, size / 2)
            .allMatch(i -> entries.get(i).equals(entries.get(size - 1 - i)));
    long versionBefore = version;
    atomically(
        () -> {
          for (int rank = 0; rank < tree.leadCount(); rank++) {
            Occurrences<V> key = occurrencesOf(row.moveToLead(rank).key());
            save(key);
            key.clear();
          }
          tree.remove(0, size);
          keyOrder.forgetKeys();
          appendAll(entries);
        });
    version = palindrome ? versionBefore : versionBefore + 1;
  }
}
