package sheafspark;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Times {@link RangeJoin} against Spark's own join, and fails unless their rows agree. */
public final class RangeJoinBenchmark {
  private static final int ROUNDS = 3;

  private RangeJoinBenchmark() {}

  /** Takes the master URL, the number of points and the number of intervals. */
  public static void main(String[] args) {
    if (args.length != 3) {
      throw new IllegalArgumentException("expected <master URL> <points> <intervals>");
    }
    int points = Integer.parseInt(args[1]);
    int intervals = Integer.parseInt(args[2]);
    if (points < 1 || intervals < 1) {
      throw new IllegalArgumentException("points and intervals must be at least 1");
    }

    System.out.printf("%d points, %d intervals, median of %d%n%n", points, intervals, ROUNDS);
    System.out.println("| Serializer | Rows | Spark SQL | Sheaf | Ratio |");
    System.out.println("|---|---|---|---|---|");
    for (Serialization serialization : Serialization.values()) {
      SparkSession spark = serialization.startSession(args[0]);
      try {
        warmUp(JoinInput.generate(spark, points / 20, intervals));
        measure(serialization, JoinInput.generate(spark, points, intervals).cached());
      } finally {
        spark.stop();
      }
    }
  }

  private static void warmUp(JoinInput input) {
    Run.of(input::joinWithSql).checkSameRows(Run.of(input::joinWithSheaf));
  }

  private static void measure(Serialization serialization, JoinInput input) {
    Run[] sql = new Run[ROUNDS];
    Run[] sheaf = new Run[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      sql[round] = Run.of(input::joinWithSql);
      sheaf[round] = Run.of(input::joinWithSheaf);
      sql[round].checkSameRows(sheaf[round]);
    }
    System.out.printf(
        "| %s | %d | %.2f s | %.2f s | %.1fx |%n",
        serialization, sql[0].rows(), median(sql), median(sheaf), median(sql) / median(sheaf));
  }

  private static double median(Run[] runs) {
    return Arrays.stream(runs).mapToDouble(Run::seconds).sorted().toArray()[runs.length / 2];
  }

  /** One join, from building and broadcasting its index to reading every column of every row. */
  private record Run(double seconds, Row countAndChecksum) {
    static Run of(Supplier<Dataset<Row>> join) {
      long start = System.nanoTime();
      // A sum of hashes does not depend on the order of the rows.
      Row result =
          join.get().selectExpr("count(*)", "sum(CAST(xxhash64(*) AS DECIMAL(20)))").first();
      return new Run((System.nanoTime() - start) / 1e9, result);
    }

    long rows() {
      return countAndChecksum.getLong(0);
    }

    void checkSameRows(Run other) {
      if (!countAndChecksum.equals(other.countAndChecksum)) {
        throw new IllegalStateException("the joins disagree: " + this + " and " + other);
      }
    }
  }
}
