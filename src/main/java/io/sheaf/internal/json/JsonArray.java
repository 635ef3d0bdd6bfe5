package io.sheaf.internal.json;

import io.sheaf.internal.json.JsonInput.Reader;
import io.sheaf.internal.json.JsonInput.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads an array of entries. */
final class JsonArray {
  private JsonArray() {}

  /** {@code rule} says what was expected, if there is no array. */
  static <E> List<E> read(JsonInput in, String rule, Reader<E> element) throws IOException {
    in.expect(in.at(Token.START_ARRAY), rule);
    List<E> elements = new ArrayList<>();
    while (in.nextElement()) {
      if (elements.isEmpty() && in.at(Token.STRING) && passesOverClassName(in)) {
        in.advance();
        in.expect(in.at(Token.START_ARRAY), rule);
        while (in.nextElement()) {
          readInto(elements, in, element);
        }
        in.expect(!in.nextElement(), rule);
        break;
      }
      readInto(elements, in, element);
    }
    return elements;
  }

  /**
   * Under default typing a list of entries is {@code ["java.util.SomeList", [...]]}, and so was a
   * collection in release 0.1.0. Before 0.4.0 a field's {@code @JsonTypeInfo} named the collection
   * in that way, and not its values.
   */
  private static boolean passesOverClassName(JsonInput in) throws IOException {
    if (in.rules.typesValues()) {
      in.heedsField = false;
      return true;
    }
    return in.text().startsWith("java.util.");
  }

  private static <E> void readInto(List<E> elements, JsonInput in, Reader<E> element)
      throws IOException {
    in.entryIndex = elements.size();
    elements.add(element.read(in));
    in.entryIndex = -1;
  }
}
