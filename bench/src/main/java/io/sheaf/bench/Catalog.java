package io.sheaf.bench;

import static io.sheaf.bench.Data.MILLION;
import static io.sheaf.bench.LongStores.ARRAYS;
import static io.sheaf.bench.LongStores.FASTUTIL;
import static io.sheaf.bench.LongStores.GUAVA;
import static io.sheaf.bench.LongStores.H2;
import static io.sheaf.bench.LongStores.HASH_MAP;
import static io.sheaf.bench.LongStores.INDEXED;
import static io.sheaf.bench.LongStores.SHEAF;
import static io.sheaf.bench.LongStores.TREE_MAP;

import io.sheaf.HashIndex;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.SortedMultimap;
import io.sheaf.bench.Comparison.Kind;
import io.sheaf.bench.Comparison.Lineup;
import io.sheaf.bench.Comparison.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Every comparison and every target. Declaring one builds no data. */
final class Catalog {
  /** Enough operations at once that reading the clock does not count. */
  private static final int BATCH = 1000;

  /** For work on which a peer walks a large part of its structure. */
  private static final int SMALL_BATCH = 16;

  static final List<Comparison> ALL = new Catalog().comparisons;

  private final List<Comparison> comparisons = new ArrayList<>();

  private Catalog() {
    core();
    objectKeys();
    intervals();
    timeSeries();
    dictionaries();
    threads();
    memory();
    hardInput();
    sizes();
  }

  private void core() {
    time("core.append", "append in time order", MILLION, MILLION, LongKeys::append)
        .of(SHEAF)
        .beats(TREE_MAP, 3)
        .against(GUAVA)
        .against(FASTUTIL)
        .against(ARRAYS);
    time("core.insert", "insert in random order", MILLION, MILLION, LongKeys::insert)
        .of(SHEAF)
        .beats(TREE_MAP, 3)
        .against(GUAVA)
        .against(FASTUTIL);
    time("core.floor", "`floorEntry`", MILLION, BATCH, LongKeys.floor(Data::shuffledTimes))
        .of(SHEAF)
        .beats(TREE_MAP, 6)
        .against(GUAVA)
        .against(FASTUTIL)
        .within(1.1, ARRAYS);
    time("core.slice", "read a slice of 100", MILLION, BATCH, LongKeys.slice(100))
        .of(SHEAF)
        .beats(TREE_MAP, 5)
        .against(GUAVA)
        .against(FASTUTIL)
        .against(ARRAYS);
    time("core.scan", "read a slice of 10,000", MILLION, SMALL_BATCH, LongKeys.slice(10_000))
        .of(SHEAF)
        .beats(TREE_MAP, 7)
        .against(GUAVA)
        .against(FASTUTIL)
        .within(1.5, ARRAYS);
    time("core.get", "`getFirst` with the index", MILLION, BATCH, LongKeys.get(Data::shuffledTimes))
        .of(INDEXED)
        .beats(HASH_MAP, 1)
        .against(TREE_MAP);
    time("core.page", "read a page of 50", MILLION, BATCH, LongKeys::page)
        .of(SHEAF)
        .beats(H2, 4)
        .against(ARRAYS);
  }

  private void objectKeys() {
    floor("keys.instant", "`Instant` keys", MILLION, ObjectKeys.INSTANTS, 4);
    floor("keys.words", "300,000 words", 300_000, ObjectKeys.WORDS, 2);
    floor("keys.urls", "300,000 URLs", 300_000, ObjectKeys.URLS, 1);
    floor("keys.comparator", "300,000 keys with a comparator", 300_000, ObjectKeys.PARTS, 1);
  }

  private <K> void floor(String id, String keys, int size, ObjectKeys<K> type, double target) {
    time(id, "`floorEntry`, " + keys, size, BATCH, type::floor)
        .of(type.sheaf())
        .beats(type.treeMap(), target);
  }

  private void intervals() {
    time("intervals.get", "`IntervalMap.get`, 200,000 ranges", 200_000, BATCH, Ranges::get)
        .of(Ranges.SHEAF)
        .beats(Ranges.TREE_RANGE_MAP, 5);
    time(
            "intervals.uniform",
            "overlaps among a million intervals",
            MILLION,
            BATCH,
            Overlaps::uniform)
        .of(Overlaps.SHEAF)
        .beats(Overlaps.HTSJDK, 5);
    time(
            "intervals.clustered",
            "overlaps among 50,000, clustered",
            50_000,
            BATCH,
            Overlaps::clustered)
        .of(Overlaps.SHEAF)
        .beats(Overlaps.HTSJDK, 1.5);
  }

  private void timeSeries() {
    time("series.stats", "`stats()` of 100,000 samples", MILLION, SMALL_BATCH, Series::stats)
        .of(Series.SHEAF)
        .beats(Series.ARRAYS, 30);
    time("series.window", "window of 10,000: add, evict, `stats()`", 10_000, 100, Series::slide)
        .of(Series.SHEAF)
        .against(Series.RUNNING_TOTALS)
        .against(Series.TREE_MAP);
  }

  private void dictionaries() {
    time("dict.put", "`MultiDict.put`", MILLION, MILLION, Dictionaries::put)
        .of(Dictionaries.SHEAF)
        .beats(Dictionaries.LINKED, 1);
    time("dict.get", "`MultiDict.getFirst`", MILLION, BATCH, Dictionaries::get)
        .of(Dictionaries.SHEAF)
        .beats(Dictionaries.LINKED, 1);
    time("dict.page", "`MultiDict`, a page of 50", MILLION, SMALL_BATCH, Dictionaries::page)
        .of(Dictionaries.SHEAF)
        .beats(Dictionaries.LINKED, 200);
    time("values.update", "`ValueSortedMap`, update", MILLION, BATCH, Leaderboards::update)
        .of(Leaderboards.SHEAF)
        .against(Leaderboards.TREE_SET);
    time("values.rank", "`ValueSortedMap.rankOf`", MILLION, 4, Leaderboards::rank)
        .of(Leaderboards.SHEAF)
        .against(Leaderboards.TREE_SET);
  }

  private void threads() {
    time("shared.read", "`Shared`, read beside a writer", MILLION, BATCH, Threads::read)
        .of(Threads.SHEAF)
        .against(Threads.SKIP_LIST)
        .against(Threads.LOCKED);
    time("shared.write", "`Shared`, update beside a reader", MILLION, BATCH, Threads::write)
        .of(Threads.SHEAF)
        .against(Threads.SKIP_LIST)
        .against(Threads.LOCKED);
  }

  private void memory() {
    bytes("bytes.ordered", "an entry, loaded in order", LongKeys.bytes(Data::times))
        .of(SHEAF, 14)
        .against(TREE_MAP)
        .against(GUAVA)
        .against(FASTUTIL)
        .against(ARRAYS);
    bytes("bytes.shuffled", "an entry, shuffled", LongKeys.bytes(Data::shuffledTimes))
        .of(SHEAF, 20)
        .against(TREE_MAP);
    bytes("bytes.indexed", "an entry, in order, with the index", LongKeys.bytes(Data::times))
        .of(INDEXED, 52)
        .against(HASH_MAP);
    add(Kind.BYTES, "bytes.tiny", "a map of three entries", 3, 1, LongKeys.bytes(Data::times))
        .of(SHEAF, 320)
        .against(TREE_MAP);
    bytes("bytes.series", "a `TimeSeries` sample", Series::bytes)
        .of(Series.SHEAF, 18)
        .against(Series.TREE_MAP);
    bytes("bytes.dict", "a `MultiDict` entry", Dictionaries::bytes)
        .of(Dictionaries.SHEAF)
        .beats(Dictionaries.LINKED, 1);
  }

  private void hardInput() {
    for (HashIndex mode : HashIndex.values()) {
      strings(
          "SortedMultimap." + mode, HardInput.<String>multimap(() -> SortedMultimap.create(mode)));
      longs("SortedMultimap." + mode, HardInput.<Long>multimap(() -> SortedMultimap.create(mode)));
      longs(
          "LongSortedMultimap." + mode, HardInput.multimap(() -> LongSortedMultimap.create(mode)));
    }
    strings("MultiDict", HardInput.multimap(MultiDict::create));
    longs("MultiDict", HardInput.multimap(MultiDict::create));
    strings("ValueSortedMap", HardInput::valueSorted);
    longs("ValueSortedMap", HardInput::valueSorted);
    strings("MultiDict.caseInsensitive", HardInput.multimap(MultiDict::caseInsensitive));
    caseless("MultiDict.caseInsensitive", HardInput.multimap(MultiDict::caseInsensitive));
    caseless("SortedMultimap.ownHash", HardInput.multimap(HardInput::sortedWithoutCase));
    add(Kind.HARD, "hard.hot", "a million values under one key", MILLION, MILLION, HardInput::queue)
        .of(HardInput.ONE_KEY)
        .within(3, HardInput.MANY_KEYS);
  }

  private void strings(String type, Work<IntFunction<String>> work) {
    hard("strings", "colliding strings", type, work)
        .of(HardInput.COLLIDING)
        .within(10, HardInput.STRINGS);
  }

  private void caseless(String type, Work<IntFunction<String>> work) {
    hard("caseless", "strings colliding without case", type, work)
        .of(HardInput.COLLIDING_WITHOUT_CASE)
        .within(10, HardInput.STRINGS);
  }

  private void longs(String type, Work<IntFunction<Long>> work) {
    hard("mixer", "longs against the mixer", type, work)
        .of(HardInput.AGAINST_MIXER)
        .within(10, HardInput.LONGS);
    hard("halves", "longs with equal halves", type, work)
        .of(HardInput.EQUAL_HALVES)
        .within(10, HardInput.LONGS);
    hard("seconds", "whole seconds in nanoseconds", type, work)
        .of(HardInput.WHOLE_SECONDS)
        .within(10, HardInput.LONGS);
  }

  private void sizes() {
    sweep("append", "append", Integer.MAX_VALUE, LongKeys::append);
    sweep("insert", "insert in random order", Integer.MAX_VALUE, LongKeys::insert);
    sweep("floor", "`floorEntry`", BATCH, LongKeys.floor(Data::times));
    sweep("get", "`getFirst`", BATCH, LongKeys.get(Data::times));
    sweep("remove", "remove in random order", MILLION, LongKeys::remove);
    sweep("poll", "`pollFirstEntry`", MILLION, LongKeys::poll);
    sweep("iterate", "iterate, per entry", Integer.MAX_VALUE, LongKeys::iterate);
    sweep("slice", "read a slice of 100", BATCH, LongKeys.slice(100));
    sweep("mix", "80% reads, 20% writes", BATCH, LongKeys::mix);
  }

  private void sweep(String name, String title, int maxBatch, Work<Supplier<LongStore>> work) {
    for (int size : new int[] {1000, 100_000, MILLION, 10 * MILLION}) {
      String id = "sizes." + name + "." + Report.brief(size);
      add(Kind.SWEEP, id, title, size, Math.min(size, maxBatch), work).of(SHEAF).beats(TREE_MAP, 1);
    }
  }

  private <S> Lineup<S> time(String id, String title, int size, int batch, Work<S> work) {
    return add(Kind.TIME, id, title, size, batch, work);
  }

  private <S> Lineup<S> bytes(String id, String title, Work<S> work) {
    return add(Kind.BYTES, id, title, MILLION, MILLION, work);
  }

  private <S> Lineup<S> hard(String name, String keys, String type, Work<S> work) {
    String id = "hard." + name + "." + type;
    String title = keys + ": `" + type.replace(".", "`, `") + "`";
    return add(Kind.HARD, id, title, HardInput.KEYS, HardInput.KEYS, work);
  }

  private <S> Lineup<S> add(Kind kind, String id, String title, int size, int batch, Work<S> work) {
    var comparison = new Comparison(kind, id, title, size, batch);
    comparisons.add(comparison);
    return new Lineup<>(comparison, work);
  }
}
