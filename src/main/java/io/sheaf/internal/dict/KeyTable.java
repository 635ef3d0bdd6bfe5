package io.sheaf.internal.dict;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashing;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of items that carry their own keys.
 *
 * <p>It looks for the hash, in a {@link HashList}, and only then at a key. So probing and growing
 * call no user code, and keys with one hash never lengthen a probe: they share one holder, as a
 * crowd. A write in which a key's methods throw has changed nothing.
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

    final boolean isGone() {
      return key == GONE;
    }

    /** Lets an equivalent object stand for the key, so that the former can be collected. */
    final void rename(@Nullable Object equivalent) {
      key = equivalent;
    }
  }

  private static final @Nullable Object[] NO_HOLDERS = {};

  /** The key of an item that was {@linkplain #discard discarded}. */
  private static final Object GONE = new Object();

  private final Equivalence equivalence;

  /**
   * Each holder is an item, or a map of the items that share the hash. They are kept dense, in the
   * order in which they came: stores all over a large array cost the garbage collector several
   * times as much.
   */
  private @Nullable Object[] holders = NO_HOLDERS;

  private final HashList hashes = new HashList();

  KeyTable(Equivalence equivalence) {
    this.equivalence = equivalence;
  }

  /** What to throw when a key that was added cannot be found. */
  static IllegalStateException lost(@Nullable Object key) {
    return new IllegalStateException("key " + key + " has changed its hashCode since it was put");
  }

  Equivalence equivalence() {
    return equivalence;
  }

  @Nullable S get(@Nullable Object key) {
    return find(hashes.indexOf(hashOf(key)), key);
  }

  @SuppressWarnings("unchecked") // Only getOrAdd fills a holder.
  private @Nullable S find(int index, @Nullable Object key) {
    if (index < 0) {
      return null;
    }
    Object holder = holders[index];
    if (holder instanceof Item item) {
      return !item.isGone() && equivalence.same(key, item.key) ? (S) item : null;
    }
    S member = crowd(holder).get(equivalence.inCrowd(key));
    return member == null || member.isGone() ? null : member;
  }

  /** The key's item. If it has none, adds the one that {@code newItem} makes for it. */
  S getOrAdd(@Nullable Object key, Function<@Nullable Object, S> newItem) {
    int hash = hashOf(key);
    int index = hashes.indexOf(hash);
    S known = find(index, key);
    if (known != null) {
      return known;
    }
    S item = newItem.apply(key);
    if (index < 0) {
      addHolder(hash, item);
    } else if (!(holders[index] instanceof Item other)) {
      join(index, crowd(holders[index]), item);
    } else if (other.isGone()) {
      holders[index] = item;
    } else {
      Map<@Nullable Object, Item> crowd = equivalence.newCrowd();
      crowd.put(equivalence.inCrowd(other.key), other);
      crowd.put(equivalence.inCrowd(key), item);
      holders[index] = crowd;
    }
    return item;
  }

  /** A {@code HashMap} is left broken if a key throws while it turns a list into a tree. */
  private void join(int index, Map<@Nullable Object, S> crowd, S item) {
    try {
      crowd.put(equivalence.inCrowd(item.key), item);
    } catch (Throwable failure) {
      if (crowd.containsValue(item)) {
        Map<@Nullable Object, S> before = equivalence.newCrowd();
        for (S other : crowd.values()) {
          if (other != item && !other.isGone()) {
            before.put(equivalence.inCrowd(other.key), other);
          }
        }
        holders[index] = before;
      }
      throw failure;
    }
  }

  /** Removes an item that is in the table. */
  void remove(S item) {
    int index = hashes.indexOf(hashOf(item.key));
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

  /**
   * Removes an item as the end of a write that can no longer be stopped. If its key's methods
   * throw, the item stays in the table, empty, until another takes its holder.
   */
  void discard(S item) {
    try {
      if (!item.isGone()) {
        remove(item);
      }
    } catch (Throwable failure) {
      // Marking it is enough.
    }
    item.key = GONE;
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
