package io.sheaf.stored;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The major versions of Jackson. The build also runs the tests with only one of them present. */
enum Jackson {
  VERSION_2("com/fasterxml/jackson/databind/ObjectMapper.class"),
  VERSION_3("tools/jackson/databind/ObjectMapper.class");

  private final String mapperFile;

  Jackson(String mapperFile) {
    this.mapperFile = mapperFile;
  }

  static List<Jackson> present() {
    return Stream.of(values())
        .filter(version -> Jackson.class.getClassLoader().getResource(version.mapperFile) != null)
        .toList();
  }

  Mapper mapper(Setting setting) {
    return mapper(setting::applyTo);
  }

  Mapper mapper(Consumer<Mapper.Builder> settings) {
    Mapper.Builder builder = this == VERSION_2 ? Mapper2.builder() : Mapper3.builder();
    settings.accept(builder);
    return builder.build();
  }
}
