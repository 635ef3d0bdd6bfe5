package io.sheaf.model;

import static io.sheaf.model.SortedListModel.valuesOf;
import static io.sheaf.model.SortedPair.first;
import static io.sheaf.model.SortedPair.last;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.SortedMultimap;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map.Entry;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/** Every way to write to a sorted multimap, applied to one view and to its model alike. */
final class SortedWrite<K> {
  private final SortedMultimap<K, Integer> actual;
  private final SortedListModel<K, Integer> model;
  private final SortedDice<K> dice;
  private final K key;

  SortedWrite(SortedPair<K, Integer> view, SortedDice<K> dice, K key) {
    this.actual = view.actual();
    this.model = view.model();
    this.dice = dice;
    this.key = key;
  }

  void put() {
    Integer value = dice.value();
    if (model.admits(key)) {
      actual.put(key, value);
      model.put(key, value);
    } else {
      assertThatIllegalArgumentException().isThrownBy(() -> actual.put(key, value));
    }
  }

  void putValues() {
    List<Integer> values = dice.values();
    if (model.admits(key)) {
      actual.putAll(key, values);
      model.putAll(underKey(values));
    }
  }

  void putEntries() {
    List<Entry<K, Integer>> entries = dice.entries(4 * dice.length());
    entries.removeIf(entry -> !model.admits(entry.getKey()));
    if (dice.flip()) {
      entries.sort(Entry.comparingByKey(model::compare));
    }
    actual.putAll(entries);
    model.putAll(entries);
  }

  void putOwnEntries() {
    int end = Math.min(actual.size(), dice.length());
    actual.putAll(actual.entries().subList(0, end));
    model.putAll(model.entries().subList(0, end));
  }

  void appendThroughList() {
    Integer value = dice.value();
    if (model.isDescending()) {
      assertThatThrownBy(() -> actual.get(key).add(value))
          .isInstanceOf(UnsupportedOperationException.class);
    } else if (model.admits(key)) {
      actual.get(key).add(value);
      model.put(key, value);
    } else {
      assertThatIllegalArgumentException().isThrownBy(() -> actual.get(key).add(value));
    }
  }

  void replaceValues() {
    if (model.admits(key)) {
      List<Integer> values = dice.values();
      assertThat(actual.replaceValues(key, values)).isEqualTo(model.get(key));
      model.remove(model.entriesOf(key));
      model.putAll(underKey(values));
    }
  }

  void setValue() {
    boolean ofKey = dice.flip();
    List<Entry<K, Integer>> rows = ofKey ? model.entriesOf(key) : model.entries();
    if (!rows.isEmpty()) {
      int index = dice.below(rows.size());
      Integer value = dice.value();
      List<Integer> values = ofKey ? actual.get(key) : actual.values();
      if (model.isDescending()) {
        assertThatThrownBy(() -> values.set(index, value))
            .isInstanceOf(UnsupportedOperationException.class);
      } else {
        assertThat(values.set(index, value)).isEqualTo(rows.get(index).setValue(value));
      }
    }
  }

  void removeValue() {
    List<Entry<K, Integer>> rows = model.entriesOf(key);
    Integer value =
        rows.isEmpty() || dice.below(4) == 0 ? dice.value() : dice.oneOf(rows).getValue();
    int index = valuesOf(rows).indexOf(value);
    assertThat(dice.flip() ? actual.remove(key, value) : actual.get(key).remove(value))
        .isEqualTo(index >= 0);
    if (index >= 0) {
      model.remove(rows.subList(index, index + 1));
    }
  }

  void removeKey() {
    List<Integer> values = model.get(key);
    switch (dice.below(4)) {
      case 0 -> assertThat(actual.removeAll(key)).isEqualTo(values);
      case 1 -> assertThat(actual.asMap().remove(key)).isEqualTo(values.isEmpty() ? null : values);
      case 2 -> assertThat(actual.asMap().keySet().remove(key)).isEqualTo(!values.isEmpty());
      default -> actual.get(key).clear();
    }
    model.remove(model.entriesOf(key));
  }

  void pollKey() {
    boolean front = dice.flip();
    for (int left = 1 + dice.below(6); left > 0; left--) {
      Entry<K, Integer> row = removeEnd(model.entriesOf(key), front);
      assertThat(front ? actual.pollFirst(key) : actual.pollLast(key))
          .isEqualTo(row == null ? null : row.getValue());
    }
  }

  void pollEntries() {
    boolean front = dice.flip();
    for (int left = 1 + dice.below(6); left > 0; left--) {
      assertThat(front ? actual.pollFirstEntry() : actual.pollLastEntry())
          .isEqualTo(removeEnd(model.entries(), front));
    }
  }

  /** Removes a run one entry at a time, which drains leaves and makes them borrow and merge. */
  void removeAtPositions() {
    List<Entry<K, Integer>> rows = model.entries();
    int begin = dice.below(rows.size() + 1);
    List<Entry<K, Integer>> run = rows.subList(begin, Math.min(rows.size(), begin + dice.length()));
    for (Entry<K, Integer> row : run) {
      assertThat(dice.flip() ? actual.removeAt(begin) : actual.entries().remove(begin))
          .isEqualTo(row);
    }
    model.remove(run);
  }

  void clearSubList() {
    switch (dice.below(4)) {
      case 0 -> clearPart(actual.entries(), model.entries(), List::of);
      case 1 -> clearPart(actual.values(), model.entries(), List::of);
      case 2 -> clearPart(actual.get(key), model.entriesOf(key), List::of);
      default -> clearPart(actual.keys(), model.groups(), group -> group);
    }
  }

  void clear() {
    actual.clear();
    model.remove(model.entries());
  }

  void removeIf() {
    int divisor = 2 + dice.below(4);
    Predicate<Integer> doomed = value -> Objects.hashCode(value) % divisor == 0;
    boolean ofKey = dice.flip();
    List<Entry<K, Integer>> rows = ofKey ? model.entriesOf(key) : model.entries();
    rows.removeIf(row -> !doomed.test(row.getValue()));
    assertThat((ofKey ? actual.get(key) : actual.values()).removeIf(doomed))
        .isEqualTo(!rows.isEmpty());
    model.remove(rows);
  }

  void removeKeysByIterator() {
    Iterator<?> keys = (dice.flip() ? actual.keys() : actual.asMap().entrySet()).iterator();
    List<Entry<K, Integer>> removed = new ArrayList<>();
    for (List<Entry<K, Integer>> group : model.groups()) {
      keys.next();
      if (dice.below(5) == 0) {
        keys.remove();
        removed.addAll(group);
      }
    }
    assertThat(keys.hasNext()).isFalse();
    model.remove(removed);
  }

  /** Wanders back and forth with one list iterator, removing and setting on the way. */
  void wander() {
    boolean ofKey = dice.flip();
    List<Entry<K, Integer>> rows = ofKey ? model.entriesOf(key) : model.entries();
    int start = dice.below(rows.size() + 1);
    ListIterator<Integer> iterator =
        (ofKey ? actual.get(key) : actual.values()).listIterator(start);
    ListIterator<Entry<K, Integer>> expected = rows.listIterator(start);
    List<Entry<K, Integer>> removed = new ArrayList<>();
    for (int left = 4 * dice.length(); left > 0 && !rows.isEmpty(); left--) {
      boolean forward = !expected.hasPrevious() || (expected.hasNext() && dice.flip());
      Entry<K, Integer> row = forward ? expected.next() : expected.previous();
      assertThat(forward ? iterator.next() : iterator.previous()).isEqualTo(row.getValue());
      if (dice.below(3) == 0) {
        iterator.remove();
        expected.remove();
        removed.add(row);
      } else if (dice.flip() && !model.isDescending()) {
        row.setValue(dice.value());
        iterator.set(row.getValue());
      }
      assertThat(iterator.nextIndex()).isEqualTo(expected.nextIndex());
      assertThat(iterator.hasNext()).isEqualTo(expected.hasNext());
    }
    model.remove(removed);
  }

  private <T> void clearPart(
      List<?> list, List<T> expected, Function<T, List<Entry<K, Integer>>> rowsOf) {
    int begin = dice.below(expected.size() + 1);
    int end = Math.min(expected.size(), begin + 2 * dice.length());
    list.subList(begin, end).clear();
    model.remove(expected.subList(begin, end).stream().map(rowsOf).flatMap(List::stream).toList());
  }

  private Entry<K, Integer> removeEnd(List<Entry<K, Integer>> rows, boolean front) {
    Entry<K, Integer> row = front ? first(rows) : last(rows);
    if (row != null) {
      model.remove(List.of(row));
    }
    return row;
  }

  private List<SimpleEntry<K, Integer>> underKey(List<Integer> values) {
    return values.stream().map(value -> new SimpleEntry<>(key, value)).toList();
  }
}
