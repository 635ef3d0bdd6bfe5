package compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the working tree to the promise that a program written for a release keeps working. */
class ReleaseTest {
  private static final Path ROOT = Path.of("../../..");
  private static final String CORE = "src/main/java";
  private static final String SPARK = "src/spark/src/main/java";
  private static final String STORED = "src/test/resources/stored";
  private static final List<String> PROGRAMS =
      List.of("src/example/java", "src/it/consumer/src/main/java");

  /**
   * @param modules the folders of its sources
   * @param someType shows that the last of those was compared
   */
  record Release(String version, String commit, List<String> modules, String someType) {
    @Override
    public String toString() {
      return version;
    }
  }

  @TempDir static Path newClasses;

  static List<Release> releases() {
    return List.of(
        new Release(
            "0.1.0",
            "f87a6fbc2e4e8f77ad3edd6d362067c6b5913b41",
            List.of(CORE),
            "io.sheaf.MultiDict"),
        new Release(
            "0.2.0",
            "cf0ef23965fb924b3222bc56a88c554d3d69b065",
            List.of(CORE, SPARK),
            "io.sheaf.spark.RangeJoin"),
        new Release(
            "0.3.0",
            "caec95038744092a48e88bc6eee78a5fc63b6362",
            List.of(CORE, SPARK),
            "io.sheaf.spark.RangeJoin"));
  }

  @BeforeAll
  static void compileTheWorkingTree() throws IOException {
    Javac.compile(ROOT.resolve(CORE), newClasses);
    Javac.compile(ROOT.resolve(SPARK), newClasses);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void breaksNothingThatWasReleased(
      Release release, @TempDir Path sources, @TempDir Path oldClasses)
      throws IOException, InterruptedException {
    export(release.commit(), sources);
    for (String module : release.modules()) {
      Javac.compile(sources.resolve(module), oldClasses);
    }
    assertThat(PublicApi.of(oldClasses).shapes()).containsKey(release.someType());
    assertThat(Breaks.between(oldClasses, newClasses)).isEmpty();
  }

  /** Only a compiler can tell that a new overload makes a call ambiguous. */
  @ParameterizedTest
  @MethodSource("releases")
  void compilesTheProgramsOfTheRelease(Release release, @TempDir Path sources, @TempDir Path output)
      throws IOException, InterruptedException {
    export(release.commit(), sources);
    for (String program : PROGRAMS) {
      assertThatNoException()
          .isThrownBy(() -> Javac.compile(sources.resolve(program), output, newClasses));
    }
  }

  /** Today's tests open these files, which proves nothing if one was written again. */
  @ParameterizedTest
  @MethodSource("releases")
  void keepsWhatTheReleaseStored(Release release, @TempDir Path sources)
      throws IOException, InterruptedException {
    export(release.commit(), sources);
    try (Stream<Path> files = Files.walk(sources.resolve(STORED))) {
      assertThat(files.filter(file -> file.toString().matches(".*\\.(ser|json|txt)")))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(ROOT.resolve(sources.relativize(file))).hasSameBinaryContentAs(file));
    }
  }

  @Test
  void failsWithoutItsBaseline(@TempDir Path folder) {
    assertThatIOException()
        .isThrownBy(() -> export("1".repeat(40), folder))
        .withMessageContaining("git fetch --unshallow");
  }

  private static void export(String commit, Path folder) throws IOException, InterruptedException {
    Path archive = folder.resolve("release.tar");
    try {
      run("git", "-C", ROOT.toString(), "archive", "--output", archive.toString(), commit, "src");
    } catch (IOException e) {
      throw new IOException(
          "cannot read commit " + commit + "; in a shallow clone, run git fetch --unshallow", e);
    }
    run("tar", "-xf", archive.toString(), "-C", folder.toString());
  }

  private static void run(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed: " + output);
    }
  }
}
