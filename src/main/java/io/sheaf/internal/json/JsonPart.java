package io.sheaf.internal.json;

import io.sheaf.internal.json.JsonInput.Token;
import java.io.IOException;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One read of a {@link Part}. The mapper reads it, as it would an element of a list. Where
 * Jackson's own deserializer loses something, this refuses the number or restores the time. What a
 * deserializer of the user's makes of the JSON is always right.
 */
final class JsonPart {
  private final JsonInput in;
  private final Part part;

  /** How many tokens the mapper has passed in a part that has its class's name. */
  private int steps;

  // The part's only token, which may stand within a class's name: ["java.lang.Long", 7].
  private Token token = Token.NONE;
  private String text = "";

  JsonPart(JsonInput in, Part part) {
    this.in = in;
    this.part = part;
  }

  @Nullable Object read() throws IOException {
    Class<?> declared = in.classOf(part);
    noteToken(isMadeOfNumber(declared));
    Object read = JsonTimes.hasOffset(declared) ? asTimeKey(declared) : null;
    if (read != null) {
      return read;
    }
    try {
      read = in.bind(part, this::stepped);
    } catch (IOException | RuntimeException failure) {
      read = inAnotherForm(failure);
      if (read == null) {
        refuseBriefly(failure);
        throw failure;
      }
    }
    return read == null ? null : checked(read);
  }

  private void stepped() throws IOException {
    steps++;
    if (steps == 1) {
      text = in.text(); // The class's name.
    } else if (steps == 2) {
      noteToken(text.startsWith("java.math.") || text.startsWith("java.time."));
    } else if (steps > 3) {
      token = Token.NONE; // Past the closing bracket, so it is more than one token.
    }
  }

  private void noteToken(boolean parsedAsNumber) throws IOException {
    token = in.token();
    if (isText() || token == Token.INTEGER || token == Token.DECIMAL) {
      text = in.text();
      if (isText() && parsedAsNumber) {
        JsonNumbers.checkLength(in, text);
      }
    } else {
      token = Token.NONE;
    }
  }

  /** Reads text that the mapper refused, if Sheaf can have written it. Otherwise gives null. */
  private @Nullable Object inAnotherForm(Exception failure) throws IOException {
    Class<?> type = in.mismatchedClass(failure);
    if (type == null || token != Token.STRING || !in.at(Token.STRING)) {
      return null;
    }
    Object time = asTimeKey(type);
    if (time != null && steps > 0) {
      in.advance();
      in.expect(in.at(Token.END_ARRAY) || in.at(Token.END_OBJECT), "a time must stand alone");
    }
    return time == null && steps == 0 && in.rules.hasFormat() ? withoutFormat(failure) : time;
  }

  /** Releases before 0.4.0 ignored a field's {@code @JsonFormat}. */
  private @Nullable Object withoutFormat(Exception failure) {
    boolean heeded = in.heedsField;
    in.heedsField = false;
    try {
      return in.bind(part, () -> {});
    } catch (IOException | RuntimeException again) {
      failure.addSuppressed(again);
      return null;
    } finally {
      in.heedsField = heeded;
    }
  }

  /** Jackson's own message would quote up to a thousand characters of a text, or all. */
  private void refuseBriefly(Exception failure) {
    Class<?> type = in.mismatchedClass(failure);
    if (type != null
        && isText()
        && text.length() > JsonInput.LINE
        && String.valueOf(failure.getMessage()).contains(text.substring(0, JsonInput.LINE + 1))) {
      throw JsonInput.unexpected("expected a " + type.getSimpleName(), text);
    }
  }

  private Object checked(Object read) throws IOException {
    Class<?> type = read.getClass();
    if (read instanceof Number number) {
      checkNumber(number);
    } else if (part == Part.NAME && isDefaultText(type) && !in.hasKeyReader()) {
      // Jackson writes the record Id("a") as Id[text=a], and reads that as Id("Id[text=a]").
      throw in.unexpected("a " + type.getSimpleName() + " needs a key serializer to be a name");
    } else if (steps > 0 && JsonTimes.hasOffset(type)) {
      return Objects.requireNonNullElse(asTimeKey(type), read);
    }
    return read;
  }

  private void checkNumber(Number read) throws IOException {
    if (token == Token.INTEGER && (read instanceof Long || read instanceof Integer)) {
      return; // The parser has checked its range.
    }
    String fault = null;
    if (token != Token.NONE) {
      fault = JsonNumbers.faultOf(read, text, in.maxNumberLength());
    } else if (in.at(Token.END_ARRAY) && JsonNumbers.isOfIntegerType(read)) {
      // A mapper that unwraps [1.9] is past the number by now, so its text cannot be checked.
      fault = "a number must not stand in an array";
    }
    if (fault != null && JsonNumbers.isJacksons(in.readerOf(part, read.getClass()))) {
      throw JsonInput.unexpected(fault, token == Token.NONE ? in.text() : text);
    }
  }

  /** The key if it is ISO 8601 text that the user has no deserializer for, and otherwise null. */
  private @Nullable Object asTimeKey(Class<?> type) throws IOException {
    return part.isKey() && isText() && JsonTimes.isJacksons(in.readerOf(part, type))
        ? JsonTimes.parse(type, text, in.zone())
        : null;
  }

  private boolean isText() {
    return token == Token.STRING || token == Token.NAME;
  }

  /** Whether the text is what {@code Object}, a record or a generated {@code toString} gives. */
  private boolean isDefaultText(Class<?> type) {
    return type != String.class
        && (text.startsWith(type.getName() + "@")
            || Stream.of("[", "(", "{")
                .map(type.getSimpleName()::concat)
                .anyMatch(text::startsWith));
  }

  private static boolean isMadeOfNumber(Class<?> type) {
    return Number.class.isAssignableFrom(type)
        || Temporal.class.isAssignableFrom(type)
        || type == Duration.class;
  }
}
