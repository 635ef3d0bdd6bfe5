package io.sheaf.bench;

import io.sheaf.bench.Comparison.Contender;
import java.util.function.IntFunction;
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
  private static final long REHEARSAL_NANOS = 700_000_000;

  /** A comparison's id and a contender's name. */
  @Param("core.floor/Sheaf")
  public String name;

  /** The number of entries. */
  @Param("1000000")
  public int size;

  private int batch;
  private Workload workload;

  /** Builds the structure under test and compacts the heap. */
  @Setup(Level.Trial)
  public void build(BenchmarkParams params, Blackhole blackhole) {
    batch = params.getOpsPerInvocation();
    blackhole.consume(MixedKeys.warm());
    IntFunction<Workload> setUp = contender().setUp();
    if (params.getWarmup().getCount() == 0) {
      rehearse(setUp, blackhole);
    }
    workload = setUp.apply(size);
    System.gc();
  }

  /** Warms the code on a hundredth of the data, where a batch is too long to run twice. */
  private void rehearse(IntFunction<Workload> setUp, Blackhole blackhole) {
    try (Workload small = setUp.apply(size / 100)) {
      long start = System.nanoTime();
      while (System.nanoTime() - start < REHEARSAL_NANOS) {
        small.prepare();
        blackhole.consume(small.run(batch / 100));
      }
    }
  }

  private Contender contender() {
    for (Comparison comparison : Catalog.ALL) {
      for (Contender contender : comparison.contenders()) {
        if (comparison.nameOf(contender).equals(name)) {
          return contender;
        }
      }
    }
    throw new IllegalArgumentException("no such benchmark: " + name);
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

  /** Stops any thread that the workload started. */
  @TearDown(Level.Trial)
  public void close() {
    workload.close();
  }
}
