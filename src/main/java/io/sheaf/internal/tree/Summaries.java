package io.sheaf.internal.tree;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * One summary of each child of a branch, by which a {@link Walk} can use or skip a subtree without
 * entering it. The branch moves and copies the summaries with its children. A leaf can {@linkplain
 * Node#remembered remember} one for each bucket in the same way.
 *
 * <p>A write makes the summaries above it <i>unknown</i>, and the next query that needs one works
 * it out. Readers may race to do so: rows do not change while they are read, so any answer that one
 * of them stores is right.
 *
 * <p>A collection that promises O(log n) for its first query too names a subclass in its {@link
 * Layout}, which overrides the three hooks to keep up with each write. It may also use the branch's
 * extras.
 */
public class Summaries {
  /** Makes the summaries of a new branch. */
  public interface Factory {
    Summaries create(int capacity);
  }

  private static final VarHandle RESULT = MethodHandles.arrayElementVarHandle(Object[].class);

  /** By slot, or in a leaf by cell; null where unknown. */
  protected final @Nullable Object[] results;

  private final double[][] numbers;

  /**
   * Makes one array of {@link #numbers} for each width: a width of 3 gives each slot three doubles.
   */
  protected Summaries(int capacity, int... widths) {
    results = new Object[capacity];
    numbers = new double[widths.length][];
    for (int column = 0; column < widths.length; column++) {
      numbers[column] = new double[capacity * widths[column]];
    }
  }

  protected final double[] numbers(int column) {
    return numbers[column];
  }

  /** Null if unknown. The result is whole, even if another thread has only just stored it. */
  public final @Nullable Object result(int slot) {
    return (Object) RESULT.getAcquire(results, slot);
  }

  public final void store(int slot, Object result) {
    RESULT.setRelease(results, slot, result);
  }

  /** Also lets go of the result, which may hold a value that has been removed. */
  final void forget(int slot) {
    results[slot] = null;
  }

  /** Copies like {@link System#arraycopy}, to summaries of the same kind. */
  final void copy(int from, Summaries target, int at, int count) {
    System.arraycopy(results, from, target.results, at, count);
    // As in result(): a result that a reader has only just stored must be seen whole.
    VarHandle.acquireFence();
    for (int column = 0; column < numbers.length; column++) {
      int width = numbers[column].length / results.length;
      System.arraycopy(
          numbers[column], from * width, target.numbers[column], at * width, count * width);
    }
  }

  /** The child has changed in some way. Its own summaries have been told. */
  protected void recompute(Branch branch, int slot) {
    forget(slot);
  }

  /** A row is about to be added below the slot. Called from the root down. */
  protected void include(Branch branch, int slot, @Nullable Object key, long extra) {
    forget(slot);
  }

  /** A row was removed below the slot. Called from the leaf up. */
  protected void exclude(Branch branch, int slot, @Nullable Object key, long extra) {
    recompute(branch, slot);
  }
}
