package io.sheaf;

import io.sheaf.internal.summary.Measure;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A way to reduce entries to one result, such as a total: measure each entry, and combine the
 * measures from left to right. An {@link IndexedMultimap} answers it for any range in O(log n).
 *
 * <pre>{@code
 * static final Summary<Long, Order, Long> QUANTITY =
 *     Summary.summingLong((price, order) -> order.quantity());
 *
 * asks.head(limit).summarize(QUANTITY);                 // how much is offered below a price
 * asks.indexReaching(QUANTITY, total -> total >= 500);  // the order that fills 500
 * }</pre>
 *
 * <p><b>Keep it in a constant.</b> A multimap remembers partial results by the {@code Summary}
 * object, so a new one for each call costs as much as a loop. It remembers the last four at least,
 * and a bounded number. Its copies and snapshots start with what it remembers.
 *
 * <p><b>The functions</b> must depend on their arguments alone, and change neither those nor the
 * multimap. A value must not change, as far as they can see, while it is stored: put a new one in
 * its place with {@code values().set}. No write calls them, and if they throw, nothing wrong is
 * remembered.
 *
 * <p>A summary is immutable, and may serve any number of multimaps and threads.
 *
 * @param <S> the type of the result
 */
public final class Summary<
    K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object> {
  private final Measure<K, V, S> measure;

  private Summary(Measure<K, V, S> measure) {
    this.measure = measure;
  }

  /**
   * A summary of any type. O(1).
   *
   * <pre>{@code
   * Summary<Long, Order, Long> largest = Summary.of(0L, (price, order) -> order.quantity(), Math::max);
   * }</pre>
   *
   * @param empty the result for no entries, which combined with any result must give that result;
   *     like any result, it may be null
   * @param measure the result for one entry
   * @param combine the result for two neighbouring ranges, the earlier one first; it must be
   *     associative, but need not be commutative
   */
  public static <K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
      Summary<K, V, S> of(
          S empty,
          BiFunction<? super K, ? super V, ? extends S> measure,
          BinaryOperator<S> combine) {
    Objects.requireNonNull(measure, "measure must not be null");
    Objects.requireNonNull(combine, "combine must not be null");
    return new Summary<>(Measure.of(empty, measure, combine));
  }

  /** A sum that wraps on overflow, and boxes no entry's measure. O(1). */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Summary<K, V, Long> summingLong(ToLongBiFunction<? super K, ? super V> measure) {
    Objects.requireNonNull(measure, "measure must not be null");
    return new Summary<>(Measure.summingLong(measure));
  }

  /**
   * A sum that boxes no entry's measure. Like {@link java.util.stream.DoubleStream#sum}, it makes
   * up for rounding, so its last digits may differ from those of a loop with {@code +=}. O(1).
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Summary<K, V, Double> summingDouble(ToDoubleBiFunction<? super K, ? super V> measure) {
    Objects.requireNonNull(measure, "measure must not be null");
    return new Summary<>(Measure.summingDouble(measure));
  }

  static <K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
      Measure<K, V, S> measureOf(Summary<K, V, S> summary) {
    return Objects.requireNonNull(summary, "summary must not be null").measure;
  }
}
