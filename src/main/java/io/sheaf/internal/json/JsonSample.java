package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.IOException;
import java.time.Instant;
import java.util.Objects;

/** A sample in JSON. As in a series, a null value is a missing reading. */
@JsonShape
@JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
@JsonPropertyOrder({"time", "value"})
public record JsonSample(@AlwaysWritten Instant time, @AlwaysWritten double value) {
  static JsonSample read(JsonInput in) throws IOException {
    JsonObject object = new JsonObject("a sample");
    var time = object.property("time", input -> (Instant) input.read(Part.INSTANT));
    var value = object.doubleProperty("value");
    object.readAsRecord(in, time, value);
    double fallback = value.isPresent() ? Double.NaN : 0;
    return new JsonSample(time.required(), Objects.requireNonNullElse(value.optional(), fallback));
  }
}
