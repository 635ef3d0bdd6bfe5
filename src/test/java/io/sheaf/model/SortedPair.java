package io.sheaf.model;

import static io.sheaf.model.SortedListModel.valuesOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.Interval;
import io.sheaf.SortedMultimap;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map.Entry;
import java.util.NavigableMap;

/** A sorted multimap beside its model, and the checks that the two give the same answers. */
public record SortedPair<K, V>(SortedMultimap<K, V> actual, SortedListModel<K, V> model) {

  public void put(K key, V value) {
    actual.put(key, value);
    model.put(key, value);
  }

  public SortedPair<K, V> slice(Interval<K> keys) {
    return new SortedPair<>(actual.slice(keys), model.slice(keys));
  }

  public SortedPair<K, V> descending() {
    return new SortedPair<>(actual.descending(), model.descending());
  }

  /** Checks every way of reading the whole map. */
  public void checkScans() {
    List<Entry<K, V>> entries = model.entries();
    assertThat(new ArrayList<>(actual.entries())).isEqualTo(entries);
    assertThat(new ArrayList<>(actual.values())).isEqualTo(valuesOf(entries));
    assertThat(actual.entries().stream().toList()).isEqualTo(entries);

    List<Entry<K, V>> visited = new ArrayList<>();
    actual.forEach((key, value) -> visited.add(new SimpleEntry<>(key, value)));
    assertThat(visited).isEqualTo(entries);

    ListIterator<Entry<K, V>> backwards = actual.entries().listIterator(entries.size());
    visited.clear();
    while (backwards.hasPrevious()) {
      visited.add(backwards.previous());
    }
    assertThat(visited).isEqualTo(model.descending().entries());

    List<List<Entry<K, V>>> groups = model.groups();
    checkGroups(actual.asMap().entrySet(), groups);
    Iterator<K> keys = actual.keys().iterator();
    groups.forEach(group -> checkSameKey(keys.next(), group));
    assertThat(keys.hasNext()).isFalse();
  }

  /** Checks the sizes and ends, and every positional read near {@code seed} modulo the size. */
  public void checkPositions(int seed, int pageLength) {
    List<Entry<K, V>> entries = model.entries();
    List<List<Entry<K, V>>> groups = model.groups();
    assertThat(actual.size()).isEqualTo(entries.size());
    assertThat(actual.keyCount()).isEqualTo(groups.size());
    assertThat(actual.isEmpty()).isEqualTo(entries.isEmpty());
    assertThat(actual.firstEntry()).isEqualTo(first(entries));
    assertThat(actual.lastEntry()).isEqualTo(last(entries));

    int begin = seed % (entries.size() + 2);
    assertThat(actual.getRange(begin, begin + pageLength))
        .isEqualTo(page(entries, begin, pageLength));
    assertThat(actual.getRangeClosed(begin, begin + pageLength))
        .isEqualTo(page(entries, begin, pageLength + 1));
    if (begin < entries.size()) {
      assertThat(actual.entryAt(begin)).isEqualTo(entries.get(begin));
      assertThat(actual.values().get(begin)).isEqualTo(entries.get(begin).getValue());
      assertThat(actual.entries().indexOf(entries.get(begin)))
          .isEqualTo(entries.indexOf(entries.get(begin)));
      assertThat(actual.entries().lastIndexOf(entries.get(begin)))
          .isEqualTo(entries.lastIndexOf(entries.get(begin)));
    }

    int keyIndex = seed % (groups.size() + 2);
    checkGroups(
        actual.getKeyRange(keyIndex, keyIndex + pageLength), page(groups, keyIndex, pageLength));
    if (keyIndex < groups.size()) {
      checkSameKey(actual.keyAt(keyIndex), groups.get(keyIndex));
      assertThat(actual.indexOfKey(groups.get(keyIndex).get(0).getKey())).isEqualTo(keyIndex);
    }
  }

  /** Checks the reads that the hash index may answer. */
  public void checkLookups(K key) {
    List<V> values = model.get(key);
    assertThat(new ArrayList<>(actual.get(key))).as("get(%s)", key).isEqualTo(values);
    assertThat(actual.count(key)).isEqualTo(values.size());
    assertThat(actual.containsKey(key)).isEqualTo(!values.isEmpty());
    assertThat(actual.getFirst(key)).isEqualTo(first(values));
    assertThat(actual.getLast(key)).isEqualTo(last(values));
    if (!values.isEmpty()) {
      assertThat(actual.get(key).get(values.size() / 2)).isEqualTo(values.get(values.size() / 2));
      assertThat(actual.getFirstOrDefault(key, last(values))).isEqualTo(first(values));
      assertThat(actual.getLastOrDefault(key, first(values))).isEqualTo(last(values));
    }
  }

  /** Checks the reads that search the order for {@code probe}. */
  public void checkNavigation(K probe) {
    List<Entry<K, V>> before = model.entriesWhere(key -> model.compare(key, probe) < 0);
    List<Entry<K, V>> after = model.entriesWhere(key -> model.compare(key, probe) > 0);
    List<Entry<K, V>> at = model.entriesOf(probe);
    assertThat(actual.rank(probe)).as("rank(%s)", probe).isEqualTo(before.size());
    assertThat(actual.lowerEntry(probe)).isEqualTo(last(before));
    assertThat(actual.higherEntry(probe)).isEqualTo(first(after));
    assertThat(actual.floorEntry(probe)).isEqualTo(last(at.isEmpty() ? before : at));
    assertThat(actual.ceilingEntry(probe)).isEqualTo(first(at.isEmpty() ? after : at));
    assertThat(actual.indexOfKey(probe) == -1).isEqualTo(at.isEmpty());
    assertThat(actual.keys().indexOf(probe)).isIn(actual.indexOfKey(probe), -1);

    NavigableMap<K, List<V>> asMap = actual.asMap();
    assertThat(asMap.get(probe)).isEqualTo(at.isEmpty() ? null : valuesOf(at));
    checkSameKey(asMap.higherKey(probe), after);
    checkSameKey(asMap.ceilingKey(probe), at.isEmpty() ? after : at);
  }

  private void checkGroups(Iterable<Entry<K, List<V>>> found, List<List<Entry<K, V>>> groups) {
    List<List<V>> values = new ArrayList<>();
    for (Entry<K, List<V>> group : found) {
      checkSameKey(group.getKey(), groups.get(values.size()));
      values.add(new ArrayList<>(group.getValue()));
    }
    assertThat(values).isEqualTo(groups.stream().map(SortedListModel::valuesOf).toList());
  }

  /** A distinct key may take the spelling of any of its entries, so only the order can judge it. */
  private void checkSameKey(K key, List<Entry<K, V>> startingWithIt) {
    if (startingWithIt.isEmpty()) {
      assertThat(key).isNull();
    } else if (model.compare(key, startingWithIt.get(0).getKey()) != 0) {
      throw new AssertionError("expected the key of " + startingWithIt.get(0) + " but was " + key);
    }
  }

  static <T> T first(List<T> list) {
    return list.isEmpty() ? null : list.get(0);
  }

  static <T> T last(List<T> list) {
    return list.isEmpty() ? null : list.get(list.size() - 1);
  }

  private static <T> List<T> page(List<T> list, int begin, int length) {
    return list.stream().skip(begin).limit(length).toList();
  }
}
