package io.sheaf.spark.internal;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/** Turns the values of a range's columns into {@code long}s that compare as they do in Spark. */
public final class Codes {
  private static final List<DataType> INTEGERS =
      List.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);
  private static final List<DataType> FRACTIONS =
      List.of(DataTypes.FloatType, DataTypes.DoubleType);
  private static final List<DataType> TIMES =
      List.of(DataTypes.DateType, DataTypes.TimestampType, DataTypes.TimestampNTZType);

  private Codes() {}

  public static boolean isNumber(DataType type) {
    return INTEGERS.contains(type) || FRACTIONS.contains(type);
  }

  public static boolean isTime(DataType type) {
    return TIMES.contains(type);
  }

  /** An expression for the value's code, which is null if the value is. */
  public static Expression of(Expression value) {
    String method = FRACTIONS.contains(value.dataType()) ? "ofFraction" : "ofWhole";
    return Catalyst.callStatic(Codes.class, method, DataTypes.LongType, value);
  }

  /** The code of an integer, or of a time, which Spark holds as a count of days or microseconds. */
  public static long ofWhole(long value) {
    return value;
  }

  /** The code of a fraction. In Spark both zeros are equal, and all NaNs tie for greatest. */
  public static long ofFraction(double value) {
    long bits = Double.doubleToLongBits(value);
    return bits < 0 ? -(bits & Long.MAX_VALUE) : bits;
  }
}
