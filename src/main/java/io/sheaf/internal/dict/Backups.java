package io.sheaf.internal.dict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The states that keys had before a write of many entries, which may have to be undone. */
final class Backups<V extends @Nullable Object> {
  private record Backup<V extends @Nullable Object>(Occurrences<V> key, Occurrences<V> before) {}

  private final List<Backup<V>> backups = new ArrayList<>();
  private final long firstNewPlace;

  Backups(long firstNewPlace) {
    this.firstNewPlace = firstNewPlace;
  }

  /** To be called before each change to a key. A key may be saved twice, but seldom is. */
  void save(Occurrences<V> key) {
    boolean saved =
        (key.count() > 0 && key.latestPlace() >= firstNewPlace)
            || (!backups.isEmpty() && backups.get(backups.size() - 1).key == key);
    if (!saved) {
      backups.add(new Backup<>(key, key.copy()));
    }
  }

  // Neither of these allocates, since the write may have failed for lack of memory.

  void restore() {
    for (int i = backups.size() - 1; i >= 0; i--) {
      backups.get(i).key.copyFrom(backups.get(i).before);
    }
  }

  /** Keys stay in the table until the write is over, so that undoing it never has to hash. */
  void discardEmptyKeys(KeyTable<Occurrences<V>> table) {
    for (int i = 0; i < backups.size(); i++) {
      Occurrences<V> key = backups.get(i).key;
      if (key.count() == 0) {
        table.discard(key);
      }
    }
  }
}
