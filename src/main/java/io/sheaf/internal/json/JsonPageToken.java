package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.io.IOException;

/** A page token in JSON. */
@JsonShape
@JsonPropertyOrder({"key", "index"})
public record JsonPageToken<K>(@AlwaysWritten @WrittenAsKey K key, @AlwaysWritten int index) {
  static JsonPageToken<?> read(JsonInput in) throws IOException {
    JsonObject object = new JsonObject("a page token");
    var key = object.property("key", JsonInput::key);
    var index = object.intProperty("index");
    object.readAsRecord(in, key, index);
    return new JsonPageToken<>(key.required(), index.orIfAbsent(0));
  }
}
