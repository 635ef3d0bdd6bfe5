package io.sheaf.internal.view;

import org.jspecify.annotations.Nullable;

/** The iterator of the lists of values, which it reads straight from the arrays that hold them. */
public final class ValueIterator<V extends @Nullable Object> extends ViewIterator<V> {
  public ValueIterator(Progress<V> progress) {
    super(progress);
  }

  @Override
  public V next() {
    return nextValue();
  }
}
