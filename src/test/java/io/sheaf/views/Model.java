package io.sheaf.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Any of the collections, as a plain list of its entries. */
final class Model {
  /** An entry. Rows are equal by identity, so the removal of an equal neighbour shows. */
  static final class Row {
    final Object key;
    Object value;

    Row(Object key, Object value) {
      this.key = key;
      this.value = value;
    }
  }

  /** All rows tie. */
  static final Comparator<Row> INSERTION_ORDER = Comparator.comparingInt(row -> 0);

  final List<Row> rows = new ArrayList<>();
  private final Comparator<Row> order;
  private final UnaryOperator<Object> normalize;

  /**
   * @param order ties keep the order of insertion
   * @param normalize gives equal results for all spellings of one key
   */
  Model(Comparator<Row> order, UnaryOperator<Object> normalize) {
    this.order = order;
    this.normalize = normalize;
  }

  Object normal(Object key) {
    return normalize.apply(key);
  }

  boolean isSameKey(Object a, Object b) {
    return Objects.equals(normal(a), normal(b));
  }

  List<Row> rowsOf(Object key) {
    return rows.stream().filter(row -> isSameKey(row.key, key)).toList();
  }

  void add(Row row) {
    int index = rows.size();
    while (index > 0 && order.compare(rows.get(index - 1), row) > 0) {
      index--;
    }
    rows.add(index, row);
  }
}
