package io.sheaf.spark.internal.index;

import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the intervals that match a query, which finds them as they are read. It serves one
 * query after another, on one thread.
 *
 * <p>It walks lists of candidates, and checks each: the bins that the query touches, and then what
 * a tree finds, if bins cannot answer in O(log n + k).
 */
public final class Matches {
  private static final long NONE = -1;

  /** So many candidates cost about as much as a tree's query. */
  private static final int TRIES_BEFORE_TREE = 32;

  /** While one task holds the index, Spark gives the others the same, even after an eviction. */
  private final IntervalIndex index;

  private final Pages pages;
  private final Map<UnsafeRow, Group> groups;
  private final UnsafeRow row;

  private Group group;
  private long againstFirst;
  private long againstLast;

  /** The candidates at hand run from {@code at} to {@code stop}. */
  private Spans candidates = Spans.NONE;

  private int at;
  private int stop;

  /** A candidate that starts before this was met in an earlier bin. */
  private long leastFirst;

  private int bin;
  private int lastBin;

  /** What is to be asked after the bins, for its matches after {@code triedUpTo}. */
  private @Nullable Enclosures tree;

  private long triedUpTo;

  Matches(IntervalIndex index, Pages pages, Map<UnsafeRow, Group> groups) {
    this.index = index;
    this.pages = pages;
    this.groups = groups;
    row = newRow();
    group = groups.values().stream().findAny().orElse(Group.EMPTY);
  }

  /**
   * Confines later queries to the intervals with these keys. An index without keys needs no call.
   */
  public void selectKeys(UnsafeRow keys) {
    group = groups.getOrDefault(keys, Group.EMPTY);
  }

  /**
   * Starts a query. Its matches come in the order in which they were written, unless {@code
   * againstLast < againstFirst}.
   */
  public void seek(long againstFirst, long againstLast) {
    Group.Search search = group.search();
    start(againstFirst, againstLast);
    if (search == null) {
      walk(group.all());
      return;
    }
    Bins bins = search.bins();
    bin = bins.indexOf(Math.min(againstFirst, againstLast));
    lastBin = bin;
    walkBin(bins, Long.MIN_VALUE);
    if (againstLast < againstFirst) {
      // A range, which may also hold a reversed interval's two bounds.
      lastBin = bins.indexOf(againstFirst);
      tree = search.reversed();
      triedUpTo = NONE;
    } else if (againstFirst < againstLast && stop - at > TRIES_BEFORE_TREE) {
      // A range to be enclosed. All matches are in this bin, but they may be few among many.
      stop = at + TRIES_BEFORE_TREE;
      tree = search.forward();
      triedUpTo = candidates.address(stop - 1);
    }
  }

  /**
   * Like {@link #seek}, but the matches of any query come in the order in which they were written.
   */
  public void seekInOrder(long againstFirst, long againstLast) {
    seek(againstFirst, againstLast);
    if (againstLast < againstFirst) {
      LongStream found = LongStream.generate(this::nextAddress).takeWhile(next -> next != NONE);
      walk(Spans.at(pages, found.sorted().toArray()));
    }
  }

  /** Starts a query that every interval with the keys matches, in the order of their writing. */
  public void seekAll() {
    start(Long.MAX_VALUE, Long.MIN_VALUE);
    walk(group.all());
  }

  /** Starts a query that nothing matches. */
  public void seekNone() {
    start(Long.MIN_VALUE, Long.MAX_VALUE);
    walk(Spans.NONE);
  }

  /** The next match's columns, in a row that the next call reuses, or null if there is none. */
  public @Nullable UnsafeRow next() {
    return next(row);
  }

  /** Like {@link #next()}, but it points the given {@link #newRow} at them. */
  public @Nullable UnsafeRow next(UnsafeRow into) {
    long address = nextAddress();
    return address == NONE ? null : pages.columns(address, into);
  }

  public UnsafeRow newRow() {
    return new UnsafeRow(index.columnCount());
  }

  private long nextAddress() {
    do {
      while (at < stop) {
        int index = at++;
        long first = candidates.first(index);
        if (leastFirst <= first && first <= againstFirst && againstLast <= candidates.last(index)) {
          return candidates.address(index);
        }
      }
    } while (walkNextList());
    return NONE;
  }

  private boolean walkNextList() {
    if (bin < lastBin) {
      Bins bins = Objects.requireNonNull(group.search()).bins();
      walkBin(bins, bins.firstCode(++bin));
      return true;
    }
    if (tree != null) {
      walk(Spans.at(pages, tree.find(againstFirst, againstLast, triedUpTo)));
      tree = null;
      return true;
    }
    return false;
  }

  private void start(long againstFirst, long againstLast) {
    this.againstFirst = againstFirst;
    this.againstLast = againstLast;
    lastBin = bin;
    tree = null;
  }

  private void walkBin(Bins bins, long leastFirst) {
    candidates = bins.lists();
    at = bins.begin(bin);
    stop = bins.begin(bin + 1);
    this.leastFirst = leastFirst;
  }

  private void walk(Spans list) {
    candidates = list;
    at = 0;
    stop = list.size();
    leastFirst = Long.MIN_VALUE;
  }
}
