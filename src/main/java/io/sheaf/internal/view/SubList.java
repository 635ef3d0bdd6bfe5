package io.sheaf.internal.view;

import io.sheaf.internal.check.Arguments;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterator;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/** A fixed range of indexes. As in the JDK, it fails once others change the size of its source. */
final class SubList<E extends @Nullable Object> extends DerivedList<E, E> {
  /** How many elements of the source lie outside this list. */
  private final int outside;

  private int size;
  private long expectedStamp;

  SubList(ViewList<E> source, int offset, int size) {
    super(source, offset);
    this.size = size;
    outside = source.size() - size;
    expectedStamp = source.stamp();
  }

  @Override
  E convert(E element) {
    return element;
  }

  @Override
  public int size() {
    checkUnchanged(expectedStamp, size);
    return size;
  }

  @Override
  public E get(int index) {
    return source.get(offset + Arguments.index(index, size()));
  }

  @Override
  protected boolean hasChanged(long stamp, int size) {
    return source.hasChanged(stamp, size + outside);
  }

  @Override
  protected void removeRange(int from, int to) {
    super.removeRange(from, to);
    size -= to - from;
    expectedStamp = source.stamp();
  }

  @Override
  protected void replace(int index, E element) {
    source.replace(offset + index, element);
  }

  @Override
  protected @Nullable Finder finder() {
    Finder finder = source.finder();
    if (finder == null) {
      return null;
    }
    int end = offset + size();
    return element -> {
      IntList inside = new IntArrayList();
      for (IntIterator all = finder.candidates(element); all.hasNext(); ) {
        int index = all.nextInt();
        if (index >= offset && index < end) {
          inside.add(index - offset);
        }
      }
      return inside.iterator();
    };
  }
}
