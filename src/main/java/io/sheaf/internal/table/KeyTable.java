package io.sheaf.internal.table;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashing;
import io.sheaf.internal.tree.Transaction;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of items that carry their own keys.
 *
 * <p>It looks for the hash, and only then at a key. So probing and growing call no user code, and
 * keys with one hash never lengthen a probe: they share one slot, as a {@link Crowd}. Adding and
 * removing complete or change nothing, and a transaction undoes them without hashing again.
 */
public final class KeyTable<S extends KeyTable.Item> {
  /** What the table holds for one key. */
  public abstract static class Item {
    /** It may be replaced by an equivalent object, so that the former can be collected. */
    public @Nullable Object key;

    protected Item(@Nullable Object key) {
      this.key = key;
    }

    /** An item that could not be taken out of the table has itself as its key. */
    final boolean hasKey(@Nullable Object wanted, Equivalence equivalence) {
      return key != this && equivalence.same(wanted, key);
    }
  }

  /** For each hash an item, or a crowd. It changes its size only when it is told to. */
  @SuppressWarnings("serial") // Never stored.
  private static final class Slots extends Int2ObjectOpenHashMap<Object> {
    /** As many as a new {@code HashMap} has room for. */
    private static final int HASHES_AT_FIRST = 12;

    // Made beforehand, since a removal may find no memory for them.
    private final Runnable shrink = this::shrink;
    private final Runnable tryToShrink = this::tryToShrink;

    Slots() {
      super(HASHES_AT_FIRST);
    }

    /** fastutil calls this after it has added or removed, when it is too late to fail. */
    @Override
    protected void rehash(int length) {}

    void makeRoomForOne() {
      resizeIf(size >= maxFill, size + 1);
    }

    boolean isSparse() {
      return size < maxFill / 4 && maxFill > 2 * HASHES_AT_FIRST;
    }

    private void tryToShrink() {
      Transaction.ifMemoryAllows(shrink);
    }

    private void shrink() {
      resizeIf(isSparse(), 2 * size);
    }

    private void resizeIf(boolean needed, int hashes) {
      if (needed) {
        super.rehash(HashCommon.arraySize(Math.max(hashes, HASHES_AT_FIRST), f));
      }
    }

    void set(int hash, @Nullable Object held) {
      if (held == null) {
        remove(hash);
      } else {
        put(hash, held);
      }
    }
  }

  public final Equivalence equivalence;
  private Slots slots = new Slots();

  public KeyTable(Equivalence equivalence) {
    this.equivalence = equivalence;
  }

  boolean isEmpty() {
    return slots.isEmpty();
  }

  public int hash(@Nullable Object key) {
    return Hashing.scramble(equivalence.hash(key));
  }

  public @Nullable S get(@Nullable Object key) {
    return get(hash(key), key);
  }

  @SuppressWarnings("unchecked") // Only add brings in items.
  public @Nullable S get(int hash, @Nullable Object key) {
    Object held = slots.get(hash);
    if (held instanceof Item item) {
      return item.hasKey(key, equivalence) ? (S) item : null;
    }
    return held == null ? null : (S) ((Crowd) held).get(key);
  }

  /** For a key that was added. */
  public S getKnown(@Nullable Object key) {
    S item = get(key);
    if (item == null) {
      throw new IllegalStateException("key " + key + " has changed its hashCode since it was put");
    }
    return item;
  }

  /** Adds an item whose key is absent, and has this {@link #hash}. */
  public void add(int hash, S item, Transaction transaction) {
    Object held = slots.get(hash);
    if (held instanceof Crowd crowd) {
      crowd.add(item, transaction);
    } else if (held instanceof Item other) {
      replace(hash, other, new Crowd(equivalence, other, item), transaction);
    } else {
      slots.makeRoomForOne();
      replace(hash, null, item, transaction);
    }
  }

  public void remove(S item, Transaction transaction) {
    Object key = item.key;
    int hash = hash(key);
    Object held = slots.get(hash);
    if (held == item) {
      vacate(hash, item, transaction);
    } else if (held instanceof Crowd crowd && crowd.remove(item, transaction)) {
      if (crowd.isEmpty()) {
        vacate(hash, crowd, transaction);
      }
    } else {
      // The key has changed since it was put. The item stays, but is never found again.
      transaction.onFailure(() -> item.key = key);
      item.key = item;
    }
  }

  private void vacate(int hash, Object held, Transaction transaction) {
    replace(hash, held, null, transaction);
    if (slots.isSparse()) {
      // Not before the end, since undoing a removal needs the room.
      transaction.onSuccess(slots.tryToShrink);
    }
  }

  private void replace(
      int hash, @Nullable Object before, @Nullable Object after, Transaction transaction) {
    if (transaction.isOpen()) {
      transaction.onFailure(() -> slots.set(hash, before));
    }
    slots.set(hash, after);
  }

  /** Not within a transaction. */
  public void clear() {
    slots = new Slots();
  }
}
