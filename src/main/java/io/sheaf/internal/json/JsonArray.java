package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.sheaf.internal.json.JsonInput.Reader;
import io.sheaf.internal.json.JsonInput.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Elements for Jackson to write, once. This is an iterator because a mapper may write a list of one
 * element without its brackets, and then {@code [key, value]} could pass for two entries.
 */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.NONE)
@JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
public final class JsonArray<E> implements Iterator<E> {
  private final Iterator<E> elements;

  JsonArray(Stream<E> elements) {
    this.elements = elements.iterator();
  }

  @Override
  public boolean hasNext() {
    return elements.hasNext();
  }

  @Override
  public E next() {
    return elements.next();
  }

  /** {@code rule} says what was expected, if there is no array. */
  static <E> List<E> read(JsonInput in, String rule, Reader<E> element) throws IOException {
    in.expect(in.at(Token.START_ARRAY), rule);
    List<E> elements = new ArrayList<>();
    while (in.nextElement()) {
      // Under default typing, release 0.1.0 wrote ["java.util.SomeList", [...]].
      if (elements.isEmpty() && in.at(Token.STRING) && in.text().startsWith("java.util.")) {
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

  private static <E> void readInto(List<E> elements, JsonInput in, Reader<E> element)
      throws IOException {
    in.entryIndex = elements.size();
    elements.add(element.read(in));
    in.entryIndex = -1;
  }
}
