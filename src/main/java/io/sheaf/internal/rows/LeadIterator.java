package io.sheaf.internal.rows;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import org.jspecify.annotations.Nullable;

/**
 * Makes an element of each key of a multimap. A stretch is the remaining leads of a leaf. It has
 * subclasses for the same reason as {@link RowIterator}.
 */
public abstract class LeadIterator<E extends @Nullable Object> extends ViewIterator<E> {
  private final LeadList<E> whole;
  private final Direction direction;

  @SuppressWarnings("NullAway.Init") // A seek precedes every step.
  private Cursor lead;

  private boolean wasRead;

  protected LeadIterator(LeadList<E> whole, ViewList<E> part, int start) {
    super(part, start);
    this.whole = whole;
    direction = whole.rows.direction;
  }

  protected abstract E read(Cursor lead);

  @Override
  protected final int seek(int index) {
    lead = whole.leadAt(index);
    wasRead = false;
    return lead.leadsLeftInLeaf(direction);
  }

  @Override
  protected final E step() {
    if (wasRead) {
      lead.moveToNextLeadInLeaf(direction);
    }
    wasRead = true;
    return read(lead);
  }
}
