package io.sheaf;

import io.sheaf.tree.SortedTree;
import org.jspecify.annotations.Nullable;

/**
 * One end of a slice: the cut just below or just above a key, in the tree's own order. The key is
 * held as {@link SortedTree} takes it, so a {@code long} stays unboxed.
 */
record Bound(long primitive, @Nullable Object key, boolean above) {
  int rank(SortedTree<?, ?> sorted) {
    return sorted.rank(primitive, key, above);
  }

  int compareKeys(SortedTree<?, ?> sorted, Bound other) {
    return sorted.compare(primitive, key, other.primitive, other.key);
  }

  boolean isBelow(SortedTree<?, ?> sorted, Bound other) {
    int sign = compareKeys(sorted, other);
    return sign < 0 || (sign == 0 && !above && other.above);
  }

  boolean isBelowKey(SortedTree<?, ?> sorted, long otherPrimitive, @Nullable Object otherKey) {
    int sign = sorted.compare(primitive, key, otherPrimitive, otherKey);
    return sign < 0 || (sign == 0 && !above);
  }

  Object boxedKey() {
    return key == null ? primitive : key;
  }
}
