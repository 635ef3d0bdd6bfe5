package io.sheaf.spark.internal.index;

import io.sheaf.Interval;
import io.sheaf.IntervalMultimap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers any query on any intervals, by a tree. The scale of the lasts is laid after that of the
 * firsts, so that no interval is reversed. A query then has a place on each, and matches the
 * intervals that enclose both.
 *
 * <p>Most joins need only {@link Bins}, so the first query builds the tree.
 */
final class Enclosures {
  private record Place(boolean amongLasts, long code) implements Comparable<Place> {
    @Override
    public int compareTo(Place other) {
      int scales = Boolean.compare(amongLasts, other.amongLasts);
      return scales != 0 ? scales : Long.compare(code, other.code);
    }
  }

  private final Spans intervals;
  private volatile @Nullable IntervalMultimap<Place, Long> tree;

  Enclosures(Spans intervals) {
    this.intervals = intervals;
  }

  /** The addresses of the matches that come after a given one, ascending. */
  long[] find(long againstFirst, long againstLast, long afterAddress) {
    IntervalMultimap<Place, Long> built = tree;
    return (built != null ? built : build())
        .enclosing(across(againstFirst, againstLast)).stream()
            .mapToLong(Map.Entry::getValue)
            .filter(address -> address > afterAddress)
            .sorted()
            .toArray();
  }

  private synchronized IntervalMultimap<Place, Long> build() {
    IntervalMultimap<Place, Long> built = tree;
    if (built == null) {
      built =
          IntervalMultimap.copyOf(
              IntStream.range(0, intervals.size())
                  .mapToObj(
                      i ->
                          Map.entry(
                              across(intervals.first(i), intervals.last(i)), intervals.address(i)))
                  .toList());
      tree = built;
    }
    return built;
  }

  private static Interval<Place> across(long amongFirsts, long amongLasts) {
    return Interval.closed(new Place(false, amongFirsts), new Place(true, amongLasts));
  }
}
