package io.sheaf.bench;

import htsjdk.samtools.util.IntervalTree;
import io.sheaf.Interval;
import io.sheaf.IntervalMultimap;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Visits the intervals that overlap a query 1,000 wide. They were inserted in random order. */
final class Overlaps {
  private static final int WIDTH = 1000;

  /** Ends are closed, as htsjdk has them. */
  interface Index {
    void put(int first, int last, Integer value);

    long sumOverlapping(int first, int last);
  }

  static final Subject<Supplier<Index>> SHEAF = Subject.sheaf(Sheaf::new);
  static final Subject<Supplier<Index>> HTSJDK = new Subject<>("htsjdk", Htsjdk::new);

  private Overlaps() {}

  /** Up to 1,000 long, one to every 100 positions: a query finds about 15. */
  static Workload uniform(Supplier<Index> empty, int size) {
    var random = new Random(5);
    return query(empty.get(), size, row -> pack(random.nextInt(100 * size), random.nextInt(1000)));
  }

  /** Mostly short and a few long, in clusters far apart, like the repeats on a chromosome. */
  static Workload clustered(Supplier<Index> empty, int size) {
    var random = new Random(6);
    return query(
        empty.get(),
        size,
        row -> {
          int cluster = random.nextInt(1 + random.nextInt(size / 3));
          int length = (int) Math.exp(4.5 + 1.2 * random.nextGaussian());
          return pack(Data.pick(cluster, 5000 * size) + random.nextInt(2000), length);
        });
  }

  /** Half of the queries fall anywhere, and half at the start of an interval. */
  private static Workload query(Index index, int size, IntToLongFunction generator) {
    // Distinct, since htsjdk keeps one value for an interval.
    long[] intervals = IntStream.range(0, size).mapToLong(generator).distinct().toArray();
    int span = 0;
    for (int row = 0; row < intervals.length; row++) {
      int first = first(intervals[row]);
      index.put(first, first + (int) intervals[row], Data.value(row));
      span = Math.max(span, first);
    }
    var random = new Random(7);
    int bound = span;
    long[] centres =
        Data.queries(
            intervals.length,
            row -> random.nextBoolean() ? first(intervals[row]) : random.nextInt(bound));
    return Workload.repeating(
        i -> {
          int first = (int) centres[Data.query(i)] - WIDTH / 2;
          return index.sumOverlapping(first, first + WIDTH - 1);
        });
  }

  private static long pack(int first, int length) {
    return ((long) first << 32) | length;
  }

  private static int first(long interval) {
    return (int) (interval >> 32);
  }

  private static final class Sheaf implements Index {
    private final IntervalMultimap<Integer, Integer> map = IntervalMultimap.create();
    private long sum;

    @Override
    public void put(int first, int last, Integer value) {
      map.put(Interval.closed(first, last), value);
    }

    @Override
    public long sumOverlapping(int first, int last) {
      sum = 0;
      map.forEachOverlapping(Interval.closed(first, last), value -> sum += value);
      return sum;
    }
  }

  private static final class Htsjdk implements Index {
    private final IntervalTree<Integer> tree = new IntervalTree<>();

    @Override
    public void put(int first, int last, Integer value) {
      tree.put(first, last, value);
    }

    @Override
    public long sumOverlapping(int first, int last) {
      long sum = 0;
      for (var nodes = tree.overlappers(first, last); nodes.hasNext(); ) {
        sum += nodes.next().getValue();
      }
      return sum;
    }
  }
}
