package io.sheaf.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring entries. A row holds one of them, or a {@link Bucket} of several in place of its
 * value. An entry's <i>offset</i> is its position within the leaf, and so its row if there are no
 * buckets.
 *
 * <p>The rows float within the arrays, so a write moves only those on its shorter side, and none at
 * either end.
 */
public final class Leaf extends Node {
  private static final char[] NO_SIZES = {};

  /** Most maps stay tiny. */
  static final int LEAST_CAPACITY = 4;

  /**
   * A write moves the rows behind it unless those before it are fewer by this many. In a small leaf
   * the choice is then always the same, which saves more than moving fewer rows would.
   */
  private static final int CHEAP_ROWS = 16;

  /** The root of every empty tree, so that emptying one allocates nothing. No tree owns it. */
  public static final Leaf EMPTY = new Leaf(new Layout(Fanout.DEFAULT, 0), 0);

  static {
    EMPTY.born = Long.MIN_VALUE;
  }

  final @Nullable Object[] values;

  /** By cell, the size of the row's bucket, or 0. The column comes with the first bucket. */
  char[] sizes = NO_SIZES;

  /** How many more entries than rows there are. */
  private int surplus;

  // One bit for each row, set if it is a lead. They go by row, not by cell; unused bits are 0.
  private long lowLeads;
  private long highLeads;

  Leaf(Layout layout, int capacity) {
    super(layout, capacity);
    values = layout.has(Layout.VALUES) ? new Object[capacity] : NO_OBJECTS;
  }

  /** The value of a row that is no bucket. */
  // The tree carries values of any type, null included; the collection above it knows which.
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  public <V extends @Nullable Object> V value(int row) {
    return (V) values[first + row];
  }

  boolean isFull(Layout layout) {
    return hasNoFreeRow() || (surplus > 0 && load() >= fullLoad(layout.fanout()));
  }

  /** An empty leaf like this one, with room for these rows and as many more. */
  Node blankFor(Layout layout, int rows) {
    return blank(layout, Math.min(2 * rows, layout.fanout().leaf()));
  }

  // Between rows and entries.

  /** Whether a row may be a bucket. It stays true after the last one has gone. */
  boolean hasBuckets() {
    return sizes.length > 0;
  }

  @Nullable Bucket bucket(int row) {
    return hasBuckets() && sizes[first + row] > 0 ? (Bucket) values[first + row] : null;
  }

  /** How many entries a row holds. */
  int sizeOf(int row) {
    return hasBuckets() ? Math.max(sizes[first + row], 1) : 1;
  }

  /** How many entries the rows in {@code [from, to)} hold. */
  int entriesIn(int from, int to) {
    if (surplus == 0) {
      return to - from;
    }
    int entries = 0;
    for (int cell = first + from; cell < first + to; cell++) {
      entries += Math.max(sizes[cell], 1);
    }
    return entries;
  }

  /** The offset of a row's first entry. It counts from the nearer end of the leaf. */
  int entriesBefore(int row) {
    if (surplus == 0) {
      return row;
    }
    return 2 * row <= rows ? entriesIn(0, row) : size() - entriesIn(row, rows);
  }

  /** The {@link Route} within this leaf to the entry at an offset. */
  long locate(int offset) {
    if (surplus == 0) {
      return offset;
    }
    // Guesses the row as if all held equally many entries, and steps from there.
    int row = offset * rows / size();
    int start = entriesBefore(row);
    while (start > offset) {
      start -= sizeOf(--row);
    }
    while (start + sizeOf(row) <= offset) {
      start += sizeOf(row++);
    }
    return Route.withIndex(row, offset - start);
  }

  /** How many rows from this one on, in steps of 1 or -1, are no buckets; at most {@code limit}. */
  int rowsUntilBucket(int row, int step, int limit) {
    int count = hasBuckets() ? 0 : limit;
    while (count < limit && sizes[first + row + step * count] == 0) {
      count++;
    }
    return count;
  }

  void addSizes() {
    if (!hasBuckets()) {
      sizes = new char[capacity];
    }
  }

  /** Needs the column of sizes. */
  void setBucket(int row, Bucket bucket) {
    values[first + row] = bucket;
    setSize(row, bucket.size());
  }

  /** Notes a change to a row's bucket, and its size; 0 if the row has none any more. */
  void setSize(int row, int size) {
    surplus += Math.max(size, 1) - sizeOf(row);
    sizes[first + row] = (char) size;
    forget(first + row);
  }

  // Leads.

  /** Whether this leaf alone shows that no other row has this one's key. */
  boolean isWholeRun(int row) {
    return row + 1 < rows && isLead(row) && isLead(row + 1);
  }

  public boolean isLead(int row) {
    return leadBit(row) != 0;
  }

  /**
   * 1 for a lead, otherwise 0. The methods on the bits mostly pick a word by a mask, not by a test:
   * a row is as likely to be in one as in the other, so the processor could not predict it.
   */
  int leadBit(int row) {
    long inLow = inLowWord(row);
    return (int) (((lowLeads & inLow) | (highLeads & ~inLow)) >>> row) & 1;
  }

  /** All ones for a row whose bit lies in {@link #lowLeads}, and otherwise 0. */
  private static long inLowWord(int row) {
    return ((long) row - Long.SIZE) >> 63;
  }

  /** A bit for each of the 64 rows from this one on, which may be negative: set for the leads. */
  private long leadsFrom(int row) {
    return Bits.shiftDown(lowLeads, row) | Bits.shiftDown(highLeads, row - Long.SIZE);
  }

  /** The last lead at or before a row, or -1. */
  public int leadUpTo(int row) {
    if (row >= Long.SIZE && highLeads << ~row != 0) {
      return row - Long.numberOfLeadingZeros(highLeads << ~row);
    }
    int last = Math.min(row, Long.SIZE - 1);
    return Math.max(last - Long.numberOfLeadingZeros(lowLeads << ~last), -1);
  }

  /** The first lead after a row, or a number that is not below {@link #rows}. */
  public int leadAfter(int row) {
    if (row >= Long.SIZE) {
      return Long.SIZE + Long.numberOfTrailingZeros(highLeads & (-2L << row));
    }
    long low = lowLeads & (-2L << row);
    return low != 0
        ? Long.numberOfTrailingZeros(low)
        : Long.SIZE + Long.numberOfTrailingZeros(highLeads);
  }

  int leadsBefore(int row) {
    return Long.bitCount(lowLeads & Bits.below(row))
        + Long.bitCount(highLeads & Bits.below(row - Long.SIZE));
  }

  /** The lead that has {@code rank} leads before it. It must exist. */
  int lead(int rank) {
    int low = Long.bitCount(lowLeads);
    return rank < low
        ? Bits.select(lowLeads, rank)
        : Long.SIZE + Bits.select(highLeads, rank - low);
  }

  void flipLead(int row) {
    if (row < Long.SIZE) {
      lowLeads ^= 1L << row;
    } else {
      highLeads ^= 1L << row;
    }
  }

  // Moving rows.

  /** Needs a free row. */
  void insert(
      int row, long code, @Nullable Object key, @Nullable Object value, long extra, int leads) {
    if (isFrontShorter(row) && first > 0) {
      slide(first, first - 1, row);
      first--;
    } else {
      if (first + rows == capacity) {
        // Half of the free cells go to each side, which makes room for the next writes too.
        moveFirstTo(first / 2);
      }
      slide(first + row, first + row + 1, rows - row);
    }
    rows++;
    set(row, code, key, value, extra);
    if (hasBuckets()) {
      sizes[first + row] = 0;
      forget(first + row);
    }

    // Makes room for the row's bit. x + (x & onward) doubles the bits from that one on, which
    // shifts them up.
    long inLow = inLowWord(row);
    long onward = -1L << row;
    long bit = (long) leads << row;
    highLeads += (highLeads & (onward | inLow)) + ((lowLeads >>> 63) & inLow) + (bit & ~inLow);
    lowLeads += ((lowLeads & onward) + bit) & inLow;
  }

  void set(int row, long code, @Nullable Object key, @Nullable Object value, long extra) {
    setKey(row, code, key);
    setExtra(row, extra);
    if (values.length > 0) {
      values[first + row] = value;
    }
  }

  void setExtra(int row, long extra) {
    if (extras.length > 0) {
      extras[first + row] = extra;
    }
  }

  /** Removes a row, and the lead bit of {@code bitRow}, which is that row or the next. */
  void remove(int row, int bitRow) {
    surplus -= sizeOf(row) - 1;
    if (row == 0 || isFrontShorter(row)) {
      slide(first, first + 1, row);
      release(first++);
    } else {
      slide(first + row + 1, first + row, rows - row - 1);
      release(first + rows - 1);
    }
    rows--;

    // Each bit from bitRow on takes the value of the next.
    // a ^ ((a ^ b) & mask) has the bits of b within the mask, and those of a outside it.
    long inLow = inLowWord(bitRow);
    long onward = -1L << bitRow;
    lowLeads ^= (lowLeads ^ (lowLeads >>> 1 | highLeads << 63)) & onward & inLow;
    highLeads ^= (highLeads ^ (highLeads >>> 1)) & (onward | inLow);
  }

  private boolean isFrontShorter(int row) {
    return row + CHEAP_ROWS < rows - row;
  }

  @Override
  void openRows(int at, int count) {
    if (first + rows + count > capacity) {
      moveFirstTo(0);
    }
    slide(first + at, first + at + count, rows - at);
    rows += count;
    moveLeads(at, at + count);
  }

  @Override
  void removeRows(int from, int to) {
    int count = to - from;
    surplus -= entriesIn(from, to) - count;
    if (from == 0) {
      releaseCells(first, first + count);
      first += count;
    } else {
      slide(first + to, first + from, rows - to);
      releaseCells(first + rows - count, first + rows);
    }
    rows -= count;
    moveLeads(to, from);
  }

  /** Moves all rows towards the start of the arrays. */
  private void moveFirstTo(int cell) {
    slide(first, cell, rows);
    releaseCells(cell + rows, first + rows);
    first = cell;
  }

  private void slide(int fromCell, int toCell, int count) {
    if (count > 0) {
      copyCells(fromCell, this, toCell, count);
    }
  }

  private void releaseCells(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      release(cell);
    }
  }

  /** Moves the bits from one row on to start at another. Any rows that open up are no leads. */
  private void moveLeads(int from, int to) {
    int front = Math.min(from, to);
    long movedLow = leadsFrom(from - to) & ~Bits.below(to);
    long movedHigh = leadsFrom(Long.SIZE + from - to) & ~Bits.below(to - Long.SIZE);
    lowLeads = (lowLeads & Bits.below(front)) | movedLow;
    highLeads = (highLeads & Bits.below(front - Long.SIZE)) | movedHigh;
  }

  @Override
  void prepare(Node target, int from, int to) {
    if (rowsUntilBucket(from, 1, to - from) < to - from) {
      ((Leaf) target).addSizes();
    }
  }

  @Override
  void copyRows(int from, Node target, int at, int count) {
    super.copyRows(from, target, at, count);
    Leaf leaf = (Leaf) target;
    leaf.surplus += entriesIn(from, from + count) - count;
    leaf.lowLeads |= leadsFrom(from - at) & Bits.between(at, at + count);
    int highAt = at - Long.SIZE;
    leaf.highLeads |= leadsFrom(from - highAt) & Bits.between(highAt, highAt + count);
  }

  @Override
  void copyCells(int from, Node target, int at, int count) {
    super.copyCells(from, target, at, count);
    Leaf leaf = (Leaf) target;
    if (values.length > 0) {
      System.arraycopy(values, from, leaf.values, at, count);
    }
    if (leaf.hasBuckets() && hasBuckets()) {
      System.arraycopy(sizes, from, leaf.sizes, at, count);
    } else if (leaf.hasBuckets()) {
      Arrays.fill(leaf.sizes, at, at + count, (char) 0);
    }
  }

  @Override
  void release(int cell) {
    super.release(cell);
    if (values.length > 0) {
      values[cell] = null;
    }
  }

  @Override
  public int size() {
    return rows + surplus;
  }

  @Override
  long weight() {
    return Weight.of(size(), Long.bitCount(lowLeads) + Long.bitCount(highLeads));
  }

  @Override
  int load() {
    return rows * ROW_LOAD + surplus;
  }

  @Override
  int rowsWithin(int load) {
    int row = 0;
    for (int sum = 0; row < rows; row++) {
      int more = ROW_LOAD + sizeOf(row) - 1;
      if (sum + more / 2 >= load) {
        break;
      }
      sum += more;
    }
    return row;
  }

  @Override
  Node empty(Layout layout, int capacity) {
    return new Leaf(layout, capacity);
  }

  @Override
  int limit(Fanout fanout) {
    return fanout.leaf();
  }
}
