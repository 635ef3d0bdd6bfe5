package io.sheaf;

/**
 * When a {@link SortedMultimap} keeps a hash index beside its tree.
 *
 * <p>The index makes {@code get}, {@code getFirst}, {@code getLast}, {@code count} and {@code
 * containsKey} cost O(1), at the price of memory and slower writes. It never changes a result.
 *
 * <p>It is used only where hashing is known to agree with the order: for {@code long} keys; for the
 * natural order of {@code String}, the boxed primitives, {@code BigInteger}, {@code UUID}, enums
 * and the {@code java.time} types (but not {@code BigDecimal}); and where a hash function was
 * given. Snapshots and copies start without an index and act as {@link #ON_DEMAND}, unless the mode
 * is {@link #NEVER}.
 */
public enum HashIndex {
  /**
   * Builds the index once point lookups have cost about as much as building it, which takes one
   * lookup for every eight entries, and drops it when only writes follow. Keys that cannot be
   * hashed use the tree. This is the default.
   */
  ON_DEMAND,

  /**
   * Keeps the index from the first entry on, and refuses keys that cannot be hashed. Removing a
   * range then costs O(k).
   */
  ALWAYS,

  /** Answers everything from the tree, in O(log n). */
  NEVER
}
