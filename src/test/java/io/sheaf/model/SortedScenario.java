package io.sheaf.model;

import static io.sheaf.model.SortedListModel.valuesOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.HashIndex;
import io.sheaf.Interval;
import io.sheaf.SortedMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** A multimap with all the views, copies and snapshots that a sequence of steps takes of it. */
public final class SortedScenario<K> {

  /** What a step does, and how often it is drawn. */
  public enum Action {
    PUT(10, SortedWrite::put),
    PUT_VALUES(4, SortedWrite::putValues),
    PUT_ENTRIES(8, SortedWrite::putEntries),
    PUT_OWN_ENTRIES(1, SortedWrite::putOwnEntries),
    APPEND_THROUGH_LIST(2, SortedWrite::appendThroughList),
    REPLACE_VALUES(2, SortedWrite::replaceValues),
    SET_VALUE(3, SortedWrite::setValue),
    REMOVE_VALUE(5, SortedWrite::removeValue),
    REMOVE_KEY(3, SortedWrite::removeKey),
    POLL_KEY(4, SortedWrite::pollKey),
    POLL_ENTRIES(3, SortedWrite::pollEntries),
    REMOVE_AT_POSITIONS(5, SortedWrite::removeAtPositions),
    CLEAR_SUB_LIST(4, SortedWrite::clearSubList),
    REMOVE_IF(1, SortedWrite::removeIf),
    REMOVE_KEYS_BY_ITERATOR(1, SortedWrite::removeKeysByIterator),
    WANDER(4, SortedWrite::wander),
    CLEAR_SLICE(1),
    SLICE(5),
    DESCEND(3),
    COPY(2),
    SNAPSHOT(3),
    KEEP_LISTS(1),
    EARN_INDEX(4);

    private final int weight;

    @SuppressWarnings("ImmutableEnumChecker") // Method references hold no state.
    private final Consumer<SortedWrite<?>> write;

    Action(int weight) {
      this(weight, write -> {});
    }

    Action(int weight, Consumer<SortedWrite<?>> write) {
      this.weight = weight;
      this.write = write;
    }
  }

  /** An action and the seed of its arguments. */
  public record Step(Action action, long seed) {}

  private final SortedKeyKind<K> kind;
  private final int keySpace;
  private final List<SortedPair<K, Integer>> writable = new ArrayList<>();
  private final List<SortedPair<K, Integer>> snapshots = new ArrayList<>();
  private final List<Runnable> keptListChecks = new ArrayList<>();

  private SortedScenario(SortedKeyKind<K> kind, int keySpace) {
    this.kind = kind;
    this.keySpace = keySpace;
  }

  public static Arbitrary<Step> steps() {
    List<Tuple.Tuple2<Integer, Action>> weighted = new ArrayList<>();
    for (Action action : Action.values()) {
      weighted.add(Tuple.of(action.weight, action));
    }
    return Combinators.combine(Arbitraries.frequency(weighted), seeds()).as(Step::new);
  }

  /** Evenly spread, and not worth shrinking. */
  public static Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(random -> random.nextLong());
  }

  /** Loads {@code size} entries, then takes the steps and checks the outcome of each. */
  public static <K> void run(
      SortedKeyKind<K> kind, Nodes nodes, HashIndex mode, int size, long seed, List<Step> steps) {
    SortedScenario<K> scenario = new SortedScenario<>(kind, 8 + size);
    SortedDice<K> dice = new SortedDice<>(kind, scenario.keySpace, seed);
    scenario.load(kind.create(nodes, mode), dice.entries(size), dice.flip());
    steps.forEach(scenario::take);
    scenario.checkEverything(dice);
  }

  private void load(
      SortedMultimap<K, Integer> map, List<Entry<K, Integer>> entries, boolean inOrder) {
    if (inOrder) {
      entries.sort(Entry.comparingByKey(kind.order()));
    }
    SortedListModel<K, Integer> model = new SortedListModel<>(kind.order());
    entries.forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    model.putAll(entries);
    writable.add(new SortedPair<>(map, model));
  }

  private void take(Step step) {
    SortedDice<K> dice = new SortedDice<>(kind, keySpace, step.seed());
    SortedPair<K, Integer> root = writable.get(0);
    SortedPair<K, Integer> view = dice.below(3) == 0 ? root : dice.oneOf(writable);
    K key = view.actual().isEmpty() || dice.flip() ? dice.key() : presentKey(view, dice);
    switch (step.action()) {
      case CLEAR_SLICE -> new SortedWrite<>(slice(view, dice), dice, key).clear();
      case SLICE -> writable.add(slice(view, dice));
      case DESCEND -> writable.add(view.descending());
      case COPY -> {
        SortedPair<K, Integer> source =
            snapshots.isEmpty() || dice.flip() ? view : dice.oneOf(snapshots);
        writable.add(new SortedPair<>(source.actual().copy(), source.model().copy()));
      }
      case SNAPSHOT ->
          snapshots.add(new SortedPair<>(view.actual().snapshot(), view.model().copy()));
      case KEEP_LISTS -> keepLists(view, key);
      case EARN_INDEX -> earnIndex(view.actual(), key);
      default -> step.action().write.accept(new SortedWrite<>(view, dice, key));
    }
    view.checkLookups(key);
    root.checkLookups(key);
    spotCheck(dice.flip() ? view : dice.oneOf(writable), dice);
    Fixtures.checkInvariants(view.actual());
  }

  private K presentKey(SortedPair<K, Integer> view, SortedDice<K> dice) {
    return view.actual().entryAt(dice.below(view.actual().size())).getKey();
  }

  private SortedPair<K, Integer> slice(SortedPair<K, Integer> view, SortedDice<K> dice) {
    SortedMultimap<K, Integer> map = view.actual();
    SortedListModel<K, Integer> model = view.model();
    List<K> bounds = dice.bounds(model);
    K from = bounds.get(0);
    K to = bounds.get(1);
    return switch (dice.below(5)) {
      case 0 -> new SortedPair<>(map.slice(from, to), model.slice(Interval.closedOpen(from, to)));
      case 1 -> new SortedPair<>(map.head(to), model.slice(Interval.lessThan(to)));
      case 2 -> new SortedPair<>(map.tail(from), model.slice(Interval.atLeast(from)));
      default -> view.slice(dice.interval(model));
    };
  }

  private void keepLists(SortedPair<K, Integer> view, K key) {
    List<Entry<K, Integer>> entries = view.actual().entries();
    List<Integer> values = view.actual().values();
    List<Integer> ofKey = view.actual().get(key);
    List<K> keys = view.actual().keys();
    NavigableMap<K, List<Integer>> asMap = view.actual().asMap();
    Runnable check =
        () -> {
          assertThat(entries).isEqualTo(view.model().entries());
          assertThat(values).isEqualTo(valuesOf(view.model().entries()));
          assertThat(ofKey).isEqualTo(view.model().get(key));
          assertThat(keys).hasSameSizeAs(view.model().groups());
          assertThat(asMap).hasSameSizeAs(view.model().groups());
        };
    // Reading now fills whatever the lists cache, which later writes must then invalidate.
    check.run();
    keptListChecks.add(check);
  }

  /** Looks a key up often enough for a map that indexes on demand to build its index. */
  public static <K> void earnIndex(SortedMultimap<K, ?> map, K key) {
    int count = map.count(key);
    for (int left = map.size(); left > 0; left--) {
      if (map.count(key) != count) {
        throw new AssertionError("count(" + key + ") changed from " + count + " without a write");
      }
    }
  }

  private void spotCheck(SortedPair<K, Integer> view, SortedDice<K> dice) {
    view.checkPositions(dice.below(1 << 20), dice.length());
    view.checkLookups(dice.key());
    view.checkNavigation(dice.key());
  }

  private void checkEverything(SortedDice<K> dice) {
    keptListChecks.forEach(Runnable::run);
    List<SortedPair<K, Integer>> all = new ArrayList<>(writable);
    all.addAll(snapshots);
    for (SortedPair<K, Integer> pair : all) {
      pair.checkScans();
      spotCheck(pair, dice);
      spotCheck(slice(pair, dice).descending(), dice);
      Fixtures.checkInvariants(pair.actual());
    }
  }
}
