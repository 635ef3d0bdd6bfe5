package io.sheaf.internal.tree;

/**
 * The way from the root to a row, packed into a {@code long}: the row in the lowest ten bits, and
 * above it the <i>turns</i>, which are the slots taken in each branch, the root's first. The same
 * number names the <i>gap</i> before that row; the gap at a leaf's end has a row that does not
 * exist.
 *
 * <p>A search returns a route, and the read or write goes on from it without searching again. It
 * costs no object, and since it names no node, it holds while a write copies them. It lapses once
 * rows are added or removed.
 *
 * <p>Eight branches of 64 slots would fit, and the largest tree is seven deep.
 */
public final class Route {
  /** The route to a row that does not exist. All others are 0 or more. */
  public static final long NONE = -1;

  /** The route to the first row, and to the gap before it. */
  public static final long FIRST = 0;

  private static final int ROW_BITS = 10;

  private Route() {}

  static long of(long turns, int row) {
    return turns << ROW_BITS | row;
  }

  static long turns(long route) {
    return route >>> ROW_BITS;
  }

  public static int row(long route) {
    return (int) route & ~(-1 << ROW_BITS);
  }

  /** Another row of the same leaf. */
  public static long withRow(long route, int row) {
    return of(turns(route), row);
  }

  /** The row before a gap that a search has found, or {@link #NONE}. */
  public static long rowBefore(long gap) {
    return row(gap) == 0 ? NONE : gap - 1;
  }

  /** The gap after a row, in that row's leaf. */
  public static long gapAfter(long route) {
    return route + 1;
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

  /** The first row of the leaf in the next slot of the same parent. */
  static long inNextSlot(Node root, long route) {
    int shift = 0;
    for (Branch branch = (Branch) root; branch.children[0] instanceof Branch below; ) {
      shift += branch.slotBits;
      branch = below;
    }
    return of(turns(route) + (1L << shift), 0);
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
    ROWS,
    LEADS
  }

  /** The route to the row, or the lead, that has {@code rank} others before it. It must exist. */
  static long to(Node root, Unit unit, int rank) {
    long turns = 0;
    Node node = root;
    for (int shift = 0; node instanceof Branch branch; shift += branch.slotBits) {
      int slot = unit == Unit.ROWS ? branch.slotOf(rank) : branch.slotOfLead(rank);
      long before = branch.weightBefore(slot);
      rank -= unit == Unit.ROWS ? Weight.rows(before) : Weight.leads(before);
      turns |= (long) slot << shift;
      node = branch.children[slot];
    }
    return of(turns, unit == Unit.ROWS ? rank : ((Leaf) node).lead(rank));
  }
}
