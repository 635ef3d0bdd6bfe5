package io.sheaf.internal.dict;

import io.sheaf.internal.entry.Entries;
import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashable;
import io.sheaf.internal.table.KeyTable;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.DistinctCodes;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Transaction;
import io.sheaf.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a {@code MultiDict}. Each has a <i>place</i>, a number that it keeps until it is
 * moved. The tree is sorted by place, and so turns a place into a position; the table takes a key
 * to its places. After putting {@code a:1, b:2, c:3, a:4} and removing {@code b}:
 *
 * <pre>
 * tree   place  0    2    3         table   a -> 0, 3
 *        entry  a:1  c:3  a:4               c -> 2
 * </pre>
 *
 * <p>Each write here is all or nothing by itself. Within a {@link Transaction} it also says how to
 * undo it, so that the {@link CompoundWrites} only have to run {@link #atomically}.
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
      enter(copy.table, row.moveTo(position).key(), row.code(), row.value());
    }
    copy.front = front;
    copy.back = back;
    copy.changes = changes;
    return copy;
  }

  /** Notes an entry in a table that is being built, and says whether it is its key's first. */
  private boolean enter(KeyTable<Occurrences<V>> into, @Nullable Object key, long place, V value) {
    int hash = into.hash(key);
    Occurrences<V> found = into.get(hash, key);
    if (found == null) {
      found = new Occurrences<>(key);
      into.add(hash, found, Transaction.NONE);
    }
    found.add(place, value, Transaction.NONE);
    return found.count() == 1;
  }

  /** False if a key has changed since it was put. */
  boolean findsEachEntry() {
    Cursor row = new Cursor(tree);
    return IntStream.range(0, tree.size())
        .allMatch(
            position -> {
              Occurrences<V> found = table.get(row.moveTo(position).key());
              return found != null && found.has(row.code());
            });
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
    return DistinctCodes.before(tree, mark);
  }

  int position(Occurrences<V> found, int index) {
    return tree.position(route(found, index));
  }

  private long route(Occurrences<V> found, int index) {
    return DistinctCodes.routeTo(tree, found.place(index));
  }

  V value(Occurrences<V> found, int index) {
    if (index == 0 || index == found.count() - 1) {
      return index == 0 ? found.first : found.last;
    }
    return tree.valueAt(route(found, index));
  }

  // Writes.

  void append(K key, V value) {
    Transaction transaction = tree.transaction();
    int hash = table.hash(key);
    Occurrences<V> known = table.get(hash, key);
    boolean lead = known == null;
    Occurrences<V> found = known == null ? new Occurrences<>(key) : known;
    Runnable enterInTable =
        () -> {
          if (lead) {
            found.add(back, value, transaction);
            table.add(hash, found, transaction);
          } else {
            found.restoreOnFailure(transaction);
            found.add(back, value, transaction);
          }
        };
    // Both lambdas are created before the row goes in, since that too can run out of memory.
    Runnable takeRowBack = () -> transaction.takeBack(tree, tree.size() - 1);
    transaction.insert(tree, tree.endGap(), back, lead ? key : shared(key, found), value, lead);
    Transaction.attempt(enterInTable, takeRowBack);
    keyModCount += lead ? 1 : 0;
    back++;
    changes++;
  }

  /** To save memory, the key object of the first or the last entry, if that is just like this. */
  private @Nullable Object shared(K key, Occurrences<V> older) {
    if (Hashable.isInterchangeable(key, older.key)) {
      return older.key;
    }
    // Only strings that match without case have several spellings that could be shared.
    Object last = key instanceof String ? tree.keyAt(route(older, older.count() - 1)) : key;
    return Hashable.isInterchangeable(key, last) ? last : key;
  }

  void set(Occurrences<V> found, int index, V value) {
    Transaction transaction = tree.transaction();
    long route = route(found, index);
    boolean same = Objects.equals(tree.valueAt(route), value);
    boolean isFirst = index == 0;
    boolean isLast = index == found.count() - 1;
    if (isFirst || isLast) {
      found.restoreOnFailure(transaction);
    }
    transaction.replaceValue(tree, route, value);
    if (isFirst) {
      found.first = value;
    }
    if (isLast) {
      found.last = value;
    }
    changes += same ? 0 : 1;
  }

  /** Removes a key's entries with indexes in {@code [from, to)}. */
  void remove(Occurrences<V> found, int from, int to) {
    if (from == to || clearIfAll(to - from)) {
      return;
    }
    Transaction transaction = tree.transaction();
    boolean keyGoes = to - from == found.count();
    boolean leadPassesOn = from == 0 && !keyGoes; // A later entry becomes the key's first.
    if (leadPassesOn) {
      keyOrder.freeze();
    }
    if (transaction.isOpen()) {
      found.restoreOnFailure(transaction);
    } else {
      reserve(found, from, leadPassesOn ? to + 1 : to);
    }
    if (keyGoes) {
      table.remove(found, transaction);
      keyModCount++;
    }
    // Outside a transaction, nothing can fail from here on.
    for (int index = to - 1; index >= from; index--) {
      transaction.remove(tree, route(found, index));
      found.remove(index, transaction);
    }
    if (leadPassesOn) {
      long heir = route(found, 0);
      transaction.makeLead(tree, heir);
      found.first = tree.valueAt(heir);
      found.key = tree.keyAt(heir);
    } else if (!keyGoes && from == found.count()) {
      found.last = tree.valueAt(route(found, from - 1));
    }
    changes++;
  }

  /** Makes sure that changing or removing these entries cannot run out of memory. */
  private void reserve(Occurrences<V> found, int from, int to) {
    for (int index = from; index < to; index++) {
      found.reserve(index);
      tree.reserve(route(found, index));
    }
  }

  /** Empties the dictionary in O(1), if that is what removing so many entries comes to. */
  boolean clearIfAll(int count) {
    if (count == 0 || count < tree.size() || tree.transaction().isOpen()) {
      return false;
    }
    Runnable releaseForks = keyOrder.releaseOfForks();
    table.clear();
    tree.remove(0, count);
    releaseForks.run();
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
    // A transaction is open only if the operator of a replaceAll has called this.
    Transaction transaction = tree.transaction();
    transaction.keepCopy(tree);
    found.restoreOnFailure(transaction);
    duplicateRows(found, end == End.FRONT ? 0 : tree.size(), firstPlace);
    for (int index = 0; index < count; index++) {
      tree.removeRow(route(found, index));
    }
    found.renumber(firstPlace, transaction);
    front = Math.min(front, firstPlace);
    back = Math.max(back, firstPlace + count);
    keyModCount++;
    changes += stays ? 0 : 1;
  }

  /** Adds all of a key's rows again, or none. Removing the old ones then cannot fail. */
  private void duplicateRows(Occurrences<V> found, int start, long firstPlace) {
    int size = tree.size();
    Transaction.attempt(
        () -> {
          for (int index = 0; index < found.count(); index++) {
            long old = route(found, index);
            tree.reserve(old);
            found.reserve(index);
            long gap = tree.gapAt(start + index);
            tree.insert(gap, firstPlace + index, tree.keyAt(old), tree.valueAt(old), 0, index == 0);
          }
        },
        () -> {
          for (int added = tree.size() - size; added > 0; added--) {
            tree.takeBack(start + added - 1);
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
    atomically(
        () -> {
          tree.transaction().keepCopy(tree);
          tree.transaction().onSuccess(keyOrder.releaseOfForks());
          tree.remove(0, size);
          table = new KeyTable<>(table.equivalence);
          for (Map.Entry<K, V> entry : entries) {
            boolean lead = enter(table, entry.getKey(), back, entry.getValue());
            tree.insert(tree.endGap(), back++, entry.getKey(), entry.getValue(), 0, lead);
          }
        });
    keyModCount++;
    changes += palindrome ? 0 : 1;
  }

  /** Keeps the writes only if they all complete. */
  void atomically(Runnable writes) {
    KeyTable<Occurrences<V>> tableBefore = table;
    long frontBefore = front;
    long backBefore = back;
    long changesBefore = changes;
    int keyModCountBefore = keyModCount;
    Runnable restoreFields =
        () -> {
          table = tableBefore;
          front = frontBefore;
          back = backBefore;
          changes = changesBefore;
          keyModCount = keyModCountBefore;
        };
    tree.transact(
        () -> {
          tree.transaction().onFailure(restoreFields);
          writes.run();
        });
  }
}
