package io.sheaf.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles snippets, runs them, and compares their results with the ones that they state. */
final class SnippetRunner implements AutoCloseable {
  private static final Pattern IMPORT = Pattern.compile("(?m)^ *import [^;\n]+;");
  private static final String IMPLIED_IMPORTS =
      Stream.of(
              "io.sheaf",
              "java.io",
              "java.nio.charset",
              "java.nio.file",
              "java.time",
              "java.time.temporal",
              "java.util",
              "java.util.concurrent",
              "java.util.function",
              "java.util.stream")
          .map(name -> "import " + name + ".*;")
          .collect(joining());

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  // Shared between snippets, because opening the class path costs more than compiling one.
  private final StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null);
  private final Path workDirectory;

  SnippetRunner(Path workDirectory) {
    this.workDirectory = workDirectory;
  }

  /** Throws unless the snippet compiles without a warning, runs, and gives what it states. */
  void check(Snippet snippet) throws IOException, ReflectiveOperationException {
    Path classes = Files.createTempDirectory(workDirectory, "snippet");
    StringWriter messages = new StringWriter();

    String source = asProgram(snippet);
    JavacTask parser = task(source, classes, messages);
    CompilationUnitTree unit = parser.parse().iterator().next();
    assertThat(messages.toString()).as("syntax errors in %s", snippet).isEmpty();

    StatedResults results =
        new StatedResults(source, unit, Trees.instance(parser).getSourcePositions());
    boolean compiled = task(results.reportingSource(), classes, messages).call();
    assertThat(compiled).withFailMessage("%s does not compile:%n%s", snippet, messages).isTrue();

    assertThat(run(classes))
        .as("results of %s", snippet)
        .containsExactlyInAnyOrderElementsOf(results.stated());
  }

  /** All that goes before the code shares its first line, so that line numbers hold. */
  private static String asProgram(Snippet snippet) {
    String imports =
        IMPORT.matcher(snippet.code()).results().map(MatchResult::group).collect(joining());
    return IMPLIED_IMPORTS
        + imports
        + "public class Program { public static void run(BiConsumer<Integer, Object> "
        + StatedResults.REPORTER
        + ") throws Exception {"
        + IMPORT.matcher(snippet.code()).replaceAll("")
        + "}}";
  }

  private JavacTask task(String source, Path classes, StringWriter messages) {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Program.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    List<String> options =
        List.of("-proc:none", "-Xlint:all,-path", "-Werror", "-d", classes.toString());
    return (JavacTask) compiler.getTask(messages, files, null, options, null, List.of(file));
  }

  private static Set<String> run(Path classes) throws IOException, ReflectiveOperationException {
    Set<String> results = new LinkedHashSet<>();
    BiConsumer<Integer, Object> reporter =
        (line, result) -> results.add(StatedResults.describe(line, print(result)));
    URL[] path = {classes.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, SnippetRunner.class.getClassLoader())) {
      loader.loadClass("Program").getMethod("run", BiConsumer.class).invoke(null, reporter);
    }
    return results;
  }

  /** Like {@code String.valueOf}, but shows the elements of an array of any type. */
  private static String print(Object result) {
    String bracketed = Arrays.deepToString(new Object[] {result});
    return bracketed.substring(1, bracketed.length() - 1);
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
