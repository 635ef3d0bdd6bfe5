package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.Coding;
import io.sheaf.internal.tree.Side;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What intervals mean under one order, for {@link Interval} and the collections alike.
 *
 * <p>Cuts compare as they are written, so "after 3" precedes "before 4". Among {@link Discrete}
 * keys those two are one <i>place</i>, of which {@link #earliest} and {@link #latest} give the
 * names.
 */
public final class CutOrder {
  final Comparator<Object> keys;
  private final @Nullable Discrete<?> discrete;

  /** For keys of a type that is not known yet, or not discrete. */
  CutOrder(Comparator<Object> keys) {
    this(keys, null);
  }

  private CutOrder(Comparator<Object> keys, @Nullable Discrete<?> discrete) {
    this.keys = keys;
    this.discrete = discrete;
  }

  /** For keys like this one, which is refused if the order cannot compare it. */
  static CutOrder of(Comparator<Object> keys, Object key) {
    int unused = keys.compare(key, key);
    return new CutOrder(keys, keys == Coding.NATURAL ? Discrete.of(key) : null);
  }

  /** The natural order of the keys of two intervals. */
  public static CutOrder natural(Interval<?> a, Interval<?> b) {
    Object key = anyBound(a) != null ? anyBound(a) : anyBound(b);
    return key == null ? new CutOrder(Coding.NATURAL) : of(Coding.NATURAL, key);
  }

  static @Nullable Object anyBound(Interval<?> interval) {
    if (interval.hasLower()) {
      return interval.lower();
    }
    return interval.hasUpper() ? interval.upper() : null;
  }

  boolean isDiscrete() {
    return discrete != null;
  }

  // Cuts.

  int compare(Cut a, Cut b) {
    return a.compareTo(b, keys);
  }

  private Cut min(Cut a, Cut b) {
    return compare(a, b) <= 0 ? a : b;
  }

  Cut max(Cut a, Cut b) {
    return compare(a, b) >= 0 ? a : b;
  }

  /** The last cut that no key separates from this one. */
  Cut latest(Cut cut) {
    return discrete == null ? cut : discrete.rename(cut, Side.AFTER);
  }

  /** The first cut that no key separates from this one. */
  Cut earliest(Cut cut) {
    return discrete == null ? cut : discrete.rename(cut, Side.BEFORE);
  }

  boolean hasKeyBetween(Cut low, Cut high) {
    return compare(latest(low), high) < 0;
  }

  // Intervals.

  /** By start, then by end. */
  int compareBounds(Interval<?> a, Interval<?> b) {
    int sign = compare(Cut.startOf(a), Cut.startOf(b));
    return sign != 0 ? sign : compareEnds(a, b);
  }

  int compareEnds(Interval<?> a, Interval<?> b) {
    return compare(Cut.endOf(a), Cut.endOf(b));
  }

  /** Whether any key lies in the interval. Refuses a reversed one, as do the methods below. */
  boolean hasKeyIn(Interval<?> interval) {
    if (hasKeyBetween(Cut.startOf(interval), Cut.endOf(interval))) {
      return true;
    }
    if (interval.hasLower()
        && interval.hasUpper()
        && keys.compare(interval.lower(), interval.upper()) > 0) {
      throw new IllegalArgumentException(
          "interval " + interval + " is reversed; its lower bound must not come after its upper");
    }
    return false;
  }

  private boolean bothHaveKeys(Interval<?> a, Interval<?> b) {
    boolean first = hasKeyIn(a);
    return hasKeyIn(b) && first;
  }

  public boolean overlap(Interval<?> a, Interval<?> b) {
    return bothHaveKeys(a, b)
        && hasKeyBetween(Cut.startOf(a), Cut.endOf(b))
        && hasKeyBetween(Cut.startOf(b), Cut.endOf(a));
  }

  public boolean encloses(Interval<?> outer, Interval<?> inner) {
    return bothHaveKeys(outer, inner)
        && !hasKeyBetween(Cut.startOf(inner), Cut.startOf(outer))
        && !hasKeyBetween(Cut.endOf(outer), Cut.endOf(inner));
  }

  public <K> Optional<Interval<K>> intersection(Interval<K> a, Interval<K> b) {
    if (!overlap(a, b)) {
      return Optional.empty();
    }
    return Optional.of(
        Cut.between(max(Cut.startOf(a), Cut.startOf(b)), min(Cut.endOf(a), Cut.endOf(b))));
  }

  public <K> Interval<K> asClosed(Interval<K> interval) {
    if (!hasKeyIn(interval)) {
      throw new IllegalStateException(interval + " is empty, and so has no closed form");
    }
    Cut start = interval.hasLower() ? latest(Cut.startOf(interval)) : Cut.BEFORE_ALL;
    Cut end = interval.hasUpper() ? earliest(Cut.endOf(interval)) : Cut.AFTER_ALL;
    if (start.isAfter() || !end.isAfter()) {
      throw new IllegalStateException(
          interval + " has no closed form: an open bound needs a discrete type, such as Integer");
    }
    return Cut.between(start, end);
  }
}
