package io.sheaf.bench;

import static io.sheaf.bench.Catalog.BATCH;
import static io.sheaf.bench.Multimaps.SHEAF;
import static io.sheaf.bench.Multimaps.TREE_MAP;

import io.sheaf.bench.Comparison.Kind;
import io.sheaf.bench.Comparison.Work;
import io.sheaf.bench.Multimaps.Maker;
import java.util.List;

/** Many values under each key: six calls in twelve {@linkplain Cell cells}, and two whole jobs. */
final class CrowdedCatalog {
  static final List<Integer> VALUES = List.of(16, 100);

  private final Catalog rows;
  private final String cellName;
  private final int size;

  private CrowdedCatalog(Catalog rows, String cellName, int size) {
    this.rows = rows;
    this.cellName = cellName;
    this.size = size;
  }

  static void declare(Catalog rows) {
    for (int values : VALUES) {
      for (int size : List.of(1000, 100_000)) {
        String end = "." + Figures.brief(size) + "." + values;
        new CrowdedCatalog(rows, "long" + end, size).calls(Cell.ofLongs(values));
        new CrowdedCatalog(rows, "string" + end, size).calls(Cell.ofStrings(values));
        new CrowdedCatalog(rows, "record" + end, size).calls(Cell.ofRecords(values));
      }
    }
    rows.everyday(
            "events",
            "event queue of 100,000, about 50 at each time",
            100_000,
            BATCH,
            CrowdedJobs::eventQueue)
        .of(SHEAF)
        .against(TREE_MAP);
    rows.everyday(
            "inverted",
            "inverted index of 100,000 words, built and queried; a word",
            100_000,
            100_000,
            CrowdedJobs::invertedIndex)
        .of(SHEAF)
        .against(TREE_MAP);
  }

  private void calls(Cell<?> cell) {
    call("put", "`put`, filling the map", size, cell::put, 0.65);
    call("get", "`for` over `get(key)`", BATCH, cell::get, 0.7);
    call("floor", "`floorEntry`", BATCH, cell::floor, 0.8);
    call("asMap", "`for` over `asMap()` and each list", Catalog.SMALL_BATCH, cell::asMap, 0.7);
    call("poll", "`pollFirst(key)`, then `put`", BATCH, cell::poll, 0.65);
    call("move", "`removeAll(key)`, then `putAll`", BATCH, cell::move, 0.35);
  }

  /** The target is for the geometric mean of a call's cells. */
  private void call(String name, String title, int batch, Work<Maker> work, double target) {
    rows.add(Kind.CELL, "cells." + name + "." + cellName, title, size, batch, work)
        .of(SHEAF)
        .beats(TREE_MAP, target);
  }
}
