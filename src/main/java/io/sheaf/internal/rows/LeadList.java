package io.sheaf.internal.rows;

import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.view.ViewList;
import org.jspecify.annotations.Nullable;

/**
 * A view with one element for each distinct key of a multimap. Like the views of a {@code TreeMap}
 * of lists, it outlasts any change to a key's values.
 */
public abstract class LeadList<E extends @Nullable Object> extends ViewList<E> {
  private final MultimapRows<?, ?> rows;

  protected LeadList(MultimapRows<?, ?> rows) {
    super(rows.tree());
    this.rows = rows;
  }

  @Override
  public final int size() {
    return rows.keyCount();
  }

  @Override
  protected final long stamp() {
    return rows.keyModCount();
  }

  @Override
  protected final int origin() {
    return rows.leadRank(0);
  }

  @Override
  protected final void removeRange(int begin, int end) {
    rows.checkWritable();
    int first = rows.leadRank(rows.direction == Direction.ASCENDING ? begin : end - 1);
    rows.removeKeys(first, first + end - begin);
  }
}
