package compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants changes in a small API, to show that the check tells the harmful from the harmless. */
class BreaksTest {
  private static final String API =
      """
      package io.sheaf;
      import java.util.*;
      public class Api {
        public interface Rows<V> { V first(); default void go() {} }
        public interface Lines extends Rows<Long> {}
        public interface Mark {}
        public record Stats(int count) {}
        public enum Mode implements Mark { NEVER }
        abstract static class Hidden<T> extends Random implements Cloneable {
          public static final int LIMIT = 1;
          public static void reset() {}
          public int size() { return 0; }
          public List<T> values() { return null; }
          int secret() { return 0; }
        }
        public static final class Dict<K, V> extends Hidden<V> { public Dict() {} }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          V first();           | V first(); V last();        | Rows.last: METHOD_ADDED_TO_INTERFACE
          V first();           | ''                          | Rows.first: METHOD_REMOVED
          V first();           | V first() throws Exception; | Rows.first: METHOD_NOW_THROWS
          default void go() {} | void go();                  | Rows.go: METHOD_NOW_ABSTRACT
          public enum          | enum                        | Mode: CLASS_REMOVED
          Rows<V>              | Rows<V extends Number>      | Rows: CLASS_GENERIC_TEMPLATE_CHANGED
          Rows<V>              | Rows<V> extends Runnable    | Rows.run: METHOD_ADDED_TO_INTERFACE
          interface Mark       | sealed interface Mark       | Mark: was not sealed, and is sealed
          NEVER                | NEVER, ALWAYS               | is an enum of [NEVER, ALWAYS]
          public Dict()        | Dict()                      | Dict: CONSTRUCTOR_REMOVED
          public int size      | int size                    | Dict.size: METHOD_REMOVED
          int size             | long size                   | Dict.size: METHOD_RETURN_TYPE_CHANGED
          reset                | clear                       | Dict.reset: METHOD_REMOVED
          LIMIT                | MOST                        | Dict.LIMIT: FIELD_REMOVED
          Hidden<V>            | Hidden<K>                   | is ()Ljava/util/List<#0;>;
          implements Cloneable | ''                          | Dict as java.lang.Cloneable: was
          extends Random       | ''                          | Dict as java.util.Random: was
          """)
  void findsABreak(String from, String to, String complaint) throws IOException {
    assertThat(breaksIn(API.replace(from, to))).anyMatch(line -> line.contains(complaint));
  }

  @Test
  void findsANewRecordComponentThoughTheOldConstructorStays() throws IOException {
    String wider = "Stats(int count, int sum) { public Stats(int count) { this(count, 0); } }";

    assertThat(breaksIn(API.replace("Stats(int count) {}", wider)))
        .containsExactly(
            "io.sheaf.Api$Stats: was a record of [count], and is a record of [count, sum]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          V first();       | V first(); default V last() { return first(); }
          V first();       | V first(); static void create() {}
          public Dict()    | public void add() {} public Dict()
          public enum      | public interface Fresh { int size(); } public enum
          Stats(int count) | Stats(int count) implements java.io.Serializable
          Hidden           | Renamed
          <T>              | <E>
          secret           | other
          public int size  | public final int size
          """)
  void allowsAHarmlessChange(String from, String to) throws IOException {
    assertThat(breaksIn(API.replace(from, to))).isEmpty();
  }

  @Test
  void allowsANewDefaultMethodThatASubinterfaceNarrows() throws IOException {
    String wider =
        API.replace("V first();", "V first(); default Rows<V> copy() { return this; }")
            .replace("<Long> {}", "<Long> { default Lines copy() { return this; } }");

    assertThat(breaksIn(wider)).isEmpty();
  }

  @Test
  void allowsAHiddenSuperclassToMergeIntoItsHeir() throws IOException {
    String merged =
        API.replaceAll("public static final class Dict.*", "")
            .replace("abstract static class Hidden<T>", "public static final class Dict<K, V>")
            .replace("<T>", "<V>");

    assertThat(breaksIn(merged)).isEmpty();
  }

  private List<String> breaksIn(String changed) throws IOException {
    assertThat(changed).isNotEqualTo(API);
    return Breaks.between(compile("old", API), compile("new", changed));
  }

  private Path compile(String version, String source) throws IOException {
    Path root = Files.createDirectory(folder.resolve(version));
    Files.writeString(root.resolve("Api.java"), source);
    return Javac.compileAlone(root);
  }
}
