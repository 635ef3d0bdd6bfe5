package io.sheaf.internal.dict;

import io.sheaf.internal.dict.KeyTable.Item;
import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashable;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Transaction;
import io.sheaf.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The items of a {@link KeyTable} whose keys share one hash. The first few are <i>loose</i>: a
 * search compares them one by one. More than that seldom collide by chance, so later ones are kept
 * apart where that is possible:
 *
 * <ul>
 *   <li>Strings go to a table of their own, under a hash that nobody can predict.
 *   <li>The keys of one {@code Comparable} class are kept in their order, after the loose ones.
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
    Item string = amongStrings(key);
    if (string != null) {
      return string;
    }
    int position = positionOf(key);
    return position < 0 ? null : itemAt(position);
  }

  private @Nullable Item amongStrings(@Nullable Object key) {
    return strings != null && key instanceof String ? strings.get(key) : null;
  }

  private int positionOf(@Nullable Object key) {
    if (!isOrdered(key)) {
      // It may still equal an ordered key, as lists of different classes do.
      boolean onlyLoose = key instanceof String && orderedClass != null;
      return scan(0, onlyLoose ? looseCount() : rows.size(), key);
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
    if (key != null && rows.size() >= FEW) {
      prepareFor(key);
    }
    if (strings != null && key instanceof String) {
      strings.add(strings.hash(key), item, transaction);
    } else if (isOrdered(key)) {
      // A key that cannot be compared must not get in just because it is the first.
      int unused = equivalence.order().compare(key, key);
      insert(rank(key, Side.AFTER), ORDERED, item, transaction);
    } else {
      insert(looseCount(), LOOSE, item, transaction);
    }
  }

  private void prepareFor(Object key) {
    if (key instanceof String && equivalence == Equivalence.EQUALS) {
      strings = strings == null ? new KeyTable<>(Equivalence.SEEDED_STRINGS) : strings;
    } else if (orderedClass == null && Hashable.hasOwnOrder(key)) {
      orderedClass = key.getClass();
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
    if (strings != null && amongStrings(item.key) == item) {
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
