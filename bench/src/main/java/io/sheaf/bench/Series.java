package io.sheaf.bench;

import io.sheaf.Sample;
import io.sheaf.Stats;
import io.sheaf.TimeSeries;
import java.time.Instant;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Statistics of readings taken a second apart. */
final class Series {
  private static final long STEP = 1000;

  /** A series implements only the work for which it is a peer. */
  interface Samples {
    void add(long time, double value);

    default long stats(long from, long to) {
      throw new UnsupportedOperationException();
    }

    default long deviation(long from, long to) {
      throw new UnsupportedOperationException();
    }

    default long lowest(long from, long to) {
      throw new UnsupportedOperationException();
    }

    default long highest(long from, long to) {
      throw new UnsupportedOperationException();
    }

    /** Evicts the oldest sample, the only one before {@code time}, and sums up the rest. */
    default long statsAfterEvicting(long time) {
      throw new UnsupportedOperationException();
    }
  }

  /** One of the statistics of a range of time. */
  interface Query {
    long ask(Samples samples, long from, long to);
  }

  /** A way to make a series of two arrays. */
  interface Loader extends BiFunction<long[], double[], TimeSeries> {}

  static final Subject<Loader> COPY_OF =
      Subject.sheaf((times, values) -> TimeSeries.copyOf(times, values, TimeUnit.MILLISECONDS));
  static final Subject<Loader> ONE_BY_ONE = new Subject<>("adding one by one", Series::addEach);

  static final Subject<Supplier<Samples>> SHEAF = Subject.sheaf(Sheaf::new);
  static final Subject<Supplier<Samples>> ARRAYS = new Subject<>("plain arrays", Plain::new);
  static final Subject<Supplier<Samples>> SEGMENT_TREE =
      new Subject<>("a fixed segment tree", Segments::new);
  static final Subject<Supplier<Samples>> TREE_MAP = new Subject<>("TreeMap", Walked::new);
  static final Subject<Supplier<Samples>> RUNNING_TOTALS =
      new Subject<>("TreeMaps with running totals", Running::new);

  private Series() {}

  /** Asks about a tenth of the samples, each time somewhere else. */
  static Comparison.Work<Supplier<Samples>> ofSlices(Query query) {
    return (empty, size) -> {
      Samples samples = load(empty, size);
      int width = size / 10;
      return Workload.repeating(
          i -> {
            long from = STEP * Data.pick(i, size - width);
            return query.ask(samples, from, from + STEP * width);
          });
    };
  }

  static Workload ofArrays(Loader loader, int size) {
    long[] times = IntStream.range(0, size).mapToLong(row -> STEP * row).toArray();
    double[] values = IntStream.range(0, size).mapToDouble(Series::reading).toArray();
    return Workload.filling(
        size,
        () -> new TimeSeries[1],
        (loaded, count) -> loaded[0] = loader.apply(times, values),
        loaded -> Sheaf.read(loaded[0].stats()));
  }

  private static TimeSeries addEach(long[] times, double[] values) {
    TimeSeries series = TimeSeries.create();
    for (int row = 0; row < times.length; row++) {
      series.add(times[row], values[row]);
    }
    return series;
  }

  static Workload slide(Supplier<Samples> empty, int size) {
    Samples samples = load(empty, size);
    return Workload.repeating(
        i -> {
          samples.add(STEP * (size + i), reading(size + i));
          return samples.statsAfterEvicting(STEP * (i + 1));
        });
  }

  static Workload append(Supplier<Samples> empty, int size) {
    return Workload.filling(size, empty, Series::fill, all -> all.stats(0, STEP * size));
  }

  static Workload bytes(Supplier<Samples> empty, int size) {
    return Footprint.of(count -> load(empty, count), size);
  }

  /** Every 50th sample, on average, comes up to 1,000 places late. */
  static Workload bytesWithLateSamples(Supplier<Samples> empty, int size) {
    return Footprint.of(
        count -> {
          Samples samples = empty.get();
          for (int row = 0; row < count; row++) {
            long delay = Data.pick(~row, 50) == 0 ? Data.pick(row, 1000) * STEP + STEP / 2 : 0;
            samples.add(STEP * row - delay, reading(row));
          }
          return samples;
        },
        size);
  }

  private static Samples load(Supplier<Samples> empty, int size) {
    Samples samples = empty.get();
    fill(samples, size);
    return samples;
  }

  private static void fill(Samples samples, int size) {
    for (int row = 0; row < size; row++) {
      samples.add(STEP * row, reading(row));
    }
  }

  /** Whole numbers, whose sum is exact in any order. */
  private static double reading(int row) {
    return Data.pick(row, 100_000);
  }

  private static long fold(int count, double sum, double min, double max) {
    return count + (long) (sum + 3 * min + 5 * max);
  }

  private static final class Sheaf implements Samples {
    private final TimeSeries series = TimeSeries.create();

    @Override
    public void add(long time, double value) {
      series.add(time, value);
    }

    @Override
    public long stats(long from, long to) {
      return read(series.slice(from, to).stats());
    }

    @Override
    public long deviation(long from, long to) {
      return Math.round(series.slice(from, to).standardDeviation());
    }

    @Override
    public long lowest(long from, long to) {
      return read(series.slice(from, to).lowest().orElseThrow());
    }

    @Override
    public long highest(long from, long to) {
      return read(series.slice(from, to).highest().orElseThrow());
    }

    @Override
    public long statsAfterEvicting(long time) {
      series.removeBefore(Instant.ofEpochMilli(time));
      return read(series.stats());
    }

    private static long read(Sample sample) {
      return sample.time().toEpochMilli() + (long) sample.value();
    }

    private static long read(Stats stats) {
      return fold(stats.count(), stats.sum(), stats.min(), stats.max());
    }
  }

  /** Plain comparisons, which are faster than {@code Math.min} and {@code Math.max}. */
  private static final class Totals {
    private int count;
    private double sum;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    void add(double value) {
      count++;
      sum += value;
      if (value < min) {
        min = value;
      }
      if (value > max) {
        max = value;
      }
    }

    long read() {
      return fold(count, sum, min, max);
    }
  }

  private static class Plain implements Samples {
    long[] times = new long[16];
    double[] values = new double[16];
    int size;

    @Override
    public void add(long time, double value) {
      if (size == times.length) {
        times = Arrays.copyOf(times, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      times[size] = time;
      values[size++] = value;
    }

    @Override
    public long stats(long from, long to) {
      var totals = new Totals();
      for (int row = Data.rank(times, size, from), end = Data.rank(times, size, to);
          row < end;
          row++) {
        totals.add(values[row]);
      }
      return totals.read();
    }

    /** In one pass, from the first reading: the quickest way that a large mean does not ruin. */
    @Override
    public long deviation(long from, long to) {
      int begin = Data.rank(times, size, from);
      int count = Data.rank(times, size, to) - begin;
      double origin = values[begin];
      double sum = 0;
      double squares = 0;
      for (int row = begin; row < begin + count; row++) {
        double offset = values[row] - origin;
        sum += offset;
        squares += offset * offset;
      }
      return Math.round(Math.sqrt((squares - sum * sum / count) / (count - 1)));
    }

    @Override
    public long lowest(long from, long to) {
      int best = Data.rank(times, size, from);
      double low = values[best];
      for (int row = best + 1, end = Data.rank(times, size, to); row < end; row++) {
        if (values[row] < low) {
          low = values[row];
          best = row;
        }
      }
      return times[best] + (long) low;
    }

    @Override
    public long highest(long from, long to) {
      int best = Data.rank(times, size, from);
      double high = values[best];
      for (int row = best + 1, end = Data.rank(times, size, to); row < end; row++) {
        if (values[row] > high) {
          high = values[row];
          best = row;
        }
      }
      return times[best] + (long) high;
    }
  }

  /** Arrays under a segment tree, which the first query builds. It takes no later sample. */
  private static final class Segments extends Plain {
    /** Sum, least and greatest of each node. Node i has the children 2i and 2i + 1. */
    private double[] nodes;

    private void build() {
      nodes = new double[6 * size];
      for (int row = 0; row < size; row++) {
        Arrays.fill(nodes, 3 * (size + row), 3 * (size + row + 1), values[row]);
      }
      for (int at = 3 * (size - 1); at > 0; at -= 3) {
        nodes[at] = nodes[2 * at] + nodes[2 * at + 3];
        nodes[at + 1] = Math.min(nodes[2 * at + 1], nodes[2 * at + 4]);
        nodes[at + 2] = Math.max(nodes[2 * at + 2], nodes[2 * at + 5]);
      }
    }

    @Override
    public long stats(long from, long to) {
      if (nodes == null) {
        build();
      }
      int left = size + Data.rank(times, size, from);
      int right = size + Data.rank(times, size, to);
      var totals = new Totals();
      for (int width = 1; left < right; left /= 2, right /= 2, width *= 2) {
        if (left % 2 == 1) {
          include(totals, left++, width);
        }
        if (right % 2 == 1) {
          include(totals, --right, width);
        }
      }
      return totals.read();
    }

    private void include(Totals totals, int node, int samples) {
      totals.count += samples;
      totals.sum += nodes[3 * node];
      totals.min = Math.min(totals.min, nodes[3 * node + 1]);
      totals.max = Math.max(totals.max, nodes[3 * node + 2]);
    }
  }

  /** The usual way: walk the window. */
  private static final class Walked implements Samples {
    private final TreeMap<Long, Double> window = new TreeMap<>();

    @Override
    public void add(long time, double value) {
      window.put(time, value);
    }

    @Override
    public long statsAfterEvicting(long time) {
      window.pollFirstEntry();
      var totals = new Totals();
      for (double value : window.values()) {
        totals.add(value);
      }
      return totals.read();
    }
  }

  /** The clever way, good for the whole window only: a second map keeps the extremes. */
  private static final class Running implements Samples {
    private final TreeMap<Long, Double> window = new TreeMap<>();
    private final TreeMap<Double, Integer> counts = new TreeMap<>();
    private double sum;

    @Override
    public void add(long time, double value) {
      window.put(time, value);
      counts.merge(value, 1, Integer::sum);
      sum += value;
    }

    @Override
    public long statsAfterEvicting(long time) {
      Double evicted = window.pollFirstEntry().getValue();
      counts.computeIfPresent(evicted, (value, count) -> count == 1 ? null : count - 1);
      sum -= evicted;
      return fold(window.size(), sum, counts.firstKey(), counts.lastKey());
    }
  }
}
