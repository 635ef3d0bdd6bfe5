package io.sheaf.bench;

import static io.sheaf.bench.Catalog.BATCH;
import static io.sheaf.bench.Catalog.SMALL_BATCH;
import static io.sheaf.bench.Data.MILLION;
import static io.sheaf.bench.MixedDictionaries.mixed;

/** The comparisons of {@code MultiDict} and {@code ValueSortedMap}. */
final class DictionaryCatalog {
  private DictionaryCatalog() {}

  static void declare(Catalog rows) {
    multiDicts(rows);
    leaderboards(rows);
  }

  private static void multiDicts(Catalog rows) {
    rows.everyday(
            "headers", "12 headers without case, asked 6 times", 12, 100, mixed(Headers::serve))
        .of(Headers.SHEAF)
        .beats(Headers.TREE_MAP, 1);
    rows.everyday(
            "dict", "fill a `MultiDict` of 100,000", 100_000, 100_000, mixed(Dictionaries::put))
        .of(Dictionaries.SHEAF)
        .beats(Dictionaries.LINKED, 1)
        .against(Dictionaries.LISTED)
        .onlyInFull();
    rows.time("dict.put", "`MultiDict.put`", MILLION, MILLION, Dictionaries::put)
        .of(Dictionaries.SHEAF)
        .beats(Dictionaries.LINKED, 1)
        .against(Dictionaries.LISTED);
    rows.time("dict.get", "`MultiDict.getFirst`", MILLION, BATCH, Dictionaries::get)
        .of(Dictionaries.SHEAF)
        .beats(Dictionaries.LINKED, 1)
        .against(Dictionaries.LISTED);
    rows.time("dict.page", "`MultiDict`, a page of 50", MILLION, SMALL_BATCH, Dictionaries::page)
        .of(Dictionaries.SHEAF)
        .beats(Dictionaries.LINKED, 200)
        .against(Dictionaries.LISTED);
    rows.bytes("dict", "a `MultiDict` entry", Dictionaries::bytes)
        .of(Dictionaries.SHEAF)
        .beats(Dictionaries.LINKED, 1);
  }

  private static void leaderboards(Catalog rows) {
    rows.everyday(
            "leaderboard",
            "leaderboard of 50,000: `merge`",
            50_000,
            BATCH,
            mixed(Leaderboards::merge))
        .of(Leaderboards.SHEAF)
        .beats(Leaderboards.TREE_SET, 1.2)
        .inFull(Leaderboards.INDEXED_SET);
    rows.time("board.update", "`ValueSortedMap.put`", MILLION, BATCH, Leaderboards::update)
        .of(Leaderboards.SHEAF)
        .against(Leaderboards.TREE_SET)
        .against(Leaderboards.INDEXED_SET)
        .onlyInFull();
    rows.time(
            "board.rank",
            "`ValueSortedMap.rankOf`, 200,000 players",
            200_000,
            BATCH,
            Leaderboards::rank)
        .of(Leaderboards.SHEAF)
        .against(Leaderboards.INDEXED_SET);
  }
}
