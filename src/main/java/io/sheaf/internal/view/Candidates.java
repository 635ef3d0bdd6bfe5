package io.sheaf.internal.view;

import io.sheaf.internal.hash.Equality;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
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
  /** For an element that cannot be in the list. */
  public static Candidates none() {
    return between(0, 0, /* complete= */ true);
  }

  /**
   * For an element of another type than the list's, such as null among entries. Only a scan can
   * tell if it has an {@code equals} of its own.
   */
  public static @Nullable Candidates ofOtherType(@Nullable Object element) {
    return element == null || Equality.isExact(element) ? none() : null;
  }

  /**
   * For an element whose search has thrown. A key that is null, or of a type that the order cannot
   * take, was never put. Any other failure may not come again, so a scan must tell.
   */
  static @Nullable Candidates ofRefused(@Nullable Object element, RuntimeException refusal) {
    Object key = element instanceof Map.Entry<?, ?> entry ? entry.getKey() : element;
    boolean wrongType =
        key == null
            ? refusal instanceof NullPointerException
            : refusal instanceof ClassCastException;
    return wrongType ? ofOtherType(key) : null;
  }

  /** The one index, or none if it is negative. */
  public static Candidates at(int index, boolean complete) {
    return between(Math.max(index, 0), index + 1, complete);
  }

  /** The indexes in {@code [from, to)}. */
  public static Candidates between(int from, int to, boolean complete) {
    return new Candidates(to - from, i -> from + i, complete);
  }

  /** The first of them, up to a limit, at which the list holds an equal element. */
  IntList equalTo(@Nullable Object element, ViewList<?> list, int limit) {
    return matches(list, each -> Objects.equals(element, each), limit);
  }

  IntList matches(ViewList<?> list, Predicate<@Nullable Object> test, int limit) {
    IntList matches = new IntArrayList();
    ListCursor cursor = list.cursor();
    int size = list.size();
    for (int i = 0; i < count && matches.size() < limit; i++) {
      int index = indexAt.applyAsInt(i);
      if (index >= 0 && index < size && test.test(cursor.read(list, index))) {
        matches.add(index);
      }
    }
    return matches;
  }
}
