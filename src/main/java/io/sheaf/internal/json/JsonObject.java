package io.sheaf.internal.json;

import io.sheaf.internal.json.JsonInput.NullableReader;
import io.sheaf.internal.json.JsonInput.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an object whose properties are known, and refuses any that is unknown or repeated. */
final class JsonObject {
  private final String what;
  private final List<Property<?>> properties = new ArrayList<>();

  /** {@code what} names the object in messages, such as "an interval". */
  JsonObject(String what) {
    this.what = what;
  }

  /** Declares a property. Its reader is not called for a null. */
  <T> Property<T> property(String name, NullableReader<T> reader) {
    Property<T> property = new Property<>(name, reader);
    properties.add(property);
    return property;
  }

  Property<Integer> intProperty(String name) {
    return property(name, in -> JsonNumbers.readInt(in, name));
  }

  Property<Double> doubleProperty(String name) {
    return property(name, in -> JsonNumbers.readDouble(in, name));
  }

  Property<Boolean> booleanProperty(String name) {
    return property(
        name,
        in -> {
          if (!in.text().equals("true") && !in.text().equals("false")) {
            throw in.unexpected(name + " must be true or false");
          }
          return in.text().equals("true");
        });
  }

  void read(JsonInput in) throws IOException {
    String unknown = readKnown(in);
    if (unknown != null) {
      throw refusalOf(unknown);
    }
  }

  /**
   * Passes over unknown properties if the mapper does, as with any record; but only beside all of
   * the {@code expected} ones, since otherwise one may be misspelt.
   */
  void readAsRecord(JsonInput in, Property<?>... expected) throws IOException {
    String unknown = readKnown(in);
    if (unknown != null
        && !(in.ignoresUnknownProperties() && Stream.of(expected).allMatch(Property::isPresent))) {
      throw refusalOf(unknown);
    }
  }

  /** Returns the first unknown name, if there is one. */
  private @Nullable String readKnown(JsonInput in) throws IOException {
    if (!in.enterObject()) {
      throw in.unexpected(what + " must be an object");
    }
    String unknown = null;
    for (; in.at(Token.NAME); in.advance()) {
      Property<?> property = named(in);
      if (property != null) {
        property.read(in);
      } else {
        unknown = unknown == null ? in.text() : unknown;
        in.advance();
        in.skipValue();
      }
    }
    return unknown;
  }

  private IllegalArgumentException refusalOf(String unknown) {
    String names = properties.stream().map(each -> each.name).collect(Collectors.joining(", "));
    return JsonInput.unexpected(what + " has only the properties " + names, unknown);
  }

  private @Nullable Property<?> named(JsonInput in) throws IOException {
    String given = in.text();
    for (Property<?> property : properties) {
      if (property.name.equals(given)) {
        return property;
      }
    }
    for (Property<?> property : properties) {
      String name = in.renamed(property.name);
      if (in.ignoresCase() ? name.equalsIgnoreCase(given) : name.equals(given)) {
        return property;
      }
    }
    return null;
  }

  /** Holds its value once the object has been read. */
  final class Property<T> {
    private final String name;
    private final NullableReader<T> reader;
    private boolean present;
    private @Nullable T value;

    private Property(String name, NullableReader<T> reader) {
      this.name = name;
      this.reader = reader;
    }

    private void read(JsonInput in) throws IOException {
      if (present) {
        throw refusal("must stand only once");
      }
      present = true;
      in.advance();
      if (!in.at(Token.NULL)) {
        value = reader.read(in);
        if (value == null) {
          throw refusal(
              "is `" + JsonInput.excerpt(in.text()) + "`, which the mapper reads as null");
        }
      }
    }

    /** It may be null, or absent. */
    @Nullable T optional() {
      return value;
    }

    /** Release 0.1.0 left out a zero under {@code NON_DEFAULT}, and such JSON must still open. */
    T orIfAbsent(T zero) {
      return present ? required() : zero;
    }

    boolean isPresent() {
      return present;
    }

    T required() {
      if (value == null) {
        throw refusal(present ? "must not be null" : "is missing");
      }
      return value;
    }

    IllegalArgumentException refusal(String reason) {
      return new IllegalArgumentException("the property " + name + " of " + what + " " + reason);
    }
  }
}
