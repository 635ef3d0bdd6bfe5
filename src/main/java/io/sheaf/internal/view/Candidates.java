package io.sheaf.internal.view;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The indexes at which a search of the collection expects an element, such as those of all entries
 * with its key. A list goes by {@code equals}, so each still has to be compared.
 *
 * @param indexAt takes 0 to {@code count - 1} to the indexes, in rising order; some may lie outside
 *     a sublist
 * @param complete whether no other index can hold an equal element. It is false where equal keys
 *     may sort apart, like jobs that are equal by id but ordered by priority.
 */
public record Candidates(int count, IntUnaryOperator indexAt, boolean complete) {
  /** The one index, or none if it is negative. */
  public static Candidates at(int index, boolean complete) {
    return between(Math.max(index, 0), index + 1, complete);
  }

  /** The indexes in {@code [from, to)}. */
  public static Candidates between(int from, int to, boolean complete) {
    return new Candidates(to - from, i -> from + i, complete);
  }

  /** The first of them, up to a limit, at which the list holds an equal element. */
  IntList matches(ViewList<?> list, @Nullable Object element, int limit) {
    IntList matches = new IntArrayList();
    ListCursor cursor = list.cursor();
    int size = list.size();
    for (int i = 0; i < count && matches.size() < limit; i++) {
      int index = indexAt.applyAsInt(i);
      if (index >= 0 && index < size && Objects.equals(element, cursor.read(list, index))) {
        matches.add(index);
      }
    }
    return matches;
  }
}
