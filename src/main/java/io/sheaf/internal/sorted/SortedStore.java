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
import io.sheaf.internal.tree.SearchResult;
import io.sheaf.internal.tree.SortedTree;
import io.sheaf.internal.tree.Tree;
import java.lang.ref.WeakReference;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Consumer;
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

  /** Null while there can be no index, so that lookups then have nothing to count. */
  private @Nullable IndexKeeper keeper;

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
    if (sorted.tree().size() > 0) {
      keeper = keeperFor(sorted.firstKey(), sorted.tree().size());
    }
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

  /** Copies must cost O(1), so they cannot start with an index. */
  HashIndex modeOfCopies() {
    return mode == HashIndex.NEVER ? mode : HashIndex.ON_DEMAND;
  }

  // The hash index.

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

  /** The index as it stands, without counting a lookup. */
  @Nullable SideIndex builtIndex() {
    return keeper == null ? null : keeper.built();
  }

  /** One lookup in the index: the key's {@link Run}, which is unknown if there is no index. */
  @Nullable Object lookUp(Object key) {
    SideIndex index = keeper == null ? null : keeper.forLookup();
    return index == null ? Run.UNKNOWN : index.find(key);
  }

  @Nullable Object lookUp(long key) {
    SideIndex index = keeper == null ? null : keeper.forLookup();
    return index == null ? Run.UNKNOWN : index.find(key);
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

  // Writes. Each tells the index first, since a hash function may still stop it then.

  /** Adds the key's newest value. */
  void put(Object key, V value) {
    if (sorted.tree().size() == 0) {
      begin(key);
    }
    long code = sorted.coding().encode(key);
    long result = sorted.findForNewRow(code, key);
    insert(
        result,
        code,
        sorted.coding().replacesKeys() || !SearchResult.isFound(result) ? key : shared(key, result),
        value);
  }

  void put(long key, V value) {
    if (sorted.tree().size() == 0) {
      begin(key);
    }
    insert(sorted.findForNewRow(key, null), key, null, value);
  }

  /** Prepares the tree and the index for the type of the first key. */
  private void begin(Object key) {
    sorted.prepareFor(key);
    keeper = null;
    keeper = keeperFor(key, 0);
  }

  /** The key of the row before a gap if it is interchangeable with this one, to save memory. */
  private Object shared(Object key, long gap) {
    Object older = sorted.key(sorted.tree().leaf(gap), Route.row(gap) - 1);
    return Hashable.isInterchangeable(key, older) ? older : key;
  }

  private void insert(long result, long code, @Nullable Object key, V value) {
    long time = timeOfPut();
    if (keeper != null && keeper.isFollowing()) {
      indexed(
          keeper,
          1,
          index -> index.inserting(result, code, key, value),
          () -> sorted.insert(result, code, key, value, time));
      return;
    }
    if (keeper == null && sorted.tree().size() == IndexKeeper.MIN_ROWS - 1) {
      keeper = keeperFor(key == null ? code : key, IndexKeeper.MIN_ROWS);
    }
    sorted.insert(result, code, key, value, time);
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
    if (from == to || keeper == null || !keeper.isFollowing()) {
      sorted.remove(from, to);
    } else if (to - from == tree.size()) {
      sorted.remove(from, to);
      keeper = null;
    } else {
      int keys = to - from == 1 ? 1 : tree.leadsBefore(to) - tree.leadsBefore(from);
      indexed(keeper, keys, index -> index.removing(from, to), () -> sorted.remove(from, to));
    }
  }

  void setValue(int position, V value) {
    Runnable write = () -> sorted.tree().setValue(position, value);
    if (keeper != null && keeper.isFollowing()) {
      indexed(keeper, 1, index -> index.setting(position, value), write);
    } else {
      write.run();
    }
  }

  /** Tells the index of a write to some keys, and drops it if the write then fails. */
  private static void indexed(
      IndexKeeper keeper, int keys, Consumer<SideIndex> upkeep, Runnable write) {
    keeper.beforeWrite(keys, upkeep);
    try {
      write.run();
    } catch (Throwable failure) {
      keeper.discard();
      throw failure;
    }
  }

  /** Keeps the writes only if they all complete. The index cannot go back, and starts afresh. */
  void atomically(Runnable writes) {
    IndexKeeper before = keeper;
    try {
      sorted.atomically(writes);
    } catch (Throwable failure) {
      keeper = before;
      if (before != null) {
        before.discard();
      }
      throw failure;
    }
  }
}
