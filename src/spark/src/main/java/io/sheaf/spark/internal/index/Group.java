package io.sheaf.spark.internal.index;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The intervals with the same keys. Safe for any threads.
 *
 * @param all their addresses, ascending
 * @param search null if they are so few that trying each is quicker
 */
record Group(@SuppressWarnings("ArrayRecordComponent") long[] all, @Nullable Search search) {
  static final Group EMPTY = new Group(new long[0], null);

  /** The bins and {@code forward} hold the same intervals, and {@code reversed} any others. */
  record Search(Bins bins, Enclosures forward, @Nullable Enclosures reversed) {}

  static Group of(Pages pages, long[] all) {
    if (all.length <= IntervalIndex.FEW) {
      return new Group(all, null);
    }
    long[] forward = Arrays.stream(all).filter(at -> pages.first(at) <= pages.last(at)).toArray();
    long[] reversed = Arrays.stream(all).filter(at -> pages.first(at) > pages.last(at)).toArray();
    return new Group(
        all,
        new Search(
            new Bins(pages, forward),
            new Enclosures(pages, forward),
            reversed.length == 0 ? null : new Enclosures(pages, reversed)));
  }
}
