package io.sheaf.bench;

import static io.sheaf.bench.Catalog.BATCH;
import static io.sheaf.bench.Catalog.SMALL_BATCH;
import static io.sheaf.bench.Data.MILLION;
import static io.sheaf.bench.LongStores.ARRAYS;
import static io.sheaf.bench.LongStores.BIFURCAN;
import static io.sheaf.bench.LongStores.B_TREE;
import static io.sheaf.bench.LongStores.FASTUTIL;
import static io.sheaf.bench.LongStores.GUAVA;
import static io.sheaf.bench.LongStores.H2;
import static io.sheaf.bench.LongStores.HASH_MAP;
import static io.sheaf.bench.LongStores.INDEXED;
import static io.sheaf.bench.LongStores.ORDINARY;
import static io.sheaf.bench.LongStores.PGM;
import static io.sheaf.bench.LongStores.SHEAF;
import static io.sheaf.bench.LongStores.TREE_MAP;
import static io.sheaf.bench.SweepCatalog.CROWDED;

import io.sheaf.bench.Comparison.Kind;
import io.sheaf.bench.Comparison.Lineup;
import io.sheaf.bench.Comparison.Work;

/** The comparisons of {@code SortedMultimap}, {@code LongSortedMultimap} and {@code Shared}. */
final class SortedCatalog {
  private SortedCatalog() {}

  static void declare(Catalog rows) {
    views(rows.on("Loops over views"));
    jobs(rows.on("Other work on sorted maps"));
    smallMaps(rows);
    manyValues(rows);
    longKeys(rows);
    objectKeys(rows);
    unchanging(rows);
    threads(rows);
    firstUse(rows.on("First use"));
    stalls(rows);
    memory(rows);
  }

  private static void smallMaps(Catalog rows) {
    for (int size : new int[] {16, 1000, 30_000}) {
      String maps = "new maps of " + Figures.whole(size);
      int batch = LongWrites.batch(size);
      rows.everyday(
              "empty." + Figures.brief(size),
              "fill and empty " + maps,
              size,
              batch,
              LongWrites::fillAndEmpty)
          .of(ORDINARY)
          .beats(TREE_MAP, 1.1)
          .onlyInFull();
    }
  }

  private static void jobs(Catalog rows) {
    rows.everyday("timers", "timer queue of 10,000", 10_000, BATCH, Jobs::timers)
        .of(ORDINARY)
        .beats(TREE_MAP, 1.2);
    rows.everyday(
            "late",
            "`put` a million events, up to 50 places late",
            MILLION,
            MILLION,
            LongWrites.fill(Keys.LATE))
        .of(ORDINARY)
        .beats(TREE_MAP, 1.8)
        .onlyInFull();
    rows.everyday("window", "sliding window of 5,000", 5000, BATCH, Jobs::window)
        .of(ORDINARY)
        .beats(TREE_MAP, 1.2)
        .onlyInFull();
    rows.everyday("book", "order book: 400 prices, 3,000 orders", 3000, BATCH, Jobs::orderBook)
        .of(ORDINARY)
        .beats(TREE_MAP, 0.7);
    rows.everyday(
            "replace", "`replaceValues` of two, among 100,000", 100_000, BATCH, Bunches::replace)
        .of(Bunches.SHEAF)
        .against(Bunches.TREE_MAP);
  }

  private static void manyValues(Catalog rows) {
    for (int values : new int[] {10, 100}) {
      Keys keys = Keys.withValues(values);
      String each = ", " + values + " values a key";
      rows.everyday(
              "put.values." + values,
              "a million random `put`s" + each,
              MILLION,
              MILLION,
              LongWrites.fill(keys))
          .of(ORDINARY)
          .beats(TREE_MAP, values == 10 ? 1.5 : 0.8)
          .onlyInFull();
      rows.everyday(
              "slice.values." + values,
              "`for` over a slice's 1,000 values" + each,
              MILLION,
              100,
              LongReads.sliceValues(keys, 1000))
          .of(ORDINARY)
          .beats(TREE_MAP, 1)
          .onlyInFull();
    }
  }

  private static void views(Catalog rows) {
    loop(rows, "entries", Views.loop(Views.Loops::entries), 1.5);
    loop(rows, "values", Views.loop(Views.Loops::values), 2);
    loop(rows, "keys", Views.loop(Views.Loops::keys), 1);
    loop(rows, "asMap", Views.loop(Views.Loops::asMap), 0.5);
    rows.add(
            Kind.FIRST_SECOND,
            "cold.asMap",
            "`for` over `asMap()`, in its first second",
            10_000,
            1,
            Views.loop(Views.Loops::asMap))
        .of(Views.SHEAF)
        .beats(Views.TREE_MAP, 0.3);
    rows.everyday("for.get", "`for` over `get(key)`, 10,000 `Instant`s", 10_000, BATCH, Views::get)
        .of(Views.SHEAF)
        .beats(Views.HASH_MAP, 0.5);
    rows.everyday("copy", "`new ArrayList<>(values())` of 10,000", 10_000, SMALL_BATCH, Views::copy)
        .of(Views.VALUES)
        .beats(Views.ARRAY_LIST, 0.3)
        .onlyInFull();
    rows.everyday(
            "reverse.floor",
            "nearest key under `reverseOrder()`",
            100_000,
            BATCH,
            Reversed::nearest)
        .of(Reversed.SHEAF)
        .beats(Reversed.NATURAL, 0.8)
        .onlyInFull();
    rows.everyday("reverse.get", "`getFirst` under `reverseOrder()`", 100_000, BATCH, Reversed::get)
        .of(Reversed.SHEAF)
        .beats(Reversed.NATURAL, 0.8)
        .onlyInFull();
  }

  private static void loop(Catalog rows, String view, Work<Views.Loader> work, double target) {
    rows.everyday(
            "for." + view,
            "`for` over `" + view + "()`, 10,000 `Instant`s",
            10_000,
            SMALL_BATCH,
            work)
        .of(Views.SHEAF)
        .beats(Views.TREE_MAP, target);
  }

  private static void longKeys(Catalog rows) {
    rows.time(
            "core.append",
            "`putLong` in time order",
            MILLION,
            MILLION,
            LongWrites.fill(Keys.ASCENDING))
        .of(SHEAF)
        .beats(TREE_MAP, 3)
        .inFull(B_TREE)
        .inFull(GUAVA)
        .inFull(FASTUTIL)
        .inFull(ARRAYS)
        .onlyInFull();
    rows.time(
            "core.insert",
            "`putLong` in random order",
            MILLION,
            MILLION,
            LongWrites.fill(Keys.SHUFFLED))
        .of(SHEAF)
        .beats(TREE_MAP, 3)
        .inFull(GUAVA)
        .inFull(FASTUTIL)
        .onlyInFull();
    rows.time(
            "core.slice",
            "`forEachLong` over a slice of 100",
            MILLION,
            BATCH,
            LongReads.slice(Keys.ASCENDING, 100))
        .of(SHEAF)
        .beats(TREE_MAP, 5)
        .inFull(B_TREE)
        .inFull(GUAVA)
        .inFull(FASTUTIL)
        .inFull(ARRAYS)
        .onlyInFull();
    rows.time(
            "core.loop",
            "`for` over a slice of 10,000",
            MILLION,
            SMALL_BATCH,
            LongReads.slice(Keys.ASCENDING, 10_000))
        .of(ORDINARY)
        .against(TREE_MAP)
        .onlyInFull();
    rows.time("core.get", "`getFirst` with the index", MILLION, BATCH, LongReads.get(Keys.SHUFFLED))
        .of(INDEXED)
        .beats(HASH_MAP, 1)
        .inFull(TREE_MAP)
        .onlyInFull();
    rows.time(
            "core.demand",
            "`getFirst`, once the index is built",
            MILLION,
            BATCH,
            LongReads.get(Keys.SHUFFLED))
        .of(SHEAF)
        .beats(HASH_MAP, 1);
    rows.time("core.at", "`entryAt`", MILLION, BATCH, LongReads::entryAt)
        .of(SHEAF)
        .against(BIFURCAN)
        .onlyInFull();
    rows.time("core.page", "read a page of 50", MILLION, BATCH, LongReads::page)
        .of(SHEAF)
        .beats(H2, 4)
        .against(BIFURCAN)
        .inFull(ARRAYS);
  }

  private static void unchanging(Catalog rows) {
    rows.time(
            "core.floor",
            "`LongSortedMultimap.floorEntry`, loaded at random",
            MILLION,
            BATCH,
            LongReads.floor(Keys.SHUFFLED))
        .of(SHEAF)
        .within(1.1, ARRAYS)
        .against(PGM)
        .beats(TREE_MAP, 6)
        .lastInFull();
    rows.time(
            "core.scan",
            "`forEachLong` over a slice of 10,000",
            MILLION,
            SMALL_BATCH,
            LongReads.slice(Keys.ASCENDING, 10_000))
        .of(SHEAF)
        .within(1.5, ARRAYS)
        .beats(TREE_MAP, 7)
        .lastInFull();
  }

  private static void firstUse(Catalog rows) {
    rows.add(
            Kind.FIRST_USE,
            "first.use",
            "a new JVM's first map: create, `put`, read",
            1,
            1,
            FirstUse::workload)
        .of(Subject.sheaf("Sheaf"))
        .against(new Subject<>("TreeMap", "TreeMap"));
  }

  private static void objectKeys(Catalog rows) {
    floor(rows, "instant", "`Instant` keys", MILLION, ObjectKeys.INSTANTS, 4).onlyInFull();
    floor(rows, "words", "300,000 words", 300_000, ObjectKeys.WORDS, 2);
    floor(rows, "urls", "300,000 URLs", 300_000, ObjectKeys.URLS, 2).onlyInFull();
    floor(rows, "comparator", "300,000 keys with a comparator", 300_000, ObjectKeys.PARTS, 1);
  }

  private static <K> Lineup<ObjectKeys.Loader<K>> floor(
      Catalog rows, String name, String keys, int size, ObjectKeys<K> type, double target) {
    return rows.time("keys." + name, "`floorEntry`, " + keys, size, BATCH, type::floor)
        .of(type.sheaf())
        .beats(type.treeMap(), target);
  }

  private static void threads(Catalog rows) {
    rows.time("shared.read", "`Shared`, read beside a writer", MILLION, BATCH, Threads::read)
        .of(Threads.SHEAF)
        .against(Threads.SKIP_LIST)
        .against(Threads.BIFURCAN)
        .inFull(Threads.LOCKED);
    rows.time("shared.write", "`Shared`, update beside a reader", MILLION, BATCH, Threads::write)
        .of(Threads.SHEAF)
        .against(Threads.SKIP_LIST)
        .against(Threads.BIFURCAN)
        .inFull(Threads.LOCKED);
  }

  private static void stalls(Catalog rows) {
    rows.add(
            Kind.STALL,
            "stall.long",
            "the slowest `getFirst` while the index of a million `long` keys is built",
            MILLION,
            MILLION,
            Stalls.lookups(Data::bits))
        .of(Stalls.ON_DEMAND)
        .against(Stalls.NEVER);
    rows.add(
            Kind.STALL,
            "stall.string",
            "the slowest `getFirst` while the index of a million `String` keys is built",
            MILLION,
            MILLION,
            Stalls.lookups(Data::name))
        .of(Stalls.ON_DEMAND)
        .against(Stalls.NEVER)
        .onlyInFull();
  }

  private static void memory(Catalog rows) {
    rows.bytes("ordered", "an entry, loaded in order", LongWrites.bytes(Keys.ASCENDING))
        .of(SHEAF, 14)
        .against(TREE_MAP)
        .against(B_TREE)
        .against(GUAVA)
        .against(FASTUTIL)
        .against(ARRAYS);
    rows.bytes(
            "demand",
            "the same, once lookups have built the default index",
            LongWrites::bytesAfterLookups)
        .of(SHEAF)
        .against(HASH_MAP);
    rows.bytes("indexed", "the same, with `HashIndex.ALWAYS`", LongWrites.bytes(Keys.ASCENDING))
        .of(INDEXED, 52)
        .onlyInFull();
    rows.bytes("shuffled", "an entry, loaded in random order", LongWrites.bytes(Keys.SHUFFLED))
        .of(SHEAF, 20);
    rows.bytes("late", "an entry, up to 50 places late", LongWrites.bytes(Keys.LATE))
        .of(SHEAF, 20)
        .onlyInFull();
    manyValuesBytes(rows, 16, 12);
    manyValuesBytes(rows, 100, 6.5);
    manyValuesBytes(rows, 1000, 4.4);
    namesBytes(rows, 100).of(RepeatedNames.SHEAF, 9).against(RepeatedNames.TREE_MAP);
    namesBytes(rows, 1000).of(RepeatedNames.SHEAF).against(RepeatedNames.TREE_MAP);
    rows.add(
            Kind.BYTES,
            "bytes.tiny",
            "a map of three entries",
            3,
            1,
            LongWrites.bytes(Keys.ASCENDING))
        .of(SHEAF, 320)
        .against(TREE_MAP);
  }

  private static void manyValuesBytes(Catalog rows, int values, double atMost) {
    String title = "an entry, " + Figures.whole(values) + " values a `long` key";
    rows.add(
            Kind.BYTES,
            "bytes.values." + values,
            title,
            CROWDED,
            CROWDED,
            LongWrites.bytes(Keys.withValues(values)))
        .of(ORDINARY, atMost)
        .against(TREE_MAP);
  }

  private static Lineup<RepeatedNames.Loader> namesBytes(Catalog rows, int values) {
    String title = "an entry, " + Figures.whole(values) + " values a `String` key";
    return rows.add(
        Kind.BYTES,
        "bytes.strings." + values,
        title,
        CROWDED,
        CROWDED,
        RepeatedNames.bytes(values));
  }
}
