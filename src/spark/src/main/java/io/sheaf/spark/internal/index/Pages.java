package io.sheaf.spark.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.unsafe.Platform;

/**
 * Intervals as bytes, in a few large arrays, since a serializer takes its time over each object.
 *
 * <p>An interval's <i>address</i> is its page and its offset there. Addresses ascend in the order
 * in which the intervals were written.
 */
public final class Pages {
  private static final int FIRST = 0;
  private static final int LAST = 8;
  private static final int COLUMNS_LENGTH = 16;
  private static final int KEYS_LENGTH = 20;

  /** The columns start here, and the keys follow them. Both are in Spark's binary format. */
  private static final int COLUMNS = 24;

  private final byte[][] pages;

  Pages(byte[][] pages) {
    this.pages = pages;
  }

  void forEachAddress(LongConsumer action) {
    for (int page = 0; page < pages.length; page++) {
      for (int offset = 0; offset < pages[page].length; ) {
        long address = (long) page << Integer.SIZE | offset;
        action.accept(address);
        offset += COLUMNS + length(address, COLUMNS_LENGTH) + length(address, KEYS_LENGTH);
      }
    }
  }

  long first(long address) {
    return Platform.getLong(page(address), offset(address) + FIRST);
  }

  long last(long address) {
    return Platform.getLong(page(address), offset(address) + LAST);
  }

  /** Points the row at an interval's columns, and returns it. */
  UnsafeRow columns(long address, UnsafeRow row) {
    row.pointTo(page(address), offset(address) + COLUMNS, length(address, COLUMNS_LENGTH));
    return row;
  }

  /** Points the row at an interval's keys, and returns it. */
  UnsafeRow keys(long address, UnsafeRow row) {
    long afterColumns = offset(address) + COLUMNS + length(address, COLUMNS_LENGTH);
    row.pointTo(page(address), afterColumns, length(address, KEYS_LENGTH));
    return row;
  }

  private int length(long address, int field) {
    return Platform.getInt(page(address), offset(address) + field);
  }

  private byte[] page(long address) {
    return pages[(int) (address >>> Integer.SIZE)];
  }

  private static long offset(long address) {
    return (long) Platform.BYTE_ARRAY_OFFSET + (int) address;
  }

  /** Fills pages. Those of several writers may be laid end to end. */
  public static final class Writer {
    /** Small enough for the collector to treat a page as an ordinary object. */
    private static final int PAGE_BYTES = 1 << 18;

    private final List<byte[]> full = new ArrayList<>();
    private byte[] page = new byte[0];
    private int used;

    /** Appends a copy of an interval. */
    public void add(long first, long last, UnsafeRow keys, UnsafeRow columns) {
      int length = COLUMNS + columns.getSizeInBytes() + keys.getSizeInBytes();
      if (length > page.length - used) {
        turnPage(Math.max(length, PAGE_BYTES));
      }
      long at = offset(used);
      Platform.putLong(page, at + FIRST, first);
      Platform.putLong(page, at + LAST, last);
      Platform.putInt(page, at + COLUMNS_LENGTH, columns.getSizeInBytes());
      Platform.putInt(page, at + KEYS_LENGTH, keys.getSizeInBytes());
      columns.writeToMemory(page, at + COLUMNS);
      keys.writeToMemory(page, at + COLUMNS + columns.getSizeInBytes());
      used += length;
    }

    /** The pages written. */
    public byte[][] finish() {
      turnPage(0);
      return full.toArray(byte[][]::new);
    }

    private void turnPage(int nextLength) {
      if (used > 0) {
        full.add(Arrays.copyOf(page, used));
      }
      page = new byte[nextLength];
      used = 0;
    }
  }
}
