package io.sheaf.internal.dict;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.view.Candidates;
import io.sheaf.internal.view.LeadList;
import io.sheaf.internal.view.ListCursor;
import io.sheaf.internal.view.ViewList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A view with one element for each key of a dictionary. Each traversal reads a copy of this list
 * that holds the {@link KeyOrder}'s present period, so its indexes hold until a key is added or
 * removed.
 */
final class KeyList<K extends @Nullable Object, E extends @Nullable Object> extends LeadList<E> {
  private final DictRows<K, ?> rows;
  private final Function<K, E> elementFor;
  private final boolean elementsAreKeys;
  private final KeyOrder.@Nullable Period period;

  private KeyList(
      DictRows<K, ?> rows,
      Function<K, E> elementFor,
      boolean elementsAreKeys,
      KeyOrder.@Nullable Period period) {
    super(rows);
    this.rows = rows;
    this.elementFor = elementFor;
    this.elementsAreKeys = elementsAreKeys;
    this.period = period;
  }

  static <K extends @Nullable Object> KeyList<K, K> ofKeys(DictRows<K, ?> rows) {
    return new KeyList<K, K>(rows, key -> key, /* elementsAreKeys= */ true, null);
  }

  static <K extends @Nullable Object, E> KeyList<K, E> of(
      DictRows<K, ?> rows, Function<K, E> elementFor) {
    return new KeyList<K, E>(rows, elementFor, /* elementsAreKeys= */ false, null);
  }

  @Override
  protected ViewList<E> forTraversal() {
    return period != null
        ? this
        : new KeyList<K, E>(
            rows, elementFor, elementsAreKeys, rows.store.keyOrder.beginTraversal());
  }

  private @Nullable Tree frozen() {
    return period == null ? null : period.frozen();
  }

  @Override
  protected ListCursor cursor() {
    Tree frozen = frozen();
    return frozen == null ? super.cursor() : new LeadCursor(frozen, 0, Direction.ASCENDING);
  }

  /** Since the order was frozen, the key may have got a first entry that spells it otherwise. */
  @Override
  protected E read(Cursor lead) {
    K key = rows.key(lead);
    return elementFor.apply(frozen() == null ? key : rows.spelling(key));
  }

  @Override
  protected @Nullable Candidates candidates(@Nullable Object key) {
    return elementsAreKeys && frozen() == null
        ? Candidates.at(rows.indexOfKey(rows.asKey(key)), true)
        : null;
  }

  /** Removing a key makes all other traversals fail, so their frozen order is safe to change. */
  @Override
  protected void removeRange(int from, int to) {
    Tree frozen = frozen();
    if (frozen == null) {
      super.removeRange(from, to);
      return;
    }
    atomically(
        () -> {
          for (int index = from; index < to; index++) {
            rows.store.removeKey(new Cursor(frozen).moveToLead(index).key());
          }
          tree.transaction().keepCopy(frozen);
          frozen.remove(Runs.start(frozen, from), Runs.start(frozen, to));
        });
  }
}
