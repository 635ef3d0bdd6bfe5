package io.sheaf.internal.dict;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashing;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of items that carry their own keys.
 *
 * <p>It looks for the hash, and only then at a key. So probing and growing call no user code, and
 * keys with one hash never lengthen a probe: they share one holder, as a crowd. Adding completes or
 * changes nothing, and removing cannot fail.
 */
final class KeyTable<S extends KeyTable.Item> {
  /** What the table holds for one key. */
  abstract static class Item {
    /** It may be replaced by an equivalent object, so that the former can be collected. */
    @Nullable Object key;

    Item(@Nullable Object key) {
      this.key = key;
    }
  }

  /** As many as a new {@code HashMap} has room for. */
  private static final int KEYS_AT_FIRST = 12;

  /** The key of an item that was removed. */
  private static final Object GONE = new Object();

  final Equivalence equivalence;

  /** For each hash an item, or a map of the items that share it. */
  private Int2ObjectOpenHashMap<Object> holders = new Int2ObjectOpenHashMap<>(KEYS_AT_FIRST);

  KeyTable(Equivalence equivalence) {
    this.equivalence = equivalence;
  }

  @Nullable S get(@Nullable Object key) {
    return find(holders.get(hashOf(key)), key);
  }

  /** For a key that was added. */
  S getKnown(@Nullable Object key) {
    S item = get(key);
    if (item == null) {
      throw new IllegalStateException("key " + key + " has changed its hashCode since it was put");
    }
    return item;
  }

  @SuppressWarnings("unchecked") // Only getOrAdd fills a holder.
  private @Nullable S find(@Nullable Object holder, @Nullable Object key) {
    if (holder instanceof Item item) {
      return item.key != GONE && equivalence.same(key, item.key) ? (S) item : null;
    }
    Item member = holder == null ? null : crowd(holder).get(equivalence.inCrowd(key));
    return member == null || member.key == GONE ? null : (S) member;
  }

  /** The key's item. If it has none, adds the one that {@code newItem} makes for it. */
  S getOrAdd(@Nullable Object key, Function<@Nullable Object, S> newItem) {
    int hash = hashOf(key);
    Object holder = holders.get(hash);
    S known = find(holder, key);
    if (known != null) {
      return known;
    }
    S item = newItem.apply(key);
    try {
      if (holder == null) {
        holders.put(hash, item);
      } else if (holder instanceof Item other) {
        holders.put(hash, crowdOf(List.of(other, item)));
      } else {
        crowd(holder).put(equivalence.inCrowd(key), item);
      }
    } catch (Throwable failure) {
      item.key = GONE;
      if (holder == null) {
        holders.remove(hash); // That map adds first, and then fails to grow.
      } else if (!(holder instanceof Item) && crowd(holder).containsValue(item)) {
        // A HashMap is left broken if a key throws while it turns a list into a tree.
        holders.put(hash, crowdOf(crowd(holder).values()));
      }
      throw failure;
    }
    return item;
  }

  private Map<@Nullable Object, Item> crowdOf(Collection<Item> items) {
    Map<@Nullable Object, Item> crowd = equivalence.newCrowd();
    for (Item item : items) {
      if (item.key != GONE) {
        crowd.put(equivalence.inCrowd(item.key), item);
      }
    }
    return crowd;
  }

  /** If its key's methods throw or no longer find it, the item stays, but is never found again. */
  void remove(S item) {
    Object key = item.key;
    item.key = GONE;
    try {
      int hash = hashOf(key);
      Object holder = holders.get(hash);
      if (holder instanceof Map<?, ?> crowd) {
        crowd.remove(equivalence.inCrowd(key), item);
      }
      if (holder == item || (holder instanceof Map<?, ?> crowd && crowd.isEmpty())) {
        holders.remove(hash);
      }
    } catch (Throwable failure) {
      // The write has passed the point where it could stop, and the mark is enough.
    }
  }

  void clear() {
    holders = new Int2ObjectOpenHashMap<>(KEYS_AT_FIRST);
  }

  private int hashOf(@Nullable Object key) {
    return Hashing.scramble(equivalence.hash(key));
  }

  @SuppressWarnings("unchecked") // Only getOrAdd fills a holder.
  private Map<@Nullable Object, Item> crowd(Object holder) {
    return (Map<@Nullable Object, Item>) holder;
  }
}
