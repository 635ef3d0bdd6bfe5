package io.sheaf.model;

import static com.google.common.collect.Maps.immutableEntry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** Disjoint spans in a sorted list, which every call walks from end to end. */
public final class IntervalMapModel<V> {
  private final List<Map.Entry<Span, V>> entries = new ArrayList<>();

  public IntervalMapModel<V> copy() {
    IntervalMapModel<V> copy = new IntervalMapModel<>();
    copy.entries.addAll(entries);
    return copy;
  }

  public List<Map.Entry<Span, V>> entries() {
    return entries;
  }

  public void put(Span span, V value) {
    remove(span);
    add(span, value);
  }

  public void putCoalescing(Span span, V value) {
    remove(span);
    Span joined = span;
    for (Map.Entry<Span, V> entry : entries) {
      if (Objects.equals(entry.getValue(), value) && entry.getKey().touches(span)) {
        joined = joined.join(entry.getKey());
      }
    }
    put(joined, value);
  }

  public void merge(Span span, V value, BinaryOperator<V> function) {
    List<Span> gaps = gaps(span);
    List<Map.Entry<Span, V>> overlapping = overlapping(span);
    remove(span);
    gaps.forEach(gap -> add(gap, value));
    for (Map.Entry<Span, V> old : overlapping) {
      V merged = old.getValue() == null ? value : function.apply(old.getValue(), value);
      if (merged != null || old.getValue() == null) {
        add(old.getKey().intersection(span), merged);
      }
    }
  }

  public void replaceAll(Span within, UnaryOperator<V> function) {
    List<Map.Entry<Span, V>> overlapping = overlapping(within);
    remove(within);
    for (Map.Entry<Span, V> old : overlapping) {
      V replaced = function.apply(old.getValue());
      if (replaced != null) {
        add(old.getKey().intersection(within), replaced);
      }
    }
  }

  public void coalesce() {
    List<Map.Entry<Span, V>> old = List.copyOf(entries);
    entries.clear();
    old.forEach(entry -> putCoalescing(entry.getKey(), entry.getValue()));
  }

  /** A list of one entry, or of none. */
  public List<Map.Entry<Span, V>> floor(Span point) {
    List<Map.Entry<Span, V>> upTo =
        entries.stream().filter(entry -> !point.isBefore(entry.getKey())).toList();
    return upTo.subList(Math.max(upTo.size() - 1, 0), upTo.size());
  }

  public List<Map.Entry<Span, V>> ceiling(Span point) {
    return entries.stream().filter(entry -> !entry.getKey().isBefore(point)).limit(1).toList();
  }

  public void remove(Span span) {
    for (Map.Entry<Span, V> entry : overlapping(span)) {
      entries.remove(entry);
      add(entry.getKey().partBefore(span), entry.getValue());
      add(entry.getKey().partAfter(span), entry.getValue());
    }
  }

  public List<Map.Entry<Span, V>> overlapping(Span query) {
    return entries.stream().filter(entry -> entry.getKey().overlaps(query)).toList();
  }

  public List<Span> gaps(Span within) {
    List<Span> gaps = new ArrayList<>();
    Span rest = within;
    for (Map.Entry<Span, V> entry : overlapping(within)) {
      gaps.add(rest.partBefore(entry.getKey()));
      rest = rest.partAfter(entry.getKey());
    }
    gaps.add(rest);
    gaps.removeIf(Span::isEmpty);
    return gaps;
  }

  private void add(Span span, V value) {
    if (!span.isEmpty()) {
      entries.add(immutableEntry(span, value));
      entries.sort(Map.Entry.comparingByKey());
    }
  }
}
