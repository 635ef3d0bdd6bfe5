package io.sheaf.contract;

import static com.google.common.collect.Maps.immutableEntry;
import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION;
import static com.google.common.collect.testing.features.CollectionFeature.SUPPORTS_ADD;
import static com.google.common.collect.testing.features.ListFeature.REMOVE_OPERATIONS;
import static com.google.common.collect.testing.features.ListFeature.SUPPORTS_SET;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.HashIndex;
import io.sheaf.IndexedMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.contract.Generators.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map.Entry;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Guava's {@code List} suite on {@code entries()}, {@code keys()}, {@code values()} and {@code
 * get}.
 */
class ListContractTest {
  private static final String KEY = "key";

  private enum Access {
    READ,
    REMOVE,
    /** Removal, setting and appending. */
    WRITE
  }

  private interface Factory
      extends Function<List<Entry<String, String>>, IndexedMultimap<String, String>> {}

  @TestFactory
  Stream<DynamicNode> sortedMultimap() {
    return Arrays.stream(Placement.values())
        .map(
            placement ->
                DynamicContainer.dynamicContainer(
                    placement.name(),
                    suites(
                        placement::holding,
                        placement.isDescending() ? Access.REMOVE : Access.WRITE,
                        false)));
  }

  @TestFactory
  Stream<DynamicTest> snapshot() {
    return suites(entries -> Placement.DEEP_SLICE.holding(entries).snapshot(), Access.READ, false);
  }

  @TestFactory
  Stream<DynamicTest> multiDict() {
    return suites(ListContractTest::dictionary, Access.WRITE, true);
  }

  @TestFactory
  Stream<DynamicTest> unmodifiableMultiDict() {
    return suites(entries -> dictionary(entries).unmodifiableView(), Access.READ, true);
  }

  @TestFactory
  DynamicTest pageOfLongKeys() {
    SampleElements<Entry<Long, String>> entries =
        SampleElements.mapEntries(
            new SampleElements<>(7L, 7L, 7L, 7L, 7L), new SampleElements.Strings());
    return suite(
        "page",
        new Lists<>(entries, Entry.class, ListContractTest::pageAcrossLeaves),
        List.of(
            ListFeature.GENERAL_PURPOSE,
            CollectionFeature.ALLOWS_NULL_VALUES,
            CollectionFeature.SERIALIZABLE,
            FAILS_FAST_ON_CONCURRENT_MODIFICATION));
  }

  private static List<Entry<Long, String>> pageAcrossLeaves(List<Entry<Long, String>> entries) {
    LongSortedMultimap<String> map = Fixtures.longSorted(Nodes.TINY, HashIndex.NEVER);
    map.putAll(0L, List.of("before", "before"));
    entries.stream()
        .filter(Objects::nonNull)
        .forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    List<Entry<Long, String>> page = map.getRange(2, Integer.MAX_VALUE);
    map.clear();
    // No multimap holds a null entry, but a page can be given one.
    IntStream.range(0, entries.size())
        .filter(i -> entries.get(i) == null)
        .forEach(i -> page.add(i, null));
    return page;
  }

  private static Stream<DynamicTest> suites(Factory factory, Access access, boolean nullKeys) {
    List<Feature<?>> removing =
        access == Access.READ
            ? List.of()
            : List.of(REMOVE_OPERATIONS, FAILS_FAST_ON_CONCURRENT_MODIFICATION);
    List<Feature<?>> ofKeys = with(removing, ALLOWS_NULL_VALUES, nullKeys);
    List<Feature<?>> ofValues =
        with(with(removing, ALLOWS_NULL_VALUES, true), SUPPORTS_SET, access == Access.WRITE);
    List<Feature<?>> ofOneKey = with(ofValues, SUPPORTS_ADD, access == Access.WRITE);

    // Entries under one key can stand in any order, as the suite needs.
    SampleElements<Entry<String, String>> entries =
        SampleElements.mapEntries(
            new SampleElements<>(KEY, KEY, KEY, KEY, KEY), new SampleElements.Strings());
    return Stream.of(
        suite(
            "entries",
            new Lists<>(entries, Entry.class, list -> factory.apply(list).entries()),
            removing),
        suite(
            "keys",
            Lists.ofStrings(keys -> factory.apply(twiceEach(keys)).keys()),
            ofKeys,
            Difference.KEYS_ARE_DISTINCT),
        suite(
            "values",
            Lists.ofStrings(values -> factory.apply(twoToAKey(values)).values()),
            ofValues),
        suite(
            "get",
            Lists.ofStrings(values -> factory.apply(amongOthers(values)).get(KEY)),
            ofOneKey));
  }

  private static <E> DynamicTest suite(
      String name, Lists<E> lists, List<Feature<?>> features, Difference... differences) {
    return Suites.test(
        name,
        () ->
            ListTestSuiteBuilder.using(lists)
                .named(name)
                .withFeatures(CollectionSize.ANY, CollectionFeature.KNOWN_ORDER)
                .withFeatures(features)
                .createTestSuite(),
        differences);
  }

  private static List<Feature<?>> with(
      List<Feature<?>> features, Feature<?> extra, boolean wanted) {
    return wanted ? Stream.concat(features.stream(), Stream.of(extra)).toList() : features;
  }

  private static MultiDict<String, String> dictionary(List<Entry<String, String>> entries) {
    MultiDict<String, String> dictionary = Fixtures.multiDict(Nodes.TINY);
    dictionary.putAll(entries);
    return dictionary;
  }

  private static List<Entry<String, String>> twiceEach(List<String> keys) {
    return Stream.of("older", "newer")
        .flatMap(value -> keys.stream().map(key -> immutableEntry(key, value)))
        .toList();
  }

  private static List<Entry<String, String>> twoToAKey(List<String> values) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> immutableEntry(KEY + i / 2, values.get(i)))
        .toList();
  }

  private static List<Entry<String, String>> amongOthers(List<String> values) {
    List<Entry<String, String>> entries = new ArrayList<>();
    for (String value : values) {
      entries.add(immutableEntry("before", "other"));
      entries.add(immutableEntry(KEY, value));
      entries.add(immutableEntry("later", "other"));
    }
    return entries;
  }
}
