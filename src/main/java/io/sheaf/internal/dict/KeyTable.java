package io.sheaf.internal.dict;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashing;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of slots that carry their own keys.
 *
 * <p>It looks for the hash, in a {@link HashList}, and only then at a key. So probing and growing
 * call no user code, and keys with one hash never lengthen a probe: they share one cell, as a
 * crowd. A write in which a key's methods throw has changed nothing.
 */
final class KeyTable<S extends KeyTable.Slot> {
  /** What the table holds for one key. */
  abstract static class Slot {
    @Nullable Object key;

    Slot(@Nullable Object key) {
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

  private static final @Nullable Object[] NO_CELLS = {};

  private final Equivalence equivalence;

  /**
   * Each cell is a slot, or a map of the slots that share the hash. They lie side by side because
   * the garbage collector makes references stored all over a large array several times dearer.
   */
  private @Nullable Object[] cells = NO_CELLS;

  private HashList hashes = new HashList();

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

  @SuppressWarnings("unchecked") // Only getOrAdd fills a cell.
  @Nullable S get(@Nullable Object key) {
    int index = hashes.indexOf(hashOf(key));
    if (index < 0) {
      return null;
    }
    Object cell = cells[index];
    if (cell instanceof Slot slot) {
      return equivalence.same(key, slot.key) ? (S) slot : null;
    }
    return crowd(cell).get(equivalence.inCrowd(key));
  }

  /** The key's slot. If it has none, adds the one that {@code newSlot} makes for it. */
  @SuppressWarnings("unchecked") // Only this method fills a cell.
  S getOrAdd(@Nullable Object key, Function<@Nullable Object, S> newSlot) {
    int hash = hashOf(key);
    int index = hashes.indexOf(hash);
    if (index >= 0 && cells[index] instanceof Slot slot && equivalence.same(key, slot.key)) {
      return (S) slot;
    }
    S slot = newSlot.apply(key);
    if (index < 0) {
      addCell(hash, slot);
    } else if (cells[index] instanceof Slot other) {
      Map<@Nullable Object, Slot> crowd = equivalence.newCrowd();
      crowd.put(equivalence.inCrowd(other.key), other);
      crowd.put(equivalence.inCrowd(key), slot);
      cells[index] = crowd;
    } else {
      return Objects.requireNonNullElse(join(index, crowd(cells[index]), slot), slot);
    }
    return slot;
  }

  /** A {@code HashMap} is left broken if a key throws while it turns a list into a tree. */
  private @Nullable S join(int index, Map<@Nullable Object, S> crowd, S slot) {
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
        cells[index] = before;
      }
      throw failure;
    }
  }

  /** Removes a slot that is in the table. */
  void remove(S slot) {
    int index = hashes.indexOf(hashOf(slot.key));
    Object cell = index < 0 ? null : cells[index];
    if (cell != slot) {
      if (cell == null || cell instanceof Slot) {
        throw lost(slot.key);
      }
      Map<@Nullable Object, S> crowd = crowd(cell);
      crowd.remove(equivalence.inCrowd(slot.key));
      if (!crowd.isEmpty()) {
        return;
      }
    }
    removeCell(index);
  }

  void clear() {
    cells = NO_CELLS;
    hashes = new HashList();
  }

  private void addCell(int hash, Slot slot) {
    hashes.add(hash);
    fitCells();
    cells[hashes.size() - 1] = slot;
  }

  private void removeCell(int index) {
    int last = hashes.size() - 1;
    cells[index] = cells[last];
    cells[last] = null;
    hashes.remove(index);
    fitCells();
  }

  private void fitCells() {
    if (cells.length != hashes.capacity()) {
      cells = Arrays.copyOf(cells, hashes.capacity());
    }
  }

  /** The second mixing spreads hash codes that differ only in their high bits. */
  private int hashOf(@Nullable Object key) {
    return HashCommon.mix(Hashing.scramble(equivalence.hash(key)));
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only getOrAdd fills a cell.
  private Map<@Nullable Object, S> crowd(@Nullable Object cell) {
    return (Map<@Nullable Object, S>) cell;
  }
}
