package io.sheaf.bench;

import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;

/** One contender's side of a comparison, with its data built and ready to be timed in batches. */
@FunctionalInterface
interface Workload extends AutoCloseable {
  /** The timed part. Returns a sum of all that it read, on which contenders must agree. */
  long run(int operations);

  /** Runs before each batch, off the clock. */
  default void prepare() {}

  /** Sums up what the last batch built, off the clock. Contenders must agree on this too. */
  default long digest() {
    return 0;
  }

  @Override
  default void close() {}

  /** Calls {@code operation} with 0, 1, 2 and so on, carrying on from batch to batch. */
  static Workload repeating(IntToLongFunction operation) {
    return new Workload() {
      private int done;

      @Override
      public long run(int operations) {
        int first = done;
        long sum = 0;
        for (int i = 0; i < operations; i++) {
          sum += operation.applyAsLong(first + i);
        }
        done += operations;
        return sum;
      }
    };
  }

  /** Each batch fills a new structure, given the number of entries to add. */
  static <T> Workload filling(
      int size, Supplier<T> empty, ObjIntConsumer<T> fill, ToLongFunction<T> digest) {
    ToLongBiFunction<T, Integer> batch =
        (structure, operations) -> {
          fill.accept(structure, operations);
          return 0;
        };
    return onFresh(size, empty, batch, digest);
  }

  /** Each batch works on a structure of its own, which is made off the clock. */
  static <T> Workload onFresh(
      int size, Supplier<T> fresh, ToLongBiFunction<T, Integer> batch, ToLongFunction<T> digest) {
    return new Workload() {
      private T structure;

      @Override
      public void prepare() {
        structure = null;
        if (size >= Data.MILLION) {
          // Else a collection falls into some batches and not others, and copies the whole map.
          System.gc();
        }
        structure = fresh.get();
      }

      @Override
      public long run(int operations) {
        return batch.applyAsLong(structure, operations);
      }

      @Override
      public long digest() {
        return digest.applyAsLong(structure);
      }
    };
  }
}
