package io.sheaf.internal.series;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Side;
import java.time.Duration;
import java.util.function.DoubleBinaryOperator;

/** Reads a series as of each of another's times, in one pass over both. */
public final class AsOfMerge {
  /** The precision of the times that are asked for. */
  private final Ticks ticks;

  private final SeriesStore source;
  private final Cursor cursor;
  private final int to;
  private final Duration tolerance;
  private final long toleranceInTicks;

  /**
   * After this many steps towards one time, a search takes over. Since that is about what a search
   * costs, a merge is never much slower than only stepping, or than only searching.
   */
  private final int mostSteps;

  /** Where the cursor stands: at the first sample after the latest time that was asked for. */
  private int next;

  // The sample before that one. Its reading is NaN while there is none.
  private long latestTick;
  private double latestReading = Double.NaN;

  private AsOfMerge(Ticks ticks, SeriesStore source, Duration tolerance) {
    this.ticks = ticks;
    this.source = source;
    this.tolerance = tolerance;
    toleranceInTicks = ticks.unsignedCountIn(tolerance);
    cursor = new Cursor(source.tree());
    to = source.to();
    mostSteps = Integer.SIZE - Integer.numberOfLeadingZeros(source.tree().size());
    moveTo(source.from());
  }

  /** It reads both series first, so nothing that {@code combine} does can disturb it. */
  public static SeriesStore combine(
      SeriesStore series, SeriesStore other, Duration tolerance, DoubleBinaryOperator combine) {
    AsOfMerge merge = new AsOfMerge(series.ticks, other, tolerance);
    long[] times = series.times();
    double[] values = series.values();
    double[] others = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      others[i] = merge.readingAsOf(times[i]);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = combine.applyAsDouble(values[i], others[i]);
    }
    return series.withSamples(times, values);
  }

  private double readingAsOf(long time) {
    if (source.ticks == ticks) {
      passThrough(time);
    } else {
      TickRange upToTime = source.range.through(ticks.toInstant(time));
      if (!upToTime.isEmpty()) {
        passThrough(upToTime.last());
      }
    }
    return isWithinTolerance(latestTick, time) ? latestReading : Double.NaN;
  }

  /** Passes the samples at or before a tick of the source's. */
  private void passThrough(long tick) {
    for (int steps = 0; next < to && cursor.code() <= tick; steps++) {
      if (steps == mostSteps) {
        cursor.moveTo(Math.min(source.rank(tick, Side.AFTER), to) - 1);
        next = cursor.position();
      }
      latestTick = cursor.code();
      latestReading = Double.longBitsToDouble(cursor.extra());
      moveTo(next + 1);
    }
  }

  private void moveTo(int position) {
    next = position;
    if (next < to) {
      cursor.moveTo(next);
    }
  }

  private boolean isWithinTolerance(long sourceTick, long time) {
    if (source.ticks == ticks) {
      return Long.compareUnsigned(time - sourceTick, toleranceInTicks) <= 0;
    }
    Duration age = Elapsed.between(source.ticks.toInstant(sourceTick), ticks.toInstant(time));
    return age.compareTo(tolerance) <= 0;
  }
}
