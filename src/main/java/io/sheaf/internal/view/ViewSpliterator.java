package io.sheaf.internal.view;

import io.sheaf.internal.check.Arguments;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The spliterator of every view. It binds on first use, and splits by index in O(1). */
final class ViewSpliterator<E extends @Nullable Object> implements Spliterator<E> {
  private static final int UNBOUND = -1;

  private ViewList<E> list;
  private final int traits;
  private final @Nullable Comparator<? super E> order;
  private @Nullable Watch watch;
  private int next;
  private int end = UNBOUND;
  private @Nullable Iterator<E> iterator;

  /** {@code traits} are further characteristics; if they include SORTED, it is by {@code order}. */
  ViewSpliterator(ViewList<E> list, int traits, @Nullable Comparator<? super E> order) {
    this.list = list;
    this.traits = traits;
    this.order = order;
  }

  private int end() {
    if (end == UNBOUND) {
      list = list.forTraversal();
      watch = list.watch();
      end = list.size();
    }
    return end;
  }

  private void checkUnchanged() {
    Objects.requireNonNull(watch).check();
  }

  private Iterator<E> iterator() {
    if (iterator == null) {
      checkUnchanged();
      iterator = list.listIterator(next);
    }
    return iterator;
  }

  @Override
  public boolean tryAdvance(Consumer<? super E> action) {
    Arguments.action(action);
    if (next == end()) {
      return false;
    }
    E element = iterator().next();
    next++;
    action.accept(element);
    checkUnchanged();
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super E> action) {
    Arguments.action(action);
    int left = end() - next;
    Iterator<E> elements = iterator();
    for (next = end; left > 0; left--) {
      action.accept(elements.next());
    }
    checkUnchanged();
  }

  @Override
  public @Nullable Spliterator<E> trySplit() {
    int middle = (next + end()) >>> 1;
    if (middle == next) {
      return null;
    }
    ViewSpliterator<E> prefix = new ViewSpliterator<>(list, traits, order);
    prefix.watch = watch;
    prefix.next = next;
    prefix.end = middle;
    next = middle;
    iterator = null;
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
