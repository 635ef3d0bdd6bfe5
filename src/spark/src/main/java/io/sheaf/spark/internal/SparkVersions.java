package io.sheaf.spark.internal;

import java.util.Objects;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.CollationKey;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.util.UnsafeRowUtils;
import org.apache.spark.sql.types.StringType;

/** All that differs between the versions of Spark, so that one jar runs on 4.0 to 4.3. */
public final class SparkVersions {
  private SparkVersions() {}

  /**
   * Refuses a data set of Spark 3 or of Spark Connect. Call it before any other class of this
   * package, as those may not even load there.
   */
  public static void checkSupported(Dataset<Row> rows, String side) {
    if (!isClassic(Objects.requireNonNull(rows, side + " must not be null"))) {
      throw new IllegalArgumentException(
          """
          RangeJoin needs a classic session of Spark 4.0 to 4.3, but the %s come from \
          Spark Connect or another version of Spark: their class is %s\
          """
              .formatted(side, rows.getClass().getName()));
    }
  }

  /** Refuses Spark 3, on which the extensions would fail only in the middle of a query. */
  public static void checkHasClassic() {
    if (classicDataset().isEmpty()) {
      throw new IllegalStateException(
          "SheafExtensions needs Spark 4.0 to 4.3; remove it from spark.sql.extensions");
    }
  }

  private static boolean isClassic(Dataset<Row> rows) {
    return classicDataset().filter(type -> type.isInstance(rows)).isPresent();
  }

  private static Optional<Class<?>> classicDataset() {
    try {
      return Optional.of(Class.forName("org.apache.spark.sql.classic.Dataset"));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  /** Kept apart, so that the check above loads without Catalyst. */
  static final class Collations {
    private Collations() {}

    /**
     * The value with each collated string in it replaced by bytes, which are equal just when the
     * strings are: {@code 'a'} and {@code 'A'} have the same under {@code UTF8_LCASE}.
     *
     * @throws IllegalArgumentException before Spark 4.1.2, if one is inside an array or a struct
     */
    static Expression toBytes(Expression value) {
      if (UnsafeRowUtils.isBinaryStable(value.dataType())) {
        return value;
      }
      if (value.dataType() instanceof StringType) {
        return new CollationKey(value);
      }
      try {
        return (Expression)
            CollationKey.class
                .getMethod("injectCollationKey", Expression.class)
                .invoke(null, value);
      } catch (NoSuchMethodException e) {
        throw new IllegalArgumentException(
            """
            key %s has a collated string inside an array or a struct, which needs Spark 4.1.2 or \
            later; make the string a key of its own\
            """
                .formatted(value.sql()),
            e);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Spark could not collate " + value.sql(), e);
      }
    }
  }
}
