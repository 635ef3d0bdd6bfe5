package io.sheaf.bench;

import static io.sheaf.bench.Catalog.BATCH;
import static io.sheaf.bench.Data.MILLION;

import io.sheaf.bench.Comparison.Kind;

/** The comparisons of {@code IntervalMap} and {@code IntervalMultimap}. */
final class IntervalCatalog {
  private IntervalCatalog() {}

  static void declare(Catalog rows) {
    maps(rows);
    multimaps(rows);
    neighbours(rows);
    memory(rows);
  }

  /** Each entry is several objects, so JOL would take long to count a million. */
  private static void memory(Catalog rows) {
    int size = 100_000;
    rows.add(
            Kind.BYTES,
            "bytes.ranges",
            "one of 100,000 `IntervalMap` entries, with its `Long` bounds",
            size,
            size,
            Ranges::bytes)
        .of(Ranges.SHEAF)
        .against(Ranges.TREE_RANGE_MAP);
    rows.add(
            Kind.BYTES,
            "bytes.overlaps",
            "one of 100,000 `IntervalMultimap` entries, with its `Integer` bounds",
            size,
            size,
            Overlaps::bytes)
        .of(Overlaps.SHEAF)
        .against(Overlaps.HTSJDK);
  }

  private static void maps(Catalog rows) {
    rows.everyday(
            "ranges.put", "`IntervalMap.put`, 200,000 at random", 200_000, 200_000, Ranges::put)
        .of(Ranges.SHEAF)
        .beats(Ranges.TREE_RANGE_MAP, 2);
    rows.everyday(
            "ranges.countries",
            "`IntervalMap.get`, a country table",
            200_000,
            BATCH,
            Ranges::countries)
        .of(Ranges.SHEAF)
        .beats(Ranges.TREE_RANGE_MAP, 5)
        .onlyInFull();
    rows.time(
            "intervals.merge",
            "`IntervalMap.merge`, 100,000 at random",
            100_000,
            100_000,
            Ranges::merge)
        .of(Ranges.SHEAF)
        .beats(Ranges.TREE_RANGE_MAP, 2)
        .onlyInFull();
    rows.time("intervals.get", "`IntervalMap.get`, 200,000 ranges", 200_000, BATCH, Ranges::get)
        .of(Ranges.SHEAF)
        .beats(Ranges.TREE_RANGE_MAP, 5);
  }

  private static void neighbours(Catalog rows) {
    rows.time(
            "intervals.preceding",
            "`preceding`, 200,000 intervals",
            200_000,
            BATCH,
            Neighbours::preceding)
        .of(Neighbours.SHEAF)
        .against(Neighbours.SORTED_ARRAYS)
        .onlyInFull();
    rows.time(
            "intervals.following",
            "`following`, 200,000 intervals",
            200_000,
            BATCH,
            Neighbours::following)
        .of(Neighbours.SHEAF)
        .against(Neighbours.SORTED_ARRAYS)
        .onlyInFull();
  }

  private static void multimaps(Catalog rows) {
    rows.everyday(
            "churn.natural",
            "`put` and `remove` among 50,000 intervals",
            50_000,
            BATCH,
            Overlaps::churn)
        .of(Overlaps.SHEAF)
        .beats(Overlaps.HTSJDK, 1.2);
    rows.everyday(
            "churn.comparator",
            "`put` and `remove` among 50,000 intervals, with a comparator",
            50_000,
            BATCH,
            Overlaps::churn)
        .of(Overlaps.WITH_COMPARATOR)
        .beats(Overlaps.HTSJDK, 0.6);
    rows.everyday(
            "overlaps",
            "`for` over `overlapping`, a million intervals",
            MILLION,
            BATCH,
            Overlaps::uniform)
        .of(Overlaps.LOOPING)
        .beats(Overlaps.HTSJDK, 5);
    rows.time(
            "intervals.uniform",
            "`forEachOverlapping`, a million intervals",
            MILLION,
            BATCH,
            Overlaps::uniform)
        .of(Overlaps.SHEAF)
        .beats(Overlaps.HTSJDK, 5)
        .onlyInFull();
    rows.time(
            "intervals.clustered",
            "`forEachOverlapping`, 50,000 in clusters",
            50_000,
            BATCH,
            Overlaps::clustered)
        .of(Overlaps.SHEAF)
        .beats(Overlaps.HTSJDK, 1.5)
        .onlyInFull();
  }
}
