package io.sheaf.spark.internal.sql;

import static io.sheaf.spark.internal.Catalyst.seq;

import io.sheaf.spark.internal.SizeLimit;
import io.sheaf.spark.internal.index.IntervalIndex;
import io.sheaf.spark.internal.index.Pages;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.execution.joins.HashedRelation;
import org.apache.spark.sql.types.DataType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Makes an index of the rows that Spark has broadcast for a join, on the driver. Each key's rows
 * keep the order in which Spark would try them.
 */
final class Indexer {
  private static final Logger log = LoggerFactory.getLogger(Indexer.class);

  private final SparkJoin join;
  private final long limit;
  private final UnsafeProjection toCodes;
  private final Pages.Writer pages = new Pages.Writer();
  private long size;
  private long count;

  Indexer(SparkJoin join, long limit) {
    this.join = join;
    this.limit = limit;
    toCodes = UnsafeProjection.create(seq(join.boundIntervalCodes()));
  }

  /** The index, or nothing if the join is better left to Spark after all. Call it once. */
  Optional<IntervalIndex> index() {
    Object broadcast = join.intervals().executeBroadcast().value();
    boolean isIndexed =
        broadcast instanceof HashedRelation table
            ? addAll(table.asReadOnlyCopy())
            : addAll(
                UnsafeRow.createFromByteArray(0, 0),
                Arrays.asList((InternalRow[]) broadcast).iterator());
    if (!isIndexed || count == 0) {
      return Optional.empty();
    }
    int columnCount = join.intervals().output().size();
    return Optional.of(
        new IntervalIndex(pages.finish(), join.boundPointKeys().size(), columnCount, size));
  }

  /** How many intervals the index has. */
  long count() {
    return count;
  }

  private boolean addAll(HashedRelation table) {
    if (table.keyIsUnique()
        || !table.keys().exists(keys -> table.get(keys).drop(IntervalIndex.FEW).hasNext())) {
      return false; // The hash table leaves nothing to search.
    }
    UnsafeProjection toBinary =
        UnsafeProjection.create(
            join.boundPointKeys().stream().map(Expression::dataType).toArray(DataType[]::new));
    Set<UnsafeRow> added = new HashSet<>();
    // A table may list a key once for each of its rows.
    for (var listed = table.keys(); listed.hasNext(); ) {
      UnsafeRow keys = toBinary.apply(listed.next()).copy();
      if (added.add(keys) && !addAll(keys, CollectionConverters.asJava(table.get(keys)))) {
        return false;
      }
    }
    return true;
  }

  private boolean addAll(UnsafeRow keys, Iterator<InternalRow> rows) {
    size += IntervalIndex.BYTES_PER_KEY;
    while (rows.hasNext()) {
      UnsafeRow columns = (UnsafeRow) rows.next();
      // The driver also holds Spark's own copy of the row.
      size += IntervalIndex.sizeOf(keys, columns) + columns.getSizeInBytes();
      if (size > limit) {
        log.warn(
            "Spark's own join runs in place of a range join, whose index would take more than {} bytes. To allow more, raise {}.",
            limit,
            SizeLimit.SETTING);
        return false;
      }
      UnsafeRow codes;
      try {
        codes = toCodes.apply(columns);
      } catch (Exception e) { // Scala throws checked exceptions undeclared.
        log.warn(
            "Spark's own join runs in place of a range join, as an interval raised: {}",
            e.toString());
        return false;
      }
      add(codes, keys, columns);
    }
    return true;
  }

  private void add(UnsafeRow codes, UnsafeRow keys, UnsafeRow columns) {
    Range range = join.range();
    long end = codes.getLong(Range.END);
    boolean hasNull = codes.isNullAt(Range.START) || codes.isNullAt(Range.END);
    if (hasNull && range.restMayRaise()) {
      pages.add(Long.MIN_VALUE, Long.MAX_VALUE, keys, columns);
    } else if (hasNull || !range.end().holdsAnyCode(end)) {
      // It matches nothing, but a point that raises an error must still meet it.
      pages.add(Long.MAX_VALUE, Long.MIN_VALUE, keys, columns);
    } else {
      pages.add(codes.getLong(Range.START), range.end().lastCode(end), keys, columns);
    }
    count++;
  }
}
