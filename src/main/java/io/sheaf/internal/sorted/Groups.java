package io.sheaf.internal.sorted;

import io.sheaf.internal.rows.LeadList;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.view.ListCursor;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A view of a function of each distinct key of a sorted multimap and the view of its values. */
final class Groups<K, V extends @Nullable Object, E> extends LeadList<E> {
  private final KeyedRows<K, V> keys;

  /** The same rows as the keys', in the direction that each key's values are to run. */
  private final KeyedRows<K, V> lists;

  private final BiFunction<K, List<V>, E> element;

  Groups(KeyedRows<K, V> keys, KeyedRows<K, V> lists, BiFunction<K, List<V>, E> element) {
    super(keys);
    this.keys = keys;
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
  protected ListCursor cursor() {
    return new RunCursor(tree, keys.leadRank(0), keys.direction());
  }

  @Override
  protected ViewIterator<E> iteratorOver(ViewList<E> part, int start) {
    Object timing = lists.store.timePuts();
    return new ViewIterator<E>(part, start) {
      @Override
      @SuppressWarnings("NullAway") // A stretch has begun, so there is a cursor.
      public E next() {
        int lead = nextLead();
        RunCursor runs = (RunCursor) cursor();
        int nextLead = leaf().leadAfter(lead);
        int size = nextLead < leaf().rows() ? nextLead - lead : runs.lengthOfLastRun;
        K key = lists.key(leaf(), lead);
        return element.apply(
            key, new KeyValues.InLoop<>(lists, key, runs.row.routeTo(lead), size, timing));
      }
    };
  }

  /** Also measures a leaf's last run, which may go on in other leaves. */
  private static final class RunCursor extends LeadCursor {
    int lengthOfLastRun;

    RunCursor(Tree tree, int origin, Direction direction) {
      super(tree, origin, direction);
    }

    @Override
    public int stretchLength() {
      int lastLead = row.leaf().leadUpTo(row.leaf().rows() - 1);
      lengthOfLastRun = Runs.lengthFrom(tree, row.routeTo(lastLead));
      return super.stretchLength();
    }
  }
}
