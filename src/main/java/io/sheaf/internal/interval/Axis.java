package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.cut.CutOrder;
import io.sheaf.internal.tree.Coding;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The order of a store's intervals, and the codes of their cuts. A smaller code means an earlier
 * cut. An axis learns the type of the keys from the first bound that it sees.
 *
 * <p>Where a key's code is exact, a cut's is twice that, plus one if it lies after the key: "before
 * 3" is 6, and "after 3" is 7. Such a code is <i>decisive</i>: a search that has it never reads an
 * interval, which is a cache miss away. Codes too large to double are halved instead. They still
 * order most cuts, and where two tie, the intervals decide.
 */
final class Axis {
  /** The code of every cut at a key that has none. */
  static final long UNCODED = Long.MIN_VALUE + 1;

  /** Doubling the codes within this distance of 0 leaves room to halve the others. */
  private static final long DOUBLED = 1L << 61;

  final CutOrder cuts;

  /** Null until a bounded interval has shown the type of the keys. */
  private final @Nullable Coding coding;

  /** Whether keys that differ have different codes, so that a cut's code can tell its side. */
  private final boolean exact;

  /** 1 if cuts have twins, as "after 3" (7) has "before 4" (8); otherwise 0. */
  private final int twinDistance;

  // The codes between these two are decisive.
  private final long decisiveAbove;
  private final long decisiveBelow;

  Axis(Comparator<Object> order) {
    this(CutOrder.of(order, null), null);
  }

  private Axis(CutOrder cuts, @Nullable Coding coding) {
    this.cuts = cuts;
    this.coding = coding;
    exact = coding != null && coding.isExact(0);
    twinDistance = cuts.isDiscrete() ? 1 : 0;
    decisiveAbove = exact ? Math.max(code(cuts.latest(Cut.BEFORE_ALL)), -2 * DOUBLED) : 0;
    decisiveBelow = exact ? Math.min(code(cuts.earliest(Cut.AFTER_ALL)), 2 * DOUBLED - 1) : 0;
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

  /** Whether the keys have codes. Only types of the JDK do, and comparing those cannot fail. */
  boolean isCoded() {
    return coding != Coding.NONE;
  }

  /** Whether the code stands for one cut alone, and so does that of its twin, if it has one. */
  boolean isDecisive(long code) {
    return decisiveAbove < code && code < decisiveBelow;
  }

  /** {@link CutOrder#latest}, for a decisive code. */
  long latest(long code) {
    return code + (code & twinDistance);
  }

  private long earliest(long code) {
    return code - (~code & twinDistance);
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

  /** Makes no cuts, since it is called in the middle of writes, where nothing may allocate. */
  int compareEnds(Interval<?> a, Interval<?> b) {
    if (!a.hasUpper() || !b.hasUpper()) {
      return Boolean.compare(b.hasUpper(), a.hasUpper());
    }
    int sign = cuts.keys().compare(a.upper(), b.upper());
    return sign != 0 ? sign : Boolean.compare(a.includesUpper(), b.includesUpper());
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
      long limit = code < 0 ? -DOUBLED : DOUBLED;
      return 2 * limit + ((code - limit) >> 1);
    }
    return 2 * code + (exact && cut.isAfter() ? 1 : 0);
  }

  /** Divides just below a cut and its twin, so that both count as above. */
  Divider below(Cut cut) {
    long code = code(cut);
    if (isDecisive(code)) {
      return new Divider(earliest(code) - 1, null);
    }
    Cut earliest = cuts.earliest(cut);
    return new Divider(
        twinDistance == 0 ? code : code(earliest), tied -> cuts.compare(tied, earliest) < 0);
  }

  /** Divides just above a cut and its twin, so that both count as below. */
  Divider above(Cut cut) {
    long code = code(cut);
    if (isDecisive(code)) {
      return new Divider(latest(code), null);
    }
    Cut latest = cuts.latest(cut);
    return new Divider(
        twinDistance == 0 ? code : code(latest), tied -> cuts.compare(tied, latest) <= 0);
  }
}
