package io.sheaf.internal.dict;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashing;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of items that carry their own keys.
 *
 * <p>It looks for the hash, and only then at a key. So probing and growing call no user code, and
 * keys with one hash never lengthen a probe: they share one holder, as a crowd.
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

  /** As many as a new {@code HashMap} has room for. */
  private static final int KEYS_AT_FIRST = 12;

  private final Equivalence equivalence;

  /** Adds the items for all rows of the tree to an empty table. */
  private final Consumer<KeyTable<S>> fill;

  /** For each hash an item, or a map of the items that share it. Null until the next use. */
  private volatile @Nullable Int2ObjectOpenHashMap<Object> holders;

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
    return find(holders().get(hashOf(key)), key);
  }

  @SuppressWarnings("unchecked") // Only getOrAdd fills a holder.
  private @Nullable S find(@Nullable Object holder, @Nullable Object key) {
    if (holder instanceof Item item) {
      return equivalence.same(key, item.key) ? (S) item : null;
    }
    return holder == null ? null : crowd(holder).get(equivalence.inCrowd(key));
  }

  /** The key's item. If it has none, adds the one that {@code newItem} makes for it. */
  S getOrAdd(@Nullable Object key, Function<@Nullable Object, S> newItem) {
    int hash = hashOf(key);
    Object holder = holders().get(hash);
    S known = find(holder, key);
    if (known != null) {
      return known;
    }
    S item = newItem.apply(key);
    try {
      holders().put(hash, holder == null ? item : join(holder, item));
    } catch (Throwable failure) {
      discard(); // A map that has failed to grow may hold the item, or be broken.
      throw failure;
    }
    return item;
  }

  private Object join(Object holder, S item) {
    Object crowd = holder;
    if (holder instanceof Item other) {
      Map<@Nullable Object, Item> both = equivalence.newCrowd();
      both.put(equivalence.inCrowd(other.key), other);
      crowd = both;
    }
    crowd(crowd).put(equivalence.inCrowd(item.key), item);
    return crowd;
  }

  /** Removes an item whose row is about to go. This cannot fail, even if its key's methods do. */
  void remove(S item) {
    Int2ObjectOpenHashMap<Object> known = holders;
    try {
      if (known != null && !tryToRemove(known, item)) {
        discard();
      }
    } catch (Throwable failure) {
      discard();
    }
  }

  private boolean tryToRemove(Int2ObjectOpenHashMap<Object> known, S item) {
    int hash = hashOf(item.key);
    if (known.get(hash) instanceof Map<?, ?> crowd) {
      boolean found = crowd.remove(equivalence.inCrowd(item.key)) == item;
      if (crowd.isEmpty()) {
        known.remove(hash);
      }
      return found;
    }
    return known.remove(hash) == item;
  }

  /** Drops all items without allocating. The next use fills the table again, in O(n). */
  void discard() {
    holders = null;
  }

  /** Spares the next use the filling. */
  void fillNow() {
    Object unused = holders();
  }

  /** Readers may race to fill the table, since each comes to the same result. */
  private Int2ObjectOpenHashMap<Object> holders() {
    Int2ObjectOpenHashMap<Object> known = holders;
    if (known == null) {
      known = new Int2ObjectOpenHashMap<>(KEYS_AT_FIRST);
      KeyTable<S> filling = new KeyTable<>(equivalence, fill);
      filling.holders = known;
      fill.accept(filling);
      holders = known;
    }
    return known;
  }

  private int hashOf(@Nullable Object key) {
    return Hashing.scramble(equivalence.hash(key));
  }

  @SuppressWarnings("unchecked") // Only getOrAdd fills a holder.
  private Map<@Nullable Object, S> crowd(Object holder) {
    return (Map<@Nullable Object, S>) holder;
  }
}
