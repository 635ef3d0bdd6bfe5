package io.sheaf;

import io.sheaf.tree.Cursor;
import io.sheaf.tree.Fanout;
import io.sheaf.tree.Layout;
import io.sheaf.tree.Search;
import io.sheaf.tree.Tallies;
import io.sheaf.tree.Tally;
import io.sheaf.tree.Tree;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rows of a {@link TimeSeries} or a slice of one. A row's code is its tick, and its extra the
 * bits of its value.
 */
final class Samples extends RowCollection<Sample> {
  final Ticks ticks;
  private final Tree tree;
  private final boolean frozen;

  // A slice's range of ticks. It includes both ends, since one past the last may not fit a long.
  private final long first;
  private final long last;

  Samples(Fanout fanout, Ticks ticks) {
    this(
        new Tree(new Layout(fanout, Layout.CODES | Layout.EXTRAS, Tallies::new)),
        ticks,
        false,
        Long.MIN_VALUE,
        Long.MAX_VALUE);
  }

  private Samples(Tree tree, Ticks ticks, boolean frozen, long first, long last) {
    this.tree = tree;
    this.ticks = ticks;
    this.frozen = frozen;
    this.first = first;
    this.last = last;
  }

  @Override
  Tree tree() {
    return tree;
  }

  @Override
  boolean isReadOnly() {
    return frozen;
  }

  @Override
  int from() {
    return first == Long.MIN_VALUE ? 0 : Search.rank(tree, first, false);
  }

  @Override
  int to() {
    if (first > last) {
      return from();
    }
    return last == Long.MAX_VALUE ? tree.size() : Search.rank(tree, last, true);
  }

  @Override
  Sample element(Cursor row) {
    return new Sample(ticks.toInstant(row.code()), Double.longBitsToDouble(row.extra()));
  }

  void add(long epochTime, double value) {
    checkWritable();
    if (epochTime < ticks.min || epochTime > ticks.max) {
      throw ticks.outOfRange(epochTime);
    }
    if (epochTime < first || epochTime > last) {
      String slice = first > last ? "empty slice" : "slice " + Interval.closed(first, last);
      throw new IllegalArgumentException(
          "time " + epochTime + " (" + ticks.toInstant(epochTime) + ") is outside the " + slice);
    }
    int position = Search.endOfEquals(tree, epochTime);
    tree.insert(position, epochTime, null, null, Double.doubleToRawLongBits(value), false);
  }

  Samples before(Instant time) {
    return ticks.isAfterAll(time) ? this : before(ticks.ceiling(time));
  }

  Samples before(long tick) {
    return tick == Long.MIN_VALUE ? nothing() : narrow(first, tick - 1);
  }

  Samples since(Instant time) {
    return ticks.isAfterAll(time) ? nothing() : since(ticks.ceiling(time));
  }

  Samples since(long tick) {
    return narrow(tick, last);
  }

  /** How many samples lie at or before the time. */
  int countUpTo(Instant time) {
    if (ticks.isBeforeAll(time)) {
      return 0;
    }
    return ticks.isAfterAll(time) ? size() : narrow(first, ticks.floor(time)).size();
  }

  Samples fork(boolean freeze) {
    return new Samples(tree.fork(from(), to()), ticks, freeze, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  Stats stats() {
    return stats(from(), to());
  }

  private Stats stats(int from, int to) {
    Tally tally = Tally.of(tree, from, to);
    return new Stats(tally.count(), tally.sum(), tally.min(), tally.max());
  }

  List<Window> resample(Periods periods) {
    List<Window> windows = new ArrayList<>();
    Cursor cursor = new Cursor(tree);
    for (int from = from(), end = to(); from < end; ) {
      Periods.Period period = periods.around(ticks.toInstant(cursor.moveTo(from).code()));
      int to = period.end() == null ? end : before(period.end()).to();
      windows.add(new Window(period.start(), stats(from, to)));
      from = to;
    }
    return windows;
  }

  long[] times() {
    Cursor cursor = new Cursor(tree);
    int from = from();
    long[] times = new long[size()];
    Arrays.setAll(times, i -> cursor.moveTo(from + i).code());
    return times;
  }

  double[] values() {
    Cursor cursor = new Cursor(tree);
    int from = from();
    double[] values = new double[size()];
    Arrays.setAll(values, i -> Double.longBitsToDouble(cursor.moveTo(from + i).extra()));
    return values;
  }

  private Samples narrow(long from, long through) {
    return new Samples(tree, ticks, frozen, Math.max(first, from), Math.min(last, through));
  }

  private Samples nothing() {
    return narrow(Long.MAX_VALUE, Long.MIN_VALUE);
  }
}
