package io.sheaf.model;

import io.sheaf.Interval;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map.Entry;
import java.util.SplittableRandom;

/** The random arguments of one step, drawn so that keys and values repeat often. */
final class SortedDice<K> {
  private final SortedKeyKind<K> kind;
  private final int keySpace;
  private final SplittableRandom random;

  SortedDice(SortedKeyKind<K> kind, int keySpace, long seed) {
    this.kind = kind;
    this.keySpace = keySpace;
    this.random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean flip() {
    return random.nextBoolean();
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** One key in five is one of a few hot ones, whose values span many leaves. */
  K key() {
    return kind.key(below(5) == 0 ? below(1 + below(6)) : below(keySpace));
  }

  Integer value() {
    return below(8) == 0 ? null : (Integer) below(flip() ? 4 : 1_000_000);
  }

  /** Mostly short, now and then long enough to fill leaves. */
  int length() {
    return below(below(6) == 0 ? Math.max(20, keySpace / 4) : 5);
  }

  List<Integer> values() {
    List<Integer> values = new ArrayList<>();
    for (int left = length(); left > 0; left--) {
      values.add(value());
    }
    return values;
  }

  List<Entry<K, Integer>> entries(int count) {
    List<Entry<K, Integer>> entries = new ArrayList<>();
    while (entries.size() < count) {
      entries.add(new SimpleEntry<>(key(), value()));
    }
    return entries;
  }

  /** Two keys, in the order of {@code view}. */
  List<K> bounds(SortedListModel<K, ?> view) {
    K one = key();
    K other = key();
    return view.compare(one, other) <= 0 ? List.of(one, other) : List.of(other, one);
  }

  Interval<K> interval(SortedListModel<K, ?> view) {
    List<K> bounds = bounds(view);
    K lower = bounds.get(0);
    K upper = bounds.get(1);
    return switch (below(10)) {
      case 0 -> Interval.closed(lower, upper);
      case 1 -> Interval.closedOpen(lower, upper);
      case 2 -> Interval.openClosed(lower, upper);
      case 3 -> Interval.open(lower, upper);
      case 4 -> Interval.atLeast(lower);
      case 5 -> Interval.greaterThan(lower);
      case 6 -> Interval.atMost(upper);
      case 7 -> Interval.lessThan(upper);
      case 8 -> Interval.point(lower);
      default -> Interval.all();
    };
  }
}
