package io.sheaf.stored;

import io.sheaf.Changes;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.model.Replication;
import io.sheaf.model.Versioned;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JsonReplicaTest {
  static Stream<Arguments> kindsInNaturalOrder() {
    return Versioned.all().stream()
        .filter(kind -> !kind.type().isEmpty())
        .flatMap(kind -> Jackson.present().stream().map(jackson -> Arguments.of(jackson, kind)));
  }

  @ParameterizedTest
  @MethodSource("kindsInNaturalOrder")
  void aReplicaFollowsThroughJson(Jackson jackson, Versioned<?> kind) {
    Mapper mapper = jackson.mapper(defaults -> {});
    Type type = Types.of(Changes.class, generic(kind.type()));
    for (Nodes nodes : Nodes.values()) {
      new Replication<>(kind, changes -> send(changes, mapper, type)).follow(nodes, 31);
    }
  }

  private static Type generic(List<Class<?>> parts) {
    Type[] arguments = parts.stream().skip(1).toArray(Type[]::new);
    return arguments.length == 0 ? parts.get(0) : Types.of(parts.get(0), arguments);
  }

  private static Object send(Object changes, Mapper mapper, Type type) {
    try {
      return mapper.read(mapper.write(changes), type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
