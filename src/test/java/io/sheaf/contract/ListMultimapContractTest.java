package io.sheaf.contract;

import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.CollectionFeature.SUPPORTS_ITERATOR_REMOVE;
import static com.google.common.collect.testing.features.MapFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION;
import static com.google.common.collect.testing.features.MapFeature.GENERAL_PURPOSE;
import static com.google.common.collect.testing.features.MapFeature.SUPPORTS_REMOVE;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.google.ListMultimapTestSuiteBuilder;
import com.google.common.collect.testing.google.TestStringListMultimapGenerator;
import java.util.Arrays;
import java.util.List;
import java.util.Map.Entry;
import java.util.stream.Stream;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Guava's {@code ListMultimap} suite, through an adapter. */
class ListMultimapContractTest {

  @TestFactory
  Stream<DynamicTest> sortedMultimap() {
    return Arrays.stream(Placement.values())
        .map(
            placement ->
                Suites.test(
                    placement.name(),
                    () -> suite(placement),
                    Difference.NO_ADDING_AT_A_POSITION,
                    Difference.KEYS_ARE_NEVER_NULL,
                    Difference.NO_MULTISET));
  }

  private static TestSuite suite(Placement placement) {
    return ListMultimapTestSuiteBuilder.using(new Adapters(placement))
        .named("SortedMultimap")
        .withFeatures(
            CollectionSize.ANY,
            KNOWN_ORDER,
            ALLOWS_NULL_VALUES,
            placement.isDescending() ? SUPPORTS_REMOVE : GENERAL_PURPOSE,
            SUPPORTS_ITERATOR_REMOVE,
            FAILS_FAST_ON_CONCURRENT_MODIFICATION)
        .createTestSuite();
  }

  private static final class Adapters extends TestStringListMultimapGenerator {
    private final Placement placement;

    Adapters(Placement placement) {
      this.placement = placement;
    }

    @Override
    protected ListMultimap<String, String> create(Entry<String, String>[] entries) {
      return new GuavaAdapter(placement.holding(Arrays.asList(entries)), !placement.isDescending());
    }

    @Override
    public Iterable<Entry<String, String>> order(List<Entry<String, String>> insertionOrder) {
      return Generators.sortedByKey(insertionOrder);
    }
  }
}
