package io.sheaf.stored;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.Scripts;
import io.sheaf.SmallHeap;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A mutated stream, read in a small heap, gives a valid collection or a checked exception. */
class StreamFuzzTest {
  private static final int MUTATIONS_PER_SPECIMEN = 5000;
  private static final List<Integer> AWKWARD_INTS =
      List.of(0, 1, -1, Integer.MAX_VALUE, Integer.MIN_VALUE, 1 << 28);

  @Test
  void nothingElseHappens(@TempDir Path directory) throws IOException, InterruptedException {
    assertThat(SmallHeap.run(Fuzzer.class, directory))
        .hasSize(Specimens.all().size())
        .allMatch(line -> line.matches("[a-z-]+: [1-9]\\d* valid, [1-9]\\d* refused"));
  }

  /** Prints a line for each specimen, and one for each stream that had any other outcome. */
  static final class Fuzzer {
    private Fuzzer() {}

    public static void main(String[] args) {
      Random random = new Random(1);
      for (Map.Entry<String, Object> specimen : Specimens.all().entrySet()) {
        byte[] original = Specimens.serialize(specimen.getValue());
        int valid = 0;
        int refused = 0;
        for (int i = 0; i < MUTATIONS_PER_SPECIMEN; i++) {
          byte[] stream = mutate(original, random);
          try {
            Object read = Specimens.deserialize(stream);
            if (read != null && read.getClass().getPackageName().equals("io.sheaf")) {
              Specimens.checkValid(read);
              valid++;
            }
          } catch (IOException | ClassNotFoundException expected) {
            refused++;
          } catch (RuntimeException | Error other) {
            if (!isFromTheJdkAlone(other)) {
              System.out.println(other + " from " + HexFormat.of().formatHex(stream));
            }
          }
        }
        System.out.println(specimen.getKey() + ": " + valid + " valid, " + refused + " refused");
      }
    }

    /**
     * The JDK's own parser trips over some class descriptors, with no code of ours on the stack.
     */
    private static boolean isFromTheJdkAlone(Throwable thrown) {
      List<String> classes =
          Stream.of(thrown.getStackTrace()).map(StackTraceElement::getClassName).toList();
      return thrown instanceof RuntimeException
          && classes.contains(ObjectInputStream.class.getName())
          && !classes.contains("io.sheaf.SerialForm");
    }

    private static byte[] mutate(byte[] original, Random random) {
      byte[] stream = original.clone();
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        int at = random.nextInt(stream.length - Integer.BYTES);
        int other = random.nextInt(stream.length);
        int tail = stream.length - Math.max(at, other);
        switch (random.nextInt(5)) {
          case 0 -> stream[at] = (byte) (stream[at] ^ (1 << random.nextInt(Byte.SIZE)));
          case 1 -> stream[at] = (byte) random.nextInt();
          case 2 -> ByteBuffer.wrap(stream).putInt(at, Scripts.oneOf(random, AWKWARD_INTS));
          case 3 ->
              System.arraycopy(original, other, stream, at, Math.min(tail, random.nextInt(16)));
          default -> System.arraycopy(stream, other, stream, at, tail); // Drops or repeats a part.
        }
      }
      return stream;
    }
  }
}
