package io.sheaf.internal.hash;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.Interval;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EqualityTest {
  private record Id(int number) {}

  private record Path(Id id, BigDecimal cost, DayOfWeek day, Path next) {}

  private record Box<T>(T content) {}

  private record ById(int id, int priority) {
    @Override
    public boolean equals(Object other) {
      return other instanceof ById that && id == that.id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  private record HoldsById(ById job) {}

  @SuppressWarnings({"EqualsHashCode", "overrides"}) // That is what is tested.
  private static final class Careless {
    @Override
    public boolean equals(Object other) {
      return other instanceof Careless;
    }
  }

  private record HoldsCareless(Careless field) {}

  @Test
  void aKeyIsExactOnlyIfEqualOnesCannotDiffer() {
    Id id = new Id(1);
    assertThat(List.of("a", 1L, DayOfWeek.MONDAY, new Object(), id, new Path(id, null, null, null)))
        .allMatch(Equality::isExact);
    ById job = new ById(1, 2);
    assertThat(List.of(job, new HoldsById(job), new Box<>(1), List.of(1), new Careless()))
        .noneMatch(Equality::isExact);
  }

  @Test
  void anEqualsWithoutAHashCodeIsFoundInsideOtherObjects() {
    Careless bad = new Careless();
    assertThat(
            List.of(
                bad,
                new HoldsCareless(bad),
                Map.entry(1, bad),
                List.of(bad),
                Map.of(1, bad),
                Optional.of(bad),
                Interval.point(bad)))
        .noneMatch(Equality::hashesAsItEquals);
    assertThat(List.of(new ById(1, 2), Map.entry(Interval.point(1), List.of("a"))))
        .allMatch(Equality::hashesAsItEquals);
  }

  @Test
  @SuppressWarnings("JavaUtilDate") // A class that can be extended.
  void onlyAClassThatComparesWithItselfHasItsOwnOrder() {
    assertThat(List.of("a", new Date(0), LocalDateTime.MIN)).allMatch(Hashable::hasOwnOrder);
    assertThat(List.of(new Id(1), new Date(0) {})).noneMatch(Hashable::hasOwnOrder);
  }
}
