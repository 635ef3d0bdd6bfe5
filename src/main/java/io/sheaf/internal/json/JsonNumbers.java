package io.sheaf.internal.json;

import static io.sheaf.internal.json.JsonInput.unexpected;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Reads Sheaf's own numbers, and checks those that Jackson has read. Both go by the number's text,
 * which no coercion of the mapper's can change.
 */
final class JsonNumbers {
  private JsonNumbers() {}

  static long readLong(JsonInput in, String what) throws IOException {
    checkLength(in, in.text());
    try {
      return new BigDecimal(in.text()).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw in.unexpected(what + " must be a whole number that fits a long");
    }
  }

  static int readInt(JsonInput in, String what) throws IOException {
    long number = readLong(in, what);
    in.expect(number == (int) number, what + " must fit an int");
    return (int) number;
  }

  static double readDouble(JsonInput in, String what) throws IOException {
    String text = in.text();
    checkLength(in, text);
    try {
      double number = Double.parseDouble(text);
      if (!isJavaLiteral(text) && !overflowed(number, text)) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw in.unexpected(what + " must be a number");
    }
    throw in.unexpected(what + " must be a number in decimal that fits a double");
  }

  /** Whether a deserializer of numbers is Jackson's, and neither is nor calls the user's own. */
  static boolean isJacksons(Class<?> reader) {
    String name = reader.getName();
    return name.contains(".jackson.databind.deser.")
        && !name.contains("Delegating")
        && !name.contains("Converting");
  }

  /**
   * The parser limits a number's digits, but not those in a string or a name; and the time to parse
   * them grows with their square.
   */
  static void checkLength(JsonInput in, String text) {
    int limit = in.maxNumberLength();
    int digits = 0;
    for (int i = 0; text.length() > limit && i < text.length(); i++) {
      char next = text.charAt(i);
      digits = Character.isDigit(next) ? digits + 1 : next == '.' ? digits : 0;
      if (digits > limit) {
        throw unexpected(lengthRule(limit), text);
      }
    }
  }

  /** Why a number that Jackson made of a text is not the one that was written; or null if it is. */
  static @Nullable String faultOf(Number read, String text, int maxDigits) {
    String type = read.getClass().getSimpleName();
    if (read instanceof Double || read instanceof Float) {
      if (overflowed(read.doubleValue(), text)) {
        return "a number must fit a " + type;
      }
      boolean javaOnly = Double.isFinite(read.doubleValue()) && isJavaLiteral(text);
      return javaOnly ? "a number must be decimal, with no suffix" : null;
    }
    BigDecimal written = isOfIntegerType(read) ? parseOrNull(text) : null;
    if (written == null) {
      return null;
    } else if ((long) written.precision() - written.scale() > maxDigits) {
      return lengthRule(maxDigits);
    } else if (new BigDecimal(read.toString()).compareTo(written) == 0) {
      return null;
    }
    // Jackson takes 128 to 255 for the unsigned forms of negative bytes.
    return "a "
        + type
        + " must be a whole number "
        + (read instanceof Byte ? "up to 127" : "that fits");
  }

  static boolean isOfIntegerType(Object number) {
    return number instanceof Long
        || number instanceof Integer
        || number instanceof Short
        || number instanceof Byte
        || number instanceof BigInteger;
  }

  /** Whether a number has a form that only Java takes: 72F, 3d and 0x1p3. */
  private static boolean isJavaLiteral(String text) {
    String bare = text.trim();
    return "FfDd".indexOf(bare.isEmpty() ? 0 : bare.charAt(bare.length() - 1)) >= 0
        || bare.contains("x")
        || bare.contains("X");
  }

  /** Infinity is written as a word, so digits that give it were too many. */
  private static boolean overflowed(double number, String text) {
    return Double.isInfinite(number) && text.chars().anyMatch(Character::isDigit);
  }

  private static @Nullable BigDecimal parseOrNull(String text) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException notDecimal) {
      return null;
    }
  }

  private static String lengthRule(int limit) {
    return "a number must have at most " + limit + " digits (the mapper's StreamReadConstraints)";
  }
}
