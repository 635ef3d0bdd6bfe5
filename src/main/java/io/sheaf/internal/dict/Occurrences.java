package io.sheaf.internal.dict;

import io.sheaf.internal.table.KeyTable;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.DistinctCodes;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Transaction;
import io.sheaf.internal.tree.Tree;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where one key's entries stand in a {@code MultiDict}: their places, in rising order, and the
 * values at both ends. The places are a field for one, an array for a few and a tree for many, so
 * that a rare key is small and a busy one loses any entry in O(log n).
 */
final class Occurrences<V extends @Nullable Object> extends KeyTable.Item {
  /** The most places that a removal may shift. */
  private static final int FEW = 128;

  private static final Layout PLACES = new Layout(Fanout.DEFAULT, Layout.CODES);

  V first;
  V last;
  private int count;
  private long latest;

  /** Null for one place, which is {@link #latest}; then a {@code long[]}, then a {@link Tree}. */
  private @Nullable Object places;

  @SuppressWarnings("NullAway.Init") // An entry is added before any is read.
  Occurrences(@Nullable Object key) {
    super(key);
  }

  int count() {
    return count;
  }

  /** The place that was added last, even if it has been removed since. */
  long latestPlace() {
    return latest;
  }

  long place(int index) {
    if (places instanceof long[] few) {
      return few[index];
    } else if (places instanceof Tree many) {
      return DistinctCodes.at(many, index);
    }
    return latest;
  }

  /** Like {@link #place}, until the next write, but in O(1) for one index after another. */
  IntToLongFunction places() {
    if (places instanceof Tree many) {
      Cursor row = new Cursor(many);
      return index -> row.moveTo(index).code();
    }
    return this::place;
  }

  /**
   * To be called before each write to this key. It restores the fields; what {@link #add}, {@link
   * #remove} and {@link #renumber} do inside the array or the tree, they undo themselves.
   */
  void restoreOnFailure(Transaction transaction) {
    if (transaction.isOpen()) {
      Occurrences<V> before = new Occurrences<>(key);
      before.copyFrom(this);
      transaction.onFailure(() -> copyFrom(before));
    }
  }

  private void copyFrom(Occurrences<V> other) {
    key = other.key;
    first = other.first;
    last = other.last;
    count = other.count;
    latest = other.latest;
    places = other.places;
  }

  /** Makes sure that removing or renumbering a place cannot run out of memory. */
  void reserve(int index) {
    if (places instanceof Tree many) {
      many.reserve(many.routeTo(index));
    }
  }

  boolean has(long place) {
    int index = indexOf(place);
    return index >= 0 && index < count && place(index) == place;
  }

  int indexOf(long place) {
    if (places instanceof long[] few) {
      return Arrays.binarySearch(few, 0, count, place);
    }
    return places instanceof Tree many ? DistinctCodes.before(many, place) : 0;
  }

  /** Adds an entry at a place after all of this key's others. */
  void add(long place, V value, Transaction transaction) {
    if (count == 0) {
      first = value;
    } else if (places instanceof long[] few) {
      places = addTo(few, place);
    } else if (places instanceof Tree many) {
      transaction.insert(many, many.endGap(), place, null, null, /* lead= */ false);
    } else {
      places = new long[] {latest, place};
    }
    latest = place;
    last = value;
    count++;
  }

  private Object addTo(long[] few, long place) {
    if (count < FEW) {
      long[] room = count < few.length ? few : Arrays.copyOf(few, 2 * count);
      room[count] = place;
      return room;
    }
    Tree many = new Tree(PLACES);
    for (int i = 0; i <= count; i++) {
      many.insert(many.endGap(), i < count ? few[i] : place, null, null, 0);
    }
    return many;
  }

  /** Forgets a place. The caller updates the values at the ends. */
  void remove(int index, Transaction transaction) {
    if (count == 1) {
      places = null;
    } else if (places instanceof long[] few) {
      removeFrom(few, index, transaction);
    } else if (places instanceof Tree many) {
      transaction.remove(many, many.routeTo(index));
    }
    count--;
  }

  private void removeFrom(long[] few, int index, Transaction transaction) {
    long place = few[index];
    int later = count - index - 1;
    if (transaction.isOpen()) {
      transaction.onFailure(
          () -> {
            System.arraycopy(few, index, few, index + 1, later);
            few[index] = place;
          });
    }
    System.arraycopy(few, index + 1, few, index, later);
  }

  /** Gives the entries the places from one on. */
  void renumber(long firstPlace, Transaction transaction) {
    if (places instanceof Tree many) {
      transaction.keepCopy(many);
    } else if (places instanceof long[] few && transaction.isOpen()) {
      places = few.clone();
    }
    latest = firstPlace + count - 1;
    for (int index = 0; index < count; index++) {
      if (places instanceof long[] few) {
        few[index] = firstPlace + index;
      } else if (places instanceof Tree many) {
        many.replaceRow(many.routeTo(index), firstPlace + index, null, null, 0);
      }
    }
  }
}
