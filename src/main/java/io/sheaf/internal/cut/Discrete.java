package io.sheaf.internal.cut;

import io.sheaf.internal.tree.Side;
import java.math.BigInteger;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A type in which each key has a next one, so that each cut has a twin with no key in between:
 * "after 3" has "before 4", and "after the greatest key" has "after all".
 */
@SuppressWarnings("ImmutableEnumChecker") // The keys are numbers and dates.
enum Discrete {
  INTEGER(Integer.class, Integer.MIN_VALUE, Integer.MAX_VALUE),
  LONG(Long.class, Long.MIN_VALUE, Long.MAX_VALUE),
  SHORT(Short.class, Short.MIN_VALUE, Short.MAX_VALUE),
  BYTE(Byte.class, Byte.MIN_VALUE, Byte.MAX_VALUE),
  CHARACTER(Character.class, Character.MIN_VALUE, Character.MAX_VALUE),
  BIG_INTEGER(BigInteger.class, null, null),
  LOCAL_DATE(LocalDate.class, LocalDate.MIN, LocalDate.MAX);

  private static final Discrete[] ALL = values();

  private final Class<?> type;

  // Null if the keys have no end.
  private final @Nullable Object least;
  private final @Nullable Object greatest;

  Discrete(Class<?> type, @Nullable Object least, @Nullable Object greatest) {
    this.type = type;
    this.least = least;
    this.greatest = greatest;
  }

  /** The key's type in natural order, or null if that is not discrete. */
  static @Nullable Discrete of(Object key) {
    for (Discrete each : ALL) {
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
      Object extreme = later ? least : greatest;
      return cut.isAfter() == later || extreme == null ? cut : new Cut(extreme, towards.opposite());
    }
    if (cut.isAfter() != later || !type.isInstance(key)) {
      return cut;
    }
    return key.equals(later ? greatest : least)
        ? new Cut(null, towards)
        : new Cut(plus(key, later ? 1 : -1), towards.opposite());
  }

  private Object plus(Object key, int step) {
    return switch (this) {
      case INTEGER -> (Integer) key + step;
      case LONG -> (Long) key + step;
      case SHORT -> (short) ((Short) key + step);
      case BYTE -> (byte) ((Byte) key + step);
      case CHARACTER -> (char) ((Character) key + step);
      case BIG_INTEGER -> ((BigInteger) key).add(BigInteger.valueOf(step));
      case LOCAL_DATE -> ((LocalDate) key).plusDays(step);
    };
  }
}
