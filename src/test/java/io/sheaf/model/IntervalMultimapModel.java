package io.sheaf.model;

import static com.google.common.collect.Maps.immutableEntry;

import io.sheaf.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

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

  public void removeOverlapping(Span query) {
    rows.removeIf(row -> row.span().overlaps(query));
  }

  public List<Map.Entry<Interval<K>, V>> preceding(Span query) {
    Optional<BigInteger> last =
        spans().filter(span -> span.isBefore(query)).map(Span::last).max(BigInteger::compareTo);
    return matching(span -> Optional.of(span.last()).equals(last));
  }

  public List<Map.Entry<Interval<K>, V>> following(Span query) {
    Optional<BigInteger> first =
        spans().filter(query::isBefore).map(Span::first).min(BigInteger::compareTo);
    return matching(span -> Optional.of(span.first()).equals(first));
  }

  public List<Span> gaps(Span within) {
    IntervalMapModel<String> free = new IntervalMapModel<>();
    free.put(within, "free");
    spans().forEach(free::remove);
    return free.entries().stream().map(Map.Entry::getKey).toList();
  }

  /** Paints the spans one by one, each joining all that it overlaps, in whatever order. */
  public List<Map.Entry<Span, List<V>>> clusters() {
    List<Span> covered = new ArrayList<>();
    for (int i = rows.size() - 1; i >= 0; i--) {
      Span span = rows.get(i).span();
      Span joined = covered.stream().filter(span::overlaps).reduce(span, Span::join);
      covered.removeIf(span::overlaps);
      covered.add(joined);
    }
    return covered.stream()
        .sorted()
        .map(
            span ->
                immutableEntry(
                    span, matching(span::overlaps).stream().map(Map.Entry::getValue).toList()))
        .toList();
  }

  /** The depth rises only at the first key of an interval, or of the query. */
  public long maxDepth(Span within) {
    List<Span> parts = spans().filter(within::overlaps).map(within::intersection).toList();
    return parts.stream()
        .map(part -> new Span(part.first(), part.first()))
        .distinct()
        .mapToLong(key -> parts.stream().filter(key::overlaps).count())
        .max()
        .orElse(0);
  }

  private Stream<Span> spans() {
    return rows.stream().map(Row::span);
  }

  public List<Map.Entry<Interval<K>, V>> mostSpecific(Span point) {
    List<Span> matches = spans().filter(point::overlaps).distinct().toList();
    return matching(
        span ->
            span.overlaps(point)
                && matches.stream()
                    .noneMatch(other -> span.encloses(other) && !span.equals(other)));
  }
}
