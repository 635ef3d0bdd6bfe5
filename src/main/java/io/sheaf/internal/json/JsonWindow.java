package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.sheaf.Stats;
import java.io.IOException;
import java.time.Instant;

/** A window in JSON. */
@JsonShape
@JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
@JsonPropertyOrder({"start", "stats"})
public record JsonWindow(@AlwaysWritten Instant start, @AlwaysWritten Stats stats) {
  static JsonWindow read(JsonInput in) throws IOException {
    JsonObject object = new JsonObject("a window");
    var start = object.property("start", input -> (Instant) input.read(Part.INSTANT));
    var stats = object.property("stats", input -> (Stats) input.read(Part.STATS));
    object.readAsRecord(in, start, stats);
    return new JsonWindow(start.required(), stats.required());
  }
}
