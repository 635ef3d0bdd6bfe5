package io.sheaf.internal.index;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.tree.SearchResult;
import io.sheaf.internal.tree.SortedTree;
import io.sheaf.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link RunTable} in step with a sorted tree. It is built from the first row on, a bounded
 * step at a time, and follows the writes to the rows that it has reached.
 *
 * <p>It hears of each write before the tree does, because hashing may throw. Its keeper then
 * discards it, and the tree is untouched.
 */
public final class SideIndex {
  /** A step then takes some tens of microseconds. */
  static final int KEYS_PER_STEP = 256;

  private final SortedTree<?, ?> sorted;
  private final Tree tree;
  private final Equivalence equivalence;
  private final RunTable runs;
  final Shards shards;

  /** While it is being built, how many rows the table holds: whole runs, from the first on. */
  private int reached;

  private boolean complete;

  SideIndex(SortedTree<?, ?> sorted, Equivalence equivalence, boolean pinned) {
    this.sorted = sorted;
    this.equivalence = equivalence;
    tree = sorted.tree();
    shards = new Shards(tree.leadCount(), pinned);
    runs = new RunTable(sorted.coding(), equivalence, shards);
  }

  /**
   * Allocates one shard or indexes some more keys, and says whether the hash index is then
   * complete.
   */
  boolean buildStep() {
    if (!shards.allocateNext()) {
      return false;
    }
    Cursor rows = new Cursor(tree);
    for (int keys = 0; keys < KEYS_PER_STEP && reached < tree.size(); keys++) {
      int start = reached;
      int count = Runs.lengthFrom(tree, rows.moveTo(start).route());
      Object run = Run.of(count, i -> rows.moveTo(start + i).value());
      runs.add(rows.moveTo(start).code(), rows.key(), run);
      reached += count;
    }
    complete = reached == tree.size();
    return complete;
  }

  /** About how many more bytes the building will take. */
  long bytesToGo() {
    int keys = tree.leadCount() - Runs.before(tree, reached);
    return RunTable.bytesFor(sorted.coding(), keys, (long) tree.size() - reached);
  }

  /** The key's {@link Run}. Needs a complete hash index. */
  public @Nullable Object find(Object key) {
    Object run = runs.find(key);
    // A key of the wrong type must fail here as it does in the tree.
    if (run == null && equivalence == Equivalence.EQUALS && !sorted.coding().isExact(0)) {
      sorted.requireComparable(key);
    }
    return run;
  }

  /** The same, in a tree of primitive keys. */
  public @Nullable Object find(long key) {
    return runs.find(key);
  }

  /** Notes a {@link SortedTree#insert} that is about to happen. */
  public void inserting(long insertion, long code, @Nullable Object key, @Nullable Object value) {
    boolean newKey = !SearchResult.isFound(insertion);
    if (!complete) {
      // A row that continues a key belongs with the row before it.
      if (tree.position(SearchResult.gap(insertion)) - (newKey ? 0 : 1) >= reached) {
        return;
      }
      reached++;
    }
    if (newKey) {
      runs.add(code, key, Run.ofOne(value));
    } else {
      runs.append(code, key, value);
    }
  }

  /** Notes that the rows at the positions in {@code [from, to)} are about to be removed. */
  public void removing(int from, int to) {
    int end = complete ? to : Math.min(to, reached);
    if (from >= end) {
      return;
    }
    Cursor rows = tree.at(from);
    for (int next = tree.position(Runs.leadOf(tree, rows.route())); next < end; ) {
      int start = next;
      next += Runs.lengthFrom(tree, rows.moveTo(start).route());
      // How many rows of the run at [start, next) stay, on each side of the removed ones.
      int before = Math.max(from - start, 0);
      int after = Math.max(next - end, 0);
      if (before + after == 0) {
        runs.remove(rows.code(), rows.key());
      } else {
        Object run =
            Run.of(
                before + after,
                i -> rows.moveTo(i < before ? start + i : end + i - before).value());
        replace(rows.moveTo(before > 0 ? start : end), run);
      }
    }
    reached -= complete ? 0 : end - from;
  }

  /** Notes that the value at a position is about to be replaced. */
  public void setting(int position, @Nullable Object value) {
    if (!complete && position >= reached) {
      return;
    }
    Cursor rows = tree.at(position);
    long lead = Runs.leadOf(tree, rows.route());
    int start = tree.position(lead);
    Object run =
        Run.of(
            Runs.lengthFrom(tree, lead),
            i -> start + i == position ? value : rows.moveTo(start + i).value());
    replace(rows.moveTo(start), run);
  }

  private void replace(Cursor lead, Object run) {
    runs.replace(lead.code(), lead.key(), run);
  }
}
