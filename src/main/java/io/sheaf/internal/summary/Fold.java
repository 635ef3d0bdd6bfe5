package io.sheaf.internal.summary;

import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Bucket;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Node;
import io.sheaf.internal.tree.Summaries;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.tree.Walk;
import io.sheaf.internal.view.MultimapRows;
import java.util.ConcurrentModificationException;
import org.jspecify.annotations.Nullable;

/**
 * Adds a range of a multimap's entries to a {@link Total}, and leaves each node the totals of the
 * children or buckets that it had to work out.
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
    if (tree.size() > tree.root().rows()) {
      tree.root().renew(measure.topic(direction)); // Only a root with parts remembers any.
    }
    int first = rows.position(begin);
    int last = first + (end - 1 - begin) * direction.step();
    int found = walk(tree.root(), Math.min(first, last), Math.max(first, last) + 1);
    return found < 0 ? -1 : begin + Math.abs(found - first);
  }

  @Override
  protected final int takeEntries(Leaf leaf, int from, int to) {
    Handle entry = new Handle(leaf);
    int step = direction.step();
    for (int at = firstOf(from, to), left = to - from; left > 0; ) {
      int length = entry.moveInLeaf(at).stretchLength(direction, left);
      Bucket bucket = entry.bucket();
      if (bucket == null || length < bucket.size() || !takeBucket(entry, length)) {
        int end = takeStretch(entry, length);
        if (end != PASSED) {
          return at + step * end;
        }
      }
      at += step * length;
      left -= length;
    }
    return PASSED;
  }

  /** Adds entries from one on. Returns how many came before the one at which the walk ends. */
  int takeStretch(Handle entry, int length) {
    int step = direction.step();
    for (int cell = entry.cell(), left = length; left > 0; left--, cell += step) {
      add(entry.moveToCell(cell));
    }
    return PASSED;
  }

  /** Adds the total of a child or a bucket of some size, unless the walk must enter that. */
  boolean take(Object saved, int size) {
    total.addSaved(saved);
    checkUnwritten();
    return true;
  }

  @Override
  protected int takeChildren(Branch branch, int from, int to) {
    Summaries known = remembered(branch);
    int step = direction.step();
    for (int slot = firstOf(from, to), left = to - from; left > 0; left--, slot += step) {
      take(totalOfChild(branch, slot, known), branch.end(slot) - branch.start(slot));
    }
    return PASSED;
  }

  final Summaries remembered(Node node) {
    return node.remembered(measure.topic(direction), tree.root());
  }

  @SuppressWarnings("unchecked") // If the keys are codes, K is Long.
  final void add(Handle entry) {
    long code = keysAreCodes ? entry.code() : 0;
    if (code > LAST_CACHED_LONG) {
      // Here the compiler knows that the box is a new one, and so can drop it. That halves the time
      // of a first sum, and spares 24 bytes an entry.
      total.add((K) Long.valueOf(code), entry.value());
    } else {
      total.add(rows.key(entry), entry.value());
    }
    checkUnwritten();
  }

  final Object totalOfChild(Branch branch, int slot, Summaries known) {
    Object saved = known.result(slot);
    if (saved == null) {
      Fold<K, V, S> part = new Fold<>(rows, measure);
      int unused = part.walk(branch.child(slot));
      saved = part.total.save();
      known.store(slot, saved);
    }
    return saved;
  }

  /** Adds the total of the bucket that begins at an entry, unless the walk must enter it. */
  boolean takeBucket(Handle first, int size) {
    Object saved = rememberedTotal(first);
    if (saved == null) {
      Fold<K, V, S> part = new Fold<>(rows, measure);
      int unused = part.takeStretch(first, size);
      saved = part.total.save();
      remembered(first.leaf()).store(first.leaf().cell(first.row()), saved);
    }
    return take(saved, size);
  }

  final @Nullable Object rememberedTotal(Handle inBucket) {
    return remembered(inBucket.leaf()).result(inBucket.leaf().cell(inBucket.row()));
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
