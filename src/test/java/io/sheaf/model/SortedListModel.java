package io.sheaf.model;

import io.sheaf.Interval;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map.Entry;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The oracle for sorted multimaps: a stably sorted list, seen through a filter and a direction.
 *
 * <p>Views share the list, and the entries handed out are the rows themselves: setting a value on
 * one writes through, and removal goes by identity.
 */
public final class SortedListModel<K, V> {
  private final List<Entry<K, V>> rows;
  private final Comparator<K> ascending;
  private final Predicate<K> bounds;
  private final boolean descending;

  public SortedListModel(Comparator<K> order) {
    this(new ArrayList<>(), order, key -> true, false);
  }

  private SortedListModel(
      List<Entry<K, V>> rows, Comparator<K> ascending, Predicate<K> bounds, boolean descending) {
    this.rows = rows;
    this.ascending = ascending;
    this.bounds = bounds;
    this.descending = descending;
  }

  public boolean isDescending() {
    return descending;
  }

  /** Compares in this view's direction. */
  public int compare(K left, K right) {
    return descending ? ascending.compare(right, left) : ascending.compare(left, right);
  }

  public boolean admits(K key) {
    return bounds.test(key);
  }

  public void put(K key, V value) {
    putAll(List.of(new SimpleEntry<>(key, value)));
  }

  public void putAll(List<? extends Entry<K, V>> entries) {
    entries.forEach(entry -> rows.add(new SimpleEntry<>(entry)));
    rows.sort(Entry.comparingByKey(ascending));
  }

  /** Removes rows that this model handed out. */
  public void remove(List<Entry<K, V>> doomed) {
    Set<Entry<K, V>> identities = Collections.newSetFromMap(new IdentityHashMap<>());
    identities.addAll(doomed);
    rows.removeIf(identities::contains);
  }

  public List<Entry<K, V>> entries() {
    return entriesWhere(key -> true);
  }

  public List<Entry<K, V>> entriesOf(K wanted) {
    return entriesWhere(key -> compare(key, wanted) == 0);
  }

  public List<Entry<K, V>> entriesWhere(Predicate<K> wanted) {
    List<Entry<K, V>> found = new ArrayList<>();
    for (Entry<K, V> row : rows) {
      if (wanted.test(row.getKey()) && admits(row.getKey())) {
        found.add(row);
      }
    }
    if (descending) {
      Collections.reverse(found);
    }
    return found;
  }

  public List<V> get(K key) {
    return valuesOf(entriesOf(key));
  }

  /** The entries, in one list for each distinct key. */
  public List<List<Entry<K, V>>> groups() {
    List<List<Entry<K, V>>> groups = new ArrayList<>();
    List<Entry<K, V>> group = null;
    for (Entry<K, V> entry : entries()) {
      if (group == null || compare(group.get(0).getKey(), entry.getKey()) != 0) {
        group = new ArrayList<>();
        groups.add(group);
      }
      group.add(entry);
    }
    return groups;
  }

  public SortedListModel<K, V> slice(Interval<K> keys) {
    Predicate<K> inside =
        key ->
            (!keys.hasLower() || precedes(keys.lower(), key, keys.includesLower()))
                && (!keys.hasUpper() || precedes(key, keys.upper(), keys.includesUpper()));
    return new SortedListModel<>(rows, ascending, bounds.and(inside), descending);
  }

  public SortedListModel<K, V> descending() {
    return new SortedListModel<>(rows, ascending, bounds, !descending);
  }

  /** An independent model of this view's entries, in its direction and without its bounds. */
  public SortedListModel<K, V> copy() {
    var copy = new SortedListModel<K, V>(new ArrayList<>(), ascending, key -> true, descending);
    copy.putAll(descending ? descending().entries() : entries());
    return copy;
  }

  public static <K, V> List<V> valuesOf(List<Entry<K, V>> entries) {
    return entries.stream().map(Entry::getValue).toList();
  }

  private boolean precedes(K left, K right, boolean orEqual) {
    int sign = compare(left, right);
    return sign < 0 || (orEqual && sign == 0);
  }
}
