package io.sheaf.spark;

import static io.sheaf.spark.JoinCase.Kind.CLOSED_LEFT;
import static io.sheaf.spark.JoinCase.Kind.INNER;
import static io.sheaf.spark.JoinCase.Kind.LEFT;
import static io.sheaf.spark.JoinCase.sorted;
import static io.sheaf.spark.TestSession.spark;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sheaf.spark.JoinCase.Kind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares {@link RangeJoin} with Spark's own join, row by row. */
class RangeJoinTest {
  private static final String ANSI = "spark.sql.ansi.enabled";
  private static final String CODEGEN = "spark.sql.codegen.wholeStage";
  private static final String FACTORY_MODE = "spark.sql.codegen.factoryMode";

  /** Values at which a comparison can go wrong. Each is cast to the column's type, if it can be. */
  private static final Map<String, String> AWKWARD =
      Map.of(
          "numbers",
          """
          '-Infinity', '-9223372036854775808', '-128', '-0.1', '-0.0', '0', '4.9E-324', '0.1', '1',
          '127', '16777216', '16777217', '9007199254740992', '9007199254740993',
          '9223372036854775807', 'Infinity', 'NaN'
          """,
          // In the session's zone, the clocks skip 02:30 on 10 March and repeat 01:30 on 3
          // November.
          "times",
          """
          '0001-01-01', '1582-10-10', '1969-12-31 23:59:59.999999', '2024-03-10',
          '2024-03-10 00:00:00.000001', '2024-03-10 02:30', '2024-03-10 03:15', '2024-11-03 01:30',
          '2024-11-03 01:15-05:00', '9999-12-31'
          """);

  @AfterEach
  void restoreSettings() {
    List.of(ANSI, CODEGEN, FACTORY_MODE).forEach(spark.conf()::unset);
  }

  @ParameterizedTest
  @EnumSource
  void agreesOnScatteredRowsWithKeys(Kind kind) {
    assertThat(scattered().check(kind)).hasSizeGreaterThan(5000);
  }

  @Test
  @Tag(TestSession.SERIALIZER)
  void agreesOnRepeatedEmptyReversedAndNullIntervals() {
    JoinCase input =
        JoinCase.of(
            "VALUES (0), (5), (5), (9), (NULL) AS t(at)",
            """
            VALUES (0, 5, 'twice'), (0, 5, 'twice'), (5, 9, NULL), (5, 5, 'empty'),
              (9, 0, 'reversed'), (NULL, 9, 'no start'), (0, NULL, 'no end') AS t(lo, hi, name)
            """);

    assertThat(input.check(INNER))
        .containsExactly(
            "{0, 0, 5, twice}", "{0, 0, 5, twice}", "{5, 5, 9, null}", "{5, 5, 9, null}");
    assertThat(input.check(CLOSED_LEFT)).contains("{5, 5, 5, empty}", "{null, null, null, null}");
  }

  /** Every awkward value is a point, and every pair of them an interval. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          numbers, BIGINT,        BIGINT,        BIGINT,        INNER,        true
          numbers, BIGINT,        BIGINT,        BIGINT,        CLOSED_LEFT,  true
          numbers, DOUBLE,        DOUBLE,        DOUBLE,        LEFT,         true
          numbers, DOUBLE,        DOUBLE,        DOUBLE,        CLOSED_INNER, true
          numbers, FLOAT,         FLOAT,         FLOAT,         LEFT,         true
          numbers, TINYINT,       SMALLINT,      INT,           LEFT,         true
          numbers, BIGINT,        DOUBLE,        FLOAT,         LEFT,         true
          numbers, BIGINT,        BIGINT,        DOUBLE,        LEFT,         true
          numbers, INT,           FLOAT,         INT,           CLOSED_LEFT,  false
          times,   DATE,          DATE,          DATE,          LEFT,         true
          times,   TIMESTAMP,     TIMESTAMP,     TIMESTAMP,     CLOSED_LEFT,  true
          times,   TIMESTAMP_NTZ, TIMESTAMP_NTZ, TIMESTAMP_NTZ, LEFT,         true
          times,   TIMESTAMP,     DATE,          TIMESTAMP_NTZ, LEFT,         true
          times,   TIMESTAMP_NTZ, TIMESTAMP,     DATE,          CLOSED_LEFT,  true
          """)
  void agreesOnAwkwardValues(
      String values, String point, String start, String end, Kind kind, boolean ansi) {
    spark.conf().set(ANSI, ansi);
    String all = "(SELECT explode(array(" + AWKWARD.get(values) + ", NULL)) AS v)";
    JoinCase input =
        JoinCase.of(
            "SELECT try_cast(v AS %s) AS at FROM %s".formatted(point, all),
            "SELECT try_cast(a.v AS %s) AS lo, try_cast(b.v AS %s) AS hi FROM %s a, %s b"
                .formatted(start, end, all, all));

    assertThat(input.check(kind)).hasSizeGreaterThan(40);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'a', 'A', ''                       | 'a', 'a ', ''                              | 2
          1, 2                               | 1L, 4294967298L                            | 1
          1, 2                               | '01', '3'                                  | 1
          0D, double('NaN'), 1D              | -0F, float('NaN')                          | 2
          1.50, 2.25                         | 1.5BD, 12345678901234567890.1BD            | 1
          X'00FF', X'FE'                     | X'00FF', X'FF'                             | 1
          'a' COLLATE UTF8_LCASE, 'b'        | 'A' COLLATE UTF8_LCASE, 'c'                | 1
          'é' COLLATE UNICODE_CI_AI_RTRIM    | 'E ' COLLATE UNICODE_CI_AI_RTRIM           | 1
          array(0D, NULL), array(1D)         | array(-0D, NULL), array(1D, 1D)            | 1
          struct('a', -0D)                   | struct('a', 0F)                            | 1
          DATE '2024-01-01'                  | TIMESTAMP '2024-01-01 00:00'               | 1
          """)
  void agreesOnWhichKeysAreEqual(String pointKeys, String intervalKeys, int matches) {
    JoinCase input =
        JoinCase.of(
            "SELECT explode(array(%s, NULL)) AS k, 1 AS at".formatted(pointKeys),
            "SELECT explode(array(%s, NULL)) AS k, 0 AS lo, 2 AS hi".formatted(intervalKeys),
            "k");

    assertThat(input.check(INNER)).hasSize(matches);
  }

  @Test
  void agreesOnACollatedStringInAStructOrRefusesIt() {
    JoinCase input =
        JoinCase.of(
            "SELECT struct('a' COLLATE UTF8_LCASE, 1) AS k, 1 AS at",
            "SELECT struct('A' COLLATE UTF8_LCASE, 1L) AS k, 0 AS lo, 2 AS hi",
            "k");

    if (spark.version().matches("4\\.0\\..*|4\\.1\\.[01]")) {
      assertThatIllegalArgumentException()
          .isThrownBy(
              () -> RangeJoin.of(input.points(), "at", input.intervals(), "lo", "hi").on("k"))
          .withMessageContaining("needs Spark 4.1.2 or later");
    } else {
      assertThat(input.check(INNER)).hasSize(1);
    }
  }

  @Test
  void carriesColumnsOfEveryShape() {
    String payload =
        """
        map('a', array(1, NULL)) AS m, struct(1.5BD, X'41') AS s, DATE '1000-02-28' AS d,
        parse_json('{"a": 1}') AS v, INTERVAL 3 DAYS AS i, NULL AS nothing
        """;
    JoinCase input =
        JoinCase.of(
            "SELECT id AS at, " + payload + " FROM range(3)", "SELECT 0 lo, 2 hi, " + payload);

    assertThat(input.check(LEFT)).hasSize(3);
  }

  @Test
  void agreesWhenASideIsEmpty() {
    String points = "SELECT id AS at FROM range(3)";
    String intervals = "SELECT 0 AS lo, 2 AS hi";

    assertThat(JoinCase.of(points + " WHERE false", intervals).check(LEFT)).isEmpty();
    assertThat(JoinCase.of(points, intervals + " WHERE false").check(INNER)).isEmpty();
    assertThat(JoinCase.of(points, intervals + " WHERE false").check(LEFT)).hasSize(3);
  }

  @Test
  void agreesWithoutGeneratedCode() {
    spark.conf().set(CODEGEN, false);
    spark.conf().set(FACTORY_MODE, "NO_CODEGEN");

    assertThat(scattered().check(LEFT)).hasSizeGreaterThan(5000);
  }

  @Test
  void joinsATableToItself() {
    Dataset<Row> rows =
        spark.sql("SELECT id AS at, id AS lo, id + 3 AS hi, id % 2 AS k FROM range(4)");

    assertThat(new JoinCase(rows, rows, List.of("k")).check(INNER)).hasSize(6);
    Dataset<Row> joined =
        RangeJoin.of(rows.as("p"), "at", rows.as("i"), "lo", "hi").on("k").inner();
    assertThat(sorted(joined.where("p.at <> i.at").select("p.at", "i.at")))
        .containsExactly("{2, 0}", "{3, 1}");
  }

  @Test
  void tellsApartColumnsThatBothSidesName() {
    Dataset<Row> points = spark.sql("SELECT 'point' AS id, 1 AS t");
    Dataset<Row> intervals = spark.sql("SELECT 'interval' AS id, 0 AS t, 2 AS u, 7 AS x, 8 AS x");
    Dataset<Row> joined = RangeJoin.of(points, "t", intervals, "t", "u").inner();

    assertThat(joined.columns()).containsExactly("id", "t", "id", "t", "u", "x", "x");
    assertThat(sorted(joined.drop(intervals.col("t")).drop(points.col("id"))))
        .containsExactly("{1, interval, 2, 7, 8}");
  }

  @Test
  void findsColumnsByDottedQuotedNestedAndDifferentlyCasedNames() {
    Dataset<Row> points = spark.sql("SELECT id AS `a.t`, 'x' AS Device FROM range(3)");
    Dataset<Row> intervals =
        spark.sql("SELECT 1 AS `b.lo`, named_struct('hi', 2) AS b, 'x' device");

    assertThat(
            sorted(RangeJoin.of(points, "A.T", intervals, "`b.lo`", "b.hi").on("DEVICE").inner()))
        .containsExactly("{1, x, 1, {2}, x}");
  }

  @Test
  void joinsItsOwnResult() {
    JoinCase once = JoinCase.of("SELECT id AS at FROM range(5)", "VALUES (0, 2), (1, 3) t(lo, hi)");

    assertThat(new JoinCase(once.withSheaf(LEFT), once.intervals(), List.of()).check(LEFT))
        .hasSize(8);
  }

  @Test
  void readsAStreamOfPointsOnce(@TempDir Path folder) throws Exception {
    Path input = Files.createDirectory(folder.resolve("input"));
    Files.writeString(input.resolve("points.csv"), "1\n5\n");
    Dataset<Row> points = spark.readStream().schema("at INT").csv(input.toString());

    StreamingQuery query =
        RangeJoin.of(points, "at", spark.sql("SELECT 0 lo, 2 hi"), "lo", "hi")
            .left()
            .writeStream()
            .format("memory")
            .queryName("joined")
            .option("checkpointLocation", folder.resolve("checkpoint").toString())
            .trigger(Trigger.AvailableNow())
            .start();
    query.awaitTermination();

    assertThat(sorted(spark.table("joined"))).containsExactly("{1, 0, 2}", "{5, null, null}");
    assertThat(query.recentProgress()[0].numInputRows()).isEqualTo(2);
  }

  @Test
  void runsNoJoinOrShuffleOfSparks() {
    String plan = scattered().withSheaf(LEFT).queryExecution().executedPlan().toString();

    assertThat(plan)
        .contains("Generate inline(invoke(RangeJoin.find(")
        .doesNotContain("LoopJoin", "HashJoin", "Exchange", "Union");
  }

  /** The example in docs/scaling.md. */
  @Test
  void joinsReadingsToOutages() {
    Dataset<Row> readings = spark.sql("VALUES ('a', 1), ('a', 5), ('b', 1) t(device, time)");
    Dataset<Row> outages = spark.sql("VALUES ('a', 0, 5) t(device, start, end)");

    Dataset<Row> joined =
        RangeJoin.of(readings, "time", outages, "start", "end").on("device").closed().left();

    assertThat(sorted(joined))
        .containsExactly("{a, 1, a, 0, 5}", "{a, 5, a, 0, 5}", "{b, 1, null, null, null}");
  }

  /** The intervals fill several pages, and each side has two keys, one of them sometimes null. */
  private static JoinCase scattered() {
    String keys = "nullif(id % 7, 0) AS device, 'chr' || id % 3 AS chromosome";
    return JoinCase.of(
        "SELECT pmod(hash(id), 100000) AS at, %s FROM range(0, 3000, 1, 3)".formatted(keys),
        """
        SELECT id, pmod(hash(id, 1), 100000) AS lo, lo + pmod(hash(id, 2), 2000) - 50 AS hi, %s
        FROM range(0, 8000, 1, 2)
        """
            .formatted(keys),
        "device",
        "chromosome");
  }
}
