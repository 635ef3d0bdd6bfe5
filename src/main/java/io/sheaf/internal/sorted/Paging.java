package io.sheaf.internal.sorted;

import io.sheaf.Page;
import io.sheaf.PageToken;
import io.sheaf.SortedMultimap;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Side;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Translates between page tokens and indexes. It needs only ranks and ranges, so it serves any
 * implementation of the interface, and none of its searches counts towards a hash index.
 */
public final class Paging<K, V extends @Nullable Object> {
  private final SortedMultimap<K, V> map;

  public Paging(SortedMultimap<K, V> map) {
    this.map = map;
  }

  public PageToken<K> tokenAt(int index) {
    K key = map.entryAt(index).getKey();
    return new PageToken<>(key, showsOldestFirst(key) ? index - start(key) : end(key) - 1 - index);
  }

  public int indexAfter(PageToken<K> token) {
    return indexBeside(token, Side.AFTER);
  }

  Page<K, V> first(int limit) {
    return forward(0, reach(0, limit));
  }

  Page<K, V> after(PageToken<K> token, int limit) {
    int begin = indexAfter(token);
    return forward(begin, reach(begin, limit));
  }

  public Page<K, V> before(PageToken<K> token, int limit) {
    int end = indexBeside(token, Side.BEFORE);
    int begin = Math.max(end - checked(limit), 0);
    return new Page<>(
        map.getRange(begin, end), begin == 0 ? Optional.empty() : Optional.of(tokenAt(begin)));
  }

  public Page<K, V> withTies(int limit) {
    return withTiesFrom(0, limit);
  }

  public Page<K, V> withTiesAfter(PageToken<K> token, int limit) {
    return withTiesFrom(end(keyOf(token)), limit);
  }

  private Page<K, V> withTiesFrom(int begin, int limit) {
    int end = reach(begin, limit);
    return forward(begin, end == begin ? end : end(map.entryAt(end - 1).getKey()));
  }

  private Page<K, V> forward(int begin, int end) {
    return new Page<>(
        map.getRange(begin, end),
        end == map.size() ? Optional.empty() : Optional.of(tokenAt(end - 1)));
  }

  private int reach(int begin, int limit) {
    return begin + Math.min(checked(limit), map.size() - begin);
  }

  /** The index of the gap on one side of a token's entry, or of where that would stand. */
  private int indexBeside(PageToken<K> token, Side side) {
    K key = keyOf(token);
    int start = start(key);
    int end = end(key);
    boolean oldestFirst = showsOldestFirst(key);
    long older = token.index() + (oldestFirst == (side == Side.AFTER) ? 1L : 0L);
    // Values that have gone must not push the gap into another key.
    int present = (int) Math.min(older, (long) end - start);
    return oldestFirst ? start + present : end - present;
  }

  private int start(K key) {
    return map.rank(key);
  }

  private int end(K key) {
    return map.size() - map.descending().rank(key);
  }

  /** For a key that is absent, either answer will do. */
  private boolean showsOldestFirst(K key) {
    if (map instanceof TreeMultimap<K, V> own) {
      return own.direction() == Direction.ASCENDING;
    }
    // A token past the key's newest value is followed by that key only in a descending view.
    List<Map.Entry<K, V>> next =
        map.pageAfter(new PageToken<>(key, Integer.MAX_VALUE), 1).entries();
    return next.isEmpty() || map.comparator().compare(next.get(0).getKey(), key) != 0;
  }

  private K keyOf(PageToken<K> token) {
    return Objects.requireNonNull(token, "token must not be null").key();
  }

  private static int checked(int limit) {
    if (limit < 1) {
      throw new IllegalArgumentException("limit must be 1 or more, but is " + limit);
    }
    return limit;
  }
}
