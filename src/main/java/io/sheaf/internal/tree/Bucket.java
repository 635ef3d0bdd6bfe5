package io.sheaf.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring entries of one key, which together take one row of a leaf. It is a small list: a put
 * appends, and a poll moves nothing. {@link Buckets} does the writes.
 *
 * <p>Like a node, a bucket is copied before a write unless the tree owns it. Code outside this
 * package only reads it.
 */
public final class Bucket {
  /** So many cells are added on top of a quarter, so that a small bucket seldom grows. */
  private static final int SPARE_CELLS = 8;

  /** The entry at an index was removed, at a version of the tree. */
  private record Loss(long version, int index, @Nullable Loss earlier) {}

  /** As {@link Node#born}. */
  long born;

  @Nullable Object[] values;

  /** Null for as long as all entries have the key object of the row. */
  @Nullable Object @Nullable [] keys;

  // Shorts, since they spare each bucket eight bytes.
  private short first;
  private short size;

  /** The version at which the bucket was made, or last lost its first entry. */
  private long frontSince;

  /** The removals since then, from the latest back; each earlier one has a lower index. */
  private @Nullable Loss losses;

  /** Whether a traversal has begun since the latest of them. */
  private boolean watched;

  private Bucket(@Nullable Object[] values, long born) {
    this.values = values;
    this.born = born;
    frontSince = born;
  }

  Bucket(int capacity, long born) {
    this(new Object[capacity], born);
  }

  /** Grows by a quarter, since unused cells are most of what a bucket wastes. */
  static int capacityFor(int entries, int limit) {
    return Math.min((entries + entries / 4 + SPARE_CELLS) & ~1, limit);
  }

  Bucket copy(long version) {
    Bucket copy = new Bucket(values.clone(), version);
    copy.keys = keys == null ? null : keys.clone();
    copy.first = first;
    copy.size = size;
    copy.frontSince = frontSince;
    copy.losses = losses;
    copy.watched = watched;
    return copy;
  }

  public int size() {
    return size;
  }

  /** The values by {@link #cell}. */
  public @Nullable Object[] values() {
    return values;
  }

  /** Where an entry lies in the arrays. */
  public int cell(int index) {
    return first + index;
  }

  public @Nullable Object value(int index) {
    return values[first + index];
  }

  @Nullable Object keyIn(int cell, @Nullable Object rowKey) {
    return keys == null ? rowKey : keys[cell];
  }

  // Writes.

  /**
   * Adds entries with one key at the end, and returns the first one's cell for the caller to put
   * their values in. If memory runs out, nothing is added.
   */
  @SuppressWarnings("ReferenceEquality") // Keys that are merely equal can still be told apart.
  int open(int count, @Nullable Object key, @Nullable Object rowKey, int limit) {
    if (keys == null && key != rowKey) {
      @Nullable Object[] column = new Object[values.length];
      Arrays.fill(column, first, first + size, rowKey);
      keys = column;
    }
    if (first + size + count > values.length) {
      // A bucket that is polled moves through its array, and so needs spare cells even when full.
      resize(capacityFor(size + count - 1, first == 0 ? limit : 2 * limit));
    }
    int cell = first + size;
    if (keys != null) {
      Arrays.fill(keys, cell, cell + count, key);
    }
    size = (short) (size + count);
    return cell;
  }

  private void resize(int capacity) {
    @Nullable Object[] newValues = Arrays.copyOfRange(values, first, first + capacity);
    keys = keys == null ? null : Arrays.copyOfRange(keys, first, first + capacity);
    values = newValues;
    first = 0;
  }

  /** Removes the entries in {@code [from, to)}, which are not all. This cannot fail. */
  void remove(int from, int to, long version) {
    boolean frontMoves = from <= size - to;
    cut(values, from, to, frontMoves);
    if (keys != null) {
      cut(keys, from, to, frontMoves);
    }
    first = (short) (frontMoves ? first + to - from : first);
    size = (short) (size - (to - from));
    try {
      noteLoss(from, version);
      if (values.length > 4 * size + 2 * SPARE_CELLS) {
        resize(capacityFor(size, values.length));
      }
    } catch (OutOfMemoryError ignored) {
      // The entries are gone, so the removal must complete. A large array only wastes room, and
      // without the note a loop that should have failed goes on.
    }
  }

  /** Closes the hole with the entries on its shorter side. */
  private void cut(@Nullable Object[] column, int from, int to, boolean frontMoves) {
    int count = to - from;
    if (!frontMoves) {
      System.arraycopy(column, first + to, column, first + from, size - to);
    } else if (from > 0) {
      System.arraycopy(column, first, column, first + count, from);
    }
    int freed = frontMoves ? first : first + size - count;
    Arrays.fill(column, freed, freed + count, null);
  }

  // Failing fast. New entries go last, so the first n entries are still those that a traversal
  // began with exactly if nothing was removed from an index below n since.

  /** Notes that a traversal begins. Readers may call this together, since all write the same. */
  public void watch() {
    if (!watched) {
      watched = true;
    }
  }

  /**
   * Whether any of the first {@code count} entries went after a version at which it was watched.
   */
  public boolean hasLost(int count, long version) {
    for (Loss loss = losses; loss != null && loss.version > version; loss = loss.earlier) {
      if (loss.index < count) {
        return true;
      }
    }
    return frontSince > version;
  }

  /**
   * Notes a removal for {@link #hasLost}. Older notes at the same or a higher index go, since this
   * one fails every traversal that they would. It needs no note if the latest one is at no higher
   * an index and no traversal has begun since; so a program without loops keeps none.
   */
  private void noteLoss(int index, long version) {
    if (index == 0) {
      frontSince = version;
      losses = null;
      watched = false;
    } else if (watched || (losses != null && index < losses.index)) {
      Loss earlier = losses;
      while (earlier != null && earlier.index >= index) {
        earlier = earlier.earlier;
      }
      losses = new Loss(version, index, earlier);
      watched = false;
    }
  }
}
