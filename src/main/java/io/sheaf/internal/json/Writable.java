package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.IOException;

/**
 * A shape that writes itself, so that the annotations on the user's field reach its keys and
 * values. It must be a final class, for the reason that {@link Jackson2Writer.Scout} gives.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.CUSTOM)
@com.fasterxml.jackson.databind.annotation.JsonTypeResolver(Jackson2Writer.Scout.class)
@com.fasterxml.jackson.databind.annotation.JsonSerialize(using = Jackson2Writer.class)
@tools.jackson.databind.annotation.JsonTypeResolver(Jackson3Writer.Scout.class)
@tools.jackson.databind.annotation.JsonSerialize(using = Jackson3Writer.class)
interface Writable {
  /** Writes what stands between the brackets or braces, where a class's name may stand too. */
  void writeContents(JsonOutput out) throws IOException;

  default boolean isArray() {
    return false;
  }

  /** Whether {@code NON_EMPTY} leaves it out. */
  default boolean isEmpty() {
    return false;
  }
}
