package io.sheaf.internal.sorted;

import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.SortedTree;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The keys between two cuts, in the tree's own order. Two cuts are two ranks: the range looks them
 * up once after each write, and all else about a slice is arithmetic.
 */
public final class KeyRange {
  public static final KeyRange ALL = new KeyRange(Cut.BEFORE_ALL, Cut.AFTER_ALL);

  /** Immutable, so that readers who race to cache them always see a whole pair. */
  private record Ranks(long version, int from, int to) {}

  private final Cut lower;
  private final Cut upper;
  private @Nullable Ranks cached;

  private KeyRange(Cut lower, Cut upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** The intersection with another pair of cuts. Its ends may cross; it is then empty. */
  KeyRange narrow(Comparator<Object> order, Cut low, Cut high) {
    return new KeyRange(
        low.compareTo(lower, order) < 0 ? lower : low,
        upper.compareTo(high, order) < 0 ? upper : high);
  }

  KeyRange narrow(Comparator<Object> order, KeyRange other) {
    return narrow(order, other.lower, other.upper);
  }

  boolean contains(Comparator<Object> order, Object key) {
    return this == ALL
        || isInside(
            lower.key() == null ? 1 : order.compare(key, lower.key()),
            upper.key() == null ? -1 : order.compare(key, upper.key()));
  }

  boolean contains(long key) {
    return this == ALL
        || isInside(
            lower.key() == null ? 1 : Long.compare(key, (Long) lower.key()),
            upper.key() == null ? -1 : Long.compare(key, (Long) upper.key()));
  }

  /** Takes how a key compares with the keys of the two cuts. */
  private boolean isInside(int toLower, int toUpper) {
    return (toLower > 0 || (toLower == 0 && !lower.isAfter()))
        && (toUpper < 0 || (toUpper == 0 && upper.isAfter()));
  }

  /** Whether the key lies within the range or on its edge. */
  boolean touches(Comparator<Object> order, Object key) {
    return (lower.key() == null || order.compare(lower.key(), key) <= 0)
        && (upper.key() == null || order.compare(upper.key(), key) >= 0);
  }

  int from(SortedTree<?, ?> sorted) {
    return lower.key() == null ? 0 : ranks(sorted).from();
  }

  int to(SortedTree<?, ?> sorted) {
    return upper.key() == null ? sorted.tree().size() : ranks(sorted).to();
  }

  int size(SortedTree<?, ?> sorted) {
    if (this == ALL) {
      return sorted.tree().size();
    }
    Ranks ranks = ranks(sorted);
    return ranks.to() - ranks.from();
  }

  private Ranks ranks(SortedTree<?, ?> sorted) {
    Ranks ranks = cached;
    return ranks != null && ranks.version() == sorted.tree().version() ? ranks : search(sorted);
  }

  private Ranks search(SortedTree<?, ?> sorted) {
    int from = rank(sorted, lower);
    Ranks ranks = new Ranks(sorted.tree().version(), from, Math.max(from, rank(sorted, upper)));
    cached = ranks;
    return ranks;
  }

  /** Caches no ranks, since the removal would outdate them at once. */
  void removeFrom(SortedStore<?, ?> store) {
    int from = rank(store.sorted, lower);
    store.remove(from, Math.max(from, rank(store.sorted, upper)));
  }

  private static int rank(SortedTree<?, ?> sorted, Cut cut) {
    Object key = cut.key();
    if (key == null) {
      return cut.isAfter() ? sorted.tree().size() : 0;
    }
    return sorted.tree().position(sorted.gap(key, cut.side()));
  }

  /** For messages, such as "slice [1, 5)". */
  String describe(Comparator<Object> order) {
    return lower.compareTo(upper, order) < 0
        ? "slice " + Bounds.interval(lower, upper)
        : "empty slice";
  }
}
