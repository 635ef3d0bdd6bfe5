package io.sheaf.internal.dict;

import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.Coding;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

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

  /** The standing's row, or {@link Route#NONE}. Takes a scan if its value was changed in place. */
  long find(Standing standing) {
    long route = Route.rowBefore(gapAfter(standing));
    boolean found = route != Route.NONE && standing.equals(tree.leaf(route).key(Route.row(route)));
    return found ? route : scanFor(standing);
  }

  private long scanFor(Standing standing) {
    Cursor cursor = new Cursor(tree);
    for (int position = 0; position < tree.size(); position++) {
      if (standing.equals(cursor.moveTo(position).key())) {
        return cursor.route();
      }
    }
    return Route.NONE;
  }

  /** Gives a standing that is out of the tree a value, and the last arrival. Compares nothing. */
  void assign(Standing standing, V value) {
    if (tree.size() == 0) {
      coding = Coding.of(order, value);
    }
    standing.code = coding.encode(value);
    standing.value = coding.replacesKeys() ? null : value;
    standing.arrival = arrivals++;
  }

  /** A way to give the standing its present value and arrival again. */
  Runnable restorer(Standing standing) {
    Coding codingBefore = coding;
    long code = standing.code;
    Object value = standing.value;
    long arrival = standing.arrival;
    return () -> {
      coding = codingBefore;
      standing.code = code;
      standing.value = value;
      standing.arrival = arrival;
    };
  }

  /**
   * Sorts the rows again, in case a write that failed has changed values in place, and says whether
   * any moved. If comparing fails too, they stay.
   */
  boolean repair() {
    Cursor row = new Cursor(tree);
    List<Standing> rows =
        IntStream.range(0, tree.size()).mapToObj(i -> row.moveTo(i).<Standing>key()).toList();
    List<Standing> sorted = new ArrayList<>(rows);
    try {
      sorted.sort(Comparator.<Standing>comparingLong(each -> each.code).thenComparing(rowToRow));
    } catch (RuntimeException again) {
      return false;
    }
    if (sorted.equals(rows)) {
      return false;
    }
    tree.atomically(
        () -> {
          tree.remove(0, rows.size());
          sorted.forEach(standing -> insert(tree.endGap(), standing));
        });
    return true;
  }

  void insert(long gap, Standing standing) {
    tree.insert(gap, standing.code, standing, null, 0);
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
