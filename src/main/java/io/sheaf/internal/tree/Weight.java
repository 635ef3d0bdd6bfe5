package io.sheaf.internal.tree;

/** Counts of entries and of leads in one {@code long}, so that one addition updates both. */
final class Weight {
  private Weight() {}

  static long of(int entries, int leads) {
    return (long) leads << Integer.SIZE | entries;
  }

  static int entries(long weight) {
    return (int) weight;
  }

  static int leads(long weight) {
    return (int) (weight >>> Integer.SIZE);
  }
}
