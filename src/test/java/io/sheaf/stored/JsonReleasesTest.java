package io.sheaf.stored;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheaf.IntervalMultimap;
import io.sheaf.stored.ReleasedJson.Stored;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What releases wrote opens as the same data, unchanged or by a step of docs/formats.md. */
@ParameterizedClass
@MethodSource("files")
class JsonReleasesTest {
  private final Jackson jackson;
  private final Map<String, String> written = new HashMap<>();
  private final Map<String, Stored> upgrading = ReleasedJson.upgrading();

  JsonReleasesTest(String release, Jackson jackson) throws IOException {
    this.jackson = jackson;
    for (String line : Files.readAllLines(ReleasedJson.file(release, jackson))) {
      String[] nameAndJson = line.split(" ", 2);
      written.put(nameAndJson[0], nameAndJson[1]);
    }
  }

  static Stream<Arguments> files() {
    return Stream.of("0.2.0", "0.3.0")
        .flatMap(release -> Jackson.present().stream().map(it -> Arguments.of(release, it)));
  }

  private Object read(Stored stored, String json) throws IOException {
    return Fields.read(stored.mapper(jackson), stored.holder(), json, stored.type());
  }

  @Test
  void timeKeysAndAnnotatedFieldsOpenUnchanged() throws IOException {
    for (Map.Entry<String, Stored> each : ReleasedJson.opening().entrySet()) {
      Stored stored = each.getValue();
      assertThat(read(stored, written.get(each.getKey())))
          .as(each.getKey())
          .isEqualTo(stored.value());
    }
  }

  @Test
  void aListOpensOnceItsClassesAreRenamed() throws IOException {
    for (String name : List.of("empty-range", "range", "values")) {
      assertThat(written.get(name)).contains("io.sheaf.internal.");
      String json =
          written
              .get(name)
              .replaceAll(
                  "io\\.sheaf\\.(tree|internal\\.\\w+)\\.LongEntry", "java.util.Map\\$Entry")
              .replaceAll(
                  "io\\.sheaf\\.(tree|internal\\.\\w+)\\.(?!IntervalEntry)[\\w$]+",
                  "java.util.ArrayList");
      assertThat(read(upgrading.get(name), json)).isEqualTo(upgrading.get(name).value());
    }
  }

  @Test
  void aListOfIntervalEntriesOpensAsAMultimap() throws IOException {
    Stored stored = upgrading.get("interval-range");
    Type type = Types.of(IntervalMultimap.class, Integer.class, String.class);
    Object read =
        Fields.read(stored.mapper(jackson), stored.holder(), written.get("interval-range"), type);
    assertThat(((IntervalMultimap<?, ?>) read).entries()).isEqualTo(stored.value());
  }

  @Test
  void aKeyWithOnlyAnOffsetOpensWithAMapperThatHasNoZone() throws IOException {
    Stored stored = upgrading.get("only-an-offset");
    Mapper noZone = jackson.mapper(Mapper.Builder::useTimeModule);
    Object read =
        Fields.read(noZone, stored.holder(), written.get("only-an-offset"), stored.type());
    assertThat(read).isEqualTo(stored.value());

    String again = Fields.write(noZone, stored.holder(), read, stored.type());
    assertThat(read(stored, again)).isEqualTo(stored.value());
  }
}
