package io.sheaf.bench;

import static io.sheaf.bench.Data.MILLION;

import io.sheaf.HashIndex;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.SortedMultimap;
import io.sheaf.bench.Comparison.Kind;
import io.sheaf.bench.Comparison.Work;
import java.util.Set;
import java.util.function.IntFunction;

/** Each kind of hard key in each collection that hashes. */
final class HardInputCatalog {
  /** The others run only in a full run. */
  private static final Set<String> QUICK =
      Set.of("strings.SortedMultimap.ON_DEMAND", "mixer.LongSortedMultimap.ALWAYS");

  private final Catalog rows;

  private HardInputCatalog(Catalog rows) {
    this.rows = rows;
  }

  static void declare(Catalog rows) {
    new HardInputCatalog(rows).collections();
    rows.add(
            Kind.HARD,
            "hard.hot",
            "a million values under one key",
            MILLION,
            MILLION,
            HardInput::queue)
        .of(HardInput.ONE_KEY)
        .within(3, HardInput.MANY_KEYS);
  }

  private void collections() {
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
  }

  private void strings(String type, Work<IntFunction<String>> work) {
    add(
        "strings." + type,
        "strings with one hash code",
        work,
        HardInput.COLLIDING,
        HardInput.STRINGS);
  }

  private void caseless(String type, Work<IntFunction<String>> work) {
    add(
        "caseless." + type,
        "strings that collide without case",
        work,
        HardInput.COLLIDING_WITHOUT_CASE,
        HardInput.STRINGS);
  }

  private void longs(String type, Work<IntFunction<Long>> work) {
    add(
        "mixer." + type,
        "`long`s crafted against fastutil's mixer",
        work,
        HardInput.AGAINST_MIXER,
        HardInput.LONGS);
    add(
        "halves." + type,
        "`long`s with equal halves",
        work,
        HardInput.EQUAL_HALVES,
        HardInput.LONGS);
    add(
        "seconds." + type,
        "whole seconds in nanoseconds",
        work,
        HardInput.WHOLE_SECONDS,
        HardInput.LONGS);
  }

  private <S> void add(
      String name, String title, Work<S> work, Subject<S> hard, Subject<S> ordinary) {
    var lineup =
        rows.add(Kind.HARD, "hard." + name, title, HardInput.KEYS, HardInput.KEYS, work)
            .of(hard)
            .within(10, ordinary);
    if (!QUICK.contains(name)) {
      lineup.onlyInFull();
    }
  }
}
