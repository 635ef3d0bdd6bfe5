package io.sheaf.internal.series;

import io.sheaf.Sample;
import io.sheaf.Stats;
import io.sheaf.Window;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.tree.Walk;
import io.sheaf.internal.view.Candidates;
import io.sheaf.internal.view.Rows;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a time series or a slice of one. A row's code is its tick, and its extra the bits of
 * its value.
 */
public final class SeriesStore extends Rows<Sample> {
  public final Ticks ticks;
  public final TickRange range;
  private final boolean readOnly;

  public SeriesStore(Fanout fanout, Ticks ticks) {
    this(new Tree(layout(fanout)), ticks);
  }

  SeriesStore(Tree tree, Ticks ticks) {
    this(tree, TickRange.all(ticks), /* readOnly= */ false);
  }

  private SeriesStore(Tree tree, TickRange range, boolean readOnly) {
    super(tree);
    this.ticks = range.ticks();
    this.range = range;
    this.readOnly = readOnly;
  }

  static Layout layout(Fanout fanout) {
    return new Layout(fanout, Layout.CODES | Layout.EXTRAS, StoredFolds::new);
  }

  @Override
  public boolean isReadOnly() {
    return readOnly;
  }

  @Override
  protected int from() {
    return range.first() == Long.MIN_VALUE ? 0 : rank(range.first(), Side.BEFORE);
  }

  @Override
  protected int to() {
    if (range.isEmpty()) {
      return from();
    }
    return range.last() == Long.MAX_VALUE ? tree.size() : rank(range.last(), Side.AFTER);
  }

  /** How many of the whole tree's rows lie before one side of a tick. */
  int rank(long tick, Side side) {
    return Search.rank(tree, tick, side);
  }

  @Override
  public Sample element(Handle entry) {
    return new Sample(ticks.toInstant(entry.code()), Double.longBitsToDouble(entry.extra()));
  }

  // Writes.

  public void add(long tick, double value) {
    checkWritable();
    range.check(tick);
    insert(tick, value);
  }

  public void set(long tick, double value) {
    checkWritable();
    range.check(tick);
    int from = rank(tick, Side.BEFORE);
    int to = rank(tick, Side.AFTER);
    if (from == to) {
      insert(tick, value);
    } else if (to - from == 1) {
      tree.replaceExtra(tree.routeTo(from), Double.doubleToRawLongBits(value));
    } else {
      tree.atomically(
          () -> {
            tree.remove(from, to);
            insert(tick, value);
          });
    }
  }

  private void insert(long tick, double value) {
    long gap = Search.gapForNewRow(tree, tick);
    tree.insert(gap, tick, null, null, Double.doubleToRawLongBits(value));
  }

  // Views and copies.

  /** A view of a part of this store's {@link #range}. */
  public SeriesStore slice(TickRange part) {
    return new SeriesStore(tree, part, readOnly);
  }

  @Override
  protected @Nullable Candidates candidates(@Nullable Object element) {
    return element instanceof Sample sample && sample.time() != null
        ? Candidates.between(
            slice(range.before(sample.time())).size(),
            slice(range.through(sample.time())).size(),
            /* complete= */ true)
        : Candidates.ofOtherType(element);
  }

  public SeriesStore snapshot() {
    return new SeriesStore(fork(), TickRange.all(ticks), /* readOnly= */ true);
  }

  public SeriesStore copy() {
    return new SeriesStore(fork(), ticks);
  }

  /** A new series of this one's precision. */
  SeriesStore withSamples(long[] times, double[] values) {
    return SeriesLoad.of(tree.layout().fanout(), ticks, times, values);
  }

  private Tree fork() {
    return tree.fork(from(), to());
  }

  public long[] times() {
    long[] times = new long[size()];
    forEachStretch(
        (sample, index, count) -> {
          for (int i = 0, cell = sample.cell(); i < count; i++) {
            times[index + i] = sample.moveToCell(cell + i).code();
          }
        });
    return times;
  }

  public double[] values() {
    double[] values = new double[size()];
    forEachStretch(
        (sample, index, count) -> {
          for (int i = 0, cell = sample.cell(); i < count; i++) {
            values[index + i] = Double.longBitsToDouble(sample.moveToCell(cell + i).extra());
          }
        });
    return values;
  }

  private interface StretchReader {
    /** Reads {@code count} samples from one on, which is that at {@code index}. */
    void read(Handle sample, int index, int count);
  }

  /** A loop within each stretch is faster than moving a cursor to each row. */
  private void forEachStretch(StretchReader reader) {
    Cursor cursor = new Cursor(tree);
    for (int from = from(), to = to(), position = from; position < to; ) {
      int count = cursor.moveTo(position).stretchLength(Direction.ASCENDING, to - position);
      reader.read(cursor, position - from, count);
      position += count;
    }
  }

  // Single samples.

  public Optional<Sample> first() {
    int from = from();
    return from < to() ? Optional.of(element(tree.routeTo(from))) : Optional.empty();
  }

  public Optional<Sample> last() {
    int to = to();
    return from() < to ? Optional.of(element(tree.routeTo(to - 1))) : Optional.empty();
  }

  public Optional<Sample> lowest() {
    return fold(ExtremeFold.lowest()).find(this::element);
  }

  public Optional<Sample> highest() {
    return fold(ExtremeFold.highest()).find(this::element);
  }

  public Optional<Sample> asOf(Instant time) {
    return slice(range.through(time)).last();
  }

  public Optional<Sample> nextFrom(Instant time) {
    return slice(range.since(time)).first();
  }

  public Optional<Sample> nearest(Instant time) {
    Optional<Sample> before = asOf(time);
    Optional<Sample> after = nextFrom(time);
    if (before.isEmpty() || after.isEmpty()) {
      return before.or(() -> after);
    }
    Duration ahead = Elapsed.between(time, after.get().time());
    return ahead.compareTo(Elapsed.between(before.get().time(), time)) < 0 ? after : before;
  }

  public double interpolate(Instant time, Duration longestGap) {
    Sample before = slice(range.through(time)).firstReading(Direction.DESCENDING);
    if (before == null || before.time().equals(time)) {
      return before == null ? Double.NaN : before.value();
    }
    Sample after = slice(range.after(time)).firstReading(Direction.ASCENDING);
    if (after == null || Elapsed.between(before.time(), after.time()).compareTo(longestGap) > 0) {
      return Double.NaN;
    }
    double fraction =
        Elapsed.roughNanos(before.time(), time) / Elapsed.roughNanos(before.time(), after.time());
    return Interpolation.between(before.value(), after.value(), fraction);
  }

  /** The first sample, going in a direction, whose reading is not missing. */
  private @Nullable Sample firstReading(Direction going) {
    int position = new ReadingSearch(going).walk(tree.root(), from(), to());
    return position == Walk.PASSED ? null : element(tree.routeTo(position));
  }

  // Statistics.

  public Stats stats() {
    return fold(new StatsFold()).toStats();
  }

  public double standardDeviation() {
    return fold(new DeviationFold()).standardDeviation();
  }

  public double quantile(double q) {
    return Interpolation.quantile(values(), q);
  }

  private <F extends Walk> F fold(F fold) {
    fold.walk(tree.root(), from(), to());
    return fold;
  }

  public double timeWeightedMean(Instant from, Instant to) {
    WeightedMean mean = new WeightedMean();
    double held = asOf(from).map(Sample::value).orElse(Double.NaN);
    Instant since = from;
    for (Sample next : slice(range.after(from).before(to)).elements()) {
      mean.add(held, Elapsed.roughNanos(since, next.time()));
      held = next.value();
      since = next.time();
    }
    mean.add(held, Elapsed.roughNanos(since, to));
    return mean.mean();
  }

  public List<Window> resample(Periods periods) {
    List<Window> windows = new ArrayList<>();
    Cursor cursor = new Cursor(tree);
    for (int from = from(), end = to(); from < end; ) {
      Periods.Period period = periods.around(ticks.toInstant(cursor.moveTo(from).code()));
      int to = period.end() == null ? end : slice(range.before(period.end())).to();
      StatsFold stats = new StatsFold();
      stats.walk(tree.root(), from, to);
      windows.add(new Window(period.start(), stats.toStats()));
      from = to;
    }
    return windows;
  }
}
