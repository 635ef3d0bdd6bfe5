package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.internal.json.JsonSample;
import io.sheaf.internal.json.ReadFromShape;
import java.io.Serial;
import java.io.Serializable;
import java.time.Instant;

/**
 * One entry of a {@link TimeSeries}.
 *
 * @param time when it was taken
 * @param value the reading, or NaN for a missing one
 */
@ReadFromShape
public record Sample(Instant time, double value) implements Serializable {
  @JsonValue
  JsonSample toJson() {
    return new JsonSample(time, value);
  }

  @JsonCreator
  static Sample fromJson(JsonSample json) {
    return new Sample(json.time(), json.value());
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(this);
  }
}
