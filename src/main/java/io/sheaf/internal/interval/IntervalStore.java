package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.hash.Equality;
import io.sheaf.internal.json.IntervalEntry;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.view.Candidates;
import io.sheaf.internal.view.Rows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Intervals with values, sorted by their starts and then their ends. A row's key is the interval as
 * it was given, its code is that of the start, and its extra that of the end.
 */
public abstract class IntervalStore<K, V extends @Nullable Object>
    extends Rows<Map.Entry<Interval<K>, V>> {
  static final int COLUMNS = Layout.CODES | Layout.KEYS | Layout.VALUES | Layout.EXTRAS;

  Axis axis;
  private final boolean readOnly;

  IntervalStore(Tree tree, Axis axis, boolean readOnly) {
    super(tree);
    this.axis = axis;
    this.readOnly = readOnly;
  }

  @Override
  public final boolean isReadOnly() {
    return readOnly;
  }

  @Override
  public final Map.Entry<Interval<K>, V> element(Handle entry) {
    return IntervalEntry.of(entry.key(), entry.value());
  }

  public final Comparator<? super K> comparator() {
    return axis.cuts.keys();
  }

  public final void forEach(BiConsumer<? super Interval<K>, ? super V> action) {
    Arguments.action(action);
    elements().forEach(entry -> action.accept(entry.getKey(), entry.getValue()));
  }

  /** An empty store of this kind, in this order. */
  abstract IntervalStore<K, V> blank();

  // Overlaps.

  /** Visits the rows that share a key with the query, in order. False if the visitor stopped. */
  abstract boolean visitOverlapping(Interval<K> query, OverlapSearch.Visitor visitor);

  public final List<Map.Entry<Interval<K>, V>> overlapping(Interval<K> query) {
    List<Map.Entry<Interval<K>, V>> matches = new ArrayList<>();
    visitOverlapping(query, addingTo(matches));
    return matches;
  }

  /** The matches of a query, which fails fast from now on. */
  abstract Spliterator<Map.Entry<Interval<K>, V>> spliteratorOverlapping(Interval<K> query);

  /** Refuses a bad query at once, but looks at the rows only when the stream is read. */
  public final Stream<Map.Entry<Interval<K>, V>> streamOverlapping(Interval<K> query) {
    boolean unused = axisFor(query).hasKeyIn(query);
    return StreamSupport.stream(
        () -> spliteratorOverlapping(query), Spliterator.ORDERED, /* parallel= */ false);
  }

  final OverlapSearch.Visitor addingTo(List<Map.Entry<Interval<K>, V>> matches) {
    return entry -> matches.add(element(entry));
  }

  public final boolean overlaps(Interval<K> query) {
    return !visitOverlapping(query, entry -> false);
  }

  public final List<Interval<K>> gaps(Interval<K> within) {
    List<Interval<K>> parts = new ArrayList<>();
    Uncovered.visit(this, within, parts::add);
    return parts;
  }

  public final Optional<Interval<K>> firstGap(
      Interval<K> within, Predicate<? super Interval<K>> fits) {
    Objects.requireNonNull(fits, "fits must not be null");
    int modCount = tree.modCount();
    return Optional.ofNullable(
        Uncovered.visit(
            this,
            within,
            part -> {
              boolean found = fits.test(part);
              tree.checkModCount(modCount);
              return !found;
            }));
  }

  // Writes.

  public abstract void put(Interval<K> interval, V value);

  public final void putAll(
      Iterable<? extends Map.Entry<? extends Interval<K>, ? extends V>> entries) {
    checkWritable();
    List<Map.Entry<Interval<K>, V>> copy = Arguments.copyEntries(entries);
    atomically(() -> copy.forEach(entry -> put(entry.getKey(), entry.getValue())));
  }

  @Override
  public final void atomically(Runnable writes) {
    Axis before = axis;
    try {
      tree.atomically(writes);
    } catch (Throwable failure) {
      axis = before; // It may have learnt its type of key from an entry that is gone again.
      throw failure;
    }
  }

  /** Adds an entry that no other comes after. */
  abstract void append(Interval<K> interval, V value);

  /** Fills an empty store. */
  public final void load(
      Iterable<? extends Map.Entry<? extends Interval<K>, ? extends V>> entries) {
    List<Map.Entry<Interval<K>, V>> sorted = Arguments.copyEntries(entries);
    sorted.forEach(entry -> Objects.requireNonNull(entry.getKey(), "interval must not be null"));
    sorted.sort(Map.Entry.comparingByKey(axis::compareBounds));
    sorted.forEach(entry -> append(entry.getKey(), entry.getValue()));
  }

  @Override
  protected final @Nullable Candidates candidates(@Nullable Object element) {
    if (!(element instanceof Map.Entry<?, ?> entry)) {
      return Candidates.ofOtherType(element);
    }
    return entry.getKey() instanceof Interval<?> key
        ? rowsWithBoundsOf(key)
        : Candidates.ofOtherType(entry.getKey());
  }

  private Candidates rowsWithBoundsOf(Interval<?> interval) {
    int from = tree.position(gapAround(axis, interval, Side.BEFORE));
    int to = tree.position(gapAround(axis, interval, Side.AFTER));
    boolean complete =
        (!interval.hasLower() || Equality.isExact(interval.lower()))
            && (!interval.hasUpper() || Equality.isExact(interval.upper()));
    return Candidates.between(from, Math.max(from, to), complete);
  }

  /** The gap on one side of the rows with the interval's bounds. */
  final long gapAround(Axis on, Interval<?> interval, Side side) {
    Comparator<Object> order = (a, b) -> on.compareBounds(Axis.interval(a), Axis.interval(b));
    return Search.gap(tree, on.startCode(interval), interval, order, side);
  }

  static <K> K point(@Nullable K point) {
    return Objects.requireNonNull(point, "point must not be null");
  }

  /** The axis fitted to an argument. Only writes store it, since reads may be concurrent. */
  final Axis axisFor(Interval<K> interval) {
    Objects.requireNonNull(interval, "interval must not be null");
    return (tree.size() == 0 ? new Axis(axis.cuts.keys()) : axis).fittedTo(interval);
  }

  /** Checks an interval that is about to be stored, and fits the axis to it. */
  void admit(Interval<K> interval) {
    checkWritable();
    Axis fitted = axisFor(interval);
    if (!fitted.hasKeyIn(interval)) {
      throw new IllegalArgumentException(
          "interval " + interval + " is empty; a stored interval must hold at least one key");
    }
    axis = fitted;
  }

  final void insert(long gap, Interval<K> interval, V value) {
    tree.insert(gap, axis.startCode(interval), interval, value, axis.endCode(interval));
  }
}
