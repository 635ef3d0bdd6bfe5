package io.sheaf.internal.view;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * A fixed range of indexes. As in the JDK, it reads the whole list directly, however deeply it is
 * nested, and fails once anyone but itself or its own sublists changes that list's size.
 */
final class SubList<E extends @Nullable Object> extends ViewList<E> {
  private final ViewList<E> whole;
  private final @Nullable SubList<E> parent;
  private final int offset;

  private final Watch watch;
  private int size;

  SubList(ViewList<E> source, int from, int size) {
    super(source.backing);
    parent = source instanceof SubList<E> sublist ? sublist : null;
    whole = parent == null ? source : parent.whole;
    offset = parent == null ? from : parent.offset + from;
    this.size = size;
    watch = whole.watch();
  }

  @Override
  public int size() {
    watch.check();
    return size;
  }

  @Override
  public E get(int index) {
    return whole.get(offset + Arguments.index(index, size()));
  }

  @Override
  protected void removeRange(int from, int to) {
    whole.removeRange(offset + from, offset + to);
    resize(size - (to - from));
  }

  @Override
  protected void atomically(Runnable writes) {
    int sizeBefore = size();
    try {
      whole.atomically(writes);
    } catch (Throwable failure) {
      resize(sizeBefore);
      throw failure;
    }
  }

  private void resize(int newSize) {
    int growth = newSize - size;
    for (SubList<E> each = this; each != null && growth != 0; each = each.parent) {
      each.size += growth;
      each.watch.resize(growth);
    }
  }

  @Override
  protected @Nullable Candidates candidates(@Nullable Object element) {
    int length = size();
    Candidates all = whole.candidates(element);
    return all == null || all.count() > length
        ? null
        : new Candidates(all.count(), i -> all.indexAt().applyAsInt(i) - offset, all.complete());
  }

  @Override
  protected ListCursor cursor() {
    return whole.cursor().from(offset);
  }

  @Override
  protected E read(Cursor entry) {
    return whole.read(entry);
  }

  @Override
  protected ViewIterator<E> iteratorOver(Progress<E> progress) {
    return whole.iteratorOver(progress);
  }

  @Override
  protected void replace(int index, E element) {
    whole.replace(offset + index, element);
  }

  @Override
  protected void beginWrite() {
    whole.beginWrite();
  }

  @Override
  protected Watch watch() {
    return whole.watch();
  }
}
