package io.sheaf;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shares a collection between threads: readers take snapshots without a lock, and one writer at a
 * time publishes the next.
 *
 * <pre>{@code
 * Shared<LongSortedMultimap<String>> events = Shared.of(LongSortedMultimap.create());
 * events.update(map -> map.putLong(now, "login"));  // on any thread
 * events.read().tail(now - 60_000).size();          // on any other
 * }</pre>
 *
 * <p>Each update copies the nodes on its paths, so many changes in one update are cheaper than one
 * in each, above all if they lie together. Where they scatter, a plain collection behind a lock is
 * faster. To share several collections as one, implement {@link Snapshottable}.
 *
 * <p>Each snapshot starts without a hash index: while updates are frequent, lookups by key cost
 * O(log n).
 */
public final class Shared<T extends Snapshottable<? super T>> {
  private final Object writeLock = new Object();
  private volatile T latest;

  private Shared(T collection) {
    latest = ownType(collection.snapshot());
  }

  /** Shares a copy of the collection; later writes to the original do not show. O(1). */
  public static <T extends Snapshottable<? super T>> Shared<T> of(T collection) {
    return new Shared<>(Objects.requireNonNull(collection, "collection must not be null"));
  }

  /** The latest snapshot: an immutable copy, which later updates leave alone. O(1). */
  public T read() {
    return latest;
  }

  /**
   * Applies a change to a copy, and then publishes that. Readers see all of the change or none, and
   * one that throws leaves no trace. O(1), plus the change and the wait for other writers.
   *
   * @throws IllegalStateException if called from within a change, whose end would undo it
   */
  public void update(Consumer<? super T> change) {
    Objects.requireNonNull(change, "change must not be null");
    boolean unused =
        apply(
            draft -> {
              change.accept(draft);
              return true;
            });
  }

  /**
   * Like {@link #update}, but returns the result of the change. O(1), plus the change and the wait
   * for other writers.
   *
   * <pre>{@code
   * String job = queues.apply(map -> map.pollFirst("mail"));  // no other thread gets this job
   * }</pre>
   *
   * <p>A view that the change returns shows the change's own copy, and not later updates.
   *
   * @throws IllegalStateException if called from within a change, whose end would undo it
   */
  public <R extends @Nullable Object> R apply(Function<? super T, ? extends R> change) {
    Objects.requireNonNull(change, "change must not be null");
    if (Thread.holdsLock(writeLock)) {
      throw new IllegalStateException(
          "update and apply must not be nested; change the collection at hand");
    }
    synchronized (writeLock) {
      T draft = ownType(latest.copy());
      R result = change.apply(draft);
      latest = ownType(draft.snapshot());
      return result;
    }
  }

  @SuppressWarnings("unchecked") // Each collection duplicates itself as its own type.
  private T ownType(Object duplicate) {
    return (T) duplicate;
  }
}
