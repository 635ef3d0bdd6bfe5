package io.sheaf.internal.sorted;

import io.sheaf.HashIndex;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.hash.Hashable;
import io.sheaf.internal.index.IndexKeeper;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.tree.SearchResult;
import io.sheaf.internal.tree.SortedTree;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a sorted multimap and all its views share: the tree, and the hash index that caches it.
 * Every write passes through here.
 */
public final class SortedStore<K, V extends @Nullable Object> extends SortedLookups<K, V> {
  final boolean readOnly;

  /** Whether the keys are of a type of which one object can stand for all its equals. */
  private boolean sharesKeys;

  /** The tree's version after a value was last set. */
  private long latestSet;

  private SortedStore(
      SortedTree<K, V> sorted,
      HashIndex mode,
      @Nullable ToIntFunction<? super K> hash,
      boolean readOnly) {
    super(sorted, mode, hash);
    this.readOnly = readOnly;
    sharesKeys = tree.size() > 0 && canShare(sorted.firstKey());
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

  // Writes. The hash index cannot go back, so a write that fails discards it.

  /** Adds the key's newest value, and returns its route. */
  long put(Object key, V value) {
    long code = begin(key);
    long result = sorted.findForNewRow(code, key);
    return insert(result, code, shared(key, result), value);
  }

  void put(long key, V value) {
    if (tree.size() == 0) {
      prepareFor(key);
    }
    insert(sorted.findForNewRow(key, null), key, null, value);
  }

  /** The code of a key that is about to be put. */
  private long begin(Object key) {
    if (tree.size() == 0) {
      prepareFor(key);
    }
    return sorted.coding().encode(key);
  }

  /** Prepares the tree and the hash index for the type of the first key. */
  private void prepareFor(Object key) {
    sorted.prepareFor(key);
    sharesKeys = canShare(key);
    keeper = null; // In case the next line refuses the key.
    keeper = keeperFor(key);
  }

  private boolean canShare(Object key) {
    return !sorted.coding().replacesKeys() && Hashable.isValue(key);
  }

  /** The object that the key has already, if that is interchangeable with this one. */
  private Object shared(Object key, long result) {
    if (!sharesKeys || !SearchResult.isFound(result)) {
      return key;
    }
    Object older = tree.entryBefore(result).key();
    return older != null && Hashable.isInterchangeable(key, older) ? older : key;
  }

  private long insert(long result, long code, @Nullable Object key, V value) {
    int size = tree.size();
    long route = Route.NONE;
    try {
      route = sorted.insert(result, code, key, value);
      afterInsertion(result, route, size);
      return route;
    } catch (Throwable failure) {
      takeBack(route, 1);
      throw failure;
    }
  }

  /** Tells the hash index of the entries that end at a route, or makes ready for having one. */
  private void afterInsertion(long result, long route, int sizeBefore) {
    int size = tree.size();
    if (keeper != null && keeper.isFollowing()) {
      int count = size - sizeBefore;
      boolean newKey = !SearchResult.isFound(result);
      keeper.follow(1, hashIndex -> hashIndex.inserted(route, count, newKey));
    } else if (sizeBefore < IndexKeeper.MIN_ENTRIES
        && size >= IndexKeeper.MIN_ENTRIES
        && keeper == null) {
      renewHashIndex();
    }
  }

  /** Puts the entries; all or nothing. */
  void putAll(List<Map.Entry<K, V>> entries) {
    int[] positions = new int[entries.size()];
    int done = 0;
    try {
      for (Map.Entry<K, V> entry : entries) {
        positions[done] = tree.position(put(entry.getKey(), entry.getValue()));
        done++;
      }
    } catch (Throwable failure) {
      while (done > 0) {
        discardHashIndex();
        sorted.takeBack(positions[--done], 1);
      }
      throw failure;
    }
  }

  /** Puts the values, and removes what then stands in {@code [from, to)}; all or nothing. */
  void putAllThenRemove(K key, @Nullable Object[] values, int from, int to) {
    if (values.length == 0) {
      remove(from, to);
      return;
    }
    int size = tree.size();
    long code = begin(key);
    long result = sorted.findForNewRow(code, key);
    long last = Route.NONE;
    try {
      last = sorted.insertAll(result, code, shared(key, result), values);
      afterInsertion(result, last, size);
      remove(from, to);
    } catch (Throwable failure) {
      takeBack(last, values.length);
      throw failure;
    }
  }

  /** After a failure, undoes the insertion that ended at a route, unless that is NONE. */
  private void takeBack(long last, int count) {
    discardHashIndex();
    if (last != Route.NONE) {
      sorted.takeBack(tree.position(last), count);
    }
  }

  /** Removes an entry and returns its value; or null for {@link Route#NONE}. */
  @Nullable V poll(long route) {
    V value = valueAt(route, null);
    if (route != Route.NONE) {
      removeEntry(route);
    }
    return value;
  }

  /** Removes the key's first entry with an equal value, as a view in this direction sees them. */
  boolean remove(K key, V value, Direction direction) {
    long first = sorted.find(key, direction.first());
    long route = first == Route.NONE ? first : Runs.findValue(tree, first, direction, value);
    if (route != Route.NONE) {
      removeEntry(route);
    }
    return route != Route.NONE;
  }

  void removeEntry(long route) {
    if (keeper != null && keeper.isFollowing()) {
      int position = tree.position(route);
      remove(position, position + 1);
    } else {
      sorted.removeEntry(route);
    }
  }

  /** Removes a key, given its lead and how many entries it has. */
  void removeRun(long lead, int length) {
    if (keeper != null && keeper.isFollowing()) {
      int position = tree.position(lead);
      remove(position, position + length);
    } else {
      sorted.removeRun(lead, length);
    }
  }

  /** Removes the entries at the positions in {@code [from, to)}. */
  void remove(int from, int to) {
    tree.requirePositions(from, to);
    if (from < to && to - from == tree.size()) {
      discardHashIndex();
    } else if (from < to && keeper != null && keeper.isFollowing()) {
      int keys = to - from == 1 ? 1 : Runs.before(tree, to) - Runs.before(tree, from);
      keeper.follow(keys, hashIndex -> hashIndex.removing(from, to));
    }
    try {
      sorted.remove(from, to);
    } catch (Throwable failure) {
      discardHashIndex();
      throw failure;
    }
  }

  void setValue(int position, V value) {
    tree.requirePositions(position, position + 1);
    long route = tree.routeTo(position);
    Object old = tree.valueAt(route);
    tree.replaceValue(route, value);
    try {
      if (keeper != null && keeper.isFollowing()) {
        keeper.follow(1, hashIndex -> hashIndex.replaced(route));
      }
    } catch (Throwable failure) {
      tree.replaceValue(route, old);
      throw failure;
    }
    latestSet = tree.version();
  }

  boolean hasSetSince(long version) {
    return latestSet > version;
  }

  /** Keeps the writes only if they all complete. */
  void atomically(Runnable writes) {
    IndexKeeper keeperBefore = keeper;
    long version = tree.version();
    try {
      sorted.atomically(writes);
    } catch (Throwable failure) {
      keeper = keeperBefore;
      discardHashIndex();
      if (hasSetSince(version)) {
        latestSet = tree.version(); // Undoing a set is a set too.
      }
      throw failure;
    }
  }

  private void discardHashIndex() {
    if (keeper != null) {
      keeper.discard();
    }
  }
}
