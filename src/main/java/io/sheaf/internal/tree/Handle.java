package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * One entry of a tree, to be read before the next write. It hides whether the entry has a row to
 * itself or lies in a {@link Bucket}, and it can move within its leaf.
 *
 * <p>A <i>stretch</i> is a series of entries whose values lie side by side in one array: a bucket,
 * or the rows between two buckets. A loop reads a stretch by its cells, without a search.
 */
public class Handle {
  /** A {@link #rowStart} that has not been worked out, and that no offset reaches. */
  private static final int UNKNOWN = Integer.MAX_VALUE;

  Leaf leaf;
  private @Nullable Bucket bucket;
  private @Nullable Object[] values;
  private int cell;

  // In a leaf with buckets: a row, and the offset of its first entry. A move counts from there.
  // It is the row of the bucket, if the entry lies in one.
  private int row;
  private int rowStart;

  /** A handle that must be moved before it is read. */
  public Handle(Leaf leaf) {
    this.leaf = leaf;
    values = leaf.values;
  }

  /** The entry of a row, or the first of its bucket. */
  public static Handle of(Leaf leaf, int row) {
    return new Handle(leaf).moveToRow(row);
  }

  static Handle of(Leaf leaf, long route) {
    Handle entry = of(leaf, Route.row(route));
    entry.cell += Route.index(route);
    return entry;
  }

  // The entry.

  /** The entry's code, or 0 in a tree without codes. */
  public final long code() {
    return leaf.codes.length > 0 ? leaf.codes[cellInLeaf()] : 0;
  }

  // The tree carries keys and values of any type; the collection above it knows which.
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  public final <K extends @Nullable Object> K key() {
    Object rowKey = leaf.keys.length > 0 ? leaf.keys[cellInLeaf()] : null;
    return (K) (bucket == null ? rowKey : bucket.keyIn(cell, rowKey));
  }

  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"}) // As for the key.
  public final <V extends @Nullable Object> V value() {
    return (V) values[cell];
  }

  public final long extra() {
    return leaf.extra(row());
  }

  /** Whether it is the oldest entry of its key. */
  public final boolean isLead() {
    return index() == 0 && leaf.isLead(row());
  }

  public final @Nullable Bucket bucket() {
    return bucket;
  }

  /** Whether two leaves share the bucket in which it lies, and it is the same entry of that. */
  final boolean isSharedWith(Handle other) {
    return bucket != null && bucket == other.bucket && cell == other.cell;
  }

  public final long lastCodeInLeaf() {
    return leaf.code(leaf.rows - 1);
  }

  public final Leaf leaf() {
    return leaf;
  }

  public final int row() {
    return bucket == null ? cell - leaf.first : row;
  }

  /** Where its row lies in the leaf's arrays. */
  private int cellInLeaf() {
    return bucket == null ? cell : leaf.first + row;
  }

  /** How many entries of its row come before it. */
  final int index() {
    return bucket == null ? 0 : cell - bucket.cell(0);
  }

  // Moves.

  /** Goes to another leaf, where it must be moved before it is read. */
  final void enter(Leaf next) {
    leaf = next;
    values = next.values;
    bucket = null;
    row = 0;
    rowStart = 0;
  }

  /** Moves to the entry that has {@code offset} others before it in the leaf. */
  public final Handle moveInLeaf(int offset) {
    if (!leaf.hasBuckets()) {
      cell = leaf.first + offset;
    } else if (bucket != null && rowStart <= offset && offset - rowStart < bucket.size()) {
      cell = bucket.cell(offset - rowStart);
    } else {
      seek(offset);
    }
    return this;
  }

  private void seek(int offset) {
    int found = rowStart == UNKNOWN ? 0 : row;
    int start = rowStart == UNKNOWN ? 0 : rowStart;
    while (start > offset) {
      start -= leaf.sizeOf(--found);
    }
    while (start + leaf.sizeOf(found) <= offset) {
      start += leaf.sizeOf(found++);
    }
    moveToRow(found, start);
    cell += offset - start;
  }

  /** Moves to the first entry of a row of the leaf. */
  public final Handle moveToRow(int target) {
    if (leaf.hasBuckets()) {
      moveToRow(target, UNKNOWN);
    } else {
      cell = leaf.first + target;
    }
    return this;
  }

  /** The same, given the entry's offset. */
  final void moveToRow(int target, int offset) {
    Bucket found = leaf.bucket(target);
    row = target;
    rowStart = offset;
    bucket = found;
    values = found == null ? leaf.values : found.values;
    cell = found == null ? leaf.first + target : found.cell(0);
  }

  // Stretches.

  /** The array in which the stretch's values lie. */
  public final @Nullable Object[] values() {
    return values;
  }

  public final int cell() {
    return cell;
  }

  /** The code of any entry of the stretch, in a tree that has codes. */
  public final long codeIn(int anyCell) {
    return leaf.codes[bucket == null ? anyCell : leaf.first + row];
  }

  /** Moves to another entry of the same stretch. */
  public final Handle moveToCell(int target) {
    cell = target;
    return this;
  }

  /** How many entries of the stretch are left from this one on, but at most {@code limit}. */
  public final int stretchLength(Direction direction, int limit) {
    int index = bucket == null ? row() : index();
    int size = bucket == null ? leaf.rows : bucket.size();
    int left = Math.min(direction == Direction.ASCENDING ? size - index : index + 1, limit);
    if (bucket != null || !leaf.hasBuckets()) {
      return left;
    }
    int length = leaf.rowsUntilBucket(index, direction.step(), left);
    if (rowStart != UNKNOWN) {
      // The next move is likely to the entry after the stretch, so it can count from there.
      int last = index + direction.step() * (length - 1);
      rowStart += last - row;
      row = last;
    }
    return length;
  }

  // Leads.

  /** How many entries the run of this lead has; or 0 if it may go on in the next leaf. */
  public final int runLengthInLeaf() {
    int next = leaf.leadAfter(row());
    return next < leaf.rows ? leaf.entriesIn(row(), next) : 0;
  }

  /** How many leads of the leaf are left from this one on. */
  public final int leadsLeft(Direction direction) {
    int before = leaf.leadsBefore(row());
    return direction == Direction.ASCENDING ? Weight.leads(leaf.weight()) - before : before + 1;
  }

  /**
   * Moves to a lead of the leaf, of which then only the key and the route may be read; so it need
   * not fetch a bucket. Returns the row of the next lead (step 1) or the one before (-1), if any.
   */
  public final int moveToKey(int lead, int step) {
    if (bucket != null) {
      bucket = null;
      rowStart = UNKNOWN;
    }
    cell = leaf.first + lead;
    return step > 0 ? leaf.leadAfter(lead) : leaf.leadUpTo(Math.max(lead - 1, 0));
  }
}
