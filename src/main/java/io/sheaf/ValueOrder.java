package io.sheaf;

import io.sheaf.index.Equivalence;
import io.sheaf.index.KeyTable;
import io.sheaf.tree.Coding;
import io.sheaf.tree.Cursor;
import io.sheaf.tree.Entries;
import io.sheaf.tree.Fanout;
import io.sheaf.tree.Layout;
import io.sheaf.tree.Search;
import io.sheaf.tree.Tree;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a {@link ValueSortedMap}: a table by key, and a tree by value and then by the turn
 * in which each was last put. No two rows tie, so one is found in O(log n) among any number of
 * equal values.
 */
final class ValueOrder<K, V> extends RowCollection<Map.Entry<K, V>> {
  /** One key's entry. It is the row's key in the tree, and the key's slot in the table. */
  static final class Item<K, V> extends KeyTable.Slot {
    V value;
    long turn;

    Item(@Nullable K key, V value, long turn) {
      super(key);
      this.value = value;
      this.turn = turn;
    }
  }

  final Tree tree;
  final KeyTable<Item<K, V>> table = new KeyTable<>(Equivalence.EQUALS);
  final Comparator<Object> order;
  private final Comparator<Object> rowOrder = this::compareRows;
  private Coding coding = Coding.NONE;
  private long turns;

  /** Set while a caller's function runs, when one entry may be out of the tree. */
  private boolean computing;

  ValueOrder(Fanout fanout, Comparator<? super V> order) {
    tree = new Tree(new Layout(fanout, Layout.CODES | Layout.KEYS));
    this.order = Arguments.order(order);
  }

  private int compareRows(Object a, Object b) {
    Item<?, ?> left = (Item<?, ?>) a;
    Item<?, ?> right = (Item<?, ?>) b;
    int sign = order.compare(left.value, right.value);
    return sign != 0 ? sign : Long.compare(left.turn, right.turn);
  }

  /** Every write of a value. A null result removes the key. */
  @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    checkNotComputing();
    Item<K, V> item = table.get(key);
    if (item == null) {
      V value = apply(function, key, null);
      if (value != null) {
        add(new Item<>(key, value, turns++));
      }
      return value;
    }
    int position = positionOf(item);
    tree.remove(position, position + 1);
    boolean settled = false;
    try {
      V value = apply(function, key, item.value);
      if (value == null) {
        table.remove(item);
      } else {
        int target = rank(value, turns);
        item.value = value;
        item.turn = turns++;
        insert(target, item);
      }
      settled = true;
      return value;
    } finally {
      if (!settled) {
        restore(item, position);
      }
    }
  }

  private @Nullable V apply(
      BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function,
      K key,
      @Nullable V value) {
    computing = true;
    try {
      return function.apply(key, value);
    } finally {
      computing = false;
    }
  }

  private void add(Item<K, V> item) {
    tree.requireRoom(1);
    int position = rank(item.value, item.turn);
    table.add(item);
    insert(position, item);
  }

  /** After a failure: where the value now belongs or, if comparing fails too, where it was. */
  private void restore(Item<K, V> item, int oldPosition) {
    int position = oldPosition;
    try {
      position = rank(item.value, item.turn);
    } finally {
      insert(position, item);
    }
  }

  /** How many rows come before a value that was put in this turn. */
  int rank(V value, long turn) {
    if (tree.size() == 0) {
      int unused = order.compare(value, value); // Refuses a value that has no order.
      return 0;
    }
    return Search.rank(tree, coding.encode(value), new Item<>(null, value, turn), rowOrder, false);
  }

  /** The item's position, or -1. It takes a scan if the value was changed behind the map's back. */
  int positionOf(Item<K, V> item) {
    Cursor cursor = new Cursor(tree);
    int expected = rank(item.value, item.turn);
    if (expected < tree.size() && item.equals(cursor.moveTo(expected).key())) {
      return expected;
    }
    for (int position = 0; position < tree.size(); position++) {
      if (item.equals(cursor.moveTo(position).key())) {
        return position;
      }
    }
    return -1;
  }

  /** Puts an item into the tree, without comparing. */
  private void insert(int position, Item<K, V> item) {
    if (tree.size() == 0) {
      coding = Coding.of(order, item.value);
    }
    tree.insert(position, coding.encode(item.value), item, null, 0, false);
  }

  @Override
  Tree tree() {
    return tree;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The item was made with a K.
  Map.Entry<K, V> element(Cursor row) {
    Item<K, V> item = row.key();
    return Entries.of((K) item.key(), item.value);
  }

  @Override
  boolean isReadOnly() {
    return false;
  }

  @Override
  void removeRows(int from, int to) {
    checkNotComputing();
    if (to - from == tree.size()) {
      table.clear();
      tree.remove(from, to);
      return;
    }
    for (int position = to - 1; position >= from; position--) {
      table.remove(tree.at(position).key());
      tree.remove(position, position + 1);
    }
  }

  void checkNotComputing() {
    if (computing) {
      throw new ConcurrentModificationException(
          "the function passed to compute or merge must not change the map");
    }
  }
}
