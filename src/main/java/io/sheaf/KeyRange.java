package io.sheaf;

import io.sheaf.tree.SortedTree;
import org.jspecify.annotations.Nullable;

/**
 * The keys between two bounds, either of which may be absent. Two cuts are two ranks: the range
 * looks them up once after each write, and all else about a slice is arithmetic.
 */
final class KeyRange {
  static final KeyRange ALL = new KeyRange(null, null);

  /** Immutable, so that readers who race to cache one always see a whole one. */
  record Span(long version, int from, int to) {
    int size() {
      return to - from;
    }
  }

  private final @Nullable Bound lower;
  private final @Nullable Bound upper;
  private @Nullable Span cached;

  private KeyRange(@Nullable Bound lower, @Nullable Bound upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** The intersection with another pair of bounds. Its ends may cross; it is then empty. */
  KeyRange narrow(SortedTree<?, ?> sorted, @Nullable Bound low, @Nullable Bound high) {
    return new KeyRange(
        low == null || (lower != null && low.isBelow(sorted, lower)) ? lower : low,
        high == null || (upper != null && upper.isBelow(sorted, high)) ? upper : high);
  }

  boolean contains(SortedTree<?, ?> sorted, long primitive, @Nullable Object key) {
    return (lower == null || lower.isBelowKey(sorted, primitive, key))
        && (upper == null || !upper.isBelowKey(sorted, primitive, key));
  }

  /** Whether the bound lies within the range or on its edge. */
  boolean admits(SortedTree<?, ?> sorted, Bound bound) {
    return (lower == null || lower.compareKeys(sorted, bound) <= 0)
        && (upper == null || upper.compareKeys(sorted, bound) >= 0);
  }

  int from(SortedTree<?, ?> sorted) {
    return lower == null ? 0 : span(sorted).from();
  }

  int to(SortedTree<?, ?> sorted) {
    return upper == null ? sorted.rows().size() : span(sorted).to();
  }

  private Span span(SortedTree<?, ?> sorted) {
    Span span = cached;
    if (span == null || span.version() != sorted.rows().version()) {
      int from = lower == null ? 0 : lower.rank(sorted);
      int to = upper == null ? sorted.rows().size() : upper.rank(sorted);
      span = new Span(sorted.rows().version(), from, Math.max(from, to));
      cached = span;
    }
    return span;
  }

  /** For messages, such as "slice [1, 5)". */
  String describe(SortedTree<?, ?> sorted) {
    if (lower != null && upper != null && !lower.isBelow(sorted, upper)) {
      return "empty slice";
    }
    return "slice "
        + Interval.between(
            lower == null ? Cut.BELOW_ALL : new Cut(lower.boxedKey(), lower.above()),
            upper == null ? Cut.ABOVE_ALL : new Cut(upper.boxedKey(), upper.above()));
  }
}
