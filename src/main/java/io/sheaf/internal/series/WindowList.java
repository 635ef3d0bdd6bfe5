package io.sheaf.internal.series;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.entry.Entries;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAmount;
import java.util.AbstractList;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.BiFunction;

/** Consecutive windows, each worked out when it is read: its start, and a slice up to the next. */
public final class WindowList<S> extends AbstractList<Map.Entry<ZonedDateTime, S>>
    implements RandomAccess {
  private final Steps starts;
  private final Instant end;
  private final int size;
  private final BiFunction<Instant, Instant, S> slice;

  /** Refuses at once whatever would make a window unreadable. */
  public WindowList(
      ZonedDateTime from,
      ZonedDateTime to,
      TemporalAmount step,
      BiFunction<Instant, Instant, S> slice) {
    this.slice = slice;
    starts = Steps.of(from, step);
    end = to.toInstant();
    BigInteger count = starts.countBefore(end);
    if (count.bitLength() >= Integer.SIZE) {
      throw new IllegalArgumentException(
          "step " + step + " makes " + count + " windows; a list holds " + Integer.MAX_VALUE);
    }
    size = count.intValue();
    try {
      ZonedDateTime unused = starts.at(Math.max(size - 1, 0));
    } catch (DateTimeException cause) {
      throw new IllegalArgumentException(
          "to " + to + " is beyond the calendar's years in the zone " + from.getZone(), cause);
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Map.Entry<ZonedDateTime, S> get(int index) {
    ZonedDateTime start = starts.at(Arguments.index(index, size));
    Instant next = index == size - 1 ? end : starts.at(index + 1L).toInstant();
    return Entries.of(start, slice.apply(start.toInstant(), next));
  }
}
