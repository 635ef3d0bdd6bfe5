package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * A row of a tree that can move. It remembers its leaf, so a move within that leaf costs O(1) in
 * either direction; any other move descends from the root again, which a scan does once per leaf.
 *
 * <p>It sees values that are set meanwhile, and fails fast once rows are added or removed.
 */
public final class Cursor {
  private final Tree tree;
  private final int modCount;
  private long version;

  private Leaf leaf = Leaf.EMPTY;
  private long routeToLeaf;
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

  public long route() {
    return Route.withRow(routeToLeaf, row);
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

  public boolean isLead() {
    return leaf.isLead(row);
  }

  /** How many rows the leaf has from this one on. */
  public int rowsLeftInLeaf() {
    return leaf.rows - row;
  }

  /** How many leads the leaf has from this row on, which must be one. */
  public int leadsLeftInLeaf(Direction direction) {
    int before = leaf.leadsBefore(row);
    return direction == Direction.ASCENDING ? Weight.leads(leaf.weight()) - before : before + 1;
  }

  /** The runs that start in this leaf, which must have a lead. */
  public Runs runs() {
    long lastLead = Route.withRow(routeToLeaf, leaf.leadUpTo(leaf.rows - 1));
    return new Runs(leaf, routeToLeaf, tree.rowsToNextLead(lastLead));
  }

  /** Moves to a position, which must exist. */
  public Cursor moveTo(int position) {
    row = position - Weight.rows(weightBeforeLeaf);
    if (row < 0 || row >= leaf.rows || version != tree.version()) {
      descend(Route.Unit.ROWS, position);
    }
    return this;
  }

  /** Moves to the lead with {@code rank} leads before it, which must exist. */
  public Cursor moveToLead(int rank) {
    int inLeaf = rank - Weight.leads(weightBeforeLeaf);
    if (inLeaf < 0 || inLeaf >= Weight.leads(leaf.weight()) || version != tree.version()) {
      descend(Route.Unit.LEADS, rank);
    } else {
      row = leaf.lead(inLeaf);
    }
    return this;
  }

  private void descend(Route.Unit unit, int rank) {
    tree.checkModCount(modCount);
    routeToLeaf = Route.to(tree.root, unit, rank);
    weightBeforeLeaf = Route.weightBeforeLeaf(tree.root, routeToLeaf);
    leaf = tree.leaf(routeToLeaf);
    row = Route.row(routeToLeaf);
    version = tree.version();
  }
}
