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
 * <p>A write to one key first does all that can fail: it hashes, compares and allocates. A write to
 * many keeps {@link Backups}.
 */
public final class DictStore<K extends @Nullable Object, V extends @Nullable Object> {
  private static final int COLUMNS = Layout.CODES | Layout.KEYS | Layout.VALUES;

  final Tree tree;
  KeyTable<Occurrences<V>> table;
  final KeyOrder keyOrder;

  // Every place ever given lies in [front, back), and only a failed write frees one.
  private long front;
  private long back;

  /** What {@code MultiDict.version()} returns. */
  private long changes;

  /** Grows when a key comes or goes, and when entries are given new places. */
  private int keyModCount;

  /** Present during a write to many keys. */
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
    DictStore<K, V> copy = new DictStore<>(tree.fork(), table.equivalence);
    Cursor row = new Cursor(tree);
    for (int position = 0; position < tree.size(); position++) {
      Occurrences<V> found = copy.table.getOrAdd(row.moveTo(position).key(), Occurrences::new);
      found.add(row.code(), row.value());
    }
    copy.front = front;
    copy.back = back;
    copy.changes = changes;
    return copy;
  }

  public long changes() {
    return changes;
  }

  public long nextPlace() {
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

  int position(Occurrences<V> found, int index) {
    return tree.position(route(found, index));
  }

  private long route(Occurrences<V> found, int index) {
    return Route.rowBefore(Search.gap(tree, found.place(index), Side.AFTER));
  }

  V value(Occurrences<V> found, int index) {
    if (index == 0 || index == found.count() - 1) {
      return index == 0 ? found.first : found.last;
    }
    return tree.valueAt(route(found, index));
  }

  // Writes that are all or nothing without Tree.atomically.

  void append(K key, V value) {
    Occurrences<V> found = table.getOrAdd(key, Occurrences::new);
    boolean lead = found.count() == 0;
    int size = tree.size();
    try {
      save(found);
      tree.insert(tree.endGap(), back, lead ? key : shared(key, found), value, 0, lead);
      found.add(back, value);
    } catch (Throwable failure) {
      takeBackFrom(size);
      if (lead && (backups == null || !backups.has(found))) {
        table.remove(found);
      }
      throw failure;
    }
    if (lead) {
      found.key = key;
      keyOrder.add(back, key);
      keyModCount++;
    }
    back++;
    changes++;
  }

  private void takeBackFrom(int position) {
    while (tree.size() > position) {
      tree.takeBack(tree.size() - 1);
    }
  }

  /** The key object of the first or the last entry, if nothing tells it from this one. */
  private @Nullable Object shared(K key, Occurrences<V> older) {
    if (Hashable.isInterchangeable(key, older.key)) {
      return older.key;
    }
    // Only strings that match without case have several spellings that could be shared.
    Object last = key instanceof String ? tree.keyAt(route(older, older.count() - 1)) : key;
    return Hashable.isInterchangeable(key, last) ? last : key;
  }

  void appendAll(List<Map.Entry<K, V>> entries) {
    int size = tree.size();
    try {
      withBackups(() -> entries.forEach(each -> append(each.getKey(), each.getValue())));
    } catch (Throwable failure) {
      takeBackFrom(size);
      throw failure;
    }
  }

  void set(Occurrences<V> found, int index, V value) {
    boolean same = Objects.equals(value(found, index), value);
    save(found);
    tree.replaceValue(route(found, index), value);
    if (index == 0) {
      found.first = value;
    }
    if (index == found.count() - 1) {
      found.last = value;
    }
    changes += same ? 0 : 1;
  }

  /** Removes a key's entries with indexes in {@code [from, to)}. */
  void remove(Occurrences<V> found, int from, int to) {
    if (from == to || clearIfAll(to - from)) {
      return;
    }
    boolean keyGoes = to - from == found.count();
    boolean leadPassesOn = from == 0 && !keyGoes;
    save(found);
    for (int index = from; index < (leadPassesOn ? to + 1 : to); index++) {
      found.own(index);
      tree.ownLeaf(route(found, index));
    }
    if (leadPassesOn) {
      keyOrder.freeze();
    }
    // Nothing can fail from here on.
    keyModCount += keyGoes ? 1 : 0;
    if (keyGoes && backups == null) {
      table.remove(found);
    }
    if (from == 0) {
      keyOrder.remove(found.place(0));
    }
    for (int index = to - 1; index >= from; index--) {
      tree.removeRow(route(found, index));
      found.remove(index);
    }
    if (leadPassesOn) {
      long heir = route(found, 0);
      tree.makeLead(heir);
      found.first = tree.valueAt(heir);
      found.key = tree.keyAt(heir);
      keyOrder.add(found.place(0), found.key);
    } else if (!keyGoes && from == found.count()) {
      found.last = tree.valueAt(route(found, from - 1));
    }
    changes++;
  }

  /** Empties the dictionary in O(1), if that is what removing so many entries comes to. */
  private boolean clearIfAll(int count) {
    if (count == 0 || count < tree.size() || backups != null) {
      return false;
    }
    table.clear();
    tree.remove(0, count);
    keyOrder.discardKeys();
    keyModCount++;
    changes++;
    return true;
  }

  @Nullable V poll(K key, End end) {
    Occurrences<V> found = table.get(key);
    if (found == null) {
      return null;
    }
    V value = end == End.FRONT ? found.first : found.last;
    int index = end == End.FRONT ? 0 : found.count() - 1;
    remove(found, index, index + 1);
    return value;
  }

  /** For a key that was read from the tree. */
  void removeKey(@Nullable Object key) {
    Occurrences<V> found = table.getKnown(key);
    remove(found, 0, found.count());
  }

  /** Gives all of a key's entries new places, before or after all others. */
  public void move(K key, End end) {
    Occurrences<V> found = table.get(key);
    if (found == null) {
      return;
    }
    int count = found.count();
    int start = end == End.FRONT ? 0 : tree.size() - count;
    boolean stays = position(found, 0) == start && position(found, count - 1) == start + count - 1;
    long firstPlace = end == End.FRONT ? front - count : back;
    duplicateRows(found, end == End.FRONT ? 0 : tree.size(), firstPlace);
    for (int index = 0; index < count; index++) {
      tree.removeRow(route(found, index));
    }
    keyOrder.remove(found.place(0));
    keyOrder.add(firstPlace, found.key);
    found.renumber(firstPlace);
    front = Math.min(front, firstPlace);
    back = Math.max(back, firstPlace + count);
    keyModCount++;
    changes += stays ? 0 : 1;
  }

  /** Adds all of a key's rows again, or none. Removing the old ones then cannot fail. */
  private void duplicateRows(Occurrences<V> found, int start, long firstPlace) {
    int done = 0;
    try {
      for (; done < found.count(); done++) {
        long old = route(found, done);
        tree.ownLeaf(old);
        found.own(done);
        long gap = tree.gapAt(start + done);
        tree.insert(gap, firstPlace + done, tree.keyAt(old), tree.valueAt(old), 0, done == 0);
      }
    } catch (Throwable failure) {
      while (done > 0) {
        tree.takeBack(start + --done);
      }
      throw failure;
    }
  }

  // Writes that are made of several of those.

  /** Keeps the writes only if they all complete. */
  void atomically(Runnable writes) {
    withBackups(() -> tree.atomically(writes));
  }

  /**
   * If the writes fail, restores everything except the tree. Nested, it leaves that to the outer.
   */
  private void withBackups(Runnable writes) {
    if (backups != null) {
      writes.run();
      return;
    }
    long changesBefore = changes;
    long backBefore = back;
    int keyModCountBefore = keyModCount;
    KeyOrder.Watch watchBefore = keyOrder.latestWatch();
    Backups<V> saved = new Backups<>();
    backups = saved;
    try {
      writes.run();
    } catch (Throwable failure) {
      saved.restore();
      keyOrder.goBackTo(watchBefore);
      changes = changesBefore;
      back = backBefore;
      keyModCount = keyModCountBefore;
      throw failure;
    } finally {
      backups = null;
      saved.removeEmptyKeys(table);
    }
  }

  private void save(Occurrences<V> found) {
    if (backups != null) {
      backups.save(found);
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

  /** Leaves the key this one value. */
  public void set(K key, V value) {
    Occurrences<V> found = table.get(key);
    if (found == null) {
      append(key, value);
    } else {
      overwrite(found, Collections.singletonList(value));
    }
  }

  /** Overwrites each given key's entries, drops its surplus ones, and appends the rest. */
  public void update(List<Map.Entry<K, V>> entries) {
    IdentityHashMap<Occurrences<V>, List<V>> overwrites = new IdentityHashMap<>(2);
    List<Map.Entry<K, V>> additions = new ArrayList<>();
    for (Map.Entry<K, V> entry : entries) {
      Occurrences<V> found = table.get(entry.getKey());
      if (found != null && overwrites.getOrDefault(found, List.of()).size() < found.count()) {
        overwrites.computeIfAbsent(found, unused -> new ArrayList<>()).add(entry.getValue());
      } else {
        additions.add(entry);
      }
    }
    atomicallyIfSeveral(
        overwrites.size() + Math.min(additions.size(), 1),
        () -> {
          overwrites.forEach(this::overwrite);
          if (!additions.isEmpty()) { // Otherwise a single write would end with an allocation.
            appendAll(additions);
          }
        });
  }

  /** Gives a key's first entries these values, and drops its others. */
  private void overwrite(Occurrences<V> found, List<V> values) {
    atomicallyIfSeveral(
        found.count(),
        () -> {
          for (int index = 0; index < values.size(); index++) {
            set(found, index, values.get(index));
          }
          remove(found, values.size(), found.count());
        });
  }

  /** Removes the keys whose leads have the ranks in {@code [from, to)}. */
  void removeKeys(int from, int to) {
    if (to - from == tree.leadCount() && clearIfAll(tree.size())) {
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
    if (clearIfAll(to - from)) {
      return;
    }
    atomicallyIfSeveral(
        to - from,
        () -> {
          for (int position = to - 1; position >= from; position--) {
            Cursor row = tree.at(position);
            Occurrences<V> found = table.getKnown(row.key());
            int index = found.indexOf(row.code());
            remove(found, index, index + 1);
          }
        });
  }

  /** Gives all entries new places, in reverse order. */
  public void reverse() {
    int size = tree.size();
    List<Map.Entry<K, V>> entries = new ArrayList<>(size);
    Cursor row = new Cursor(tree);
    for (int position = size - 1; position >= 0; position--) {
      entries.add(Entries.of(row.moveTo(position).key(), row.value()));
    }
    boolean palindrome =
        IntStream.range(0, size / 2)
            .allMatch(i -> entries.get(i).equals(entries.get(size - 1 - i)));
    KeyTable<Occurrences<V>> reversed = new KeyTable<>(table.equivalence);
    tree.atomically(
        () -> {
          tree.remove(0, size);
          for (Map.Entry<K, V> entry : entries) {
            Occurrences<V> found = reversed.getOrAdd(entry.getKey(), Occurrences::new);
            long place = back + tree.size();
            found.add(place, entry.getValue());
            tree.insert(
                tree.endGap(), place, entry.getKey(), entry.getValue(), 0, found.count() == 1);
          }
        });
    table = reversed;
    keyOrder.discardKeys();
    back += size;
    keyModCount++;
    changes += palindrome ? 0 : 1;
  }
}
