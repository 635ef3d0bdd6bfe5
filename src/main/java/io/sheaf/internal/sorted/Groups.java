package io.sheaf.internal.sorted;

import io.sheaf.internal.rows.LeadList;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A view of a function of each distinct key of a sorted multimap and the view of its values. */
final class Groups<K, V extends @Nullable Object, E> extends LeadList<E> {
  /** The same rows as the keys', in the direction that each key's values are to run. */
  private final KeyedRows<K, V> lists;

  private final BiFunction<K, List<V>, E> element;

  Groups(KeyedRows<K, V> keys, KeyedRows<K, V> lists, BiFunction<K, List<V>, E> element) {
    super(keys);
    this.lists = lists;
    this.element = element;
  }

  @Override
  protected E read(Leaf leaf, int lead) {
    K key = lists.key(leaf, lead);
    KeyValues<K, V> values = new KeyValues<>(lists, key);
    values.search(); // The caller has asked by position, which must not count as a lookup.
    return element.apply(key, values);
  }

  @Override
  protected ViewIterator<E> iteratorOver(ViewList<E> part, int start) {
    Object timing = lists.store.timePuts();
    return new LeadIterator<E>(part, start) {
      @Override
      public E next() {
        int lead = moveOn();
        Runs runs = (Runs) source();
        K key = lists.key(runs.leaf(), lead);
        return element.apply(
            key, new KeyValues.InLoop<>(lists, key, runs.routeTo(lead), runs.length(lead), timing));
      }
    };
  }
}
