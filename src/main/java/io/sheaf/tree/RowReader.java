package io.sheaf.tree;

import org.jspecify.annotations.Nullable;

/** Makes something of one row, such as an entry. */
public interface RowReader<T extends @Nullable Object> {
  T read(Leaf leaf, int row);
}
