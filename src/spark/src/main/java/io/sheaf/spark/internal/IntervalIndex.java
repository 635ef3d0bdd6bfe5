package io.sheaf.spark.internal;

import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.util.KnownSizeEstimation;
import org.jspecify.annotations.Nullable;

/**
 * What is broadcast: the intervals' bytes, of which each executor builds its trees once. Bytes are
 * quicker to send than trees, and Kryo needs no registrator for them.
 */
final class IntervalIndex implements Serializable, KnownSizeEstimation {
  @Serial private static final long serialVersionUID = 1;

  /** How much all lookups together may remember: 32 MB. */
  private static final long REFERENCES_IN_ANSWERS = 8 << 20;

  private static final int BYTES_PER_REFERENCE = 4;

  private final byte[][] pages;
  private final long size;
  private final int keyCount;
  private final int columnCount;
  private final End end;
  private final boolean hasOneScale;
  private transient @Nullable Map<UnsafeRow, Lookup> lookups;

  IntervalIndex(Condition condition, End end) {
    IntervalReader.Pages read = IntervalReader.read(condition);
    pages = read.bytes().toArray(byte[][]::new);
    size = read.indexSize();
    keyCount = condition.keys().size();
    columnCount = condition.intervals().schema().size();
    this.end = end;
    hasOneScale = condition.hasOneScale();
  }

  /**
   * The heap that this takes once its trees are built and its answers remembered. Spark measures a
   * broadcast only as it arrives, when it is still bytes. It would then keep more indexes than fit,
   * where it should move the oldest to disk.
   */
  @Override
  public long estimatedSize() {
    // At most n intervals give at most 2n answers of n references each.
    double n = (double) size / IntervalReader.BYTES_PER_INTERVAL;
    return size + BYTES_PER_REFERENCE * (long) Math.min(2 * n * n, REFERENCES_IN_ANSWERS);
  }

  /** A lookup for each combination of keys. The tasks of an executor share them. */
  synchronized Map<UnsafeRow, Lookup> lookups() {
    if (lookups == null) {
      Map<UnsafeRow, Lookup> built = new HashMap<>();
      AtomicLong room = new AtomicLong(REFERENCES_IN_ANSWERS);
      spansByKeys()
          .forEach(
              (keys, spans) ->
                  built.put(
                      keys,
                      hasOneScale ? new OneScaleLookup(spans, room) : new TwoScaleLookup(spans)));
      lookups = built;
    }
    return lookups;
  }

  private Map<UnsafeRow, List<Span>> spansByKeys() {
    Map<UnsafeRow, List<Span>> groups = new HashMap<>();
    for (byte[] page : pages) {
      for (IntervalRow row : IntervalRow.allIn(page)) {
        if (end == End.OPEN && row.end() == Long.MIN_VALUE) {
          continue; // No code lies before it.
        }
        long last = end == End.OPEN ? row.end() - 1 : row.end();
        groups
            .computeIfAbsent(row.keys(keyCount), keys -> new ArrayList<>())
            .add(new Span(row.start(), last, row.columns(columnCount)));
      }
    }
    return groups;
  }
}
