package io.sheaf.internal.tree;

/**
 * Codes for strings, which skip what a string shares with a <i>pivot</i>: the first key of its
 * collection. URLs and paths differ only after a long common start, so their first bytes all tie.
 *
 * <p>The top byte ranks the string by how many chars it shares with the pivot. Below the pivot,
 * sharing more makes it greater, and above it smaller: around "cat", "a" &lt; "cab" &lt; "cow" &lt;
 * "dog". The other seven bytes hold the text that follows the shared chars.
 */
final class TextCode {
  static final TextCode PLAIN = around("");

  /** The top byte has 128 values for the strings below the pivot, and 128 for the others. */
  private static final int LONGEST_PIVOT = Byte.MAX_VALUE;

  /** A copy, so that the first key can be collected once it is removed. */
  private final char[] pivot;

  private TextCode(char[] pivot) {
    this.pivot = pivot;
  }

  static TextCode around(String pivot) {
    char[] start = new char[Math.min(pivot.length(), LONGEST_PIVOT)];
    pivot.getChars(0, start.length, start, 0);
    return new TextCode(start);
  }

  long encode(String text) {
    int shared = 0;
    int limit = Math.min(pivot.length, text.length());
    while (shared < limit && text.charAt(shared) == pivot[shared]) {
      shared++;
    }
    boolean below = shared < limit ? text.charAt(shared) < pivot[shared] : shared < pivot.length;
    long rank = below ? Byte.MIN_VALUE + shared : Byte.MAX_VALUE - shared;
    return (rank << (Long.SIZE - Byte.SIZE)) | sevenBytes(text, shared);
  }

  /**
   * In an encoding that keeps the order of chars: one byte for ASCII, two for most alphabets, three
   * for the rest. A short string is padded with zeros.
   */
  private static long sevenBytes(String text, int from) {
    long code = 0;
    int free = Long.SIZE - Byte.SIZE;
    for (int i = from; i < text.length() && free > 0; i++) {
      long unit = text.charAt(i);
      int width = Byte.SIZE;
      if (unit >= 0x7F00) {
        unit |= 0xFF0000;
        width = 3 * Byte.SIZE;
      } else if (unit >= 0x80) {
        unit |= 0x8000;
        width = 2 * Byte.SIZE;
      }
      free -= width;
      code |= free >= 0 ? unit << free : unit >>> -free;
    }
    return code;
  }
}
