package io.sheaf.spark;

import static org.apache.spark.sql.functions.udf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.execution.FileSourceScanExec;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.adaptive.AQEShuffleReadExec;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which joins are planned through Sheaf, and how they get on with the rest of a query. */
@Tag("local") // Planning is the driver's work, and so many jobs take long on a cluster.
class SheafExtensionsTest {
  private static final String JOIN = "SELECT * FROM p JOIN i ON t BETWEEN s AND e";
  private static final String ADAPTIVE = "spark.sql.adaptive.enabled";
  private static final String WHOLE_STAGE = "spark.sql.codegen.wholeStage";

  private final SparkSession session = Outcome.newSession();

  @BeforeEach
  void createTables() {
    view("p", "SELECT id, id % 3 AS k, id AS t FROM range(0, 300, 1, 2)");
    view("i", "SELECT id, id % 3 AS k, id * 4 AS s, id * 4 + id % 9 AS e FROM range(0, 60, 1, 2)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p JOIN i ON s < t + 9 AND t < e",
        "p LEFT JOIN i ON p.k = i.k AND t BETWEEN s AND e AND p.id / (i.id + 1) > 4",
        "p JOIN i ON t BETWEEN s AND e WHERE abs(p.id - i.id) * 2 > p.id / (i.id + 1)",
        "p WHERE NOT EXISTS (SELECT 1 FROM i WHERE t BETWEEN s AND e)",
        "p JOIN i ON t BETWEEN s AND e + (SELECT max(k) FROM i)",
        "(SELECT * FROM p WHERE id < 20) JOIN (SELECT id s, id + 5 e FROM range(999)) ON t >= s AND t < e",
        "p JOIN i a ON t BETWEEN a.s AND a.e LEFT JOIN i b ON t + 7 BETWEEN b.s AND b.e"
      })
  void takes(String from) {
    Outcome outcome = sameAsSparks("SELECT * FROM " + from);

    assertThat(outcome.explained())
        .contains("BroadcastRangeJoin")
        .doesNotContain("LoopJoin", "HashJoin");
    assertThat(outcome.usedAnIndex()).isTrue();
    assertThat(outcome.rows()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "* FROM p FULL JOIN i ON t BETWEEN s AND e",
        "* FROM p RIGHT JOIN i ON t BETWEEN s AND e",
        "/*+ BROADCAST(p) */ * FROM p LEFT JOIN i ON t BETWEEN s AND e",
        "/*+ MERGE(i) */ * FROM p JOIN i ON p.k = i.k AND t BETWEEN s AND e",
        "* FROM p JOIN i ON t > s AND t > e",
        "* FROM p JOIN i ON t < s OR t > e",
        "* FROM p JOIN i ON string(t) BETWEEN string(s) AND string(e)",
        "* FROM p JOIN i ON t * 1.5 BETWEEN s AND e",
        "* FROM p JOIN i ON 1 / (p.id - i.id) > 0 AND t BETWEEN s AND e",
        "* FROM p LEFT JOIN (SELECT k, min(s) s, max(e) e FROM i GROUP BY k) g ON p.k = g.k AND t BETWEEN s AND e"
      })
  void leavesToSpark(String query) {
    assertThat(session.sql("SELECT " + query).queryExecution().executedPlan().toString())
        .contains("Join")
        .doesNotContain("RangeJoin");
  }

  /** No pair that raises here lies in its range, so the index alone would not find it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JOIN i ON s < t + 9223372036854775600 AND t < e                  | ARITHMETIC_OVERFLOW
          JOIN i ON t < e AND s < t + 9223372036854775550                  |
          JOIN i ON t >= s AND t < e + 9223372036854775600                 | ARITHMETIC_OVERFLOW
          JOIN i ON t - 200 >= s AND t < e + 9223372036854775600           |
          JOIN i ON 1 / (t - 299) < s AND t BETWEEN s AND e                | DIVIDE_BY_ZERO
          JOIN i ON t * 30000000000000000 + (99 - i.id) * 4000000000000000 > 0 AND t BETWEEN s AND e | ARITHMETIC_OVERFLOW
          JOIN i ON t * 30000000000000000 + i.id > 0 AND t BETWEEN s AND e |
          JOIN i ON t / (i.id - 59) < 1 AND t BETWEEN s + 99 AND e         | DIVIDE_BY_ZERO
          JOIN i ON 1 / (t - s - 299) < 1 AND t BETWEEN s AND e            | DIVIDE_BY_ZERO
          JOIN i ON t BETWEEN s AND e AND 1 / (t - s - 299) < 1            |
          LEFT JOIN i ON nullif(t, 299) BETWEEN s AND e AND 1 / (t - s - 299) < 1 | DIVIDE_BY_ZERO
          LEFT JOIN i ON t BETWEEN s AND nullif(e, 0) AND 1 / (t - s - 299) < 1   | DIVIDE_BY_ZERO
          SEMI JOIN i ON 240 - s <= t + 400 AND t - 400 <= 240 - s AND 1 / (i.id - 59 + t DIV 999) < 1 |
          """)
  void raisesJustWhereSparkDoes(String join, String error) {
    assertThat(sameAsSparks("SELECT /*+ BROADCAST(i) */ * FROM p " + join).error())
        .isEqualTo(error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JOIN i ON %s >= s AND t <= e                    | true
          ANTI JOIN i ON %s >= s AND t <= e               | false
          JOIN i ON p.id > i.id AND s < %s AND t - 5 < e  | true
          SEMI JOIN i ON %s >= s AND t <= e + 9999        | true
          """)
  void triesFewPairs(String join, boolean generatesCode) {
    LongAccumulator tries = session.sparkContext().longAccumulator();
    UDF1<Long, Long> counted =
        value -> {
          tries.add(1);
          return value;
        };
    session.udf().register("counted", udf(counted, DataTypes.LongType));
    session.conf().set(WHOLE_STAGE, generatesCode);
    session.conf().set("spark.sql.constraintPropagation.enabled", false);
    view("i", "SELECT id, 4000 - id * 4 AS s, 4005 - id * 4 AS e FROM range(1001)");

    session.sql("SELECT /*+ BROADCAST(i) */ * FROM p " + join.formatted("counted(t)")).count();

    assertThat(tries.value()).as("of 300,300 pairs").isBetween(300L, 2_000L);
  }

  @Test
  void isTurnedOffForOneSession() {
    SparkSession other = session.newSession();
    session.conf().set(Outcome.ENABLED, false);
    String sql = "SELECT * FROM range(9) p JOIN range(5) i ON p.id BETWEEN i.id AND i.id + 1";

    assertThat(Outcome.withSheaf(session, sql).rangeJoins()).isEmpty();
    assertThat(Outcome.withSheaf(other, sql).rangeJoins()).hasSize(1);
    session.conf().set(Outcome.ENABLED, "no");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> session.sql(sql).collect())
        .withMessage(Outcome.ENABLED + " must be true or false, but is no");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void runsSparksJoinWhereTheIndexWouldBeTooLarge(boolean generatesCode) {
    session.conf().set(WHOLE_STAGE, generatesCode);
    session.conf().set("spark.sheaf.rangeJoin.maxIndexSize", "8k");

    Outcome outcome = sameAsSparks(JOIN);

    assertThat(outcome.usedAnIndex()).isFalse();
    assertThat(outcome.metric("numOutputRows")).isPositive().isEqualTo(outcome.rows().size());
  }

  @Test
  void runsSparksJoinWhereTheKeysTurnOutNearlyUnique() {
    Outcome outcome = sameAsSparks(JOIN + " AND p.id DIV 8 = i.id DIV 2");

    assertThat(outcome.rows()).isNotEmpty();
    assertThat(outcome.usedAnIndex()).isFalse();
  }

  @Test
  void takesAJoinThatSparkBroadcastsAdaptively() {
    session.conf().set("spark.sql.autoBroadcastJoinThreshold", -1);
    session.conf().set("spark.sql.adaptive.autoBroadcastJoinThreshold", "5k");

    Outcome outcome = sameAsSparks(JOIN + " AND p.k = i.k");

    assertThat(outcome.explained()).contains("SortMergeJoin");
    assertThat(outcome.usedAnIndex()).isTrue();
    assertThat(outcome.operators())
        .anyMatch(operator -> operator instanceof AQEShuffleReadExec read && read.isLocalRead());
  }

  @Test
  void letsSparkAdaptTheRestOfThePlan() {
    session.conf().set("spark.sql.autoBroadcastJoinThreshold", -1);
    session.conf().set("spark.sql.adaptive.autoBroadcastJoinThreshold", "1m");

    Outcome outcome =
        Outcome.withSheaf(
            session,
            "SELECT /*+ BROADCAST(i) */ * FROM p JOIN range(99) r ON r.id = t JOIN i ON t BETWEEN s AND e");

    assertThat(outcome.explained()).contains("SortMergeJoin");
    assertThat(outcome.operators())
        .extracting(SparkPlan::nodeName)
        .contains("BroadcastRangeJoin", "BroadcastHashJoin");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void keepsPartitionPruningAndMetadataColumns(boolean isAdaptive, @TempDir Path folder) {
    session.conf().set(ADAPTIVE, isAdaptive);
    String files = folder.resolve("points").toString();
    session.table("p").write().partitionBy("k").parquet(files);

    Outcome outcome =
        sameAsSparks(
            """
            SELECT /*+ BROADCAST(i) */ p._metadata.row_index, i.id
            FROM parquet.`%s` p JOIN i ON p.k = i.k AND t BETWEEN s AND e WHERE i.id %% 6 = 1
            """
                .formatted(files));

    assertThat(outcome.usedAnIndex()).isTrue();
    assertThat(outcome.operators())
        .filteredOn(FileSourceScanExec.class::isInstance)
        .extracting(scan -> scan.longMetric("numPartitions").value())
        .containsExactly(1L);
  }

  /** An aggregate sends its plan to the executors, and the two halves share one exchange. */
  @Test
  void runsBeneathOtherOperators() {
    session.conf().set(ADAPTIVE, false);
    String counts = "(SELECT i.k, count(*) n FROM p JOIN i ON t BETWEEN s AND e GROUP BY i.k)";

    Outcome outcome = sameAsSparks(counts + " UNION ALL " + counts + " ORDER BY 1 LIMIT 5");

    assertThat(outcome.rangeJoins()).hasSize(1);
    assertThat(outcome.explained()).contains("ReusedExchange");
    assertThat(outcome.rangeJoins().get(0).toJSON()).contains("BroadcastRangeJoinExec");
  }

  /** The recipe in docs/scaling.md. */
  @Test
  void joinsAsOf() {
    view("trades", "VALUES ('a', 1), ('a', 20), ('a', 35), ('a', 999), ('b', 20) t(symbol, time)");
    view("quotes", "SELECT IF(id < 20, 'a', 'c') symbol, id * 10 time, id price FROM range(1, 23)");

    Outcome outcome =
        sameAsSparks(
            """
            SELECT /*+ BROADCAST(q) */ t.*, q.price
            FROM trades t LEFT JOIN (
              SELECT *, lead(time, 1, 9223372036854775807) OVER (PARTITION BY symbol ORDER BY time) AS until
              FROM quotes
            ) q ON t.symbol = q.symbol AND t.time >= q.time AND t.time < q.until
            """);

    assertThat(outcome.usedAnIndex()).isTrue();
    assertThat(outcome.rows())
        .containsExactly("[a,1,null]", "[a,20,2]", "[a,35,3]", "[a,999,19]", "[b,20,null]");
  }

  private Outcome sameAsSparks(String sql) {
    Outcome expected = Outcome.withSpark(session, sql);
    Outcome actual = Outcome.withSheaf(session, sql);
    assertThat(actual.error()).isEqualTo(expected.error());
    assertThat(actual.schema()).isEqualTo(expected.schema());
    assertThat(actual.rows()).isEqualTo(expected.rows());
    return actual;
  }

  private void view(String name, String sql) {
    session.sql(sql).createOrReplaceTempView(name);
  }
}
