package io.sheaf.internal.index;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.tree.SortedTree;
import io.sheaf.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link RunTable} in step with a sorted tree. It is built from the first entry on, a
 * bounded step at a time, and follows the writes to the entries that it has reached.
 *
 * <p>Hashing may throw, and the keeper then discards the hash index. So it hears of a removal
 * beforehand. Of any other write, which can be undone, it hears afterwards.
 */
public final class SideIndex {
  /** A step then takes some tens of microseconds. */
  static final int KEYS_PER_STEP = 256;

  private final SortedTree<?, ?> sorted;
  private final Tree tree;
  private final Equivalence equivalence;
  private final RunTable runs;
  final Shards shards;

  /** While it is being built, how many entries the table holds: whole runs, from the first on. */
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
      Object run = Run.at(tree, rows.moveTo(reached).route(), rows);
      runs.add(rows.code(), rows.key(), run);
      reached += Run.count(run);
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

  /** Notes that {@code count} entries were added to a run, the last of them at this route. */
  public void inserted(long route, int count, boolean newKey) {
    if (!complete) {
      // More values for the last key reached count as reached; a new key after it does not.
      if (tree.position(route) - count + (newKey ? 1 : 0) >= reached) {
        return;
      }
      reached += count;
    }
    read(route, newKey);
  }

  /** Notes that the value at a route was replaced. */
  public void replaced(long route) {
    if (complete || tree.position(route) < reached) {
      read(route, /* newKey= */ false);
    }
  }

  private void read(long route, boolean newKey) {
    long lead = Runs.leadOf(tree, route);
    Handle oldest = tree.entry(lead);
    Object run = Run.at(tree, lead, oldest);
    if (newKey) {
      runs.add(oldest.code(), oldest.key(), run);
    } else {
      runs.replace(oldest.code(), oldest.key(), run);
    }
  }

  /** Notes that the entries at the positions in {@code [from, to)} are about to be removed. */
  public void removing(int from, int to) {
    int end = complete ? to : Math.min(to, reached);
    if (from >= end) {
      return;
    }
    // Copies any shared bucket now, or the table would keep one that the removal replaces.
    tree.reserve(from, to);
    Cursor rows = tree.at(from);
    for (int next = tree.position(Runs.leadOf(tree, rows.route())); next < end; ) {
      int start = next;
      next += rows.moveTo(start).runLength();
      // How many entries of the run at [start, next) stay, on each side of the removed ones.
      int before = Math.max(from - start, 0);
      int after = Math.max(next - end, 0);
      if (before + after == 0) {
        runs.remove(rows.code(), rows.key());
      } else {
        Object run =
            Run.of(before + after, i -> rows.moveTo(i < before ? start + i : end + i - before));
        rows.moveTo(before > 0 ? start : end);
        runs.replace(rows.code(), rows.key(), run);
      }
    }
    reached -= complete ? 0 : end - from;
  }
}
