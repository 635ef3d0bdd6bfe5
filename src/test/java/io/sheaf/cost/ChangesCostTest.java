package io.sheaf.cost;

import static io.sheaf.cost.SharedCases.key;

import io.sheaf.Changes;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import io.sheaf.Snapshottable;
import io.sheaf.SortedMultimap;
import io.sheaf.TimeSeries;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/** Comparing two versions costs what was written between them, and not what they hold. */
@SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"}) // Only a call's work matters.
class ChangesCostTest extends CostTable {
  @Override
  void fill() {
    sortedMultimaps();
    series();
    intervals();
  }

  private static void sortedMultimaps() {
    var pairs = sorted("two values a key", n -> SharedCases.twoPerKey(SortedMultimap.create(), n));
    pairs.after("a put", (m, at) -> m.put(key(at), -1));
    pairs.after("a set", (m, at) -> m.values().set(at, -1));
    pairs.after("a slice was cleared", (m, at) -> m.slice(key(at), key(at + 200)).clear());
    pairs.after(
        "writes far apart",
        (m, at) -> {
          m.pollFirstEntry();
          m.put(key(at), -1);
          m.pollLastEntry();
        });
    pairs.unrelated();

    var copy = pairs.subject.view("copy", m -> m.copy());
    copy.logarithmic(
        "changesSince on a slice, after much outside it was cleared",
        (m, at) -> {
          var older = m.snapshot();
          m.head(key(at / 2)).clear();
          m.put(key(at), -1);
          m.tail(key(at / 2)).changesSince(older);
        });
    copy.logarithmic(
        "changesSince and equals of descending slices",
        (m, at) -> {
          var older = m.tail(key(at / 2)).descending().snapshot();
          m.values().set(at, -1);
          m.tail(key(at / 2)).descending().changesSince(older);
          m.tail(key(at / 2)).descending().equals(older);
        });

    var crowded = sorted("one key", n -> SharedCases.oneKey(SortedMultimap.create(), n));
    crowded.after("a put before it", (m, at) -> m.put(key(-1), at));
    crowded.after("a put after it", (m, at) -> m.put(key(1), at));
    crowded.after("an undone set", (m, at) -> m.values().set(at, m.values().set(at, -1)));
    crowded.after("an undone poll", (m, at) -> m.put(key(0), m.pollLast(key(0))));
  }

  private static void series() {
    var spread = series("a sample each millisecond", 1);
    spread.after("an add", (s, at) -> s.add(at, -1));
    spread.after("a slice was cleared", (s, at) -> s.slice(at, at + 200L).clear());
    spread.unrelated();
    spread
        .subject
        .view("copy", s -> s.copy())
        .logarithmic(
            "changesSince on a slice, after much outside it was cleared",
            (s, at) -> {
              TimeSeries older = s.snapshot();
              s.head(at).clear();
              s.tail(at).changesSince(older);
            });

    var tied = series("all at one time", 0);
    tied.after("an add before them", (s, at) -> s.add(-1, at));
    tied.after(
        "an undone add",
        (s, at) -> {
          s.add(0, -1);
          s.samples().remove(s.size() - 1);
        });
  }

  private static void intervals() {
    var map =
        new Versions<IntervalMap<Integer, Integer>>(
            "IntervalMap",
            n -> filled(IntervalMap.create(), n, (m, i) -> m.put(span(2 * i), i)),
            IntervalMap::changesSince,
            IntervalMap::applyChanges);
    map.after("a put", (m, at) -> m.put(span(at + 1), -1));
    map.after("a removal", (m, at) -> m.remove(Interval.closed(at, at + 200)));
    map.unrelated();

    var spread = multimap("IntervalMultimap", 1);
    spread.after("a put", (m, at) -> m.put(span(at), -1));
    spread.unrelated();
    multimap("equal intervals", 0).after("a put before them", (m, at) -> m.put(span(-1), at));
  }

  private static Versions<SortedMultimap<Long, Integer>> sorted(
      String name, IntFunction<SortedMultimap<Long, Integer>> build) {
    return new Versions<>(name, build, SortedMultimap::changesSince, SortedMultimap::applyChanges);
  }

  private static Versions<TimeSeries> series(String name, long step) {
    return new Versions<>(
        name,
        n -> filled(TimeSeries.create(), n, (s, i) -> s.add(i * step, i)),
        TimeSeries::changesSince,
        TimeSeries::applyChanges);
  }

  private static Versions<IntervalMultimap<Integer, Integer>> multimap(String name, int step) {
    return new Versions<>(
        name,
        n -> filled(IntervalMultimap.create(), n, (m, i) -> m.put(span(i * step), i)),
        IntervalMultimap::changesSince,
        IntervalMultimap::applyChanges);
  }

  private static Interval<Integer> span(int start) {
    return Interval.closedOpen(start, start + 2);
  }

  private static <T> T filled(T empty, int size, ObjIntConsumer<T> add) {
    for (int i = 0; i < size; i++) {
      add.accept(empty, i);
    }
    return empty;
  }

  /** The cases of one collection. */
  private static final class Versions<T extends Snapshottable<T>> {
    final Subject<T> subject;
    private final String name;
    private final IntFunction<T> build;
    private final BiFunction<T, T, Changes<T>> changesSince;
    private final BiConsumer<T, Changes<T>> applyChanges;

    Versions(
        String name,
        IntFunction<T> build,
        BiFunction<T, T, Changes<T>> changesSince,
        BiConsumer<T, Changes<T>> applyChanges) {
      subject = Subject.of(name, build);
      this.name = name;
      this.build = build;
      this.changesSince = changesSince;
      this.applyChanges = applyChanges;
    }

    void after(String writes, ObjIntConsumer<T> write) {
      subject.logarithmic(
          "changesSince, applyChanges and equals, after " + writes,
          (older, at) -> {
            T newer = older.copy();
            write.accept(newer, at);
            T replica = older.copy();
            applyChanges.accept(replica, changesSince.apply(newer, older));
            replica.equals(newer);
          });
    }

    /** Small, since each call reads everything. A search for each key would take more steps. */
    void unrelated() {
      int large = 1_600;
      Subject.of(name, 200, large, n -> new Changes<>(build.apply(0), build.apply(n)))
          .within(
              Limit.atMost(48 * large),
              "changesSince an empty one",
              (pair, at) -> changesSince.apply(pair.after(), pair.before()));
      Subject.of(name, 200, large, n -> new Changes<>(build.apply(n), build.apply(n)))
          .within(
              Limit.atMost(12 * large),
              "changesSince an equal one",
              (pair, at) -> changesSince.apply(pair.after(), pair.before()));
    }
  }
}
