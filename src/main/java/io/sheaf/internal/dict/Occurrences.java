package io.sheaf.internal.dict;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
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
      // Not a cursor, since writes come here and must not allocate.
      long route = many.routeTo(index);
      return many.leaf(route).code(Route.row(route));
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

  /** The present state, which later writes leave alone. */
  Occurrences<V> copy() {
    Occurrences<V> copy = new Occurrences<>(key);
    copy.copyFrom(this);
    if (places instanceof long[] few) {
      copy.places = few.clone();
    } else if (places instanceof Tree many) {
      copy.places = many.fork();
    }
    return copy;
  }

  void copyFrom(Occurrences<V> other) {
    key = other.key;
    first = other.first;
    last = other.last;
    count = other.count;
    latest = other.latest;
    places = other.places;
  }

  /** Makes sure that removing or renumbering a place cannot run out of memory. */
  void own(int index) {
    if (places instanceof Tree many) {
      many.ownLeaf(many.routeTo(index));
    }
  }

  int indexOf(long place) {
    if (places instanceof long[] few) {
      return Arrays.binarySearch(few, 0, count, place);
    }
    return places instanceof Tree many ? Search.rank(many, place, Side.BEFORE) : 0;
  }

  /** Adds an entry at a place after all of this key's others. */
  void add(long place, V value) {
    if (count == 0) {
      first = value;
    } else if (places instanceof long[] few) {
      places = addTo(few, place);
    } else if (places instanceof Tree many) {
      many.insert(many.endGap(), place, null, null, 0);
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
  void remove(int index) {
    if (count == 1) {
      places = null;
    } else if (places instanceof long[] few) {
      System.arraycopy(few, index + 1, few, index, count - index - 1);
    } else if (places instanceof Tree many) {
      many.remove(index, index + 1);
    }
    count--;
  }

  /** Gives the entries the places from one on. */
  void renumber(long firstPlace) {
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
