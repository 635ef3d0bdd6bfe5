package io.sheaf.internal.index;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A map from well-mixed {@code long} hashes to objects, in <i>shards</i>: small tables, so that no
 * call allocates or moves more than a few thousand entries, however large the map is.
 *
 * <p>The high bits of a hash pick an entry of the directory. A full shard splits in two, each with
 * half of its directory entries; if it has only one of those, the directory doubles first. So
 * {@code [a, b]} becomes {@code [a, a, b, b]} and then {@code [a1, a2, b, b]}.
 *
 * <p>Each shard is held softly unless the map is pinned. A busy reader then keeps one shard from
 * the collector, not them all.
 */
final class Shards {
  /** So many keys fill half of a table of 16,384 cells, which is allocated in some microseconds. */
  private static final int KEYS_AT_FIRST = 8192;

  /** With one key more, that table would double. */
  static final int MOST_KEYS = 12_288;

  @SuppressWarnings("serial") // Never stored.
  private static final class Table extends Long2ObjectOpenHashMap<Object> {
    /**
     * A table never shrinks below the size that its constructor was given, so it grows afterwards;
     * and not by {@code ensureCapacity}, which is private in older versions of fastutil.
     */
    Table(int keys) {
      super(2);
      rehash(HashCommon.arraySize(Math.max(keys, 2), DEFAULT_LOAD_FACTOR));
    }
  }

  static final class Shard extends SoftReference<Table> {
    @SuppressWarnings("unused") // Only keeps the table from the collector.
    private final @Nullable Table pin;

    private Shard(Table table, boolean pinned) {
      super(table);
      pin = pinned ? table : null;
    }
  }

  private final boolean pinned;
  private final int keysPerShard;

  /** Transient so that a JSON mapper that is set to see all fields does not look inside. */
  transient Shard[] directory;

  private int allocated;
  private boolean lostAShard;

  /** Room for so many keys. It cannot be used until {@link #allocateNext} has returned true. */
  Shards(int keys, boolean pinned) {
    this.pinned = pinned;
    directory = new Shard[keys / KEYS_AT_FIRST + 1];
    keysPerShard = keys / directory.length;
  }

  /** Allocates a shard, if one is missing, and says whether all are then there. */
  boolean allocateNext() {
    if (directory[directory.length - 1] == null) {
      directory[allocated++] = new Shard(new Table(keysPerShard + keysPerShard / 3), pinned);
    }
    return directory[directory.length - 1] != null;
  }

  /** Whether the collector was found to have taken a shard. */
  boolean hasLostAShard() {
    return lostAShard;
  }

  /** What the hash maps to, or null; or {@link Run#UNKNOWN} if its shard is lost. */
  @Nullable Object get(long hash) {
    Table table = tableAt(indexOf(hash));
    return table == null ? Run.UNKNOWN : table.get(hash);
  }

  /** Maps the hash to {@code held}, or to nothing if that is null. */
  void set(long hash, @Nullable Object held) {
    Table table = tableAt(indexOf(hash));
    if (table == null) {
      return;
    }
    if (held == null) {
      table.remove(hash);
    } else if (table.put(hash, held) == null && table.size() >= MOST_KEYS) {
      split(table, hash);
    }
  }

  private int indexOf(long hash) {
    return (int) (((hash >>> Integer.SIZE) * directory.length) >>> Integer.SIZE);
  }

  private @Nullable Table tableAt(int index) {
    Table table = directory[index].get();
    if (table == null) {
      lostAShard = true;
    }
    return table;
  }

  /** Splits the table that holds this hash. */
  private void split(Table full, long hash) {
    Shard shard = directory[indexOf(hash)];
    int from = Arrays.asList(directory).indexOf(shard);
    int to = Arrays.asList(directory).lastIndexOf(shard) + 1;
    if (to - from == 1) {
      doubleDirectory();
      from *= 2;
      to *= 2;
    }
    int middle = (from + to) >>> 1;
    Table lower = new Table(KEYS_AT_FIRST);
    Table upper = new Table(KEYS_AT_FIRST);
    for (long moved : full.keySet().toLongArray()) {
      (indexOf(moved) < middle ? lower : upper).put(moved, full.get(moved));
    }
    Arrays.fill(directory, from, middle, new Shard(lower, pinned));
    Arrays.fill(directory, middle, to, new Shard(upper, pinned));
  }

  private void doubleDirectory() {
    Shard[] doubled = new Shard[2 * directory.length];
    for (int index = 0; index < doubled.length; index++) {
      doubled[index] = directory[index / 2];
    }
    directory = doubled;
  }
}
