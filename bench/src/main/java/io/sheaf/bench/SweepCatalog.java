package io.sheaf.bench;

import static io.sheaf.bench.Catalog.BATCH;
import static io.sheaf.bench.Data.MILLION;
import static io.sheaf.bench.LongStores.B_TREE;
import static io.sheaf.bench.LongStores.FASTUTIL;
import static io.sheaf.bench.LongStores.GUAVA;
import static io.sheaf.bench.LongStores.ORDINARY;
import static io.sheaf.bench.LongStores.TREE_MAP;

import io.sheaf.bench.Comparison.Kind;
import io.sheaf.bench.Comparison.Lineup;
import io.sheaf.bench.Comparison.Work;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Ordinary calls on a {@code SortedMultimap<Long, V>}: by size, and by values for each key. */
final class SweepCatalog {
  /** The size of the maps that have a stated number of values for each key. */
  static final int CROWDED = 100_000;

  private final Catalog rows;

  private SweepCatalog(Catalog rows) {
    this.rows = rows;
  }

  static void declare(Catalog rows) {
    var sweeps = new SweepCatalog(rows);
    for (int size : List.of(16, 1000, 30_000, MILLION, 10 * MILLION)) {
      rows.on(size <= 1000 ? "Up to 1,000 entries" : "30,000 entries or more");
      sweeps.atSize(size);
    }
    rows.on("Many values under a key");
    sweeps.values();
  }

  private void atSize(int size) {
    int writes = LongWrites.batch(size);
    int removals = Math.min(writes, MILLION);
    var append =
        bySize("append", "`put` in time order", size, writes, LongWrites.fill(Keys.ASCENDING));
    var insert =
        bySize("insert", "`put` in random order", size, writes, LongWrites.fill(Keys.SHUFFLED));
    var floor = bySize("floor", "`floorEntry`", size, BATCH, LongReads.floor(Keys.ASCENDING));
    var slice =
        bySize(
            "slice",
            "`for` over a slice of up to 100",
            size,
            BATCH,
            LongReads.slice(Keys.ASCENDING, 100));
    var remove =
        bySize("remove", "`remove(key, value)`", size, removals, LongWrites.remove(Keys.ASCENDING));
    var poll = bySize("poll", "`pollFirstEntry`", size, removals, LongWrites::poll);
    var get = bySize("get", "`getFirst`", size, BATCH, LongReads.get(Keys.ASCENDING));
    var iterate =
        bySize("iterate", "`for` over `entries()`, per entry", size, writes, LongReads::iterate);
    var mix = bySize("mix", "80% reads, 20% writes", size, BATCH, Jobs::mix);

    insert.beats(TREE_MAP, 1.1);
    List.of(append, floor, slice, remove, poll, get, iterate, mix)
        .forEach(row -> row.against(TREE_MAP));
    for (var row : List.of(append, insert, floor, slice)) {
      row.against(B_TREE);
      if (size == MILLION) {
        row.against(GUAVA).against(FASTUTIL);
      }
    }
    List.of(get, iterate, mix).forEach(Lineup::onlyInFull);
    if (size > MILLION) {
      List.of(append, insert, floor, slice, remove, poll).forEach(Lineup::onlyInFull);
    }
  }

  private Lineup<Supplier<LongStore>> bySize(
      String name, String title, int size, int batch, Work<Supplier<LongStore>> work) {
    String id = "sizes." + name + "." + Figures.brief(size);
    return rows.add(Kind.BY_SIZE, id, title, size, batch, work).of(ORDINARY);
  }

  private void values() {
    byValues(
        "put", "`put` in random order", CROWDED, LongWrites::fill, Map.of(100, 0.75, 1000, 0.6));
    byValues("floor", "`floorEntry`", BATCH, LongReads::floor, Map.of(100, 1.1, 1000, 0.8));
    byValues(
        "slice",
        "`for` over a slice's 1,000 values",
        100,
        keys -> LongReads.sliceValues(keys, 1000),
        Map.of(100, 0.6, 1000, 0.6));
    // The targets are --against release 0.2.0: 1.3 at 100 values, and 1.1 at 1,000.
    byValues(
        "remove",
        "fill, then `remove(key, value)` of all",
        CROWDED,
        LongWrites::fillAndRemove,
        Map.of());

    // The other two calls of the README's table.
    Keys sixteen = Keys.withValues(16);
    rows.add(
            Kind.BY_VALUES,
            "values.shortSlice.16",
            "`for` over a slice of up to 100",
            CROWDED,
            BATCH,
            LongReads.slice(sixteen, 100))
        .of(ORDINARY)
        .against(TREE_MAP);
    rows.add(
            Kind.BY_VALUES,
            "values.removeOne.16",
            "`remove(key, value)`",
            CROWDED,
            CROWDED,
            LongWrites.remove(sixteen))
        .of(ORDINARY)
        .against(TREE_MAP);
  }

  private void byValues(
      String name,
      String title,
      int batch,
      Function<Keys, Work<Supplier<LongStore>>> work,
      Map<Integer, Double> targets) {
    for (int values : List.of(1, 10, 16, 100, 1000)) {
      String id = "values." + name + "." + values;
      var row =
          rows.add(Kind.BY_VALUES, id, title, CROWDED, batch, work.apply(Keys.withValues(values)))
              .of(ORDINARY);
      if (targets.containsKey(values)) {
        row.beats(TREE_MAP, targets.get(values));
      } else {
        row.against(TREE_MAP);
      }
      if (values == 1) {
        row.onlyInFull();
      }
    }
  }

  /** A comparison's column in its table: the size or the number of values that ends its id. */
  static int position(Comparison point) {
    String end = point.id().substring(point.id().lastIndexOf('.') + 1);
    return Integer.parseInt(end.replace("k", "000").replace("M", "000000"));
  }
}
