package io.sheaf.internal.rows;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.view.Stretch;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import java.util.function.IntFunction;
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

  protected abstract E read(Leaf leaf, int lead);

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
    Cursor lead = leadAt(Arguments.index(index, size()));
    return read(lead.leaf(), lead.row());
  }

  @Override
  protected IntFunction<E> reader() {
    Cursor lead = new Cursor(tree);
    int first = rows.leadRank(0);
    return index -> read(lead.moveToLead(first + rows.direction.step() * index).leaf(), lead.row());
  }

  /** The source is a leaf's {@link Runs}. */
  @Override
  protected final Stretch stretchAt(int index) {
    Cursor first = leadAt(index);
    Direction direction = rows.direction;
    return new Stretch(
        first.runs(), first.row(), direction.step(), first.leadsLeftInLeaf(direction));
  }

  @Override
  protected ViewIterator<E> iteratorOver(ViewList<E> part, int start) {
    return new LeadIterator<E>(part, start) {
      @Override
      public E next() {
        int row = moveOn();
        return read(((Runs) source()).leaf(), row);
      }
    };
  }

  /** Steps from lead to lead. */
  protected abstract static class LeadIterator<E extends @Nullable Object> extends ViewIterator<E> {
    protected LeadIterator(ViewList<E> part, int start) {
      super(part, start);
    }

    @Override
    protected final int advance(Object source, int row, int step) {
      Leaf leaf = ((Runs) source).leaf();
      return step > 0 ? leaf.leadAfter(row) : leaf.leadUpTo(Math.max(row - 1, 0));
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
