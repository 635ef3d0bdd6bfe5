package io.sheaf.contract;

import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.CollectionFeature.SERIALIZABLE;
import static com.google.common.collect.testing.features.CollectionFeature.SUPPORTS_ITERATOR_REMOVE;
import static com.google.common.collect.testing.features.MapFeature.ALLOWS_ANY_NULL_QUERIES;
import static com.google.common.collect.testing.features.MapFeature.ALLOWS_NULL_KEYS;
import static com.google.common.collect.testing.features.MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION;
import static com.google.common.collect.testing.features.MapFeature.GENERAL_PURPOSE;
import static com.google.common.collect.testing.features.MapFeature.SUPPORTS_REMOVE;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.features.CollectionSize;
import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.MultiDict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.stream.Stream;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Guava's {@code Map} and {@code NavigableMap} suites. */
class MapContractTest {

  @TestFactory
  Stream<DynamicTest> sortedMultimapAsMap() {
    return Arrays.stream(Placement.values())
        .map(placement -> Suites.test(placement.name(), () -> navigableMapSuite(placement)));
  }

  @TestFactory
  Stream<DynamicTest> multiDictAsMap() {
    return Stream.of(
        Suites.test("writable", MapContractTest::multiDictSuite),
        Suites.test("unmodifiable", MapContractTest::unmodifiableMultiDictSuite));
  }

  @TestFactory
  DynamicTest valueSortedMap() {
    return Suites.test(
        "ValueSortedMap", MapContractTest::valueSortedMapSuite, Difference.NO_SET_VALUE);
  }

  private static TestSuite navigableMapSuite(Placement placement) {
    return NavigableMapTestSuiteBuilder.using(new Generators.SortedAsMaps(placement))
        .named("asMap")
        .withFeatures(
            CollectionSize.ANY,
            KNOWN_ORDER,
            SUPPORTS_REMOVE,
            SUPPORTS_ITERATOR_REMOVE,
            FAILS_FAST_ON_CONCURRENT_MODIFICATION)
        .createTestSuite();
  }

  private static TestSuite multiDictSuite() {
    return MapTestSuiteBuilder.using(
            new Generators.AsMaps(entries -> MultiDict.copyOf(entries).asMap()))
        .named("asMap")
        .withFeatures(
            CollectionSize.ANY,
            KNOWN_ORDER,
            ALLOWS_NULL_KEYS,
            ALLOWS_ANY_NULL_QUERIES,
            SUPPORTS_REMOVE,
            SUPPORTS_ITERATOR_REMOVE,
            FAILS_FAST_ON_CONCURRENT_MODIFICATION)
        .createTestSuite();
  }

  private static TestSuite unmodifiableMultiDictSuite() {
    return MapTestSuiteBuilder.using(
            new Generators.AsMaps(entries -> MultiDict.copyOf(entries).unmodifiableView().asMap()))
        .named("asMap")
        .withFeatures(CollectionSize.ANY, KNOWN_ORDER, ALLOWS_NULL_KEYS, ALLOWS_ANY_NULL_QUERIES)
        .createTestSuite();
  }

  private static TestSuite valueSortedMapSuite() {
    return MapTestSuiteBuilder.using(new ValueSortedMaps())
        .named("ValueSortedMap")
        .withFeatures(
            CollectionSize.ANY,
            KNOWN_ORDER,
            GENERAL_PURPOSE,
            SUPPORTS_ITERATOR_REMOVE,
            SERIALIZABLE,
            FAILS_FAST_ON_CONCURRENT_MODIFICATION)
        .createTestSuite();
  }

  private static final class ValueSortedMaps extends TestStringMapGenerator {
    /** The suite for the key set takes the samples to be in the map's order. */
    @Override
    public SampleElements<Entry<String, String>> samples() {
      return SampleElements.mapEntries(
          new SampleElements<>("one", "two", "three", "four", "five"),
          new SampleElements<>("v", "w", "x", "y", "z"));
    }

    @Override
    protected Map<String, String> create(Entry<String, String>[] entries) {
      Map<String, String> map = Fixtures.valueSorted(Nodes.TINY, Comparator.<String>naturalOrder());
      for (Entry<String, String> entry : entries) {
        map.put(entry.getKey(), entry.getValue());
      }
      return map;
    }

    @Override
    public Iterable<Entry<String, String>> order(List<Entry<String, String>> insertionOrder) {
      List<Entry<String, String>> sorted = new ArrayList<>(insertionOrder);
      sorted.sort(Entry.comparingByValue());
      return sorted;
    }
  }
}
