package io.sheaf.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.sheaf.bench.Comparison.Contender;
import io.sheaf.bench.Comparison.Kind;
import io.sheaf.bench.Mode.Effort;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Takes one measurement at a time, each in a JVM of its own, except in a smoke run. */
record Measurer(Mode mode, List<String> profilers) {
  private static final String CLASS_PATH = "java.class.path";

  /** An iteration under a profiler, which needs more samples than a clock does. */
  private static final int PROFILED_MILLIS = 600;

  /** The median of nanoseconds per operation or for the slowest one, or bytes. */
  double cost(Comparison comparison, Contender contender)
      throws RunnerException, IOException, InterruptedException {
    String name = comparison.nameOf(contender.jar().isPresent() ? comparison.sheaf() : contender);
    String usualPath = System.getProperty(CLASS_PATH);
    // JMH gives this property to the JVMs that it starts.
    contender.jar().ifPresent(jar -> System.setProperty(CLASS_PATH, withSheaf(jar, usualPath)));
    try {
      return switch (comparison.kind()) {
        case BYTES -> bytes(name, comparison.size()) / comparison.batch();
        case FIRST_USE ->
            firstUse(name.substring(name.indexOf('/') + 1), contender.jar().isPresent());
        default -> time(comparison, name);
      };
    } finally {
      System.setProperty(CLASS_PATH, usualPath);
    }
  }

  private static String withSheaf(Path jar, String classPath) {
    return Stream.of(classPath.split(File.pathSeparator, -1))
        .map(entry -> fileName(entry).startsWith("sheaf-") ? jar.toString() : entry)
        .collect(joining(File.pathSeparator));
  }

  private static String fileName(String path) {
    return Path.of(path).getFileName().toString();
  }

  private double bytes(String name, int size) throws IOException, InterruptedException {
    if (mode == Mode.SMOKE) {
      return (double) Catalog.contender(name).setUp().apply(size).run(size);
    }
    return printedBy(Footprint.class, System.getProperty(CLASS_PATH), name, "" + size);
  }

  /**
   * The median of five JVMs, each with no jar but Sheaf's own, since opening one takes time. An
   * earlier release needs fastutil too.
   */
  private static double firstUse(String contender, boolean earlierRelease)
      throws IOException, InterruptedException {
    String jars = earlierRelease ? "(sheaf|fastutil)-.*" : "sheaf-.*";
    String classPath =
        Stream.of(System.getProperty(CLASS_PATH).split(File.pathSeparator, -1))
            .filter(
                entry ->
                    !entry.contains("target" + File.separator + "lib")
                        || fileName(entry).matches(jars))
            .collect(joining(File.pathSeparator));
    double[] nanos = new double[5];
    for (int i = 0; i < nanos.length; i++) {
      nanos[i] = printedBy(FirstUse.class, classPath, contender);
    }
    Arrays.sort(nanos);
    return nanos[nanos.length / 2];
  }

  /** Runs a class that prints one number, in a new JVM. */
  private static double printedBy(Class<?> main, String classPath, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", classPath, main.getName()));
    command.addAll(List.of(arguments));
    Process child = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    if (child.waitFor() != 0) {
      throw new IOException(main.getSimpleName() + " failed for " + List.of(arguments));
    }
    return Double.parseDouble(output);
  }

  private double time(Comparison comparison, String name) throws RunnerException {
    Effort effort = mode.effortFor(comparison);
    // The harness warms up in its set-up, which JMH charges to the first iteration's time and
    // profile.
    boolean settle = comparison.batch() < Harness.LONG_BATCH || !profilers.isEmpty();
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(
                Harness.class.getName() + (comparison.kind() == Kind.STALL ? ".watch" : ".run"))
            .param("name", name)
            .param("size", Integer.toString(comparison.size()))
            .param("quietMillis", Integer.toString(effort.quietMillis()))
            .operationsPerInvocation(comparison.batch())
            .mode(org.openjdk.jmh.annotations.Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(mode == Mode.SMOKE ? 0 : 1)
            .jvmArgs(jvmArguments(comparison.size()))
            .warmupIterations(settle ? 1 : 0)
            .warmupTime(TimeValue.milliseconds(1))
            .measurementIterations(effort.iterations())
            .measurementTime(
                TimeValue.milliseconds(
                    profilers.isEmpty() ? effort.iterationMillis() : PROFILED_MILLIS))
            .syncIterations(false)
            .shouldFailOnError(true)
            .verbosity(profilers.isEmpty() ? VerboseMode.SILENT : VerboseMode.NORMAL);
    for (String profiler : profilers) {
      String[] nameAndSettings = (profiler.contains(":") ? profiler : profiler + ":").split(":", 2);
      options.addProfiler(nameAndSettings[0], nameAndSettings[1]);
    }
    RunResult result = new Runner(options.build()).runSingle();
    var figure =
        comparison.kind() == Kind.STALL
            ? result.getSecondaryResults().get("slowest")
            : result.getPrimaryResult();
    return figure.getStatistics().getPercentile(50);
  }

  /**
   * A fixed, pre-touched heap whose young part holds one whole load; then the arguments of this
   * JVM.
   */
  private static String[] jvmArguments(int size) {
    int megabytes = size > Data.MILLION ? 2048 : size > 100_000 ? 512 : 256;
    List<String> arguments = new ArrayList<>();
    arguments.add("-Xms" + megabytes + "m");
    arguments.add("-Xmx" + megabytes + "m");
    arguments.add("-Xmn" + megabytes * 5 / 8 + "m");
    arguments.add("-XX:+AlwaysPreTouch");
    arguments.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    return arguments.toArray(String[]::new);
  }

  /** Throws unless all contenders compute the same, and something, over a few batches. */
  static void checkAgreement(Comparison comparison) {
    long expected = checksum(comparison, comparison.sheaf());
    if (expected == 0) {
      throw new IllegalStateException(comparison.id() + " computed nothing");
    }
    for (Contender peer : comparison.peers()) {
      if (checksum(comparison, peer) != expected) {
        throw new IllegalStateException(comparison.nameOf(peer) + " disagrees with Sheaf");
      }
    }
  }

  private static long checksum(Comparison comparison, Contender contender) {
    long checksum = 0;
    try (Workload workload = contender.setUp().apply(comparison.size())) {
      for (int i = 0; i < 3; i++) {
        workload.prepare();
        checksum = 31 * checksum + workload.run(comparison.batch());
        checksum = 31 * checksum + workload.digest();
      }
    }
    return checksum;
  }
}
