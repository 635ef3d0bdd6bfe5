package io.sheaf.internal.cut;

import io.sheaf.Interval;
import io.sheaf.internal.tree.Side;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A place between keys: just before or just after a key or, without one, before or after them all.
 * An interval or a slice is what lies between two cuts, so open, closed and unbounded ends need no
 * cases.
 */
public record Cut(@Nullable Object key, Side side) {
  public static final Cut BEFORE_ALL = new Cut(null, Side.BEFORE);
  public static final Cut AFTER_ALL = new Cut(null, Side.AFTER);

  public static Cut startOf(Interval<?> interval) {
    boolean open = interval.hasLower() && !interval.includesLower();
    return new Cut(interval.hasLower() ? interval.lower() : null, open ? Side.AFTER : Side.BEFORE);
  }

  public static Cut endOf(Interval<?> interval) {
    boolean open = interval.hasUpper() && !interval.includesUpper();
    return new Cut(interval.hasUpper() ? interval.upper() : null, open ? Side.BEFORE : Side.AFTER);
  }

  /** The interval from one cut to another. A cut without a key gives an unbounded end. */
  @SuppressWarnings("unchecked") // The cuts come from keys of this type.
  public static <K> Interval<K> between(Cut start, Cut end) {
    K lower = (K) start.key;
    K upper = (K) end.key;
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

  public boolean isAfter() {
    return side == Side.AFTER;
  }

  /** Compares by keys, and then by sides. */
  public int compareTo(Cut other, Comparator<Object> order) {
    if (key == null || other.key == null) {
      return Integer.compare(infinity(), other.infinity());
    }
    int sign = order.compare(key, other.key);
    return sign != 0 ? sign : side.compareTo(other.side);
  }

  private int infinity() {
    return key != null ? 0 : isAfter() ? 1 : -1;
  }
}
