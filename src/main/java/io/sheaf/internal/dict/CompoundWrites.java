package io.sheaf.internal.dict;

import io.sheaf.internal.tree.Cursor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The writes to a {@code MultiDict} that take several of a {@link DictStore}'s. None has to think
 * of failure: each runs its steps in one transaction.
 */
public final class CompoundWrites<K extends @Nullable Object, V extends @Nullable Object> {
  private final DictStore<K, V> store;

  CompoundWrites(DictStore<K, V> store) {
    this.store = store;
  }

  /** A single step is spared the transaction. */
  private void atomicallyIfSeveral(int steps, Runnable writes) {
    if (steps > 1) {
      store.atomically(writes);
    } else {
      writes.run();
    }
  }

  void appendAll(List<Map.Entry<K, V>> entries) {
    atomicallyIfSeveral(entries.size(), () -> appendEach(entries));
  }

  private void appendEach(List<Map.Entry<K, V>> entries) {
    for (Map.Entry<K, V> entry : entries) {
      store.append(entry.getKey(), entry.getValue());
    }
  }

  /** Leaves the key this one value. */
  public void set(K key, V value) {
    replace(key, Collections.singletonList(value));
  }

  /** As {@link #update}, for one key and at least one value. */
  void replace(K key, List<V> values) {
    Occurrences<V> found = store.table.get(key);
    int had = found == null ? 0 : found.count();
    atomicallyIfSeveral(
        Math.max(had, values.size()),
        () -> {
          if (found != null) {
            overwrite(found, values);
          }
          for (int index = had; index < values.size(); index++) {
            store.append(key, values.get(index));
          }
        });
  }

  /** Overwrites each given key's entries, drops its surplus ones, and appends the rest. */
  public void update(List<Map.Entry<K, V>> entries) {
    IdentityHashMap<Occurrences<V>, List<V>> overwrites = new IdentityHashMap<>(2);
    List<Map.Entry<K, V>> additions = new ArrayList<>();
    for (Map.Entry<K, V> entry : entries) {
      Occurrences<V> found = store.table.get(entry.getKey());
      if (found != null && overwrites.getOrDefault(found, List.of()).size() < found.count()) {
        overwrites.computeIfAbsent(found, unused -> new ArrayList<>(1)).add(entry.getValue());
      } else {
        additions.add(entry);
      }
    }
    store.atomically(
        () -> {
          overwrites.forEach(this::overwrite);
          appendEach(additions);
        });
  }

  /** Gives a key's entries these values while both last, and drops the entries that are left. */
  private void overwrite(Occurrences<V> found, List<V> values) {
    int kept = Math.min(found.count(), values.size());
    for (int index = 0; index < kept; index++) {
      store.set(found, index, values.get(index));
    }
    store.remove(found, kept, found.count());
  }

  /** Removes the keys whose leads have the ranks in {@code [from, to)}. */
  void removeKeys(int from, int to) {
    if (to - from == store.tree.leadCount() && store.clearIfAll(store.tree.size())) {
      return;
    }
    atomicallyIfSeveral(
        to - from,
        () -> {
          for (int rank = to - 1; rank >= from; rank--) {
            store.removeKey(new Cursor(store.tree).moveToLead(rank).key());
          }
        });
  }

  /** Removes the entries at the positions in {@code [from, to)}. */
  void removeRows(int from, int to) {
    if (store.clearIfAll(to - from)) {
      return;
    }
    atomicallyIfSeveral(
        to - from,
        () -> {
          for (int position = to - 1; position >= from; position--) {
            Cursor row = store.tree.at(position);
            Occurrences<V> found = store.table.getKnown(row.key());
            int index = found.indexOf(row.code());
            store.remove(found, index, index + 1);
          }
        });
  }
}
