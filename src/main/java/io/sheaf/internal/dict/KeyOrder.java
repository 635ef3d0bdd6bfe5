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
  /** A time in which no key moves. All traversals that begin within it share this object. */
  static final class Period {
    private boolean traversed;
    private @Nullable Tree frozen;

    /** A tree with one lead for each key, or null while the entries still have that order. */
    @Nullable Tree frozen() {
      return frozen;
    }
  }

  private final Tree entries;
  private Period period = new Period();

  /** The frozen periods that some traversal still holds, or null for none. */
  private @Nullable Set<Period> frozenPeriods;

  KeyOrder(Tree entries) {
    this.entries = entries;
  }

  /** The present period. Threads that only read may call this together: all write the same. */
  Period beginTraversal() {
    if (!period.traversed) {
      period.traversed = true;
    }
    return period;
  }

  /** To be called before a key loses its first entry but not its others. */
  void freeze() {
    Period old = period;
    if (!old.traversed) {
      return;
    }
    Period next = new Period();
    if (frozenPeriods == null) {
      frozenPeriods = Collections.newSetFromMap(new WeakHashMap<>());
    }
    frozenPeriods.add(old);
    entries
        .transaction()
        .onFailure(
            () -> {
              old.frozen = null;
              period = old;
            });
    old.frozen = entries.forkKeys();
    period = next;
  }

  /**
   * A step that drops all forks, for {@code clear} and {@code reverse}. A fork loses a leaf's
   * values only when the tree copies that leaf, which these two never do. They end all traversals
   * anyway.
   */
  Runnable releaseOfForks() {
    Period[] ended = frozenPeriods == null ? new Period[0] : frozenPeriods.toArray(new Period[0]);
    return () -> {
      for (Period each : ended) {
        each.frozen = null;
      }
      frozenPeriods = null;
    };
  }
}
