package io.sheaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.dict.DictInvariants;
import io.sheaf.internal.dict.DictRows;
import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.interval.DisjointStore;
import io.sheaf.internal.interval.IntervalInvariants;
import io.sheaf.internal.interval.OverlapStore;
import io.sheaf.internal.ranking.RankingInvariants;
import io.sheaf.internal.ranking.ValueSortedStore;
import io.sheaf.internal.series.SeriesInvariants;
import io.sheaf.internal.series.SeriesStore;
import io.sheaf.internal.series.Ticks;
import io.sheaf.internal.sorted.SortedInvariants;
import io.sheaf.internal.sorted.SortedStore;
import io.sheaf.internal.sorted.TreeMultimap;
import io.sheaf.internal.tree.Fanout;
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
    return new SerialForm.Sorted<>(SortedStore.of(nodes.or(Fanout.DEFAULT), order, hash, mode));
  }

  public static <V> LongSortedMultimap<V> longSorted(Nodes nodes, HashIndex mode) {
    return new SerialForm.LongSorted<>(SortedStore.ofLongs(nodes.or(Fanout.DEFAULT), mode));
  }

  public static <K, V> IntervalMap<K, V> intervalMap(Nodes nodes, Comparator<? super K> order) {
    return new IntervalMap<>(new DisjointStore<>(nodes.or(Fanout.DEFAULT), order));
  }

  public static <K, V> IntervalMultimap<K, V> intervalMultimap(
      Nodes nodes, Comparator<? super K> order) {
    return new IntervalMultimap<>(new OverlapStore<>(nodes.or(Fanout.NARROW), order));
  }

  public static TimeSeries timeSeries(Nodes nodes, TimeUnit precision) {
    return new TimeSeries(new SeriesStore(nodes.or(Fanout.DEFAULT), Ticks.of(precision)));
  }

  public static <K, V> MultiDict<K, V> multiDict(Nodes nodes) {
    return new MultiDict<>(new DictRows<>(nodes.or(Fanout.DEFAULT), Equivalence.EQUALS));
  }

  public static <V> MultiDict<String, V> caseInsensitive(Nodes nodes) {
    return new MultiDict<>(new DictRows<>(nodes.or(Fanout.DEFAULT), Equivalence.IGNORING_CASE));
  }

  public static <K, V> ValueSortedMap<K, V> valueSorted(Nodes nodes, Comparator<? super V> order) {
    return new ValueSortedMap<>(new ValueSortedStore<>(nodes.or(Fanout.DEFAULT), order));
  }

  public static boolean hasIndex(SortedMultimap<?, ?> map) {
    return SortedInvariants.hasIndex((TreeMultimap<?, ?>) map);
  }

  /** Throws {@link AssertionError} unless the tree, its order and any hash table are sound. */
  public static void checkInvariants(Object collection) {
    if (collection instanceof TreeMultimap<?, ?> map) {
      SortedInvariants.check(map);
    } else if (collection instanceof IntervalMap<?, ?> map) {
      IntervalInvariants.check(map.store);
    } else if (collection instanceof IntervalMultimap<?, ?> map) {
      IntervalInvariants.check(map.store);
    } else if (collection instanceof MultiDict<?, ?> dict) {
      DictInvariants.check(dict.rows);
    } else if (collection instanceof ValueSortedMap<?, ?> map) {
      RankingInvariants.check(map.store);
    } else {
      SeriesInvariants.check(((TimeSeries) collection).store.tree());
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
