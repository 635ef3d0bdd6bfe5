package io.sheaf.bench;

import com.google.common.collect.Range;
import com.google.common.collect.TreeRangeMap;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Maps from disjoint ranges of {@code Long}s to values. */
final class Ranges {
  /** The room that there is for each range. */
  private static final int BLOCK = 1 << 14;

  private static final int COUNTRIES = 250;

  interface Table {
    void putClosedOpen(long from, long to, Integer value);

    void putClosed(long first, long last, Integer value);

    void addClosedOpen(long from, long to, Integer amount);

    /** Null where no range holds the point. */
    Integer get(long point);

    /** Folds the ends and the value of every range. */
    long digest();
  }

  static final Subject<Supplier<Table>> SHEAF =
      Subject.sheaf(() -> new Sheaf(IntervalMap.create()));
  static final Subject<Supplier<Table>> TREE_RANGE_MAP =
      new Subject<>("TreeRangeMap", () -> new Guava(TreeRangeMap.create()));

  private Ranges() {}

  /** Ranges that fall anywhere, so that many cut or cover earlier ones. */
  static Workload put(Supplier<Table> empty, int size) {
    return Workload.filling(
        size,
        empty,
        (table, count) -> {
          for (int row = 0; row < count; row++) {
            long from = Long.remainderUnsigned(Data.bits(row), (long) size * BLOCK);
            table.putClosedOpen(from, from + 1 + Data.pick(~row, BLOCK), Data.value(row));
          }
        },
        Table::digest);
  }

  /** Sums the load of ranges that fall anywhere, about two deep in the end. */
  static Workload merge(Supplier<Table> empty, int size) {
    return Workload.filling(
        size,
        empty,
        (table, count) -> {
          for (int row = 0; row < count; row++) {
            long from = Long.remainderUnsigned(Data.bits(row), (long) size * BLOCK);
            table.addClosedOpen(from, from + 1 + Data.pick(~row, 4 * BLOCK), Data.value(row));
          }
        },
        Table::digest);
  }

  /** Ranges of similar length with gaps between them, loaded in random order. */
  static Workload get(Supplier<Table> empty, int size) {
    Table table = load(empty, size);
    return Workload.repeating(
        i -> read(table, (long) Data.pick(i, size) * BLOCK + Data.pick(~i, BLOCK)));
  }

  /** The same ranges. Their bounds count, since the map keeps them alive. */
  static Workload bytes(Supplier<Table> empty, int size) {
    return Footprint.of(count -> load(empty, count), size);
  }

  private static Table load(Supplier<Table> empty, int size) {
    long[] starts = Data.shuffled(LongStream.range(0, size).map(row -> row * BLOCK).toArray());
    Table table = empty.get();
    for (int row = 0; row < size; row++) {
      long start = starts[row];
      table.putClosedOpen(start, start + BLOCK - Data.pick(start, BLOCK / 2), Data.value(row));
    }
    return table;
  }

  /**
   * Closed ranges of 8 to 16 million addresses, nine in ten adjacent, loaded in order. Half of the
   * queries fall anywhere, and so mostly in the long ranges; half aim at a random range.
   */
  static Workload countries(Supplier<Table> empty, int size) {
    var random = new Random(10);
    Table table = empty.get();
    long[] starts = new long[size + 1];
    for (int row = 0; row < size; row++) {
      long length = 1L << (int) Math.max(3, Math.min(24, 9 + 3.5 * random.nextGaussian()));
      table.putClosed(starts[row], starts[row] + length - 1, Data.value(random.nextInt(COUNTRIES)));
      starts[row + 1] = starts[row] + length + (random.nextInt(10) == 0 ? 256 : 0);
    }
    long[] addresses =
        Data.queries(
            size,
            row ->
                random.nextBoolean()
                    ? random.nextLong(starts[size])
                    : random.nextLong(starts[row], starts[row + 1]));
    return Workload.repeating(i -> read(table, addresses[Data.query(i)]));
  }

  private static long read(Table table, long point) {
    Integer value = table.get(point);
    return value == null ? 0 : value;
  }

  private record Sheaf(IntervalMap<Long, Integer> map) implements Table {
    @Override
    public void putClosedOpen(long from, long to, Integer value) {
      map.put(Interval.closedOpen(from, to), value);
    }

    @Override
    public void putClosed(long first, long last, Integer value) {
      map.put(Interval.closed(first, last), value);
    }

    @Override
    public void addClosedOpen(long from, long to, Integer amount) {
      map.merge(Interval.closedOpen(from, to), amount, Integer::sum);
    }

    @Override
    public Integer get(long point) {
      return map.get(point);
    }

    @Override
    public long digest() {
      return map.entries().stream()
          .mapToLong(entry -> entry.getKey().lower() + entry.getKey().upper() + entry.getValue())
          .reduce(0, Data::fold);
    }
  }

  private record Guava(TreeRangeMap<Long, Integer> map) implements Table {
    @Override
    public void putClosedOpen(long from, long to, Integer value) {
      map.put(Range.closedOpen(from, to), value);
    }

    @Override
    public void putClosed(long first, long last, Integer value) {
      map.put(Range.closed(first, last), value);
    }

    @Override
    public void addClosedOpen(long from, long to, Integer amount) {
      map.merge(Range.closedOpen(from, to), amount, Integer::sum);
    }

    @Override
    public Integer get(long point) {
      return map.get(point);
    }

    @Override
    public long digest() {
      return map.asMapOfRanges().entrySet().stream()
          .mapToLong(
              entry ->
                  entry.getKey().lowerEndpoint()
                      + entry.getKey().upperEndpoint()
                      + entry.getValue())
          .reduce(0, Data::fold);
    }
  }
}
