package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.tree.Cursor;
import io.sheaf.tree.Fanout;
import io.sheaf.tree.Layout;
import io.sheaf.tree.Search;
import io.sheaf.tree.Tallies;
import io.sheaf.tree.Tally;
import io.sheaf.tree.Tree;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Unboxed {@code double} samples in time order, with the statistics of any range in O(log n).
 * Samples may arrive late, and those with one time keep their insertion order.
 *
 * <pre>{@code
 * TimeSeries sensor = TimeSeries.create();
 * sensor.add(time, 21.5);
 * sensor.slice(noon, evening).stats().mean();
 * sensor.resample(ChronoUnit.DAYS, ZoneId.of("Europe/Brussels"));
 * }</pre>
 *
 * <p>NaN marks a missing reading: it counts in {@code size()}, and is left out of {@link Stats}.
 *
 * <p>Times are stored as whole units of the series' precision since the epoch, and a {@code long}
 * argument is such a number. A time to be added must fit exactly. A query may pass any {@code
 * Instant}, which is compared exactly.
 */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
public final class TimeSeries extends RowCollection<Sample> implements Snapshottable<TimeSeries> {
  private static final Duration ANY_DISTANCE = ChronoUnit.FOREVER.getDuration();

  private final Tree tree;
  private final Ticks ticks;
  private final boolean frozen;

  // A slice's range of ticks. It includes both ends, since one past the last may not fit a long.
  private final long first;
  private final long last;

  TimeSeries(Fanout fanout, TimeUnit precision) {
    this(
        new Tree(new Layout(fanout, Layout.CODES | Layout.EXTRAS, Tallies::new)),
        Ticks.of(precision),
        false,
        Long.MIN_VALUE,
        Long.MAX_VALUE);
  }

  private TimeSeries(Tree tree, Ticks ticks, boolean frozen, long first, long last) {
    this.tree = tree;
    this.ticks = ticks;
    this.frozen = frozen;
    this.first = first;
    this.last = last;
  }

  /** An empty series that counts in milliseconds. O(1). */
  public static TimeSeries create() {
    return create(TimeUnit.MILLISECONDS);
  }

  /** An empty series that counts in the given unit. Nanoseconds reach from 1677 to 2262. O(1). */
  public static TimeSeries create(TimeUnit precision) {
    return new TimeSeries(Fanout.DEFAULT, precision);
  }

  /**
   * Adds a sample. O(log n).
   *
   * @throws IllegalArgumentException if the time is finer than the precision, beyond its range, or
   *     outside this slice
   */
  public void add(Instant time, double value) {
    add(ticks.exactly(checked(time)), value);
  }

  /**
   * Adds a sample at a number of units since the epoch. O(log n).
   *
   * @throws IllegalArgumentException if the time is no {@code Instant}, or outside this slice
   */
  public void add(long epochTime, double value) {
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

  /**
   * A view of the samples from {@code from} up to but not including {@code to}. A slice of a slice
   * is their intersection. O(1).
   *
   * @throws IllegalArgumentException if {@code from} is after {@code to}
   */
  public TimeSeries slice(Instant from, Instant to) {
    if (checked(from).isAfter(checked(to))) {
      throw Arguments.reversed(from, to);
    }
    return tail(from).head(to);
  }

  /** Like {@link #slice(Instant, Instant)}, a view in O(1), by units since the epoch. */
  public TimeSeries slice(long from, long to) {
    if (from > to) {
      throw Arguments.reversed(from, to);
    }
    return tail(from).head(to);
  }

  /** A view of the samples before {@code to}. O(1). */
  public TimeSeries head(Instant to) {
    return ticks.isAfterAll(checked(to)) ? this : head(ticks.ceiling(to));
  }

  /** A view of the samples before {@code to} units since the epoch. O(1). */
  public TimeSeries head(long to) {
    return to == Long.MIN_VALUE ? nothing() : narrow(first, to - 1);
  }

  /** A view of the samples from {@code from} on. O(1). */
  public TimeSeries tail(Instant from) {
    return ticks.isAfterAll(checked(from)) ? nothing() : tail(ticks.ceiling(from));
  }

  /** A view of the samples from {@code from} units since the epoch on. O(1). */
  public TimeSeries tail(long from) {
    return narrow(from, last);
  }

  /** The statistics of all readings in this series or slice. O(log n). */
  public Stats stats() {
    return stats(from(), to());
  }

  /** The last sample at or before the time. O(log n). */
  public Optional<Sample> asOf(Instant time) {
    return asOf(time, ANY_DISTANCE);
  }

  /**
   * The last sample at or before the time, if it is at most {@code tolerance} away. O(log n).
   *
   * @throws IllegalArgumentException if the tolerance is negative
   */
  public Optional<Sample> asOf(Instant time, Duration tolerance) {
    return within(samplesUpTo(time) - 1, time, tolerance);
  }

  /** The first sample at or after the time. O(log n). */
  public Optional<Sample> nextFrom(Instant time) {
    return nextFrom(time, ANY_DISTANCE);
  }

  /**
   * The first sample at or after the time, if it is at most {@code tolerance} away. O(log n).
   *
   * @throws IllegalArgumentException if the tolerance is negative
   */
  public Optional<Sample> nextFrom(Instant time, Duration tolerance) {
    return within(head(time).size(), time, tolerance);
  }

  /** The nearer of {@link #asOf} and {@link #nextFrom}; the former in a tie. O(log n). */
  public Optional<Sample> nearest(Instant time) {
    return nearest(time, ANY_DISTANCE);
  }

  /**
   * The {@linkplain #nearest(Instant) nearest} sample, if it is at most {@code tolerance} away.
   * O(log n).
   *
   * @throws IllegalArgumentException if the tolerance is negative
   */
  public Optional<Sample> nearest(Instant time, Duration tolerance) {
    Optional<Sample> before = asOf(time, tolerance);
    Optional<Sample> after = nextFrom(time, tolerance);
    if (before.isEmpty() || after.isEmpty()) {
      return before.or(() -> after);
    }
    return distance(after.get(), time).compareTo(distance(before.get(), time)) < 0 ? after : before;
  }

  /**
   * A copy of the statistics of each period of one length, aligned to the epoch, that holds a
   * sample. O(log n) for each such period, however many empty ones lie between.
   *
   * @throws IllegalArgumentException if the step is not positive
   */
  public List<Window> resample(Duration step) {
    return resample(Periods.every(step));
  }

  /**
   * A copy of the statistics of each calendar day, week (from Monday), month or year that holds a
   * sample. A day on which the zone's clocks change is longer or shorter. O(log n) for each such
   * period.
   *
   * @throws IllegalArgumentException for any other unit
   */
  public List<Window> resample(ChronoUnit unit, ZoneId zone) {
    return resample(Periods.every(unit, zone));
  }

  /** Removes the samples before the time, and returns their number. O(log n), however many. */
  public int removeBefore(Instant time) {
    TimeSeries older = head(time);
    int count = older.size();
    older.clear();
    return count;
  }

  /** A copy of the times, in units since the epoch. O(n). */
  public long[] times() {
    Cursor cursor = new Cursor(tree);
    int from = from();
    long[] times = new long[size()];
    Arrays.setAll(times, i -> cursor.moveTo(from + i).code());
    return times;
  }

  /** A copy of the values, missing readings included. O(n). */
  public double[] values() {
    Cursor cursor = new Cursor(tree);
    int from = from();
    double[] values = new double[size()];
    Arrays.setAll(values, i -> Double.longBitsToDouble(cursor.moveTo(from + i).extra()));
    return values;
  }

  @Override
  public TimeSeries snapshot() {
    return fork(true);
  }

  @Override
  public TimeSeries copy() {
    return fork(false);
  }

  TimeUnit precision() {
    return ticks.unit;
  }

  @JsonValue
  Json.Series toJson() {
    return Json.Series.of(this);
  }

  @JsonCreator
  static TimeSeries fromJson(Json.Series series) {
    return series.toTimeSeries();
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

  private static Instant checked(Instant time) {
    return Objects.requireNonNull(time, "time must not be null");
  }

  private TimeSeries narrow(long from, long through) {
    return new TimeSeries(tree, ticks, frozen, Math.max(first, from), Math.min(last, through));
  }

  private TimeSeries nothing() {
    return narrow(Long.MAX_VALUE, Long.MIN_VALUE);
  }

  private TimeSeries fork(boolean freeze) {
    return new TimeSeries(tree.fork(from(), to()), ticks, freeze, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  private Stats stats(int from, int to) {
    Tally tally = Tally.of(tree, from, to);
    return new Stats(tally.count(), tally.sum(), tally.min(), tally.max());
  }

  private int samplesUpTo(Instant time) {
    if (ticks.isBeforeAll(checked(time))) {
      return 0;
    }
    return ticks.isAfterAll(time) ? size() : narrow(first, ticks.floor(time)).size();
  }

  /** The sample at an index, if there is one and it is near enough. */
  private Optional<Sample> within(int index, Instant time, Duration tolerance) {
    if (Objects.requireNonNull(tolerance, "tolerance must not be null").isNegative()) {
      throw new IllegalArgumentException("tolerance must not be negative, but is " + tolerance);
    }
    return index < 0 || index >= size()
        ? Optional.empty()
        : Optional.of(elementAt(index)).filter(s -> distance(s, time).compareTo(tolerance) <= 0);
  }

  private static Duration distance(Sample sample, Instant time) {
    return Periods.distance(sample.time(), time).abs();
  }

  private List<Window> resample(Periods periods) {
    List<Window> windows = new ArrayList<>();
    Cursor cursor = new Cursor(tree);
    for (int from = from(), end = to(); from < end; ) {
      Periods.Period period = periods.around(ticks.toInstant(cursor.moveTo(from).code()));
      int to = period.end() == null ? end : head(period.end()).to();
      windows.add(new Window(period.start(), stats(from, to)));
      from = to;
    }
    return windows;
  }
}
