package io.sheaf.internal.dict;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Leaf;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.view.Finder;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import it.unimi.dsi.fastutil.ints.IntIterators;
import org.jspecify.annotations.Nullable;

/**
 * A view with one element for each key of a dictionary, for one traversal. Once that has begun, the
 * list keeps its {@link KeyOrder}, so its indexes hold until a key is added or removed.
 */
abstract class KeyList<K extends @Nullable Object, E extends @Nullable Object> extends ViewList<E> {
  private final DictRows<K, ?> rows;
  private @Nullable KeyOrder order;

  KeyList(DictRows<K, ?> rows) {
    super(rows.tree());
    this.rows = rows;
  }

  /** The list of the keys themselves. */
  static <K extends @Nullable Object> KeyList<K, K> of(DictRows<K, ?> rows) {
    return new KeyList<K, K>(rows) {
      @Override
      K elementFor(K key) {
        return key;
      }

      @Override
      @SuppressWarnings({"unchecked", "NullAway"}) // A foreign key is not found, or is refused.
      protected @Nullable Finder finder() {
        if (fork() != null) {
          return null;
        }
        return key -> {
          int index = rows.indexOfKey((K) key);
          return index < 0 ? IntIterators.EMPTY_ITERATOR : IntIterators.singleton(index);
        };
      }
    };
  }

  abstract E elementFor(K key);

  final @Nullable Tree fork() {
    return order == null ? null : order.fork();
  }

  private Cursor lead(int index) {
    Tree fork = fork();
    return new Cursor(fork == null ? tree : fork).moveToLead(index);
  }

  /** The lead of a fork may be gone, and the entry after it may spell the key otherwise. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The tree and the table hold only such keys.
  private E read(Leaf leaf, int row) {
    Object key = leaf.key(row);
    return elementFor((K) (fork() == null ? key : rows.store.occurrencesOf(key).key()));
  }

  @Override
  public final int size() {
    return tree.leadCount();
  }

  @Override
  public final E get(int index) {
    Cursor lead = lead(Arguments.index(index, size()));
    return read(lead.leaf(), lead.row());
  }

  /** Every iterator, spliterator and sublist begins by asking for this. */
  @Override
  protected final long stamp() {
    if (order == null) {
      order = rows.store.watchKeyOrder();
    }
    return rows.keyModCount();
  }

  @Override
  public final ViewIterator<E> listIterator(int start) {
    return new ViewIterator<E>(this, size(), start) {
      @SuppressWarnings("NullAway.Init") // A seek precedes every step.
      private Leaf leaf;

      private int row;

      @Override
      protected int seek(int index) {
        Cursor lead = lead(index);
        leaf = lead.leaf();
        row = lead.row();
        return Long.bitCount(leaf.leadsFrom(row));
      }

      @Override
      protected E step() {
        int current = row;
        row = leaf.leadAfter(row);
        return read(leaf, current);
      }
    };
  }

  /** This ends all other traversals, so it may change a fork that they share. */
  @Override
  protected final void removeRange(int from, int to) {
    rows.checkWritable();
    Tree fork = fork();
    if (fork == null) {
      rows.removeKeys(from, to);
      return;
    }
    for (int index = to - 1; index >= from; index--) {
      Cursor lead = lead(index);
      rows.store.removeKey(lead.key());
      fork.removeRow(lead.route());
    }
  }
}
