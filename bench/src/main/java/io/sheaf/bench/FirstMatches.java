package io.sheaf.bench;

import io.sheaf.Interval;
import io.sheaf.IntervalMultimap;
import java.util.List;
import java.util.Map;

/** The first page of a query that matches three quarters of all intervals. */
final class FirstMatches {
  interface Pager {
    List<Map.Entry<Interval<Long>, Integer>> firstPage(
        IntervalMultimap<Long, Integer> map, Interval<Long> query);
  }

  static final Subject<Pager> SHEAF =
      Subject.sheaf((map, query) -> map.streamOverlapping(query).limit(Data.PAGE).toList());
  static final Subject<Pager> WHOLE_LIST =
      new Subject<>("overlapping", (map, query) -> map.overlapping(query).subList(0, Data.PAGE));

  private FirstMatches() {}

  static Workload page(Pager pager, int size) {
    IntervalMultimap<Long, Integer> map = IntervalMultimap.create();
    for (int i = 0; i < size; i++) {
      long start = Data.pick(i, size);
      map.put(Interval.closedOpen(start, start + 1 + Data.pick(~i, 20)), Data.value(i));
    }
    return Workload.repeating(
        i -> {
          long from = Data.pick(i, size / 4);
          long checksum = 0;
          for (var match : pager.firstPage(map, Interval.closedOpen(from, from + size / 4 * 3L))) {
            checksum = Data.fold(checksum, match.getValue());
          }
          return checksum;
        });
  }
}
