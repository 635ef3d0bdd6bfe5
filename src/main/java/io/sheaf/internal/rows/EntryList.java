package io.sheaf.internal.rows;

import io.sheaf.internal.entry.Entries;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.view.Candidates;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A view of a multimap's entries. */
final class EntryList<K extends @Nullable Object, V extends @Nullable Object>
    extends ElementList<Map.Entry<K, V>> {
  private final MultimapRows<K, V> rows;

  EntryList(MultimapRows<K, V> rows) {
    super(rows);
    this.rows = rows;
  }

  @Override
  protected Map.Entry<K, V> read(Leaf leaf, int row) {
    return rows.element(leaf, row);
  }

  @Override
  protected @Nullable Candidates candidates(@Nullable Object element) {
    return element instanceof Map.Entry<?, ?> entry
        ? rows.entriesWith(rows.asKey(entry.getKey()))
        : null;
  }

  @Override
  protected ViewIterator<Map.Entry<K, V>> iteratorOver(ViewList<Map.Entry<K, V>> part, int start) {
    if (rows.keysAreCodes()) {
      return new ViewIterator<>(part, start) {
        @Override
        @SuppressWarnings("unchecked") // K is Long.
        public Map.Entry<K, V> next() {
          int row = nextRow();
          Leaf leaf = leaf();
          return (Map.Entry<K, V>) Entries.<V>ofLong(leaf.code(row), leaf.value(row));
        }
      };
    }
    return new ViewIterator<>(part, start) {
      @Override
      public Map.Entry<K, V> next() {
        int row = nextRow();
        Leaf leaf = leaf();
        return Entries.of(rows.key(leaf, row), leaf.value(row));
      }
    };
  }
}
