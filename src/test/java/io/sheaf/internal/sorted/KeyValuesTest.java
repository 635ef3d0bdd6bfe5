package io.sheaf.internal.sorted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.SortedMultimap;
import io.sheaf.Summary;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Corners of one key's list, which lies in plain rows or in a bucket. */
class KeyValuesTest {
  @Test
  void aLiveIteratorLetsGoOfTheValueThatItRemoved() {
    SortedMultimap<Integer, Object> map = SortedMultimap.create();
    map.putAll(1, List.of(new Object(), new Object(), new Object()));
    Iterator<Object> values = map.get(1).iterator();
    WeakReference<Object> removed = new WeakReference<>(values.next());

    values.remove();
    System.gc();

    assertThat(removed.get()).isNull();
    assertThat(values.next()).isSameAs(map.getFirst(1));
  }

  @Test
  void aSublistOutlastsAReplaceAllThatReadItAndFailed() {
    SortedMultimap<Integer, Integer> map = SortedMultimap.create();
    map.putAll(1, List.of(4, 2, 0));
    List<Integer> all = map.get(1).subList(0, 3);

    assertThatThrownBy(() -> all.replaceAll(value -> all.get(0) / value))
        .isInstanceOf(ArithmeticException.class);

    assertThat(all).containsExactly(4, 2, 0);
  }

  @Test
  void indexReachingReadsNoFurtherInABucketThanItMust() {
    SortedMultimap<Integer, Long> map = SortedMultimap.create();
    map.putAll(1, Collections.nCopies(19, 1L));
    map.put(1, null);

    assertThat(map.indexReaching(Summary.summingLong((key, value) -> value), sum -> sum >= 2))
        .isEqualTo(1);
  }
}
