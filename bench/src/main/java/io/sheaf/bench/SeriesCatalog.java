package io.sheaf.bench;

import static io.sheaf.bench.Catalog.SMALL_BATCH;
import static io.sheaf.bench.Data.MILLION;

import io.sheaf.bench.Comparison.Lineup;
import io.sheaf.bench.Series.Samples;
import java.util.function.Supplier;

/** The comparisons of {@code TimeSeries}. */
final class SeriesCatalog {
  private SeriesCatalog() {}

  static void declare(Catalog rows) {
    statistic(rows, "stats", Samples::stats, 30).against(Series.SEGMENT_TREE);
    statistic(rows, "standardDeviation", Samples::deviation, 20).onlyInFull();
    statistic(rows, "lowest", Samples::lowest, 20).onlyInFull();
    statistic(rows, "highest", Samples::highest, 20).onlyInFull();
    rows.time(
            "series.window", "window of 10,000: add, evict, `stats()`", 10_000, 100, Series::slide)
        .of(Series.SHEAF)
        .against(Series.RUNNING_TOTALS)
        .inFull(Series.TREE_MAP);
    rows.time("series.append", "append a sample", MILLION, MILLION, Series::append)
        .of(Series.SHEAF)
        .against(Series.ARRAYS)
        .onlyInFull();
    rows.time(
            "series.copyOf", "`copyOf`, for each sorted sample", MILLION, MILLION, Series::ofArrays)
        .of(Series.COPY_OF)
        .beats(Series.ONE_BY_ONE, 2)
        .onlyInFull();
    rows.bytes("series", "a `TimeSeries` sample", Series::bytes)
        .of(Series.SHEAF, 18)
        .inFull(Series.TREE_MAP);
    rows.bytes(
            "series.late",
            "the same, if 2% come up to 1,000 places late",
            Series::bytesWithLateSamples)
        .of(Series.SHEAF);
  }

  private static Lineup<Supplier<Samples>> statistic(
      Catalog rows, String method, Series.Query query, double target) {
    String title = "`" + method + "()` of 100,000 samples";
    return rows.time("series." + method, title, MILLION, SMALL_BATCH, Series.ofSlices(query))
        .of(Series.SHEAF)
        .beats(Series.ARRAYS, target);
  }
}
