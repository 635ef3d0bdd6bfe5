package io.sheaf.internal.series;

import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Node;
import java.util.Objects;

/**
 * A statistic that takes in a range of readings in O(log n), in time order. It gets the summary of
 * each child that the range covers, and single rows only at the range's two ends.
 */
abstract class Fold {
  abstract void addRows(Leaf leaf, int from, int to);

  abstract void addChildren(Branch branch, int fromSlot, int toSlot);

  /** False if a child's summary shows that none of its rows would change the result. */
  boolean needsPartOf(Branch branch, int slot) {
    return true;
  }

  final void addAll(Node node) {
    if (node instanceof Branch branch) {
      addChildren(branch, 0, branch.rows());
    } else {
      addRows((Leaf) node, 0, node.rows());
    }
  }

  /** Takes in the positions in {@code [from, to)}, counted within the node. */
  final void addRange(Node node, int from, int to) {
    if (from == to) {
      return;
    }
    if (!(node instanceof Branch branch)) {
      addRows((Leaf) node, from, to);
      return;
    }
    int first = branch.slotOf(from);
    int last = branch.slotOf(to - 1);
    int wholeFrom = from == branch.start(first) ? first : first + 1;
    int wholeTo = to == branch.end(last) ? last + 1 : last;
    if (first < wholeFrom) {
      addPart(branch, first, from, Math.min(to, branch.end(first)));
    }
    if (wholeFrom < wholeTo) {
      addChildren(branch, wholeFrom, wholeTo);
    }
    if (wholeFrom <= last && wholeTo == last) {
      addPart(branch, last, branch.start(last), to);
    }
  }

  private void addPart(Branch branch, int slot, int from, int to) {
    if (needsPartOf(branch, slot)) {
      int start = branch.start(slot);
      addRange(branch.child(slot), from - start, to - start);
    }
  }

  static StoredFolds statistics(Branch branch) {
    return (StoredFolds) Objects.requireNonNull(branch.summaries());
  }
}
