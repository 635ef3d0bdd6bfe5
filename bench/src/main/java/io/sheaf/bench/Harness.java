package io.sheaf.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The one JMH benchmark: it times a batch of the workload that {@link #name} picks from the {@link
 * Catalog}. A fork builds no other, so the calls through the adapters are inlined.
 */
@State(Scope.Benchmark)
public class Harness {
  /** A batch of this many operations is too long to repeat for a warm-up. */
  static final int LONG_BATCH = 200_000;

  /** The entries and the operations on which such a batch is rehearsed. */
  private static final int REHEARSAL = 20_000;

  /** A warm-up ends after this many quiet periods' time, even if the compiler never rests. */
  private static final int PATIENCE = 10;

  /** Other threads are at rest while they use less than this share of a core. */
  private static final double RESTING = 0.15;

  /** Once for each JVM, before any workload. */
  private static final long MIXED_KEYS = MixedKeys.warm();

  /** What {@link #watch} reports beside JMH's own timing. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Watch {
    /** In nanoseconds. */
    public long slowest;
  }

  /** A comparison's id and a contender's name. */
  @Param("core.floor/Sheaf")
  public String name;

  /** The number of entries. */
  @Param("1000000")
  public int size;

  /** How long the compiler must have been idle before timing starts. */
  @Param("250")
  public int quietMillis;

  private int batch;
  private Workload workload;

  /** Builds the structure under test, compacts the heap and warms the code. */
  @Setup(Level.Trial)
  public void build(BenchmarkParams params, Blackhole blackhole) {
    batch = params.getOpsPerInvocation();
    blackhole.consume(MIXED_KEYS);
    IntFunction<Workload> setUp = Catalog.contender(name).setUp();
    if (batch >= LONG_BATCH) {
      try (Workload small = setUp.apply(REHEARSAL)) {
        warm(small, REHEARSAL, blackhole);
      }
      workload = setUp.apply(size);
    } else {
      workload = setUp.apply(size);
      if (quietMillis > 0) {
        System.gc();
        warm(workload, batch, blackhole);
      }
    }
  }

  /**
   * A fixed time would be too short for Sheaf's larger code on two cores, or wasted on a peer. The
   * compiler's own clock will not do, since it stands still during a long compilation.
   */
  private void warm(Workload work, int operations, Blackhole blackhole) {
    long quietNanos = quietMillis * 1_000_000L;
    for (int period = 0; period < PATIENCE; period++) {
      long busyBefore = nanosOfOtherThreads();
      for (long start = System.nanoTime(); System.nanoTime() - start < quietNanos; ) {
        work.prepare();
        blackhole.consume(work.run(operations));
      }
      if (nanosOfOtherThreads() - busyBefore < RESTING * quietNanos) {
        return;
      }
    }
  }

  private static long nanosOfOtherThreads() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  /** Safe at this level because an invocation is a whole batch, which dwarfs reading the clock. */
  @Setup(Level.Invocation)
  public void prepare() {
    workload.prepare();
  }

  /** Runs one batch. */
  @Benchmark
  public long run() {
    return workload.run(batch);
  }

  /** Runs one batch of a workload that times each of its operations. */
  @Benchmark
  public long watch(Watch watch) {
    long sum = workload.run(batch);
    watch.slowest = workload.slowestNanos();
    return sum;
  }

  /** Stops any thread that the workload started. */
  @TearDown(Level.Trial)
  public void close() {
    workload.close();
  }
}
