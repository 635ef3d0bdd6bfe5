package io.sheaf.internal.rows;

import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import org.jspecify.annotations.Nullable;

/** Values that lie side by side in an array: {@code length} of them, from a cell on, by steps. */
public record Stretch(@Nullable Object[] values, int cell, int step, int length) {
  public static final Stretch EMPTY = new Stretch(new Object[0], 0, 1, 0);

  /** The values from a row to the end of its leaf, in either direction. */
  public static Stretch from(Leaf leaf, int row, Direction direction) {
    return new Stretch(
        leaf.values(), leaf.cell(row), direction.step(), direction.rowsLeft(leaf, row));
  }

  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"}) // As in Leaf.value.
  public <V extends @Nullable Object> V get(int index) {
    return (V) values[cell + step * index];
  }
}
