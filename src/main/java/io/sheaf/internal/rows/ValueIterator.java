package io.sheaf.internal.rows;

import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import org.jspecify.annotations.Nullable;

/** The iterator of a {@link ValueList}. */
public final class ValueIterator<V extends @Nullable Object> extends ViewIterator<V> {
  private final ValueList<V> whole;
  private @Nullable Object[] values;
  private int cell;
  private int step;

  /** Starts on a stretch, which spares it the first seek unless that is empty. */
  public ValueIterator(ValueList<V> whole, ViewList<V> part, int size, int start, Stretch first) {
    super(part, size, start, first.length());
    this.whole = whole;
    enter(first);
  }

  @Override
  protected int seek(int index) {
    return enter(whole.stretchAt(index));
  }

  private int enter(Stretch stretch) {
    values = stretch.values();
    cell = stretch.cell();
    step = stretch.step();
    return stretch.length();
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // As in Leaf.value.
  protected V step() {
    V value = (V) values[cell];
    cell += step;
    return value;
  }
}
