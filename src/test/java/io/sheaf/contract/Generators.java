package io.sheaf.contract;

import static com.google.common.collect.Maps.immutableEntry;

import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestSortedMapGenerator;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.SortedMap;
import java.util.function.Function;

/** Tells Guava how to make our views from its sample elements. */
final class Generators {
  private Generators() {}

  /** Makes lists of the given samples. */
  record Lists<E>(
      SampleElements<E> samples, Class<?> elementType, Function<List<E>, List<E>> factory)
      implements TestListGenerator<E> {

    static Lists<String> ofStrings(Function<List<String>, List<String>> factory) {
      return new Lists<>(new SampleElements<>("a", "b", "c", "d", "e"), String.class, factory);
    }

    @Override
    public List<E> create(Object... elements) {
      return factory.apply(typed(elements));
    }

    @Override
    public E[] createArray(int length) {
      return array(elementType, length);
    }

    @Override
    public Iterable<E> order(List<E> insertionOrder) {
      return insertionOrder;
    }
  }

  /** Makes {@code asMap()} views, in insertion order, from the flat entries of a multimap. */
  static class AsMaps implements TestMapGenerator<String, List<String>> {
    private final Function<List<Entry<String, String>>, Map<String, List<String>>> factory;

    AsMaps(Function<List<Entry<String, String>>, Map<String, List<String>>> factory) {
      this.factory = factory;
    }

    @Override
    public SampleElements<Entry<String, List<String>>> samples() {
      return new SampleElements<>(
          group("one", "January", "January"),
          group("two", "February"),
          group("three", "March", "a", null, "b", "c"),
          group("four", "April"),
          group("five", "May", "d"));
    }

    @Override
    public Map<String, List<String>> create(Object... entries) {
      Map<String, List<String>> groups = new LinkedHashMap<>();
      for (Entry<String, List<String>> group :
          Generators.<Entry<String, List<String>>>typed(entries)) {
        groups.put(group.getKey(), group.getValue());
      }
      List<Entry<String, String>> flat = new ArrayList<>();
      groups.forEach(
          (key, values) -> values.forEach(value -> flat.add(immutableEntry(key, value))));
      return factory.apply(flat);
    }

    @Override
    public Iterable<Entry<String, List<String>>> order(
        List<Entry<String, List<String>>> insertionOrder) {
      return insertionOrder;
    }

    @Override
    public Entry<String, List<String>>[] createArray(int length) {
      return array(Entry.class, length);
    }

    @Override
    public String[] createKeyArray(int length) {
      return new String[length];
    }

    @Override
    public List<String>[] createValueArray(int length) {
      return array(List.class, length);
    }
  }

  /** Makes the {@code asMap()} views of sorted multimaps. */
  static final class SortedAsMaps extends AsMaps
      implements TestSortedMapGenerator<String, List<String>> {
    SortedAsMaps(Placement placement) {
      super(entries -> placement.holding(entries).asMap());
    }

    @Override
    public SortedMap<String, List<String>> create(Object... entries) {
      return (SortedMap<String, List<String>>) super.create(entries);
    }

    @Override
    public Iterable<Entry<String, List<String>>> order(
        List<Entry<String, List<String>>> insertionOrder) {
      return sortedByKey(insertionOrder);
    }

    @Override
    public Entry<String, List<String>> belowSamplesLesser() {
      return group("!! a", "below view");
    }

    @Override
    public Entry<String, List<String>> belowSamplesGreater() {
      return group("!! b", "below view", "twice");
    }

    @Override
    public Entry<String, List<String>> aboveSamplesLesser() {
      return group("~~ a", "above view", "twice");
    }

    @Override
    public Entry<String, List<String>> aboveSamplesGreater() {
      return group("~~ b", "above view");
    }
  }

  static <V> List<Entry<String, V>> sortedByKey(List<Entry<String, V>> entries) {
    List<Entry<String, V>> sorted = new ArrayList<>(entries);
    sorted.sort(Entry.comparingByKey());
    return sorted;
  }

  private static Entry<String, List<String>> group(String key, String... values) {
    return immutableEntry(key, Arrays.asList(values));
  }

  @SuppressWarnings("unchecked") // Guava passes back the generator's own samples.
  private static <E> List<E> typed(Object[] elements) {
    return (List<E>) Arrays.asList(elements);
  }

  @SuppressWarnings("unchecked") // Callers name the erasure of E.
  private static <E> E[] array(Class<?> elementType, int length) {
    return (E[]) Array.newInstance(elementType, length);
  }
}
