package io.sheaf.internal.view;

import java.util.ConcurrentModificationException;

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

  /** For a list that is unchanged as long as some count of its collection's writes is. */
  abstract static class OfCount extends Watch {
    private final ViewList<?> list;
    private long noted = writes();

    OfCount(ViewList<?> list) {
      super(list.size());
      this.list = list;
    }

    abstract long writes();

    @Override
    protected final boolean hasChanged() {
      // The size may differ within a write, such as compute, that has not been counted yet.
      return noted != writes() || size != list.size();
    }

    @Override
    protected final void renew() {
      noted = writes();
    }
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
