package io.sheaf.internal.index;

import io.sheaf.internal.tree.Age;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the hash index knows of a run, the rows of one key. The static methods take any of its
 * forms: null for no value, the value itself for one, an {@code Object[]} for a few, and a {@code
 * Run} for many.
 *
 * <p>A long run keeps only its count and its ends, so that no write under a busy key copies or
 * shifts the other values. Those are read from the tree.
 */
public final class Run {
  /** The hash index does not know the run, so the caller must search the tree. */
  public static final Object UNKNOWN = new Object();

  /** The longest run that is kept whole. Beyond it, one search of the tree is cheap per value. */
  static final int MAX_WHOLE = 16;

  private static final @Nullable Object[] NONE = {};

  private final int count;
  private final @Nullable Object oldest;
  private final @Nullable Object newest;

  private Run(int count, @Nullable Object oldest, @Nullable Object newest) {
    this.count = count;
    this.oldest = oldest;
    this.newest = newest;
  }

  /** The run of {@code count} values, at least one, of which it reads only those that it keeps. */
  static Object of(int count, IntFunction<@Nullable Object> values) {
    if (count == 1) {
      return ofOne(values.apply(0));
    } else if (count > MAX_WHOLE) {
      return new Run(count, values.apply(0), values.apply(count - 1));
    }
    @Nullable Object[] few = new Object[count];
    Arrays.setAll(few, values);
    return few;
  }

  /** A value that would be taken for another form goes into an array of its own. */
  static Object ofOne(@Nullable Object value) {
    return value == null || value instanceof Object[] ? new Object[] {value} : value;
  }

  /** The run with one more value at its end. */
  static Object append(Object run, @Nullable Object value) {
    int count = count(run);
    if (count >= MAX_WHOLE) {
      return new Run(count + 1, value(run, Age.OLDEST), value);
    }
    @Nullable Object[] longer = Arrays.copyOf(values(run), count + 1);
    longer[count] = value;
    return longer;
  }

  public static int count(@Nullable Object run) {
    if (run instanceof Object[] few) {
      return few.length;
    }
    return run instanceof Run many ? many.count : run == null ? 0 : 1;
  }

  public static @Nullable Object value(Object run, Age age) {
    if (run instanceof Object[] few) {
      return few[age == Age.OLDEST ? 0 : few.length - 1];
    }
    return run instanceof Run many ? (age == Age.OLDEST ? many.oldest : many.newest) : run;
  }

  /** Whether {@link #values} can give every value. */
  public static boolean isWhole(@Nullable Object run) {
    return run != UNKNOWN && !(run instanceof Run);
  }

  /** The values of a whole run, only to be read. */
  public static @Nullable Object[] values(@Nullable Object run) {
    return run instanceof Object[] few ? few : run == null ? NONE : new Object[] {run};
  }
}
