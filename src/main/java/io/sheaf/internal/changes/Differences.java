package io.sheaf.internal.changes;

import io.sheaf.Changes;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Lockstep;
import io.sheaf.internal.view.Rows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Finds the keys under which two versions differ.
 *
 * <p>Both are read in step up to the first two entries that are not alike. The lesser of their keys
 * differs, and no key before it does. Each version gives up its entries under that key, which puts
 * the two in step again.
 */
public final class Differences {
  private Differences() {}

  /**
   * The entries of each version under the keys that differ, as {@code collect} makes a collection
   * of them. Both versions must be ascending, and sorted {@code byKey}.
   */
  public static <E, T> Changes<T> between(
      Rows<E> older, Rows<E> newer, Comparator<? super E> byKey, Function<List<E>, T> collect) {
    Version<E> before = new Version<>(older, byKey);
    Version<E> after = new Version<>(newer, byKey);
    Lockstep walk =
        new Lockstep(
            older.tree(),
            newer.tree(),
            Direction.ASCENDING,
            (left, right) -> areAlike(older.element(left), newer.element(right), byKey));
    while (true) {
      int alike =
          walk.countAlike(before.position, after.position, Math.min(before.left(), after.left()));
      before.position += alike;
      after.position += alike;
      if (before.left() == 0 && after.left() == 0) {
        return new Changes<>(collect.apply(before.differing), collect.apply(after.differing));
      }
      E first = (before.comesBefore(after) ? before : after).next();
      requireSameKey(byKey.compare(first, first));
      before.takeKeyOf(first);
      after.takeKeyOf(first);
    }
  }

  /** Takes how a key compares with itself. A loop by keys would never get past one that differs. */
  static void requireSameKey(int sign) {
    if (sign != 0) {
      throw new IllegalStateException(
          "a key does not compare as 0 with itself: the order is not total");
    }
  }

  /** An order may part keys that are equal, and then each is missing from one version. */
  private static <E> boolean areAlike(E one, E other, Comparator<? super E> byKey) {
    return one.equals(other) && byKey.compare(one, other) == 0;
  }

  /** One of the two collections, and how far it has been read. */
  private static final class Version<E> {
    private final Rows<E> rows;
    private final Comparator<? super E> byKey;
    private final Cursor cursor;
    private final int from;
    private final int to;

    int position;
    final List<E> differing = new ArrayList<>();

    Version(Rows<E> rows, Comparator<? super E> byKey) {
      this.rows = rows;
      this.byKey = byKey;
      cursor = new Cursor(rows.tree());
      from = rows.position(0);
      to = from + rows.size();
      position = from;
    }

    int left() {
      return to - position;
    }

    E next() {
      return at(position);
    }

    private E at(int position) {
      return rows.element(cursor.moveTo(position));
    }

    boolean comesBefore(Version<E> other) {
      return other.left() == 0 || (left() > 0 && byKey.compare(next(), other.next()) < 0);
    }

    /** Notes all entries under a key, also those that were passed as alike, and moves past them. */
    void takeKeyOf(E entry) {
      while (position > from && byKey.compare(at(position - 1), entry) == 0) {
        position--;
      }
      for (; position < to; position++) {
        E next = next();
        if (byKey.compare(next, entry) != 0) {
          return;
        }
        differing.add(next);
      }
    }
  }
}
