package io.sheaf.tree;

/** A count of rows and a count of marks in one {@code long}, so that one addition updates both. */
final class Weight {
  private Weight() {}

  static long of(int rows, int marks) {
    return (long) marks << Integer.SIZE | rows;
  }

  static int rows(long weight) {
    return (int) weight;
  }

  static int marks(long weight) {
    return (int) (weight >>> Integer.SIZE);
  }
}
