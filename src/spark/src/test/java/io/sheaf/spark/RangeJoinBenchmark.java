package io.sheaf.spark;

import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.expr;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Measures the CPU time of Sheaf's two range joins and of those that a Spark user would write, on
 * two threads, and fails unless their rows agree. Its arguments name the cases.
 */
public final class RangeJoinBenchmark {
  /** How often each join runs unmeasured, and then measured. */
  private record Rounds(int warmUp, int measured) {}

  private static final Rounds MANY = new Rounds(4, 5);
  private static final Rounds FEW = new Rounds(2, 3);

  private static final String EXTENSIONS = "SheafExtensions";
  private static final long SPAN = 1_000_000_000;
  private static final String HOLDS = "lower <= point AND point < upper";

  /** Up to 100,000, so that a point lies in one of 20,000 intervals on average. */
  private static final String SIMILAR_LENGTHS = "1 + " + scattered(3, 100_000);

  /** Up to 20,000, but for one in 5,000, which spans up to a fifth of the axis. */
  private static final String A_FEW_HUGE =
      "1 + IF(id %% 5000 = 0, %s, %s)".formatted(scattered(3, SPAN / 5), scattered(3, 20_000));

  /** Up to 2 million, so that a point lies in one of its key's 1,000 intervals on average. */
  private static final String KEYED_LENGTHS = "1 + " + scattered(3, 2_000_000);

  private static final String KEY = "'device-' || " + scattered(4, 100) + " AS device";

  private final Dataset<Row> points;
  private final Dataset<Row> intervals;
  private final String[] keys;

  private RangeJoinBenchmark(
      SparkSession spark, int pointCount, int intervalCount, String length, String... keys) {
    this.keys = keys;
    String[] unused = keys.length == 0 ? new String[] {"device"} : new String[0];
    points =
        spark
            .range(pointCount)
            .selectExpr("id AS point_id", scattered(1, SPAN) + " AS point", KEY)
            .drop(unused)
            .as("p");
    intervals =
        spark
            .range(intervalCount)
            .selectExpr("id", scattered(2, SPAN) + " AS lower")
            .selectExpr("id AS interval_id", "lower", "lower + " + length + " AS upper", KEY)
            .drop(unused)
            .as("i");
    points.cache().count();
    intervals.cache().count();
  }

  public static void main(String[] cases) {
    SparkConf conf =
        Loopback.conf("local[2]").set("spark.sql.extensions", SheafExtensions.class.getName());
    SparkSession spark = SparkSession.builder().config(conf).getOrCreate();
    try {
      for (String name : cases) {
        System.out.printf(
            "%n%s%n%n| Join | Median | Range | Over the first |%n|---|--:|--:|--:|%n", name);
        run(spark, name);
        spark.catalog().clearCache();
      }
    } finally {
      spark.stop();
    }
  }

  private static void run(SparkSession spark, String name) {
    switch (name) {
      case "similar" ->
          new RangeJoinBenchmark(spark, 5_000_000, 20_000, SIMILAR_LENGTHS)
              .againstBins(8_000, MANY);
      case "huge" ->
          new RangeJoinBenchmark(spark, 3_000_000, 100_000, A_FEW_HUGE).againstBins(16_000, MANY);
      case "keyed" ->
          new RangeJoinBenchmark(spark, 2_000_000, 100_000, KEYED_LENGTHS, "device")
              .againstBins(500_000, MANY);
      case "mixed" ->
          new RangeJoinBenchmark(spark, 5_000_000, 20_000, overFiveOrdersFrom(6))
              .againstBins(8_000, MANY);
      case "deep" ->
          new RangeJoinBenchmark(spark, 2_000_000, 20_000, overFiveOrdersFrom(100))
              .againstBins(128_000, FEW);
      case "loop" -> new RangeJoinBenchmark(spark, 25_000, 20_000, SIMILAR_LENGTHS).againstLoop();
      default ->
          throw new IllegalArgumentException(
              "expected similar, huge, keyed, mixed, deep or loop: " + name);
    }
  }

  /** Lengths with as many in each order of magnitude. */
  private static String overFiveOrdersFrom(int shortest) {
    return "CAST(%d * pow(10, %s / 1e6) AS BIGINT)".formatted(shortest, scattered(3, 5_000_000));
  }

  private static String scattered(int seed, long bound) {
    return "pmod(xxhash64(id, " + seed + "), " + bound + ")";
  }

  /** Tries four sizes, each twice the last, which should lie on both sides of the best. */
  private void againstBins(long smallest, Rounds rounds) {
    Map<String, Supplier<Dataset<Row>>> rivals = new LinkedHashMap<>();
    for (long size : List.of(smallest, 2 * smallest, 4 * smallest, 8 * smallest)) {
      rivals.put("bins of " + size, () -> onBins(size));
    }
    race(rivals, rounds);
  }

  private void againstLoop() {
    race(Map.of("Spark's plain join", () -> join(intervals, HOLDS)), FEW);
  }

  /**
   * Explodes each interval into the bins that it touches, broadcasts, joins on the bin, filters.
   */
  private Dataset<Row> onBins(long size) {
    String bins = "explode(sequence(lower DIV %d, (upper - 1) DIV %d))".formatted(size, size);
    return join(
            intervals.withColumn("bin", expr(bins)), "point DIV " + size + " = bin AND " + HOLDS)
        .drop("bin");
  }

  private Dataset<Row> join(Dataset<Row> right, String condition) {
    String onKeys = keys.length == 0 ? "" : "p.device = i.device AND ";
    return points.join(broadcast(right), expr(onKeys + condition));
  }

  /** The joins take turns, so that a slow spell of the machine falls on all alike. */
  private void race(Map<String, Supplier<Dataset<Row>>> rivals, Rounds rounds) {
    Map<String, Supplier<Dataset<Row>>> joins = new LinkedHashMap<>();
    joins.put(EXTENSIONS, () -> join(intervals, HOLDS));
    joins.put(
        "RangeJoin",
        () -> RangeJoin.of(points, "point", intervals, "lower", "upper").on(keys).inner());
    joins.putAll(rivals);
    Map<String, List<Double>> seconds = new LinkedHashMap<>();
    Row expected = checksum(joins.get("RangeJoin").get());
    for (int round = -rounds.warmUp(); round < rounds.measured(); round++) {
      for (Map.Entry<String, Supplier<Dataset<Row>>> join : joins.entrySet()) {
        points.sparkSession().conf().set(Outcome.ENABLED, join.getKey().equals(EXTENSIONS));
        Duration start = cpuTime();
        Row actual = checksum(join.getValue().get());
        double elapsed = cpuTime().minus(start).toMillis() / 1e3;
        if (!actual.equals(expected)) {
          throw new IllegalStateException(join.getKey() + " gives " + actual + ", not " + expected);
        }
        if (round >= 0) {
          seconds.computeIfAbsent(join.getKey(), name -> new ArrayList<>()).add(elapsed);
        }
      }
    }
    seconds.values().forEach(times -> times.sort(null));
    double sheaf = seconds.get(EXTENSIONS).get(rounds.measured() / 2);
    seconds.forEach(
        (name, times) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s | %.2f to %.2f | %.2fx |%n",
                name,
                times.get(rounds.measured() / 2),
                times.get(0),
                times.get(rounds.measured() - 1),
                times.get(rounds.measured() / 2) / sheaf));
    System.out.printf("%nEach gave %d rows.%n", expected.getLong(0));
  }

  /** Of the whole process: the driver, the tasks, the compiler and the collector. */
  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  /** Reads every column of every row. A sum of hashes does not depend on their order. */
  private static Row checksum(Dataset<Row> rows) {
    return rows.selectExpr("count(*)", "sum(shiftright(xxhash64(*), 32))").first();
  }
}
