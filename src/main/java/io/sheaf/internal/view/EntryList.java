package io.sheaf.internal.view;

import io.sheaf.internal.entry.Entries;
import io.sheaf.internal.tree.Cursor;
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
  protected Map.Entry<K, V> read(Cursor entry) {
    return rows.element(entry);
  }

  @Override
  protected @Nullable Candidates candidates(@Nullable Object element) {
    return element instanceof Map.Entry<?, ?> entry
        ? rows.entriesWith(rows.asKey(entry.getKey()))
        : Candidates.ofOtherType(element);
  }

  @Override
  protected ViewIterator<Map.Entry<K, V>> iteratorOver(Progress<Map.Entry<K, V>> progress) {
    if (rows.keysAreCodes()) {
      return new ViewIterator<>(progress) {
        @Override
        @SuppressWarnings("unchecked") // K is Long.
        public Map.Entry<K, V> next() {
          V value = nextValue();
          return (Map.Entry<K, V>) Entries.<V>ofLong(code(), value);
        }
      };
    }
    return new ViewIterator<>(progress) {
      @Override
      public Map.Entry<K, V> next() {
        Cursor entry = nextEntry();
        return Entries.of(rows.key(entry), entry.value());
      }
    };
  }
}
