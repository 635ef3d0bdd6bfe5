package io.sheaf.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Summaries} that queries have added to a node, each under a <i>topic</i>: an object
 * that stands for what was asked. The list itself never changes, so readers need no lock.
 *
 * <p>The latest topic comes first. Every query renews its topic in the root, so the root knows
 * which are still in use, and a full node further down gives up one of the others.
 */
final class Remembered {
  /**
   * Enough for four of a user's summaries, each in both directions. More would slow every write,
   * which clears a cell for each topic.
   */
  static final int MAX_TOPICS = 8;

  static final Remembered NOTHING = new Remembered(new Object[0], new Summaries[0]);

  private final Object[] topics;
  private final Summaries[] columns;

  private Remembered(Object[] topics, Summaries[] columns) {
    this.topics = topics;
    this.columns = columns;
  }

  @Nullable Summaries find(Object topic) {
    int index = indexOf(topic);
    return index < 0 ? null : columns[index];
  }

  boolean startsWith(Object topic) {
    return topics.length > 0 && topics[0] == topic;
  }

  private int indexOf(Object topic) {
    int index = topics.length - 1;
    while (index >= 0 && topics[index] != topic) {
      index--;
    }
    return index;
  }

  /** A list that starts with these summaries, in place of any others of their topic. */
  Remembered withFirst(Object topic, Summaries summaries, Remembered inUse) {
    int leaving = indexOf(topic);
    if (leaving < 0) {
      leaving = topics.length < MAX_TOPICS ? topics.length : leastNeeded(inUse);
    }
    return new Remembered(
        withFirst(topics, topic, leaving), withFirst(columns, summaries, leaving));
  }

  /** Puts an element first, and drops the one at {@code leaving}, if there is one. */
  private static <T> T[] withFirst(T[] elements, T first, int leaving) {
    T[] result = Arrays.copyOf(elements, Math.max(elements.length, leaving + 1));
    System.arraycopy(elements, 0, result, 1, leaving);
    result[0] = first;
    return result;
  }

  private int leastNeeded(Remembered inUse) {
    for (int index = topics.length - 1; index >= 0; index--) {
      if (inUse.indexOf(topics[index]) < 0) {
        return index;
      }
    }
    return topics.length - 1;
  }

  void forget(int slot) {
    for (Summaries column : columns) {
      column.forget(slot);
    }
  }

  /** The same topics with nothing known, for a node that is about to take over rows. */
  Remembered blank(int capacity) {
    Summaries[] empty = new Summaries[columns.length];
    Arrays.setAll(empty, index -> new Summaries(capacity));
    return new Remembered(topics, empty);
  }

  /**
   * Copies cells like {@link System#arraycopy}, on the target's topics. It adds none, since a write
   * that has begun must not run out of memory.
   */
  void copy(int from, Remembered target, int at, int count) {
    for (int index = 0; index < target.topics.length; index++) {
      Summaries source = find(target.topics[index]);
      if (source == null) {
        Arrays.fill(target.columns[index].results, at, at + count, null);
      } else {
        source.copy(from, target.columns[index], at, count);
      }
    }
  }
}
