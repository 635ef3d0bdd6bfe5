package io.sheaf.internal.interval;

import static io.sheaf.Interval.closed;
import static io.sheaf.Interval.closedOpen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StreamOverlappingTest {
  @Property(tries = 60, seed = "36")
  void theStreamHoldsWhatTheListDoes(
      @ForAll Nodes nodes, @ForAll boolean coded, @ForAll long seed) {
    Random random = new Random(seed);
    Comparator<Integer> order = coded ? Comparator.naturalOrder() : Integer::compare;
    IntervalMap<Integer, Integer> map = Fixtures.intervalMap(nodes, order);
    IntervalMultimap<Integer, Integer> multimap = Fixtures.intervalMultimap(nodes, order);
    for (int i = 0; i < 400; i++) {
      Interval<Integer> query = interval(random, 0, 60);
      assertThat(map.streamOverlapping(query).toList()).isEqualTo(map.overlapping(query));
      assertThat(multimap.streamOverlapping(query).toList()).isEqualTo(multimap.overlapping(query));
      map.put(interval(random, 2, 5), i);
      multimap.put(interval(random, 2, random.nextInt(8) == 0 ? 500 : 5), i);
    }
    Interval<Integer> all = Interval.all();
    assertThat(map.streamOverlapping(all).parallel().toList()).isEqualTo(map.entries());
    assertThat(multimap.streamOverlapping(all).parallel().toList()).isEqualTo(multimap.entries());
  }

  private static Interval<Integer> interval(Random random, int shortest, int longest) {
    int start = random.nextInt(1000);
    int end = start + random.nextInt(shortest, longest);
    return switch (random.nextInt(200)) {
      case 0 -> Interval.atMost(end);
      case 1 -> Interval.greaterThan(start);
      default -> end % 3 == 0 ? closed(start, end) : Interval.openClosed(start, end);
    };
  }

  @Test
  void aMapsStreamBindsLateAndFailsFast() {
    IntervalMap<Integer, Integer> map = IntervalMap.create();
    checkBinding(map::streamOverlapping, map::put);
  }

  @Test
  void aMultimapsStreamBindsLateAndFailsFast() {
    IntervalMultimap<Integer, Integer> map = IntervalMultimap.create();
    checkBinding(map::streamOverlapping, map::put);
  }

  private static void checkBinding(
      Function<Interval<Integer>, Stream<?>> streams, BiConsumer<Interval<Integer>, Integer> put) {
    Stream<?> early = streams.apply(closed(0, 9));
    put.accept(closedOpen(0, 1), 0);
    put.accept(closedOpen(1, 2), 1);
    assertThat(early.toList()).hasSize(2);

    Iterator<?> matches = streams.apply(closed(0, 9)).iterator();
    matches.next();
    put.accept(closedOpen(20, 21), 2);
    assertThatThrownBy(matches::next).isInstanceOf(ConcurrentModificationException.class);
    assertThatThrownBy(
            () -> streams.apply(closed(1, 9)).forEach(e -> put.accept(closed(30, 31), 3)))
        .isInstanceOf(ConcurrentModificationException.class);

    assertThatIllegalArgumentException().isThrownBy(() -> streams.apply(closed(2, 1)));
    assertThatNullPointerException().isThrownBy(() -> streams.apply(null));
  }
}
