package io.sheaf.internal.sorted;

import io.sheaf.internal.entry.Entries;
import io.sheaf.internal.rows.LeadIterator;
import io.sheaf.internal.rows.LeadList;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.OutOfLine;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.view.ViewIterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A view of each distinct key of a sorted multimap, with the view of its values. */
final class Groups<K, V extends @Nullable Object> extends LeadList<Map.Entry<K, List<V>>> {
  private final KeyedRows<K, V> keys;

  /** The same rows as {@link #keys}, in the direction that each key's values are to run. */
  private final KeyedRows<K, V> lists;

  Groups(KeyedRows<K, V> keys, KeyedRows<K, V> lists) {
    super(keys);
    this.keys = keys;
    this.lists = lists;
  }

  @Override
  public ViewIterator<Map.Entry<K, List<V>>> listIterator(int start) {
    return new LeadIterator<>(this, keys, start) {
      @Override
      protected Map.Entry<K, List<V>> read(Leaf leaf, long lead) {
        K key = keys.key(leaf, Route.row(lead));
        int next = leaf.leadAfter(Route.row(lead));
        int size = next < leaf.rows() ? next - Route.row(lead) : sizeAcrossLeaves(lead);
        return Entries.of(key, new KeyValues.AtLead<>(lists, key, lead, size));
      }
    };
  }

  private int sizeAcrossLeaves(long lead) {
    return (int) OutOfLine.get(() -> tree.rowsToNextLead(lead));
  }
}
