package io.sheaf.index;

import io.sheaf.tree.Cursor;
import io.sheaf.tree.SortedTree;
import io.sheaf.tree.Tree;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A cache that takes a key of a sorted tree to its {@link Run} of values, never to a leaf or a
 * position, since both move.
 *
 * <p>It hears of each write before the tree does, because hashing may throw. Its owner then drops
 * it, and the tree is untouched.
 */
public abstract class SideIndex {
  private final SortedTree<?, ?> sorted;

  private SideIndex(SortedTree<?, ?> sorted) {
    this.sorted = sorted;
  }

  /** Indexes all of a tree in O(n): by code where that replaces the key, else by equivalence. */
  public static SideIndex build(SortedTree<?, ?> sorted, Equivalence equivalence) {
    SideIndex index =
        sorted.coding().replacesKeys() ? new ByCode(sorted) : new ByKey(sorted, equivalence);
    Tree tree = sorted.rows();
    Cursor rows = new Cursor(tree);
    for (int next = 0; next < tree.size(); ) {
      int start = next;
      next += rows.moveTo(start).rowsToNextMark();
      Object run = Run.of(next - start, i -> rows.moveTo(start + i).value());
      index.put(rows.moveTo(start), run);
    }
    return index;
  }

  /** The run of a key, which is passed as {@link SortedTree} takes it. */
  public abstract @Nullable Object find(long primitive, @Nullable Object key);

  /** Notes that a value is about to be added as the key's newest. */
  public abstract void adding(long code, @Nullable Object key, @Nullable Object value);

  abstract void put(Cursor firstRow, Object run);

  abstract void remove(Cursor anyRow);

  /** Notes that the rows in {@code [from, to)} are about to be removed. */
  public final void removing(int from, int to) {
    Cursor rows = sorted.rows().at(from);
    for (int next = rows.positionOfLastMark(); next < to; ) {
      int start = next;
      next += rows.moveTo(start).rowsToNextMark();
      int before = Math.max(from - start, 0);
      int after = Math.max(next - to, 0);
      if (before + after == 0) {
        remove(rows.moveTo(start));
      } else {
        Object run =
            Run.of(
                before + after, i -> rows.moveTo(i < before ? start + i : to + i - before).value());
        put(rows.moveTo(before > 0 ? start : to), run);
      }
    }
  }

  /** Notes that the value at a position is about to be replaced. */
  public final void setting(int position, @Nullable Object value) {
    Cursor rows = sorted.rows().at(position);
    int start = rows.positionOfLastMark();
    int count = position + rows.rowsToNextMark() - start;
    Object run = Run.of(count, i -> start + i == position ? value : rows.moveTo(start + i).value());
    put(rows.moveTo(start), run);
  }

  private static final class ByCode extends SideIndex {
    private final Long2ObjectOpenHashMap<Object> runs = new Long2ObjectOpenHashMap<>(2);

    ByCode(SortedTree<?, ?> sorted) {
      super(sorted);
      // Not the constructor's argument, below which the table would never shrink.
      runs.ensureCapacity(sorted.rows().markCount());
    }

    @Override
    public @Nullable Object find(long primitive, @Nullable Object key) {
      return runs.get(Hashing.scramble(super.sorted.code(primitive, key)));
    }

    @Override
    public void adding(long code, @Nullable Object key, @Nullable Object value) {
      Object older = runs.put(Hashing.scramble(code), Run.ofOne(value));
      if (older != null) {
        runs.put(Hashing.scramble(code), Run.append(older, value));
      }
    }

    @Override
    void put(Cursor firstRow, Object run) {
      runs.put(Hashing.scramble(firstRow.code()), run);
    }

    @Override
    void remove(Cursor anyRow) {
      runs.remove(Hashing.scramble(anyRow.code()));
    }
  }

  private static final class ByKey extends SideIndex {
    private final KeyTable<KeyRun> runs;

    ByKey(SortedTree<?, ?> sorted, Equivalence equivalence) {
      super(sorted);
      runs = new KeyTable<>(equivalence);
    }

    @Override
    public @Nullable Object find(long primitive, @Nullable Object key) {
      KeyRun found = runs.get(key);
      if (found != null) {
        return found.run;
      }
      // A key of the wrong type must fail here as it does in the tree.
      if (runs.equivalence() == Equivalence.EQUALS) {
        super.sorted.requireComparable(key);
      }
      return null;
    }

    @Override
    public void adding(long code, @Nullable Object key, @Nullable Object value) {
      KeyRun older = runs.add(new KeyRun(key, Run.ofOne(value)));
      if (older != null) {
        older.run = Run.append(older.run, value);
      }
    }

    @Override
    void put(Cursor firstRow, Object run) {
      KeyRun slot = new KeyRun(firstRow.key(), run);
      KeyRun older = runs.add(slot);
      if (older != null) {
        // The older slot's key may be that of a row that is leaving.
        runs.remove(older);
        runs.add(slot);
      }
    }

    @Override
    void remove(Cursor anyRow) {
      KeyRun slot = runs.get(anyRow.key());
      if (slot != null) {
        runs.remove(slot);
      }
    }
  }

  private static final class KeyRun extends KeyTable.Slot {
    Object run;

    KeyRun(@Nullable Object key, Object run) {
      super(key);
      this.run = run;
    }
  }
}
