package io.sheaf.internal.tree;

/** Masks and shifts by any distance. Java's own shifts wrap around: {@code 1L << 64} is 1. */
final class Bits {
  private Bits() {}

  /** The bits before {@code end}: none if that is negative, and all from 64 on. */
  static long below(int end) {
    return (~(-1L << end) | ((Long.SIZE - 1 - end) >> 31)) & ~(end >> 31);
  }

  static long between(int start, int end) {
    return below(end) & ~below(start);
  }

  /** Moves bit {@code distance} to bit 0. A negative distance moves bits up. */
  static long shiftDown(long word, int distance) {
    return Long.rotateRight(word, distance) & between(-distance, Long.SIZE - distance);
  }

  /** The index of the set bit that has {@code rank} set bits before it. It must exist. */
  static int select(long word, int rank) {
    int index = 0;
    for (int step = Long.SIZE / 2; step > 0; step >>= 1) {
      index += Long.bitCount(word << -(index + step)) <= rank ? step : 0;
    }
    return index;
  }
}
