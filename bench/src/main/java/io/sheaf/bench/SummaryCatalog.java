package io.sheaf.bench;

import static io.sheaf.bench.Catalog.BATCH;
import static io.sheaf.bench.Data.MILLION;

/** The comparisons of {@code summarize}. */
final class SummaryCatalog {
  private SummaryCatalog() {}

  static void declare(Catalog rows) {
    rows.time("summary.sum", "`summarize`: a sum of 100,000", MILLION, BATCH, Sums::sum)
        .of(Sums.SHEAF)
        .beats(Sums.LOOP, 50)
        .within(3, Sums.TREAP);
    rows.time("summary.putAndSum", "`put`, then a sum of 100,000", MILLION, BATCH, Sums::putAndSum)
        .of(Sums.SHEAF)
        .within(3, Sums.TREAP);
  }
}
