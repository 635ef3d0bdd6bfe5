package io.sheaf.stored;

import static io.sheaf.stored.Specimens.deserialize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.Fixtures;
import io.sheaf.TimeSeries;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reading checks what it reads. */
class DamagedStreamTest {
  // The order in which a collection writes its ints.
  private static final int VERSION = 0;
  private static final int COUNT = 1;

  static Stream<String> specimens() {
    return Specimens.all().keySet().stream();
  }

  static Stream<String> collections() {
    return specimens()
        .filter(name -> !name.matches("interval|page|page-token|sample|stats.*|window|changes.*"));
  }

  @ParameterizedTest
  @MethodSource("specimens")
  void refusesAStreamCutShortAnywhere(String name) {
    byte[] whole = Specimens.serialize(Specimens.all().get(name));
    for (int length = 0; length < whole.length; length++) {
      byte[] truncated = Arrays.copyOf(whole, length);
      assertThatIOException().as("%d bytes", length).isThrownBy(() -> deserialize(truncated));
    }
  }

  @ParameterizedTest
  @MethodSource("specimens")
  void refusesAnUnknownVersion(String name) throws IOException {
    checkRefused(withInt(name, VERSION, 2), "version 2");
  }

  @ParameterizedTest
  @MethodSource("collections")
  void refusesAWrongCount(String name) throws IOException {
    for (int count : new int[] {Integer.MAX_VALUE, 1_000_000_000, 1, 0, -1}) {
      checkRefused(withInt(name, COUNT, count), count + " entries");
    }
  }

  @Test
  void sortsEntriesThatAreOutOfOrder() throws IOException, ClassNotFoundException {
    checkRead(withObject("sorted", "B", "z"), "[a=null, b=2, b=1, c=3, z=4]");
    checkRead(withObject("value-sorted", 9, 1), "{m=1, z=5, a=5}");
    checkRead(
        withObject("interval-multimap", "c", null),
        "[(-∞, e)=null, (-∞, m]=2, (-∞, m]=1, (-∞, +∞)=4]");
    byte[] longs = forge("long-sorted", Map.of(), o -> o.equals(Long.MAX_VALUE) ? 0L : o);
    checkRead(longs, "[" + Long.MIN_VALUE + "=null, 0=z, 7=y, 7=x]");
    byte[] samples = forge("time-series", Map.of(), o -> o.equals(Long.MAX_VALUE) ? -9L : o);
    assertThat(((TimeSeries) deserialize(samples)).times()).hasSize(4).startsWith(-9).isSorted();
  }

  @Test
  void refusesEntriesThatTheCollectionWouldRefuse() throws IOException {
    checkRefused(withObject("sorted", "c", null), "null");
    checkRefused(withObject("sorted", "c", 3), "ClassCastException");
    checkRefused(withObject("multi-dict-ignoring-case", "c", 3), "ClassCastException");
    checkRefused(withObject("interval-map", 30, 0), "overlaps");
    checkRefused(withObject("interval-multimap", "m", "a"), "reversed");
    checkRefused(withObject("value-sorted", "m", "a"), "only once");
    checkRefused(withObject("value-sorted", 9, null), "null");
    checkRefused(withObject("page-token", "b", null), "null");
    checkRefused(withInt("page-token", 1, -1), "-1");
    checkRefused(withInt("page", 1, -1), "-1");
    checkRefused(
        withObject("sorted-ignoring-case", String.CASE_INSENSITIVE_ORDER, 1), "ClassCastException");
  }

  private static void checkRefused(byte[] stream, String reason) {
    assertThatThrownBy(() -> deserialize(stream))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining(reason);
  }

  private static void checkRead(byte[] stream, String entries)
      throws IOException, ClassNotFoundException {
    Object read = deserialize(stream);
    assertThat(read).hasToString(entries);
    Fixtures.checkInvariants(read);
  }

  private static byte[] withInt(String name, int which, int forged) throws IOException {
    return forge(name, Map.of(which, forged), object -> object);
  }

  private static byte[] withObject(String name, Object real, Object forged) throws IOException {
    return forge(name, Map.of(), object -> real.equals(object) ? forged : object);
  }

  /** Writes a specimen with other ints, by their order, and other objects and longs. */
  private static byte[] forge(String name, Map<Integer, Integer> ints, UnaryOperator<Object> swap)
      throws IOException {
    class Forger extends ObjectOutputStream {
      private int intsWritten;

      Forger(ByteArrayOutputStream bytes) throws IOException {
        super(bytes);
        enableReplaceObject(true);
      }

      @Override
      public void writeInt(int real) throws IOException {
        super.writeInt(ints.getOrDefault(intsWritten++, real));
      }

      @Override
      public void writeLong(long real) throws IOException {
        super.writeLong((Long) swap.apply(real));
      }

      @Override
      protected Object replaceObject(Object real) {
        return swap.apply(real);
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Forger out = new Forger(bytes)) {
      out.writeObject(Specimens.all().get(name));
    }
    return bytes.toByteArray();
  }
}
