package io.sheaf.views;

import io.sheaf.IndexedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.Scripts;
import io.sheaf.SortedMultimap;
import io.sheaf.views.Model.Row;
import io.sheaf.views.View.Scope;
import io.sheaf.views.View.Shape;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.function.Supplier;

/** A sorted multimap or a {@link MultiDict}, beside its model. */
class MultimapPair extends Pair {
  /** The multimap, a slice of it, or either of them in reverse. */
  private record Part(String name, IndexedMultimap<Object, Object> map, Scope scope) {
    Map<Object, List<Object>> asMap() {
      return map instanceof SortedMultimap<Object, Object> sorted
          ? sorted.asMap()
          : ((MultiDict<Object, Object>) map).asMap();
    }

    View view(String call, Collection<?> actual, Shape shape) {
      return View.of(name + "." + call, actual, shape, scope);
    }
  }

  private final IndexedMultimap<Object, Object> map;

  @SuppressWarnings("unchecked") // The supplier gives keys of the map's type.
  MultimapPair(IndexedMultimap<?, Object> map, Model model, Supplier<Object> keys, Random random) {
    super(map, model, keys, random);
    this.map = (IndexedMultimap<Object, Object>) map;
  }

  @Override
  Object value() {
    return Scripts.smallValue(random);
  }

  @Override
  void put(Object key, Object value) {
    map.put(key, value);
    model.add(new Row(key, value));
  }

  @Override
  void edit(Object key) {
    List<Row> rows = model.rowsOf(key);
    if (rows.isEmpty()) {
      return;
    }
    switch (random.nextInt(8)) {
      case 0, 1 -> {
        map.pollFirst(key);
        model.rows.remove(rows.get(0));
      }
      case 2, 3 -> {
        map.pollLast(key);
        model.rows.remove(rows.get(rows.size() - 1));
      }
      case 4 -> {
        map.removeAll(key);
        model.rows.removeAll(rows);
      }
      case 5 -> super.edit(key);
      default -> {
        for (Row row : rows) {
          row.value = value();
          map.values().set(model.rows.indexOf(row), row.value);
        }
      }
    }
  }

  @Override
  View whole() {
    return View.of("entries()", map.entries(), Shape.ENTRIES, Scope.all(model));
  }

  @Override
  View anyView() {
    Part part = anyPart();
    return switch (random.nextInt(10)) {
      case 0, 1 -> part.view("entries()", part.map.entries(), Shape.ENTRIES);
      case 2 -> part.view("values()", part.map.values(), Shape.VALUES);
      case 3, 4 -> part.view("keys()", part.map.keys(), Shape.DISTINCT_KEYS);
      case 5 ->
          switch (random.nextInt(3)) {
            case 0 -> part.view("asMap().keySet()", part.asMap().keySet(), Shape.DISTINCT_KEYS);
            case 1 -> part.view("asMap().values()", part.asMap().values(), Shape.LISTS);
            default ->
                part.view("asMap().entrySet()", part.asMap().entrySet(), Shape.KEYS_WITH_LISTS);
          };
      default -> valuesOf(key(), part);
    };
  }

  /** A key's list, reached in any of three ways. */
  private View valuesOf(Object spelled, Part part) {
    Object key = spelled;
    List<Object> list = part.map.get(key);
    int index = part.map.indexOfKey(key);
    if (index >= 0 && random.nextInt(4) == 0) {
      list = part.asMap().get(key);
    } else if (index >= 0 && random.nextInt(3) == 0) {
      var entries = part.asMap().entrySet().iterator();
      for (int i = 0; i <= index; i++) {
        var entry = entries.next();
        key = entry.getKey();
        list = entry.getValue();
      }
    }
    Object owner = key;
    Scope scope = part.scope.only(row -> model.isSameKey(row.key, owner));
    View view = View.of(part.name + ".get(" + key + ")", list, Shape.VALUES_OF_KEY, scope);
    return scope.descending()
        ? view
        : view.appending(
            value -> {
              if (!scope.holds().test(new Row(owner, value))) {
                throw new IllegalArgumentException("outside the slice");
              }
              model.add(new Row(owner, value));
            });
  }

  private Part anyPart() {
    if (!(map instanceof SortedMultimap<Object, Object> sorted)) {
      return new Part("dict", map, Scope.all(model));
    }
    String name = "map";
    Scope scope = Scope.all(model);
    while (random.nextBoolean()) {
      Comparator<Object> order = sorted.comparator();
      Object bound = key();
      switch (random.nextInt(3)) {
        case 0 -> {
          name += ".head(" + bound + ")";
          sorted = sorted.head(bound);
          scope = scope.only(row -> order.compare(row.key, bound) < 0);
        }
        case 1 -> {
          name += ".tail(" + bound + ")";
          sorted = sorted.tail(bound);
          scope = scope.only(row -> order.compare(row.key, bound) >= 0);
        }
        default -> {
          name += ".descending()";
          sorted = sorted.descending();
          scope = scope.reversed();
        }
      }
    }
    return new Part(name, sorted, scope);
  }

  @Override
  Maps anyMap() {
    if (!(map instanceof SortedMultimap<Object, Object> whole)) {
      return unsorted(((MultiDict<Object, Object>) map).asMap(), Shape.KEYS_WITH_LISTS);
    }
    boolean descending = random.nextInt(4) == 0;
    SortedMultimap<Object, Object> sorted = descending ? whole.descending() : whole;
    Scope scope = descending ? Scope.all(model).reversed() : Scope.all(model);
    View entries = View.of("", sorted.asMap().entrySet(), Shape.KEYS_WITH_LISTS, scope);
    NavigableMap<Object, Object> wholePlain = copy(entries, sorted.comparator());

    String name = descending ? "descending().asMap()" : "asMap()";
    NavigableMap<Object, Object> plain = wholePlain;
    NavigableMap<Object, ?> actual = sorted.asMap();
    while (random.nextBoolean() && !plain.isEmpty()) {
      Object bound = Scripts.oneOf(random, List.copyOf(plain.keySet()));
      boolean inclusive = random.nextBoolean();
      switch (random.nextInt(3)) {
        case 0 -> {
          name += ".headMap(" + bound + ", " + inclusive + ")";
          plain = plain.headMap(bound, inclusive);
          actual = actual.headMap(bound, inclusive);
        }
        case 1 -> {
          name += ".tailMap(" + bound + ", " + inclusive + ")";
          plain = plain.tailMap(bound, inclusive);
          actual = actual.tailMap(bound, inclusive);
        }
        default -> {
          name += ".descendingMap()";
          plain = plain.descendingMap();
          actual = actual.descendingMap();
        }
      }
    }
    return maps(name, actual, plain, wholePlain);
  }
}
