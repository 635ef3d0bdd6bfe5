package io.sheaf.internal.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.Interval;
import io.sheaf.Scripts;
import io.sheaf.ValueSortedMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ValueSortedMapPropertyTest {
  @Property(tries = 90, seed = "1")
  void agreesWithASortedListOnTinyNodes(@ForAll Random random) {
    playEveryKindOfValue(Nodes.TINY, random);
  }

  @Property(tries = 6, seed = "2")
  void agreesWithASortedListOnRealNodes(@ForAll Random random) {
    playEveryKindOfValue(Nodes.REAL, random);
  }

  private static void playEveryKindOfValue(Nodes nodes, Random random) {
    new Run<Long>(nodes, Comparator.naturalOrder(), n -> n * (Long.MAX_VALUE / 7), random).play();
    new Run<Double>(nodes, Comparator.naturalOrder(), n -> n % 7 / (n % 3 * 1.0), random).play();
    new Run<String>(nodes, Comparator.naturalOrder(), n -> "long prefix " + n, random).play();
    new Run<Integer>(nodes, Comparator.reverseOrder(), n -> n / 8, random).play();
    new Run<Integer>(nodes, Comparator.comparing(n -> -n / 4), n -> n, random).play();
  }

  @Property(tries = 120, seed = "3")
  void followsValuesThatChangeInPlace(@ForAll Nodes nodes, @ForAll Random random) {
    Comparator<int[]> order = Comparator.comparingInt(score -> score[0]);
    Run<int[]> run = new Run<>(nodes, order, n -> new int[] {n}, random);
    run.fill();
    for (int step = 0; step < 40 && !run.map.isEmpty(); step++) {
      run.changeInPlace(score -> score[0] = random.nextInt(-20, 20));
      run.check();
    }
  }

  private static final class Run<V> {
    private final Comparator<? super V> order;
    private final IntFunction<V> valueOf;
    private final Random random;
    private final int keyCount;
    private final ValueSortedMap<Integer, V> map;

    /** In the order of the last put, so that a stable sort by value gives the expected order. */
    private final Map<Integer, V> model = new LinkedHashMap<>();

    Run(Nodes nodes, Comparator<? super V> order, IntFunction<V> valueOf, Random random) {
      this.order = order;
      this.valueOf = valueOf;
      this.random = random;
      keyCount = 1 + Scripts.startingSize(nodes, random);
      map = Fixtures.valueSorted(nodes, order);
    }

    void fill() {
      for (int i = 0; i < keyCount; i++) {
        V value = randomValue();
        int key = random.nextInt(keyCount);
        putAgain(key, m -> m.put(key, value));
      }
    }

    void play() {
      fill();
      for (int step = 0; step < 60; step++) {
        write(random.nextInt(keyCount), randomValue());
        check();
      }
    }

    private void write(Integer key, V value) {
      switch (random.nextInt(12)) {
        case 0, 1 -> putAgain(key, m -> m.put(key, value));
        case 2 -> putAgain(key, m -> m.compute(key, (k, old) -> value));
        case 3 -> putAgain(key, m -> m.merge(key, value, (old, given) -> old));
        case 4 -> putAgain(key, m -> m.replace(key, value));
        case 5 -> onBoth(m -> m.putIfAbsent(key, value));
        case 6 -> onBoth(m -> m.computeIfPresent(key, (k, old) -> null));
        case 7 -> onBoth(m -> m.keySet().removeIf(k -> k % 13 == key % 13));
        case 8 -> onBoth(m -> m.entrySet().remove(Map.entry(key, value)));
        default -> onBoth(m -> m.remove(key));
      }
    }

    /** Half of the changes are made inside compute, and half outside with a put after them. */
    void changeInPlace(Consumer<V> change) {
      Integer key = map.entryAt(random.nextInt(map.size())).getKey();
      V value = model.remove(key);
      model.put(key, value);
      if (random.nextBoolean()) {
        map.compute(
            key,
            (k, stored) -> {
              change.accept(stored);
              return stored;
            });
      } else {
        change.accept(value);
        map.put(key, value);
      }
    }

    private void onBoth(Function<Map<Integer, V>, Object> call) {
      assertThat(call.apply(map)).isEqualTo(call.apply(model));
    }

    private void putAgain(Integer key, Function<Map<Integer, V>, Object> call) {
      onBoth(call);
      if (model.containsKey(key)) {
        model.put(key, model.remove(key));
      }
    }

    void check() {
      Fixtures.checkInvariants(map);
      List<Map.Entry<Integer, V>> expected = new ArrayList<>(model.entrySet());
      expected.sort(Map.Entry.comparingByValue(order));
      List<Integer> keys = expected.stream().map(Map.Entry::getKey).toList();
      assertThat(List.copyOf(map.entrySet())).isEqualTo(expected);
      assertThat(List.copyOf(map.keySet())).isEqualTo(keys);
      assertThat(map).isEqualTo(model).hasSameHashCodeAs(model);
      Scripts.checkPage(random, expected, map::getRange);

      Integer key = random.nextInt(keyCount);
      assertThat(map.get(key)).isEqualTo(model.get(key));
      assertThat(map.rankOf(key)).isEqualTo(keys.indexOf(key));

      assertThat(map.firstEntry()).isEqualTo(Iterables.getFirst(expected, null));
      assertThat(map.lastEntry()).isEqualTo(Iterables.getLast(expected, null));
      checkValueRanges(expected);
    }

    private void checkValueRanges(List<Map.Entry<Integer, V>> entries) {
      List<V> bounds = List.of(randomValue(), randomValue()).stream().sorted(order).toList();
      V from = bounds.get(0);
      V to = bounds.get(1);
      Predicate<V> below = value -> order.compare(value, from) < 0;
      Predicate<V> pastFrom = value -> order.compare(value, from) > 0;
      Predicate<V> beforeTo = value -> order.compare(value, to) < 0;
      Predicate<V> above = value -> order.compare(value, to) > 0;
      assertThat(map.containsValue(from)).isEqualTo(model.containsValue(from));
      assertThat(map.rankOfValue(from)).isEqualTo(where(entries, below).size());
      assertThat(map.slice(from, to)).isEqualTo(where(entries, beforeTo.and(below.negate())));
      assertThat(map.slice(Interval.open(from, to)))
          .isEqualTo(where(entries, pastFrom.and(beforeTo)));
      assertThat(map.slice(Interval.closed(from, to)))
          .isEqualTo(where(entries, below.or(above).negate()));
      assertThat(map.slice(Interval.greaterThan(to))).isEqualTo(where(entries, above));
      assertThat(map.slice(Interval.lessThan(from))).isEqualTo(where(entries, below));
    }

    private List<Map.Entry<Integer, V>> where(
        List<Map.Entry<Integer, V>> entries, Predicate<V> test) {
      return entries.stream().filter(entry -> test.test(entry.getValue())).toList();
    }

    private V randomValue() {
      return valueOf.apply(random.nextInt(-20, 20));
    }
  }
}
