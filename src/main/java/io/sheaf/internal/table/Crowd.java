package io.sheaf.internal.table;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashable;
import io.sheaf.internal.table.KeyTable.Item;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Transaction;
import io.sheaf.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The items of a {@link KeyTable} whose keys share one hash. They are of three kinds:
 *
 * <ul>
 *   <li>Strings, which often come from outside and may be made to collide. They go to a table of
 *       their own, under a hash that nobody can predict.
 *   <li><i>Loose</i> keys, which a search compares one by one.
 *   <li>Once there are more than a few loose ones, the keys of one {@code Comparable} class. They
 *       are kept in their order, after the loose ones.
 * </ul>
 *
 * <p>A {@code HashMap} would do much the same, but could not undo a removal without allocating and
 * comparing.
 */
final class Crowd {
  // The codes of the rows.
  private static final long LOOSE = 0;
  private static final long ORDERED = 1;

  /** No fewer than a {@code HashMap} takes before it calls a key's {@code compareTo}. */
  private static final int FEW = 10;

  private static final Layout LAYOUT =
      new Layout(Fanout.DEFAULT, Layout.CODES | Layout.KEYS | Layout.VALUES);

  private final Equivalence equivalence;
  private final Tree rows = new Tree(LAYOUT);
  private @Nullable Class<?> orderedClass;
  private @Nullable KeyTable<Item> strings;

  Crowd(Equivalence equivalence, Item first, Item second) {
    this.equivalence = equivalence;
    add(first, Transaction.NONE);
    add(second, Transaction.NONE);
  }

  @Nullable Item get(@Nullable Object key) {
    if (isForStrings(key)) {
      return strings == null ? null : strings.get(key);
    }
    int position = positionOf(key);
    return position < 0 ? null : itemAt(position);
  }

  /** The table of strings has crowds too, in which they are ordered like any other class. */
  private boolean isForStrings(@Nullable Object key) {
    return key instanceof String && equivalence == Equivalence.EQUALS;
  }

  private int positionOf(@Nullable Object key) {
    if (!isOrdered(key)) {
      return scan(0, rows.size(), key); // It may equal an ordered key, as lists of two classes do.
    }
    int loose = scan(0, looseCount(), key);
    return loose >= 0 ? loose : scan(rank(key, Side.BEFORE), rank(key, Side.AFTER), key);
  }

  private boolean isOrdered(@Nullable Object key) {
    return key != null && key.getClass() == orderedClass;
  }

  private int looseCount() {
    return Search.rank(rows, LOOSE, Side.AFTER);
  }

  private int rank(@Nullable Object key, Side side) {
    return Search.rank(rows, ORDERED, key, equivalence.order(), side);
  }

  private int scan(int from, int to, @Nullable Object key) {
    Cursor row = new Cursor(rows);
    for (int position = from; position < to; position++) {
      if (row.moveTo(position).<Item>value().hasKey(key, equivalence)) {
        return position;
      }
    }
    return -1;
  }

  private Item itemAt(int position) {
    return rows.valueAt(rows.routeTo(position));
  }

  void add(Item item, Transaction transaction) {
    Object key = item.key;
    if (isForStrings(key)) {
      strings = strings == null ? new KeyTable<>(Equivalence.SEEDED_STRINGS) : strings;
      strings.add(strings.hash(key), item, transaction);
      return;
    }
    if (orderedClass == null && rows.size() >= FEW && key != null && Hashable.hasOwnOrder(key)) {
      orderedClass = key.getClass();
    }
    if (isOrdered(key)) {
      // A key that cannot be compared must not get in just because it is the first.
      int unused = equivalence.order().compare(key, key);
      insert(rank(key, Side.AFTER), ORDERED, item, transaction);
    } else {
      insert(looseCount(), LOOSE, item, transaction);
    }
  }

  private void insert(int position, long code, Item item, Transaction transaction) {
    transaction.insert(rows, rows.gapAt(position), code, item.key, item, /* lead= */ false);
  }

  boolean isEmpty() {
    return rows.size() == 0 && (strings == null || strings.isEmpty());
  }

  /** Says whether the item was found. */
  boolean remove(Item item, Transaction transaction) {
    if (strings != null && isForStrings(item.key)) {
      strings.remove(item, transaction);
      return true;
    }
    int position = positionOf(item.key);
    if (position < 0 || itemAt(position) != item) {
      return false;
    }
    transaction.remove(rows, rows.routeTo(position));
    return true;
  }
}
