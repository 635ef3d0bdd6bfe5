package io.sheaf.internal.dict;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Tree;
import java.util.function.IntToLongFunction;

/** Finds one key's rows in a dictionary, without a descent while they share a leaf. */
final class KeyWalk {
  private final Tree tree;
  private final IntToLongFunction places;
  private final Cursor row;
  private long place = Long.MAX_VALUE;

  /** It holds until the next write. */
  KeyWalk(Tree tree, Occurrences<?> key) {
    this.tree = tree;
    places = key.places();
    row = new Cursor(tree);
  }

  /** Moves to the key's entry with this index. */
  Cursor moveTo(int index) {
    long last = place;
    place = places.applyAsLong(index);
    if (place < last || place > row.leaf().code(row.leaf().rows() - 1)) {
      return row.moveTo(Search.rank(tree, place, Side.BEFORE));
    }
    while (row.code() < place) {
      row.moveTo(row.position() + 1);
    }
    return row;
  }
}
