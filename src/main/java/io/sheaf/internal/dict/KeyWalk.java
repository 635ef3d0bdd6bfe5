package io.sheaf.internal.dict;

import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.DistinctCodes;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.view.ListCursor;
import java.util.function.IntToLongFunction;

/** Finds one key's rows in a dictionary, without a descent while they share a leaf. */
final class KeyWalk extends ListCursor {
  private final IntToLongFunction places;
  private long place = Long.MAX_VALUE;

  KeyWalk(Tree tree, Occurrences<?> found) {
    super(tree, 0, Direction.ASCENDING);
    places = found.places();
  }

  /** The rank counts among the key's entries. */
  @Override
  protected void seek(int rank) {
    long previous = place;
    place = places.applyAsLong(rank);
    if (place < previous || place > entry.lastCodeInLeaf()) {
      entry.moveTo(DistinctCodes.before(tree, place));
    }
    while (entry.code() < place) {
      entry.moveTo(entry.position() + 1);
    }
  }

  /** The next row may be another key's. */
  @Override
  public int stretchLength(int limit) {
    return 1;
  }
}
