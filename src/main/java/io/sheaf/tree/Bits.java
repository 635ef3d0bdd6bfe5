package io.sheaf.tree;

/** A column of bits in a {@code long[]}. {@link java.util.BitSet} can neither shift nor rank. */
final class Bits {
  private Bits() {}

  static long[] allocate(int capacity) {
    return new long[(capacity + 63) >> 6];
  }

  static boolean get(long[] words, int index) {
    return (words[index >> 6] >>> index & 1) != 0;
  }

  static void set(long[] words, int index, boolean bit) {
    words[index >> 6] = (words[index >> 6] & ~(1L << index)) | (bit ? 1L << index : 0);
  }

  /** How many bits before {@code end} are set. */
  static int count(long[] words, int end) {
    int count = 0;
    for (int word = 0; word < end >> 6; word++) {
      count += Long.bitCount(words[word]);
    }
    return (end & 63) == 0 ? count : count + Long.bitCount(words[end >> 6] << -end);
  }

  /** The index of the set bit that has {@code rank} set bits before it. It must exist. */
  static int select(long[] words, int rank) {
    int word = 0;
    while (rank >= Long.bitCount(words[word])) {
      rank -= Long.bitCount(words[word++]);
    }
    int index = 0;
    for (int step = 32; step > 0; step >>= 1) {
      index += Long.bitCount(words[word] << -(index + step)) <= rank ? step : 0;
    }
    return (word << 6) + index;
  }

  /** The last set bit at or before {@code index}, or -1. */
  static int previous(long[] words, int index) {
    for (; index >= 0; index = (index & ~63) - 1) {
      long bits = words[index >> 6] << ~index;
      if (bits != 0) {
        return index - Long.numberOfLeadingZeros(bits);
      }
    }
    return -1;
  }

  /** The first set bit in {@code [index, end)}, or a number not below {@code end}. */
  static int next(long[] words, int index, int end) {
    for (; index < end; index = (index | 63) + 1) {
      long bits = words[index >> 6] >>> index;
      if (bits != 0) {
        return index + Long.numberOfTrailingZeros(bits);
      }
    }
    return end;
  }

  /** Copies like {@link System#arraycopy}, one word of the target at a time. */
  static void copy(long[] source, int from, long[] target, int at, int count) {
    if (count == 0) {
      return;
    }
    int first = at >> 6;
    int last = (at + count - 1) >> 6;
    for (int i = 0; i <= last - first; i++) {
      // Within one array, each word must be read before it is overwritten.
      int word = from < at ? last - i : first + i;
      int start = Math.max(at, word << 6);
      int length = Math.min(at + count, (word + 1) << 6) - start;
      long mask = -1L >>> -length << start;
      target[word] = (target[word] & ~mask) | ((read(source, start - at + from) << start) & mask);
    }
  }

  /** The 64 bits from {@code index} on; those past the array's end are arbitrary. */
  private static long read(long[] words, int index) {
    long following = words[Math.min((index >> 6) + 1, words.length - 1)];
    return words[index >> 6] >>> index | following << 1 << ~index;
  }
}
