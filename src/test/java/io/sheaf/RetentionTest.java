package io.sheaf;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import io.sheaf.Fixtures.Nodes;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Interval maps and dictionaries keep nothing alive but the keys and values that they hold. */
class RetentionTest {
  private static final int SIZE = 2000;
  private static final Comparator<Box> ORDER = Comparator.comparingInt(Box::number);

  private record Box(int number) {}

  private final List<WeakReference<Box>> given = new ArrayList<>();

  private Box box(int number) {
    Box box = new Box(number);
    given.add(new WeakReference<>(box));
    return box;
  }

  private Interval<Box> interval(int lower, int upper) {
    return Interval.closed(box(lower), box(upper));
  }

  private static List<Integer> shuffled(int count) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, SIZE).boxed().toList());
    Collections.shuffle(numbers, new Random(count));
    return numbers.subList(0, count);
  }

  @ParameterizedTest
  @EnumSource(Nodes.class)
  void intervalMap(Nodes nodes) {
    IntervalMap<Box, Box> map = Fixtures.intervalMap(nodes, ORDER);
    shuffled(SIZE).forEach(i -> map.put(interval(10 * i, 10 * i + 5), box(i)));
    shuffled(600).forEach(i -> map.remove(interval(10 * i, 10 * i + 5)));
    shuffled(601).forEach(i -> map.put(interval(10 * i - 8, 10 * i + 2), box(i)));
    map.remove(interval(3000, 9000));
    checkOnlyHeldBoxesLive(map.entries());
  }

  @ParameterizedTest
  @EnumSource(Nodes.class)
  void intervalMultimap(Nodes nodes) {
    IntervalMultimap<Box, Box> map = Fixtures.intervalMultimap(nodes, ORDER);
    shuffled(SIZE).forEach(i -> map.put(interval(i / 3, 1000 + i % 7), box(i)));
    shuffled(1200).forEach(i -> map.remove(interval(i / 3, 1000 + i % 7), box(i)));
    map.entries().subList(100, 400).clear();
    checkOnlyHeldBoxesLive(map.entries());
  }

  @ParameterizedTest
  @EnumSource(Nodes.class)
  void multiDict(Nodes nodes) {
    MultiDict<Box, Box> dict = Fixtures.multiDict(nodes);
    List<Box> keys = new ArrayList<>(IntStream.range(0, SIZE / 4).mapToObj(this::box).toList());
    shuffled(SIZE).forEach(i -> dict.put(keys.get(i / 4), box(i)));
    shuffled(100).forEach(i -> dict.set(keys.get(i / 4), box(i)));
    shuffled(101).forEach(i -> dict.moveToFront(keys.get(i / 4)));
    shuffled(102).forEach(i -> dict.removeAll(keys.get(i / 4)));
    shuffled(500).forEach(i -> dict.pollFirst(keys.get(i / 4)));
    shuffled(501).forEach(i -> dict.pollLast(keys.get(i / 4)));
    dict.entries().subList(100, 400).clear();
    keys.clear();
    checkOnlyHeldBoxesLive(dict.entries());
  }

  @ParameterizedTest
  @EnumSource(Nodes.class)
  void valueSortedMap(Nodes nodes) {
    ValueSortedMap<Box, Box> map = Fixtures.valueSorted(nodes, ORDER);
    shuffled(SIZE).forEach(i -> map.put(box(i), box(i % 50)));
    shuffled(600).forEach(i -> map.put(box(i), box(i % 70)));
    shuffled(601).forEach(i -> map.compute(box(i), (key, old) -> box(old.number() + 1)));
    shuffled(1200).forEach(i -> map.remove(box(i)));
    map.keySet().removeIf(key -> key.number() % 3 == 0);
    checkOnlyHeldBoxesLive(map.entrySet());
  }

  private void checkOnlyHeldBoxesLive(Collection<? extends Map.Entry<?, Box>> entries) {
    System.gc();
    Set<Box> alive = Sets.newIdentityHashSet();
    given.stream().map(WeakReference::get).filter(Objects::nonNull).forEach(alive::add);
    assertThat(entries).hasSizeGreaterThan(100);
    for (Map.Entry<?, Box> entry : entries) {
      alive.remove(entry.getValue());
      if (entry.getKey() instanceof Interval<?> interval) {
        alive.remove(interval.lower());
        alive.remove(interval.upper());
      } else {
        alive.remove(entry.getKey());
      }
    }
    assertThat(alive).as("removed but alive").isEmpty();
  }
}
