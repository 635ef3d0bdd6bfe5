package io.sheaf.spark;

import static io.sheaf.spark.JoinCase.Kind.INNER;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The pom runs this on a local master with a heap of 1 GB, which holds three such indexes. */
@Tag("small-heap")
class RangeJoinMemoryTest {
  private static final String INTERVALS =
      "SELECT id, id * 10 lo, id * 10 + 5 hi FROM range(800000)";

  @Test
  void keepsMoreResultsThanTheHeapHasRoomForIndexes() {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(1L << 30);

    List<Dataset<Row>> kept = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      kept.add(JoinCase.of("SELECT id AS at FROM range(1000)", INTERVALS).withSheaf(INNER));
      assertThat(kept.get(i).count()).isEqualTo(500);
    }
    assertThat(kept.get(0).count()).as("an index that was moved to disk").isEqualTo(500);
  }
}
