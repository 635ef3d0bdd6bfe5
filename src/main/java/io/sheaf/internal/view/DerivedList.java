package io.sheaf.internal.view;

import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A list that reads and removes through another, from an offset on. */
abstract class DerivedList<S extends @Nullable Object, E extends @Nullable Object>
    extends ViewList<E> {
  final ViewList<S> source;
  final int offset;

  DerivedList(ViewList<S> source, int offset) {
    super(source.tree);
    this.source = source;
    this.offset = offset;
  }

  abstract E convert(S element);

  @Override
  public final ViewIterator<E> listIterator(int index) {
    return new ViewIterator<E>(this, size(), index) {
      private Iterator<S> elements = Collections.emptyIterator();

      @Override
      protected int seek(int next) {
        elements = source.listIterator(offset + next);
        return Integer.MAX_VALUE;
      }

      @Override
      protected E step() {
        return convert(elements.next());
      }
    };
  }

  @Override
  protected void removeRange(int from, int to) {
    source.removeRange(offset + from, offset + to);
  }

  @Override
  public final void beginWrite() {
    source.beginWrite();
  }

  @Override
  protected final long stamp() {
    return source.stamp();
  }

  @Override
  protected boolean hasChanged(long stamp, int size) {
    return source.hasChanged(stamp, size);
  }
}
