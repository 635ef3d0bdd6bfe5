package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.internal.json.JsonStats;
import io.sheaf.internal.json.ReadFromShape;
import java.io.Serial;
import java.io.Serializable;

/**
 * Statistics of the readings in a {@link TimeSeries}. Missing readings (NaN) are left out.
 *
 * @param count the number of readings
 * @param sum their sum, or 0 if there are none
 * @param min the least, or NaN if there are none
 * @param max the greatest, or NaN if there are none
 */
@ReadFromShape
public record Stats(int count, double sum, double min, double max) implements Serializable {
  /**
   * The sum divided by the count, or NaN if there are no readings. A finite mean lies between
   * {@link #min} and {@link #max}, however the sum was rounded. O(1).
   */
  public double mean() {
    double mean = sum / count;
    if (!Double.isFinite(mean)) {
      return mean;
    }
    return mean < min ? min : mean > max ? max : mean;
  }

  @JsonValue
  JsonStats toJson() {
    return new JsonStats(count, sum, min, max, mean());
  }

  @JsonCreator
  static Stats fromJson(JsonStats json) {
    return new Stats(json.count(), json.sum(), json.min(), json.max());
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(this);
  }
}
