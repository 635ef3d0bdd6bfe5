package io.sheaf.internal.summary;

import io.sheaf.IndexedMultimap;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.view.MultimapRows;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The bodies of {@link IndexedMultimap}'s two queries. A multimap that a user has implemented, such
 * as a wrapper, has no tree to walk, and gets a loop.
 */
public final class SummaryQueries {
  private SummaryQueries() {}

  public static <K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
      S summarize(
          IndexedMultimap<K, V> map, Measure<? super K, ? super V, S> measure, int begin, int end) {
    Arguments.page(begin, end);
    int size = map.size();
    if (map instanceof MultimapRows<K, V> rows) {
      Fold<K, V, S> fold = new Fold<>(rows, measure);
      int unused = fold.walkIndexes(begin, Math.min(end, size));
      return fold.total.result();
    }
    Total<? super K, ? super V, S> total = measure.newTotal();
    for (Map.Entry<K, V> entry :
        map.entries().subList(Math.min(begin, size), Math.min(end, size))) {
      total.add(entry.getKey(), entry.getValue());
    }
    return total.result();
  }

  public static <K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
      int indexReaching(
          IndexedMultimap<K, V> map,
          Measure<? super K, ? super V, S> measure,
          Predicate<? super S> reached) {
    Objects.requireNonNull(reached, "reached must not be null");
    if (map instanceof MultimapRows<K, V> rows) {
      return new Seek<>(rows, measure, reached).walkIndexes(0, map.size());
    }
    Total<? super K, ? super V, S> total = measure.newTotal();
    int index = 0;
    for (Map.Entry<K, V> entry : map.entries()) {
      total.add(entry.getKey(), entry.getValue());
      if (reached.test(total.result())) {
        return index;
      }
      index++;
    }
    return -1;
  }
}
