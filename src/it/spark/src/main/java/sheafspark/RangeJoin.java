package sheafspark;

import static org.apache.spark.sql.functions.col;

import io.sheaf.Interval;
import io.sheaf.IntervalMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Joins points to the intervals that hold them, by a tree search where Spark tries every pair. */
public final class RangeJoin {
  private RangeJoin() {}

  /**
   * Returns the rows of {@code points JOIN intervals ON lower <= point AND point < upper}.
   *
   * <p>The three named columns must be {@code BIGINT}. The intervals are collected at once and
   * broadcast, so they must fit in the memory of the driver and of each executor.
   */
  public static Dataset<Row> join(
      Dataset<Row> points, String point, Dataset<Row> intervals, String lower, String upper) {
    int pointIndex = longColumn(points, point);
    Broadcast<IntervalMultimap<Long, Object[]>> index =
        JavaSparkContext.fromSparkContext(points.sparkSession().sparkContext())
            .broadcast(collect(intervals, lower, upper));

    FlatMapFunction<Row, Row> matches =
        row -> {
          List<Row> joined = new ArrayList<>();
          for (Object[] match : index.value().get(row.getLong(pointIndex))) {
            Object[] fields = Arrays.copyOf(fieldsOf(row), row.size() + match.length);
            System.arraycopy(match, 0, fields, row.size(), match.length);
            joined.add(RowFactory.create(fields));
          }
          return joined.iterator();
        };

    StructType schema = points.schema();
    for (StructField field : intervals.schema().fields()) {
      schema = schema.add(field);
    }
    return points.where(col(point).isNotNull()).flatMap(matches, Encoders.row(schema));
  }

  private static IntervalMultimap<Long, Object[]> collect(
      Dataset<Row> intervals, String lower, String upper) {
    int lowerIndex = longColumn(intervals, lower);
    int upperIndex = longColumn(intervals, upper);
    IntervalMultimap<Long, Object[]> index = IntervalMultimap.create();
    // In SQL a null, empty or reversed interval matches nothing. Sheaf would refuse it.
    for (Row row : intervals.where(col(lower).lt(col(upper))).collectAsList()) {
      index.put(
          Interval.closedOpen(row.getLong(lowerIndex), row.getLong(upperIndex)), fieldsOf(row));
    }
    return index;
  }

  private static int longColumn(Dataset<Row> rows, String name) {
    DataType type = rows.schema().apply(name).dataType();
    if (!type.equals(DataTypes.LongType)) {
      throw new IllegalArgumentException("column " + name + " must be BIGINT, not " + type.sql());
    }
    return rows.schema().fieldIndex(name);
  }

  private static Object[] fieldsOf(Row row) {
    Object[] fields = new Object[row.size()];
    Arrays.setAll(fields, row::get);
    return fields;
  }
}
