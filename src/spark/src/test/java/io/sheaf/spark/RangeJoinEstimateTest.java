package io.sheaf.spark;

import static io.sheaf.spark.JoinCase.Kind.INNER;
import static io.sheaf.spark.JoinCase.sorted;
import static io.sheaf.spark.TestSession.spark;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@link RangeJoin} takes its index for, and what Spark takes its result for. */
class RangeJoinEstimateTest {
  private static final String LIMIT = "spark.sheaf.rangeJoin.maxIndexSize";

  @AfterEach
  void restoreLimit() {
    spark.conf().unset(LIMIT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT id, id AS at FROM range(20000)",
        "SELECT id, 5 AS at FROM range(20000)",
        "SELECT DISTINCT id, id AS at FROM range(20000)"
      })
  void isNotBroadcastAsIfItWereAsSmallAsItsPoints(String points) {
    Dataset<Row> joined =
        JoinCase.of(points, "SELECT -id lo, id + 20000 hi FROM range(2000)").withSheaf(INNER);

    Dataset<Row> further = joined.select("id", "lo").join(spark.range(3_000_000), "id");

    assertThat(further.queryExecution().executedPlan().toString()).doesNotContain("Broadcast");
  }

  @Test
  void countsAKeyOnceInHoweverManyPartitions() {
    // The rows count 1.2 MB, and each 200 keys 140 kB.
    String intervals = "SELECT id lo, id + 1 hi, id %% %d k FROM range(0, 4000, 1, 20)";
    String points = "SELECT id AS at, id % 200 k FROM range(10)";
    spark.conf().set(LIMIT, "2m");

    assertThat(JoinCase.of(points, intervals.formatted(200), "k").withSheaf(INNER).count())
        .isEqualTo(10);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JoinCase.of(points, intervals.formatted(4000), "k").withSheaf(INNER))
        .withMessageContaining("too large to broadcast");
  }

  @Test
  void hasAMetadataColumnOnlyIfItIsSelectedFirst(@TempDir Path folder) {
    String files = folder.resolve("points").toString();
    spark.sql("SELECT id + 5 AS at FROM range(0, 3, 1, 1)").write().parquet(files);
    Dataset<Row> points = spark.read().schema("at LONG").parquet(files);
    Dataset<Row> intervals = spark.sql("SELECT 6 lo, 7 hi");

    Dataset<Row> selected = points.select(col("*"), col("_metadata"));
    assertThat(sorted(join(selected, intervals).select("_metadata.row_index")))
        .containsExactly("{1}");
    assertThatThrownBy(() -> join(points, intervals).select("_metadata.row_index"))
        .hasMessageContaining("UNRESOLVED_COLUMN");
  }

  private static Dataset<Row> join(Dataset<Row> points, Dataset<Row> intervals) {
    return RangeJoin.of(points, "at", intervals, "lo", "hi").inner();
  }
}
