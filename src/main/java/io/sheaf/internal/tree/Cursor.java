package io.sheaf.internal.tree;

/**
 * A {@link Handle} that can move through the whole tree. A move within its leaf, or on to that
 * leaf's sibling, costs no search. Any other move descends from the root again.
 *
 * <p>It sees values that are set meanwhile, and fails fast once entries are added or removed.
 */
public final class Cursor extends Handle {
  private final Tree tree;
  private final int modCount;
  private long version = -1;

  private long routeToLeaf;
  private long weightBeforeLeaf;

  /** A cursor that must be moved before it is read. */
  public Cursor(Tree tree) {
    super(Leaf.EMPTY);
    this.tree = tree;
    this.modCount = tree.modCount();
  }

  public long route() {
    return Route.withIndex(Route.withRow(routeToLeaf, row()), index());
  }

  public int position() {
    return Weight.entries(weightBeforeLeaf) + leaf.entriesBefore(row()) + index();
  }

  /** How many entries there are from this lead up to the next. */
  public int runLength() {
    return Runs.lengthFrom(tree, leaf, route());
  }

  /** Moves to a position, which must exist. */
  public Cursor moveTo(int position) {
    int offset = position - Weight.entries(weightBeforeLeaf);
    if (offset < 0 || offset >= leaf.size() || version != tree.version()) {
      changeLeaf(Route.Unit.ENTRIES, position);
      offset = position - Weight.entries(weightBeforeLeaf);
    }
    moveInLeaf(offset);
    return this;
  }

  /** Moves to the lead with {@code rank} leads before it, which must exist. */
  public Cursor moveToLead(int rank) {
    if (!holds(Route.Unit.LEADS, rank) || version != tree.version()) {
      changeLeaf(Route.Unit.LEADS, rank);
    }
    moveToRow(leaf.lead(rank - Weight.leads(weightBeforeLeaf)));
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
    enter(tree.leaf(routeToLeaf));
    version = tree.version();
    if (unit == Route.Unit.ENTRIES && leaf.hasBuckets()) {
      // The descent has counted its way to the row already.
      int offset = rank - Weight.entries(weightBeforeLeaf);
      moveToRow(Route.row(routeToLeaf), offset - Route.index(routeToLeaf));
    }
  }

  private void moveToSibling(int step) {
    long route = Route.toSibling(tree.root, routeToLeaf, step);
    if (route != Route.NONE) {
      Leaf sibling = tree.leaf(route);
      weightBeforeLeaf += step > 0 ? leaf.weight() : -sibling.weight();
      routeToLeaf = route;
      enter(sibling);
    }
  }
}
