package io.sheaf;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A fixed range of positions. As in the JDK, it fails once others add or remove entries. */
final class SubList<E extends @Nullable Object> extends PositionalList<E> {
  private final PositionalList<E> parent;
  private final int offset;
  private int size;
  private int expectedModCount;

  SubList(PositionalList<E> parent, int offset, int size) {
    super(parent.tree);
    this.parent = parent;
    this.offset = offset;
    this.size = size;
    expectedModCount = tree.modCount();
  }

  @Override
  public int size() {
    tree.checkModCount(expectedModCount);
    return size;
  }

  @Override
  IntFunction<E> reader() {
    tree.checkModCount(expectedModCount);
    IntFunction<E> reader = parent.reader();
    return index -> reader.apply(offset + index);
  }

  @Override
  protected void removeRange(int from, int to) {
    parent.removeRange(offset + from, offset + to);
    size -= to - from;
    expectedModCount = tree.modCount();
  }

  @Override
  void replace(int index, E element) {
    parent.replace(offset + index, element);
  }
}
