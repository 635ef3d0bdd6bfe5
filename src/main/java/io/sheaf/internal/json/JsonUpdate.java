package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonView;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes {@code readerForUpdating} and {@code @JsonMerge} fail. Left alone, Jackson would skip the
 * JSON in silence, since it bypasses a type's creator when it updates an instance.
 */
public final class JsonUpdate {
  /**
   * Marks a method that takes a {@link JsonUpdate}. To update an object, Jackson first makes that
   * argument, whatever the JSON holds, and its constructor throws. An ordinary read goes through
   * the type's creator and never comes here.
   */
  @Target(ElementType.METHOD)
  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonUnwrapped
  @JsonView(Object.class)
  public @interface Trap {}

  /**
   * Marks the one parameter of a second creator, which is never chosen. Jackson 3 overlooks the
   * {@link Trap} of a class whose only creator delegates.
   */
  @Target(ElementType.PARAMETER)
  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonProperty("@update")
  public @interface Decoy {}

  @JsonCreator
  JsonUpdate() {
    throw refusal();
  }

  public UnsupportedOperationException refusal() {
    return new UnsupportedOperationException(
        "JSON cannot be merged into an existing Sheaf object; read a new one, and copy from it");
  }
}
