package io.sheaf.internal.sorted;

import io.sheaf.HashIndex;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashable;
import io.sheaf.internal.index.IndexKeeper;
import io.sheaf.internal.index.Run;
import io.sheaf.internal.index.SideIndex;
import io.sheaf.internal.tree.Coding;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.tree.SearchResult;
import io.sheaf.internal.tree.SortedTree;
import io.sheaf.internal.tree.Tree;
import java.lang.ref.WeakReference;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a sorted multimap and all its views share: the tree, and the hash index that caches it.
 * Every write passes through here.
 */
public final class SortedStore<K, V extends @Nullable Object> {
  final SortedTree<K, V> sorted;
  final HashIndex mode;
  final @Nullable ToIntFunction<? super K> hash;
  final boolean readOnly;

  /** Null while there can be no hash index, so that lookups then have nothing to count. */
  @Nullable IndexKeeper keeper;

  /** See {@link #timePuts}. */
  private volatile @Nullable WeakReference<Object> timing;

  private SortedStore(
      SortedTree<K, V> sorted,
      HashIndex mode,
      @Nullable ToIntFunction<? super K> hash,
      boolean readOnly) {
    this.sorted = sorted;
    this.mode = Objects.requireNonNull(mode, "mode must not be null");
    this.hash = hash;
    this.readOnly = readOnly;
    renewHashIndex();
  }

  public static <K, V extends @Nullable Object> SortedStore<K, V> of(
      Fanout fanout,
      Comparator<? super K> order,
      @Nullable ToIntFunction<? super K> hash,
      HashIndex mode) {
    SortedTree<K, V> sorted = new SortedTree<>(fanout, Arguments.order(order));
    return new SortedStore<>(sorted, mode, hash, /* readOnly= */ false);
  }

  public static <V extends @Nullable Object> SortedStore<Long, V> ofLongs(
      Fanout fanout, HashIndex mode) {
    return new SortedStore<>(SortedTree.ofLongs(fanout), mode, null, /* readOnly= */ false);
  }

  SortedStore<K, V> copy(int from, int to, HashIndex copyMode) {
    return new SortedStore<>(sorted.fork(from, to), copyMode, hash, /* readOnly= */ false);
  }

  SortedStore<K, V> snapshot(int from, int to) {
    return new SortedStore<>(sorted.fork(from, to), modeOfCopies(), hash, /* readOnly= */ true);
  }

  /** Copies must cost O(1), so they cannot start with a hash index. */
  HashIndex modeOfCopies() {
    return mode == HashIndex.NEVER ? mode : HashIndex.ON_DEMAND;
  }

  // The hash index.

  /** Starts the hash index afresh, from the keys as they are now. */
  void renewHashIndex() {
    int size = sorted.tree().size();
    keeper = size == 0 ? null : keeperFor(sorted.firstKey(), size);
  }

  private @Nullable IndexKeeper keeperFor(Object key, int rows) {
    if (mode == HashIndex.NEVER || (mode == HashIndex.ON_DEMAND && rows < IndexKeeper.MIN_ROWS)) {
      return null;
    }
    boolean hashable =
        hash != null || (Coding.isNaturalOrReverse(sorted.order()) && Hashable.inNaturalOrder(key));
    Equivalence keys = hash == null ? Equivalence.EQUALS : Equivalence.of(sorted.order(), hash);
    if (mode == HashIndex.ON_DEMAND) {
      return hashable ? IndexKeeper.onDemand(sorted, keys) : null;
    } else if (hashable) {
      return IndexKeeper.pinned(sorted, keys);
    }
    throw new IllegalArgumentException(
        "HashIndex.ALWAYS cannot index a key of "
            + key.getClass()
            + ", whose hashCode may disagree with its order; pass a hash function to"
            + " SortedMultimap.create(order, hash), or use ON_DEMAND or NEVER");
  }

  /**
   * One lookup in the hash index: the key's {@link Run}, which is unknown if there is no hash
   * index.
   */
  @Nullable Object lookUp(Object key) {
    SideIndex hashIndex = keeper == null ? null : keeper.forLookup();
    return hashIndex == null ? Run.UNKNOWN : hashIndex.find(key);
  }

  @Nullable Object lookUp(long key) {
    SideIndex hashIndex = keeper == null ? null : keeper.forLookup();
    return hashIndex == null ? Run.UNKNOWN : hashIndex.find(key);
  }

  // The times of puts.

  /**
   * Makes each new row carry the time of its put, by the tree's version, for as long as the result
   * is reachable. A loop over one key's values needs that to tell {@code [a, a]} from the {@code
   * [a, a]} that a poll and a put leave. Other maps are spared the eight bytes a row. Readers may
   * call this together.
   */
  Object timePuts() {
    Object request = liveTiming();
    return request != null ? request : renewTiming();
  }

  private synchronized Object renewTiming() {
    Object request = liveTiming();
    if (request == null) {
      request = new Object();
      timing = new WeakReference<>(request);
    }
    return request;
  }

  private @Nullable Object liveTiming() {
    WeakReference<Object> request = timing;
    return request == null ? null : request.get();
  }

  /** Later than every version that a reader has seen; or 0, if nobody will ask. */
  private long timeOfPut() {
    WeakReference<Object> request = timing;
    return request == null || request.refersTo(null) ? 0 : sorted.tree().version() + 1;
  }

  // Writes. Each tells the hash index first, since a hash function may still stop it then. The
  // hash index cannot go back, so a write that fails after that discards it.

  /** Adds the key's newest value, and returns its route. */
  long put(Object key, V value) {
    if (sorted.tree().size() == 0) {
      begin(key);
    }
    long code = sorted.coding().encode(key);
    long result = sorted.findForNewRow(code, key);
    boolean mayShare = !sorted.coding().replacesKeys() && SearchResult.isFound(result);
    return insert(result, code, mayShare ? shared(key, result) : key, value);
  }

  void put(long key, V value) {
    if (sorted.tree().size() == 0) {
      begin(key);
    }
    insert(sorted.findForNewRow(key, null), key, null, value);
  }

  /** Prepares the tree and the hash index for the type of the first key. */
  private void begin(Object key) {
    sorted.prepareFor(key);
    keeper = null; // In case the next line refuses the key.
    keeper = keeperFor(key, 0);
  }

  /** The key of the row before a gap if it is interchangeable with this one, to save memory. */
  private Object shared(Object key, long gap) {
    Object older = sorted.tree().keyAt(Route.rowBefore(gap));
    return older != null && Hashable.isInterchangeable(key, older) ? older : key;
  }

  private long insert(long result, long code, @Nullable Object key, V value) {
    if (keeper != null && keeper.isFollowing()) {
      keeper.beforeWrite(1, hashIndex -> hashIndex.inserting(result, code, key, value));
    } else if (keeper == null && sorted.tree().size() == IndexKeeper.MIN_ROWS - 1) {
      keeper = keeperFor(key == null ? code : key, IndexKeeper.MIN_ROWS);
    }
    try {
      return sorted.insert(result, code, key, value, timeOfPut());
    } catch (Throwable failure) {
      discardHashIndex();
      throw failure;
    }
  }

  /** Puts the entries, and removes what then stands in {@code [from, to)}; all or nothing. */
  void putAllThenRemove(List<Map.Entry<K, V>> entries, int from, int to) {
    int[] positions = new int[entries.size()];
    long[] timesBefore = new long[entries.size()];
    int done = 0;
    try {
      for (Map.Entry<K, V> entry : entries) {
        timesBefore[done] = timeOfPut() == 0 ? Long.MAX_VALUE : sorted.latestTime(entry.getKey());
        positions[done] = sorted.tree().position(put(entry.getKey(), entry.getValue()));
        done++;
      }
      remove(from, to);
    } catch (Throwable failure) {
      if (done > 0) {
        discardHashIndex();
      }
      while (done > 0) {
        done--;
        sorted.takeBack(positions[done], timesBefore[done]);
      }
      throw failure;
    }
  }

  void removeRow(long route) {
    if (keeper != null && keeper.isFollowing()) {
      int position = sorted.tree().position(route);
      remove(position, position + 1);
    } else {
      sorted.removeRow(route);
    }
  }

  /** Removes the entries at the positions in {@code [from, to)}. */
  void remove(int from, int to) {
    Tree tree = sorted.tree();
    tree.requireRows(from, to);
    if (from < to && to - from == tree.size()) {
      discardHashIndex();
    } else if (from < to && keeper != null && keeper.isFollowing()) {
      int keys = to - from == 1 ? 1 : Runs.before(tree, to) - Runs.before(tree, from);
      keeper.beforeWrite(keys, hashIndex -> hashIndex.removing(from, to));
    }
    try {
      sorted.remove(from, to);
    } catch (Throwable failure) {
      discardHashIndex();
      throw failure;
    }
  }

  void setValue(int position, V value) {
    Tree tree = sorted.tree();
    tree.requireRows(position, position + 1);
    long route = tree.routeTo(position);
    tree.ownLeaf(route); // Replacing the value then cannot fail.
    if (keeper != null) {
      keeper.beforeWrite(1, hashIndex -> hashIndex.setting(position, value));
    }
    tree.replaceValue(route, value);
  }

  /**
   * Keeps the writes only if they all complete. They must not put once they have emptied the tree.
   */
  void atomically(Runnable writes) {
    try {
      sorted.atomically(writes);
    } catch (Throwable failure) {
      discardHashIndex();
      throw failure;
    }
  }

  private void discardHashIndex() {
    if (keeper != null) {
      keeper.discard();
    }
  }
}
