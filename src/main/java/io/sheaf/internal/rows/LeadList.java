package io.sheaf.internal.rows;

import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.view.ListCursor;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import org.jspecify.annotations.Nullable;

/**
 * A view with one element for each distinct key of a multimap. Like the views of a {@code TreeMap}
 * of lists, it outlasts any change to a key's values.
 */
public abstract class LeadList<E extends @Nullable Object> extends ViewList<E> {
  private final MultimapRows<?, ?> rows;

  protected LeadList(MultimapRows<?, ?> rows) {
    super(rows);
    this.rows = rows;
  }

  @Override
  public final int size() {
    return rows.keyCount();
  }

  @Override
  protected ListCursor cursor() {
    return new LeadCursor(tree, rows.leadRank(0), rows.direction);
  }

  @Override
  protected ViewIterator<E> iteratorOver(ViewList<E> part, int start) {
    return new ViewIterator<E>(part, start) {
      @Override
      public E next() {
        int row = nextLead();
        return read(leaf(), row);
      }
    };
  }

  /** Goes by the ranks of leads. */
  protected static class LeadCursor extends ListCursor {
    public LeadCursor(Tree tree, int origin, Direction direction) {
      super(tree, origin, direction);
    }

    @Override
    protected final void seek(int rank) {
      row.moveToLead(rank);
    }

    @Override
    public int stretchLength() {
      return direction.leadsLeft(row.leaf(), row.row());
    }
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
