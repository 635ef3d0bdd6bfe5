package io.sheaf.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Two tables, a join of them and a session's settings, all drawn from a seed. */
final class RandomJoin {
  /** The types that a range's columns may have together, their values, and a sum that may fail. */
  private record Scale(List<String> types, List<String> usual, List<String> awkward, String plus) {}

  private static final List<String> SMALL = IntStream.range(-5, 25).mapToObj(i -> "" + i).toList();

  private static final List<Scale> SCALES =
      List.of(
          new Scale(
              List.of("TINYINT", "SMALLINT", "INT", "BIGINT"),
              SMALL,
              words("-9223372036854775808 -2147483648 127 2147483647 9223372036854775807"),
              " + 3"),
          new Scale(
              List.of("INT", "BIGINT", "FLOAT", "DOUBLE"),
              SMALL,
              words(
                  "NaN -0.0 0 0.1 Infinity -Infinity 4.9E-324 16777216 16777217 9007199254740992"
                      + " 9007199254740993 9223372036854775807"),
              " + 3"),
          new Scale(
              List.of("DATE", "TIMESTAMP", "TIMESTAMP_NTZ"),
              IntStream.range(0, 30)
                  .mapToObj(i -> "2024-03-%02dT0%d:30:00".formatted(5 + i / 3, i % 3 + 1))
                  .toList(),
              words("1582-10-15 1969-12-31T23:59:59.999999 2024-03-10 2024-11-03T01:30 9999-12-31"),
              " + INTERVAL 1 DAY"));

  /** Each is a type for the points' key, one for the intervals', and the values of both. */
  private static final List<List<String>> KEYS =
      List.of(
          words("INT INT 1 2"),
          words("INT BIGINT -1 4000000"),
          words("DOUBLE FLOAT 0 -0.0 NaN"),
          words("STRING STRING a A"),
          words("DECIMAL(20,1) DECIMAL(3,2) 1.5 2"),
          List.of("STRING COLLATE UTF8_LCASE", "STRING COLLATE UTF8_LCASE", "a", "A", "b"),
          List.of("STRING COLLATE UNICODE_CI_AI", "STRING COLLATE UNICODE_CI_AI", "é", "E", "f"));

  /** Under ANSI mode the last six raise an error for some pairs. */
  private static final List<String> FURTHER =
      List.of(
          "p.id % 3 <> i.id % 3",
          "p.id < i.id",
          "(p.n > 5 OR i.n > 5)",
          "p.n > 2",
          "i.n > 2",
          "concat(p.id, i.id) NOT LIKE '%7%'",
          "exists(array(p.n, 3), v -> v < i.n)",
          "abs(p.n - i.n) * p.id < 60",
          "p.id * 30000000 + i.id * 6600000 > p.n",
          "(p.n < 9 OR p.id % (i.id - 140) < 30)",
          "(p.id < i.id OR 60 / (p.id - 30) > i.n)",
          "(p.n < i.n OR 60 / (i.id - 70) < p.n)",
          "60 / (p.id * 100 + i.id - 1515) < 1",
          "60 / (p.n + i.n - 17) < 0");

  private final Random random;
  private final Scale scale;
  private final List<String> key;
  private final String usualType;

  RandomJoin(long seed) {
    random = new Random(new Random(seed).nextLong()); // Neighbouring seeds start alike.
    scale = any(SCALES);
    key = any(KEYS);
    usualType = any(scale.types());
  }

  /** Sets the session up, and returns the query. */
  String prepare(SparkSession session) {
    Map<String, Object> settings = new TreeMap<>();
    settings.put("spark.sql.ansi.enabled", !oneIn(3));
    settings.put("spark.sql.adaptive.enabled", random.nextBoolean());
    settings.put("spark.sql.codegen.wholeStage", !oneIn(3));
    settings.put("spark.sql.codegen.factoryMode", oneIn(6) ? "NO_CODEGEN" : "CODEGEN_ONLY");
    // Without it nulls reach every kind of join.
    settings.put("spark.sql.constraintPropagation.enabled", random.nextBoolean());
    settings.forEach((name, value) -> session.conf().set(name, value.toString()));
    createTable(session, "p", 40, key.get(0), "t", "u");
    createTable(session, "i", 150, key.get(1), "s", "e");

    String type = any(List.of("INNER", "INNER", "LEFT", "LEFT", "LEFT SEMI", "LEFT ANTI"));
    String hint = type.equals("INNER") ? any(List.of("p", "i", "i")) : "i";
    String tables = type.equals("INNER") && oneIn(2) ? "i %s JOIN p" : "p %s JOIN i";
    return "SELECT /*+ BROADCAST(%s) */ * FROM %s ON %s -- %s"
        .formatted(hint, tables.formatted(type), condition(), settings);
  }

  private String condition() {
    List<String> terms =
        new ArrayList<>(
            switch (random.nextInt(6)) {
              case 0 -> List.of(operand("t") + " BETWEEN s AND " + operand("e"));
              case 1, 2 -> List.of(less("s", "t"), less("t", "e"));
              case 3, 4 -> List.of(less("s", "u"), less("t", "e"));
              default -> List.of(less("t", "s"), less("s", "u"));
            });
    if (oneIn(2)) {
      terms.add(any(List.of("p.k = i.k", "p.k <=> i.k", "i.k = p.k AND p.id % 2 = i.id % 2")));
    }
    Collections.shuffle(terms, random);
    while (oneIn(2)) {
      terms.add(oneIn(3) ? random.nextInt(terms.size()) : terms.size(), any(FURTHER));
    }
    return String.join(" AND ", terms);
  }

  private String less(String left, String right) {
    String orEqual = oneIn(2) ? "= " : " ";
    return oneIn(2)
        ? operand(left) + " <" + orEqual + operand(right)
        : operand(right) + " >" + orEqual + operand(left);
  }

  private String operand(String column) {
    return switch (random.nextInt(10)) {
      case 0, 1 -> column + scale.plus();
      case 2 -> "try_cast(%s AS %s)".formatted(column, any(scale.types()));
      default -> column;
    };
  }

  private void createTable(
      SparkSession session, String name, int size, String keyType, String low, String high) {
    int awkwardOneIn = any(List.of(4, 40, Integer.MAX_VALUE));
    int longest = any(List.of(3, 30));
    List<Row> rows = new ArrayList<>();
    for (int id = 0; id < size; id++) {
      int from = random.nextInt(scale.usual().size());
      int to = Math.floorMod(from + random.nextInt(-1, longest), scale.usual().size());
      rows.add(
          RowFactory.create(
              id,
              oneIn(15) ? null : random.nextInt(10),
              oneIn(15) ? null : any(key.subList(2, key.size())),
              value(from, awkwardOneIn),
              value(to, awkwardOneIn)));
    }
    String keyColumn =
        keyType.contains("COLLATE")
            ? keyType.replace("STRING", "k")
            : "CAST(k AS %s)".formatted(keyType);
    session
        .createDataFrame(rows, StructType.fromDDL("id INT, n INT, k STRING, a STRING, b STRING"))
        .selectExpr("id", "n", keyColumn + " AS k", typed("a", low), typed("b", high))
        .createOrReplaceTempView(name);
  }

  private String typed(String text, String name) {
    return "try_cast(%s AS %s) AS %s"
        .formatted(text, oneIn(4) ? any(scale.types()) : usualType, name);
  }

  private String value(int usual, int awkwardOneIn) {
    return oneIn(20) ? null : oneIn(awkwardOneIn) ? any(scale.awkward()) : scale.usual().get(usual);
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
