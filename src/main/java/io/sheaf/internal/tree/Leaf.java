package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * Neighbouring entries. They float within the arrays, so a write moves only the rows on its shorter
 * side, and none at either end.
 *
 * <p>A <i>one-key leaf</i> holds a long run, or a part of one, whose rows have the same code and
 * the same key object. It stores that once, beside a column of values. Its one extra is the
 * greatest that any of its rows brought, and only its first row can be a lead.
 */
public final class Leaf extends Node {
  /** Most maps stay tiny, and so do most mixed leaves between one-key leaves. */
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

  // One bit for each row, set if it is a lead. They go by row, not by cell; unused bits are 0.
  private long lowLeads;
  private long highLeads;

  Leaf(Layout layout, int capacity) {
    this(layout, capacity, /* oneKey= */ false);
  }

  private Leaf(Layout layout, int capacity, boolean oneKey) {
    super(layout, capacity, oneKey);
    values = layout.has(Layout.VALUES) ? new Object[capacity] : NO_OBJECTS;
  }

  /** An empty leaf with room for these rows and some more. */
  static Leaf forRows(Layout layout, int rows, boolean oneKey) {
    // One-key leaves are there to save memory, so they grow by half, as an ArrayList does.
    int wanted = Math.max(oneKey ? rows + rows / 2 : 2 * rows, LEAST_CAPACITY);
    return new Leaf(layout, Math.min(wanted, layout.fanout().leaf(oneKey)), oneKey);
  }

  /** Whether a new row may lie in this leaf, which for a one-key leaf it must continue. */
  boolean admits(long code, @Nullable Object key, int leads) {
    return !hasOneKey() || (leads == 0 && hasKey(0, code, key));
  }

  /** Whether the rows in {@code [from, to)} could lie in a one-key leaf. */
  boolean haveSameKey(int from, int to) {
    int row = from + 1;
    while (row < to && hasKey(row, code(from), key(from))) {
      row++;
    }
    return row == to;
  }

  /** Keys that are merely equal, or that the order takes as one, may still be told apart. */
  private boolean hasKey(int row, long code, @Nullable Object key) {
    return code(row) == code && (!hasKeys() || key(row) == key);
  }

  // The tree carries values of any type, null included; the collection above it knows which.
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  public <V extends @Nullable Object> V value(int row) {
    return (V) values[first + row];
  }

  /** The values by {@link #cell}. */
  public @Nullable Object[] values() {
    return values;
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
    if (hasOneKey()) {
      return rows;
    } else if (row >= Long.SIZE) {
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

  /** Needs a leaf that {@link #admits} the row, has room, and has extras unless the extra is 0. */
  void insert(
      int row, long code, @Nullable Object key, @Nullable Object value, long extra, int leads) {
    if (hasOneKey() && cell(row) < capacity) {
      // The row goes last, has the key that is there already, and is no lead.
      values[cell(rows++)] = value;
      setExtra(row, extra);
      return;
    }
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
      extras[keyCell(row)] = hasOneKey() ? Math.max(extras[0], extra) : extra;
    }
  }

  /** Removes a row, and the lead bit of {@code bitRow}, which is that row or the next. */
  void remove(int row, int bitRow) {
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
  void copyRows(int from, Node target, int at, int count) {
    super.copyRows(from, target, at, count);
    Leaf leaf = (Leaf) target;
    if (hasOneKey() || leaf.hasOneKey()) {
      int differing = hasOneKey() && leaf.hasOneKey() ? 1 : count;
      for (int i = 0; i < differing; i++) {
        leaf.setKey(at + i, code(from + i), key(from + i));
        leaf.setExtra(at + i, extra(from + i));
      }
    }
    leaf.lowLeads |= leadsFrom(from - at) & Bits.between(at, at + count);
    int highAt = at - Long.SIZE;
    leaf.highLeads |= leadsFrom(from - highAt) & Bits.between(highAt, highAt + count);
  }

  @Override
  void copyCells(int from, Node target, int at, int count) {
    if (!hasOneKey() && !target.hasOneKey()) {
      super.copyCells(from, target, at, count);
    }
    if (values.length > 0) {
      System.arraycopy(values, from, ((Leaf) target).values, at, count);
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
  long weight() {
    return Weight.of(rows, Long.bitCount(lowLeads) + Long.bitCount(highLeads));
  }

  @Override
  Node blank(Layout layout, int capacity) {
    return new Leaf(layout, capacity, hasOneKey());
  }

  @Override
  int limit(Fanout fanout) {
    return fanout.leaf(hasOneKey());
  }
}
