package io.sheaf;

import static com.google.common.testing.SerializableTester.reserialize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChangesTest {
  @Test
  void takesNoNull() {
    assertThatNullPointerException()
        .isThrownBy(() -> new Changes<>(null, TimeSeries.create()))
        .withMessage("before must not be null");
    assertThatNullPointerException()
        .isThrownBy(() -> new Changes<>(TimeSeries.create(), null))
        .withMessage("after must not be null");
  }

  @Test
  void javaSerializationKeepsBothSidesAndTheirOrder() {
    Comparator<String> order = String.CASE_INSENSITIVE_ORDER;
    Changes<SortedMultimap<String, Integer>> changes =
        new Changes<>(
            SortedMultimap.copyOf(List.of(Map.entry("a", 1)), order),
            SortedMultimap.copyOf(List.of(Map.entry("A", 1), Map.entry("b", 2)), order));
    Changes<SortedMultimap<String, Integer>> restored = reserialize(changes);
    assertThat(restored).isEqualTo(changes);
    assertThat(restored.after().comparator()).isSameAs(order);
  }

  @Test
  void oneCollectionMayStandOnBothSides() {
    TimeSeries series = TimeSeries.create();
    series.add(1, 2);
    assertThat(reserialize(new Changes<>(series, series))).isEqualTo(new Changes<>(series, series));
  }
}
