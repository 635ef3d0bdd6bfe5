package io.sheaf.internal.index;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.hash.Hashing;
import io.sheaf.internal.tree.Coding;
import org.jspecify.annotations.Nullable;

/**
 * A hash table that takes a key of a sorted tree to its {@link Run} of values; never to a leaf or a
 * position, since both move.
 *
 * <p>A key whose code is exact has a hash of its own, since scrambling is one-to-one, and that hash
 * maps to the run itself. Any other hash maps to a short chain of keys. If more keys share it, they
 * are only counted and the tree answers, so no choice of keys costs more than O(log n).
 */
final class RunTable {
  private static final int LONGEST_CHAIN = 4;

  /** A key with more has a bucket, which costs the table nothing. */
  private static final int MOST_COPIED_VALUES = 15;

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

  /** Stands for too many keys with one hash. They are counted so that it goes with the last. */
  private record Overflow(int keys) {}

  private final Coding coding;
  private final Equivalence equivalence;
  private final boolean byCode;
  private final Shards shards;

  RunTable(Coding coding, Equivalence equivalence, Shards shards) {
    this.coding = coding;
    this.equivalence = equivalence;
    this.shards = shards;
    byCode = coding.isExact(0);
  }

  /** About the most that the table of such a tree takes, with compressed references. */
  static long bytesFor(Coding coding, long keys, long rows) {
    long repeats = rows - keys;
    long cells = keys * 28;
    long links = coding.isExact(0) ? 0 : keys * 24;
    long runs = Math.min(keys, repeats) * 24;
    long values = Math.min(repeats, keys * MOST_COPIED_VALUES) * 4;
    return cells + links + runs + values;
  }

  /** The run of a key whose code is exact. */
  @Nullable Object find(long code) {
    return shards.get(Hashing.scramble(code));
  }

  /** The key's run, which may be {@link Run#UNKNOWN}. */
  @Nullable Object find(Object key) {
    if (byCode) {
      long code = coding.encode(key);
      return coding.isExact(code) ? find(code) : Run.UNKNOWN;
    }
    Object held = shards.get(hashOf(key));
    if (!(held instanceof Link chain)) {
      return held == null ? null : Run.UNKNOWN;
    }
    Link link = linkOf(chain, key);
    return link == null ? null : link.run;
  }

  /** Adds a key that the table lacks. */
  void add(long code, @Nullable Object key, Object run) {
    if (byCode || key == null) {
      replace(code, key, run);
      return;
    }
    long hash = hashOf(key);
    Object held = shards.get(hash);
    if (held instanceof Overflow overflow) {
      shards.set(hash, new Overflow(overflow.keys() + 1));
    } else if (held != Run.UNKNOWN) {
      Link chain = (Link) held;
      int keys = length(chain) + 1;
      shards.set(hash, keys <= LONGEST_CHAIN ? new Link(key, run, chain) : new Overflow(keys));
    }
  }

  /** Changes a key's run. It keeps this key object, so as not to hold that of a removed entry. */
  void replace(long code, @Nullable Object key, Object run) {
    if (byCode || key == null) {
      shards.set(Hashing.scramble(code), coding.isExact(code) ? run : Run.UNKNOWN);
      return;
    }
    Link link = linkOf(key);
    if (link != null) {
      link.key = key;
      link.run = run;
    }
  }

  void remove(long code, @Nullable Object key) {
    long hash = byCode || key == null ? Hashing.scramble(code) : hashOf(key);
    Object held = shards.get(hash);
    if (held instanceof Overflow overflow) {
      shards.set(hash, overflow.keys() == 1 ? null : new Overflow(overflow.keys() - 1));
    } else if (held != Run.UNKNOWN) {
      shards.set(hash, held instanceof Link chain ? without(chain, key) : null);
    }
  }

  private long hashOf(Object key) {
    return Hashing.scramble((long) equivalence.hash(key));
  }

  private @Nullable Link linkOf(Object key) {
    return shards.get(hashOf(key)) instanceof Link chain ? linkOf(chain, key) : null;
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
