package io.sheaf.internal.summary;

import io.sheaf.internal.tree.Direction;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/** The inside of a {@code Summary}: how to add entries up, and under what topic to remember it. */
public final class Measure<
    K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object> {
  private final Supplier<Total<K, V, S>> newTotal;

  // The topics are plain objects, so that no branch keeps a user's functions alive.
  private final Object ascendingTopic = new Object();
  private final Object descendingTopic;

  private Measure(Supplier<Total<K, V, S>> newTotal, boolean commutative) {
    this.newTotal = newTotal;
    descendingTopic = commutative ? ascendingTopic : new Object();
  }

  public static <K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
      Measure<K, V, S> of(
          S empty,
          BiFunction<? super K, ? super V, ? extends S> measure,
          BinaryOperator<S> combine) {
    return new Measure<>(
        () -> new Total.Combined<>(empty, measure, combine), /* commutative= */ false);
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      Measure<K, V, Long> summingLong(ToLongBiFunction<? super K, ? super V> measure) {
    return new Measure<>(() -> new Total.LongSum<>(measure), /* commutative= */ true);
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      Measure<K, V, Double> summingDouble(ToDoubleBiFunction<? super K, ? super V> measure) {
    return new Measure<>(() -> new Total.DoubleSum<>(measure), /* commutative= */ true);
  }

  Total<K, V, S> newTotal() {
    return newTotal.get();
  }

  Object topic(Direction direction) {
    return direction == Direction.ASCENDING ? ascendingTopic : descendingTopic;
  }
}
