package io.sheaf.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Opens the files that an earlier build wrote. With {@code -Dsheaf.writeStored}, it first writes
 * those that are missing; a file that has been released is never written again.
 */
class StoredFilesTest {
  private static final Path FILES = Path.of("src", "test", "resources", "stored");

  static Set<String> serialized() {
    return Specimens.all().keySet();
  }

  static Set<String> json() {
    return Specimens.JSON_TYPES.keySet();
  }

  @ParameterizedTest
  @MethodSource
  void serialized(String name) throws IOException, ClassNotFoundException {
    Object specimen = Specimens.all().get(name);
    byte[] stored = open(folderOf(name) + name + ".ser", Specimens.serialize(specimen));
    Specimens.checkSame(Specimens.deserialize(stored), specimen);
    assertThat(Specimens.serialize(specimen)).isEqualTo(stored);
  }

  @ParameterizedTest
  @MethodSource
  void json(String name) throws IOException {
    Object specimen = Specimens.all().get(name);
    String file = folderOf(name) + name + ".json";
    checkJson(file, Setting.DEFAULT, specimen, Specimens.JSON_TYPES.get(name));
  }

  /** Default typing writes a class's name, which thereby is a stored format. */
  @ParameterizedTest
  @ValueSource(strings = {"sorted", "long-sorted"})
  void jsonWithDefaultTyping(String name) throws IOException {
    checkJson(
        "since-0.2.0/" + name + "-typed.json",
        Setting.TYPING_NON_FINAL,
        Specimens.all().get(name),
        Specimens.JSON_TYPES.get(name));
  }

  private static void checkJson(String file, Setting setting, Object specimen, Type type)
      throws IOException {
    for (Jackson jackson : Jackson.present()) {
      Mapper mapper = jackson.mapper(setting);
      String current = mapper.write(specimen, type);
      String stored = new String(open(file, (current + "\n").getBytes(UTF_8)), UTF_8).strip();
      Specimens.checkSame(mapper.read(stored, type), specimen);
      assertThat(current).isEqualTo(stored);
    }
  }

  private static String folderOf(String specimen) {
    if (specimen.startsWith("changes")) {
      return "since-0.4.0/";
    }
    return Specimens.ofFirstRelease().containsKey(specimen) ? "version-1/" : "since-0.2.0/";
  }

  private static byte[] open(String name, byte[] ifMissing) throws IOException {
    Path file = FILES.resolve(name);
    if (Boolean.getBoolean("sheaf.writeStored") && Files.notExists(file)) {
      Files.createDirectories(file.getParent());
      Files.write(file, ifMissing);
    }
    return Files.readAllBytes(file);
  }
}
