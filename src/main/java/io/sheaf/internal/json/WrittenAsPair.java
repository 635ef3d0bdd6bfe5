package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonValue;
import org.jspecify.annotations.Nullable;

/** A supertype to write an entry as, since Jackson 3 ignores {@code @JsonValue} on an entry. */
interface WrittenAsPair<K, V extends @Nullable Object> {
  @JsonValue
  JsonPair<K, V> toJson();
}
