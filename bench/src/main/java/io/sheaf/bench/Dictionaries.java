package io.sheaf.bench;

import com.google.common.collect.LinkedListMultimap;
import io.sheaf.MultiDict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Multimaps in insertion order, with {@code String} keys of which a fifth repeat. */
final class Dictionaries {
  interface Dictionary {
    void put(String key, Integer value);

    int getFirst(String key);

    /** Yields at least the entries of the page that starts at {@code offset}. */
    Iterator<Map.Entry<String, Integer>> page(int offset);
  }

  static final Subject<Supplier<Dictionary>> SHEAF =
      Subject.sheaf(() -> new Sheaf(MultiDict.create()));
  static final Subject<Supplier<Dictionary>> LINKED =
      new Subject<>("LinkedListMultimap", () -> new Linked(LinkedListMultimap.create()));
  static final Subject<Supplier<Dictionary>> LISTED =
      new Subject<>("ArrayList and HashMap", () -> new Listed(new ArrayList<>(), new HashMap<>()));

  private Dictionaries() {}

  static Workload put(Supplier<Dictionary> empty, int size) {
    String[] keys = keys(size);
    return Workload.filling(
        size,
        empty,
        (dictionary, count) -> load(dictionary, keys, count),
        dictionary -> readPage(dictionary, size - Data.PAGE));
  }

  static Workload get(Supplier<Dictionary> empty, int size) {
    String[] keys = keys(size);
    Dictionary dictionary = load(empty.get(), keys, size);
    return Workload.repeating(i -> dictionary.getFirst(keys[Data.pick(i, size)]));
  }

  static Workload page(Supplier<Dictionary> empty, int size) {
    Dictionary dictionary = load(empty.get(), keys(size), size);
    return Workload.repeating(i -> readPage(dictionary, Data.pick(i, size - Data.PAGE)));
  }

  static Workload bytes(Supplier<Dictionary> empty, int size) {
    String[] keys = keys(size);
    return Footprint.of(count -> load(empty.get(), keys, count), size, (Object) keys);
  }

  private static String[] keys(int size) {
    return Arrays.stream(Data.shuffledTimes(size)).mapToObj(Data::name).toArray(String[]::new);
  }

  private static Dictionary load(Dictionary dictionary, String[] keys, int count) {
    for (int row = 0; row < count; row++) {
      dictionary.put(keys[row], Data.value(row));
    }
    return dictionary;
  }

  private static long readPage(Dictionary dictionary, int offset) {
    long sum = 0;
    var page = dictionary.page(offset);
    for (int i = 0; i < Data.PAGE; i++) {
      var entry = page.next();
      sum += entry.getKey().length() + entry.getValue();
    }
    return sum;
  }

  private record Sheaf(MultiDict<String, Integer> map) implements Dictionary {
    @Override
    public void put(String key, Integer value) {
      map.put(key, value);
    }

    @Override
    public int getFirst(String key) {
      return map.getFirst(key);
    }

    @Override
    public Iterator<Map.Entry<String, Integer>> page(int offset) {
      return map.getRange(offset, offset + Data.PAGE).iterator();
    }
  }

  /** Reads a page without a walk, but would need one to remove an entry. */
  private record Listed(List<Map.Entry<String, Integer>> entries, Map<String, List<Integer>> byKey)
      implements Dictionary {
    @Override
    public void put(String key, Integer value) {
      entries.add(Map.entry(key, value));
      ValueLists.put(byKey, key, value);
    }

    @Override
    public int getFirst(String key) {
      return byKey.get(key).get(0);
    }

    @Override
    public Iterator<Map.Entry<String, Integer>> page(int offset) {
      return entries.listIterator(offset);
    }
  }

  private record Linked(LinkedListMultimap<String, Integer> map) implements Dictionary {
    @Override
    public void put(String key, Integer value) {
      map.put(key, value);
    }

    @Override
    public int getFirst(String key) {
      return map.get(key).get(0);
    }

    @Override
    public Iterator<Map.Entry<String, Integer>> page(int offset) {
      return map.entries().listIterator(offset); // Walks from the nearer end.
    }
  }
}
