package io.sheaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.Fixtures.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Which writes a loop, a sublist or a stream over one key's values outlasts, at any length. */
class KeyLoopsTest {
  private static final int KEY = 50;

  /** The order throws on this key. */
  private static final int REFUSED = -1;

  /** From this length on, no removal goes unnoticed. */
  private static final int LONG_LIST = 16;

  /** Around the lengths at which a key's values begin to be stored in another way. */
  private static final int[] LENGTHS = {1, 2, 3, 6, 7, 8, 15, 16, 17, 100, 511, 512, 513, 1024};

  @Property(seed = "1", tries = 600)
  void theyGoOnWhileTheListKeepsItsElements(@ForAll long seed) {
    Scene scene = new Scene(seed, 1);
    List<Reader> readers = new ArrayList<>();
    for (int step = 0; step < 20; step++) {
      readers.add(scene.newReader());
      scene.writeHarmlessly();
      readers.stream().filter(unused -> scene.random.nextBoolean()).forEach(scene::assertReadsOn);
    }
    scene.assertSound();
  }

  @Property(seed = "1", tries = 600)
  void theyGoOnAfterTheirOwnRemovals(@ForAll long seed) {
    Scene scene = new Scene(seed, 1);
    boolean inSublist = scene.random.nextBoolean();
    List<Object> list = inSublist ? scene.list.subList(0, scene.list.size()) : scene.list;
    Iterator<Object> values = list.iterator();
    for (int index = 0, step = 0; index < scene.model.size() && step < 40; step++) {
      assertThat(values.next()).isSameAs(scene.model.get(scene.age(index)));
      if (scene.random.nextInt(4) == 0) {
        index++;
      } else {
        values.remove();
        scene.model.remove(scene.age(index));
      }
      scene.writeHarmlessly();
      assertThat(list.size()).isEqualTo(scene.model.size());
      assertThat(values.hasNext()).isEqualTo(index < scene.model.size());
    }
    scene.assertSound();
  }

  @Property(seed = "1", tries = 1500)
  void overALongListTheyFailAfterAnyOtherRemovalAndPut(@ForAll long seed) {
    Scene scene = new Scene(seed, LONG_LIST);
    for (int round = 0; round < 3; round++) {
      List<Reader> readers = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        readers.add(scene.newReader());
        scene.writeHarmlessly();
      }
      scene.exchange();
      scene.writeHarmlessly();
      readers.add(scene.newReader());
      scene.writeHarmlessly();

      scene.assertReadsOn(readers.remove(3));
      for (Reader reader : readers) {
        assertThatThrownBy(reader.next::get).isInstanceOf(ConcurrentModificationException.class);
      }
    }
    scene.assertSound();
  }

  /** Any kind of traversal, which reads the indexes from {@code index} up to {@code end}. */
  private static final class Reader {
    final BooleanSupplier hasNext;
    final Supplier<Object> next;
    final int end;
    int index;

    Reader(BooleanSupplier hasNext, Supplier<Object> next, int index, int end) {
      this.hasNext = hasNext;
      this.next = next;
      this.index = index;
      this.end = end;
    }

    Reader(Iterator<Object> values, int index, int end) {
      this(values::hasNext, values::next, index, end);
    }
  }

  /** A multimap, a view of one key's values, and a plain list of them, the oldest first. */
  private static final class Scene {
    final Random random;
    final SortedMultimap<Integer, Object> map;
    final List<Object> list;
    final List<Object> model = new ArrayList<>();
    private final boolean descending;

    /** If there is one, all values are this very object, so that they show no exchange. */
    private final Object onlyValue;

    Scene(long seed, int leastLength) {
      random = new Random(seed);
      Comparator<Integer> order = (a, b) -> Integer.compare(admitted(a), admitted(b));
      map =
          Fixtures.sorted(
              random.nextBoolean() ? Nodes.TINY : Nodes.REAL,
              order,
              Integer::intValue,
              random.nextBoolean() ? HashIndex.ALWAYS : HashIndex.NEVER);
      descending = random.nextBoolean();
      onlyValue = random.nextInt(3) == 0 ? new Object() : null;
      list = (descending ? map.descending() : map).get(KEY);

      for (int others = random.nextInt(200); others > 0; others--) {
        map.put(otherKey(), others);
      }
      int length =
          random.nextInt(5) == 0
              ? 1 + random.nextInt(1500)
              : LENGTHS[random.nextInt(LENGTHS.length)];
      put(Math.max(length, leastLength));
    }

    private static int admitted(int key) {
      if (key == REFUSED) {
        throw new IllegalArgumentException("refused");
      }
      return key;
    }

    private int otherKey() {
      int distance = 1 + random.nextInt(random.nextBoolean() ? 2 : KEY);
      return random.nextBoolean() ? KEY - distance : KEY + distance;
    }

    private Object newValue() {
      return onlyValue == null ? new Object() : onlyValue;
    }

    private int someCount() {
      return 1 + random.nextInt(random.nextInt(12) == 0 ? 600 : 20);
    }

    int age(int index) {
      return descending ? model.size() - 1 - index : index;
    }

    private List<Object> inViewOrder() {
      List<Object> values = new ArrayList<>(model);
      if (descending) {
        Collections.reverse(values);
      }
      return values;
    }

    private void put(int count) {
      List<Object> values = new ArrayList<>();
      while (values.size() < count) {
        values.add(newValue());
      }
      put(values);
    }

    private void put(List<Object> values) {
      if (random.nextBoolean()) {
        map.putAll(KEY, values);
      } else {
        values.forEach(value -> map.put(KEY, value));
      }
      model.addAll(values);
    }

    /** Removes so many values, from the one that has {@code older} ones before it. */
    private List<Object> remove(int older, int count) {
      if (random.nextBoolean()) {
        map.get(KEY).subList(older, older + count).clear();
      } else {
        for (int left = count; left > 0; left--) {
          map.get(KEY).remove(older + random.nextInt(left));
        }
      }
      List<Object> removed = List.copyOf(model.subList(older, older + count));
      model.subList(older, older + count).clear();
      return removed;
    }

    void writeHarmlessly() {
      int length = model.size();
      switch (random.nextInt(8)) {
        case 0, 1 -> {
          put(someCount());
          snapshotPerhaps();
          remove(length, model.size() - length);
        }
        case 2 -> failToPutAll();
        case 3 -> {
          if (length > 0) {
            int age = random.nextInt(length);
            model.set(age, newValue());
            map.get(KEY).set(age, model.get(age));
          }
        }
        case 4 -> map.putAll(otherKey(), Collections.nCopies(someCount(), 0));
        case 5 -> map.pollFirst(otherKey());
        case 6 -> (random.nextBoolean() ? map.head(KEY) : map.tail(KEY + 1)).clear();
        default -> map.removeAll(otherKey());
      }
      snapshotPerhaps();
    }

    private void snapshotPerhaps() {
      if (random.nextInt(3) == 0) {
        assertThat(map.snapshot().count(KEY)).isEqualTo(model.size());
      }
    }

    private void failToPutAll() {
      List<Map.Entry<Integer, Object>> entries =
          new ArrayList<>(Collections.nCopies(someCount(), Map.entry(KEY, newValue())));
      entries.add(Map.entry(REFUSED, 0));
      assertThatThrownBy(() -> map.putAll(entries)).hasMessage("refused");
    }

    /** Takes values out and puts as many in, and so leaves the list as long as it was. */
    void exchange() {
      int length = model.size();
      int count = random.nextBoolean() ? 1 : 1 + random.nextInt(length);
      int[] places = {0, length - count, random.nextInt(length - count + 1)};
      int older = places[random.nextInt(places.length)];
      switch (random.nextInt(5)) {
        case 0 -> map.replaceValues(KEY, model);
        case 1 -> {
          put(List.copyOf(model.subList(older, older + count)));
          snapshotPerhaps();
          remove(older, count);
        }
        default -> {
          List<Object> removed = remove(older, count);
          snapshotPerhaps();
          put(removed);
        }
      }
    }

    /** A traversal that has begun, and has an element left. */
    Reader newReader() {
      int length = model.size();
      int from = random.nextInt(length);
      int to = from + 1 + random.nextInt(length - from);
      return switch (random.nextInt(6)) {
        case 0 -> new Reader(list.listIterator(from), from, length);
        case 1 -> new Reader(list.subList(from, to).iterator(), from, to);
        case 2 -> byIndex(list.subList(from, to), from);
        case 3 -> byStream();
        case 4 -> new Reader(asListed().iterator(), 0, length);
        default -> new Reader(list.iterator(), 0, length);
      };
    }

    private static Reader byIndex(List<Object> sublist, int from) {
      int[] read = {0};
      return new Reader(
          () -> read[0] < sublist.size(),
          () -> sublist.get(read[0]++),
          from,
          from + sublist.size());
    }

    private Reader byStream() {
      var values = list.stream().spliterator();
      Supplier<Object> next =
          () -> {
            List<Object> taken = new ArrayList<>();
            values.tryAdvance(taken::add);
            return taken.get(0);
          };
      return new Reader(() -> values.estimateSize() > 0, next, 0, (int) values.estimateSize());
    }

    /** The list as a loop over {@code asMap()} hands it out. */
    private List<Object> asListed() {
      SortedMultimap<Integer, Object> slice = map.slice(KEY, KEY + 1);
      return (descending ? slice.descending() : slice).asMap().values().iterator().next();
    }

    void assertReadsOn(Reader reader) {
      assertThat(reader.hasNext.getAsBoolean()).isEqualTo(reader.index < reader.end);
      if (reader.index < reader.end) {
        assertThat(reader.next.get()).isSameAs(model.get(age(reader.index++)));
      }
    }

    void assertSound() {
      assertThat(list).isEqualTo(inViewOrder());
      Fixtures.checkInvariants(map);
    }
  }
}
