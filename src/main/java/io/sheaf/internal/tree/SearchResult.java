package io.sheaf.internal.tree;

/**
 * What a search for a key returns, in one {@code long}: the gap after the key's rows; or, as in
 * {@link java.util.Arrays#binarySearch}, the complement of the gap where they would be. These
 * methods use masks instead of tests, since the processor often cannot guess whether a key is
 * there.
 */
public final class SearchResult {
  private SearchResult() {}

  /** Takes any number that is 0 if, and only if, the row before the gap has the key. */
  static long of(long gap, long difference) {
    return gap ^ ((difference | -difference) >> 63);
  }

  public static boolean isFound(long result) {
    return result >= 0;
  }

  public static long gap(long result) {
    return result ^ (result >> 63);
  }

  /** 1 if a row inserted at the gap would be the first of its key, and otherwise 0. */
  static int newLeads(long result) {
    return (int) (result >>> 63);
  }
}
