package io.sheaf.internal.view;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** Indexes to remove from a list. Neighbours form one range, which goes in one write. */
final class IndexRanges {
  /** The start and the end of each range, rising: 1, 2, 3 and 7 are {@code [1, 4, 7, 8]}. */
  private final IntArrayList bounds = new IntArrayList();

  /** Takes indexes in any order, also repeated. */
  static IndexRanges of(IntList indexes) {
    indexes.unstableSort(null);
    IndexRanges ranges = new IndexRanges();
    indexes.forEach(ranges::add);
    return ranges;
  }

  /** Adds an index that is not below any other. */
  void add(int index) {
    add(index, index + 1);
  }

  private void add(int from, int to) {
    if (!bounds.isEmpty() && from <= bounds.topInt()) {
      bounds.set(bounds.size() - 1, to);
    } else if (from < to) {
      bounds.add(from);
      bounds.add(to);
    }
  }

  /** All other indexes of a list of this size. */
  IndexRanges complement(int size) {
    IndexRanges others = new IndexRanges();
    for (int i = 0; i <= bounds.size(); i += 2) {
      others.add(i == 0 ? 0 : bounds.getInt(i - 1), i == bounds.size() ? size : bounds.getInt(i));
    }
    return others;
  }

  /** Removes them all or none, and says whether there were any. */
  boolean removeFrom(ViewList<?> list) {
    if (bounds.size() > 2) {
      list.atomically(() -> removeEach(list));
    } else {
      removeEach(list);
    }
    return !bounds.isEmpty();
  }

  /** From the back, so that the other indexes hold. */
  private void removeEach(ViewList<?> list) {
    for (int i = bounds.size() - 2; i >= 0; i -= 2) {
      list.removeRange(bounds.getInt(i), bounds.getInt(i + 1));
    }
  }
}
