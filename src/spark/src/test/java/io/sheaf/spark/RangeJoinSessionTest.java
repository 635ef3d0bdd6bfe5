package io.sheaf.spark;

import static io.sheaf.spark.JoinCase.Kind.INNER;
import static io.sheaf.spark.JoinCase.sorted;
import static io.sheaf.spark.TestSession.spark;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.sum;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Observation;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The join follows its session as Spark's own does. */
class RangeJoinSessionTest {
  @TempDir private static Path folder;

  /** Each has a join that gives one row with the setting, and none or an error without it. */
  enum Setting {
    TIME_PARSER("spark.sql.legacy.timeParserPolicy", "LEGACY", RangeJoinSessionTest::oneDigitHour),
    TIME_ZONE("spark.sql.session.timeZone", "Asia/Tokyo", RangeJoinSessionTest::dayInTokyo),
    ANSI("spark.sql.ansi.enabled", "false", RangeJoinSessionTest::roundedToFloat),
    CASE("spark.sql.caseSensitive", "true", RangeJoinSessionTest::namesThatDifferInCase);

    final String key;
    final String value;

    @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method.
    final Function<SparkSession, JoinCase> input;

    Setting(String key, String value, Function<SparkSession, JoinCase> input) {
      this.key = key;
      this.value = value;
      this.input = input;
    }
  }

  @BeforeAll
  static void writeFiles() throws IOException {
    Files.writeString(folder.resolve("hours.csv"), "2024-01-01 9:00:00,2024-01-01 17:00:00\n");
    Files.writeString(folder.resolve("cases.csv"), "lo,LO,hi\n0,5,2\n");
  }

  @AfterEach
  void restoreActiveSession() {
    SparkSession.setActiveSession(spark);
  }

  @ParameterizedTest
  @EnumSource
  void followsASettingThatTheSessionStartsWith(Setting setting) {
    SparkSession session = SparkSession.builder().config(setting.key, setting.value).create();

    assertThat(setting.input.apply(session).check(INNER)).hasSize(1);
  }

  /** The session is not the thread's active one, either. */
  @ParameterizedTest
  @EnumSource
  void followsASettingThatIsMadeLater(Setting setting) {
    SparkSession session = spark.newSession();
    session.conf().set(setting.key, setting.value);

    assertThat(setting.input.apply(session).check(INNER)).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"TIME_PARSER", "TIME_ZONE", "ANSI"})
  void followsASettingThatIsMadeJustBeforeTheJoinRuns(Setting setting) {
    SparkSession session = spark.newSession();
    JoinCase input = setting.input.apply(session);
    RangeJoin join = RangeJoin.of(input.points(), "at", input.intervals(), "lo", "hi");
    session.conf().set(setting.key, setting.value);

    assertThat(sorted(join.inner())).hasSize(1).isEqualTo(sorted(input.withSpark(INNER)));
  }

  @Test
  void readsIntervalsOfAnotherSessionInThatOfThePoints() {
    SparkSession session = spark.newSession();
    session.conf().set(Setting.TIME_PARSER.key, Setting.TIME_PARSER.value);
    JoinCase input =
        new JoinCase(oneDigitHour(session).points(), oneDigitHour(spark).intervals(), List.of());

    assertThat(input.check(INNER)).hasSize(1);
  }

  /** Under the lower limit the first partition has more than its share, and is read twice. */
  @ParameterizedTest
  @ValueSource(strings = {"1g", "1m"})
  @Timeout(value = 5, unit = TimeUnit.MINUTES) // An observation waits for ever for its metrics.
  void observesEachRowOnce(String limit) throws InterruptedException {
    SparkSession session = spark.newSession();
    session.conf().set("spark.sheaf.rangeJoin.maxIndexSize", limit);
    Observation ofPoints = new Observation();
    Observation ofIntervals = new Observation();
    Dataset<Row> points =
        session.sql("SELECT id AS at FROM range(3000)").observe(ofPoints, count(lit(1)).as("n"));
    Dataset<Row> intervals =
        session
            .sql("SELECT id lo, id + 1 hi FROM range(0, 8000, 1, 4) WHERE id < 2010")
            .observe(ofIntervals, count(lit(1)).as("n"), sum("lo").as("sum"));

    assertThat(RangeJoin.of(points, "at", intervals, "lo", "hi").inner().count()).isEqualTo(2010);
    assertThat(ofIntervals.getAsJava()).isEqualTo(Map.of("n", 2010L, "sum", 2009L * 2010 / 2));
    assertThat(ofPoints.getAsJava()).isEqualTo(Map.of("n", 3000L));
  }

  private static JoinCase oneDigitHour(SparkSession session) {
    return new JoinCase(
        session.sql("SELECT TIMESTAMP '2024-01-01 12:00:00' AS at"),
        session
            .read()
            .schema("lo TIMESTAMP, hi TIMESTAMP")
            .option("timestampFormat", "yyyy-MM-dd HH:mm:ss")
            .csv(folder.resolve("hours.csv").toString()),
        List.of());
  }

  private static JoinCase dayInTokyo(SparkSession session) {
    return new JoinCase(
        session.sql("SELECT TIMESTAMP '2024-01-01 00:30:00+09:00' AS at"),
        session.sql("SELECT DATE '2024-01-01' lo, DATE '2024-01-02' hi"),
        List.of());
  }

  /** In ANSI mode an INT and a FLOAT are compared as DOUBLEs, and otherwise as FLOATs. */
  private static JoinCase roundedToFloat(SparkSession session) {
    return new JoinCase(
        session.sql("SELECT 16777216F AS at"),
        session.sql("SELECT 16777217 lo, 20000000 hi"),
        List.of());
  }

  private static JoinCase namesThatDifferInCase(SparkSession session) {
    return new JoinCase(
        session.sql("SELECT 1 AS at, 9 AS AT"),
        session
            .read()
            .schema("lo INT, LO INT, hi INT")
            .option("header", true)
            .csv(folder.resolve("cases.csv").toString()),
        List.of());
  }
}
