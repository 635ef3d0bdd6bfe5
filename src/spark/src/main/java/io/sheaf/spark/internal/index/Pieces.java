package io.sheaf.spark.internal.index;

/**
 * The scale of codes, cut into n pieces. Finding a code's piece is a binary search, narrowed first
 * by a table on the code's leading bits: O(1) where the cuts are spread evenly, and O(log n) at
 * worst.
 */
final class Pieces {
  /**
   * The table leaves out one cut in so many at each end, lest a date like 9999-12-31 stretch it.
   */
  private static final int OUTLIERS = 64;

  /** Each piece's first code, from the least of all codes up. */
  private final long[] firsts;

  private final long tableFrom;
  private final long tableTo;
  private final int shift;

  /** The pieces of slot {@code i} run from {@code table[i]} to {@code table[i + 1]}, inclusive. */
  private final int[] table;

  Pieces(long[] firsts) {
    this.firsts = firsts;
    int last = firsts.length - 1;
    tableFrom = firsts[Math.min(1 + last / OUTLIERS, last)];
    tableTo = Math.max(firsts[last - last / OUTLIERS], tableFrom);
    // About a slot for each piece. The distance is unsigned, as it may exceed Long.MAX_VALUE.
    shift = Math.max(bitLength(tableTo - tableFrom) - bitLength(firsts.length), 0);
    table = new int[slot(tableTo) + 2];
    for (int slot = 1, piece = 0; slot < table.length - 1; slot++) {
      while (piece < last && firsts[piece + 1] <= tableFrom + ((long) slot << shift)) {
        piece++;
      }
      table[slot] = piece;
    }
    table[table.length - 1] = last;
  }

  int count() {
    return firsts.length;
  }

  long first(int piece) {
    return firsts[piece];
  }

  /** The index of the piece that holds the code. */
  int indexOf(long code) {
    int slot = slot(Math.max(tableFrom, Math.min(code, tableTo)));
    int piece = table[slot];
    int length = table[slot + 1] - piece + 1;
    do { // A needless first step costs less than a branch that the processor cannot foresee.
      int middle = piece + length / 2;
      piece = firsts[middle] <= code ? middle : piece;
      length -= length / 2;
    } while (length > 1);
    return piece;
  }

  private int slot(long code) {
    return (int) ((code - tableFrom) >>> shift);
  }

  private static int bitLength(long unsigned) {
    return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
  }
}
