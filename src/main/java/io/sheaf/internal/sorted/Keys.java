package io.sheaf.internal.sorted;

import io.sheaf.internal.hash.Hashable;
import io.sheaf.internal.rows.LeadList;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.view.Candidates;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import org.jspecify.annotations.Nullable;

/** A view of the distinct keys of a sorted multimap. */
final class Keys<K> extends LeadList<K> {
  private final KeyedRows<K, ?> rows;

  Keys(KeyedRows<K, ?> rows) {
    super(rows);
    this.rows = rows;
  }

  @Override
  protected K read(Leaf leaf, int lead) {
    return rows.key(leaf, lead);
  }

  /** The same as the inherited iterator, but a class of its own; {@link ViewIterator} says why. */
  @Override
  protected ViewIterator<K> iteratorOver(ViewList<K> part, int start) {
    return new ViewIterator<K>(part, start) {
      @Override
      public K next() {
        int row = nextLead();
        return read(leaf(), row);
      }
    };
  }

  @Override
  protected @Nullable Candidates candidates(@Nullable Object key) {
    return Candidates.at(rows.indexOfKey(rows.asKey(key)), Hashable.isValue(key));
  }
}
