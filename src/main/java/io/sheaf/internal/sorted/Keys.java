package io.sheaf.internal.sorted;

import io.sheaf.internal.hash.Equality;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.view.Candidates;
import io.sheaf.internal.view.LeadList;
import io.sheaf.internal.view.Progress;
import io.sheaf.internal.view.ViewIterator;
import org.jspecify.annotations.Nullable;

/** A view of the distinct keys of a sorted multimap. */
final class Keys<K> extends LeadList<K> {
  private final KeyedRows<K, ?> rows;

  Keys(KeyedRows<K, ?> rows) {
    super(rows);
    this.rows = rows;
  }

  @Override
  protected K read(Cursor lead) {
    return rows.key(lead);
  }

  /** The same as the inherited iterator, but a class of its own; {@link ViewIterator} says why. */
  @Override
  protected ViewIterator<K> iteratorOver(Progress<K> progress) {
    return new ViewIterator<K>(progress) {
      @Override
      public K next() {
        return read(nextLead());
      }
    };
  }

  @Override
  protected @Nullable Candidates candidates(@Nullable Object key) {
    return key == null
        ? Candidates.none()
        : Candidates.at(rows.indexOfKey(rows.asKey(key)), Equality.isExact(key));
  }
}
