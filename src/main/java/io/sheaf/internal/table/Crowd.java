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

  /** Small nodes, since a search steps one by one over the rows of a node whose codes tie. */
  private static final Layout LAYOUT =
      new Layout(new Fanout(16, 32), Layout.CODES | Layout.KEYS | Layout.VALUES);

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
    Cursor row = find(key);
    return row == null ? null : row.value();
  }

  /** The table of strings has crowds too, in which they are ordered like any other class. */
  private boolean isForStrings(@Nullable Object key) {
    return key instanceof String && equivalence == Equivalence.EQUALS;
  }

  private @Nullable Cursor find(@Nullable Object key) {
    Cursor row = new Cursor(rows);
    boolean ordered = isOrdered(key);
    if (ordered && findAmongTies(row, key)) {
      return row;
    }
    // The loose keys come first. A key of another class goes on through the ordered ones, since it
    // may equal one, as an ArrayList may equal a LinkedList.
    for (int position = 0; position < rows.size(); position++) {
      if (row.moveTo(position).code() == ORDERED && ordered) {
        break;
      } else if (holds(row, key)) {
        return row;
      }
    }
    return null;
  }

  private boolean findAmongTies(Cursor row, @Nullable Object key) {
    for (int position = rows.position(gapAfterTies(key)) - 1; position >= 0; position--) {
      if (row.moveTo(position).code() == LOOSE) {
        break;
      } else if (holds(row, key)) {
        return true;
      } else if (equivalence.order().compare(key, row.key()) != 0) {
        break;
      }
    }
    return false;
  }

  private boolean holds(Cursor row, @Nullable Object key) {
    return row.<Item>value().hasKey(key, equivalence);
  }

  private boolean isOrdered(@Nullable Object key) {
    return key != null && key.getClass() == orderedClass;
  }

  private long gapAfterTies(@Nullable Object key) {
    return Search.gap(rows, ORDERED, key, equivalence.order(), Side.AFTER);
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
      insert(gapAfterTies(key), ORDERED, item, transaction);
    } else {
      insert(Search.gap(rows, LOOSE, Side.AFTER), LOOSE, item, transaction);
    }
  }

  private void insert(long gap, long code, Item item, Transaction transaction) {
    transaction.insert(rows, gap, code, item.key, item, /* lead= */ false);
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
    Cursor row = find(item.key);
    if (row == null || !item.equals(row.value())) {
      return false;
    }
    transaction.remove(rows, row.route());
    return true;
  }
}
