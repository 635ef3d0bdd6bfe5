package io.sheaf.internal.sorted;

import io.sheaf.internal.tree.Bucket;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.tree.Tree;
import io.sheaf.internal.view.Watch;
import org.jspecify.annotations.Nullable;

/**
 * Notices when one key's list has lost a value and gained another, though it is as long as it was.
 *
 * <p>A new value goes last. So a list in buckets that has kept its size is unchanged exactly if its
 * last {@link Bucket} is as long as it was and has lost nothing, which a bucket knows.
 *
 * <p>A short list lies in plain rows, which keep no such notes, so the watch remembers which
 * objects it held. That misses a poll and a put that leave the very same objects, as in {@code [a,
 * a]}. And it must let any difference pass if a value has been set meanwhile, since that is
 * allowed.
 */
final class KeyWatch extends Watch {
  private final KeyValues<?, ?> list;
  private final Tree tree;
  private long version;

  /** The size of the list's last bucket, or 0 if it has none. */
  private int inLastBucket;

  /** A hash of the values' identities. The values themselves would be kept from the collector. */
  private long identities;

  /** For a list that ended in a bucket of some size, which was {@linkplain Bucket#watch told}. */
  KeyWatch(KeyValues<?, ?> list, long version, int size, int inLastBucket) {
    super(size);
    this.list = list;
    tree = list.store().sorted.tree();
    this.version = version;
    this.inLastBucket = inLastBucket;
  }

  /** For a list that had no bucket, and these values. */
  KeyWatch(KeyValues<?, ?> list, long version, @Nullable Object[] values) {
    this(list, version, values.length, 0);
    for (Object value : values) {
      identities = plus(identities, value);
    }
  }

  @Override
  protected boolean hasChanged() {
    long noted = version;
    if (noted == tree.version()) {
      return false;
    }
    KeyValues.Found now = list.found();
    if (now.size() != size || size == 0) {
      return now.size() != size;
    }
    if (inLastBucket > 0) {
      Bucket last = tree.bucketAt(Runs.routeTo(tree, now.lead(), size - 1));
      return last == null || last.size() != inLastBucket || last.hasLost(inLastBucket, noted);
    }
    long present = identitiesFrom(now.lead());
    if (present != identities && !list.store().hasSetSince(noted)) {
      return true;
    }
    // Threads that read one sublist may do this together, since all write the same.
    identities = present;
    version = tree.version();
    return false;
  }

  @Override
  protected void renew() {
    version = tree.version();
    inLastBucket = 0;
    if (size > 0) {
      int start = list.startAtLastRemoval();
      Bucket last = size == 1 ? null : tree.bucketAt(tree.routeTo(start + size - 1));
      if (last == null) {
        identities = identitiesFrom(tree.routeTo(start));
      } else {
        last.watch();
        inLastBucket = last.size();
      }
    }
  }

  private long identitiesFrom(long lead) {
    long hash = plus(0, tree.valueAt(lead));
    for (long route = lead, left = size - 1L; left > 0; left--) {
      route = tree.routeAfter(route);
      hash = plus(hash, tree.valueAt(route));
    }
    return hash;
  }

  /** Any large odd factor makes the order count. */
  private static long plus(long hash, @Nullable Object value) {
    return hash * 0x9E3779B97F4A7C15L + System.identityHashCode(value);
  }
}
