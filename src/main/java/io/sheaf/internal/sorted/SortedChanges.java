package io.sheaf.internal.sorted;

import io.sheaf.Changes;
import io.sheaf.Interval;
import io.sheaf.SortedMultimap;
import io.sheaf.internal.changes.Differences;
import io.sheaf.internal.changes.Patch;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Side;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The changes between two sorted multimaps. A descending view counts as its ascending self. */
public final class SortedChanges {
  private SortedChanges() {}

  static <K, V extends @Nullable Object> Changes<SortedMultimap<K, V>> between(
      SortedMultimap<K, V> older, TreeMultimap<K, V> newer) {
    Objects.requireNonNull(older, "older must not be null");
    Comparator<Object> order = newer.store.sorted.order();
    TreeMultimap<K, V> ordered =
        older instanceof TreeMultimap<K, V> own && order.equals(own.store.sorted.order())
            ? own
            : inOrderOf(newer, ascendingEntries(older));
    KeyRange common = ordered.range.narrow(order, newer.range);
    return Differences.between(
        ordered.view(ordered.store, common, Direction.ASCENDING),
        ascending(newer),
        Map.Entry.comparingByKey(order),
        entries -> inOrderOf(newer, entries));
  }

  static <K, V extends @Nullable Object> void apply(
      TreeMultimap<K, V> map, Changes<? extends SortedMultimap<K, V>> changes) {
    map.checkWritable();
    Patch<Map.Entry<K, V>> patch = patch(ascending(map), changes);
    // The new entries go in first: a key that went and came back would end loops over the keys.
    map.atomically(
        () ->
            patch.addThenRemove(
                added -> added.forEach(entry -> map.put(entry.getKey(), entry.getValue()))));
  }

  /** For another implementation, which has only its {@code putAll} to undo a write with. */
  public static <K, V extends @Nullable Object> void applyToAny(
      SortedMultimap<K, V> map, Changes<? extends SortedMultimap<K, V>> changes) {
    Patch<Map.Entry<K, V>> patch = patch(map, changes);
    List<Map.Entry<K, V>> old = Arguments.copyEntries(patch.oldEntries());
    patch.removeThenAdd(
        added -> {
          try {
            map.putAll(added);
          } catch (RuntimeException | Error failure) {
            map.putAll(old);
            throw failure;
          }
        });
  }

  private static <K, V extends @Nullable Object> Patch<Map.Entry<K, V>> patch(
      SortedMultimap<K, V> map, Changes<? extends SortedMultimap<K, V>> changes) {
    Objects.requireNonNull(changes, "changes must not be null");
    return new Patch<>(
        new Target<>(map), ascendingEntries(changes.before()), ascendingEntries(changes.after()));
  }

  private record Target<K, V extends @Nullable Object>(SortedMultimap<K, V> map)
      implements Patch.Target<Map.Entry<K, V>> {
    @Override
    public List<Map.Entry<K, V>> entries() {
      return map.entries();
    }

    @Override
    public int compareKeys(Map.Entry<K, V> one, Map.Entry<K, V> other) {
      return map.comparator().compare(one.getKey(), other.getKey());
    }

    @Override
    public int indexBeside(Map.Entry<K, V> entry, Side side) {
      K key = entry.getKey();
      if (map instanceof TreeMultimap<K, V> own && !own.inRange(key)) {
        throw own.outOfRange(key);
      }
      // Not by count(key): that is a lookup, and would have a replica build a hash index.
      return side == Side.BEFORE ? map.rank(key) : map.slice(Interval.atMost(key)).size();
    }

    @Override
    public String nameKeyOf(Map.Entry<K, V> entry) {
      return "key " + entry.getKey();
    }
  }

  private static <K, V extends @Nullable Object> TreeMultimap<K, V> ascending(
      TreeMultimap<K, V> map) {
    return map.direction() == Direction.ASCENDING ? map : map.reversed();
  }

  private static <K, V extends @Nullable Object> List<Map.Entry<K, V>> ascendingEntries(
      SortedMultimap<K, V> map) {
    return (map instanceof TreeMultimap<K, V> own ? ascending(own) : map).entries();
  }

  /** A new, whole, ascending multimap of the model's class. */
  private static <K, V extends @Nullable Object> TreeMultimap<K, V> inOrderOf(
      TreeMultimap<K, V> model, List<Map.Entry<K, V>> entries) {
    SortedStore<K, V> like = model.store;
    SortedStore<K, V> store =
        SortedStore.of(
            model.tree().layout().fanout(), like.sorted.order(), like.hash, like.modeOfCopies());
    BulkLoad.entries(store, entries);
    return model.view(store, KeyRange.ALL, Direction.ASCENDING);
  }
}
