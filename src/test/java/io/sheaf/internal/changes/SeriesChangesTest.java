package io.sheaf.internal.changes;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.Changes;
import io.sheaf.TimeSeries;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeriesChangesTest {
  private static TimeSeries at(long... times) {
    return TimeSeries.copyOf(times, new double[times.length], SECONDS);
  }

  @Test
  void aSliceSeesAndTakesOnlyItsOwnTimes() {
    TimeSeries series = at(1, 2, 2, 3, 4);
    TimeSeries slice = series.slice(2, 4);
    Changes<TimeSeries> changes = slice.changesSince(at(0, 2, 3, 9));
    assertThat(changes).isEqualTo(new Changes<>(at(2), at(2, 2)));
    assertThat(changes.before().precision()).isEqualTo(SECONDS);
    assertThat(series.slice(3, 3).changesSince(at(3))).isEqualTo(new Changes<>(at(), at()));

    for (var outside : List.of(new Changes<>(at(3, 4), at()), new Changes<>(at(3), at(5)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> slice.applyChanges(outside))
          .withMessageContaining("outside the slice");
    }
    slice.applyChanges(new Changes<>(changes.after(), changes.before()));
    assertThat(series).isEqualTo(at(1, 2, 3, 4));
  }

  @Test
  void anotherPrecisionIsRefused() {
    TimeSeries millis = TimeSeries.create();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> at(1).changesSince(millis))
        .withMessage("older must have this series' precision, SECONDS, but has MILLISECONDS");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> at(1).applyChanges(new Changes<>(millis, at())))
        .withMessageStartingWith("changes.before()");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> at(1).applyChanges(new Changes<>(at(), millis)))
        .withMessageStartingWith("changes.after()");
  }

  @Test
  void aRefusalNamesTheTime() {
    assertThatIllegalStateException()
        .isThrownBy(() -> at(1, 2).applyChanges(new Changes<>(at(1), at(2))))
        .withMessageContaining("time 2 (1970-01-01T00:00:02Z)");
    assertThatThrownBy(() -> at().snapshot().applyChanges(new Changes<>(at(), at())))
        .isInstanceOf(UnsupportedOperationException.class);
  }
}
