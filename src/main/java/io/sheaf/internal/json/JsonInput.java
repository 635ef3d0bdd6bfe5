package io.sheaf.internal.json;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A parser of either major version of Jackson, with its mapper. A read starts on a value's first
 * token and ends on its last. What cannot be read whole is an {@link IllegalArgumentException}.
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

  /** The indexes of the key type and the value type among a shape's type parameters. */
  static final int KEY = 0;

  static final int VALUE = 1;

  private static final Token[] TOKENS = Token.values();

  /** Finds the forms that only Java takes for numbers: 72F, 3d and 0x1p3. */
  private static final Pattern JAVA_LITERAL = Pattern.compile("[FfDd]\\s*$|0[Xx]");

  private static final Map<Class<?>, Reader<?>> SHAPES =
      Map.of(
          JsonEntries.Pairs.class, JsonEntries.Pairs::read,
          JsonEntries.PairsOrGroups.class, JsonEntries.PairsOrGroups::read,
          JsonInterval.class, JsonInterval::read,
          JsonPage.class, JsonPage::read,
          JsonPageToken.class, JsonPageToken::read,
          JsonSample.class, JsonSample::read,
          JsonSeries.class, JsonSeries::read,
          JsonStats.class, JsonStats::read,
          JsonWindow.class, JsonWindow::read);

  /** The index of the entry that is being read, for the path of an exception; or -1. */
  int entryIndex = -1;

  static Reader<?> readerOf(Class<?> shape) {
    return Objects.requireNonNull(SHAPES.get(shape), shape.getName());
  }

  abstract int tokenId();

  abstract void advance() throws IOException;

  abstract String text() throws IOException;

  /** Has the mapper read one of the shape's type parameters. */
  abstract @Nullable Object bind(int parameter) throws IOException;

  /**
   * The same for a key that may stand inside its class's name, as in {@code ["java.time.Instant",
   * "..."]}. Tells {@code texts} each text that the mapper reads, so the key's comes last.
   */
  abstract @Nullable Object bindKey(Consumer<String> texts) throws IOException;

  abstract Class<?> keyClass();

  /** The class of the mapper's deserializer for the keys. */
  abstract Class<?> keyReader() throws IOException;

  /** Has the mapper read a class. A generic one is given the keys' type. */
  abstract <T> @Nullable T bind(Class<T> type) throws IOException;

  /** Has the mapper read the current name as a key. */
  abstract @Nullable Object bindName() throws IOException;

  /** What the mapper's naming strategy makes of a name. */
  abstract String renamed(String name);

  abstract void skipValue() throws IOException;

  abstract boolean ignoresUnknownProperties();

  abstract boolean ignoresCase();

  abstract boolean hasDefaultTyping();

  final boolean at(Token token) {
    return TOKENS[Math.max(tokenId(), 0)] == token;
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

  final void expect(boolean met, String rule) throws IOException {
    if (!met) {
      throw unexpected(rule);
    }
  }

  final IllegalArgumentException unexpected(String rule) throws IOException {
    return new IllegalArgumentException(rule + ", but found `" + text() + "`");
  }

  final @Nullable Object key() throws IOException {
    if (at(Token.STRING)) {
      Object time = JsonTimes.parse(keyClass(), text(), keyReader());
      return time != null ? time : checked(bind(KEY));
    }
    return hasDefaultTyping() ? typedKey() : checked(bind(KEY));
  }

  /** Only the mapper can tell the key's class. If it is a time, its text is then read again. */
  private @Nullable Object typedKey() throws IOException {
    Deque<String> texts = new ArrayDeque<>();
    Object key = checked(bindKey(texts::add));
    if (key == null || texts.isEmpty()) {
      return key;
    }
    return Objects.requireNonNullElse(
        JsonTimes.parseWithOffset(key.getClass(), texts.getLast()), key);
  }

  /**
   * Reads a property's name as a key. Jackson writes the record {@code Id("a")} as the name {@code
   * Id[text=a]}, and would read that as {@code Id("Id[text=a]")}, so such a name is refused.
   */
  final @Nullable Object keyFromName() throws IOException {
    Object time = JsonTimes.parseWithOffset(keyClass(), text());
    Object key = time != null ? time : checked(bindName());
    if (key != null && !(key instanceof String) && isDefaultText(text(), key.getClass())) {
      throw unexpected(
          "a " + key.getClass().getSimpleName() + " needs a key serializer to be a name");
    }
    return key;
  }

  /** What {@code Object}, a record or a generated {@code toString} gives. */
  private static boolean isDefaultText(String text, Class<?> type) {
    String name = type.getSimpleName();
    return text.startsWith(type.getName() + "@")
        || Stream.of("[", "(", "{").anyMatch(bracket -> text.startsWith(name + bracket));
  }

  final @Nullable Object value() throws IOException {
    return checked(bind(VALUE));
  }

  /** Refuses a number that the mapper has just made from only a part of the token. */
  private @Nullable Object checked(@Nullable Object bound) throws IOException {
    if ((bound instanceof Double || bound instanceof Float) && isJavaLiteral()) {
      // A user's deserializer may well read "72F" as 22.2.
      expect(!isReadAsInJava((Number) bound), "a number must be decimal, with no suffix");
    } else if (bound instanceof Number number && isOfIntegerType(number)) {
      // A mapper that unwraps [1.9] is past the number by now, so its text cannot be checked.
      expect(!at(Token.END_ARRAY) || hasDefaultTyping(), "a number must not stand in an array");
      // Jackson takes 128 to 255 for the unsigned forms of negative bytes.
      if (number instanceof Byte small && small < 0 && at(Token.INTEGER)) {
        expect(text().startsWith("-"), "a Byte must be at most 127");
      }
      if (at(Token.DECIMAL) && isCutFrom(number, new BigDecimal(text()))) {
        throw unexpected("a " + number.getClass().getSimpleName() + " must be a whole number");
      }
    }
    return bound;
  }

  private boolean isJavaLiteral() throws IOException {
    return (at(Token.STRING) || at(Token.NAME)) && JAVA_LITERAL.matcher(text()).find();
  }

  private boolean isReadAsInJava(Number bound) throws IOException {
    try {
      return bound.equals(Double.valueOf(text())) || bound.equals(Float.valueOf(text()));
    } catch (NumberFormatException notJava) {
      return false;
    }
  }

  private static boolean isOfIntegerType(Number number) {
    return number instanceof Long
        || number instanceof Integer
        || number instanceof Short
        || number instanceof Byte
        || number instanceof BigInteger;
  }

  /** Near but not equal. A user's deserializer that scales, as from 1.5 to 150, cuts nothing. */
  private static boolean isCutFrom(Number bound, BigDecimal written) {
    return new BigDecimal(bound.toString()).compareTo(written) != 0
        && Math.abs(bound.doubleValue() - written.doubleValue()) <= 1;
  }

  // Sheaf's own numbers and flags go by their text, which no coercion of the mapper's can change.

  final long longValue(String what) throws IOException {
    try {
      return new BigDecimal(text()).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw unexpected(what + " must be a whole number that fits a long");
    }
  }

  final int intValue(String what) throws IOException {
    long number = longValue(what);
    expect(number == (int) number, what + " must fit an int");
    return (int) number;
  }

  final double doubleValue(String what) throws IOException {
    if (isJavaLiteral()) {
      throw unexpected(what + " must be a number");
    }
    try {
      return Double.parseDouble(text());
    } catch (NumberFormatException e) {
      throw unexpected(what + " must be a number");
    }
  }

  final boolean booleanValue(String what) throws IOException {
    expect(text().equals("true") || text().equals("false"), what + " must be true or false");
    return text().equals("true");
  }
}
