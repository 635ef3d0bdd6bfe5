package io.sheaf.internal.rows;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import org.jspecify.annotations.Nullable;

/**
 * A view with one element for each distinct key of a multimap. Like the views of a {@code TreeMap}
 * of lists, it outlasts any change to a key's values.
 */
public abstract class LeadList<E extends @Nullable Object> extends ViewList<E> {
  final MultimapRows<?, ?> rows;

  protected LeadList(MultimapRows<?, ?> rows) {
    super(rows);
    this.rows = rows;
  }

  protected abstract E read(Cursor lead);

  /** A cursor at the lead of the key with an index. */
  protected Cursor leadAt(int index) {
    return new Cursor(tree).moveToLead(rows.leadRank(index));
  }

  @Override
  public final int size() {
    return rows.keyCount();
  }

  @Override
  public final E get(int index) {
    return read(leadAt(Arguments.index(index, size())));
  }

  @Override
  protected ViewIterator<E> iteratorOver(ViewList<E> part, int start) {
    return new LeadIterator<E>(this, part, start) {
      @Override
      protected E read(Cursor lead) {
        return LeadList.this.read(lead);
      }
    };
  }

  @Override
  protected final long stamp() {
    return rows.keyModCount();
  }

  @Override
  protected void removeRange(int begin, int end) {
    rows.checkWritable();
    if (begin < end) {
      int first = rows.leadRank(rows.direction == Direction.ASCENDING ? begin : end - 1);
      rows.removeKeys(first, first + end - begin);
    }
  }
}
