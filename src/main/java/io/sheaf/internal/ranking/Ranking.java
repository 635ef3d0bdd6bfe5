package io.sheaf.internal.ranking;

import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.Coding;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Transaction;
import io.sheaf.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a tree of standings in order: by value, and then by arrival. No two rows tie, so one is
 * found in O(log n) among any number of equal values.
 */
final class Ranking<V> {
  private final Tree tree;
  private final Comparator<Object> order;
  private final Comparator<Object> valueToRow = this::compareValueToRow;
  private final Comparator<Object> rowToRow = this::compareRows;
  private Coding coding = Coding.NONE;
  private long arrivals;

  /** The standing whose row is out of the tree, during {@link #withRowOut}. */
  private @Nullable Standing out;

  Ranking(Tree tree, Comparator<Object> order) {
    this.tree = tree;
    this.order = order;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // A value is either kept or restored from its code.
  V value(Standing standing) {
    return (V) (coding.replacesKeys() ? coding.decode(standing.code) : standing.value);
  }

  /** The gap on one side of all rows with this value. */
  long gap(Object value, Side side) {
    if (tree.size() == 0) {
      int unused = order.compare(value, value); // Refuses a value that has no order.
      return Route.FIRST;
    }
    long code = coding.encode(value);
    return Search.gap(tree, code, coding.isExact(code) ? null : value, valueToRow, side);
  }

  /** How many rows come before a cut between values. */
  int position(Cut cut) {
    Object value = cut.key();
    if (value == null) {
      return cut.isAfter() ? tree.size() : 0;
    }
    return tree.position(gap(value, cut.side()));
  }

  /** The gap after the standing's row, or where that belongs. */
  long gapAfter(Standing standing) {
    return tree.size() == 0
        ? Route.FIRST
        : Search.gap(tree, standing.code, standing, rowToRow, Side.AFTER);
  }

  /** The standing's position, or -1 while its row is out. */
  int rankOf(Standing standing) {
    return standing.equals(out) ? -1 : tree.position(find(standing));
  }

  /** The route to the standing's row. Takes a scan if its value was changed in place. */
  long find(Standing standing) {
    long route = Route.rowBefore(gapAfter(standing));
    return route != Route.NONE && standingAt(route) == standing ? route : scanFor(standing);
  }

  private long scanFor(Standing standing) {
    Cursor cursor = new Cursor(tree);
    for (int position = 0; position < tree.size(); position++) {
      if (standing.equals(cursor.moveTo(position).key())) {
        return cursor.route();
      }
    }
    throw new IllegalStateException("key " + standing.key + " has lost its row");
  }

  /** Inserts a standing that is out of the tree with a new value, after all that tie with it. */
  long insert(Standing standing, V value) {
    long gap = gap(value, Side.AFTER);
    Coding fitting = tree.size() == 0 ? Coding.of(order, value) : coding;
    long code = fitting.encode(value);
    restoreOnFailure(standing);
    long route = tree.transaction().insert(tree, gap, code, standing, null, /* lead= */ false);
    coding = fitting;
    standing.code = code;
    standing.value = fitting.replacesKeys() ? null : value;
    standing.arrival = arrivals++;
    return route;
  }

  /** Inserts a new standing, and takes its row back if the step that follows fails. */
  void insertThen(Standing standing, V value, Runnable step) {
    // The lambda is created before the row goes in, since that too can run out of memory.
    long[] route = new long[1];
    Runnable takeBack = () -> tree.transaction().takeBack(tree, tree.position(route[0]));
    route[0] = insert(standing, value);
    Transaction.attempt(step, takeBack);
  }

  /** Takes a row out, and runs a write that may put it elsewhere. If that fails, puts it back. */
  void withRowOut(Standing standing, long route, int position, Runnable write) {
    out = standing;
    try {
      if (tree.transaction().isOpen()) {
        removeThen(route, write);
      } else if (tree.canSpare(route)) {
        // The usual put needs no transaction: the row's leaf still has room for it afterwards.
        boolean wasFirstInLeaf = Route.rowBefore(route) == Route.NONE;
        Transaction.attempt(
            () -> removeThen(route, write),
            () ->
                putBack(wasFirstInLeaf ? tree.routeTo(position) : tree.gapAt(position), standing));
      } else {
        tree.transact(() -> removeThen(route, write));
      }
    } finally {
      out = null;
    }
  }

  private void removeThen(long route, Runnable write) {
    tree.transaction().remove(tree, route);
    write.run();
  }

  /** Moves a row whose value may have been changed in place, and says whether it had to. */
  boolean reposition(int position) {
    long route = tree.routeTo(position);
    Standing standing = standingAt(route);
    withRowOut(standing, route, position, () -> putBack(gapAfter(standing), standing));
    return standingAt(tree.routeTo(position)) != standing;
  }

  @SuppressWarnings("NullAway") // Only this class fills the tree.
  Standing standingAt(long route) {
    return (Standing) tree.keyAt(route);
  }

  private void restoreOnFailure(Standing standing) {
    if (!tree.transaction().isOpen()) {
      return;
    }
    Coding codingBefore = coding;
    long code = standing.code;
    Object value = standing.value;
    long arrival = standing.arrival;
    tree.transaction()
        .onFailure(
            () -> {
              coding = codingBefore;
              standing.code = code;
              standing.value = value;
              standing.arrival = arrival;
            });
  }

  /**
   * Sorts the rows again, in case a write that failed has changed values in place, and says whether
   * any moved.
   */
  boolean repair() {
    Cursor row = new Cursor(tree);
    List<Standing> rows =
        IntStream.range(0, tree.size()).mapToObj(i -> row.moveTo(i).<Standing>key()).toList();
    List<Standing> sorted = new ArrayList<>(rows);
    sorted.sort(Comparator.<Standing>comparingLong(each -> each.code).thenComparing(rowToRow));
    if (sorted.equals(rows)) {
      return false;
    }
    tree.atomically(
        () -> {
          tree.remove(0, rows.size());
          sorted.forEach(standing -> putBack(tree.endGap(), standing));
        });
    return true;
  }

  private void putBack(long gap, Standing standing) {
    tree.transaction().insert(tree, gap, standing.code, standing, null, /* lead= */ false);
  }

  private int compareValueToRow(Object value, Object row) {
    return order.compare(value, ((Standing) row).value);
  }

  /** For rows whose codes tie. */
  private int compareRows(Object probe, Object row) {
    Standing left = (Standing) probe;
    Standing right = (Standing) row;
    boolean tie = left == right || coding.isExact(left.code);
    int sign = tie ? 0 : order.compare(left.value, right.value);
    return sign != 0 ? sign : Long.compare(left.arrival, right.arrival);
  }
}
