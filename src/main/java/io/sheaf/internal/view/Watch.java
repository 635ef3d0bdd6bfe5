package io.sheaf.internal.view;

import java.util.ConcurrentModificationException;
import java.util.function.LongSupplier;

/**
 * Tells an iterator, a spliterator or a sublist whether its list has gained or lost an element by
 * another's hand since it began. Each has its own.
 */
public abstract class Watch {
  /** How long the list should be. */
  protected int size;

  protected Watch(int size) {
    this.size = size;
  }

  /** For a list that is unchanged as long as a count of its collection's writes is. */
  public static Watch ofCount(ViewList<?> list, LongSupplier writes) {
    return new Watch(list.size()) {
      private long noted = writes.getAsLong();

      @Override
      protected boolean hasChanged() {
        return noted != writes.getAsLong() || size != list.size();
      }

      @Override
      protected void renew() {
        noted = writes.getAsLong();
      }
    };
  }

  protected abstract boolean hasChanged();

  /**
   * Takes the list as it is now, after a removal by the watcher itself. The removal stands, so this
   * must not fail: it may neither allocate nor call a user's code.
   */
  protected abstract void renew();

  /** Accepts the watcher's own removal, or the undoing of one. */
  final void resize(int growth) {
    size += growth;
    renew();
  }

  final void check() {
    if (hasChanged()) {
      throw new ConcurrentModificationException(
          "elements were added to or removed from the view during a traversal");
    }
  }
}
