package io.sheaf.index;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the side index knows of one key's values. The static methods take any of its three forms:
 * null for none, the value itself for a single one that is not null, and a {@code Run} otherwise.
 *
 * <p>A long run keeps only its count and its ends, so that no write under a busy key copies or
 * shifts the other values. Those are read from the tree.
 */
public final class Run {
  /** The longest run that is kept whole. Beyond it, one search of the tree is cheap per value. */
  private static final int MAX_WHOLE = 16;

  private static final @Nullable Object[] NONE = {};

  private final int count;
  private final @Nullable Object first;
  private final @Nullable Object[] middle;
  private final @Nullable Object last;

  private Run(int count, @Nullable Object first, @Nullable Object[] middle, @Nullable Object last) {
    this.count = count;
    this.first = first;
    this.middle = middle;
    this.last = last;
  }

  /** The run of {@code count} values, at least one, of which it reads only those that it keeps. */
  static Object of(int count, IntFunction<@Nullable Object> values) {
    Object first = values.apply(0);
    if (count == 1) {
      return ofOne(first);
    }
    @Nullable Object[] middle = count == 2 || count > MAX_WHOLE ? NONE : new Object[count - 2];
    Arrays.setAll(middle, i -> values.apply(i + 1));
    return new Run(count, first, middle, values.apply(count - 1));
  }

  static Object ofOne(@Nullable Object value) {
    return value != null ? value : new Run(1, null, NONE, null);
  }

  /** The run with one more value at its end. */
  static Object append(Object run, @Nullable Object value) {
    int count = count(run);
    return of(count + 1, i -> i == count ? value : get(run, i));
  }

  public static int count(@Nullable Object run) {
    return run instanceof Run several ? several.count : run == null ? 0 : 1;
  }

  /** The oldest or the newest value. */
  public static @Nullable Object end(Object run, boolean oldest) {
    return run instanceof Run several ? (oldest ? several.first : several.last) : run;
  }

  /** Whether {@link #get} can read every value. */
  public static boolean isWhole(@Nullable Object run) {
    return count(run) <= MAX_WHOLE;
  }

  public static @Nullable Object get(@Nullable Object run, int index) {
    if (!(run instanceof Run several)) {
      return run;
    }
    return index == 0
        ? several.first
        : index == several.count - 1 ? several.last : several.middle[index - 1];
  }
}
