package io.sheaf.model;

import static com.google.common.collect.Maps.immutableEntry;

import io.sheaf.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Intervals in a stably sorted list, which every query filters from end to end. */
public final class IntervalMultimapModel<K, V> {
  private record Row<K, V>(Span span, Map.Entry<Interval<K>, V> entry) {}

  private final KeyLine<K> line;
  private final Comparator<Interval<K>> order;
  private final List<Row<K, V>> rows = new ArrayList<>();

  public IntervalMultimapModel(KeyLine<K> line) {
    this.line = line;
    this.order = line.writtenOrder();
  }

  public IntervalMultimapModel<K, V> copy() {
    IntervalMultimapModel<K, V> copy = new IntervalMultimapModel<>(line);
    copy.rows.addAll(rows);
    return copy;
  }

  public int size() {
    return rows.size();
  }

  public Map.Entry<Interval<K>, V> entryAt(int index) {
    return rows.get(index).entry();
  }

  public List<Map.Entry<Interval<K>, V>> entries() {
    return matching(span -> true);
  }

  public void put(Interval<K> interval, V value) {
    int index = rows.size();
    while (index > 0 && order.compare(entryAt(index - 1).getKey(), interval) > 0) {
      index--;
    }
    rows.add(index, new Row<>(line.span(interval), immutableEntry(interval, value)));
  }

  public boolean remove(Interval<K> interval, V value) {
    for (int i = 0; i < rows.size(); i++) {
      if (entryAt(i).equals(immutableEntry(interval, value))) {
        rows.remove(i);
        return true;
      }
    }
    return false;
  }

  public void removeRange(int begin, int end) {
    rows.subList(begin, end).clear();
  }

  public List<Map.Entry<Interval<K>, V>> matching(Predicate<Span> test) {
    return rows.stream().filter(row -> test.test(row.span())).map(Row::entry).toList();
  }

  public List<Map.Entry<Interval<K>, V>> mostSpecific(Span point) {
    List<Span> matches = rows.stream().map(Row::span).filter(point::overlaps).distinct().toList();
    return matching(
        span ->
            span.overlaps(point)
                && matches.stream()
                    .noneMatch(other -> span.encloses(other) && !span.equals(other)));
  }
}
