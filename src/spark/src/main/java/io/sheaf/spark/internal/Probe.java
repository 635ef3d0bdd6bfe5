package io.sheaf.spark.internal;

import static io.sheaf.spark.internal.Catalyst.column;
import static org.apache.spark.sql.functions.col;

import io.sheaf.spark.internal.index.IntervalIndex;
import io.sheaf.spark.internal.index.Matches;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * What Spark's generated code calls for each point of a {@code RangeJoin}, which must work in a
 * session that knows no operator of ours. Each task deserializes one of its own.
 */
public final class Probe implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final Broadcast<IntervalIndex> index;
  private final StructType keyTypes;
  private transient @Nullable Finder finder;

  private Probe(Broadcast<IntervalIndex> index, StructType keyTypes) {
    this.index = index;
    this.keyTypes = keyTypes;
  }

  /**
   * Broadcasts the intervals, and returns the points' columns beside those that {@code rowForEach}
   * makes of the array of a point's matches.
   */
  public static Dataset<Row> join(Condition condition, End end, UnaryOperator<Column> rowForEach) {
    Dataset<Row> points = condition.points();
    IntervalIndex index = IntervalReader.read(condition, end);
    Broadcast<IntervalIndex> broadcast =
        JavaSparkContext.fromSparkContext(points.sparkSession().sparkContext()).broadcast(index);
    Dataset<Row> weighted =
        points.select(col("*"), column(Ballast.of(index.estimatedSize())).as("ballast"));
    Attribute ballast = Catalyst.columns(weighted).get(points.schema().size());
    Expression keys = condition.keysOf(BinaryComparison::left);
    Expression matches =
        Catalyst.call(
            new Probe(broadcast, (StructType) keys.dataType()),
            "find",
            new ArrayType(condition.intervals().schema(), /* containsNull= */ false),
            keys,
            Codes.of(condition.start().left()),
            Codes.of(condition.end().left()),
            ballast);
    return weighted.select(col("*"), rowForEach.apply(column(matches))).drop(column(ballast));
  }

  /**
   * The columns of each interval that has these keys and holds the point with these codes. The
   * {@link Ballast} is an argument only so that Spark keeps it.
   */
  public ArrayData find(InternalRow keys, long againstStart, long againstEnd, Object ballast) {
    if (finder == null) {
      finder = new Finder(index.value().cursor(), UnsafeProjection.create(keyTypes));
    }
    return finder.find(keys, againstStart, againstEnd);
  }

  /** The name that a query plan shows. */
  @Override
  public String toString() {
    return "RangeJoin";
  }

  /**
   * Collects a point's matches, on one thread. Spark has read them all before it asks for the next
   * point's, so the same objects serve again.
   */
  private static final class Finder {
    private static final int REUSED_LENGTHS = 64;

    private final Matches matches;
    private final UnsafeProjection toBinary;
    private final List<UnsafeRow> rows = new ArrayList<>();

    /** At each index, an array of so many of the first rows. */
    private final @Nullable ArrayData[] prefixes = new ArrayData[REUSED_LENGTHS];

    Finder(Matches matches, UnsafeProjection toBinary) {
      this.matches = matches;
      this.toBinary = toBinary;
      rows.add(matches.newRow());
    }

    ArrayData find(InternalRow keys, long againstStart, long againstEnd) {
      if (keys.numFields() > 0) {
        matches.selectKeys(toBinary.apply(keys));
      }
      matches.seek(againstStart, againstEnd);
      int count = 0;
      while (matches.next(rows.get(count)) != null) {
        if (++count == rows.size()) {
          rows.add(matches.newRow());
        }
      }
      ArrayData found = count < REUSED_LENGTHS ? prefixes[count] : null;
      return found != null ? found : newPrefix(count);
    }

    private ArrayData newPrefix(int count) {
      ArrayData prefix = new GenericArrayData(rows.subList(0, count).toArray());
      if (count < REUSED_LENGTHS) {
        prefixes[count] = prefix;
      }
      return prefix;
    }
  }
}
