package io.sheaf.internal.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The writes to the {@linkplain Bucket buckets} of a sorted tree. Each allocates first, and keeps
 * the counts and the tree's size up to date.
 *
 * <p>A run is either a few rows of one entry each, or only buckets. It is folded into a bucket by
 * the put that makes one {@linkplain #isDue due}, and unfolded when one entry is left, if its leaf
 * shows that. A leaf's last row cannot, so a bucket may hold a single entry.
 */
final class Buckets {
  private Buckets() {}

  /**
   * Whether a run of this length, in this leaf, should be a bucket. A loop over a slice passes a
   * bucket about as fast as 20 plain rows, so short buckets among plain rows would slow it down.
   * But in a crowded leaf most runs are long or soon will be, and half the length is then enough.
   */
  static boolean isDue(Tree tree, Leaf leaf, long length) {
    int longRun = tree.layout.fanout().longRun();
    return length >= longRun
        || (2 * length >= longRun
            && leaf.size() > (longRun - longRun / 5) * Weight.leads(leaf.weight()));
  }

  /**
   * Folds the {@code length} entries from a lead on into one bucket, with room for {@code more}.
   * Returns its route. No entry changes its position.
   */
  static long fold(Tree tree, long lead, int length, int more) {
    int limit = tree.layout.fanout().bucket();
    // Many runs never grow far beyond the length that folds them, so few cells are spare.
    int capacity = Math.max(length + more, tree.layout.fanout().longRun()) + 2;
    Bucket bucket = new Bucket(Math.min(capacity, limit), tree.nextVersion());
    int position = tree.position(lead);
    Cursor entry = tree.at(position);
    Object rowKey = entry.key();
    for (int index = 0; index < length; index++) {
      int cell = bucket.open(1, entry.moveTo(position + index).key(), rowKey, limit);
      bucket.values[cell] = entry.value();
    }

    Leaf leaf = tree.ownLeaf(lead);
    leaf.addSizes();
    int row = Route.row(lead);
    int others = length - leaf.sizeOf(row);
    boolean inLeaf = row + length <= leaf.rows && leaf.entriesIn(row, row + length) == length;
    boolean staysFull =
        2 * (leaf.rows - others) >= leaf.capacity
            && Removal.canSpare(tree, leaf, lead, others * Node.ROW_LOAD);
    // Where keys arrive in order the last leaf is often thin, and soon filled again.
    if (inLeaf && (staysFull || leaf == tree.tail || others == 0)) {
      leaf.removeRows(row + 1, row + length);
      leaf.setBucket(row, bucket);
      return lead;
    }
    // For a moment the other entries are there twice, so that an ordinary removal can take their
    // rows out of several leaves and mend those.
    tree.reserve(position + length - others, position + length);
    leaf.setBucket(row, bucket);
    tree.addWeight(lead, others);
    Removal.removeRange(tree, position + length, position + length + others);
    return tree.routeTo(position);
  }

  /** Adds one entry to a bucket, and returns its route. Neither bucket nor leaf may be full. */
  static long append(
      Tree tree, Leaf owned, long route, @Nullable Object key, @Nullable Object value) {
    Bucket bucket = tree.ownBucket(owned, Route.row(route));
    int cell = open(tree, owned, route, bucket, 1, key);
    bucket.values[cell] = value;
    return Route.withIndex(route, bucket.size() - 1);
  }

  /**
   * Adds as many of the values from {@code from} on as fit in a bucket that is not full. Returns
   * the route to the last.
   */
  static long appendSome(
      Tree tree, long row, @Nullable Object key, @Nullable Object[] values, int from) {
    long route = Route.rowBefore(Insertion.findRoom(tree, Route.gapAfter(row)));
    Leaf leaf = tree.ownLeaf(route);
    Bucket bucket = tree.ownBucket(leaf, Route.row(route));
    int count = Math.min(values.length - from, tree.layout.fanout().bucket() - bucket.size());
    int cell = open(tree, leaf, route, bucket, count, key);
    System.arraycopy(values, from, bucket.values, cell, count);
    return Route.withIndex(route, bucket.size() - 1);
  }

  private static int open(
      Tree tree, Leaf leaf, long route, Bucket bucket, int count, @Nullable Object key) {
    tree.requireRoom(count);
    int row = Route.row(route);
    int cell =
        bucket.open(
            count, leaf.hasKeys() ? key : null, leaf.key(row), tree.layout.fanout().bucket());
    leaf.setSize(row, bucket.size());
    tree.addWeight(route, count);
    tree.resize(tree.size + count, count);
    return cell;
  }

  /** As {@link #appendSome}, but to a new bucket in a gap. {@code leads} is 1 for a new key. */
  static long insert(
      Tree tree,
      long gap,
      long code,
      @Nullable Object key,
      @Nullable Object[] values,
      int from,
      int leads) {
    int limit = tree.layout.fanout().bucket();
    int count = Math.min(values.length - from, limit);
    tree.requireRoom(count);
    Bucket bucket = new Bucket(Bucket.capacityFor(count, limit), tree.nextVersion());
    System.arraycopy(values, from, bucket.values, bucket.open(count, key, key, limit), count);

    long route = Insertion.findRoom(tree, gap);
    Leaf leaf = tree.ownLeaf(route);
    leaf.addSizes();
    Insertion.insertInto(tree, leaf, route, code, key, null, 0, Weight.of(count, leads));
    leaf.setBucket(Route.row(route), bucket);
    tree.resize(tree.size + count, count);
    return Route.withIndex(route, count - 1);
  }

  /** Removes an entry from a bucket that has others, and whose leaf can spare it. */
  static void removeOne(Tree tree, Leaf leaf, long route) {
    Leaf owned = tree.own(leaf, route);
    int row = Route.row(route);
    int index = Route.index(route);
    Bucket unused = tree.ownBucket(owned, row);
    trim(tree, owned, row, index, index + 1);
    tree.addWeight(route, -1);
    if (row == 0 && index == 0 && owned.hasKeys()) {
      tree.renewSeparators(route, owned);
    }
    tree.resize(tree.size - 1, 1);
  }

  /**
   * Removes the entries at the offsets in {@code [from, to)} of an owned leaf. The tree must own
   * the buckets that lose only a part. The caller updates the counts.
   */
  static void removeFrom(Tree tree, Leaf leaf, int from, int to) {
    long first = leaf.locate(from);
    long last = leaf.locate(to - 1);
    int firstRow = Route.row(first);
    int lastRow = Route.row(last);
    int lastFrom = firstRow == lastRow ? Route.index(first) : 0;
    int dropTo = trim(tree, leaf, lastRow, lastFrom, Route.index(last) + 1) ? lastRow : lastRow + 1;
    boolean firstStays =
        firstRow < lastRow && trim(tree, leaf, firstRow, Route.index(first), leaf.sizeOf(firstRow));
    int dropFrom = firstStays ? firstRow + 1 : firstRow;
    if (dropFrom < dropTo) {
      leaf.removeRows(dropFrom, dropTo);
    }
  }

  /** Removes a range of a row's entries, unless they are all. Says whether the row stays. */
  private static boolean trim(Tree tree, Leaf leaf, int row, int from, int to) {
    if (to - from == leaf.sizeOf(row)) {
      return false;
    }
    Bucket bucket = Objects.requireNonNull(leaf.bucket(row));
    bucket.remove(from, to, tree.nextVersion());
    if (bucket.keys != null) {
      leaf.setKey(row, leaf.code(row), bucket.keys[bucket.cell(0)]);
    }
    boolean lastOfRun = bucket.size() == 1 && leaf.isWholeRun(row);
    leaf.setSize(row, lastOfRun ? 0 : bucket.size());
    if (lastOfRun) {
      leaf.values[leaf.cell(row)] = bucket.value(0);
    }
    return true;
  }
}
