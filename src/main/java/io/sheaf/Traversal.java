package io.sheaf;

import io.sheaf.tree.Tree;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list view across writes: it follows values that are set, and fails fast on any other
 * change.
 */
abstract class Traversal<E extends @Nullable Object> {
  final PositionalList<E> list;
  final Tree tree;
  int expectedModCount;
  private long version = -1;
  private @Nullable IntFunction<E> reader;

  Traversal(PositionalList<E> list) {
    this.list = list;
    tree = list.tree;
    expectedModCount = tree.modCount();
  }

  final E read(int index) {
    if (reader == null || version != tree.version()) {
      tree.checkModCount(expectedModCount);
      version = tree.version();
      reader = list.reader();
    }
    return reader.apply(index);
  }

  /** Goes on after a removal of its own, without holding on to what was removed. */
  final void resume() {
    expectedModCount = tree.modCount();
    reader = null;
  }
}
