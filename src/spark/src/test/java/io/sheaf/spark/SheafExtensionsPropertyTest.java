package io.sheaf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/**
 * Random joins, with the planning on and off. For a longer run, set {@code joins} and {@code seed}.
 */
class SheafExtensionsPropertyTest {
  private static final int JOINS = Integer.getInteger("joins", 30);
  private static final long FIRST_SEED = Long.getLong("seed", 0);

  @Test
  void givesSparksRowsAndErrors() {
    SparkSession session = Outcome.newSession();
    int indexed = 0;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + JOINS; seed++) {
      String sql = new RandomJoin(seed).prepare(session);
      Outcome expected = Outcome.withSpark(session, sql);
      Outcome actual = Outcome.withSheaf(session, sql);

      String description = "seed " + seed + ": " + sql;
      assertThat(expected.rangeJoins()).as(description).isEmpty();
      assertThat(actual.schema()).as(description).isEqualTo(expected.schema());
      // Both are null after an error. Where several rows would raise one, any may be first.
      assertThat(actual.rows()).as(description).isEqualTo(expected.rows());
      if (actual.usedAnIndex() && actual.rows() != null) {
        assertThat(actual.metric("numOutputRows")).as(description).isEqualTo(actual.rows().size());
        indexed++;
      }
    }
    assertThat(indexed).as("joins that ran to their end on an index").isGreaterThan(JOINS / 2);
  }
}
