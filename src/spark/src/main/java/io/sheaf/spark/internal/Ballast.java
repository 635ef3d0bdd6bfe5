package io.sheaf.spark.internal;

import java.io.Serial;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.ObjectType;
import org.apache.spark.sql.types.UserDefinedType;

/**
 * The type of a column that holds one number, but that Spark's planner takes for as large as all
 * the intervals.
 *
 * <p>{@code RangeJoin} is a {@code Generate}, whose result Spark takes for as small as its input,
 * and so might broadcast whatever its size. With this column in the input, the estimate is a
 * join's: each point may match every interval. No setting or subclass offers that.
 */
public final class Ballast extends UserDefinedType<Long> {
  @Serial private static final long serialVersionUID = 1;

  /** Spark adds up the sizes of a row's columns in an {@code int}. */
  private static final int MOST_BYTES = 1 << 28;

  private final int bytes;

  private Ballast(long bytes) {
    this.bytes = (int) Math.min(bytes, MOST_BYTES);
  }

  /** A column's value. It goes by way of an object, since Spark would fold and drop a constant. */
  static Expression of(long bytes) {
    Expression object = Catalyst.callStatic(Ballast.class, "object", new ObjectType(Object.class));
    return Catalyst.callStatic(Ballast.class, "zero", new Ballast(bytes), object);
  }

  public static Object object() {
    return "";
  }

  public static long zero(Object ignored) {
    return 0;
  }

  @Override
  public int defaultSize() {
    return bytes;
  }

  @Override
  public DataType sqlType() {
    return DataTypes.LongType;
  }

  @Override
  public Class<Long> userClass() {
    return Long.class;
  }

  @Override
  public Object serialize(Long value) {
    return value;
  }

  @Override
  public Long deserialize(Object value) {
    return (Long) value;
  }
}
