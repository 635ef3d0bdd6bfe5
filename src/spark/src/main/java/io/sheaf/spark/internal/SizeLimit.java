package io.sheaf.spark.internal;

import org.apache.spark.SparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;

/** How much heap one index may take. */
public final class SizeLimit {
  public static final String SETTING = "spark.sheaf.rangeJoin.maxIndexSize";

  private SizeLimit() {}

  /** The session's limit, in bytes. */
  public static long of(SparkSession session) {
    if (session.conf().contains(SETTING)) {
      String size = session.conf().get(SETTING);
      try {
        return JavaUtils.byteStringAsBytes(size);
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException(
            SETTING + " must be a size such as 512m, but is " + size, e);
      }
    }
    SparkContext context = session.sparkContext();
    long heap = Runtime.getRuntime().maxMemory();
    if (!context.isLocal()) {
      heap = Math.min(heap, (long) context.executorMemory() << 20);
    }
    long results = context.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    return results == 0 ? heap / 4 : Math.min(heap / 4, results); // To Spark, 0 means no limit.
  }
}
