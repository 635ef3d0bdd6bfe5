package io.sheaf.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * A row of a tree that can move. It remembers its leaf, so a move within that leaf, or on to its
 * sibling, costs no search. Any other move descends from the root again.
 *
 * <p>It sees values that are set meanwhile, and fails fast once rows are added or removed.
 */
public final class Cursor {
  private final Tree tree;
  private final int modCount;
  private long version = -1;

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
    return routeTo(row);
  }

  /** The route to any row of the present leaf. */
  public long routeTo(int row) {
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

  /** Moves to a position, which must exist. */
  public Cursor moveTo(int position) {
    row = position - Weight.rows(weightBeforeLeaf);
    if (row < 0 || row >= leaf.rows || version != tree.version()) {
      changeLeaf(Route.Unit.ROWS, position);
      row = position - Weight.rows(weightBeforeLeaf);
    }
    return this;
  }

  /** Moves to the lead with {@code rank} leads before it, which must exist. */
  public Cursor moveToLead(int rank) {
    if (!holds(Route.Unit.LEADS, rank) || version != tree.version()) {
      changeLeaf(Route.Unit.LEADS, rank);
    }
    row = leaf.lead(rank - Weight.leads(weightBeforeLeaf));
    return this;
  }

  private boolean holds(Route.Unit unit, int rank) {
    int inLeaf = rank - unit.in(weightBeforeLeaf);
    return 0 <= inLeaf && inLeaf < unit.in(leaf.weight());
  }

  private void changeLeaf(Route.Unit unit, int rank) {
    if (version == tree.version()) {
      moveToSibling(rank < unit.in(weightBeforeLeaf) ? -1 : 1);
      if (holds(unit, rank)) {
        return;
      }
    }
    tree.checkModCount(modCount);
    routeToLeaf = Route.to(tree.root, unit, rank);
    weightBeforeLeaf = Route.weightBeforeLeaf(tree.root, routeToLeaf);
    leaf = tree.leaf(routeToLeaf);
    version = tree.version();
  }

  private void moveToSibling(int step) {
    long route = Route.toSibling(tree.root, routeToLeaf, step);
    if (route != Route.NONE) {
      Leaf sibling = tree.leaf(route);
      weightBeforeLeaf += step > 0 ? leaf.weight() : -sibling.weight();
      routeToLeaf = route;
      leaf = sibling;
    }
  }
}
