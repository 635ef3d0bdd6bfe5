package io.sheaf.internal.dict;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashing;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of items that carry their own keys.
 *
 * <p>It looks for the hash, in a {@link HashList}, and only then at a key. So probing and growing
 * call no user code, and keys with one hash never lengthen a probe: they share one holder, as a
 * crowd.
 *
 * <p>The table is only a cache of a dictionary's tree. So a write that fails halfway undoes nothing
 * here, which would mean hashing again: it {@linkplain #discard discards} the table.
 */
final class KeyTable<S extends KeyTable.Item> {
  /** What the table holds for one key. */
  abstract static class Item {
    @Nullable Object key;

    Item(@Nullable Object key) {
      this.key = key;
    }

    final @Nullable Object key() {
      return key;
    }

    /** Lets an equivalent object stand for the key, so that the former can be collected. */
    final void rename(@Nullable Object equivalent) {
      key = equivalent;
    }
  }

  private static final @Nullable Object[] NO_HOLDERS = {};

  private final Equivalence equivalence;

  /**
   * Each holder is an item, or a map of the items that share the hash. They are kept dense, in the
   * order in which they came: stores all over a large array cost the garbage collector several
   * times as much.
   */
  private @Nullable Object[] holders = NO_HOLDERS;

  private HashList hashes = new HashList();

  /** Adds the items for all rows of the tree to an empty table. */
  private final Consumer<KeyTable<S>> fill;

  private volatile boolean discarded;

  KeyTable(Equivalence equivalence, Consumer<KeyTable<S>> fill) {
    this.equivalence = equivalence;
    this.fill = fill;
  }

  /** What to throw when a key that was added cannot be found. */
  static IllegalStateException lost(@Nullable Object key) {
    return new IllegalStateException("key " + key + " has changed its hashCode since it was put");
  }

  Equivalence equivalence() {
    return equivalence;
  }

  @Nullable S get(@Nullable Object key) {
    return find(indexOf(hashOf(key)), key);
  }

  @SuppressWarnings("unchecked") // Only getOrAdd fills a holder.
  private @Nullable S find(int index, @Nullable Object key) {
    if (index < 0) {
      return null;
    }
    Object holder = holders[index];
    if (holder instanceof Item item) {
      return equivalence.same(key, item.key) ? (S) item : null;
    }
    return crowd(holder).get(equivalence.inCrowd(key));
  }

  /** The key's item. If it has none, adds the one that {@code newItem} makes for it. */
  S getOrAdd(@Nullable Object key, Function<@Nullable Object, S> newItem) {
    int hash = hashOf(key);
    int index = indexOf(hash);
    S known = find(index, key);
    if (known != null) {
      return known;
    }
    S item = newItem.apply(key);
    if (index < 0) {
      addHolder(hash, item);
    } else if (holders[index] instanceof Item other) {
      Map<@Nullable Object, Item> crowd = equivalence.newCrowd();
      crowd.put(equivalence.inCrowd(other.key), other);
      crowd.put(equivalence.inCrowd(key), item);
      holders[index] = crowd;
    } else {
      try {
        crowd(holders[index]).put(equivalence.inCrowd(key), item);
      } catch (Throwable failure) {
        discard(); // A HashMap is left broken if a key throws while it turns a list into a tree.
        throw failure;
      }
    }
    return item;
  }

  /** Removes an item that is in the table. */
  void remove(S item) {
    int index = indexOf(hashOf(item.key));
    Object holder = index < 0 ? null : holders[index];
    if (holder != item) {
      if (holder == null || holder instanceof Item) {
        throw lost(item.key);
      }
      Map<@Nullable Object, S> crowd = crowd(holder);
      crowd.remove(equivalence.inCrowd(item.key));
      if (!crowd.isEmpty()) {
        return;
      }
    }
    removeHolder(index);
  }

  /** Removes an item in a write that can no longer be stopped, even if its key's methods throw. */
  void removeOrDiscard(S item) {
    try {
      if (!discarded) {
        remove(item);
      }
    } catch (Throwable failure) {
      discard();
    }
  }

  /** Drops all items without allocating. The next use fills the table again, in O(n). */
  void discard() {
    clear();
    discarded = true;
  }

  private int indexOf(int hash) {
    if (discarded) {
      refill();
    }
    return hashes.indexOf(hash);
  }

  /** Readers may come here together. If filling fails, the table stays discarded. */
  private synchronized void refill() {
    if (discarded) {
      KeyTable<S> filled = new KeyTable<>(equivalence, fill);
      fill.accept(filled);
      holders = filled.holders;
      hashes = filled.hashes;
      discarded = false;
    }
  }

  void clear() {
    holders = NO_HOLDERS;
    hashes.clear();
  }

  private void addHolder(int hash, Item item) {
    resize(hashes.capacityFor(hashes.size() + 1));
    holders[hashes.size()] = item;
    hashes.add(hash);
  }

  private void removeHolder(int index) {
    resize(hashes.capacityFor(hashes.size()));
    int last = hashes.size() - 1;
    holders[index] = holders[last];
    holders[last] = null;
    hashes.remove(index);
  }

  /** Before a write, so that running out of memory changes nothing. */
  private void resize(int capacity) {
    if (capacity != holders.length) {
      @Nullable Object[] resized = Arrays.copyOf(holders, capacity);
      hashes.resize(capacity);
      holders = resized;
    }
  }

  /** The second mixing spreads hash codes that differ only in their high bits. */
  private int hashOf(@Nullable Object key) {
    return HashCommon.mix(Hashing.scramble(equivalence.hash(key)));
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only getOrAdd fills a holder.
  private Map<@Nullable Object, S> crowd(@Nullable Object holder) {
    return (Map<@Nullable Object, S>) holder;
  }
}
