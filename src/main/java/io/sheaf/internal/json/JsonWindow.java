package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.sheaf.Stats;
import java.io.IOException;
import java.time.Instant;

/** A window in JSON. */
@JsonShape
@JsonPropertyOrder({"start", "stats"})
public record JsonWindow(@AlwaysWritten Instant start, @AlwaysWritten Stats stats) {
  static JsonWindow read(JsonInput in) throws IOException {
    JsonObject object = new JsonObject("a window");
    var start = object.property("start", input -> input.bind(Instant.class));
    var stats = object.property("stats", input -> input.bind(Stats.class));
    object.readAsRecord(in, start, stats);
    return new JsonWindow(start.required(), stats.required());
  }
}
