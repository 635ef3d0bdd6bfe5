package io.sheaf.internal.tree;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The walk over two trees at once. It counts how many entries are alike from a position in each,
 * and passes unread over the nodes and buckets that the trees share. A write copies only the nodes
 * on its own path, so two versions of a tree share all but O(log n) nodes for each write between
 * them.
 *
 * <p>A shared node is skipped only where both positions are the same entry of it. Where they are
 * not, as after a poll and a put among equal entries, only reading can tell whether the entries are
 * alike.
 */
public final class Lockstep {
  private final Direction direction;
  private final int step;
  private final Finger left;
  private final Finger right;
  private final BiPredicate<Cursor, Cursor> alike;

  /** {@code alike} compares an entry of each tree. It must hold for an entry and itself. */
  public Lockstep(Tree left, Tree right, Direction direction, BiPredicate<Cursor, Cursor> alike) {
    this.direction = direction;
    step = direction.step();
    this.left = new Finger(left);
    this.right = new Finger(right);
    this.alike = alike;
  }

  /**
   * How many pairs of entries are alike, from these two positions on, before the first that is not.
   * Each tree must have {@code limit} entries there. A later call must not start further back.
   */
  public int countAlike(int leftFrom, int rightFrom, int limit) {
    int count = 0;
    while (count < limit) {
      int leftAt = leftFrom + count * step;
      int rightAt = rightFrom + count * step;
      // Two leaves that are not shared are read to the end of one, without another descent.
      boolean pastNode = left.entriesFrom(leftAt) <= 0 || right.entriesFrom(rightAt) <= 0;
      int shared = pastNode ? countShared(leftAt, rightAt) : 0;
      if (shared > 0) {
        count += Math.min(shared, limit - count);
      } else if (left.cursor.moveTo(leftAt).isSharedWith(right.cursor.moveTo(rightAt))) {
        count += left.cursor.stretchLength(direction, limit - count);
      } else if (alike.test(left.cursor, right.cursor)) {
        count++;
      } else {
        break;
      }
    }
    return count;
  }

  /**
   * Descends until both positions are one entry of one node, and counts the entries that are shared
   * from there on. Without such a node it ends in two leaves, and returns 0.
   */
  private int countShared(int leftAt, int rightAt) {
    left.startAtRoot();
    right.startAtRoot();
    while (left.node != right.node || left.entriesFrom(leftAt) != right.entriesFrom(rightAt)) {
      // The trees may differ in height. The larger node may hold the other, but not the reverse.
      boolean entered =
          left.node.size() >= right.node.size()
              ? left.enter(leftAt) || right.enter(rightAt)
              : right.enter(rightAt) || left.enter(leftAt);
      if (!entered) {
        return 0;
      }
    }
    int shared = left.entriesFrom(leftAt);
    for (int distance = step; ; distance += step) {
      Node sibling = left.sibling(distance);
      if (sibling == null || sibling != right.sibling(distance)) {
        return shared;
      }
      shared += left.sizeOfSibling(distance);
    }
  }

  /** The node in which the walk stands in one of the trees. */
  private final class Finger {
    private final Tree tree;
    private final int modCount;
    final Cursor cursor;

    Node node = Leaf.EMPTY;
    private @Nullable Branch parent;
    private int slot;

    // The node holds the positions in [start, end). At first every position is past it.
    private int start = Integer.MAX_VALUE;
    private int end;

    Finger(Tree tree) {
      this.tree = tree;
      modCount = tree.modCount();
      cursor = new Cursor(tree);
    }

    /** How many of the node's entries the walk has yet to pass, if it stands at a position. */
    int entriesFrom(int position) {
      return step > 0 ? end - position : position - start + 1;
    }

    void startAtRoot() {
      tree.checkModCount(modCount);
      node = tree.root();
      parent = null;
      start = 0;
      end = tree.size();
    }

    /** Goes down to the child that holds a position. False in a leaf. */
    boolean enter(int position) {
      if (!(node instanceof Branch branch)) {
        return false;
      }
      parent = branch;
      slot = branch.slotOf(position - start);
      node = branch.child(slot);
      end = start + branch.end(slot);
      start += branch.start(slot);
      return true;
    }

    @Nullable Node sibling(int distance) {
      int at = slot + distance;
      return parent != null && 0 <= at && at < parent.rows() ? parent.child(at) : null;
    }

    /** From the parent's totals, since the sibling itself is a cache miss away. */
    int sizeOfSibling(int distance) {
      return parent == null ? 0 : parent.end(slot + distance) - parent.start(slot + distance);
    }
  }
}
