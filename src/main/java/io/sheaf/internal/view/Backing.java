package io.sheaf.internal.view;

import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Tree;

/** What a view needs of the collection behind it. */
public interface Backing {
  Tree tree();

  Direction direction();

  /** Refuses if the collection is read-only. */
  void checkWritable();

  /** Keeps the writes only if they all complete. */
  void atomically(Runnable writes);
}
