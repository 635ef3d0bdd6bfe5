package io.sheaf;

import java.util.Comparator;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The spliterator of every view. It binds on first use, and splits by position in O(1). */
final class Split<E extends @Nullable Object> extends Traversal<E> implements Spliterator<E> {
  private static final int UNBOUND = -1;

  private final int traits;
  private final @Nullable Comparator<? super E> order;
  private int next;
  private int end = UNBOUND;

  /** {@code traits} are further characteristics; if they include SORTED, it is by {@code order}. */
  Split(PositionalList<E> list, int traits, @Nullable Comparator<? super E> order) {
    super(list);
    this.traits = traits;
    this.order = order;
  }

  private int end() {
    if (end == UNBOUND) {
      end = list.size();
      expectedModCount = tree.modCount();
    }
    return end;
  }

  @Override
  public boolean tryAdvance(Consumer<? super E> action) {
    Arguments.action(action);
    if (next == end()) {
      return false;
    }
    action.accept(read(next++));
    tree.checkModCount(expectedModCount);
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super E> action) {
    Arguments.action(action);
    while (next < end()) {
      action.accept(read(next++));
    }
    tree.checkModCount(expectedModCount);
  }

  @Override
  public @Nullable Spliterator<E> trySplit() {
    int middle = (next + end()) >>> 1;
    if (middle == next) {
      return null;
    }
    Split<E> prefix = new Split<>(list, traits, order);
    prefix.expectedModCount = expectedModCount;
    prefix.next = next;
    prefix.end = middle;
    next = middle;
    return prefix;
  }

  @Override
  public long estimateSize() {
    return (long) end() - next;
  }

  @Override
  public int characteristics() {
    return ORDERED | SIZED | SUBSIZED | traits;
  }

  @Override
  public @Nullable Comparator<? super E> getComparator() {
    return hasCharacteristics(SORTED) ? order : Spliterator.super.getComparator();
  }
}
