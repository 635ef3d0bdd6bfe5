package io.sheaf.internal.view;

import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Tree;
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
  protected ViewIterator<E> iteratorOver(Progress<E> progress) {
    return new ViewIterator<E>(progress) {
      @Override
      public E next() {
        return read(nextLead());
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
      entry.moveToLead(rank);
    }

    @Override
    public int stretchLength(int limit) {
      return Math.min(entry.leadsLeft(direction), limit);
    }
  }

  @Override
  protected final Watch watch() {
    return new Watch.OfCount(this) {
      @Override
      long writes() {
        return rows.keyModCount();
      }
    };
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
