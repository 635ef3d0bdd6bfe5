package io.sheaf.internal.json;

import java.io.IOException;

/** The changes between two versions in JSON. */
@JsonShape
public record JsonChanges<T>(T before, T after) implements Writable {
  @Override
  public void writeContents(JsonOutput out) throws IOException {
    out.property("before", () -> out.write(Part.VALUE, before));
    out.property("after", () -> out.write(Part.VALUE, after));
  }

  static JsonChanges<?> read(JsonInput in) throws IOException {
    JsonObject object = new JsonObject("a Changes");
    var before = object.property("before", JsonInput::value);
    var after = object.property("after", JsonInput::value);
    object.readAsRecord(in, before, after);
    return new JsonChanges<>(before.required(), after.required());
  }
}
