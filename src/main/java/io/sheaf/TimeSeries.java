package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.json.JsonSeries;
import io.sheaf.internal.json.ReadFromShape;
import io.sheaf.internal.series.AsOfMerge;
import io.sheaf.internal.series.Elapsed;
import io.sheaf.internal.series.Periods;
import io.sheaf.internal.series.Rolling;
import io.sheaf.internal.series.SeriesChanges;
import io.sheaf.internal.series.SeriesLoad;
import io.sheaf.internal.series.SeriesStore;
import io.sheaf.internal.series.TickRange;
import io.sheaf.internal.series.Ticks;
import io.sheaf.internal.series.WindowList;
import io.sheaf.internal.tree.Fanout;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Unboxed {@code double} samples in time order, with the statistics of any range in O(log n).
 * Samples may arrive late, and those with one time keep their insertion order.
 *
 * <pre>{@code
 * TimeSeries sensor = TimeSeries.create();
 * sensor.add(time, 21.5);
 * sensor.slice(noon, evening).stats().mean();
 * sensor.resample(ChronoUnit.DAYS, ZoneId.of("Europe/Brussels"));
 * sensor.windows(opening, closing, Duration.ofMinutes(5)).get(0).getValue().highest();
 * }</pre>
 *
 * <p>NaN marks a missing reading: it counts in {@code size()}, and is left out of every statistic.
 *
 * <p>Times are stored as whole units of the series' precision since the epoch, and a {@code long}
 * argument is such a number. A time to be added must fit exactly. A query may pass any {@code
 * Instant}, which is compared exactly.
 */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
@ReadFromShape
public final class TimeSeries implements Snapshottable<TimeSeries>, Serializable {
  final SeriesStore store;

  TimeSeries(SeriesStore store) {
    this.store = store;
  }

  /** An empty series that counts in milliseconds. O(1). */
  public static TimeSeries create() {
    return create(TimeUnit.MILLISECONDS);
  }

  /** An empty series that counts in the given unit. Nanoseconds reach from 1677 to 2262. O(1). */
  public static TimeSeries create(TimeUnit precision) {
    return new TimeSeries(new SeriesStore(Fanout.DEFAULT, Ticks.of(precision)));
  }

  /**
   * A series with a copy of these samples, whose times are in units since the epoch. Those with one
   * time keep their order. O(n) if the times are sorted, and otherwise O(n log n).
   *
   * @throws IllegalArgumentException if the arrays differ in length, or a time is no {@code
   *     Instant}
   */
  public static TimeSeries copyOf(long[] times, double[] values, TimeUnit precision) {
    Objects.requireNonNull(times, "times must not be null");
    Objects.requireNonNull(values, "values must not be null");
    if (times.length != values.length) {
      throw new IllegalArgumentException(
          "times and values must be equally long, but are "
              + times.length
              + " and "
              + values.length);
    }
    return new TimeSeries(SeriesLoad.of(Fanout.DEFAULT, Ticks.of(precision), times, values));
  }

  /** The unit in which this series counts time. O(1). */
  public TimeUnit precision() {
    return store.ticks.unit;
  }

  /**
   * Adds a sample. O(log n).
   *
   * @throws IllegalArgumentException if the time is finer than the precision, beyond its range, or
   *     outside this slice
   */
  public void add(Instant time, double value) {
    add(store.ticks.exactly(checked(time)), value);
  }

  /**
   * Adds a sample at a number of units since the epoch. O(log n).
   *
   * @throws IllegalArgumentException if the time is no {@code Instant}, or outside this slice
   */
  public void add(long epochTime, double value) {
    store.add(epochTime, value);
  }

  /**
   * Replaces all samples at the time with this one, or adds it if there are none. Where it replaces
   * exactly one, an iterator over {@link #samples} carries on. O(log n), however many it replaces.
   *
   * @throws IllegalArgumentException if the time is finer than the precision, beyond its range, or
   *     outside this slice
   */
  public void set(Instant time, double value) {
    set(store.ticks.exactly(checked(time)), value);
  }

  /**
   * Like {@link #set(Instant, double)}, at a number of units since the epoch. O(log n).
   *
   * @throws IllegalArgumentException if the time is no {@code Instant}, or outside this slice
   */
  public void set(long epochTime, double value) {
    store.set(epochTime, value);
  }

  /**
   * A view of the samples from {@code from} up to but not including {@code to}. A slice of a slice
   * is their intersection. O(1).
   *
   * @throws IllegalArgumentException if {@code from} is after {@code to}
   */
  public TimeSeries slice(Instant from, Instant to) {
    checkOrder(from, to);
    return view(store.range.since(from).before(to));
  }

  /** Like {@link #slice(Instant, Instant)}, a view in O(1), by units since the epoch. */
  public TimeSeries slice(long from, long to) {
    if (from > to) {
      throw Arguments.reversed(from, to);
    }
    return view(store.range.since(from).before(to));
  }

  /**
   * A view of the samples in an interval, whose ends may be open, closed or unbounded. O(1).
   *
   * @throws IllegalArgumentException if the interval is reversed
   */
  public TimeSeries slice(Interval<Instant> times) {
    Objects.requireNonNull(times, "times must not be null");
    if (times.hasLower() && times.hasUpper() && times.lower().isAfter(times.upper())) {
      throw new IllegalArgumentException("times " + times + " must not end before they start");
    }
    return view(store.range.within(times));
  }

  /** A view of the samples before {@code to}. O(1). */
  public TimeSeries head(Instant to) {
    return view(store.range.before(checked(to)));
  }

  /** A view of the samples before {@code to} units since the epoch. O(1). */
  public TimeSeries head(long to) {
    return view(store.range.before(to));
  }

  /** A view of the samples from {@code from} on. O(1). */
  public TimeSeries tail(Instant from) {
    return view(store.range.since(checked(from)));
  }

  /** A view of the samples from {@code from} units since the epoch on. O(1). */
  public TimeSeries tail(long from) {
    return view(store.range.since(from));
  }

  /** The statistics of all readings in this series or slice. O(log n). */
  public Stats stats() {
    return store.stats();
  }

  /**
   * The standard deviation of the readings as a sample, which divides by n - 1. It is NaN if there
   * are fewer than two, or one is infinite. It stays accurate however large their mean is. O(log
   * n).
   */
  public double standardDeviation() {
    return store.standardDeviation();
  }

  /**
   * The reading below which the fraction {@code q} of the readings lie: 0 gives the least, 0.5 the
   * median and 1 the greatest. Between two readings it goes linearly, as pandas does. Missing
   * readings are left out, and without any other it is NaN. O(k) expected for k samples, which it
   * copies but does not sort.
   *
   * @throws IllegalArgumentException unless {@code q} is from 0 to 1
   */
  public double quantile(double q) {
    if (!(q >= 0 && q <= 1)) {
      throw new IllegalArgumentException("q must be from 0 to 1, but is " + q);
    }
    return store.quantile(q);
  }

  /**
   * The mean from {@code from} to {@code to}, where each reading holds until the next sample,
   * starting with the one that {@code asOf(from)} finds. Time before the first sample, or under a
   * missing reading, is left out; if that is all of it, the result is NaN. A slice knows only its
   * own samples, so its last holds until {@code to}. O(log n + k) for k samples in the range.
   *
   * @throws IllegalArgumentException if {@code from} is after {@code to}
   */
  public double timeWeightedMean(Instant from, Instant to) {
    checkOrder(from, to);
    return store.timeWeightedMean(from, to);
  }

  /** The first sample, even if its reading is missing. O(log n). */
  public Optional<Sample> first() {
    return store.first();
  }

  /** The last sample, even if its reading is missing. O(log n). */
  public Optional<Sample> last() {
    return store.last();
  }

  /**
   * The earliest sample whose reading is {@link Stats#min}, so never a missing one. As there, -0.0
   * is below 0.0. O(log n).
   */
  public Optional<Sample> lowest() {
    return store.lowest();
  }

  /**
   * The earliest sample whose reading is {@link Stats#max}, so never a missing one. As there, 0.0
   * is above -0.0. O(log n).
   */
  public Optional<Sample> highest() {
    return store.highest();
  }

  /**
   * The last sample at or before the time. Its reading can be a missing one: this does not look
   * further back for a number. O(log n).
   */
  public Optional<Sample> asOf(Instant time) {
    return store.asOf(checked(time));
  }

  /**
   * The last sample at or before the time, if it is at most {@code tolerance} away. Its reading can
   * be a missing one. O(log n).
   *
   * @throws IllegalArgumentException if the tolerance is negative
   */
  public Optional<Sample> asOf(Instant time, Duration tolerance) {
    return within(asOf(time), time, tolerance);
  }

  /** The first sample at or after the time. O(log n). */
  public Optional<Sample> nextFrom(Instant time) {
    return store.nextFrom(checked(time));
  }

  /**
   * The first sample at or after the time, if it is at most {@code tolerance} away. O(log n).
   *
   * @throws IllegalArgumentException if the tolerance is negative
   */
  public Optional<Sample> nextFrom(Instant time, Duration tolerance) {
    return within(nextFrom(time), time, tolerance);
  }

  /** The nearer of {@link #asOf} and {@link #nextFrom}; the former in a tie. O(log n). */
  public Optional<Sample> nearest(Instant time) {
    return store.nearest(checked(time));
  }

  /**
   * The {@linkplain #nearest(Instant) nearest} sample, if it is at most {@code tolerance} away.
   * O(log n).
   *
   * @throws IllegalArgumentException if the tolerance is negative
   */
  public Optional<Sample> nearest(Instant time, Duration tolerance) {
    return within(nearest(time), time, tolerance);
  }

  /**
   * The last reading at the time, or else the value on the straight line from the last reading
   * before it to the first one after. It is NaN if one of those two is lacking; a slice knows only
   * its own samples. Missing readings are skipped. O(log n), however many they are.
   */
  public double interpolate(Instant time) {
    return interpolate(time, Elapsed.FOREVER);
  }

  /**
   * Like {@link #interpolate(Instant)}, but NaN where the two readings that it would use lie more
   * than {@code longestGap} apart. A reading at that very time is always given. O(log n).
   *
   * @throws IllegalArgumentException if the gap is negative
   */
  public double interpolate(Instant time, Duration longestGap) {
    return store.interpolate(checked(time), Elapsed.notNegative("longestGap", longestGap));
  }

  /**
   * A new series with this one's times and precision. For each sample, in order, it holds the
   * result of {@code combine} for that sample's value and the value of {@code other.asOf(time)},
   * which is NaN if there is none. This is pandas' {@code merge_asof}. The two series may differ in
   * precision. O(n + m) for m samples of the other, and no more than O(n log m).
   *
   * <pre>{@code
   * TimeSeries spread = asks.combineAsOf(bids, (ask, bid) -> ask - bid);
   * }</pre>
   */
  public TimeSeries combineAsOf(TimeSeries other, DoubleBinaryOperator combine) {
    return combineAsOf(other, Elapsed.FOREVER, combine);
  }

  /**
   * Like {@link #combineAsOf(TimeSeries, DoubleBinaryOperator)}, a new series at the same cost, but
   * {@code combine} gets NaN where the other's sample is more than {@code tolerance} old.
   *
   * @throws IllegalArgumentException if the tolerance is negative
   */
  public TimeSeries combineAsOf(
      TimeSeries other, Duration tolerance, DoubleBinaryOperator combine) {
    Objects.requireNonNull(other, "other must not be null");
    Elapsed.notNegative("tolerance", tolerance);
    Objects.requireNonNull(combine, "combine must not be null");
    return new TimeSeries(AsOfMerge.combine(store, other.store, tolerance, combine));
  }

  /**
   * A new series with this one's times and precision. For each sample it holds a statistic of the
   * samples in {@code (time - width, time]}, up to and including that sample: of two at one time,
   * the first does not see the second, as in pandas. A slice knows only its own samples. O(n) for
   * any width. Nothing is ever subtracted, so a reading that has left the window leaves no trace.
   *
   * <pre>{@code
   * TimeSeries smooth = sensor.rolling(Duration.ofMinutes(5), Stats::mean);
   * }</pre>
   *
   * @throws IllegalArgumentException if the width is not positive
   */
  public TimeSeries rolling(Duration width, ToDoubleFunction<Stats> statistic) {
    Objects.requireNonNull(statistic, "statistic must not be null");
    return new TimeSeries(Rolling.of(store, width, statistic));
  }

  /**
   * A copy of the statistics of each period of one length, aligned to the epoch, that holds a
   * sample. O(log n) for each such period, however many empty ones lie between.
   *
   * @throws IllegalArgumentException if the step is not positive
   */
  public List<Window> resample(Duration step) {
    return store.resample(Periods.every(Objects.requireNonNull(step, "step must not be null")));
  }

  /**
   * A copy of the statistics of each minute, hour, day, week (from Monday), month or year of a zone
   * that holds a sample. A day on which the clocks change is longer or shorter. An hour that they
   * repeat, wholly or in part, is two windows. O(log n) for each such period.
   *
   * @throws IllegalArgumentException for any other unit
   */
  public List<Window> resample(ChronoUnit unit, ZoneId zone) {
    Objects.requireNonNull(unit, "unit must not be null");
    Objects.requireNonNull(zone, "zone must not be null");
    return store.resample(Periods.every(unit, zone));
  }

  /**
   * An unmodifiable list of consecutive windows, empty ones included: each one's start, and a view
   * of its samples. Window {@code i} starts at {@code from.plus(step.multipliedBy(i))}, and the
   * last is cut at {@code to}. The list is lazy: making it costs O(1), and reading a window O(log
   * n).
   *
   * @param step a {@link Duration} of elapsed time, or a {@link java.time.Period} on the calendar
   *     of {@code from}'s zone. The window of a day that the zone skips is empty, and starts with
   *     the next.
   * @throws IllegalArgumentException if {@code from} is after {@code to}; if the step is of another
   *     type, zero, or negative in any part; or if there would be more than {@link
   *     Integer#MAX_VALUE} windows
   */
  public List<Map.Entry<ZonedDateTime, TimeSeries>> windows(
      ZonedDateTime from, ZonedDateTime to, TemporalAmount step) {
    Objects.requireNonNull(from, "from must not be null");
    Objects.requireNonNull(to, "to must not be null");
    Objects.requireNonNull(step, "step must not be null");
    if (from.isAfter(to)) {
      throw Arguments.reversed(from, to);
    }
    return new WindowList<>(from, to, step, this::slice);
  }

  /** Removes the samples before the time, and returns their number. O(log n), however many. */
  public int removeBefore(Instant time) {
    TimeSeries older = head(time);
    int count = older.size();
    older.clear();
    return count;
  }

  /** The number of samples. O(1), or O(log n) for a slice. */
  public int size() {
    return store.size();
  }

  /** Whether there are no samples. O(1), or O(log n) for a slice. */
  public boolean isEmpty() {
    return store.isEmpty();
  }

  /** Removes all samples; a slice removes its range from its parent. O(log n). */
  public void clear() {
    store.clear();
  }

  /**
   * A view of the samples, which can remove but not add or set. O(1). Reaching a position costs
   * O(log n), and so does finding a sample, for each that shares its time.
   */
  public List<Sample> samples() {
    return store.elements();
  }

  /** A copy of a page of samples, as {@link IndexedMultimap#getRange} gives it. O(log n + k). */
  public List<Sample> getRange(int begin, int end) {
    return store.getRange(begin, end);
  }

  /** A copy of the times, in units since the epoch. O(n). */
  public long[] times() {
    return store.times();
  }

  /** A copy of the values, missing readings included. O(n). */
  public double[] values() {
    return store.values();
  }

  @Override
  public TimeSeries snapshot() {
    return new TimeSeries(store.snapshot());
  }

  @Override
  public TimeSeries copy() {
    return new TimeSeries(store.copy());
  }

  /**
   * A copy of the samples of {@code older}, and of this series, at the times that {@linkplain
   * Changes differ}. Both are new series of this one's precision. On a slice, {@code older} is cut
   * to the slice's bounds. If the two are versions of one series, as a {@link #snapshot} is, this
   * costs O(log n) for each write between them, plus the result; and otherwise O(n).
   *
   * @throws IllegalArgumentException if {@code older} has another precision
   */
  public Changes<TimeSeries> changesSince(TimeSeries older) {
    Objects.requireNonNull(older, "older must not be null");
    Changes<SeriesStore> changes = new SeriesChanges(store).since(older.store);
    return new Changes<>(new TimeSeries(changes.before()), new TimeSeries(changes.after()));
  }

  /**
   * Gives each time of {@code changes.before()} or {@code changes.after()} a copy of the samples of
   * {@code after()}; or, if this throws, changes nothing. O(log n) for each of their samples.
   *
   * @throws IllegalStateException naming a time at which this series does not hold exactly the
   *     samples of {@code before()}
   * @throws IllegalArgumentException if a side has another precision, or a time outside this slice
   */
  public void applyChanges(Changes<TimeSeries> changes) {
    Objects.requireNonNull(changes, "changes must not be null");
    new SeriesChanges(store).apply(changes.before().store, changes.after().store);
  }

  /**
   * Whether the other is of this type, with equal samples in the same order. O(n); for two versions
   * of one series, O(log n) for each write between them.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeSeries that && store.equals(that.store);
  }

  /** The hash code of the list of samples. O(n). */
  @Override
  public int hashCode() {
    return store.hashCode();
  }

  /** The list of samples. O(n). */
  @Override
  public String toString() {
    return store.toString();
  }

  @JsonValue
  JsonSeries toJson() {
    return JsonSeries.of(precision(), times(), values());
  }

  @JsonCreator
  static TimeSeries fromJson(JsonSeries series) {
    TimeSeries read = create(series.precision());
    series.addTo(read::add);
    return read;
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(this);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }

  private static Instant checked(Instant time) {
    return Objects.requireNonNull(time, "time must not be null");
  }

  private static void checkOrder(Instant from, Instant to) {
    Objects.requireNonNull(from, "from must not be null");
    Objects.requireNonNull(to, "to must not be null");
    if (from.isAfter(to)) {
      throw Arguments.reversed(from, to);
    }
  }

  private TimeSeries view(TickRange part) {
    return new TimeSeries(store.slice(part));
  }

  private static Optional<Sample> within(Optional<Sample> found, Instant time, Duration tolerance) {
    Elapsed.notNegative("tolerance", tolerance);
    return found.filter(s -> Elapsed.between(s.time(), time).abs().compareTo(tolerance) <= 0);
  }
}
