package io.sheaf.internal.json;

import java.io.IOException;

/** A page token in JSON. */
@JsonShape
public record JsonPageToken<K>(K key, int index) implements Writable {
  @Override
  public void writeContents(JsonOutput out) throws IOException {
    out.property(out.renamed("key"), () -> out.key(key));
    out.property(out.renamed("index"), () -> out.write(Part.INDEX, index));
  }

  static JsonPageToken<?> read(JsonInput in) throws IOException {
    JsonObject object = new JsonObject("a page token");
    var key = object.property("key", JsonInput::key);
    var index = object.intProperty("index");
    object.readAsRecord(in, key, index);
    return new JsonPageToken<>(key.required(), index.orIfAbsent(0));
  }
}
