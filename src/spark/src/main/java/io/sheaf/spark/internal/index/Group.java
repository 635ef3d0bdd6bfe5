package io.sheaf.spark.internal.index;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The intervals with the same keys. Safe for any threads.
 *
 * @param all in the order in which they were written
 * @param search null if they are so few that trying each is quicker
 */
record Group(Spans all, @Nullable Search search) {
  static final Group EMPTY = new Group(Spans.NONE, null);

  /** The bins and {@code forward} hold the same intervals, and {@code reversed} any others. */
  record Search(Bins bins, Enclosures forward, @Nullable Enclosures reversed) {}

  static Group of(Pages pages, long[] addresses, long inWholeIndex) {
    Spans all = Spans.at(pages, addresses);
    if (all.size() <= IntervalIndex.FEW) {
      return new Group(all, null);
    }
    LongPredicate isReversed = address -> pages.first(address) > pages.last(address);
    Spans reversed = Spans.at(pages, Arrays.stream(addresses).filter(isReversed).toArray());
    if (reversed.size() == 0) {
      return new Group(all, new Search(new Bins(all, inWholeIndex), new Enclosures(all), null));
    }
    Spans forward = Spans.at(pages, Arrays.stream(addresses).filter(isReversed.negate()).toArray());
    return new Group(
        all,
        new Search(
            new Bins(forward, inWholeIndex), new Enclosures(forward), new Enclosures(reversed)));
  }
}
