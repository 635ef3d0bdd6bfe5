package io.sheaf.index;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of slots that carry their own keys.
 *
 * <p>The open-addressing table is keyed by the hash, not by the key. So probing and growing call no
 * user code, and keys with one hash never lengthen a probe: they share one cell, as a crowd. A
 * write in which a key's methods throw has changed nothing.
 */
public final class KeyTable<S extends KeyTable.Slot> {
  /** What the table holds for one key. */
  public abstract static class Slot {
    @Nullable Object key;

    protected Slot(@Nullable Object key) {
      this.key = key;
    }

    public final @Nullable Object key() {
      return key;
    }

    /** Lets an equivalent object stand for the key, so that the former can be collected. */
    public final void rename(@Nullable Object equivalent) {
      key = equivalent;
    }
  }

  private final Equivalence equivalence;

  /** Each cell is a slot, or a map of the slots that share the hash. */
  private final Int2ObjectOpenHashMap<Object> cells = new Int2ObjectOpenHashMap<>(2);

  public KeyTable(Equivalence equivalence) {
    this.equivalence = equivalence;
  }

  public Equivalence equivalence() {
    return equivalence;
  }

  @SuppressWarnings("unchecked") // Only add() fills a cell.
  public @Nullable S get(@Nullable Object key) {
    Object cell = cells.get(cellOf(key));
    if (cell instanceof Slot slot) {
      return equivalence.same(key, slot.key) ? (S) slot : null;
    }
    return cell == null ? null : crowd(cell).get(equivalence.inCrowd(key));
  }

  /** Adds the slot, unless its key has one: that one is then returned. */
  @SuppressWarnings("unchecked") // Only add() fills a cell.
  public @Nullable S add(S slot) {
    int hash = cellOf(slot.key);
    Object cell = cells.putIfAbsent(hash, slot);
    if (cell == null) {
      return null;
    }
    if (!(cell instanceof Slot other)) {
      return join(hash, crowd(cell), slot);
    }
    if (equivalence.same(slot.key, other.key)) {
      return (S) other;
    }
    Map<@Nullable Object, Slot> crowd = equivalence.newCrowd();
    crowd.put(equivalence.inCrowd(other.key), other);
    crowd.put(equivalence.inCrowd(slot.key), slot);
    cells.put(hash, crowd);
    return null;
  }

  /** A {@code HashMap} is left broken if a key throws while it turns a list into a tree. */
  private @Nullable S join(int hash, Map<@Nullable Object, S> crowd, S slot) {
    try {
      return crowd.putIfAbsent(equivalence.inCrowd(slot.key), slot);
    } catch (Throwable failure) {
      if (crowd.containsValue(slot)) {
        Map<@Nullable Object, S> before = equivalence.newCrowd();
        for (S other : crowd.values()) {
          if (other != slot) {
            before.put(equivalence.inCrowd(other.key), other);
          }
        }
        cells.put(hash, before);
      }
      throw failure;
    }
  }

  /** Removes a slot that is in the table. */
  public void remove(S slot) {
    int hash = cellOf(slot.key);
    Object cell = cells.get(hash);
    if (cell != slot) {
      Map<@Nullable Object, S> crowd = crowd(cell);
      crowd.remove(equivalence.inCrowd(slot.key));
      if (!crowd.isEmpty()) {
        return;
      }
    }
    cells.remove(hash);
  }

  public void clear() {
    cells.clear();
    cells.trim();
  }

  private int cellOf(@Nullable Object key) {
    return Hashing.scramble(equivalence.hash(key));
  }

  @SuppressWarnings("unchecked") // Only add() fills a cell.
  private Map<@Nullable Object, S> crowd(Object cell) {
    return (Map<@Nullable Object, S>) cell;
  }
}
