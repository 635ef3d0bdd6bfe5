package io.sheaf.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.HashIndex;
import io.sheaf.IndexedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.Race;
import io.sheaf.SortedMultimap;
import io.sheaf.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** After any writes, each view's summaries are those of a loop over a plain list of its entries. */
class SummaryPropertyTest {
  /** A hash of a sequence, which changes if two elements swap places. */
  private record Print(int length, long hash, long power) {
    static final Print EMPTY = new Print(0, 0, 1);

    static Print of(Long key, Integer value) {
      return new Print(1, Objects.hash(key, value), 1_000_003);
    }

    Print then(Print next) {
      return new Print(length + next.length, hash * next.power + next.hash, power * next.power);
    }
  }

  /** More than a branch remembers, so that they also push each other out. */
  private static final List<Summary<Long, Integer, Print>> PRINTS =
      Stream.generate(() -> Summary.<Long, Integer, Print>of(Print.EMPTY, Print::of, Print::then))
          .limit(6)
          .toList();

  private static final Summary<Long, Integer, Long> SUM =
      Summary.summingLong((key, value) -> value == null ? 0 : value);

  /** A key that the comparator refuses, so that a bulk write must be rolled back. */
  private static final long REFUSED = -1;

  private static final Comparator<Long> PICKY =
      Comparator.comparing(
          key -> {
            if (key == REFUSED) {
              throw new IllegalArgumentException("refused");
            }
            return key;
          });

  enum Kind {
    LONG_KEYS,
    REVERSED_CODES,
    COMPARATOR,
    DICT;

    IndexedMultimap<Long, Integer> create(Nodes nodes) {
      return switch (this) {
        case LONG_KEYS -> Fixtures.longSorted(nodes, HashIndex.ALWAYS);
        case REVERSED_CODES -> Fixtures.sorted(nodes, Comparator.<Long>reverseOrder());
        case COMPARATOR -> Fixtures.sorted(nodes, PICKY);
        case DICT -> Fixtures.multiDict(nodes);
      };
    }
  }

  @Property(seed = "1", tries = 60)
  void withTinyNodes(@ForAll Kind kind, @ForAll boolean crowded, @ForAll long seed) {
    run(kind, Nodes.TINY, 150, crowded ? 4 : 100, 200, new Random(seed));
  }

  @Property(seed = "1", tries = 8)
  void withRealNodes(@ForAll Kind kind, @ForAll boolean crowded, @ForAll long seed) {
    run(kind, Nodes.REAL, 12_000, crowded ? 12 : 8_000, 60, new Random(seed));
  }

  private static void run(Kind kind, Nodes nodes, int size, int keys, int steps, Random random) {
    IndexedMultimap<Long, Integer> map = kind.create(nodes);
    List<Runnable> oldChecks = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      while (map.size() < size && (map.size() < size / 4 || step % 20 == 0)) {
        map.put((long) random.nextInt(keys), value(random));
      }
      write(kind, map, random.nextInt(keys), random);
      IndexedMultimap<Long, Integer> view = someView(map, random);
      check(view, List.copyOf(view.entries()), random);
      if (random.nextInt(12) == 0) {
        IndexedMultimap<Long, Integer> old =
            view instanceof SortedMultimap<Long, Integer> sorted
                ? sorted.snapshot()
                : ((MultiDict<Long, Integer>) map).copy();
        List<Map.Entry<Long, Integer>> entries = List.copyOf(view.entries());
        oldChecks.add(() -> check(old, entries, random));
        oldChecks.get(random.nextInt(oldChecks.size())).run();
      }
    }
    oldChecks.forEach(Runnable::run);
    Fixtures.checkInvariants(map);
  }

  private static Integer value(Random random) {
    return random.nextInt(10) == 0 ? null : random.nextInt(100);
  }

  private static void write(
      Kind kind, IndexedMultimap<Long, Integer> map, long key, Random random) {
    int at = random.nextInt(map.size());
    int end = Math.min(map.size(), at + random.nextInt(1 + map.size() / 4));
    Integer value = value(random);
    switch (random.nextInt(16)) {
      case 0 -> map.put(key, value);
      case 1 -> map.put(map.entryAt(map.size() - 1).getKey(), value);
      case 2 -> map.putAll(key, Collections.nCopies(end - at, value));
      case 3 -> map.putAll(map.getRange(at, end));
      case 4 -> map.values().set(at, value);
      case 5 -> map.values().set(map.size() - 1, value);
      case 6 -> map.values().subList(at, end).replaceAll(old -> value);
      case 7 -> map.replaceValues(key, Arrays.asList(value, 7));
      case 8 -> map.removeAt(at);
      case 9 -> map.pollFirst(key);
      case 10 -> map.pollLast(key);
      case 11 -> map.removeAll(key);
      case 12 -> map.entries().subList(at, end).clear();
      case 13 -> map.values().removeIf(old -> Objects.equals(old, value));
      case 14 -> map.entries().subList(0, Math.min(at, 5)).clear();
      default -> writeOfItsOwn(kind, map, key, random);
    }
  }

  private static void writeOfItsOwn(
      Kind kind, IndexedMultimap<Long, Integer> map, long key, Random random) {
    if (map instanceof MultiDict<Long, Integer> dict) {
      switch (random.nextInt(4)) {
        case 0 -> dict.moveToFront(key);
        case 1 -> dict.moveToEnd(key);
        case 2 -> dict.set(key, 1);
        default -> dict.reverse();
      }
    } else if (kind == Kind.COMPARATOR) {
      assertThatThrownBy(() -> map.putAll(List.of(Map.entry(key, 1), Map.entry(REFUSED, 1))))
          .hasMessage("refused");
    } else {
      map.clear();
    }
  }

  private static IndexedMultimap<Long, Integer> someView(
      IndexedMultimap<Long, Integer> map, Random random) {
    if (!(map instanceof SortedMultimap<Long, Integer> view)) {
      return random.nextBoolean() ? map : ((MultiDict<Long, Integer>) map).unmodifiableView();
    }
    if (!view.isEmpty() && random.nextBoolean()) {
      int[] ends = random.ints(2, 0, view.keyCount()).sorted().toArray();
      view = view.slice(view.keyAt(ends[0]), view.keyAt(ends[1]));
    }
    return random.nextBoolean() ? view : view.descending();
  }

  private static void check(
      IndexedMultimap<Long, Integer> view, List<Map.Entry<Long, Integer>> entries, Random random) {
    Summary<Long, Integer, Print> print =
        PRINTS.get(random.nextInt(4) == 0 ? random.nextInt(PRINTS.size()) : 0);
    int size = entries.size();
    int[] ends = random.ints(2, 0, size + 3).sorted().toArray();
    List<Map.Entry<Long, Integer>> part =
        entries.subList(Math.min(ends[0], size), Math.min(ends[1], size));
    assertThat(view.summarize(print, ends[0], ends[1])).isEqualTo(printOf(part));

    int index = random.nextInt(size + 1);
    List<Print> tested = new ArrayList<>();
    assertThat(view.indexReaching(print, sofar -> tested.add(sofar) && sofar.length() > index))
        .isEqualTo(index < size ? index : -1);
    if (index < size) {
      assertThat(tested).last().isEqualTo(printOf(entries.subList(0, index + 1)));
    }

    long[] sums =
        entries.stream().mapToLong(e -> e.getValue() == null ? 0 : e.getValue()).toArray();
    Arrays.parallelPrefix(sums, Long::sum);
    long goal = random.nextInt(50 * size + 1);
    assertThat(view.indexReaching(SUM, sum -> sum >= goal))
        .isEqualTo(IntStream.range(0, size).filter(i -> sums[i] >= goal).findFirst().orElse(-1));
    if (random.nextBoolean()) {
      assertThat(view.summarize(print)).isEqualTo(printOf(entries));
      assertThat(view.summarize(SUM)).isEqualTo(size == 0 ? 0 : sums[size - 1]);
    }
  }

  private static Print printOf(List<Map.Entry<Long, Integer>> entries) {
    Print print = Print.EMPTY;
    for (Map.Entry<Long, Integer> entry : entries) {
      print = print.then(Print.of(entry.getKey(), entry.getValue()));
    }
    return print;
  }

  @Test
  void readersRaceEachOtherAndAWriterOfSharedNodes() {
    SortedMultimap<Long, Integer> map = Fixtures.longSorted(Nodes.TINY, HashIndex.NEVER);
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      while (map.size() < 400) {
        map.put((long) random.nextInt(200), value(random));
      }
      SortedMultimap<Long, Integer> snapshot = map.snapshot();
      List<Runnable> tasks = new ArrayList<>();
      for (var view : List.of(snapshot, snapshot, snapshot.descending())) {
        Random own = new Random(random.nextLong());
        List<Map.Entry<Long, Integer>> entries = List.copyOf(view.entries());
        tasks.add(() -> IntStream.range(0, 60).forEach(i -> check(view, entries, own)));
      }
      tasks.add(
          () -> {
            for (int i = 0; i < 60; i++) {
              map.values().set(random.nextInt(map.size()), value(random));
              map.removeAt(random.nextInt(map.size()));
              check(map, List.copyOf(map.entries()), random);
            }
          });
      Race.run(tasks);
    }
  }
}
