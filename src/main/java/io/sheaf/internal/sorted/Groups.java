package io.sheaf.internal.sorted;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.view.LeadList;
import io.sheaf.internal.view.Progress;
import io.sheaf.internal.view.ViewIterator;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A view of a function of each distinct key of a sorted multimap and the view of its values. */
final class Groups<K, V extends @Nullable Object, E> extends LeadList<E> {
  /** The same entries as the keys', in the direction that each key's values are to run. */
  private final KeyedRows<K, V> lists;

  private final BiFunction<K, List<V>, E> element;

  Groups(KeyedRows<K, V> keys, KeyedRows<K, V> lists, BiFunction<K, List<V>, E> element) {
    super(keys);
    this.lists = lists;
    this.element = element;
  }

  @Override
  protected E read(Cursor lead) {
    K key = lists.key(lead);
    return element.apply(key, new KeyValues<>(lists, key, lead.route()));
  }

  /** The same as the inherited iterator, but a class of its own; {@link ViewIterator} says why. */
  @Override
  protected ViewIterator<E> iteratorOver(Progress<E> progress) {
    return new ViewIterator<E>(progress) {
      @Override
      public E next() {
        return read(nextLead());
      }
    };
  }
}
