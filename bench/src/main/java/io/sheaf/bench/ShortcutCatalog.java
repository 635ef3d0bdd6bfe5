package io.sheaf.bench;

import static io.sheaf.bench.Data.MILLION;

/** The comparisons of single calls with the loops over Sheaf that a user would write instead. */
final class ShortcutCatalog {
  private ShortcutCatalog() {}

  static void declare(Catalog rows) {
    rows.time("changes.since", "`changesSince`: 10 changes", MILLION, 1, Versions::compare)
        .of(Versions.SHEAF)
        .beats(Versions.TWO_ITERATORS, 30);
    rows.time(
            "series.rolling",
            "`rolling`: a window of 750 of 300,000 samples",
            300_000,
            1,
            DerivedSeries::rolling)
        .of(DerivedSeries.ROLLING)
        .beats(DerivedSeries.SLICES, 8);
    rows.time(
            "series.combineAsOf",
            "`combineAsOf`: 300,000 samples each",
            300_000,
            1,
            DerivedSeries::difference)
        .of(DerivedSeries.COMBINE_AS_OF)
        .beats(DerivedSeries.AS_OF, 3);
    rows.time(
            "intervals.firstMatches",
            "`streamOverlapping`: the first 50 of 300,000 matches",
            400_000,
            4,
            FirstMatches::page)
        .of(FirstMatches.SHEAF)
        .beats(FirstMatches.WHOLE_LIST, 100);
  }
}
