package io.sheaf.internal.dict;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Layout;
import io.sheaf.internal.tree.Search;
import io.sheaf.internal.tree.Side;
import io.sheaf.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Lets a traversal of a dictionary's keys keep the order in which it began. A key stands where its
 * first entry does: of {@code a:1, b:2, a:3}, removing {@code a:1} puts {@code a} after {@code b}.
 * A traversal that went on by index would then repeat one key and miss another. So that write first
 * freezes the order, if a traversal has begun.
 *
 * <p>It forks a tree of only the keys, since a fork of the entries would keep removed values alive.
 * That tree is built when it is first needed, and kept up to date from then on.
 */
final class KeyOrder {
  private static final int COLUMNS = Layout.CODES | Layout.KEYS;

  /** Shared by all traversals that have begun since a key last moved. */
  static final class Watch {
    private boolean taken;
    private @Nullable Tree frozen;

    /** A tree with one lead for each key, or null while the entries still have that order. */
    @Nullable Tree frozen() {
      return frozen;
    }
  }

  private final Tree entries;
  private Watch watch = new Watch();

  /** Each key under the place of its first entry. */
  private @Nullable Tree keys;

  KeyOrder(Tree entries) {
    this.entries = entries;
  }

  /** Threads that only read may call this together, since all write the same. */
  Watch watch() {
    if (!watch.taken) {
      watch.taken = true;
    }
    return watch;
  }

  /** To be called before a key loses its first entry but not its others. */
  void freeze() {
    if (watch.taken) {
      Watch next = new Watch();
      keys = keys == null ? collectKeys() : keys;
      watch.frozen = keys.fork();
      watch = next;
    }
  }

  private Tree collectKeys() {
    Tree collected = new Tree(new Layout(entries.layout().fanout(), COLUMNS));
    Cursor lead = new Cursor(entries);
    for (int rank = 0; rank < entries.leadCount(); rank++) {
      lead.moveToLead(rank);
      collected.insert(collected.endGap(), lead.code(), lead.key(), null, 0, /* lead= */ true);
    }
    return collected;
  }

  /** Notes that a key's first entry now has this place. It cannot fail. */
  void add(long place, @Nullable Object key) {
    try {
      if (keys != null) {
        keys.insert(Search.gap(keys, place, Side.AFTER), place, key, null, 0, /* lead= */ true);
      }
    } catch (OutOfMemoryError full) {
      discardKeys();
    }
  }

  /** Notes that the first entry with this place has gone. It cannot fail. */
  void remove(long place) {
    try {
      if (keys != null) {
        keys.removeRow(keys.rowAfter(Search.gap(keys, place, Side.BEFORE)));
      }
    } catch (OutOfMemoryError full) {
      discardKeys();
    }
  }

  /** The tree of keys is only a cache, so it can go at any time. */
  void discardKeys() {
    keys = null;
  }

  /** For {@link #goBackTo}. This begins no traversal. */
  Watch latestWatch() {
    return watch;
  }

  /** Undoes any freezing since this was the latest watch. */
  void goBackTo(Watch before) {
    before.frozen = null;
    watch = before;
    discardKeys();
  }
}
