package io.sheaf.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.LongSortedMultimap;
import io.sheaf.internal.sorted.SortedInvariants;
import io.sheaf.internal.sorted.TreeMultimap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An index gives its memory back also while a thread is reading it. */
class BusyIndexTest {
  /** These are in every JDK. The promise excludes ZGC, which keeps what is read as it marks. */
  @ParameterizedTest
  @ValueSource(strings = {"G1", "Parallel", "Serial"})
  void anAllocationGetsTheMemoryOfAnIndexInUse(String collector, @TempDir Path directory)
      throws Exception {
    Path output = directory.resolve("output.txt");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+Use" + collector + "GC",
                "-cp",
                System.getProperty("java.class.path"),
                Program.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(child.waitFor(5, TimeUnit.MINUTES)).as("the child JVM has ended").isTrue();
    } finally {
      child.destroyForcibly();
    }
    assertThat(Files.readAllLines(output)).containsExactly("indexed: true", "allocated 42 MB");
  }

  /** The map takes 10 MB and its index 19, so 42 more fit only without the index. */
  static final class Program {
    private static final int KEYS = 800_000;

    private Program() {}

    public static void main(String[] arguments) {
      LongSortedMultimap<String> map = LongSortedMultimap.create();
      for (long key = 0; key < KEYS; key++) {
        map.putLong(key, "");
      }
      System.gc();
      lookUpEach(map);
      System.out.println("indexed: " + SortedInvariants.hasIndex((TreeMultimap<?, ?>) map));

      Thread reader =
          new Thread(
              () -> {
                while (true) {
                  lookUpEach(map);
                }
              });
      reader.setDaemon(true);
      reader.start();
      List<byte[]> kilobytes = new ArrayList<>();
      while (kilobytes.size() < 42 << 10) {
        kilobytes.add(new byte[1008]); // And 16 bytes of header.
      }
      System.out.println("allocated " + (kilobytes.size() >> 10) + " MB");
    }

    private static void lookUpEach(LongSortedMultimap<String> map) {
      for (long key = 0; key < KEYS; key++) {
        if (map.getFirst(key) == null) {
          throw new AssertionError("lost the key " + key);
        }
      }
    }
  }
}
