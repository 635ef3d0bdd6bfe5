package io.sheaf.internal.cut;

import io.sheaf.internal.tree.Side;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A type in which each key has a next one, so that each cut has a twin with no key in between:
 * "after 3" has "before 4", and "after the greatest key" has "after all".
 *
 * @param least the least key, or null if there is no end
 * @param step adds 1 or -1 to a key
 */
record Discrete<T>(
    Class<T> type, @Nullable T least, @Nullable T greatest, BiFunction<T, Integer, T> step) {

  private static final List<Discrete<?>> TYPES =
      List.of(
          new Discrete<>(Integer.class, Integer.MIN_VALUE, Integer.MAX_VALUE, (k, d) -> k + d),
          new Discrete<>(Long.class, Long.MIN_VALUE, Long.MAX_VALUE, (k, d) -> k + d),
          new Discrete<>(Short.class, Short.MIN_VALUE, Short.MAX_VALUE, (k, d) -> (short) (k + d)),
          new Discrete<>(Byte.class, Byte.MIN_VALUE, Byte.MAX_VALUE, (k, d) -> (byte) (k + d)),
          new Discrete<>(
              Character.class, Character.MIN_VALUE, Character.MAX_VALUE, (k, d) -> (char) (k + d)),
          new Discrete<>(BigInteger.class, null, null, (k, d) -> k.add(BigInteger.valueOf(d))),
          new Discrete<>(LocalDate.class, LocalDate.MIN, LocalDate.MAX, (k, d) -> k.plusDays(d)));

  /** The key's type in natural order, or null if that is not discrete. */
  static @Nullable Discrete<?> of(Object key) {
    for (Discrete<?> each : TYPES) {
      if (each.type.isInstance(key)) {
        return each;
      }
    }
    return null;
  }

  /** The cut's twin if that lies on the given side of it, and otherwise the cut itself. */
  Cut twinTowards(Side towards, Cut cut) {
    boolean later = towards == Side.AFTER;
    Object key = cut.key();
    if (key == null) {
      T extreme = later ? least : greatest;
      return cut.isAfter() == later || extreme == null ? cut : new Cut(extreme, towards.opposite());
    }
    if (cut.isAfter() != later || !type.isInstance(key)) {
      return cut;
    }
    return key.equals(later ? greatest : least)
        ? new Cut(null, towards)
        : new Cut(step.apply(type.cast(key), later ? 1 : -1), towards.opposite());
  }
}
