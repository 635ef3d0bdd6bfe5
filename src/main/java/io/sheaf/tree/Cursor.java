package io.sheaf.tree;

import org.jspecify.annotations.Nullable;

/**
 * A place in a tree. It remembers its leaf, so a move within that leaf costs O(1) in either
 * direction; any other move descends from the root again, which a scan does once per leaf.
 *
 * <p>It sees values that are set meanwhile, and fails fast once rows are added or removed.
 */
public final class Cursor {
  private static final Leaf NOWHERE = new Leaf(new Layout(Fanout.DEFAULT, 0), null, 0);

  private final Tree tree;
  private final int modCount;
  private long version;

  private Leaf leaf = NOWHERE;
  private long weightBeforeLeaf;
  private int row;

  /** A cursor that must be moved before it is read. */
  public Cursor(Tree tree) {
    this.tree = tree;
    this.modCount = tree.modCount();
  }

  public Leaf leaf() {
    return leaf;
  }

  public int row() {
    return row;
  }

  public int position() {
    return Weight.rows(weightBeforeLeaf) + row;
  }

  public long code() {
    return leaf.code(row);
  }

  // The tree carries keys of any type; the collection above it knows which.
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  public <K extends @Nullable Object> K key() {
    return (K) leaf.key(row);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // As for the key.
  public <V extends @Nullable Object> V value() {
    return leaf.value(row);
  }

  public long extra() {
    return leaf.extra(row);
  }

  public boolean isMarked() {
    return Bits.get(leaf.marks, row);
  }

  int marksBefore() {
    return Weight.marks(weightBeforeLeaf) + leaf.marksBefore(row);
  }

  /** The position of the last marked row at or before this one. */
  public int positionOfLastMark() {
    int marked = Bits.previous(leaf.marks, row);
    return marked >= 0 ? position() - row + marked : tree.positionOfMark(marksBefore() - 1);
  }

  /** How many rows lie from this one up to the next marked row, or to the end. */
  public int rowsToNextMark() {
    int next = Bits.next(leaf.marks, row + 1, leaf.rows);
    return next < leaf.rows
        ? next - row
        : tree.positionOfMark(Weight.marks(weightBeforeLeaf + leaf.weight())) - position();
  }

  /** Moves to a position, which must exist. */
  public Cursor moveTo(int position) {
    int target = position - Weight.rows(weightBeforeLeaf);
    if (target < 0 || target >= leaf.rows || version != tree.version) {
      descend(position, false);
      target = position - Weight.rows(weightBeforeLeaf);
    }
    row = target;
    return this;
  }

  /** Moves to the mark with {@code index} marks before it, which must exist. */
  public Cursor moveToMark(int index) {
    int rank = index - Weight.marks(weightBeforeLeaf);
    if (rank < 0 || rank >= leaf.marksBefore(leaf.rows) || version != tree.version) {
      descend(index, true);
      row = Bits.select(leaf.marks, index - Weight.marks(weightBeforeLeaf));
    } else if (rank == leaf.marksBefore(row + 1)) {
      // A walk over the keys asks for the next mark, which is cheaper to find.
      row = Bits.next(leaf.marks, row + 1, leaf.rows);
    } else {
      row = Bits.select(leaf.marks, rank);
    }
    return this;
  }

  /** How many rows the leaf has from this one on. */
  public int rowsLeftInLeaf() {
    return leaf.rows - row;
  }

  private void descend(int index, boolean byMarks) {
    tree.checkModCount(modCount);
    long before = 0;
    Node node = tree.root;
    while (node instanceof Branch branch) {
      int slot =
          byMarks
              ? branch.slotOfMark(index - Weight.marks(before))
              : branch.slotOf(index - Weight.rows(before));
      before += branch.weightBefore(slot);
      node = branch.children[slot];
    }
    leaf = (Leaf) node;
    weightBeforeLeaf = before;
    version = tree.version;
  }
}
