package io.sheaf.internal.summary;

import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/** The summary of the entries so far. It changes in place, so that the sums need no boxes. */
abstract class Total<
    K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object> {
  abstract void add(K key, V value);

  /** Takes in what another total of the same measure has {@linkplain #save saved}. */
  abstract void addSaved(Object saved);

  /** This total as an object that never changes, for a branch to remember. */
  abstract Object save();

  abstract S result();

  boolean isNaN() {
    return false;
  }

  static final class Combined<
          K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
      extends Total<K, V, S> {
    /** Stands for a null result, since to a branch null means unknown. */
    private static final Object NULL = new Object();

    private final BiFunction<? super K, ? super V, ? extends S> measure;
    private final BinaryOperator<S> combine;
    private S result;

    Combined(
        S empty, BiFunction<? super K, ? super V, ? extends S> measure, BinaryOperator<S> combine) {
      this.measure = measure;
      this.combine = combine;
      result = empty;
    }

    @Override
    void add(K key, V value) {
      result = combine.apply(result, measure.apply(key, value));
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // It was saved from an S, which was null if NULL.
    void addSaved(Object saved) {
      result = combine.apply(result, saved == NULL ? null : (S) saved);
    }

    @Override
    Object save() {
      return result == null ? NULL : result;
    }

    @Override
    S result() {
      return result;
    }

    @Override
    boolean isNaN() {
      return (result instanceof Double wide && wide.isNaN())
          || (result instanceof Float narrow && narrow.isNaN());
    }
  }

  static final class LongSum<K extends @Nullable Object, V extends @Nullable Object>
      extends Total<K, V, Long> {
    private final ToLongBiFunction<? super K, ? super V> measure;
    private long sum;

    LongSum(ToLongBiFunction<? super K, ? super V> measure) {
      this.measure = measure;
    }

    @Override
    void add(K key, V value) {
      sum += measure.applyAsLong(key, value);
    }

    @Override
    void addSaved(Object saved) {
      sum += (Long) saved;
    }

    @Override
    Object save() {
      return sum;
    }

    @Override
    Long result() {
      return sum;
    }
  }

  /**
   * Carries its own rounding error. Otherwise a sum would depend on how the tree groups its rows,
   * and a search for the sum of all entries could fall just short of it.
   */
  static final class DoubleSum<K extends @Nullable Object, V extends @Nullable Object>
      extends Total<K, V, Double> {
    private record Saved(double sum, double error) {}

    private final ToDoubleBiFunction<? super K, ? super V> measure;
    private double sum;
    private double error;

    DoubleSum(ToDoubleBiFunction<? super K, ? super V> measure) {
      this.measure = measure;
    }

    @Override
    void add(K key, V value) {
      addToSum(measure.applyAsDouble(key, value));
    }

    @Override
    void addSaved(Object saved) {
      Saved other = (Saved) saved;
      addToSum(other.sum());
      error += other.error();
    }

    /** Knuth's two-sum, which finds the exact error of an addition. */
    private void addToSum(double more) {
      double before = sum;
      sum = before + more;
      double added = sum - before;
      error += (before - (sum - added)) + (more - added);
    }

    @Override
    Object save() {
      return new Saved(sum, error);
    }

    @Override
    Double result() {
      // Beside an infinity, the error is NaN and means nothing.
      return Double.isFinite(error) ? sum + error : sum;
    }

    @Override
    boolean isNaN() {
      return Double.isNaN(sum);
    }
  }
}
