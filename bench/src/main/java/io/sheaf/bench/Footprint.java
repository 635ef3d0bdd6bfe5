package io.sheaf.bench;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.IntFunction;
import org.openjdk.jol.info.GraphStats;
import org.openjdk.jol.vm.VM;

/** Counts the bytes that a structure holds on to, with JOL. */
final class Footprint {
  static {
    // Lets JOL look into records and lambdas, and keeps it from attaching to this JVM.
    System.setProperty("jol.magicFieldOffset", "true");
    System.setProperty("jol.skipHotspotSAAttach", "true");
    System.setProperty("jol.skipDynamicAttach", "true");
    // It says so on standard output, which belongs to the report.
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    VM.current();
    System.setOut(out);
  }

  private Footprint() {}

  /** Prints the bytes of a contender, given its name and the number of entries. */
  public static void main(String[] arguments) {
    int size = Integer.parseInt(arguments[1]);
    try (Workload workload = Catalog.contender(arguments[0]).setUp().apply(size)) {
      System.out.println(workload.run(size));
    }
  }

  /**
   * Leaves out the values, anything in {@code callersOwn}, and constants such as comparators, which
   * a second, tiny structure reaches too.
   */
  static Workload of(IntFunction<Object> build, int size, Object... callersOwn) {
    return operations -> {
      Object[] excluded = {Data.VALUES, callersOwn, build.apply(1)};
      return GraphStats.parseInstance(excluded, build.apply(size)).totalSize()
          - GraphStats.parseInstance((Object) excluded).totalSize();
    };
  }
}
