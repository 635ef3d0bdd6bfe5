package io.sheaf.views;

import static java.util.stream.Collectors.toCollection;

import io.sheaf.Sample;
import io.sheaf.views.Model.Row;
import java.time.Instant;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A view under test, and what it should show of the model.
 *
 * @param append adds a value to the model; null except for a {@code get(key)} that can append
 */
record View(
    String name, Collection<Object> actual, Shape shape, Scope scope, Consumer<Object> append) {
  /** What the elements are. */
  enum Shape {
    ENTRIES,
    SAMPLES,
    VALUES,
    VALUES_OF_KEY,
    /** The keys of a map that has one row for each. */
    KEYS,
    DISTINCT_KEYS,
    LISTS,
    KEYS_WITH_LISTS;

    boolean hasElementPerKey() {
      return this == DISTINCT_KEYS || this == LISTS || this == KEYS_WITH_LISTS;
    }
  }

  /** The rows that a slice holds, and their direction. */
  record Scope(Model model, Predicate<Row> holds, boolean descending) {
    static Scope all(Model model) {
      return new Scope(model, row -> true, false);
    }

    Scope only(Predicate<Row> narrower) {
      return new Scope(model, holds.and(narrower), descending);
    }

    Scope reversed() {
      return new Scope(model, holds, !descending);
    }

    <T> List<T> inOrder(Collection<T> ascending) {
      List<T> list = new ArrayList<>(ascending);
      if (descending) {
        Collections.reverse(list);
      }
      return list;
    }
  }

  /** One element: its rows, oldest first, and an id that lasts as long as it is in the view. */
  record Member(Object id, List<Row> rows) {}

  @SuppressWarnings("unchecked") // Only elements of the view's own type are ever stored.
  static View of(String name, Collection<?> actual, Shape shape, Scope scope) {
    return new View(name, (Collection<Object>) actual, shape, scope, null);
  }

  View appending(Consumer<Object> toModel) {
    return new View(name, actual, shape, scope, toModel);
  }

  boolean canSet() {
    return actual instanceof List
        && (shape == Shape.VALUES || shape == Shape.VALUES_OF_KEY)
        && !scope.descending;
  }

  List<Member> members() {
    return members(scope);
  }

  private List<Member> members(Scope within) {
    Map<Object, Member> byId = new LinkedHashMap<>();
    for (Row row : scope.model.rows) {
      if (within.holds.test(row)) {
        Object id = shape.hasElementPerKey() ? scope.model.normal(row.key) : row;
        byId.computeIfAbsent(id, same -> new Member(id, new ArrayList<>())).rows.add(row);
      }
    }
    return within.inOrder(byId.values());
  }

  Object element(Member member) {
    Row first = member.rows.get(0);
    return switch (shape) {
      case ENTRIES -> new SimpleImmutableEntry<>(first.key, first.value);
      case SAMPLES -> new Sample((Instant) first.key, (Integer) first.value);
      case VALUES, VALUES_OF_KEY -> first.value;
      case KEYS, DISTINCT_KEYS -> first.key;
      case LISTS -> values(member);
      case KEYS_WITH_LISTS -> new SimpleImmutableEntry<>(first.key, values(member));
    };
  }

  private List<Object> values(Member member) {
    return scope.inOrder(member.rows.stream().map(row -> row.value).toList());
  }

  List<Object> elements() {
    return members().stream().map(this::element).toList();
  }

  /** A traversal must fail once this has changed. */
  Object membership() {
    return ids(scope);
  }

  /** A traversal must not fail until this has changed. */
  Object surroundings() {
    return ids(shape == Shape.VALUES_OF_KEY ? scope : Scope.all(scope.model));
  }

  /** Keys are a set, since one of a MultiDict moves when it loses its first value. */
  private Collection<Object> ids(Scope within) {
    return members(within).stream()
        .map(Member::id)
        .collect(toCollection(shape.hasElementPerKey() ? HashSet::new : ArrayList::new));
  }
}
