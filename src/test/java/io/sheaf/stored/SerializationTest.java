package io.sheaf.stored;

import static io.sheaf.stored.Specimens.checkSame;
import static io.sheaf.stored.Specimens.deserialize;
import static io.sheaf.stored.Specimens.serialize;
import static io.sheaf.stored.Specimens.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.testing.SerializableTester;
import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.HashIndex;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.SortedMultimap;
import io.sheaf.TimeSeries;
import io.sheaf.ValueSortedMap;
import java.io.ByteArrayInputStream;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;

/** What survives Java serialization. */
class SerializationTest {
  private static <T> T restored(T object) {
    T restored = SerializableTester.reserialize(object);
    checkSame(restored, object);
    return restored;
  }

  /** One of each collection, with the same entries whatever the nodes. */
  private static List<Object> collections(Nodes nodes, int size) {
    SortedMultimap<String, Integer> sorted = Fixtures.sorted(nodes, HashIndex.ALWAYS);
    LongSortedMultimap<Integer> longs = Fixtures.longSorted(nodes, HashIndex.ON_DEMAND);
    IntervalMap<Integer, Integer> disjoint = Fixtures.intervalMap(nodes, Comparator.naturalOrder());
    IntervalMultimap<Integer, Integer> overlapping =
        Fixtures.intervalMultimap(nodes, Comparator.<Integer>reverseOrder());
    TimeSeries series = Fixtures.timeSeries(nodes, TimeUnit.SECONDS);
    MultiDict<String, Integer> dict = Fixtures.multiDict(nodes);
    ValueSortedMap<Integer, Integer> scores =
        Fixtures.valueSorted(nodes, Comparator.naturalOrder());
    Random random = new Random(size);
    for (Integer i = 0; i < size; i++) {
      int key = random.nextInt(size / 2 + 1);
      sorted.put("k" + key, i);
      longs.putLong(key, i);
      disjoint.put(Interval.closedOpen(key, key + 3), i);
      overlapping.put(Interval.openClosed(key + 1 + i % 3, key), i);
      series.add(key, i);
      dict.put("k" + key, i);
      scores.put(i, key);
    }
    return List.of(
        sorted,
        sorted.slice("k2", "k7").descending(),
        longs,
        longs.descending().head(40L).snapshot(),
        disjoint,
        overlapping,
        series,
        series.slice(20, 900),
        dict,
        scores);
  }

  @Test
  void everyCollectionComesBackEqualAtAnySize() {
    for (int size : new int[] {0, 1, 3000}) {
      collections(Nodes.TINY, size).forEach(SerializationTest::restored);
    }
  }

  @Test
  void theStreamHoldsNothingOfTheTree() {
    assertThat(serialize(new ArrayList<>(collections(Nodes.TINY, 100))))
        .isEqualTo(serialize(new ArrayList<>(collections(Nodes.REAL, 100))));
  }

  @Test
  void theDocumentedFilterAdmitsEveryType() throws Exception {
    Map<String, Object> specimens = Specimens.all();
    specimens.remove("value-sorted-reversed"); // Its comparator is of java.util.
    for (Object specimen : specimens.values()) {
      try (ObjectInputStream in =
          new ObjectInputStream(new ByteArrayInputStream(serialize(specimen)))) {
        in.setObjectInputFilter(
            ObjectInputFilter.Config.createFilter(
                "io.sheaf.*;java.lang.*;maxarray=100000;maxdepth=20;!*"));
        checkSame(in.readObject(), specimen);
      }
    }
  }

  @Test
  void theOrderingComesBack() {
    assertThat(restored(words(SortedMultimap.create(String.CASE_INSENSITIVE_ORDER))).get("B"))
        .containsExactly(2, 4, 1);
    assertThat(restored(words(MultiDict.caseInsensitive())).get("B")).containsExactly(2, 4, 1);
    assertThat(restored(Specimens.timeSeries()).times()).isEqualTo(Specimens.timeSeries().times());

    IntervalMap<Integer, String> discrete = restored(Specimens.intervalMap());
    assertThatIllegalArgumentException().isThrownBy(() -> discrete.put(Interval.open(1, 2), "a"));
  }

  @Test
  void aViewComesBackInItsDirectionWithoutItsBounds() {
    LongSortedMultimap<String> view = restored(Specimens.longSorted().slice(0, 8).descending());
    view.putLong(7, "newest");
    view.putLong(9, "outside");
    assertThat(view.values()).containsExactly("outside", "newest", "x", "y");
  }

  @Test
  void whatWasReadOnlyComesBackReadOnly() {
    List<Runnable> writes =
        List.of(
            restored(words(SortedMultimap.create()).snapshot().tail("b"))::clear,
            restored(Specimens.longSorted().descending().snapshot())::clear,
            restored(Specimens.intervalMap().snapshot()).entries()::clear,
            restored(Specimens.intervalMultimap().snapshot()).entries()::clear,
            restored(Specimens.timeSeries().snapshot())::clear,
            restored(words(MultiDict.create()).unmodifiableView())::clear);
    for (Runnable write : writes) {
      assertThatThrownBy(write::run).isInstanceOf(UnsupportedOperationException.class);
    }
  }

  @Test
  void theIndexModeComesBackAndSoDoesAHashFunctionThatCan() {
    ToIntFunction<String> storable =
        (ToIntFunction<String> & Serializable) key -> key.toLowerCase(Locale.ROOT).hashCode();
    for (ToIntFunction<String> hash : List.of(storable, String::length)) {
      SortedMultimap<String, Integer> map =
          restored(words(SortedMultimap.create(String.CASE_INSENSITIVE_ORDER, hash)));
      assertThat(isIndexedAfterManyLookups(map)).isEqualTo(hash.equals(storable));
    }
    assertThat(isIndexedAfterManyLookups(restored(SortedMultimap.create()))).isTrue();
    assertThat(isIndexedAfterManyLookups(restored(SortedMultimap.create(HashIndex.NEVER))))
        .isFalse();
  }

  private static boolean isIndexedAfterManyLookups(SortedMultimap<String, Integer> map) {
    for (int i = 0; i < 200; i++) {
      map.put("k" + i, i);
    }
    for (int i = 0; i < 200; i++) {
      assertThat(map.getFirst("k" + i)).isEqualTo(i);
    }
    return Fixtures.hasIndex(map);
  }

  @Test
  void collectionsNestAndStayShared() {
    MultiDict<Interval<Integer>, TimeSeries> dict = MultiDict.create();
    TimeSeries series = Specimens.timeSeries();
    dict.put(Interval.atLeast(1), series);
    dict.put(Interval.all(), series);
    List<TimeSeries> values = restored(dict).values();
    assertThat(values.get(0)).isSameAs(values.get(1));
  }

  @Test
  void refusesToWriteAComparatorThatIsNotSerializable() {
    assertThatThrownBy(() -> serialize(IntervalMap.create(Integer::compare)))
        .hasCauseInstanceOf(NotSerializableException.class);
  }

  @Test
  void refusesToReadACollectionThatContainsItself() {
    MultiDict<String, Object> dict = MultiDict.create();
    dict.put("self", dict);
    assertThatThrownBy(() -> deserialize(serialize(dict)))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("contains itself");
  }

  /** Its fields are restored in the order of their names, so its board comes before its score. */
  private static final class Player implements Serializable {
    private static final long serialVersionUID = 1;

    @SuppressWarnings({"serial", "UnusedVariable"}) // Only the stream reads it.
    Object board;

    Integer score;

    Player(int score) {
      this.score = score;
    }

    int scoreOrZero() {
      return score == null ? 0 : score;
    }
  }

  @Test
  @SuppressWarnings("unchecked") // The board is what was put there.
  void findsAKeyThatWasHashedBeforeItsFieldsWereRestored() throws Exception {
    SortedMultimap<Player, String> board =
        SortedMultimap.<Player, String>create(
                (Comparator<Player> & Serializable) (a, b) -> a.scoreOrZero() - b.scoreOrZero(),
                (ToIntFunction<Player> & Serializable) Player::scoreOrZero)
            .copy(HashIndex.ALWAYS);
    Player least = new Player(1);
    least.board = board;
    board.put(least, "least");
    board.put(new Player(5), "other");

    Player restored = (Player) deserialize(serialize(least));

    SortedMultimap<Player, String> restoredBoard = (SortedMultimap<Player, String>) restored.board;
    assertThat(Fixtures.hasIndex(restoredBoard)).isTrue();
    assertThat(restoredBoard.get(restored)).containsExactly("least");
    assertThat(restoredBoard.containsKey(new Player(0))).isFalse();
  }

  /** Equal by the score of its player, which is 0 until that is restored. */
  private record Ticket(Player player) implements Serializable {
    @Override
    public boolean equals(Object other) {
      return other instanceof Ticket that && player.scoreOrZero() == that.player.scoreOrZero();
    }

    @Override
    public int hashCode() {
      return player.scoreOrZero();
    }
  }

  @Test
  void refusesADictionaryThatFiledAKeyApartFromItsEqual() {
    Player first = new Player(1);
    MultiDict<Ticket, String> dict = MultiDict.create();
    dict.put(new Ticket(first), "a");
    dict.put(new Ticket(new Player(1)), "b");
    first.board = dict;
    assertThatThrownBy(() -> deserialize(serialize(first)))
        .isInstanceOf(InvalidObjectException.class);
  }

  @Test
  @SuppressWarnings("unchecked") // The board is what was put there.
  void findsAnIntervalWhoseEndWasComparedBeforeItsFieldsWereRestored() throws Exception {
    IntervalMultimap<Player, Integer> spans =
        IntervalMultimap.create(
            (Comparator<Player> & Serializable) (a, b) -> a.scoreOrZero() - b.scoreOrZero());
    Player far = new Player(9_000);
    far.board = spans;
    spans.put(Interval.closed(new Player(-1), far), -1);
    for (int i = 0; i < 300; i++) {
      spans.put(Interval.point(new Player(i)), i);
    }
    var restored = (IntervalMultimap<Player, Integer>) ((Player) deserialize(serialize(far))).board;
    assertThat(restored.get(new Player(8_000))).containsExactly(-1);
  }

  @Test
  void refusesIntervalsThatOverlapOnceTheirFieldsAreRestored() {
    IntervalMap<Player, String> spans =
        IntervalMap.create(
            (Comparator<Player> & Serializable) (a, b) -> a.scoreOrZero() - b.scoreOrZero());
    Player end = new Player(1);
    end.board = spans;
    spans.put(Interval.closed(new Player(-1), end), "a");
    spans.put(Interval.closed(new Player(2), new Player(9)), "b");
    end.score = 5;
    assertThatThrownBy(() -> deserialize(serialize(end)))
        .isInstanceOf(InvalidObjectException.class);
  }

  @Test
  void refusesAKeyThatWasPlacedBeforeItsFieldsWereRestored() throws Exception {
    Comparator<Player> byScore =
        (Comparator<Player> & Serializable) (a, b) -> a.scoreOrZero() - b.scoreOrZero();
    SortedMultimap<Player, String> sorted = SortedMultimap.create(byScore);
    ValueSortedMap<Integer, Player> ranking = ValueSortedMap.create(byScore);
    IntervalMultimap<Player, String> spans = IntervalMultimap.create(byScore);
    Player best = new Player(9);
    for (Player player : List.of(new Player(1), new Player(5), best)) {
      sorted.put(player, "");
      ranking.put(player.score, player);
      spans.put(Interval.point(player), "");
    }
    for (Object collection : List.of(sorted, ranking, spans)) {
      List<Object> owner = new ArrayList<>(List.of(collection));
      best.board = owner;
      assertThat(deserialize(serialize(owner)))
          .asInstanceOf(InstanceOfAssertFactories.LIST)
          .hasSize(1);
      assertThatThrownBy(() -> deserialize(serialize(best)))
          .isInstanceOf(InvalidObjectException.class)
          .hasMessageContaining("out of place");
    }
  }
}
