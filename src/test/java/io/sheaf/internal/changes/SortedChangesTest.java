package io.sheaf.internal.changes;

import static io.sheaf.Fixtures.Nodes.TINY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.Changes;
import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.HashIndex;
import io.sheaf.LongSortedMultimap;
import io.sheaf.SortedMultimap;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SortedChangesTest {
  /** Of entries such as "a1", whose key is the letter. */
  private static SortedMultimap<String, Integer> of(String entries) {
    return fill(SortedMultimap.create(), entries);
  }

  private static SortedMultimap<String, Integer> fill(
      SortedMultimap<String, Integer> map, String entries) {
    entries
        .lines()
        .flatMap(line -> List.of(line.split(" ", -1)).stream())
        .forEach(each -> map.put(each.substring(0, 1), Integer.valueOf(each.substring(1))));
    return map;
  }

  private static Changes<SortedMultimap<String, Integer>> changes(String before, String after) {
    return new Changes<>(of(before), of(after));
  }

  /** Another implementation: it forwards the abstract methods, and inherits the default ones. */
  @SuppressWarnings("unchecked") // The proxy forwards to a multimap of these types.
  private static <K, V> SortedMultimap<K, V> foreign(SortedMultimap<K, V> map) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          try {
            return method.isDefault()
                ? InvocationHandler.invokeDefault(proxy, method, arguments)
                : method.invoke(map, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    return (SortedMultimap<K, V>)
        Proxy.newProxyInstance(
            SortedMultimap.class.getClassLoader(), new Class<?>[] {SortedMultimap.class}, handler);
  }

  @Test
  void bothSidesHoldAllEntriesOfTheKeysThatDiffer() {
    assertThat(of("a1 b1 b2 b3 d1 e1").changesSince(of("a1 b1 b2 c1 e1")))
        .isEqualTo(changes("b1 b2 c1", "b1 b2 b3 d1"));
    assertThat(of("a2 a1").changesSince(of("a1 a2"))).isEqualTo(changes("a1 a2", "a2 a1"));
  }

  @Test
  void theSidesAreOrdinaryMultimapsOfTheSourcesKind() {
    LongSortedMultimap<String> map = LongSortedMultimap.create();
    map.putLong(5, "a");
    var changes = map.snapshot().slice(0, 9).descending().changesSince(SortedMultimap.create());
    changes.after().put(20L, "b");
    changes.before().put(1L, "c");
    assertThat(changes.after()).isInstanceOf(LongSortedMultimap.class).hasToString("[5=a, 20=b]");
    assertThat(map).hasToString("[5=a]");
  }

  @Test
  void aNewSpellingIsAChange() {
    var older = fill(SortedMultimap.create(String.CASE_INSENSITIVE_ORDER), "a1 b1");
    var newer = fill(SortedMultimap.create(String.CASE_INSENSITIVE_ORDER), "A1 b1");
    assertThat(newer.changesSince(older)).isEqualTo(changes("a1", "A1"));
    assertThat(newer.changesSince(older).after().comparator()).isSameAs(newer.comparator());
    assertThatIllegalStateException().isThrownBy(() -> newer.applyChanges(changes("a1", "")));
  }

  @Test
  void equalKeysThatTheOrderPartsDiffer() {
    Comparator<List<Integer>> byClass = Comparator.comparing(key -> key.getClass().getName());
    SortedMultimap<List<Integer>, Integer> older = SortedMultimap.create(byClass);
    SortedMultimap<List<Integer>, Integer> newer = SortedMultimap.create(byClass);
    older.put(List.of(1), 1);
    newer.put(new ArrayList<>(List.of(1)), 1);
    older.applyChanges(newer.changesSince(older));
    assertThat(older.keys()).singleElement().isInstanceOf(ArrayList.class);
  }

  @Test
  void descendingViewsAreReadAsTheirAscendingSelves() {
    List<UnaryOperator<SortedMultimap<String, Integer>>> ways =
        List.of(map -> map, SortedMultimap::descending, map -> map.descending().snapshot().copy());
    for (var one : ways) {
      for (var other : ways) {
        assertThat(one.apply(of("a1 a2 a3 b1")).changesSince(other.apply(of("a1 a2 b1 c1"))))
            .isEqualTo(changes("a1 a2 c1", "a1 a2 a3"));
        var map = one.apply(of("a1 a2 b1"));
        map.applyChanges(new Changes<>(other.apply(of("a1 a2")), other.apply(of("a3 a4 c5"))));
        assertThat(map).isEqualTo(one.apply(of("a3 a4 b1 c5")));
      }
    }
  }

  @Test
  void anotherOrderOrImplementationIsCopiedIntoThisOrder() {
    var reversed = fill(SortedMultimap.create(Comparator.<String>reverseOrder()), "a1 a2 b1 c1");
    for (var older : List.of(reversed, reversed.descending(), foreign(reversed))) {
      assertThat(of("a1 a2 b2").changesSince(older)).isEqualTo(changes("b1 c1", "b2"));
      assertThat(of("a1 a2 b2").head("c").changesSince(older)).isEqualTo(changes("b1", "b2"));
      var map = of("");
      map.applyChanges(new Changes<>(of(""), older));
      assertThat(map).isEqualTo(of("a1 a2 b1 c1"));
    }
  }

  @Test
  void anotherImplementationInheritsBothMethods() {
    var map = of("a1 b1 b2");
    assertThat(foreign(map).changesSince(of("a1 b1 c1").descending()))
        .isEqualTo(changes("b1 c1", "b1 b2"));
    foreign(map).applyChanges(changes("b1 b2", "b3 b4 d1"));
    assertThat(map).isEqualTo(of("a1 b3 b4 d1"));
    assertThatIllegalStateException()
        .isThrownBy(() -> foreign(map).applyChanges(changes("", "a2")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> foreign(map.head("c")).applyChanges(changes("a1 b3 b4", "a2 z1")));
    assertThat(map).isEqualTo(of("a1 b3 b4 d1"));
  }

  @Test
  void aSliceSeesAndTakesOnlyItsOwnKeys() {
    var map = of("a1 b1 c1 d1");
    var slice = map.slice("b", "d");
    assertThat(slice.changesSince(of("a2 b2 c1 e1"))).isEqualTo(changes("b2", "b1"));
    assertThat(map.changesSince(slice)).isEqualTo(changes("", "a1 d1"));
    for (var outside : List.of(changes("b1 d1", ""), changes("b1", "e1"))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> slice.applyChanges(outside))
          .withMessageMatching("key [de] is outside the slice \\[b, d\\)");
    }
    slice.applyChanges(changes("b1", "b2 b3"));
    assertThat(map).isEqualTo(of("a1 b2 b3 c1 d1"));
  }

  @Property(tries = 60, seed = "33")
  void slicesOfTwoVersionsCompareAsTheirCopiesDo(@ForAll Nodes nodes, @ForAll long seed) {
    Random random = new Random(seed);
    SortedMultimap<Integer, Integer> map = Fixtures.sorted(nodes, HashIndex.NEVER);
    random.ints(700, 0, 100).forEach(key -> map.put(key < 30 ? 50 : key, key % 2));
    var older = map.snapshot();
    for (int i = 0; i < 12; i++) {
      int at = random.nextInt(map.size());
      map.putAll(List.of(map.removeAt(at)));
      int from = random.nextInt(100);
      int to = from + random.nextInt(60);
      var ours = map.slice(from, to);
      var theirs = older.slice(from, to);
      assertThat(ours.changesSince(older))
          .isEqualTo(ours.changesSince(SortedMultimap.copyOf(theirs.entries())));
      boolean same = List.copyOf(ours.entries()).equals(List.copyOf(theirs.entries()));
      assertThat(ours.equals(theirs)).isEqualTo(same);
      assertThat(ours.descending().equals(theirs.descending())).isEqualTo(same);
    }
  }

  @Test
  void aSharedNodeIsNotSkippedAtAnotherOfItsRows() {
    SortedMultimap<Integer, Integer> map = Fixtures.sorted(TINY, HashIndex.NEVER);
    for (int i = 0; i < 100; i++) {
      map.put(i, i);
    }
    for (int from = 0; from < 90; from++) {
      assertThat(map.slice(from, from + 1)).isNotEqualTo(map.slice(from + 1, from + 2));
    }
  }

  @Test
  void aRefusalNamesTheKeyAndChangesNothing() {
    var map = of("a1 b1 b2");
    for (var stale : List.of(changes("a1 b1", ""), changes("a1", "b3"), changes("b2 b1", "a2"))) {
      assertThatIllegalStateException()
          .isThrownBy(() -> map.applyChanges(stale))
          .withMessageContaining(stale.after().containsKey("a") ? "key a" : "key b");
      assertThat(map).isEqualTo(of("a1 b1 b2"));
    }
    assertThatThrownBy(() -> map.snapshot().applyChanges(changes("", "")))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatNullPointerException()
        .isThrownBy(() -> map.applyChanges(null))
        .withMessage("changes must not be null");
    assertThatNullPointerException()
        .isThrownBy(() -> map.changesSince(null))
        .withMessage("older must not be null");
  }

  @Test
  void theSidesMayBeViewsOfTheTarget() {
    var map = of("a1 b1 c1");
    map.applyChanges(new Changes<>(map, map.tail("b")));
    assertThat(map).isEqualTo(of("b1 c1"));
  }

  @Test
  void followingChangesBuildsNoHashIndex() {
    SortedMultimap<Integer, Integer> source = SortedMultimap.create();
    IntStream.range(0, 20_000).forEach(key -> source.put(key, key));
    SortedMultimap<Integer, Integer> replica = source.copy();
    replica.applyChanges(new Changes<>(source.head(5_000), source.head(5_000)));
    assertThat(Fixtures.hasIndex(replica)).isFalse();
  }

  @Test
  void anOrderThatNeverFindsTwoKeysTheSameIsRefused() {
    Comparator<String> broken = (a, b) -> a.compareTo(b) < 0 ? -1 : 1;
    var map = fill(SortedMultimap.create(broken), "a1 b1");
    assertThatIllegalStateException()
        .isThrownBy(() -> map.changesSince(of("a1")))
        .withMessageContaining("the order is not total");
    assertThatIllegalStateException()
        .isThrownBy(() -> map.applyChanges(changes("", "c1")))
        .withMessageContaining("the order is not total");
  }

  @Test
  void aLoopOverTheKeysSurvivesNewValues() {
    var map = of("a1 b1");
    for (String key : map.keys()) {
      map.applyChanges(changes(key + 1, key + 2));
    }
    assertThat(map).isEqualTo(of("a2 b2"));
  }

  @Test
  void aComparatorThatThrowsAtAnyPointChangesNothing() {
    AtomicInteger callsLeft = new AtomicInteger(-1);
    Comparator<String> order =
        (a, b) -> {
          if (callsLeft.decrementAndGet() == 0) {
            throw new ArithmeticException();
          }
          return a.compareTo(b);
        };
    String held = "a1 b1 b2 c1 d1 e1 f1";
    var map = fill(Fixtures.sorted(TINY, order, String::hashCode, HashIndex.ALWAYS), held);
    for (int calls = 1; ; calls++) {
      callsLeft.set(calls);
      try {
        map.applyChanges(changes("b1 b2 d1 f1", "b3 d2 d3 g1"));
        break;
      } catch (ArithmeticException expected) {
        assertThat(map).isEqualTo(of(held));
        assertThat(map.get("b")).containsExactly(1, 2);
        Fixtures.checkInvariants(map);
      }
    }
    assertThat(map).isEqualTo(of("a1 b3 c1 d2 d3 e1 g1"));
  }
}
