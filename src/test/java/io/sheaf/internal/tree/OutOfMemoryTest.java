package io.sheaf.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.LongSortedMultimap;
import io.sheaf.SmallHeap;
import io.sheaf.internal.tree.Rationing.Ration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A write that runs out of memory changes nothing. */
class OutOfMemoryTest {
  @Test
  void whicheverAllocationFails() throws ReflectiveOperationException {
    Class<?> rationed =
        new Rationing(Tree.class.getPackageName()).loadClass(RandomWrites.class.getName());
    LongUnaryOperator failuresBySeed = (LongUnaryOperator) rationed.getConstructor().newInstance();

    for (long seed = 0; seed < 5; seed++) {
      assertThat(failuresBySeed.applyAsLong(seed)).isGreaterThan(100);
    }
  }

  /** Makes each write with few allocations to spare, and counts those that fail. */
  public static final class RandomWrites implements LongUnaryOperator {
    @Override
    public long applyAsLong(long seed) {
      Random random = new Random(seed);
      SortedTree<Object, Integer> sorted = new SortedTree<>(new Fanout(6, 4), Coding.NATURAL);
      long failures = 0;
      for (int step = 1; step < 1_500; step++) {
        SortedTree<Object, Integer> snapshot =
            random.nextInt(4) == 0 ? sorted.fork(0, sorted.tree().size()) : null;
        List<Map.Entry<Long, Integer>> before = entries(sorted);
        List<Map.Entry<Long, Integer>> after = new ArrayList<>(before);
        Runnable first = randomWrite(sorted, after, step, random);
        Runnable second = step % 9 == 0 ? randomWrite(sorted, after, step, random) : null;
        Runnable both =
            () -> {
              first.run();
              second.run();
            };
        int modCount = sorted.tree().modCount();
        boolean failed = fails(second == null ? first : () -> sorted.atomically(both), random);

        failures += failed ? 1 : 0;
        Invariants.checkAllButFill(sorted);
        assertThat(entries(sorted)).isEqualTo(failed ? before : after);
        assertThat(!failed || sorted.tree().modCount() == modCount).isTrue();
        assertThat(snapshot == null || entries(snapshot).equals(before)).isTrue();
      }
      return failures;
    }

    private static boolean fails(Runnable write, Random random) {
      Ration.left = random.nextInt(1 + random.nextInt(50));
      try {
        write.run();
        return false;
      } catch (OutOfMemoryError expected) {
        return true;
      } finally {
        Ration.left = Long.MAX_VALUE;
      }
    }

    /** Makes a write to the model, and returns the same write to the tree. */
    private static Runnable randomWrite(
        SortedTree<Object, Integer> sorted,
        List<Map.Entry<Long, Integer>> model,
        int step,
        Random random) {
      int choice = model.isEmpty() ? -1 : random.nextInt(step % 500 < 400 ? 30 : 4);
      int from = random.nextInt(Math.max(model.size(), 1));
      if (choice == 0) {
        model.set(from, Map.entry(model.get(from).getKey(), -step));
        return () -> Trees.setValue(sorted.tree(), from, -step);
      } else if (choice > 0 && choice < 4) {
        int to = Math.min(from + 1 + random.nextInt(choice * choice), model.size());
        model.subList(from, to).clear();
        return () -> sorted.remove(from, to);
      }
      long key = random.nextBoolean() ? random.nextInt(60) : 15 * random.nextInt(5);
      int count = random.nextInt(9) == 0 ? 1 + random.nextInt(15) : 1;
      model.addAll(Collections.nCopies(count, Map.entry(key, step)));
      model.sort(Map.Entry.comparingByKey());
      Object[] values = Collections.nCopies(count, step).toArray();
      return count == 1
          ? () -> Trees.put(sorted, key, step)
          : () -> Trees.putAll(sorted, key, values);
    }

    private static List<Map.Entry<Long, Integer>> entries(SortedTree<Object, Integer> sorted) {
      Cursor row = new Cursor(sorted.tree());
      return IntStream.range(0, sorted.tree().size())
          .mapToObj(at -> Map.entry(row.moveTo(at).code(), row.<Integer>value()))
          .toList();
    }
  }

  @Test
  void inAHeapThatIsReallyFull(@TempDir Path directory) throws Exception {
    assertThat(SmallHeap.runCatchingOutOfMemory(FullHeap.class, directory))
        .containsExactly("put failed; whole", "removal failed; whole", "range failed; whole");
  }

  /** Fills the heap with snapshots, so that a write fails while it copies a node. */
  static final class FullHeap {
    private FullHeap() {}

    public static void main(String[] args) {
      for (String write : List.of("put", "removal", "range")) {
        LongSortedMultimap<String> map = LongSortedMultimap.create();
        IntStream.range(0, 100_000).forEach(i -> map.putLong(i, "old"));
        Object[] snapshots = new Object[20_000];
        int size = map.size();
        try {
          for (int i = 0; i < snapshots.length; i++) {
            snapshots[i] = map.snapshot();
            size += change(map, write, 5L * i);
          }
        } catch (OutOfMemoryError expected) {
          snapshots = null;
        }
        boolean whole =
            map.size() == size
                && map.keyCount()
                    == map.entries().stream().map(Map.Entry::getKey).distinct().count()
                && map.entries().stream().filter(entry -> entry.getValue() != null).count() == size;
        System.out.println(
            write + (snapshots == null ? " failed" : " passed") + (whole ? "; whole" : ""));
      }
    }

    /** Returns by how much the size changes. */
    private static int change(LongSortedMultimap<String> map, String write, long key) {
      switch (write) {
        case "put" -> map.putLong(key, "new");
        case "removal" -> map.pollFirst(key);
        default -> map.slice(key, key + 5).clear();
      }
      return write.equals("put") ? 1 : write.equals("removal") ? -1 : -5;
    }
  }
}
