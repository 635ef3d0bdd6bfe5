package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.internal.json.JsonWindow;
import io.sheaf.internal.json.ReadFromShape;
import java.io.Serial;
import java.io.Serializable;
import java.time.Instant;

/**
 * One period of a resampled {@link TimeSeries}.
 *
 * @param start the period's first instant
 * @param stats the statistics of its readings
 */
@ReadFromShape
public record Window(Instant start, Stats stats) implements Serializable {
  @JsonValue
  JsonWindow toJson() {
    return new JsonWindow(start, stats);
  }

  @JsonCreator
  static Window fromJson(JsonWindow json) {
    return new Window(json.start(), json.stats());
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(this);
  }
}
