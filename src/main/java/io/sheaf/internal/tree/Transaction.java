package io.sheaf.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a write of several steps all or nothing. {@link Tree#transact} opens one. Before each step
 * the writer says how to undo it, and if anything throws, the steps are undone, the latest first.
 *
 * <p>The failure may be a full heap or a comparator that always throws. So a step that undoes or
 * finishes a write must not allocate, nor call a user's code.
 *
 * <p>Rows are written through {@link #insert}, {@link #remove} and the like, which know their own
 * undoing. They are for trees without buckets. While they stay within a leaf, the undoing is the
 * opposite write. A write that would split or merge nodes first {@linkplain #keepCopy keeps a copy}
 * of the tree, which costs more.
 */
public final class Transaction {
  /** Stands in outside any transaction: it writes at once, and undoes nothing. */
  public static final Transaction NONE = new Transaction(null, List.of(), List.of());

  private final @Nullable Tree owner;

  // A nested transaction adds to the lists of the outer one, which may still fail after it.
  private final List<Runnable> undoSteps;
  private final List<Runnable> finalSteps;

  /** Whether a copy of the owner has been kept, which undoes all later writes to its rows. */
  private boolean ownerCopied;

  private Transaction(@Nullable Tree owner, List<Runnable> undoSteps, List<Runnable> finalSteps) {
    this.owner = owner;
    this.undoSteps = undoSteps;
    this.finalSteps = finalSteps;
  }

  static void run(Tree tree, Runnable writes) {
    Transaction outer = tree.transaction;
    Transaction inner =
        outer.isOpen()
            ? new Transaction(tree, outer.undoSteps, outer.finalSteps)
            : new Transaction(tree, new ArrayList<>(), new ArrayList<>());
    int undoStepsBefore = inner.undoSteps.size();
    int finalStepsBefore = inner.finalSteps.size();
    int modCountBefore = tree.modCount;
    tree.transaction = inner;
    try {
      writes.run();
    } catch (Throwable failure) {
      inner.rollBack(undoStepsBefore, finalStepsBefore);
      tree.modCount = modCountBefore;
      throw failure;
    } finally {
      tree.transaction = outer;
    }
    if (outer.isOpen()) {
      // A rollback runs the inner undo steps before it restores the outer copy. They go by routes,
      // which hold only if all later writes are undone first, so those need steps of their own.
      outer.ownerCopied = false;
    } else {
      inner.finish();
    }
  }

  // These two loops go by index, since an iterator would have to be allocated.

  private void rollBack(int undoStepsToKeep, int finalStepsToKeep) {
    for (int i = undoSteps.size() - 1; i >= undoStepsToKeep; i--) {
      undoSteps.remove(i).run();
    }
    for (int i = finalSteps.size() - 1; i >= finalStepsToKeep; i--) {
      finalSteps.remove(i);
    }
  }

  private void finish() {
    for (int i = 0; i < finalSteps.size(); i++) {
      finalSteps.get(i).run();
    }
  }

  /**
   * Runs a write, and if it throws, one step that puts things right. It keeps no list, so it suits
   * a single {@code put}. If that step throws too, the first failure is the one that is reported.
   */
  @SuppressWarnings("ReferenceEquality") // The JVM may throw the same OutOfMemoryError twice.
  public static void attempt(Runnable write, Runnable ifItFails) {
    try {
      write.run();
    } catch (Throwable failure) {
      try {
        ifItFails.run();
      } catch (Throwable second) {
        if (second != failure) {
          failure.addSuppressed(second);
        }
      }
      throw failure;
    }
  }

  /** Runs a step that only saves memory, such as shrinking a table, unless there is none for it. */
  public static void ifMemoryAllows(Runnable step) {
    try {
      step.run();
    } catch (OutOfMemoryError ignored) {
      // Removing entries is how a program gets out of a full heap, so it must not fail for this.
    }
  }

  public boolean isOpen() {
    return owner != null;
  }

  /** Says how to undo the step that follows. This may run out of memory, so it comes first. */
  public void onFailure(Runnable undo) {
    if (isOpen()) {
      undoSteps.add(undo);
    }
  }

  /** Puts a step off until nothing can fail any more, since it could not be undone. */
  public void onSuccess(Runnable step) {
    if (isOpen()) {
      finalSteps.add(step);
    } else {
      step.run();
    }
  }

  // Writes of rows, to the owner or to any tree that belongs with it.

  /**
   * Undoes the writes to a tree that follow, by making them go to copies of its nodes, as after a
   * snapshot. The old root is then still whole. Each leaf that is written costs a copy.
   */
  public void keepCopy(Tree tree) {
    if (mustNoteWritesTo(tree)) {
      onFailure(tree.restorer());
      onSuccess(tree::stopCopying);
      tree.startCopying();
      ownerCopied |= tree == owner;
    }
  }

  private boolean mustNoteWritesTo(Tree tree) {
    return isOpen() && !(tree == owner && ownerCopied);
  }

  /** As {@link Tree#insert}. */
  public long insert(
      Tree tree, long gap, long code, @Nullable Object key, @Nullable Object value, boolean lead) {
    if (mustNoteWritesTo(tree)) {
      if (tree.size == 0 || tree.leaf(gap).isFull(tree.layout)) {
        keepCopy(tree);
      } else {
        tree.requireRoom(1);
        tree.reserve(gap);
        onFailure(() -> tree.removeSpareRow(tree.leaf(gap), gap, Route.row(gap)));
      }
    }
    return tree.insert(gap, code, key, value, 0, lead);
  }

  /** As {@link Tree#takeBack}. */
  public void takeBack(Tree tree, int position) {
    if (isOpen()) {
      remove(tree, tree.routeTo(position));
    } else {
      tree.takeBack(position);
    }
  }

  /** As {@link Tree#removeRow}, in a tree without extras. */
  public void remove(Tree tree, long route) {
    if (mustNoteWritesTo(tree)) {
      if (tree.canSpare(route)) {
        Leaf leaf = tree.ownLeaf(route);
        int row = Route.row(route);
        long code = leaf.code(row);
        Object key = leaf.key(row);
        Object value = tree.layout.has(Layout.VALUES) ? leaf.value(row) : null;
        boolean lead = leaf.isLead(row);
        onFailure(() -> tree.insert(route, code, key, value, 0, lead));
      } else {
        keepCopy(tree);
      }
    }
    tree.removeRow(route);
  }

  /** As {@link Tree#replaceValue}. */
  public void replaceValue(Tree tree, long route, @Nullable Object value) {
    if (mustNoteWritesTo(tree)) {
      Object old = tree.ownLeaf(route).value(Route.row(route));
      onFailure(() -> tree.replaceValue(route, old));
    }
    tree.replaceValue(route, value);
  }

  /** As {@link Tree#makeLead}, for a row that is no lead. */
  public void makeLead(Tree tree, long route) {
    if (mustNoteWritesTo(tree)) {
      tree.reserve(route);
      onFailure(() -> tree.flipLead(route));
    }
    tree.makeLead(route);
  }
}
