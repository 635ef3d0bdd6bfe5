package io.sheaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A child JVM with a heap of 16 MB. */
public final class SmallHeap {
  private SmallHeap() {}

  /** Runs a class's {@code main} method, which must succeed, and returns the lines it printed. */
  public static List<String> run(Class<?> main, Path directory)
      throws IOException, InterruptedException {
    return run(
        main, directory, "Serial", "-XX:+ExitOnOutOfMemoryError"); // Also for one that is caught.
  }

  /** The same, for a program that fills the heap on purpose. */
  public static List<String> runCatchingOutOfMemory(Class<?> main, Path directory)
      throws IOException, InterruptedException {
    return runCatchingOutOfMemory(main, directory, "Serial");
  }

  /** The same, with a garbage collector such as "G1". */
  public static List<String> runCatchingOutOfMemory(Class<?> main, Path directory, String collector)
      throws IOException, InterruptedException {
    return run(main, directory, collector, "-XX:-ExitOnOutOfMemoryError");
  }

  private static List<String> run(
      Class<?> main, Path directory, String collector, String onOutOfMemory)
      throws IOException, InterruptedException {
    Path output = directory.resolve("output.txt");
    Path errors = directory.resolve("errors.txt");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process child =
        new ProcessBuilder(
                java,
                "-Xmx16m",
                "-XX:+Use" + collector + "GC",
                onOutOfMemory,
                "-XX:-OmitStackTraceInFastThrow", // A stack trace says whose exception it is.
                "-cp",
                classPath,
                main.getName())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(child.waitFor(5, TimeUnit.MINUTES)).as("the child JVM has ended").isTrue();
      assertThat(child.exitValue()).as("%s", Files.readString(errors)).isZero();
    } finally {
      child.destroyForcibly();
    }
    return Files.readAllLines(output);
  }
}
