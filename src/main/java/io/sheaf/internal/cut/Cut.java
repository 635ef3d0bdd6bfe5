package io.sheaf.internal.cut;

import io.sheaf.internal.tree.Side;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One side of a key: just before it or just after it. Without a key, it lies before or after them
 * all. An interval or a slice is what lies between two cuts, so open, closed and unbounded ends
 * need no cases.
 */
public record Cut(@Nullable Object key, Side side) {
  public static final Cut BEFORE_ALL = new Cut(null, Side.BEFORE);
  public static final Cut AFTER_ALL = new Cut(null, Side.AFTER);

  /** The cut at a lower bound. A null key is no bound. */
  public static Cut lower(@Nullable Object key, boolean included) {
    return new Cut(key, included || key == null ? Side.BEFORE : Side.AFTER);
  }

  /** The cut at an upper bound. A null key is no bound. */
  public static Cut upper(@Nullable Object key, boolean included) {
    return new Cut(key, included || key == null ? Side.AFTER : Side.BEFORE);
  }

  /** What lies between two cuts, as in {@code [1, 5)} or {@code (-∞, 5]}. */
  public static String describe(Cut start, Cut end) {
    return (start.key == null ? "(-∞" : (start.isAfter() ? "(" : "[") + start.key)
        + ", "
        + (end.key == null ? "+∞)" : end.key + (end.isAfter() ? "]" : ")"));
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
