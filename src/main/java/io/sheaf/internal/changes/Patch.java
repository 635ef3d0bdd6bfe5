package io.sheaf.internal.changes;

import io.sheaf.internal.tree.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Changes that have been found to fit a collection: where its old entries lie, and which are to
 * take their place. Making one changes nothing. The caller makes the write all or nothing.
 */
public final class Patch<E> {
  /** What a patch must know of its collection. */
  public interface Target<E> {
    /** A view that can remove. */
    List<E> entries();

    int compareKeys(E one, E other);

    /** The index on one side of the entries with this one's key. Refuses a key outside a slice. */
    int indexBeside(E entry, Side side);

    /** For messages, such as "key 7". */
    String nameKeyOf(E entry);
  }

  /** The indexes of one key's old entries, and how many new entries have a lesser key. */
  private record Old(int from, int to, int newBefore) {}

  private final Target<E> target;
  private final List<E> entries;
  private final List<E> added;
  private final List<Old> old = new ArrayList<>();

  /**
   * Takes the two sides in any order of keys, and copies them, so they may be views of the target.
   *
   * @throws IllegalStateException unless the target holds just what {@code before} has, under each
   *     key of either side
   */
  public Patch(Target<E> target, List<E> before, List<E> after) {
    this.target = target;
    entries = target.entries();
    added = sorted(after, target::compareKeys);
    List<E> expected = sorted(before, target::compareKeys);
    for (int i = 0, j = 0; i < expected.size() || j < added.size(); ) {
      boolean isExpected =
          j == added.size()
              || (i < expected.size() && target.compareKeys(expected.get(i), added.get(j)) <= 0);
      E entry = isExpected ? expected.get(i) : added.get(j);
      Differences.requireSameKey(target.compareKeys(entry, entry));
      int end = endOfKey(entry, expected, i);
      locate(entry, expected.subList(i, end), j);
      i = end;
      j = endOfKey(entry, added, j);
    }
  }

  private static <E> List<E> sorted(List<E> entries, Comparator<E> byKey) {
    List<E> copy = new ArrayList<>(entries);
    copy.sort(byKey);
    return copy;
  }

  private int endOfKey(E entry, List<E> sorted, int start) {
    int end = start;
    while (end < sorted.size() && target.compareKeys(sorted.get(end), entry) == 0) {
      end++;
    }
    return end;
  }

  private void locate(E entry, List<E> expected, int newBefore) {
    int from = target.indexBeside(entry, Side.BEFORE);
    int to = target.indexBeside(entry, Side.AFTER);
    if (to - from != expected.size() || !expected.equals(entries.subList(from, to))) {
      throw new IllegalStateException(
          "the changes do not fit: the entries under "
              + target.nameKeyOf(entry)
              + " must equal those of changes.before(); was an earlier step missed?");
    }
    if (from < to) {
      old.add(new Old(from, to, newBefore));
    }
  }

  /** A copy of the entries that are to go. */
  public List<E> oldEntries() {
    return old.stream().flatMap(each -> entries.subList(each.from, each.to).stream()).toList();
  }

  /** Removes the old entries, and then has the new ones added. */
  public void removeThenAdd(Consumer<List<E>> addAll) {
    for (int i = old.size() - 1; i >= 0; i--) {
      remove(old.get(i), 0);
    }
    addAll.accept(added);
  }

  /** Has the new entries added, each after those of its key, and then removes the old ones. */
  public void addThenRemove(Consumer<List<E>> addAll) {
    addAll.accept(added);
    for (int i = old.size() - 1; i >= 0; i--) {
      remove(old.get(i), old.get(i).newBefore);
    }
  }

  private void remove(Old key, int shift) {
    entries.subList(key.from + shift, key.to + shift).clear();
  }
}
