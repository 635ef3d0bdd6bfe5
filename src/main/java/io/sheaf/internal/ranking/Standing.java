package io.sheaf.internal.ranking;

import io.sheaf.internal.table.KeyTable;
import org.jspecify.annotations.Nullable;

/** One entry of a {@code ValueSortedMap}: the row's key in the tree, and the item in the table. */
final class Standing extends KeyTable.Item {
  /** The value's code, by which the tree is sorted first. */
  long code;

  /**
   * Null where the code replaces the value. A new box stored in an old object at each write would
   * cost the garbage collector about as much as the search costs.
   */
  @Nullable Object value;

  /** Rises with each put, and orders the values that tie. */
  long arrival;

  Standing(@Nullable Object key) {
    super(key);
  }
}
