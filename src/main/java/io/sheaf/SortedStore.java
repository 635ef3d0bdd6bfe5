package io.sheaf;

import io.sheaf.index.Equivalence;
import io.sheaf.index.Hashable;
import io.sheaf.index.Run;
import io.sheaf.index.SideIndex;
import io.sheaf.tree.Coding;
import io.sheaf.tree.Fanout;
import io.sheaf.tree.SortedTree;
import io.sheaf.tree.Tree;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a sorted multimap and all its views share: the tree, and the hash index that caches it.
 * Every write passes through here. Keys are passed as {@link SortedTree} takes them.
 *
 * <p>The tree is the truth, so the index can be dropped whenever keeping it would be costly or a
 * hash function has thrown.
 */
final class SortedStore<K, V extends @Nullable Object> {
  /** In fewer entries, a search is as quick as hashing. */
  private static final int MIN_SIZE_TO_INDEX = 64;

  /** A search of the tree costs about as much as indexing this many entries. */
  private static final int ENTRIES_PER_LOOKUP = 8;

  final SortedTree<K, V> sorted;
  final HashIndex mode;
  final @Nullable ToIntFunction<? super K> hash;
  final boolean frozen;

  /** Readers may race to build it, so each builds its own and publishes it here when whole. */
  private volatile @Nullable SideIndex index;

  /**
   * Without an index, the lookups that it would have served; with one, the writes since it last
   * served any. Readers race on it, which only shifts the moment of building.
   */
  private int demand;

  private SortedStore(
      SortedTree<K, V> sorted,
      HashIndex mode,
      @Nullable ToIntFunction<? super K> hash,
      boolean frozen) {
    this.sorted = sorted;
    this.mode = Objects.requireNonNull(mode, "mode must not be null");
    this.hash = hash;
    this.frozen = frozen;
  }

  static <K, V extends @Nullable Object> SortedStore<K, V> of(
      Fanout fanout,
      Comparator<? super K> order,
      @Nullable ToIntFunction<? super K> hash,
      HashIndex mode) {
    return new SortedStore<>(new SortedTree<>(fanout, Arguments.order(order)), mode, hash, false);
  }

  static <V extends @Nullable Object> SortedStore<Long, V> ofLongs(Fanout fanout, HashIndex mode) {
    return new SortedStore<>(SortedTree.ofLongs(fanout), mode, null, false);
  }

  SortedStore<K, V> fork(int from, int to, boolean frozen) {
    HashIndex forkMode = mode == HashIndex.NEVER ? mode : HashIndex.ON_DEMAND;
    return new SortedStore<>(sorted.fork(from, to), forkMode, hash, frozen);
  }

  Tree tree() {
    return sorted.rows();
  }

  Comparator<Object> order() {
    return sorted.order();
  }

  /** The index as it stands, without counting a lookup. */
  @Nullable SideIndex builtIndex() {
    return index;
  }

  /** The index for one lookup, built now if it has become worth it. */
  @Nullable SideIndex indexForLookup() {
    SideIndex built = index;
    if (built != null) {
      if (demand != 0) {
        demand = 0;
      }
      return built;
    }
    int size = tree().size();
    boolean due =
        mode == HashIndex.ON_DEMAND
            ? size >= MIN_SIZE_TO_INDEX && ++demand > size / ENTRIES_PER_LOOKUP
            : mode == HashIndex.ALWAYS && size > 0;
    return due ? buildIndex(sorted.key(tree().at(0))) : null;
  }

  private @Nullable SideIndex buildIndex(Object anyKey) {
    demand = 0;
    if (hash == null && !isHashable(anyKey)) {
      return null;
    }
    SideIndex built =
        SideIndex.build(sorted, hash == null ? Equivalence.EQUALS : Equivalence.of(order(), hash));
    index = built;
    return built;
  }

  private boolean isHashable(Object key) {
    return order() == Coding.NATURAL && Hashable.inNaturalOrder(key);
  }

  /** The key's oldest or newest value, or {@code absent}. */
  @Nullable Object value(
      long primitive, @Nullable Object key, boolean oldest, @Nullable Object absent) {
    SideIndex built = indexForLookup();
    if (built == null) {
      return sorted.value(primitive, key, oldest, absent);
    }
    Object run = built.find(primitive, key);
    return run == null ? absent : Run.end(run, oldest);
  }

  int count(long primitive, @Nullable Object key) {
    SideIndex built = indexForLookup();
    return built == null ? sorted.count(primitive, key) : Run.count(built.find(primitive, key));
  }

  /** Adds the key's newest value, and returns its position. */
  int put(long primitive, @Nullable Object key, V value) {
    long code = tree().size() == 0 ? begin(primitive, key) : sorted.code(primitive, key);
    return insert(sorted.insertionPoint(code, key), code, key, value);
  }

  /** Prepares the tree and the index for the type of the first key, and returns its code. */
  private long begin(long primitive, @Nullable Object key) {
    Object first = key == null ? primitive : key;
    sorted.prepareFor(first);
    index = null;
    if (mode == HashIndex.ALWAYS && buildIndex(first) == null) {
      throw new IllegalArgumentException(
          "HashIndex.ALWAYS cannot index a key of "
              + first.getClass()
              + ", whose hashCode may disagree with its order; pass a hash function to"
              + " SortedMultimap.create(order, hash), or use ON_DEMAND or NEVER");
    }
    return sorted.coding().encode(first);
  }

  private int insert(int point, long code, @Nullable Object key, V value) {
    SideIndex built = indexForWrite(1);
    if (built != null) {
      tree().requireRoom(1);
      tellIndex(() -> built.adding(code, key, value));
    }
    sorted.insert(point, code, key, value);
    return point < 0 ? ~point : point;
  }

  void remove(int from, int to) {
    if (from == to) {
      return;
    }
    tree().requireRows(from, to);
    if (to - from == tree().size()) {
      dropIndex();
    }
    SideIndex built = indexForWrite(to - from);
    if (built != null) {
      tellIndex(() -> built.removing(from, to));
    }
    sorted.remove(from, to);
  }

  void setValue(int position, V value) {
    SideIndex built = indexForWrite(1);
    if (built != null) {
      tellIndex(() -> built.setting(position, value));
    }
    tree().setValue(position, value);
  }

  /** An index that a hash function has left half updated is dropped. */
  private void tellIndex(Runnable update) {
    try {
      update.run();
    } catch (Throwable failure) {
      index = null;
      throw failure;
    }
  }

  /** Removes as the second half of a write, which a hash function must no longer stop. */
  void removeSurely(int from, int to) {
    try {
      remove(from, to);
    } catch (RuntimeException failure) {
      // Only the index can throw, and it is gone now: the write is still owed.
      sorted.remove(from, to);
    }
  }

  /** Takes back puts, given their positions in the order made. */
  void undoPuts(int[] positions, int count) {
    for (int i = count - 1; i >= 0; i--) {
      removeSurely(positions[i], positions[i] + 1);
    }
  }

  /** The index to keep up, unless its upkeep since the last lookup outweighs building it again. */
  private @Nullable SideIndex indexForWrite(int entries) {
    SideIndex built = index;
    if (built == null || mode == HashIndex.ALWAYS) {
      return built;
    }
    if (entries > tree().size() / 2 - demand) {
      dropIndex();
      return null;
    }
    demand += entries;
    return built;
  }

  private void dropIndex() {
    if (index != null) {
      index = null;
      demand = 0;
    }
  }
}
