package io.sheaf;

import static io.sheaf.tree.Invariants.require;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sheaf.index.Equivalence;
import io.sheaf.index.Run;
import io.sheaf.index.SideIndex;
import io.sheaf.tree.Cursor;
import io.sheaf.tree.Fanout;
import io.sheaf.tree.Invariants;
import io.sheaf.tree.Tree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;

/** What tests need beyond the public API: tiny nodes, invariants, and the real data. */
public final class Fixtures {
  /** With four rows to a node, a few dozen entries make a deep tree. */
  public enum Nodes {
    TINY,
    REAL;

    Fanout or(Fanout real) {
      return this == TINY ? new Fanout(4, 4) : real;
    }
  }

  private Fixtures() {}

  public static <K, V> SortedMultimap<K, V> sorted(Nodes nodes, HashIndex mode) {
    return sorted(nodes, Arguments.<K>naturalOrder(), null, mode);
  }

  public static <K, V> SortedMultimap<K, V> sorted(Nodes nodes, Comparator<? super K> order) {
    return sorted(nodes, order, null, HashIndex.ON_DEMAND);
  }

  public static <K, V> SortedMultimap<K, V> sorted(
      Nodes nodes, Comparator<? super K> order, ToIntFunction<? super K> hash, HashIndex mode) {
    return new SortedView<>(SortedStore.of(nodes.or(Fanout.DEFAULT), order, hash, mode));
  }

  public static <V> LongSortedMultimap<V> longSorted(Nodes nodes, HashIndex mode) {
    return new LongSortedView<>(SortedStore.ofLongs(nodes.or(Fanout.DEFAULT), mode));
  }

  public static <K, V> IntervalMap<K, V> intervalMap(Nodes nodes, Comparator<? super K> order) {
    return new IntervalMap<>(nodes.or(Fanout.DEFAULT), order);
  }

  public static <K, V> IntervalMultimap<K, V> intervalMultimap(
      Nodes nodes, Comparator<? super K> order) {
    return new IntervalMultimap<>(nodes.or(Fanout.NARROW), order);
  }

  public static TimeSeries timeSeries(Nodes nodes, TimeUnit precision) {
    return new TimeSeries(nodes.or(Fanout.DEFAULT), precision);
  }

  public static <K, V> MultiDict<K, V> multiDict(Nodes nodes) {
    return new MultiDict<>(nodes.or(Fanout.DEFAULT), Equivalence.EQUALS);
  }

  public static <V> MultiDict<String, V> caseInsensitive(Nodes nodes) {
    return new MultiDict<>(nodes.or(Fanout.DEFAULT), Equivalence.IGNORING_CASE);
  }

  public static <K, V> ValueSortedMap<K, V> valueSorted(Nodes nodes, Comparator<? super V> order) {
    return new ValueSortedMap<>(nodes.or(Fanout.DEFAULT), order);
  }

  public static boolean hasIndex(SortedMultimap<?, ?> map) {
    return ((SortedView<?, ?>) map).store.builtIndex() != null;
  }

  /** Throws {@link AssertionError} unless the tree, its order and any hash table are sound. */
  public static void checkInvariants(Object collection) {
    if (collection instanceof SortedView<?, ?> map) {
      checkSorted(map.store);
    } else if (collection instanceof IntervalMap<?, ?> map) {
      checkIntervals(map.rows, true);
    } else if (collection instanceof IntervalMultimap<?, ?> map) {
      checkIntervals(map.rows, false);
    } else if (collection instanceof MultiDict<?, ?> dict) {
      checkDict(dict.store);
    } else if (collection instanceof ValueSortedMap<?, ?> map) {
      checkValueOrder(map.rows);
    } else {
      Invariants.check(((TimeSeries) collection).rows.tree());
    }
  }

  private static void checkSorted(SortedStore<?, ?> store) {
    Invariants.check(store.sorted);
    SideIndex index = store.builtIndex();
    if (index == null) {
      return;
    }
    Cursor row = new Cursor(store.tree());
    for (int start = 0; start < store.tree().size(); ) {
      Object run = index.find(0, store.sorted.key(row.moveTo(start)));
      int count = row.rowsToNextMark();
      require(Run.count(run) == count, "the index counts each key's values");
      for (int i = 0; i < count; i++) {
        boolean kept = Run.isWhole(run) || i == 0 || i == count - 1;
        Object value = row.moveTo(start + i).value();
        require(!kept || Run.get(run, i) == value, "the index holds the tree's values");
      }
      start += count;
    }
  }

  private static void checkIntervals(IntervalRows<?, ?> map, boolean disjoint) {
    Invariants.check(map.tree);
    Axis axis = map.axis;
    Cursor row = new Cursor(map.tree);
    Interval<?> previous = null;
    for (int position = 0; position < map.size(); position++) {
      Interval<?> interval = row.moveTo(position).key();
      require(axis.hasKeyIn(interval), "no interval is empty");
      require(
          row.code() == axis.code(interval.start()) && row.extra() == axis.code(interval.end()),
          "a row has the codes of its ends");
      if (previous != null) {
        require(axis.compareIntervals(previous, interval) <= 0, "intervals are in order");
        require(
            !disjoint || !axis.hasKeyBetween(interval.start(), previous.end()),
            "intervals are disjoint");
      }
      previous = interval;
    }
  }

  private static <V> void checkDict(DictStore<?, V> store) {
    Tree tree = store.tree;
    Invariants.check(tree);
    Cursor row = new Cursor(tree);
    int places = 0;
    for (int position = 0; position < tree.size(); position++) {
      Occurrences<V> key = store.occurrencesOf(row.moveTo(position));
      int index = key.indexOf(row.code());
      require(index >= 0 && key.place(index) == row.code(), "a key knows each of its places");
      require(store.value(key, index) == row.value(), "a key knows its first and last values");
      require(row.isMarked() == (index == 0), "the first row of each key is marked");
      places += index == 0 ? key.count() : 0;
    }
    require(places == tree.size(), "a key knows no other places");
  }

  private static <K, V> void checkValueOrder(ValueOrder<K, V> rows) {
    Invariants.check(rows.tree);
    Cursor row = new Cursor(rows.tree);
    for (int position = 0; position < rows.size(); position++) {
      ValueOrder.Item<K, V> item = row.moveTo(position).key();
      require(rows.table.get(item.key()) == item, "the table holds each row");
      require(rows.rank(item.value, item.turn) == position, "values are in order");
    }
  }

  /** A file of the real data. Skips the test if {@code -Dsheaf.shared} does not say where it is. */
  public static Path sharedFile(String name) {
    String folder = System.getProperty("sheaf.shared");
    assumeTrue(folder != null, "needs the real data: pass -Dsheaf.shared=<folder>");
    Path file = Path.of(folder, name);
    assertThat(file).isRegularFile();
    return file;
  }

  /** The rows of a tab-separated {@link #sharedFile}, without its header. */
  public static List<String[]> sharedTable(String name) {
    try {
      return Files.readAllLines(sharedFile(name)).stream()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
