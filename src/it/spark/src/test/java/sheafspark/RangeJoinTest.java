package sheafspark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class RangeJoinTest extends OnSpark {
  @Test
  void givesTheRowsOfTheSqlJoin() {
    assertThat(rowsOfBothJoins(JoinInput.generate(spark, 5000, 300))).hasSizeGreaterThan(4000);
  }

  @Test
  void agreesOnEndsDuplicatesNullsAndIntervalsThatHoldNothing() {
    Dataset<Row> points =
        spark.sql("SELECT * FROM VALUES (0L), (5L), (5L), (9L), (NULL) AS t(point)");
    Dataset<Row> intervals =
        spark.sql(
            """
            SELECT * FROM VALUES
              (0L, 5L, 'twice'), (0L, 5L, 'twice'), (5L, 9L, NULL), (5L, 5L, 'empty'),
              (9L, 0L, 'reversed'), (NULL, 9L, 'no lower'), (0L, NULL, 'no upper')
            AS t(lower, upper, name)
            """);

    assertThat(rowsOfBothJoins(new JoinInput(points, intervals)))
        .containsExactly("[0,0,5,twice]", "[0,0,5,twice]", "[5,5,9,null]", "[5,5,9,null]");
    assertThat(rowsOfBothJoins(new JoinInput(points, intervals.limit(0)))).isEmpty();
  }

  @Test
  void refusesAColumnOfAnotherType() {
    Dataset<Row> rows = spark.sql("SELECT 1.5D AS point, 1L AS lower, 2L AS upper");

    assertThatIllegalArgumentException()
        .isThrownBy(new JoinInput(rows, rows)::joinWithSheaf)
        .withMessage("column point must be BIGINT, not DOUBLE");
  }

  /** Returns the rows, once it is checked that both joins give the same. */
  private static List<String> rowsOfBothJoins(JoinInput input) {
    Dataset<Row> actual = input.joinWithSheaf();
    Dataset<Row> expected = input.joinWithSql();
    assertThat(actual.dtypes()).isEqualTo(expected.dtypes());
    List<String> rows = sorted(actual);
    assertThat(rows).isEqualTo(sorted(expected));
    return rows;
  }

  private static List<String> sorted(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(Row::toString).sorted().toList();
  }
}
