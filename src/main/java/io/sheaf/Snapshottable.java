package io.sheaf;

/**
 * A collection that can be duplicated without copying its entries. The duplicates share the tree,
 * and a write copies only the nodes on its own path.
 *
 * <p>A duplicate of a view holds the view's entries in the view's direction, has no bounds, and
 * keeps no other entries alive. That of a descending multimap is descending too, so its lists can
 * neither set nor append. Both methods count as reads, so several threads may call them.
 *
 * @param <T> the collection's own type
 */
public interface Snapshottable<T> {
  /**
   * An immutable copy, whose writing methods throw {@link UnsupportedOperationException}. O(1), or
   * O(log n) for a slice.
   */
  T snapshot();

  /** A copy that can be written independently. O(1), or O(log n) for a slice. */
  T copy();
}
