package io.sheaf;

import io.sheaf.tree.Cursor;
import io.sheaf.tree.SortedTree;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Translates between page tokens and positions. */
final class Paging {
  private Paging() {}

  static <K, V extends @Nullable Object> Page<K, V> first(SortedView<K, V> view, int limit) {
    return from(view, 0, limit);
  }

  static <K, V extends @Nullable Object> Page<K, V> after(
      SortedView<K, V> view, PageToken<K> token, int limit) {
    Objects.requireNonNull(token, "token must not be null");
    SortedTree<K, V> sorted = view.store.sorted;
    long named = (long) sorted.rank(0, token.key(), false) + token.index();
    // Values that have gone must not push the cut into the next key.
    long cut = Math.min(view.isDescending() ? named : named + 1, sorted.rank(0, token.key(), true));
    return from(view, view.indexOfCut((int) cut), limit);
  }

  private static <K, V extends @Nullable Object> Page<K, V> from(
      SortedView<K, V> view, int begin, int limit) {
    if (limit < 1) {
      throw new IllegalArgumentException("limit must be 1 or more, but is " + limit);
    }
    int end = begin + Math.min(limit, view.size() - begin);
    return new Page<>(
        view.getRange(begin, end),
        end == view.size() ? Optional.empty() : Optional.of(token(view, view.position(end - 1))));
  }

  private static <K> PageToken<K> token(SortedView<K, ?> view, int position) {
    Cursor row = view.tree().at(position);
    return new PageToken<>(view.key(row), position - row.positionOfLastMark());
  }
}
