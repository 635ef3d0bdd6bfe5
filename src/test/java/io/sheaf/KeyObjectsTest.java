package io.sheaf;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.Fixtures.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** However many values a key has, each entry keeps the key object that it was put with. */
class KeyObjectsTest {
  private static final int KEYS = 4;

  /** Two of these may be equal, and still not the same. */
  private record Key(int number) {}

  private static final Comparator<Key> ORDER = Comparator.comparingInt(Key::number);

  @Property(seed = "1", tries = 40)
  void throughWritesAndSnapshots(@ForAll long seed, @ForAll Nodes nodes, @ForAll boolean indexed) {
    Random random = new Random(seed);
    SortedMultimap<Key, Key> map =
        Fixtures.sorted(nodes, ORDER, Key::number, indexed ? HashIndex.ALWAYS : HashIndex.NEVER);
    List<Key> model = new ArrayList<>();
    SortedMultimap<Key, Key> snapshot = map.snapshot();
    List<Key> snapshotModel = List.of();
    for (int step = 0; step < 60; step++) {
      write(map, model, random);
      model.sort(ORDER);
      assertHolds(map, model);
      if (random.nextInt(4) == 0) {
        assertHolds(snapshot, snapshotModel);
        snapshot = map.snapshot();
        snapshotModel = List.copyOf(model);
      }
    }
    Fixtures.checkInvariants(map);
  }

  /** Each value is its entry's key object, and the model lists them. */
  private static void write(SortedMultimap<Key, Key> map, List<Key> model, Random random) {
    Key key = new Key(random.nextInt(KEYS));
    int count = 1 + random.nextInt(random.nextInt(10) == 0 ? 700 : 20);
    List<Key> copies = Collections.nCopies(count, key);
    switch (random.nextInt(7)) {
      case 0, 1 -> {
        for (int i = 0; i < count; i++) {
          Key own = new Key(key.number());
          map.put(own, own);
          model.add(own);
        }
      }
      case 2 -> {
        map.putAll(key, copies);
        model.addAll(copies);
      }
      case 3 -> {
        map.replaceValues(key, copies);
        model.removeIf(key::equals);
        model.addAll(copies);
      }
      case 4 -> {
        for (int i = 0; i < count; i++) {
          map.pollFirst(key);
          model.remove(key);
        }
      }
      default -> {
        int from = random.nextInt(model.size() + 1);
        int to = Math.min(from + count, model.size());
        map.entries().subList(from, to).clear();
        model.subList(from, to).clear();
      }
    }
  }

  private static void assertHolds(SortedMultimap<Key, Key> map, List<Key> model) {
    assertSame(map.values(), model);
    assertSame(keysOf(map.entries()), model);
    assertSame(keysOf(map.getRange(0, model.size())), model);
    List<Key> reversed = keysOf(map.descending().entries());
    Collections.reverse(reversed);
    assertSame(reversed, model);

    List<Key> oldest = model.stream().distinct().toList();
    assertSame(map.keys(), oldest);
    for (Key key : oldest) {
      Key probe = new Key(key.number());
      assertThat(map.ceilingEntry(probe).getKey()).isSameAs(key);
      assertThat(map.floorEntry(probe).getKey()).isSameAs(model.get(model.lastIndexOf(key)));
    }
  }

  private static List<Key> keysOf(List<Map.Entry<Key, Key>> entries) {
    return new ArrayList<>(entries.stream().map(Map.Entry::getKey).toList());
  }

  private static void assertSame(List<Key> actual, List<Key> expected) {
    assertThat(identities(actual)).isEqualTo(identities(expected));
  }

  private static List<Integer> identities(List<Key> keys) {
    return keys.stream().map(System::identityHashCode).toList();
  }
}
