package io.sheaf.internal.tree;

/** Which way a view reads its tree. It turns the view's terms into the tree's. */
public enum Direction {
  ASCENDING,
  DESCENDING;

  public Direction reversed() {
    return this == ASCENDING ? DESCENDING : ASCENDING;
  }

  /** What to add to a position to reach the view's next entry. */
  public int step() {
    return this == ASCENDING ? 1 : -1;
  }

  /** The side of a key in the tree, for a side of it in the view. */
  public Side inTree(Side side) {
    return this == ASCENDING ? side : side.opposite();
  }

  /** Which of a key's values the view shows first. */
  public Age first() {
    return this == ASCENDING ? Age.OLDEST : Age.NEWEST;
  }

  public Age last() {
    return this == ASCENDING ? Age.NEWEST : Age.OLDEST;
  }

  /** Where the view's {@code [begin, end)} starts, within a range of {@code size} entries. */
  public int offset(int begin, int end, int size) {
    return this == ASCENDING ? begin : size - end;
  }
}
