package io.sheaf.internal.index;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.tree.SortedTree;
import io.sheaf.internal.tree.Tree;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a sorted tree has a {@link SideIndex}. The tree is the truth, so the hash index can
 * go at any time, and a lookup that finds none asks the tree.
 *
 * <p><b>Building.</b> Lookups are counted. Once they have cost about as much as building would,
 * each further one does a step of the building, unless another thread is at it. Nobody waits.
 *
 * <p><b>Memory.</b> Building pauses while the heap has no room, and the hash index is held softly,
 * so the collector can take it back. The count then starts again.
 *
 * <p><b>Writes.</b> A hash index slows writes, and may no longer be in use: lookups that it serves
 * are not counted, so that readers on many cores write to no shared field. So it is discarded after
 * about as many writes as the tree had entries, and the count starts again.
 *
 * <p>A <i>pinned</i> hash index is one that the user has asked for. It waits for no count and no
 * room, and only a failure or an emptied tree discards it.
 */
public final class IndexKeeper {
  /** Among fewer entries, a search is as quick as hashing. */
  public static final int MIN_ENTRIES = 64;

  /** A search of the tree costs about as much as indexing this many entries. */
  private static final int ENTRIES_PER_LOOKUP = 8;

  /** Spares a small, busy map the overhead of building again and again. */
  private static final int FEWEST_WRITES_TO_FOLLOW = 1024;

  /** A write to more keys discards the hash index, so that clearing any range stays O(log n). */
  private static final int MOST_KEYS_TO_FOLLOW = 64;

  /** The lookups until the heap is looked at again; a collection may have made room by then. */
  private static final int PAUSE = 1024;

  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private final SortedTree<?, ?> sorted;
  private final Equivalence equivalence;
  private final boolean pinned;

  /** Held by the one reader who may touch {@link #current} and the fields after it. */
  private final AtomicBoolean building = new AtomicBoolean();

  /** The same as {@link #current}, once that is complete. */
  private volatile @Nullable SideIndex ready;

  /** Readers race on it, which only shifts the moment of building. */
  private long lookups;

  private @Nullable SideIndex current;

  private int writesLeft;

  private IndexKeeper(SortedTree<?, ?> sorted, Equivalence equivalence, boolean pinned) {
    this.sorted = sorted;
    this.equivalence = equivalence;
    this.pinned = pinned;
  }

  public static IndexKeeper onDemand(SortedTree<?, ?> sorted, Equivalence equivalence) {
    return new IndexKeeper(sorted, equivalence, /* pinned= */ false);
  }

  /** Builds the hash index at once, in O(n), and keeps it. */
  public static IndexKeeper pinned(SortedTree<?, ?> sorted, Equivalence equivalence) {
    IndexKeeper keeper = new IndexKeeper(sorted, equivalence, /* pinned= */ true);
    while (keeper.ready == null) {
      keeper.buildStep();
    }
    return keeper;
  }

  /** The complete hash index, if there is one. This does not count as a lookup. */
  public @Nullable SideIndex built() {
    SideIndex hashIndex = ready;
    return hashIndex == null || hashIndex.shards.hasLostAShard() ? null : hashIndex;
  }

  /** The hash index for one lookup, if there is one. Otherwise the lookup counts towards it. */
  public @Nullable SideIndex forLookup() {
    SideIndex built = built();
    if (built == null && isDue()) {
      tryToBuild();
    }
    return built;
  }

  private boolean isDue() {
    Tree tree = sorted.tree();
    if (pinned) {
      return tree.size() > 0; // An empty tree has no type of key yet.
    }
    if (tree.size() < MIN_ENTRIES
        || RunTable.bytesFor(sorted.coding(), tree.leadCount(), tree.size()) > HEAP / 2) {
      return false;
    }
    if (lookups < tree.size() / ENTRIES_PER_LOOKUP) {
      lookups++;
      return false;
    }
    return true;
  }

  private void tryToBuild() {
    if (building.get() || !building.compareAndSet(false, true)) {
      return;
    }
    try {
      // Another reader may have finished, or given up, since this one looked.
      if (built() == null && isDue()) {
        buildStep();
      }
    } catch (Throwable failure) {
      discard();
      if (!isHarmless(failure)) {
        throw failure;
      }
    } finally {
      building.set(false);
    }
  }

  private void buildStep() {
    SideIndex hashIndex = current == null ? begin() : current;
    if (hashIndex.shards.hasLostAShard()) {
      discard();
    } else if (!pinned && !heapHasRoomFor(hashIndex.bytesToGo())) {
      lookups -= PAUSE;
    } else if (hashIndex.buildStep()) {
      ready = hashIndex;
    }
  }

  private SideIndex begin() {
    SideIndex hashIndex = new SideIndex(sorted, equivalence, pinned);
    current = hashIndex;
    writesLeft = Math.max(sorted.tree().size(), FEWEST_WRITES_TO_FOLLOW);
    return hashIndex;
  }

  /** Leaves the program an eighth of the heap. Garbage counts as used, so this errs towards no. */
  private static boolean heapHasRoomFor(long bytes) {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() + bytes <= HEAP - HEAP / 8;
  }

  /** Whether there is a hash index, complete or not, that must hear of writes. */
  public boolean isFollowing() {
    return current != null;
  }

  /** Tells the hash index of a write to this many keys, or else discards it. */
  public void follow(int keys, Consumer<SideIndex> upkeep) {
    SideIndex hashIndex = current;
    if (hashIndex == null) {
      return;
    }
    if (hashIndex.shards.hasLostAShard()
        || (!pinned && (keys > MOST_KEYS_TO_FOLLOW || --writesLeft < 0))) {
      discard();
      return;
    }
    try {
      upkeep.accept(hashIndex);
    } catch (Throwable failure) {
      discard();
      if (!isHarmless(failure)) {
        throw failure;
      }
    }
  }

  /** A call must not fail for want of memory for a hash index that nobody has asked for. */
  private boolean isHarmless(Throwable failure) {
    return failure instanceof OutOfMemoryError && !pinned;
  }

  /**
   * Forgets the hash index, which may have been told of a write that then failed. Allocates
   * nothing. Later lookups build it again; for a pinned hash index, the very next ones.
   */
  public void discard() {
    ready = null;
    current = null;
    lookups = 0;
  }
}
