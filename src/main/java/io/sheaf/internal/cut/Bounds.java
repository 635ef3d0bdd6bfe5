package io.sheaf.internal.cut;

import io.sheaf.Interval;

/**
 * Converts between an {@link Interval} and its two cuts. An interval is itself built on {@link Cut}
 * and {@link CutOrder}, so those two know nothing of it, and it does not use this class.
 */
public final class Bounds {
  private Bounds() {}

  public static Cut start(Interval<?> interval) {
    return Cut.lower(interval.hasLower() ? interval.lower() : null, interval.includesLower());
  }

  public static Cut end(Interval<?> interval) {
    return Cut.upper(interval.hasUpper() ? interval.upper() : null, interval.includesUpper());
  }

  /** The interval from one cut to another. A cut without a key gives an unbounded end. */
  @SuppressWarnings("unchecked") // The cuts come from keys of this type.
  public static <K> Interval<K> interval(Cut start, Cut end) {
    K lower = (K) start.key();
    K upper = (K) end.key();
    if (lower == null) {
      if (upper == null) {
        return Interval.all();
      }
      return end.isAfter() ? Interval.atMost(upper) : Interval.lessThan(upper);
    } else if (upper == null) {
      return start.isAfter() ? Interval.greaterThan(lower) : Interval.atLeast(lower);
    } else if (start.isAfter()) {
      return end.isAfter() ? Interval.openClosed(lower, upper) : Interval.open(lower, upper);
    }
    return end.isAfter() ? Interval.closed(lower, upper) : Interval.closedOpen(lower, upper);
  }
}
