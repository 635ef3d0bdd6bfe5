package io.sheaf.internal.index;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashing;
import io.sheaf.internal.tree.Coding;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.lang.ref.SoftReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A hash table that takes a key of a sorted tree to its {@link Run} of values; never to a leaf or a
 * position, since both move.
 *
 * <p>It is keyed by a {@code long}. Where the key's code is exact, that is the code, and the table
 * holds the run itself. Otherwise it is the key's hash, and the table holds a short chain of keys.
 * More keys with one hash are left to the tree, so no choice of keys costs more than O(log n).
 *
 * <p>It is split into shards, so that no single allocation grows with the map. Each is held softly
 * unless the table is pinned. A busy reader then keeps one shard from the collector, not them all.
 */
final class RunTable {
  /** Half fills a shard of 16,384 cells, which is allocated in some microseconds. */
  private static final int KEYS_PER_SHARD = 8192;

  private static final int LONGEST_CHAIN = 4;

  private static final class Link {
    Object key;
    Object run;
    @Nullable Link next;

    Link(Object key, Object run, @Nullable Link next) {
      this.key = key;
      this.run = run;
      this.next = next;
    }
  }

  private final Coding coding;
  private final Equivalence equivalence;
  private final boolean byCode;
  private final int keysPerShard;
  final SoftReference<Long2ObjectOpenHashMap<Object>>[] shards;
  private final Consumer<Object> pin;
  private boolean lostAShard;
  private int allocated;

  /**
   * A table that cannot be used until all its shards are {@linkplain #allocateShard allocated}.
   * {@code pin} is given each, and may keep it from the collector.
   */
  @SuppressWarnings("unchecked") // There are no generic arrays, and a list would cost a load more.
  RunTable(Coding coding, Equivalence equivalence, int keys, Consumer<Object> pin) {
    this.pin = pin;
    this.coding = coding;
    this.equivalence = equivalence;
    byCode = coding.isExact(0);
    int count = keys / KEYS_PER_SHARD + 1;
    keysPerShard = keys / count;
    shards = (SoftReference<Long2ObjectOpenHashMap<Object>>[]) new SoftReference<?>[count];
  }

  /** About the most that the table of such a tree takes, with compressed references. */
  static long bytesFor(Coding coding, long keys, long rows) {
    long repeats = rows - keys;
    return keys * (coding.isExact(0) ? 28 : 52)
        + Math.min(keys, repeats) * 24
        + Math.min(repeats, keys * Run.MAX_WHOLE) * 4;
  }

  boolean isAllocated() {
    return allocated == shards.length;
  }

  void allocateShard() {
    Long2ObjectOpenHashMap<Object> shard = new Long2ObjectOpenHashMap<>(2);
    // Not the constructor's argument, below which the shard would never shrink.
    shard.ensureCapacity(keysPerShard + keysPerShard / 3);
    pin.accept(shard);
    shards[allocated++] = new SoftReference<>(shard);
  }

  /** Whether the collector was found to have taken a shard. Its keys are unknown from then on. */
  boolean hasLostAShard() {
    return lostAShard;
  }

  /** The run of a key whose code is exact. */
  @Nullable Object find(long code) {
    return get(Hashing.scramble(code));
  }

  /** The key's run, which may be {@link Run#UNKNOWN}. */
  @Nullable Object find(Object key) {
    if (byCode) {
      long code = coding.encode(key);
      return coding.isExact(code) ? find(code) : Run.UNKNOWN;
    }
    Object held = get(cellOf(key));
    if (!(held instanceof Link chain)) {
      return held;
    }
    Link link = linkOf(chain, key);
    return link == null ? null : link.run;
  }

  /** Sets a key's run. The key object replaces an older one, whose row may be leaving. */
  void put(long code, @Nullable Object key, Object run) {
    if (byCode || key == null) {
      set(Hashing.scramble(code), coding.isExact(code) ? run : Run.UNKNOWN);
      return;
    }
    long cell = cellOf(key);
    Object held = get(cell);
    if (held == Run.UNKNOWN) {
      return;
    }
    Link chain = (Link) held;
    Link link = linkOf(chain, key);
    if (link != null) {
      link.key = key;
      link.run = run;
    } else {
      set(cell, length(chain) < LONGEST_CHAIN ? new Link(key, run, chain) : Run.UNKNOWN);
    }
  }

  /** Adds the newest value of a key that has others. */
  void append(long code, @Nullable Object key, @Nullable Object value) {
    if (byCode || key == null) {
      Object run = find(code);
      if (run != null && run != Run.UNKNOWN) {
        put(code, key, Run.append(run, value));
      }
      return;
    }
    Link link = get(cellOf(key)) instanceof Link chain ? linkOf(chain, key) : null;
    if (link != null) {
      link.run = Run.append(link.run, value);
    }
  }

  void remove(long code, @Nullable Object key) {
    long cell = byCode || key == null ? Hashing.scramble(code) : cellOf(key);
    Object held = get(cell);
    if (held != Run.UNKNOWN) {
      set(cell, held instanceof Link chain ? without(chain, key) : null);
    }
  }

  private @Nullable Object get(long cell) {
    Long2ObjectOpenHashMap<Object> shard = shard(cell);
    return shard == null ? Run.UNKNOWN : shard.get(cell);
  }

  private void set(long cell, @Nullable Object held) {
    Long2ObjectOpenHashMap<Object> shard = shard(cell);
    if (shard != null && held != null) {
      shard.put(cell, held);
    } else if (shard != null) {
      shard.remove(cell);
    }
  }

  private long cellOf(Object key) {
    return Hashing.scramble((long) equivalence.hash(key));
  }

  private @Nullable Long2ObjectOpenHashMap<Object> shard(long cell) {
    int number = (int) (((cell >>> Integer.SIZE) * shards.length) >>> Integer.SIZE);
    Long2ObjectOpenHashMap<Object> shard = shards[number].get();
    if (shard == null) {
      lostAShard = true;
    }
    return shard;
  }

  private @Nullable Link linkOf(@Nullable Link chain, Object key) {
    Link link = chain;
    while (link != null && !equivalence.same(key, link.key)) {
      link = link.next;
    }
    return link;
  }

  private @Nullable Link without(@Nullable Link chain, @Nullable Object key) {
    if (chain == null || equivalence.same(key, chain.key)) {
      return chain == null ? null : chain.next;
    }
    chain.next = without(chain.next, key);
    return chain;
  }

  private static int length(@Nullable Link chain) {
    return chain == null ? 0 : 1 + length(chain.next);
  }
}
