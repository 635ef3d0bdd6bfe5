package io.sheaf.spark.internal.index;

import java.io.Serial;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.util.KnownSizeEstimation;
import org.jspecify.annotations.Nullable;

/**
 * What is broadcast: the intervals' bytes, which each executor groups and indexes once. Bytes are
 * quicker to send than trees, and Kryo needs no registrator for them.
 */
public final class IntervalIndex implements Serializable, KnownSizeEstimation {
  @Serial private static final long serialVersionUID = 1;

  /** Up to so many intervals under one key are tried one by one. */
  public static final int FEW = 8;

  /** Roughly the heap that an interval needs beside its rows, once it is in bins and in a tree. */
  private static final int BYTES_PER_INTERVAL = 240;

  /** Roughly the heap that a key's own group needs while it is small. */
  public static final int BYTES_PER_KEY = 700;

  private final byte[][] pages;
  private final int keyCount;
  private final int columnCount;
  private final long size;
  private transient @Nullable Map<UnsafeRow, Group> groups;

  /**
   * An index of what a {@link Pages.Writer} wrote.
   *
   * @param size the {@link #sizeOf} each interval, plus {@link #BYTES_PER_KEY} for each distinct
   *     key
   */
  public IntervalIndex(byte[][] pages, int keyCount, int columnCount, long size) {
    this.pages = pages;
    this.keyCount = keyCount;
    this.columnCount = columnCount;
    this.size = size;
  }

  /** Roughly the heap that one interval takes in an index. */
  public static long sizeOf(UnsafeRow keys, UnsafeRow columns) {
    return (long) BYTES_PER_INTERVAL + keys.getSizeInBytes() + columns.getSizeInBytes();
  }

  /**
   * Roughly the heap that the distinct keys in these pages take, counted until it passes a limit.
   */
  public static long sizeOfKeys(byte[][] bytes, int keyCount, long limit) {
    Pages pages = new Pages(bytes);
    Set<UnsafeRow> distinct = new HashSet<>();
    pages.forEachAddress(
        address -> {
          if (distinct.size() <= limit / BYTES_PER_KEY) {
            distinct.add(pages.keys(address, new UnsafeRow(keyCount)));
          }
        });
    return (long) distinct.size() * BYTES_PER_KEY;
  }

  /**
   * The heap that this takes once it is built. Spark measures a broadcast only as it arrives, when
   * it is still bytes. It would then keep more indexes than fit, where it should move the oldest to
   * disk.
   */
  @Override
  public long estimatedSize() {
    return size;
  }

  /** A new cursor, for one thread. */
  public Matches cursor() {
    return new Matches(this, new Pages(pages), groups());
  }

  int columnCount() {
    return columnCount;
  }

  /** The tasks of an executor share them. */
  private synchronized Map<UnsafeRow, Group> groups() {
    if (groups == null) {
      Pages intervals = new Pages(pages);
      Map<UnsafeRow, LongStream.Builder> byKeys = new HashMap<>();
      intervals.forEachAddress(
          address ->
              byKeys
                  .computeIfAbsent(
                      intervals.keys(address, new UnsafeRow(keyCount)),
                      keys -> LongStream.builder())
                  .add(address));
      Map<UnsafeRow, long[]> addresses = new HashMap<>();
      byKeys.forEach((keys, all) -> addresses.put(keys, all.build().toArray()));
      long count = addresses.values().stream().mapToLong(all -> all.length).sum();
      Map<UnsafeRow, Group> built = new HashMap<>();
      addresses.forEach((keys, all) -> built.put(keys, Group.of(intervals, all, count)));
      groups = built;
    }
    return groups;
  }
}
