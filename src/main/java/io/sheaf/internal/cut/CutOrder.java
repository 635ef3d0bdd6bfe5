package io.sheaf.internal.cut;

import io.sheaf.internal.tree.Coding;
import io.sheaf.internal.tree.Side;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Compares cuts under one order of keys, and says whether any key lies between two.
 *
 * <p>Cuts compare as they are written, so "after 3" precedes "before 4". Among {@link Discrete}
 * keys nothing lies between those two: they are <i>twins</i>. Given either, {@link #earliest}
 * returns the first and {@link #latest} the second.
 */
public final class CutOrder {
  private final Comparator<Object> keys;
  private final @Nullable Discrete discrete;

  private CutOrder(Comparator<Object> keys, @Nullable Discrete discrete) {
    this.keys = keys;
    this.discrete = discrete;
  }

  /**
   * For keys like the example, which is refused if the order cannot compare it. Without an example,
   * keys are taken not to be discrete.
   */
  public static CutOrder of(Comparator<Object> keys, @Nullable Object example) {
    if (example == null) {
      return new CutOrder(keys, null);
    }
    int unused = keys.compare(example, example);
    return new CutOrder(keys, keys == Coding.NATURAL ? Discrete.of(example) : null);
  }

  /** As {@link #of}, in natural order. */
  public static CutOrder natural(@Nullable Object example) {
    return of(Coding.NATURAL, example);
  }

  public Comparator<Object> keys() {
    return keys;
  }

  public boolean isDiscrete() {
    return discrete != null;
  }

  public int compare(Cut a, Cut b) {
    return a.compareTo(b, keys);
  }

  public Cut min(Cut a, Cut b) {
    return compare(a, b) <= 0 ? a : b;
  }

  public Cut max(Cut a, Cut b) {
    return compare(a, b) >= 0 ? a : b;
  }

  /** The later of a cut and its twin, if it has one. */
  public Cut latest(Cut cut) {
    return discrete == null ? cut : discrete.twinTowards(Side.AFTER, cut);
  }

  /** The earlier of a cut and its twin, if it has one. */
  public Cut earliest(Cut cut) {
    return discrete == null ? cut : discrete.twinTowards(Side.BEFORE, cut);
  }

  public boolean hasKeyBetween(Cut low, Cut high) {
    return compare(latest(low), high) < 0;
  }

  /** As {@link #hasKeyBetween}, for the ends of a user's interval: refuses a reversed one. */
  public boolean hasKeyIn(Cut start, Cut end) {
    if (hasKeyBetween(start, end)) {
      return true;
    }
    if (start.key() != null && end.key() != null && keys.compare(start.key(), end.key()) > 0) {
      throw reversed(start, end);
    }
    return false;
  }

  private static IllegalArgumentException reversed(Cut start, Cut end) {
    boolean timeOfDay = start.key() instanceof LocalTime || start.key() instanceof OffsetTime;
    return new IllegalArgumentException(
        "interval "
            + Cut.describe(start, end)
            + " is reversed; its lower bound must not come after its upper"
            + (timeOfDay ? ", so hours across midnight are two intervals" : ""));
  }
}
