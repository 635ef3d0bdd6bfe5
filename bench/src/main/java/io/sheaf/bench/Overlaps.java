package io.sheaf.bench;

import htsjdk.samtools.util.IntervalTree;
import io.sheaf.Interval;
import io.sheaf.IntervalMultimap;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Intervals that may overlap, inserted in random order. A query is 1,000 wide. */
final class Overlaps {
  private static final int WIDTH = 1000;

  /** Ends are closed, as htsjdk has them. */
  interface Index {
    void put(int first, int last, Integer value);

    boolean remove(int first, int last, Integer value);

    long sumOverlapping(int first, int last);
  }

  static final Subject<Supplier<Index>> SHEAF =
      Subject.sheaf(() -> new Sheaf(IntervalMultimap.create()));
  static final Subject<Supplier<Index>> WITH_COMPARATOR =
      Subject.sheaf(() -> new Sheaf(IntervalMultimap.create(Integer::compare)));
  static final Subject<Supplier<Index>> LOOPING = Subject.sheaf(Looping::new);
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

  /** Intervals with starts of their own. Their bounds count, since the index keeps them alive. */
  static Workload bytes(Supplier<Index> empty, int size) {
    return Footprint.of(count -> load(empty, new long[count]), size);
  }

  private static Index load(Supplier<Index> empty, long[] live) {
    Index index = empty.get();
    for (long slot : Data.shuffled(LongStream.range(0, live.length).toArray())) {
      place(index, live, (int) slot, (int) slot);
    }
    return index;
  }

  /** Replaces a random interval with a new one somewhere else. */
  static Workload churn(Supplier<Index> empty, int size) {
    long[] live = new long[size];
    Index index = load(empty, live);
    return Workload.repeating(
            i -> {
              int slot = Data.pick(~i, size);
              int first = first(live[slot]);
              boolean removed = index.remove(first, first + (int) live[slot], Data.value(slot));
              place(index, live, slot, size + i);
              return removed ? 1 : 0;
            })
        .digestedBy(() -> index.sumOverlapping(0, 50 * size));
  }

  /** Each slot has starts of its own, since htsjdk keeps one value for an interval. */
  private static void place(Index index, long[] live, int slot, int step) {
    int first = Data.pick(step, 100) * live.length + slot;
    int length = Data.pick(first + (long) step, 1000);
    live[slot] = pack(first, length);
    index.put(first, first + length, Data.value(slot));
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

  private static class Sheaf implements Index {
    final IntervalMultimap<Integer, Integer> map;
    private long sum;

    Sheaf(IntervalMultimap<Integer, Integer> map) {
      this.map = map;
    }

    @Override
    public boolean remove(int first, int last, Integer value) {
      return map.remove(Interval.closed(first, last), value);
    }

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

  private static final class Looping extends Sheaf {
    Looping() {
      super(IntervalMultimap.create());
    }

    @Override
    public long sumOverlapping(int first, int last) {
      long total = 0;
      for (var entry : map.overlapping(Interval.closed(first, last))) {
        total += entry.getValue();
      }
      return total;
    }
  }

  private static final class Htsjdk implements Index {
    private final IntervalTree<Integer> tree = new IntervalTree<>();

    @Override
    public void put(int first, int last, Integer value) {
      tree.put(first, last, value);
    }

    @Override
    public boolean remove(int first, int last, Integer value) {
      return value.equals(tree.remove(first, last));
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
