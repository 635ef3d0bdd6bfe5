package io.sheaf.internal.view;

/** A view with one element for each row of a collection. */
public abstract class ElementList<E> extends ViewList<E> {
  private final Rows<?> rows;

  protected ElementList(Rows<?> rows) {
    super(rows);
    this.rows = rows;
  }

  @Override
  public final int size() {
    return rows.size();
  }

  @Override
  protected final ListCursor cursor() {
    return rows.cursor();
  }

  @Override
  protected final Watch watch() {
    return Watch.ofCount(this, rows::stamp);
  }

  @Override
  protected final void removeRange(int begin, int end) {
    rows.removeRange(begin, end);
  }
}
