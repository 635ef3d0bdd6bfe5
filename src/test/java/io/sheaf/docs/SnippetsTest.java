package io.sheaf.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs every block of Java in {@code README.md} and {@code docs/*.md}.
 *
 * <p>A block fenced as {@code java} is the body of a method, so it may declare records and classes
 * and throw anything. It stands alone. A block fenced as {@code java continued} goes on where the
 * page's previous one ended, and sees its variables. A compiler warning is a failure.
 *
 * <p>{@code io.sheaf} and the common packages of the JDK are imported (see {@link SnippetRunner}).
 * A block imports anything else on the tests' class path itself, such as Jackson or Guava.
 *
 * <p>A comment that starts with {@code =>} states the result of the call or declaration before it,
 * on the same line or the next. The rest of the comment must be exactly what the result prints as,
 * or {@code throws} and the simple name of the exception. Other comments are not checked.
 *
 * <pre>{@code
 * List<Integer> list = List.of(1, 2);  // => [1, 2]
 * list.size();                         // => 2
 * list.add(3);                         // => throws UnsupportedOperationException
 * list.stream().mapToInt(n -> n).toArray();
 * // => [1, 2]
 * }</pre>
 */
class SnippetsTest {
  private static SnippetRunner runner;

  @BeforeAll
  static void openRunner(@TempDir Path directory) {
    runner = new SnippetRunner(directory);
  }

  @AfterAll
  static void closeRunner() throws IOException {
    runner.close();
  }

  static List<Snippet> snippets() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      docs.filter(path -> path.toString().endsWith(".md")).sorted().forEach(pages::add);
    }
    List<Snippet> snippets = new ArrayList<>();
    for (Path page : pages) {
      snippets.addAll(Snippet.allIn(page.toString(), Files.readString(page)));
    }
    return snippets;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("snippets")
  void givesTheResultsThatItStates(Snippet snippet) throws Exception {
    runner.check(snippet);
  }

  @Test
  void acceptsEveryFormOfTheConvention() throws Exception {
    String markdown =
        """
        ```java
        import java.math.BigInteger;
        List<Integer> list = List.of(1, 2);  // => [1, 2]
        ```
        ```sh
        not Java // => at all
        ```
        ```java continued
        BigInteger.TEN.negate();  // => -10
        list.add(3);              // => throws UnsupportedOperationException
        list.stream()
            .mapToInt(n -> n).toArray();
        // => [1, 2]
        ```
        """;
    List<Snippet> snippets = Snippet.allIn("page.md", markdown);

    assertThat(snippets).hasSize(1);
    assertThat(snippets.get(0).code().lines().toList().get(8)).startsWith("BigInteger.TEN");
    runner.check(snippets.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Math.abs(-1); // => 2                               | line 2: 1
          int one = 1; // => 2                                | line 2: 1
          Math.abs(-1); // => throws ArithmeticException      | line 2: no exception
          List.of().add(1); // => throws ArithmeticException  | UnsupportedOperationException
          Runnable never = () -> { Math.abs(-1); // => 1\\n}; | line 2: 1
          // => 1                                             | line 2: 1
          Math.abs(-1)                                        | syntax errors in page.md:1
          Math.noSuchMethod();                                | does not compile
          List raw = new ArrayList();                         | does not compile
          Integer.parseInt("x");                              | NumberFormatException
          """)
  void rejectsARottenSnippet(String code, String complaint) {
    String markdown = "```java\n" + code.replace("\\n", "\n") + "\n```";
    Snippet snippet = Snippet.allIn("page.md", markdown).get(0);

    assertThatThrownBy(() -> runner.check(snippet)).hasStackTraceContaining(complaint);
  }

  @ParameterizedTest
  @CsvSource({"```java, never closed", "```Java;```, expected", "```java continued;```, expected"})
  void rejectsAFenceThatWouldGoUnchecked(String lines, String complaint) {
    assertThatThrownBy(() -> Snippet.allIn("page.md", lines.replace(';', '\n')))
        .hasMessageContaining(complaint);
  }
}
