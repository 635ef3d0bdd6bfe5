package io.sheaf.internal.sorted;

import io.sheaf.internal.index.SideIndex;
import io.sheaf.internal.tree.Invariants;

/** Checks what this family promises of its stores, beyond the shape of the tree. */
public final class SortedInvariants {
  private SortedInvariants() {}

  public static boolean hasIndex(TreeMultimap<?, ?> map) {
    return map.store.keeper != null && map.store.keeper.built() != null;
  }

  public static void check(TreeMultimap<?, ?> map) {
    Invariants.check(map.store.sorted);
    SideIndex index = map.store.keeper == null ? null : map.store.keeper.built();
    if (index != null) {
      Invariants.checkRuns(map.store.sorted, index::find);
    }
  }
}
