package io.sheaf;

/**
 * When a {@link SortedMultimap} keeps a hash index beside its tree.
 *
 * <p>The index makes {@code get}, {@code getFirst}, {@code getLast}, {@code count} and {@code
 * containsKey} cost O(1), at the price of memory and slower writes. It never changes a result.
 *
 * <p>It is used only where hashing is known to agree with the order: for {@code long} keys; for the
 * natural order, and its reverse, of {@code String}, the boxed primitives, {@code BigInteger},
 * {@code UUID}, enums and the common {@code java.time} types (but not {@code BigDecimal}); and
 * where a hash function was given. Snapshots and copies start without an index and act as {@link
 * #ON_DEMAND}, unless the mode is {@link #NEVER}; {@link SortedMultimap#copy(HashIndex)} chooses a
 * mode.
 */
public enum HashIndex {
  /**
   * Builds the index once lookups by key have cost about as much as building it, which takes one
   * lookup for every eight entries, in a map of 64 or more. This is the default.
   *
   * <p>Each further lookup then indexes a few hundred keys, so none stalls, and no thread waits for
   * another. The index is dropped after as many writes as it had entries (at least 1,024), and by a
   * write that removes more than 64 keys; lookups are then counted again. Without it, and for keys
   * that cannot be hashed, the tree answers.
   *
   * <p>The index is built only while the heap has room. The G1, Parallel, Serial and Shenandoah
   * collectors take it back before an allocation would fail. ZGC cannot do so while another thread
   * is using it; there, leave room for it or choose {@link #NEVER}.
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
