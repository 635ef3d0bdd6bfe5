package io.sheaf.internal.rows;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.OutOfLine;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import org.jspecify.annotations.Nullable;

/** Makes an element of each lead of a multimap. A stretch is the leads among 64 rows of a leaf. */
public abstract class LeadIterator<E extends @Nullable Object> extends ViewIterator<E> {
  private final int step;

  @SuppressWarnings("NullAway.Init") // A seek precedes every step.
  private Leaf leaf;

  private long firstLead;

  /** A bit for each lead that is still to come, by its distance from the first. */
  private long pending;

  protected LeadIterator(ViewList<E> list, MultimapRows<?, ?> rows, int start) {
    super(list, rows.keyCount(), start);
    step = rows.direction.step();
  }

  protected abstract E read(Leaf leaf, long lead);

  @Override
  protected final int seek(int index) {
    return (int) OutOfLine.get(() -> openLeaf(index));
  }

  private int openLeaf(int index) {
    Cursor cursor = cursor().moveToLead(origin() + step * index);
    leaf = cursor.leaf();
    firstLead = cursor.route();
    int row = cursor.row();
    pending = step > 0 ? leaf.leadsFrom(row) : Long.reverse(leaf.leadsFrom(row + 1 - Long.SIZE));
    return Long.bitCount(pending);
  }

  @Override
  protected final E step() {
    int distance = Long.numberOfTrailingZeros(pending);
    pending &= pending - 1;
    return read(leaf, firstLead + (long) step * distance);
  }
}
