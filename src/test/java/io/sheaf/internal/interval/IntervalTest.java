package io.sheaf.internal.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.testing.EqualsTester;
import io.sheaf.Interval;
import io.sheaf.model.KeyLine;
import io.sheaf.model.Span;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IntervalTest {
  private static final List<KeyLine<?>> FEW_KEYS = KeyLine.all(9);

  private static List<Interval<Integer>> everyKind() {
    return List.of(
        Interval.closed(1, 5),
        Interval.closedOpen(1, 5),
        Interval.openClosed(1, 5),
        Interval.open(1, 5),
        Interval.atLeast(1),
        Interval.greaterThan(1),
        Interval.atMost(5),
        Interval.lessThan(5),
        Interval.point(1),
        Interval.all());
  }

  @Test
  void aReversedTimeOfDaySaysHowToCrossMidnight() {
    Interval<LocalTime> night = Interval.closedOpen(LocalTime.of(22, 0), LocalTime.of(6, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> night.contains(LocalTime.NOON))
        .withMessageContainingAll("[22:00, 06:00) is reversed", "midnight are two intervals");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Interval.closed(2, 1).contains(1))
        .withMessageNotContaining("midnight");
  }

  @Test
  void tellsItsEnds() {
    assertThat(everyKind())
        .map(interval -> describeLower(interval) + " to " + describeUpper(interval))
        .containsExactly(
            "1 in to 5 in",
            "1 in to 5 out",
            "1 out to 5 in",
            "1 out to 5 out",
            "1 in to none out",
            "1 out to none out",
            "none out to 5 in",
            "none out to 5 out",
            "1 in to 1 in",
            "none out to none out");
  }

  private static String describeLower(Interval<Integer> interval) {
    return (interval.hasLower() ? interval.lower() : "none")
        + (interval.includesLower() ? " in" : " out");
  }

  private static String describeUpper(Interval<Integer> interval) {
    return (interval.hasUpper() ? interval.upper() : "none")
        + (interval.includesUpper() ? " in" : " out");
  }

  @Test
  void printsWithBrackets() {
    assertThat(everyKind().subList(0, 4))
        .map(Interval::toString)
        .containsExactly("[1, 5]", "[1, 5)", "(1, 5]", "(1, 5)");
    assertThat(everyKind()).map(Interval::toString).doesNotHaveDuplicates();
  }

  @Test
  void equalsAnIntervalWithTheSameEnds() {
    EqualsTester tester = new EqualsTester();
    for (int i = 0; i < everyKind().size(); i++) {
      tester.addEqualityGroup(everyKind().get(i), everyKind().get(i));
    }
    tester.addEqualityGroup(Interval.closed(1, 4)).testEquals();
    assertThat(Interval.point(3)).isEqualTo(Interval.closed(3, 3));
  }

  @Test
  void anUnboundedEndHasNoKey() {
    assertThatIllegalStateException()
        .isThrownBy(Interval.atMost(5)::lower)
        .withMessageContaining("lower");
    assertThatIllegalStateException()
        .isThrownBy(Interval.atLeast(5)::upper)
        .withMessageContaining("upper");
  }

  @Test
  void nullIsNoBound() {
    List<Runnable> calls =
        List.of(
            () -> Interval.closed(null, 1),
            () -> Interval.closedOpen(1, null),
            () -> Interval.openClosed(null, 1),
            () -> Interval.open(1, null),
            () -> Interval.atLeast(null),
            () -> Interval.greaterThan(null),
            () -> Interval.atMost(null),
            () -> Interval.lessThan(null),
            () -> Interval.point(null));
    calls.forEach(call -> assertThatNullPointerException().isThrownBy(call::run));
  }

  @Property(tries = 300, seed = "1")
  void agreesWithTheKeysThatItHolds(@ForAll Random random) {
    FEW_KEYS.stream().filter(KeyLine::isNatural).forEach(line -> checkPair(line, random));
  }

  private static <K> void checkPair(KeyLine<K> line, Random random) {
    Interval<K> a = line.randomInterval(random);
    Interval<K> b = line.randomInterval(random);
    K key = line.randomKey(random);
    Span span = line.span(a);
    Span other = line.span(b);
    String pair = line + " " + a + " " + b;
    assertThat(a.contains(key))
        .as("%s %s", a, key)
        .isEqualTo(span.overlaps(line.span(Interval.point(key))));
    assertThat(a.overlaps(b)).as(pair).isEqualTo(span.overlaps(other));
    assertThat(a.encloses(b)).as(pair).isEqualTo(span.encloses(other));
    assertThat(a.intersection(b).map(line::span))
        .as(pair)
        .isEqualTo(Optional.of(span.intersection(other)).filter(both -> !both.isEmpty()));

    if (span.isEmpty() || !(isClosed(a) || line.isDiscrete())) {
      assertThatIllegalStateException().isThrownBy(a::asClosed).withMessageContaining("" + a);
    } else {
      assertThat(a.asClosed())
          .matches(IntervalTest::isClosed)
          .returns(span, line::span)
          .returns(a.hasLower(), Interval::hasLower)
          .returns(a.hasUpper(), Interval::hasUpper);
    }
  }

  private static boolean isClosed(Interval<?> interval) {
    return interval.hasLower() == interval.includesLower()
        && interval.hasUpper() == interval.includesUpper();
  }

  @Test
  void refusesAReversedIntervalOnEitherSideEvenOfAnEmptyOne() {
    Interval<Integer> reversed = Interval.closed(5, 4);
    Interval<Integer> empty = Interval.open(1, 2);
    List<Supplier<?>> calls =
        List.of(
            () -> reversed.contains(4),
            reversed::asClosed,
            () -> reversed.overlaps(empty),
            () -> empty.overlaps(reversed),
            () -> reversed.encloses(empty),
            () -> empty.encloses(reversed),
            () -> empty.intersection(reversed));
    for (Supplier<?> call : calls) {
      assertThatIllegalArgumentException().isThrownBy(call::get).withMessageContaining("[5, 4]");
    }
  }

  @Test
  void refusesNullAndKeysWithoutAnOrder() {
    assertThatNullPointerException()
        .isThrownBy(() -> Interval.all().contains(null))
        .withMessageContaining("key");
    assertThatNullPointerException()
        .isThrownBy(() -> Interval.all().overlaps(null))
        .withMessageContaining("other");
    assertThatThrownBy(() -> Interval.all().contains(new Object()))
        .isInstanceOf(ClassCastException.class);
  }
}
