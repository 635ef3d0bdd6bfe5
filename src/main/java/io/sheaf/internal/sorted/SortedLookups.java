package io.sheaf.internal.sorted;

import io.sheaf.HashIndex;
import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashable;
import io.sheaf.internal.index.IndexKeeper;
import io.sheaf.internal.index.Run;
import io.sheaf.internal.index.SideIndex;
import io.sheaf.internal.tree.Age;
import io.sheaf.internal.tree.Coding;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.tree.SortedTree;
import io.sheaf.internal.tree.Tree;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The half of a {@link SortedStore} that reads: it answers for one key from the hash index if that
 * knows the key, and otherwise from the tree. The methods for {@code long} keys box nothing.
 */
abstract class SortedLookups<K, V extends @Nullable Object> {
  final SortedTree<K, V> sorted;
  final Tree tree;
  final HashIndex mode;
  final @Nullable ToIntFunction<? super K> hash;

  /** Null while there can be no hash index, so that lookups then have nothing to count. */
  @Nullable IndexKeeper keeper;

  SortedLookups(SortedTree<K, V> sorted, HashIndex mode, @Nullable ToIntFunction<? super K> hash) {
    this.sorted = sorted;
    tree = sorted.tree();
    this.mode = Objects.requireNonNull(mode, "mode must not be null");
    this.hash = hash;
    renewHashIndex();
  }

  // The hash index.

  /** Starts the hash index afresh, from the keys as they are now. */
  final void renewHashIndex() {
    keeper = tree.size() == 0 ? null : keeperFor(sorted.firstKey());
  }

  /**
   * For keys like this one; null if the mode, their type or their number rules a hash index out.
   */
  final @Nullable IndexKeeper keeperFor(Object key) {
    if (mode == HashIndex.NEVER
        || (mode == HashIndex.ON_DEMAND && tree.size() < IndexKeeper.MIN_ENTRIES)) {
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

  /** The key's {@link Run}, or {@link Run#UNKNOWN}. It counts towards building the hash index. */
  final @Nullable Object lookUp(Object key) {
    SideIndex hashIndex = keeper == null ? null : keeper.forLookup();
    return hashIndex == null ? Run.UNKNOWN : hashIndex.find(key);
  }

  private @Nullable Object lookUp(long key) {
    SideIndex hashIndex = keeper == null ? null : keeper.forLookup();
    return hashIndex == null ? Run.UNKNOWN : hashIndex.find(key);
  }

  // Lookups.

  /** The position of the key's oldest entry, or -1. */
  final int start(Object key) {
    return position(sorted.find(key, Age.OLDEST));
  }

  final int start(long key) {
    return position(sorted.find(key, Age.OLDEST));
  }

  private int position(long route) {
    return route == Route.NONE ? -1 : tree.position(route);
  }

  final boolean contains(Object key) {
    Object run = lookUp(key);
    return run == Run.UNKNOWN ? sorted.find(key, Age.NEWEST) != Route.NONE : run != null;
  }

  final boolean contains(long key) {
    Object run = lookUp(key);
    return run == Run.UNKNOWN ? sorted.find(key, Age.NEWEST) != Route.NONE : run != null;
  }

  final int count(Object key) {
    Object run = lookUp(key);
    return run == Run.UNKNOWN ? Runs.length(tree, sorted.find(key, Age.OLDEST)) : Run.count(run);
  }

  final int count(long key) {
    Object run = lookUp(key);
    return run == Run.UNKNOWN ? Runs.length(tree, sorted.find(key, Age.OLDEST)) : Run.count(run);
  }

  final V value(Object key, Age age, @Nullable V absent) {
    Object run = lookUp(key);
    return run == Run.UNKNOWN ? valueAt(sorted.find(key, age), absent) : valueIn(run, age, absent);
  }

  final V value(long key, Age age, @Nullable V absent) {
    Object run = lookUp(key);
    return run == Run.UNKNOWN ? valueAt(sorted.find(key, age), absent) : valueIn(run, age, absent);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // One of the values, or the caller's fallback.
  private V valueIn(@Nullable Object run, Age age, @Nullable V absent) {
    return run == null ? absent : (V) Run.value(run, age);
  }

  @SuppressWarnings("NullAway") // As above.
  final V valueAt(long route, @Nullable V absent) {
    return route == Route.NONE ? absent : tree.valueAt(route);
  }
}
