package io.sheaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writes in a heap that is really full, in a JVM of their own. Each case loads the library afresh,
 * since loading a class takes heap too, which {@code Rationing} cannot show.
 */
class FullHeapTest {
  @Test
  void aWriteCompletesOrChangesNothing(@TempDir Path directory) throws Exception {
    List<String> outcomes = SmallHeap.runCatchingOutOfMemory(Child.class, directory, "G1");

    assertThat(outcomes)
        .allMatch(line -> line.endsWith(": completed") || line.endsWith(": unchanged"))
        .anyMatch(line -> line.endsWith(": completed"))
        .anyMatch(line -> line.endsWith(": unchanged"));
  }

  static final class Child {
    private Child() {}

    public static void main(String[] args) throws ReflectiveOperationException, IOException {
      List<URL> path = new ArrayList<>();
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        if (!entry.endsWith(".jar") || entry.contains("fastutil")) {
          path.add(Path.of(entry).toUri().toURL());
        }
      }
      for (int number = 0; number < Cases.COUNT; number++) {
        try (URLClassLoader fresh = new URLClassLoader(path.toArray(URL[]::new), null)) {
          ((IntConsumer) fresh.loadClass(Cases.class.getName()).getConstructor().newInstance())
              .accept(number);
        }
      }
    }
  }

  /** Uses only the public API, and nothing before the write that the write would also need. */
  public static final class Cases implements IntConsumer {
    static final int COUNT = 21;

    private static final List<String> KEYS = List.of("a", "b", "c");
    private static final List<Integer> MANY = IntStream.range(0, 400).boxed().toList();

    private static final Instant MIDDLE = Instant.ofEpochMilli(200);
    private static final Interval<Integer> MOST = Interval.closed(9, 300);

    private Object[] ballast;
    private Object[] spare;

    @Override
    public void accept(int number) {
      switch (number) {
        case 0 -> check("ValueSortedMap.remove", Cases::ranking, 0, map -> map.remove("b"));
        case 1 -> check("ValueSortedMap.put", Cases::ranking, 0, map -> map.put("b", 9));
        case 2 -> check("removeRange", Cases::ranking, 0, map -> map.removeRange(0, 2));
        case 3 -> check("MultiDict.pollFirst", Cases::dict, 0, dict -> dict.pollFirst("b"));
        case 4 -> check("MultiDict.pollLast", Cases::dict, 0, dict -> dict.pollLast("b"));
        case 5 -> check("moveToFront", Cases::dict, 0, dict -> dict.moveToFront("b"));
        case 6 -> check("SortedMultimap.pollFirst", Cases::sorted, 0, map -> map.pollFirst("b"));
        case 7 -> check("keys.remove", Cases::sorted, 0, map -> map.keys().remove("b"));
        case 8 -> check("removeBefore", Cases::series, 0, s -> s.removeBefore(MIDDLE));
        case 9 -> check("IntervalMap.remove", Cases::spans, 0, map -> map.remove(MOST));
        case 10 -> untilFull("MultiDict.putAll", MultiDict.create());
        case 11 -> untilFull("SortedMultimap.putAll", SortedMultimap.create());
        case 12 -> untilFull("ALWAYS putAll", SortedMultimap.create(HashIndex.ALWAYS));
        case 13 -> replaceAll("MultiDict replaceAll", Cases::dict);
        case 14 -> replaceAll("SortedMultimap replaceAll", Cases::sorted);
        case 15 ->
            check(
                "ValueSortedMap.replaceAll",
                Cases::ranking,
                -1,
                map -> map.replaceAll((key, value) -> fillingTheHeapAt(2, value)));
        case 16 -> check("crowded pollFirst", Cases::crowded, 0, map -> map.pollFirst("b"));
        case 17 -> check("crowded pollLast", Cases::looped, 0, map -> map.pollLast("b"));
        case 18 -> check("crowded put", Cases::crowded, 0, map -> map.put("b", 9));
        case 19 -> check("crowded removeAt", Cases::forked, 0, map -> map.removeAt(200));
        case 20 -> replaceAll("crowded replaceAll", Cases::crowded);
        default -> throw new IllegalArgumentException("case " + number);
      }
    }

    private void replaceAll(String name, Supplier<IndexedMultimap<String, Integer>> create) {
      check(name, create, -1, map -> map.values().replaceAll(old -> fillingTheHeapAt(2, old)));
    }

    /** A user's function that runs out of memory half way through a write, the first time. */
    private Integer fillingTheHeapAt(int fatal, Integer value) {
      if (value == fatal && spare == null) {
        fillHeap(0);
        ballast = new Object[] {ballast, new byte[1 << 20]};
      }
      return value + 10;
    }

    /** Fills the heap but for {@code bytesLeft}, unless that is negative, and writes. */
    private <T> void check(String name, Supplier<T> create, int bytesLeft, Consumer<T> write) {
      T collection = create.get();
      boolean failed = false;
      if (bytesLeft >= 0) {
        fillHeap(bytesLeft);
      }
      try {
        write.accept(collection);
      } catch (OutOfMemoryError full) {
        failed = true;
      }
      ballast = null;
      T expected = create.get();
      String outcome = failed ? "unchanged" : "completed";
      if (failed) {
        outcome = state(collection).equals(state(expected)) ? outcome : state(collection);
        write.accept(collection); // No class may be left unusable.
      }
      write.accept(expected);
      outcome = state(collection).equals(state(expected)) ? outcome : state(collection);
      System.out.println(name + ": " + outcome);
    }

    private void untilFull(String name, IndexedMultimap<Integer, Integer> map) {
      map.putAll(-1, MANY);
      int calls = 0;
      fillHeap(1 << 20);
      try {
        for (; ; calls++) {
          map.putAll(calls, MANY);
        }
      } catch (OutOfMemoryError full) {
        ballast = null;
      }
      boolean whole = map.size() == (calls + 1) * MANY.size() && !map.containsKey(calls);
      System.out.println(name + ": " + (whole ? "unchanged" : map.size() + " entries"));
    }

    private void fillHeap(int bytesLeft) {
      spare = new Object[] {new byte[bytesLeft]};
      for (int length = 1 << 16; length > 0; length /= 16) {
        try {
          while (true) {
            Object[] more = new Object[length];
            more[0] = ballast;
            ballast = more;
          }
        } catch (OutOfMemoryError full) {
          // Smaller arrays may still fit.
        }
      }
      spare[0] = bytesLeft == 0 ? spare[0] : null;
    }

    private static String state(Object collection) {
      if (collection instanceof IndexedMultimap<?, ?> map) {
        @SuppressWarnings("unchecked") // All have strings as keys.
        IndexedMultimap<String, ?> lookups = (IndexedMultimap<String, ?>) map;
        return map.toString() + KEYS.stream().map(lookups::get).toList();
      }
      return collection instanceof Map<?, ?> map
          ? map.toString() + Arrays.toString(KEYS.stream().map(map::get).toArray())
          : collection.toString();
    }

    private static ValueSortedMap<String, Integer> ranking() {
      ValueSortedMap<String, Integer> map = ValueSortedMap.create();
      KEYS.forEach(key -> map.put(key, map.size()));
      return map;
    }

    private static MultiDict<String, Integer> dict() {
      return filled(MultiDict.create());
    }

    private static SortedMultimap<String, Integer> sorted() {
      return filled(SortedMultimap.create());
    }

    /** One key has so many values that they lie in a bucket. */
    private static SortedMultimap<String, Integer> crowded() {
      SortedMultimap<String, Integer> map = sorted();
      map.putAll("b", MANY);
      return map;
    }

    /** Once a loop has begun, a removal from the bucket tries to leave a note for it. */
    private static SortedMultimap<String, Integer> looped() {
      SortedMultimap<String, Integer> map = crowded();
      Object unused = map.get("b").iterator();
      return map;
    }

    /** The tree has a leaf of its own again, but shares the bucket with a snapshot. */
    private static SortedMultimap<String, Integer> forked() {
      SortedMultimap<String, Integer> map = crowded();
      Object unused = map.snapshot();
      map.put("c", 9);
      return map;
    }

    private static <M extends IndexedMultimap<String, Integer>> M filled(M map) {
      KEYS.forEach(key -> map.put(key, map.size()));
      return map;
    }

    private static TimeSeries series() {
      TimeSeries series = TimeSeries.create();
      MANY.forEach(time -> series.add(time, 1));
      return series;
    }

    private static IntervalMap<Integer, Integer> spans() {
      IntervalMap<Integer, Integer> map = IntervalMap.create();
      MANY.forEach(point -> map.put(Interval.point(point), 0));
      return map;
    }
  }
}
