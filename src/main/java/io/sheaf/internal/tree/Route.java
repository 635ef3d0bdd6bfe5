package io.sheaf.internal.tree;

/**
 * The way from the root to an entry, packed into a {@code long}: the row in the lowest bits; then
 * the entry's <i>index</i> in that row, which is 0 outside a {@link Bucket}; and above it the
 * <i>turns</i>, which are the slots taken in each branch, the root's first. With an index of 0, the
 * same number names the <i>gap</i> before that row; the gap at a leaf's end has a row that does not
 * exist.
 *
 * <p>A search returns a route, and the read or write goes on from it without searching again. It
 * costs no object, and since it names no node, it holds while a write copies them. It lapses once
 * entries are added or removed, or rows are moved or folded.
 *
 * <p>Seven branches of 64 slots fit, which is as many as lie above a leaf of the largest tree.
 */
public final class Route {
  /** The route to a row that does not exist. All others are 0 or more. */
  public static final long NONE = -1;

  /** The route to the first row, and to the gap before it. */
  public static final long FIRST = 0;

  private static final int ROW_BITS = 8;
  private static final int INDEX_BITS = 9;

  private Route() {}

  static long of(long turns, int row) {
    return turns << (ROW_BITS + INDEX_BITS) | row;
  }

  static long turns(long route) {
    return route >>> (ROW_BITS + INDEX_BITS);
  }

  public static int row(long route) {
    return (int) route & ~(-1 << ROW_BITS);
  }

  static int index(long route) {
    return (int) (route >>> ROW_BITS) & ~(-1 << INDEX_BITS);
  }

  /** Another entry of the same row. */
  static long withIndex(long route, int index) {
    return withRow(route, row(route)) | (long) index << ROW_BITS;
  }

  /** The first entry of another row of the same leaf. */
  static long withRow(long route, int row) {
    return of(turns(route), row);
  }

  /** The row before a gap that a search has found, or {@link #NONE}. */
  public static long rowBefore(long gap) {
    return row(gap) == 0 ? NONE : gap - 1;
  }

  /** The gap after a row, in that row's leaf. */
  public static long gapAfter(long route) {
    return withRow(route, row(route) + 1);
  }

  /** The first row of the last leaf. */
  static long toLastLeaf(Node root) {
    long turns = 0;
    Node node = root;
    for (int shift = 0; node instanceof Branch branch; shift += branch.slotBits) {
      turns |= (branch.rows - 1L) << shift;
      node = branch.children[branch.rows - 1];
    }
    return of(turns, 0);
  }

  /** The first row of the next leaf (step 1) or the one before (-1), if it has the same parent. */
  static long toSibling(Node root, long route, int step) {
    long turns = turns(route);
    Node node = root;
    for (int shift = 0; node instanceof Branch branch; shift += branch.slotBits) {
      int slot = branch.slotIn(turns >>> shift);
      node = branch.children[slot];
      if (node instanceof Leaf && 0 <= slot + step && slot + step < branch.rows) {
        return of(turns + ((long) step << shift), 0);
      }
    }
    return NONE;
  }

  static Leaf leaf(Node root, long route) {
    assert route >= 0 : "NONE and the result of a failed search lead nowhere";
    Node node = root;
    for (long turns = turns(route); node instanceof Branch branch; turns = branch.rest(turns)) {
      node = branch.children[branch.slotIn(turns)];
    }
    return (Leaf) node;
  }

  /** The {@link Weight} of all leaves before the route's. */
  static long weightBeforeLeaf(Node root, long route) {
    long weight = 0;
    Node node = root;
    for (long turns = turns(route); node instanceof Branch branch; turns = branch.rest(turns)) {
      int slot = branch.slotIn(turns);
      weight += branch.weightBefore(slot);
      node = branch.children[slot];
    }
    return weight;
  }

  /** What a descent by number counts. */
  enum Unit {
    ENTRIES,
    LEADS;

    int in(long weight) {
      return this == ENTRIES ? Weight.entries(weight) : Weight.leads(weight);
    }
  }

  /** The route to the entry, or the lead, that has {@code rank} others before it. It must exist. */
  static long to(Node root, Unit unit, int rank) {
    long turns = 0;
    Node node = root;
    for (int shift = 0; node instanceof Branch branch; shift += branch.slotBits) {
      int slot = unit == Unit.ENTRIES ? branch.slotOf(rank) : branch.slotOfLead(rank);
      rank -= unit.in(branch.weightBefore(slot));
      turns |= (long) slot << shift;
      node = branch.children[slot];
    }
    Leaf leaf = (Leaf) node;
    return of(turns, 0) | (unit == Unit.ENTRIES ? leaf.locate(rank) : leaf.lead(rank));
  }
}
