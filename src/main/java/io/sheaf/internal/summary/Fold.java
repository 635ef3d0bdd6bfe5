package io.sheaf.internal.summary;

import io.sheaf.internal.rows.MultimapRows;
import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Node;
import io.sheaf.internal.tree.Summaries;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.tree.Walk;
import java.util.ConcurrentModificationException;
import org.jspecify.annotations.Nullable;

/**
 * Adds a range of a multimap's entries to a {@link Total}, and leaves each branch the totals of the
 * children that it had to work out.
 *
 * <p>A user's function might write to the multimap, and so move the rows under this walk. After
 * each call the walk therefore checks the tree's version, before it reads or stores anything.
 */
class Fold<K extends @Nullable Object, V extends @Nullable Object, S extends @Nullable Object>
    extends Walk {
  private static final long LAST_CACHED_LONG = 127;

  private final MultimapRows<K, V> rows;
  private final boolean keysAreCodes;
  private final Measure<? super K, ? super V, S> measure;
  private final Tree tree;
  private final long version;

  Total<? super K, ? super V, S> total;

  Fold(MultimapRows<K, V> rows, Measure<? super K, ? super V, S> measure) {
    super(rows.direction());
    this.rows = rows;
    keysAreCodes = rows.keysAreCodes();
    this.measure = measure;
    tree = rows.tree();
    version = tree.version();
    total = measure.newTotal();
  }

  /** Walks the view's indexes in {@code [begin, end)}, and returns the one it ends at, or -1. */
  final int walkIndexes(int begin, int end) {
    if (begin >= end) {
      return -1;
    }
    if (tree.root() instanceof Branch root) {
      root.renew(measure.topic(direction));
    }
    int first = rows.position(begin);
    int last = first + (end - 1 - begin) * direction.step();
    int found = walk(tree.root(), Math.min(first, last), Math.max(first, last) + 1);
    return found < 0 ? -1 : begin + Math.abs(found - first);
  }

  @Override
  protected int takeRows(Leaf leaf, int from, int to) {
    int step = direction.step();
    for (int row = firstOf(from, to), left = to - from; left > 0; left--, row += step) {
      addRow(leaf, row);
    }
    return PASSED;
  }

  @Override
  protected int takeChildren(Branch branch, int from, int to) {
    Summaries known = remembered(branch);
    int step = direction.step();
    for (int slot = firstOf(from, to), left = to - from; left > 0; left--, slot += step) {
      addChild(branch, slot, known);
    }
    return PASSED;
  }

  final Summaries remembered(Branch branch) {
    return branch.remembered(measure.topic(direction), (Branch) tree.root());
  }

  @SuppressWarnings("unchecked") // If the keys are codes, K is Long.
  final void addRow(Leaf leaf, int row) {
    long code = keysAreCodes ? leaf.code(row) : 0;
    if (code > LAST_CACHED_LONG) {
      // Here the compiler knows that the box is a new one, and so can drop it. That halves the time
      // of a first sum, and spares 24 bytes an entry.
      total.add((K) Long.valueOf(code), leaf.value(row));
    } else {
      total.add(rows.key(leaf, row), leaf.value(row));
    }
    checkUnwritten();
  }

  final void addChild(Branch branch, int slot, Summaries known) {
    Object saved = known.result(slot);
    if (saved == null) {
      saved = workOut(branch.child(slot));
      known.store(slot, saved);
    }
    total.addSaved(saved);
    checkUnwritten();
  }

  private Object workOut(Node child) {
    Fold<K, V, S> part = new Fold<>(rows, measure);
    int unused = part.walk(child);
    return part.total.save();
  }

  /** Goes back to a total that was saved. */
  final void restore(Object saved) {
    total = measure.newTotal();
    total.addSaved(saved);
    checkUnwritten();
  }

  final void checkUnwritten() {
    if (tree.version() != version) {
      throw new ConcurrentModificationException(
          "the multimap was written to while it was being summarized;"
              + " the functions of a summary may only read it");
    }
  }
}
