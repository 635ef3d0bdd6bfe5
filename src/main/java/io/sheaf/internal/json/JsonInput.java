package io.sheaf.internal.json;

import java.io.IOException;
import java.time.ZoneId;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A parser of either major version of Jackson, with its mapper and the user's field. A read starts
 * on a value's first token and ends on its last. What cannot be read whole is an {@link
 * IllegalArgumentException}.
 */
abstract class JsonInput {
  /** In the order of Jackson's token ids, which the versions share. */
  enum Token {
    NONE,
    START_OBJECT,
    END_OBJECT,
    START_ARRAY,
    END_ARRAY,
    NAME,
    STRING,
    INTEGER,
    DECIMAL,
    TRUE,
    FALSE,
    NULL,
    EMBEDDED
  }

  /** Reads one value. */
  interface Reader<T> {
    T read(JsonInput in) throws IOException;
  }

  /** Reads one value by the mapper's rules, which may make it null. */
  interface NullableReader<T> {
    @Nullable T read(JsonInput in) throws IOException;
  }

  /** Is told each time that the mapper steps to another token. */
  interface Watcher {
    void stepped() throws IOException;
  }

  static final String NO_MERGING =
      "JSON cannot be merged into an existing Sheaf object; read a new one, and copy from it";

  private static final Token[] TOKENS = Token.values();

  /** The most characters of the input that a message quotes. */
  static final int LINE = 80;

  private static final Map<Class<?>, Reader<?>> SHAPES =
      Map.of(
          JsonChanges.class, JsonChanges::read,
          JsonEntries.Pairs.class, JsonEntries.Pairs::read,
          JsonEntries.PairsOrGroups.class, JsonEntries.PairsOrGroups::read,
          JsonInterval.class, JsonInterval::read,
          JsonPage.class, JsonPage::read,
          JsonPageToken.class, JsonPageToken::read,
          JsonSample.class, JsonSample::read,
          JsonSeries.class, JsonSeries::read,
          JsonStats.class, JsonStats::read,
          JsonWindow.class, JsonWindow::read);

  final JsonField rules;

  /** The index of the entry that is being read, for the path of an exception; or -1. */
  int entryIndex = -1;

  /** False to read as releases before 0.4.0 wrote: as if the field had no annotations. */
  boolean heedsField = true;

  JsonInput(JsonField rules) {
    this.rules = rules;
  }

  static boolean isShape(Class<?> type) {
    return SHAPES.containsKey(type);
  }

  static Reader<?> readerOf(Class<?> shape) {
    return Objects.requireNonNull(SHAPES.get(shape), shape.getName());
  }

  abstract int tokenId();

  abstract void advance() throws IOException;

  abstract String text() throws IOException;

  abstract void skipValue() throws IOException;

  /** Has the mapper read a part. Tells the watcher only of a part within its class's name. */
  abstract @Nullable Object bind(Part part, Watcher watcher) throws IOException;

  abstract Class<?> classOf(Part part) throws IOException;

  /** The class of the deserializer that reads a part which turns out to be of this type. */
  abstract Class<?> readerOf(Part part, Class<?> type) throws IOException;

  /** If the mapper failed because the JSON does not suit some class, that class. */
  abstract @Nullable Class<?> mismatchedClass(Exception failure);

  /** What the mapper's naming strategy makes of a name. */
  abstract String renamed(String name);

  /** The mapper's time zone, if the user set one. */
  abstract @Nullable ZoneId zone();

  abstract int maxNumberLength();

  abstract boolean ignoresUnknownProperties();

  abstract boolean ignoresCase();

  abstract boolean hasDefaultTyping();

  /** Whether the field has a {@code keyUsing}, which can only read text. */
  abstract boolean hasKeyReader();

  /** Whether the mapper or the field has {@code contentNulls = SKIP}. */
  abstract boolean skipsNullValues() throws IOException;

  final Token token() {
    return TOKENS[Math.max(tokenId(), 0)];
  }

  final boolean at(Token token) {
    return token() == token;
  }

  /** Steps to an array's next element, and says whether there is one. */
  final boolean nextElement() throws IOException {
    advance();
    return !at(Token.END_ARRAY);
  }

  /** Steps into an object, unless Jackson already has, and says whether there is one. */
  final boolean enterObject() throws IOException {
    if (at(Token.START_OBJECT)) {
      advance();
    }
    return at(Token.NAME) || at(Token.END_OBJECT);
  }

  final @Nullable Object read(Part part) throws IOException {
    return new JsonPart(this, part).read();
  }

  final @Nullable Object key() throws IOException {
    return read(at(Token.NAME) || (at(Token.STRING) && hasKeyReader()) ? Part.NAME : Part.KEY);
  }

  final @Nullable Object value() throws IOException {
    return read(Part.VALUE);
  }

  final void expect(boolean met, String rule) throws IOException {
    if (!met) {
      throw unexpected(rule);
    }
  }

  final IllegalArgumentException unexpected(String rule) throws IOException {
    return unexpected(rule, text());
  }

  static IllegalArgumentException unexpected(String rule, String found) {
    return new IllegalArgumentException(rule + ", but found `" + excerpt(found) + "`");
  }

  /** The start of a text that came from the input, short enough for a message. */
  static String excerpt(String text) {
    return excerpt(text, LINE);
  }

  static String excerpt(String text, int length) {
    String line = text.substring(0, Math.min(text.length(), length)).lines().findFirst().orElse("");
    return line.length() < text.length() ? line + "..." : line;
  }
}
