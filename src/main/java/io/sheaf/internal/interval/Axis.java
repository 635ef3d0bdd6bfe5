package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.cut.CutOrder;
import io.sheaf.internal.tree.Coding;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Gives cuts their codes, once it has seen a key. A smaller code means an earlier cut.
 *
 * <p>Where a key's code is exact, a cut's is twice that, plus one if it lies after the key. It then
 * says all about the cut, and a search never visits an interval, which is a cache miss away. Codes
 * too large to double are halved instead, so they still spread, and intervals break their ties.
 */
final class Axis {
  /** The code of every cut at a key that has none. */
  static final long UNCODED = Long.MIN_VALUE + 1;

  /** Doubling the codes within this distance of 0 leaves room to halve the others. */
  private static final long DOUBLED = 1L << 61;

  final CutOrder cuts;

  /** Null until a bounded interval has shown the type of the keys. */
  private final @Nullable Coding coding;

  /** Whether a cut's code tells its side. */
  private final boolean exact;

  /** From the code after a key to that before the next, if they name one place; otherwise 0. */
  private final int step;

  // The codes between these two are plain.
  private final long plainAbove;
  private final long plainBelow;

  Axis(Comparator<Object> order) {
    this(CutOrder.of(order, null), null);
  }

  private Axis(CutOrder cuts, @Nullable Coding coding) {
    this.cuts = cuts;
    this.coding = coding;
    exact = coding != null && coding.isExact(0);
    step = cuts.isDiscrete() ? 1 : 0;
    plainAbove = exact ? Math.max(code(cuts.latest(Cut.BEFORE_ALL)), -2 * DOUBLED) : 0;
    plainBelow = exact ? Math.min(code(cuts.earliest(Cut.AFTER_ALL)), 2 * DOUBLED - 1) : 0;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The key column of an interval tree holds these.
  static <K> Interval<K> interval(@Nullable Object rowKey) {
    return (Interval<K>) rowKey;
  }

  /** This axis, having learnt the type of the keys from the interval if it did not know it. */
  Axis fittedTo(Interval<?> interval) {
    if (coding != null || !(interval.hasLower() || interval.hasUpper())) {
      return this;
    }
    Object key = interval.hasLower() ? interval.lower() : interval.upper();
    return new Axis(CutOrder.of(cuts.keys(), key), Coding.of(cuts.keys(), key));
  }

  /** Whether comparing runs only the JDK's code, and so cannot fail on keys that have a code. */
  boolean isCoded() {
    return coding != Coding.NONE;
  }

  /** Whether only one cut has this code, and any other name of its place has the next one. */
  boolean isPlain(long code) {
    return plainAbove < code && code < plainBelow;
  }

  /** {@link CutOrder#latest}, for a plain code. */
  long latest(long code) {
    return code + (code & step);
  }

  private long earliest(long code) {
    return code - (~code & step);
  }

  /** Whether any key lies in the interval. Refuses a reversed one. */
  boolean hasKeyIn(Interval<?> interval) {
    return cuts.hasKeyIn(Bounds.start(interval), Bounds.end(interval));
  }

  /** By start, then by end. */
  int compareBounds(Interval<?> a, Interval<?> b) {
    int sign = cuts.compare(Bounds.start(a), Bounds.start(b));
    return sign != 0 ? sign : compareEnds(a, b);
  }

  int compareEnds(Interval<?> a, Interval<?> b) {
    return cuts.compare(Bounds.end(a), Bounds.end(b));
  }

  long startCode(Interval<?> interval) {
    return code(Bounds.start(interval));
  }

  long endCode(Interval<?> interval) {
    return code(Bounds.end(interval));
  }

  long code(Cut cut) {
    Object key = cut.key();
    if (key == null) {
      return cut.isAfter() ? Long.MAX_VALUE : Long.MIN_VALUE;
    }
    if (coding == null || coding == Coding.NONE) {
      return UNCODED;
    }
    long code = coding.encode(key);
    if (code < -DOUBLED || code >= DOUBLED) {
      long edge = code < 0 ? -DOUBLED : DOUBLED;
      return 2 * edge + ((code - edge) >> 1);
    }
    return 2 * code + (exact && cut.isAfter() ? 1 : 0);
  }

  /** The border just below every name of a cut's place. */
  Divider below(Cut cut) {
    long code = code(cut);
    if (isPlain(code)) {
      return new Divider(earliest(code) - 1, null);
    }
    Cut earliest = cuts.earliest(cut);
    return new Divider(step == 0 ? code : code(earliest), tied -> cuts.compare(tied, earliest) < 0);
  }

  /** The border just above every name of a cut's place. */
  Divider above(Cut cut) {
    long code = code(cut);
    if (isPlain(code)) {
      return new Divider(latest(code), null);
    }
    Cut latest = cuts.latest(cut);
    return new Divider(step == 0 ? code : code(latest), tied -> cuts.compare(tied, latest) <= 0);
  }
}
