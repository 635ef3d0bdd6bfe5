package io.sheaf.internal.view;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Cursor;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The slow half of a {@link ViewIterator}: it notices writes, and finds the next stretch. */
public final class Progress<E extends @Nullable Object> {
  final ViewList<E> list;
  private final Watch watch;
  int size;

  /** The tree's version when the list was last found unchanged. */
  long version;

  private @Nullable ListCursor cursor;

  /** The index after the stretch's last element. */
  int end;

  /**
   * For a traversal that begins now. The detours are those of {@link #resume}: inlined, the
   * searches for the list's size would leave the compiler no allowance for the body of a user's
   * loop.
   */
  static <E extends @Nullable Object> Progress<E> begin(ViewList<E> list, int start, int detours) {
    if (detours > 0) {
      return begin(list, start, detours - 1);
    }
    Watch watch = list.watch();
    // A sublist's watch has the size of the whole list.
    int size = list instanceof SubList ? list.size() : watch.size;
    return new Progress<>(list, watch, list.tree.version(), size, start);
  }

  /** For a list that had this size at some version, and has been watched since. */
  Progress(ViewList<E> list, Watch watch, long version, int size, int start) {
    this.list = list;
    this.watch = watch;
    this.version = version;
    this.size = size;
    end = Arguments.index(start, size + 1);
  }

  /** Also true if someone else has changed the list, so that {@code next()} throws. */
  boolean hasMore() {
    return end < size || (version != list.tree.version() && watch.hasChanged());
  }

  void checkUnchanged() {
    if (version != list.tree.version()) {
      watch.check();
    }
  }

  /**
   * Begins a stretch at an index.
   *
   * <p>It first calls itself {@code detours} times. The JIT compiler unrolls a recursion only once,
   * so two keep this work a call. Inlined, the search would make the iterator's {@code next()} too
   * large to be inlined in its turn, and every step of a user's loop would be a call. The benchmark
   * {@code everyday.for.values} shows the difference.
   */
  Cursor resume(int index, int detours) {
    if (detours > 0) {
      return resume(index, detours - 1);
    }
    checkUnchanged();
    if (index < 0 || index >= size) {
      throw new NoSuchElementException("the iterator has reached an end of the list");
    }
    if (cursor == null || version != list.tree.version()) {
      cursor = list.cursor();
      version = list.tree.version();
    }
    Cursor first = cursor.moveTo(index);
    end = index + cursor.stretchLength(size - index);
    return first;
  }

  void remove(int index) {
    list.removeRange(index, index + 1);
    watch.resize(-1);
    size--;
    end = index;
    cursor = null; // Its leaf may still hold the element.
  }
}
