package io.sheaf.spark.internal;

import java.io.Serial;
import java.io.Serializable;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** What Spark's generated code calls for each point. Each task deserializes one of its own. */
public final class Probe implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final Broadcast<IntervalIndex> index;
  private final StructType keyTypes;
  private transient @Nullable Finder finder;

  private Probe(Broadcast<IntervalIndex> index, StructType keyTypes) {
    this.index = index;
    this.keyTypes = keyTypes;
  }

  /** Broadcasts the intervals, and returns a column for the array of those that match a point. */
  public static Column matches(Condition condition, End end) {
    Broadcast<IntervalIndex> index =
        JavaSparkContext.fromSparkContext(condition.points().sparkSession().sparkContext())
            .broadcast(new IntervalIndex(condition, end));
    Expression keys = condition.keysOf(BinaryComparison::left);
    return Catalyst.column(
        Catalyst.call(
            new Probe(index, (StructType) keys.dataType()),
            "find",
            new ArrayType(condition.intervals().schema(), /* containsNull= */ false),
            keys,
            Codes.of(condition.start().left()),
            Codes.of(condition.end().left())));
  }

  /** The columns of each interval that has these keys and holds the point with these codes. */
  public ArrayData find(InternalRow keys, long againstStart, long againstEnd) {
    Lookup lookup = (finder != null ? finder : newFinder()).lookupFor(keys);
    return new GenericArrayData(
        lookup == null ? Lookup.NOTHING : lookup.find(againstStart, againstEnd));
  }

  private Finder newFinder() {
    Finder made = new Finder(index.value(), keyTypes);
    // The driver looks up a constant point itself, while it plans. Its probe lives as long as the
    // result does, and would keep an index on the heap that Spark has moved to disk.
    if (TaskContext.get() != null) {
      finder = made;
    }
    return made;
  }

  /** The name that a query plan shows. */
  @Override
  public String toString() {
    return "RangeJoin";
  }

  /** Finds the lookup for a point's keys, on one thread. */
  private static final class Finder {
    /** While one task holds the index, Spark gives the others the same, even after an eviction. */
    @SuppressWarnings({"UnusedVariable", "FieldCanBeLocal"}) // Held, not read.
    private final IntervalIndex index;

    private final Map<UnsafeRow, Lookup> lookups;
    private final UnsafeProjection toBinary;
    private final @Nullable Lookup withoutKeys;

    Finder(IntervalIndex index, StructType keyTypes) {
      this.index = index;
      lookups = index.lookups();
      toBinary = UnsafeProjection.create(keyTypes);
      withoutKeys = keyTypes.isEmpty() ? lookups.get(toBinary.apply(InternalRow.empty())) : null;
    }

    @Nullable Lookup lookupFor(InternalRow keys) {
      return keys.numFields() == 0 ? withoutKeys : lookups.get(toBinary.apply(keys));
    }
  }
}
