package io.sheaf.views;

import io.sheaf.Fixtures;
import io.sheaf.Snapshottable;
import io.sheaf.views.Model.Row;
import io.sheaf.views.View.Scope;
import io.sheaf.views.View.Shape;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A collection beside its model. A subclass says how to write to both, and what views it has. */
abstract class Pair {
  /** A map view, and a copy of it whose removals {@code commit} repeats in the model. */
  record Maps(
      String name, Map<Object, Object> actual, Map<Object, Object> plain, Runnable commit) {}

  final Model model;
  final Random random;
  private final Object collection;
  private final Supplier<Object> keys;

  Pair(Object collection, Model model, Supplier<Object> keys, Random random) {
    this.collection = collection;
    this.model = model;
    this.keys = keys;
    this.random = random;
  }

  abstract void put(Object key, Object value);

  /** The view of all entries. */
  abstract View whole();

  View anyView() {
    return whole();
  }

  /** Null if the type has no map view. */
  Maps anyMap() {
    return null;
  }

  /** A key of the right type that the collection's order refuses, if there is one. */
  Object refusedKey() {
    return key();
  }

  /** Present or not, and in any of its spellings. */
  final Object key() {
    return keys.get();
  }

  /** Few, so that equal ones meet. */
  Object value() {
    return random.nextInt(5);
  }

  /** Removes or replaces one entry, of this key if it has any. */
  void edit(Object key) {
    List<Row> rows = model.rowsOf(key);
    if (!rows.isEmpty()) {
      int index = model.rows.indexOf(rows.get(random.nextInt(rows.size())));
      ((List<Object>) whole().actual()).remove(index);
      model.rows.remove(index);
    }
  }

  /** Makes the next writes copy their nodes, away from under any open iterator. */
  final void shareNodes() {
    if (collection instanceof Snapshottable<?> shareable) {
      var unused = shareable.snapshot();
    }
  }

  final void checkAfter(String call) {
    View whole = whole();
    Outcome.of(whole::actual).mustBe(whole.elements(), "the entries after " + call);
    Fixtures.checkInvariants(collection);
  }

  /** An element for the view, present or not, whose key may be a refused one. */
  final Object stranger(View view) {
    Row row = new Row(random.nextInt(4) == 0 ? refusedKey() : key(), value());
    return view.element(new View.Member(row, List.of(row)));
  }

  /** A map that is not sorted by key, as a TreeMap whose keys sort by their present positions. */
  final Maps unsorted(Map<?, ?> actual, Shape entries) {
    View view = View.of("entrySet()", actual.entrySet(), entries, Scope.all(model));
    List<Object> order =
        view.members().stream().map(member -> model.normal(member.rows().get(0).key)).toList();
    var plain = copy(view, Comparator.comparingInt(key -> order.indexOf(model.normal(key))));
    return maps("the map", actual, plain, plain);
  }

  static NavigableMap<Object, Object> copy(View entries, Comparator<Object> order) {
    NavigableMap<Object, Object> plain = new TreeMap<>(order);
    for (Object element : entries.elements()) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) element;
      plain.put(entry.getKey(), entry.getValue());
    }
    return plain;
  }

  @SuppressWarnings("unchecked") // A map view stores nothing.
  final Maps maps(String name, Map<?, ?> actual, Map<Object, Object> plain, Map<?, ?> wholePlain) {
    Runnable commit =
        () -> {
          Collection<Object> left = new HashSet<>();
          wholePlain.keySet().forEach(key -> left.add(model.normal(key)));
          model.rows.removeIf(row -> !left.contains(model.normal(row.key)));
        };
    return new Maps(name, (Map<Object, Object>) actual, plain, commit);
  }
}
