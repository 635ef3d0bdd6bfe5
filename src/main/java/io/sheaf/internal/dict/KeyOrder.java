package io.sheaf.internal.dict;

import io.sheaf.internal.tree.Tree;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Lets a traversal of a dictionary's keys keep the order in which it began. A key stands where its
 * first entry does: of {@code a:1, b:2, a:3}, removing {@code a:1} puts {@code a} after {@code b}.
 * A traversal that went on by index would then repeat one key and miss another. So if a traversal
 * has begun, that write first <i>freezes</i> the order, by forking the tree in O(1).
 */
final class KeyOrder {
  /** Shared by all traversals that have begun since a key last moved. */
  static final class Watch {
    private boolean taken;
    private @Nullable Tree frozen;

    /** A tree with one lead for each key, or null while the entries still have that order. */
    @Nullable Tree frozen() {
      return frozen;
    }
  }

  private final Tree entries;
  private Watch watch = new Watch();

  /** The frozen watches that some traversal still holds, or null for none. */
  private @Nullable Set<Watch> frozenWatches;

  KeyOrder(Tree entries) {
    this.entries = entries;
  }

  /** Threads that only read may call this together, since all write the same. */
  Watch watch() {
    if (!watch.taken) {
      watch.taken = true;
    }
    return watch;
  }

  /** To be called before a key loses its first entry but not its others. */
  void freeze() {
    Watch old = watch;
    if (!old.taken) {
      return;
    }
    Watch next = new Watch();
    if (frozenWatches == null) {
      frozenWatches = Collections.newSetFromMap(new WeakHashMap<>());
    }
    frozenWatches.add(old);
    entries
        .transaction()
        .onFailure(
            () -> {
              old.frozen = null;
              watch = old;
            });
    old.frozen = entries.forkKeys();
    watch = next;
  }

  /**
   * A step for a write that drops all nodes at once, and so ends all traversals. Their forks would
   * otherwise keep the values in those nodes alive.
   */
  Runnable releaseOfForks() {
    Watch[] ended = frozenWatches == null ? new Watch[0] : frozenWatches.toArray(new Watch[0]);
    return () -> {
      for (Watch each : ended) {
        each.frozen = null;
      }
      frozenWatches = null;
    };
  }
}
