package io.sheaf.bench;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import io.sheaf.HashIndex;
import io.sheaf.LongSortedMultimap;
import it.unimi.dsi.fastutil.longs.AbstractLong2ObjectMap.BasicEntry;
import it.unimi.dsi.fastutil.longs.Long2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.h2.mvstore.Cursor;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.type.LongDataType;

/** Sheaf and its peers on {@code long} keys, each used in the fastest way that it offers. */
final class LongStores {
  static final Subject<Supplier<LongStore>> SHEAF =
      Subject.sheaf(() -> new Sheaf(LongSortedMultimap.create()));
  static final Subject<Supplier<LongStore>> INDEXED =
      Subject.sheaf(() -> new Sheaf(LongSortedMultimap.create(HashIndex.ALWAYS)));
  static final Subject<Supplier<LongStore>> TREE_MAP =
      new Subject<>("TreeMap", () -> new Tree(new TreeMap<>()));
  static final Subject<Supplier<LongStore>> HASH_MAP =
      new Subject<>("HashMap", () -> new MapOfLists<>(new HashMap<>()));
  static final Subject<Supplier<LongStore>> GUAVA = new Subject<>("Guava", Guava::new);
  static final Subject<Supplier<LongStore>> FASTUTIL = new Subject<>("fastutil", Fastutil::new);
  static final Subject<Supplier<LongStore>> H2 = new Subject<>("H2 MVMap", MvMap::new);
  static final Subject<Supplier<LongStore>> ARRAYS = new Subject<>("sorted arrays", Sorted::new);

  private LongStores() {}

  private static final class Sheaf implements LongStore {
    private final LongSortedMultimap<Integer> map;
    private long sum;

    Sheaf(LongSortedMultimap<Integer> map) {
      this.map = map;
    }

    @Override
    public void put(long key, Integer value) {
      map.putLong(key, value);
    }

    @Override
    public void settleForLookups(long[] keys) {
      for (long key : keys) {
        sum += map.getFirst(key);
      }
    }

    @Override
    public Object structure() {
      return map;
    }

    @Override
    public long floor(long key) {
      return read(map.floorEntry(key));
    }

    @Override
    public long getFirst(long key) {
      return map.getFirst(key);
    }

    @Override
    public long slice(long from, long to) {
      sum = 0;
      map.slice(from, to).forEachLong((key, value) -> sum += key + value);
      return sum;
    }

    @Override
    public long page(int offset) {
      long total = 0;
      for (var entry : map.getRange(offset, offset + Data.PAGE)) {
        total += read(entry);
      }
      return total;
    }

    @Override
    public long iterate() {
      long total = 0;
      for (var entry : map.entries()) {
        total += read(entry);
      }
      return total;
    }

    @Override
    public long pollFirst(long key) {
      return map.pollFirst(key);
    }

    @Override
    public long pollFirstEntry() {
      return read(map.pollFirstEntry());
    }

    private static long read(Map.Entry<Long, Integer> entry) {
      return entry.getKey() + entry.getValue();
    }
  }

  private static class MapOfLists<M extends Map<Long, List<Integer>>> implements LongStore {
    final M map;

    MapOfLists(M map) {
      this.map = map;
    }

    @Override
    public void put(long key, Integer value) {
      ValueLists.put(map, key, value);
    }

    @Override
    public Object structure() {
      return map;
    }

    @Override
    public long getFirst(long key) {
      return map.get(key).get(0);
    }
  }

  private static class Tree extends MapOfLists<NavigableMap<Long, List<Integer>>> {
    private int polled;

    Tree(NavigableMap<Long, List<Integer>> map) {
      super(map);
    }

    @Override
    public long floor(long key) {
      var entry = map.floorEntry(key);
      return entry.getKey() + ValueLists.last(entry.getValue());
    }

    @Override
    public long slice(long from, long to) {
      return sum(map.subMap(from, to));
    }

    @Override
    public long iterate() {
      return sum(map);
    }

    private static long sum(Map<Long, List<Integer>> lists) {
      long sum = 0;
      for (var entry : lists.entrySet()) {
        sum += ValueLists.sum(entry.getKey(), entry.getValue());
      }
      return sum;
    }

    @Override
    public long pollFirst(long key) {
      // One descent, also when the key goes with its last value.
      map.computeIfPresent(
          key,
          (same, values) -> {
            polled = values.remove(0);
            return values.isEmpty() ? null : values;
          });
      return polled;
    }

    @Override
    public long pollFirstEntry() {
      var entries = map.entrySet().iterator();
      var first = entries.next();
      long sum = first.getKey() + first.getValue().remove(0);
      if (first.getValue().isEmpty()) {
        entries.remove();
      }
      return sum;
    }
  }

  /** Read through its view as a map. */
  private static final class Guava extends Tree {
    private final ListMultimap<Long, Integer> multimap;

    Guava() {
      this(MultimapBuilder.treeKeys().arrayListValues(ValueLists.CAPACITY).build());
    }

    private Guava(ListMultimap<Long, Integer> multimap) {
      super((NavigableMap<Long, List<Integer>>) Multimaps.asMap(multimap));
      this.multimap = multimap;
    }

    @Override
    public void put(long key, Integer value) {
      multimap.put(key, value);
    }
  }

  private static final class Fastutil implements LongStore {
    private final Long2ObjectRBTreeMap<List<Integer>> map = new Long2ObjectRBTreeMap<>();

    @Override
    public void put(long key, Integer value) {
      // Its computeIfAbsent descends twice for a new key; this does so only for a repeated one.
      List<Integer> values = new ArrayList<>(ValueLists.CAPACITY);
      List<Integer> older = map.put(key, values);
      if (older != null) {
        values.addAll(older);
      }
      values.add(value);
    }

    @Override
    public Object structure() {
      return map;
    }

    @Override
    public long floor(long key) {
      var entry = map.long2ObjectEntrySet().iterator(new BasicEntry<>(key, null)).previous();
      return entry.getLongKey() + ValueLists.last(entry.getValue());
    }

    @Override
    public long slice(long from, long to) {
      long sum = 0;
      var entries = map.long2ObjectEntrySet().iterator(new BasicEntry<>(from - 1, null));
      while (entries.hasNext()) {
        var entry = entries.next();
        if (entry.getLongKey() >= to) {
          break;
        }
        sum += ValueLists.sum(entry.getLongKey(), entry.getValue());
      }
      return sum;
    }

    @Override
    public long iterate() {
      return slice(0, Long.MAX_VALUE);
    }
  }

  /** Its keys are unique, so each holds a time and, in its low bits, the number of the entry. */
  private static final class MvMap implements LongStore {
    private static final int ROW_BITS = 21;

    private final MVMap<Long, Integer> map =
        MVStore.open(null)
            .openMap("entries", new MVMap.Builder<Long, Integer>().keyType(LongDataType.INSTANCE));

    @Override
    public void put(long key, Integer value) {
      map.put((key << ROW_BITS) | map.sizeAsLong(), value);
    }

    @Override
    public Object structure() {
      return map;
    }

    @Override
    public long page(int offset) {
      long sum = 0;
      Cursor<Long, Integer> cursor = map.cursor(map.getKey(offset));
      for (int i = 0; i < Data.PAGE; i++) {
        sum += (cursor.next() >>> ROW_BITS) + cursor.getValue();
      }
      return sum;
    }
  }

  /** The limit: two parallel arrays. {@code put} can only append. */
  private static final class Sorted implements LongStore {
    private long[] keys = new long[16];
    private Integer[] values = new Integer[16];
    private int size;

    @Override
    public void put(long key, Integer value) {
      if (size == keys.length) {
        keys = Arrays.copyOf(keys, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      keys[size] = key;
      values[size++] = value;
    }

    @Override
    public LongStore load(long[] unsorted) {
      int[] rows = IntStream.range(0, unsorted.length).toArray();
      LongArrays.radixSortIndirect(rows, unsorted, /* stable= */ true);
      keys = Arrays.stream(rows).mapToLong(row -> unsorted[row]).toArray();
      values = Arrays.stream(rows).mapToObj(Data::value).toArray(Integer[]::new);
      size = rows.length;
      return this;
    }

    @Override
    public Object structure() {
      return List.of(keys, values);
    }

    @Override
    public long floor(long key) {
      int row = Data.rank(keys, size, key + 1) - 1;
      return keys[row] + values[row];
    }

    @Override
    public long slice(long from, long to) {
      return sum(Data.rank(keys, size, from), Data.rank(keys, size, to));
    }

    @Override
    public long page(int offset) {
      return sum(offset, offset + Data.PAGE);
    }

    @Override
    public long iterate() {
      return sum(0, size);
    }

    private long sum(int begin, int end) {
      long sum = 0;
      for (int row = begin; row < end; row++) {
        sum += keys[row] + values[row];
      }
      return sum;
    }
  }
}
