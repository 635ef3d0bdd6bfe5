package io.sheaf.internal.sorted;

import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.index.Run;
import io.sheaf.internal.tree.Age;
import io.sheaf.internal.tree.Bucket;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Route;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.view.ArrayIterator;
import io.sheaf.internal.view.ListCursor;
import io.sheaf.internal.view.Progress;
import io.sheaf.internal.view.ValueIterator;
import io.sheaf.internal.view.ViewIterator;
import io.sheaf.internal.view.ViewList;
import io.sheaf.internal.view.Watch;
import java.util.Arrays;
import java.util.Collection;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/**
 * One key's values in a sorted multimap. Reads use the hash index where it holds the answer. Like a
 * list in a {@code TreeMap}, it is not disturbed by writes to other keys.
 */
final class KeyValues<K, V extends @Nullable Object> extends ViewList<V> {
  /**
   * Where the key's run was at one version of the tree. It holds no node, which would keep removed
   * values alive, and is immutable, so that readers may race to cache it.
   */
  record Found(long version, long lead, int size) {}

  private final KeyedRows<K, V> rows;
  private final K key;
  private @Nullable Found cached;

  // A loop over the keys gives each list its lead, which holds at one version of the tree.
  private final long givenLead;
  private final long givenAt;

  /** For a {@link KeyWatch}, which must find the run after a removal without comparing keys. */
  private int startAtLastRemoval;

  KeyValues(KeyedRows<K, V> rows, K key) {
    this(rows, key, Route.NONE);
  }

  KeyValues(KeyedRows<K, V> rows, K key, long lead) {
    super(rows);
    this.rows = rows;
    this.key = key;
    givenLead = lead;
    givenAt = lead == Route.NONE ? -1 : tree.version();
  }

  SortedStore<K, V> store() {
    return rows.store;
  }

  int startAtLastRemoval() {
    return startAtLastRemoval;
  }

  // Finding the run: where it was last time, or else in the hash index, or else in the tree.

  private boolean knowsLead() {
    Found found = cached;
    return givenAt == tree.version() || (found != null && found.version() == tree.version());
  }

  Found found() {
    Found found = cached;
    if (found == null || found.version() != tree.version()) {
      long lead = lead();
      found = new Found(tree.version(), lead, Runs.length(tree, lead));
      cached = found;
    }
    return found;
  }

  private long lead() {
    if (givenAt == tree.version()) {
      return givenLead;
    }
    Found found = cached;
    return found != null && found.version() == tree.version()
        ? found.lead()
        : rows.find(key, Age.OLDEST);
  }

  /** What the hash index knows of the run, unless the tree has been searched already. */
  private @Nullable Object lookUp() {
    return knowsLead() ? Run.UNKNOWN : rows.lookUp(key);
  }

  /** The {@link Run}, from the tree if the hash index does not know it. */
  private @Nullable Object run() {
    Object run = lookUp();
    if (run != Run.UNKNOWN) {
      return run;
    }
    long lead = lead();
    return lead == Route.NONE ? null : Run.at(tree, lead);
  }

  /**
   * The same, but it first calls itself, which keeps the JIT compiler from inlining the search into
   * a user's loop. That would use up the loop's allowance for inlining, and leave each step a call.
   * The benchmarks {@code cells.get} and {@code cells.asMap} show the difference.
   */
  private @Nullable Object runOutOfLine(int detours) {
    return detours > 0 ? runOutOfLine(detours - 1) : run();
  }

  // Reads.

  @Override
  public int size() {
    Object run = lookUp();
    return run == Run.UNKNOWN ? found().size() : Run.count(run);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The run holds this list's values.
  public V get(int index) {
    Object run = lookUp();
    if (Run.isInOneArray(run)) {
      return (V) Run.array(run)[Run.firstCell(run) + age(index, Run.count(run))];
    }
    Found found = found();
    return tree.valueAt(Runs.routeTo(tree, found.lead(), age(index, found.size())));
  }

  /** How many values are older than the one at an index, which is checked. */
  private int age(int index, int size) {
    return rows.direction().offset(Arguments.index(index, size), index + 1, size);
  }

  @Override
  public @Nullable Object[] toArray() {
    if (rows.direction() == Direction.DESCENDING) {
      return super.toArray();
    }
    Object run = run();
    int first = Run.firstCell(run);
    return Run.isInOneArray(run)
        ? Arrays.copyOfRange(Run.array(run), first, first + Run.count(run))
        : Runs.values(tree, lead(), Run.count(run));
  }

  @Override
  protected V read(Cursor entry) {
    return entry.value();
  }

  @Override
  protected ViewIterator<V> iteratorOver(Progress<V> progress) {
    return new ValueIterator<>(progress);
  }

  @Override
  protected ListCursor cursor() {
    return new ListCursor(tree, found().size() == 0 ? 0 : position(0, 1), rows.direction());
  }

  @Override
  public ListIterator<V> listIterator(int start) {
    Object run = start == 0 ? runOutOfLine(/* detours= */ 2) : Run.UNKNOWN;
    if (!Run.isInOneArray(run)) {
      return super.listIterator(start);
    }
    boolean folded = run instanceof Bucket;
    if (run instanceof Bucket bucket) {
      bucket.watch();
    }
    return new ArrayIterator<V>(this, Run.array(run), Run.firstCell(run), Run.count(run)) {
      @Override
      protected Watch watchSince(long version, int size, @Nullable Object[] values) {
        return folded
            ? new KeyWatch(KeyValues.this, version, size, size)
            : new KeyWatch(KeyValues.this, version, values);
      }
    };
  }

  @Override
  protected Watch watch() {
    int unused = size(); // Notes where the run is, since the traversal will ask again.
    Object run = run();
    Bucket last = Run.bucket(run, Age.NEWEST);
    if (last == null) {
      return new KeyWatch(this, tree.version(), Run.array(run));
    }
    last.watch();
    return new KeyWatch(this, tree.version(), Run.count(run), last.size());
  }

  // Writes.

  @Override
  protected void beginWrite() {
    found();
  }

  /** The lowest position in the tree of the values at the indexes in {@code [begin, end)}. */
  private int position(int begin, int end) {
    Found found = found();
    // Only a broken order can hide a key whose values have just been counted.
    tree.requirePositions(0, found.size() - end);
    return tree.position(found.lead()) + rows.direction().offset(begin, end, found.size());
  }

  @Override
  protected void removeRange(int begin, int end) {
    rows.checkWritable();
    if (begin < end) {
      int first = position(begin, end);
      startAtLastRemoval = first - rows.direction().offset(begin, end, found().size());
      rows.store.remove(first, first + end - begin);
    }
  }

  @Override
  protected void replace(int index, V value) {
    rows.checkSettable();
    rows.store.setValue(position(index, index + 1), value);
  }

  @Override
  public boolean add(V value) {
    rows.checkSettable();
    rows.put(key, value);
    return true;
  }

  @Override
  public boolean addAll(Collection<? extends V> values) {
    rows.checkSettable();
    int before = tree.size();
    rows.putAll(key, values);
    return tree.size() > before;
  }
}
