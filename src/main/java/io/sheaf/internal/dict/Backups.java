package io.sheaf.internal.dict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The states that keys had before a write of many entries, which may have to be undone. */
final class Backups<V extends @Nullable Object> {
  private record Backup<V extends @Nullable Object>(Occurrences<V> live, Occurrences<V> before) {}

  private final List<Backup<V>> backups = new ArrayList<>();
  private final Set<Occurrences<V>> saved = Collections.newSetFromMap(new IdentityHashMap<>(2));

  /** To be called before each change to a key. */
  void save(Occurrences<V> live) {
    if (!has(live)) {
      backups.add(new Backup<>(live, live.copy()));
      saved.add(live);
    }
  }

  boolean has(Occurrences<V> live) {
    return saved.contains(live);
  }

  // Neither of these allocates, since the write may have failed for lack of memory.

  void restore() {
    for (int i = 0; i < backups.size(); i++) {
      backups.get(i).live.copyFrom(backups.get(i).before);
    }
  }

  /** Keys stay in the table until the write is over, so that undoing it never has to add one. */
  void removeEmptyKeys(KeyTable<Occurrences<V>> table) {
    for (int i = 0; i < backups.size(); i++) {
      if (backups.get(i).live.count() == 0) {
        table.remove(backups.get(i).live);
      }
    }
  }
}
