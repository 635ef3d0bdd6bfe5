package io.sheaf.bench;

import io.sheaf.bench.Comparison.Contender;
import io.sheaf.bench.Comparison.Kind;
import io.sheaf.bench.Mode.Effort;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Takes one measurement at a time. */
record Measurer(Mode mode, List<String> profilers) {

  /** The median of nanoseconds per operation, or bytes. */
  double cost(Comparison comparison, Contender contender) throws RunnerException {
    if (comparison.kind() == Kind.BYTES) {
      try (Workload workload = contender.setUp().apply(comparison.size())) {
        return (double) workload.run(comparison.batch()) / comparison.batch();
      }
    }
    Effort effort = mode.effortFor(comparison);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Harness.class.getName())
            .param("name", comparison.nameOf(contender))
            .param("size", Integer.toString(comparison.size()))
            .operationsPerInvocation(comparison.batch())
            .mode(org.openjdk.jmh.annotations.Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(effort.forks())
            .jvmArgs(jvmArguments(comparison.size()))
            .warmupIterations(effort.warmupMillis() == 0 ? 0 : 1)
            .warmupTime(TimeValue.milliseconds(effort.warmupMillis()))
            .measurementIterations(effort.iterations())
            .measurementTime(TimeValue.milliseconds(effort.iterationMillis()))
            .syncIterations(false)
            .shouldFailOnError(true)
            .verbosity(profilers.isEmpty() ? VerboseMode.SILENT : VerboseMode.NORMAL);
    for (String profiler : profilers) {
      String[] nameAndSettings = (profiler.contains(":") ? profiler : profiler + ":").split(":", 2);
      options.addProfiler(nameAndSettings[0], nameAndSettings[1]);
    }
    var result = new Runner(options.build()).runSingle().getPrimaryResult();
    return result.getStatistics().getPercentile(50);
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
